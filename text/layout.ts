/** Laying text out in lines: what fits, and where it may be broken. */
import { clusterEnd, columnsAt, TAB, TAB_SIZE, tabColumns } from "./unicode.ts";

export { columnsAt, TAB_SIZE, tabColumns };

const SPACE = 0x20;
const ZERO_WIDTH_SPACE = 0x200b;
/** Thai, the first script that puts no spaces between words. */
const FIRST_UNSPACED = 0xe00;
/** Thai, Lao, Tibetan, Myanmar, Khmer, Yi, and Chinese and Japanese with their punctuation. Korean has spaces. */
const UNSPACED =
  /[\u0e00-\u109f\u1780-\u17ff\u2e80-\u312f\u3190-\ua4cf\uf900-\ufaff\uff01-\uff9f\u{20000}-\u{3ffff}]/uy;
const NEVER_STARTS =
  "!%),.:;?]}’”…‥、。々〉》」』】〕〗〟ぁぃぅぇぉっゃゅょゎゝゞァィゥェォッャュョヮ・ーヽヾ！％），．：；？］｝｡｣､ｰ\u00a0";
const NEVER_ENDS = "([{‘“〈《「『【〔〖〝（［｛｢\u00a0";

/** Offsets in a text: the first of a part, and the one after its last. */
export type Range = readonly [start: number, end: number];

function isBlank(code: number): boolean {
  return code === SPACE || code === TAB;
}

function isBlankAt(text: string, at: number): boolean {
  return isBlank(text.charCodeAt(at)) && clusterEnd(text, at) === at + 1;
}

function isUnspacedAt(text: string, at: number): boolean {
  if (text.charCodeAt(at) < FIRST_UNSPACED) return false;
  UNSPACED.lastIndex = at;
  return UNSPACED.test(text);
}

/** Whether a line may start with the cluster at `at`, after the one at `previous`. Blanks stay with what they follow. */
export function mayBreak(text: string, previous: number, at: number): boolean {
  if (isBlankAt(text, at)) return false;
  if (isBlankAt(text, previous) || text.charCodeAt(at - 1) === ZERO_WIDTH_SPACE) return true;
  return (isUnspacedAt(text, previous) || isUnspacedAt(text, at)) &&
    !NEVER_STARTS.includes(text[at]!) && !NEVER_ENDS.includes(text[previous]!);
}

/** The lines of `text`, without their ends: LF, CR LF or CR. */
export function* linesOf(text: string): Generator<Range, void> {
  let start = 0;
  for (const { 0: ending, index } of text.matchAll(/\r\n?|\n/g)) {
    yield [start, index];
    start = index + ending.length;
  }
  yield [start, text.length];
}

/** Where the longest part from `start` on that fits in `width` ends. Without a `tabSize`, a tab counts as its name. */
export function fittingEnd(text: string, [start, end]: Range, width: number, tabSize?: number): number {
  for (let at = start, next, column = 0; at < end; at = next) {
    next = clusterEnd(text, at);
    column += tabSize && text.charCodeAt(at) === TAB ? tabColumns(column, tabSize) : columnsAt(text, at, next);
    if (column > width) return at;
  }
  return end;
}

function skipBlanks(text: string, at: number, end: number): number {
  while (at < end && isBlankAt(text, at)) at++;
  return at;
}

/** The last place after `start`, and up to `limit`, where a row may end; `start` if there is none. */
function lastBreak(text: string, [start, end]: Range, limit: number): number {
  if (limit === end || isBlankAt(text, limit)) return limit;
  let found = start;
  for (let at = start, next; at < limit; at = next) {
    next = clusterEnd(text, at);
    if (mayBreak(text, at, next)) found = next;
  }
  return found;
}

/** The rows of `text` when wrapped. The blanks at a break belong to neither row. A row has at least one cluster. */
export function* wrappedRows(text: string, width: number, tabSize: number): Generator<Range, void> {
  const breakAfter = (rest: Range): [limit: number, found: number] => {
    const limit = fittingEnd(text, rest, width, tabSize);
    return [limit, lastBreak(text, rest, limit)];
  };
  for (let [start, end] of linesOf(text)) {
    const word = skipBlanks(text, start, end);
    if (word > start && word < end) {
      // Indentation goes if it leaves no room, or would make a word break that fits without it.
      const [limit, found] = breakAfter([start, end]);
      if (limit <= word || found <= word && breakAfter([word, end])[1] > word) start = word;
    }
    do {
      const [limit, found] = breakAfter([start, end]);
      let stop = found > Math.max(start, word) || word === end ? found : Math.max(limit, clusterEnd(text, start));
      const next = skipBlanks(text, stop, end);
      const isBreak = stop < end;
      while (isBreak && stop > start && isBlank(text.charCodeAt(stop - 1))) stop--;
      yield [start, stop];
      start = next;
    } while (start < end);
  }
}
