/** Where words start and end. As in readline, a word is a run of letters and digits. */
import { Editor } from "./_editor.ts";
import type { Cluster } from "./_rows.ts";

const LETTER = /^[\p{L}\p{N}]/u;
/** The scripts that put no spaces between words. */
const UNSPACED = /^[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
/** How much text on each side has a say in where a word of such a script ends. */
const CONTEXT = 100;

let dictionary: Intl.Segmenter | undefined;

type Test = (cluster: Cluster) => boolean;

const isLetter: Test = ({ text }) => LETTER.test(text);
const isSpacedLetter: Test = (cluster) => isLetter(cluster) && !UNSPACED.test(cluster.text);
const isNotBlank: Test = ({ text }) => /\S/.test(text);

/** Tells which clusters belong to the same word as `letter`. */
function wordOf({ buffer }: Editor, letter: Cluster): Test {
  if (isSpacedLetter(letter)) return isSpacedLetter;
  dictionary ??= new Intl.Segmenter(undefined, { granularity: "word" });
  const from = Math.max(letter.start - CONTEXT, 0);
  const { index, segment } = dictionary.segment(buffer.slice(from, letter.end + CONTEXT))
    .containing(letter.start - from)!;
  return (cluster) =>
    cluster.start >= from + index && cluster.start < from + index + segment.length &&
    isLetter(cluster) && !isSpacedLetter(cluster);
}

/** The last cluster of the first word among `clusters`, or the last of all. */
function farEnd(clusters: Iterable<Cluster>, startsWord: Test, wordAt: (first: Cluster) => Test): Cluster | undefined {
  let last: Cluster | undefined;
  let belongs: Test | undefined;
  for (const cluster of clusters) {
    if (belongs && !belongs(cluster)) break;
    if (!belongs && startsWord(cluster)) belongs = wordAt(cluster);
    last = cluster;
  }
  return last;
}

// In all three, a masked text is one word, or moving through it would show where its words end.

/** The start of the word before `offset`. */
export function wordStart(editor: Editor, offset = editor.caret): number {
  if (editor.isMasked) return 0;
  return farEnd(editor.rows.before(offset), isLetter, (letter) => wordOf(editor, letter))?.start ?? 0;
}

/** The end of the word after `offset`. */
export function wordEnd(editor: Editor, offset = editor.caret): number {
  const { rows, buffer, isMasked } = editor;
  if (isMasked) return buffer.length;
  return Math.min(farEnd(rows.from(offset), isLetter, (letter) => wordOf(editor, letter))!.end, buffer.length);
}

/** The start of the word before the caret, where only blanks end a word. */
export function blankWordStart({ rows, caret, isMasked }: Editor): number {
  return isMasked ? 0 : farEnd(rows.before(caret), isNotBlank, () => isNotBlank)?.start ?? 0;
}

/** `text` up to the end of its first word. */
export function firstWord(text: string): string {
  const editor = new Editor(true, "", []);
  editor.rows.reshape(CONTEXT);
  editor.reset(text);
  return text.slice(0, wordEnd(editor, 0));
}
