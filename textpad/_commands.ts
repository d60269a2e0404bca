/** What the keys do. */
import type { KeyInput } from "../mod.ts";
import type { Editor } from "./_editor.ts";
import type { Cluster } from "./_rows.ts";

/** `height` is the window's. */
export type Command = (editor: Editor, height: number) => void;
/** Finds a place in the text, seen from the caret. */
type Place = (editor: Editor) => number;

const isLetter = (text: string): boolean => /^[\p{L}\p{N}_]/u.test(text);
const isNotBlank = (text: string): boolean => /\S/.test(text);

/** The last cluster of the first word among `clusters`, or the last of all. */
function farEndOfWord(clusters: Iterable<Cluster>, isInWord: (text: string) => boolean): Cluster | undefined {
  let [last, hasStarted]: [Cluster | undefined, boolean] = [undefined, false];
  for (const cluster of clusters) {
    const isIn = isInWord(cluster.text);
    if (hasStarted && !isIn) break;
    [last, hasStarted] = [cluster, isIn];
  }
  return last;
}

export const previous: Place = ({ rows, caret }) => caret === 0 ? 0 : rows.clusterAt(caret - 1).start;
export const next: Place = ({ rows, caret, buffer }) => Math.min(rows.clusterAt(caret).end, buffer.length);
export const lineStart: Place = ({ buffer, caret }) => buffer.lineStart(caret);
export const lineEnd: Place = ({ buffer, caret }) => buffer.lineEnd(caret);

// A masked text is one word, or moving through it would show where its words end.
function startOfWord(isInWord: (text: string) => boolean): Place {
  return ({ rows, caret, isMasked }) => isMasked ? 0 : farEndOfWord(rows.before(caret), isInWord)?.start ?? 0;
}
const wordStart = startOfWord(isLetter);
const wordEnd: Place = ({ rows, caret, buffer, isMasked }) =>
  Math.min(isMasked ? Infinity : farEndOfWord(rows.from(caret), isLetter)!.end, buffer.length);

const go = (place: Place): Command => (editor) => editor.moveTo(place(editor));
const remove = (place: Place): Command => (editor) => editor.removeTo(place(editor), "deleting");
const kill = (place: Place): Command => (editor) => editor.removeTo(place(editor), "killing");

/** Where the cluster in `column` starts, or the last one if they end before that. */
export function offsetAtColumn(clusters: Iterable<Cluster>, column: number): number {
  let offset = 0;
  for (const { start, columns } of clusters) {
    offset = start;
    if ((column -= columns) < 0) break;
  }
  return offset;
}

/** Moves down by up to `count` rows, or up if that is negative. False if there is no row in that direction. */
export function moveByRows(editor: Editor, count: number): boolean {
  const { rows, caret } = editor;
  const row = rows.rowAt(caret);
  const target = rows.count(Math.max(row + count, 0) + 1) - 1;
  if (!editor.isMultiline || target === row) return false;
  const goal = editor.goal ?? rows.columnAt(caret);
  editor.moveTo(offsetAtColumn(rows.clusters(target), goal));
  editor.goal = goal;
  return true;
}

/** Swaps the clusters on both sides of the caret, or at the end of a line the last two. */
function transpose(editor: Editor): void {
  const { rows, caret } = editor;
  const second = rows.clusterAt(rows.clusterAt(caret).text === "\n" ? previous(editor) : caret);
  const first = second.start > 0 ? rows.clusterAt(second.start - 1) : null;
  if (first && first.text !== "\n" && second.text !== "\n") {
    editor.replace(first.start, second.end, second.text + first.text);
  }
}

function changeCase(change: (word: string) => string): Command {
  return (editor) => {
    const end = wordEnd(editor);
    editor.replace(editor.caret, end, change(editor.buffer.slice(editor.caret, end)));
  };
}

/** Each command after its keys. */
const BINDINGS: readonly (readonly [keys: string, command: Command])[] = [
  ["left ctrl+b", go(previous)],
  ["right ctrl+f", go(next)],
  ["ctrl+left alt+left alt+b", go(wordStart)],
  ["ctrl+right alt+right alt+f", go(wordEnd)],
  ["home ctrl+a", go(lineStart)],
  ["end ctrl+e", go(lineEnd)],
  ["ctrl+home alt+< alt+shift+,", go(() => 0)],
  ["ctrl+end alt+> alt+shift+.", go(({ buffer }) => buffer.length)],
  ["up ctrl+p", (editor) => moveByRows(editor, -1) || editor.recall(1)],
  ["down ctrl+n", (editor) => moveByRows(editor, 1) || editor.recall(-1)],
  ["pageup", (editor, height) => moveByRows(editor, -height)],
  ["pagedown", (editor, height) => moveByRows(editor, height)],
  // Most terminals send the same for Ctrl+Backspace as for Ctrl+H, and some send that for Backspace.
  ["backspace ctrl+h ctrl+backspace", remove(previous)],
  ["delete ctrl+d", remove(next)],
  ["alt+backspace", kill(wordStart)],
  ["ctrl+w", kill(startOfWord(isNotBlank))],
  ["alt+d ctrl+delete alt+delete", kill(wordEnd)],
  ["ctrl+u", kill((editor) => Math.min(lineStart(editor), previous(editor)))],
  ["ctrl+k", kill((editor) => Math.max(lineEnd(editor), next(editor)))],
  ["ctrl+y", (editor) => editor.insert(editor.killed)],
  ["ctrl+t", transpose],
  ["alt+u", changeCase((word) => word.toUpperCase())],
  ["alt+l", changeCase((word) => word.toLowerCase())],
  ["alt+c", changeCase((word) => word.toLowerCase().replace(/\p{L}/u, (letter) => letter.toUpperCase()))],
  ["ctrl+z ctrl+_ ctrl+- ctrl+/", (editor) => editor.undo()],
  ["ctrl+shift+z alt+z", (editor) => editor.redo()],
];

let commands: Map<string, Command> | undefined;

/** The command for a key such as `"ctrl+a"`. */
export function commandNamed(key: string): Command | undefined {
  commands ??= new Map(BINDINGS.flatMap(([keys, command]) => keys.split(" ").map((key) => [key, command] as const)));
  return commands.get(key);
}

/** Shift counts only where it has a meaning of its own. */
export function commandFor({ name, ctrl, alt, shift }: KeyInput): Command | undefined {
  const held = (ctrl ? "ctrl+" : "") + (alt ? "alt+" : "");
  return (shift ? commandNamed(`${held}shift+${name}`) : undefined) ?? commandNamed(held + name);
}
