/** How many columns characters take, and where grapheme clusters end. */
import { DISPUTED_WIDTHS } from "./_disputed_table.ts";
import { CODE_LIMIT, unpack, UNPACKED } from "./_runs.ts";
import { TRAITS } from "./_unicode_table.ts";

/** Takes no column: a combining mark, a joiner, a variation selector. */
export const ZERO_WIDTH = 1;
export const DOUBLE_WIDTH = 2;
/** Has a width of its own, yet can be part of the cluster before it: a skin tone, half a flag, a spacing mark. */
export const MAY_JOIN = 4;
/** Takes one column, but two on a terminal that is set up for East Asian text. */
export const AMBIGUOUS = 8;
/** With `MAY_JOIN`: it does not join just any character. Half a flag does not, nor do some Burmese vowels. */
export const CHOOSY = 16;
/** An emoji, or a symbol that can be part of one. */
export const PICTOGRAPH = 32;
/** Has a rule of its own for what joins it: a format character, or a sign that spans what follows. */
export const IRREGULAR = 64;

export const BACKSPACE = 0x08;
export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
/** The usual distance between tab stops, for where there is no screen to ask. */
export const TAB_SIZE = 8;

const REPLACEMENT_CHARACTER = 0xfffd;
/** No character below this has any of the flags above. */
export const FIRST_WITH_TRAITS = 0xa1;
/** No character below this joins the one before it, or takes no column. */
export const FIRST_COMBINING = 0x300;
export const FIRST_SURROGATE = 0xd800;
const FIRST_FLAG_LETTER = 0x1f1e6;
export const ZERO_WIDTH_JOINER = 0x200d;

/** A cell keeps this many UTF-16 units of a cluster. */
export const LONGEST_CLUSTER = 256;

let traitCache: Uint16Array | undefined;
let disputedCache: Uint16Array | undefined;
let segmenter: Intl.Segmenter | undefined;

/** The flags above that apply to a code point. */
export function traitsOf(code: number): number {
  if (code < FIRST_WITH_TRAITS) return 0;
  const cache = traitCache ??= new Uint16Array(CODE_LIMIT);
  return (cache[code] || unpack(TRAITS, cache, code)) ^ UNPACKED;
}

/** C0, DEL or C1. */
export function isControl(code: number): boolean {
  return code < 0x20 || code >= 0x7f && code < 0xa0;
}

/** The code point at `index`, with U+FFFD for half a surrogate pair. */
export function codeAt(text: string, index: number): number {
  const code = text.codePointAt(index)!;
  return code >= FIRST_SURROGATE && code < 0xe000 ? REPLACEMENT_CHARACTER : code;
}

/** The code point that ends just before `index`. */
export function codeBefore(text: string, index: number): number {
  return text.codePointAt(codePointStart(text, index - 1))!;
}

/** The columns that one code point takes: 0, 1 or 2. */
export function codeWidth(code: number, ambiguousWide = false): number {
  const traits = traitsOf(code);
  return traits & ZERO_WIDTH ? 0 : traits & DOUBLE_WIDTH || ambiguousWide && traits & AMBIGUOUS ? 2 : 1;
}

/** The columns that `text`, or a part of it, takes on a terminal that knows nothing of clusters. */
export function summedWidth(text: string, start = 0, end = text.length): number {
  let width = 0;
  for (let at = start, code; at < end; at += code > 0xffff ? 2 : 1) width += codeWidth(code = text.codePointAt(at)!);
  return width;
}

/**
 * The columns of the cluster from `start` to `end`. A mark on nothing takes none. A control character takes the two of
 * its name, except one of C1, which is drawn as a blank.
 */
export function columnsAt(text: string, start: number, end: number, ambiguousWide = false): number {
  const code = text.codePointAt(start)!;
  const first = code < 0x20 || code === 0x7f ? 2 : codeWidth(code, ambiguousWide);
  if (first === 2 || end === start + 1) return first;
  const summed = summedWidth(text, start, end);
  return summed > 1 || asksForEmoji(text.slice(start, end)) ? 2 : summed;
}

/** Whether a cluster is a symbol with the selector that asks for its coloured form, which is wide. */
function asksForEmoji(cluster: string): boolean {
  return /^\p{Emoji}\ufe0f/u.test(cluster);
}

/** The columns of the cell that holds one cluster: 1 or 2. */
export function clusterWidth(cluster: string, ambiguousWide = false): number {
  return isControl(cluster.charCodeAt(0)) ? 1 : columnsAt(cluster, 0, cluster.length, ambiguousWide) || 1;
}

/** The columns of a tab that starts in `column`. */
export function tabColumns(column: number, tabSize: number): number {
  return tabSize - column % tabSize;
}

/** Whether terminals disagree about a code point's width, mostly because it is new. Measuring needs none of this table. */
export function isDisputed(code: number): boolean {
  const cache = disputedCache ??= new Uint16Array(CODE_LIMIT);
  return (cache[code] || unpack(DISPUTED_WIDTHS, cache, code)) !== UNPACKED;
}

/** Whether every terminal gives the cluster the same width. */
export function isWidthCertain(cluster: string): boolean {
  for (const character of cluster) {
    const code = character.codePointAt(0)!;
    if (isDisputed(code) || traitsOf(code) & MAY_JOIN || code === ZERO_WIDTH_JOINER || code >> 1 === 0xfe0e >> 1) {
      return false;
    }
  }
  return true;
}

/** Whether `code` belongs in the same cell as `cluster`, which comes just before it. */
export function joins(cluster: string, code: number): boolean {
  return (traitsOf(code) & ZERO_WIDTH) !== 0 || joinsAt(cluster, 0, cluster.length, code);
}

/** Half of a flag. */
export function isFlagLetter(code: number): boolean {
  return code >= FIRST_FLAG_LETTER && code < FIRST_FLAG_LETTER + 26;
}

/** {@linkcode joins} for the cluster from `start` to `end`, and a code point that has a width. */
function joinsAt(text: string, start: number, end: number, code: number): boolean {
  const traits = traitsOf(code);
  const last = codeBefore(text, end);
  if (!(traits & MAY_JOIN) && !(last === ZERO_WIDTH_JOINER && code > 0x7f)) return false;
  const isEmoji = traitsOf(text.codePointAt(start)!) & PICTOGRAPH;
  // A cell has two columns at most. Emoji merge into two, but a third column of letters starts a new cell.
  if (!isEmoji && summedWidth(text, start, end) + codeWidth(code) > 2) return false;
  if (!(traitsOf(last) & IRREGULAR) && last >= 0x20) {
    if (traits & CHOOSY) return isFlagLetter(code) && isFlagLetter(last) && summedWidth(text, start, end) === 1;
    if (traits & MAY_JOIN || isEmoji && traits & PICTOGRAPH && endsWithEmoji(text, end - 1)) return true;
  }
  // The rare cases, such as a joiner between Indic consonants. The segmenter is slow, above all at its first use.
  const context = text.slice(Math.max(start, end - LONGEST_CLUSTER), end);
  segmenter ??= new Intl.Segmenter();
  return segmenter.segment(context + String.fromCodePoint(code)).containing(context.length)!.index < context.length;
}

/** Whether a pictograph ends at `end`, with or without a skin tone or the selector that asks for its coloured form. */
function endsWithEmoji(text: string, end: number): boolean {
  const last = codeBefore(text, end);
  const size = last === 0xfe0f ? 1 : last >= 0x1f3fb && last <= 0x1f3ff ? 2 : 0;
  return (traitsOf(codeBefore(text, end - size)) & PICTOGRAPH) !== 0;
}

/** `index`, or the one before if it is in the middle of a surrogate pair. */
export function codePointStart(text: string, index: number): number {
  return index > 0 && text.codePointAt(index - 1)! > 0xffff ? index - 1 : index;
}

/** Where the characters from `at` on that take no column end. */
export function marksEnd(text: string, at: number, end: number): number {
  while (at < end && traitsOf(text.codePointAt(at)!) & ZERO_WIDTH) at += text.codePointAt(at)! > 0xffff ? 2 : 1;
  return at;
}

/** Where the cluster that starts at `start` ends. A control character is a cluster by itself. */
export function clusterEnd(text: string, start: number): number {
  const first = text.codePointAt(start)!;
  const end = start + (first > 0xffff ? 2 : 1);
  return end === text.length || isControl(first) ? end : extendCluster(text, start, end);
}

/** The same for a cluster that is known to reach as far as `end`. */
export function extendCluster(text: string, start: number, end: number): number {
  while (end < text.length) {
    const code = text.codePointAt(end)!;
    const traits = traitsOf(code);
    if (!(traits & ZERO_WIDTH)) {
      const possible = traits & MAY_JOIN || text.charCodeAt(end - 1) === ZERO_WIDTH_JOINER;
      if (!possible || !joinsAt(text, start, end, code)) break;
    }
    end += code > 0xffff ? 2 : 1;
  }
  return end;
}

/** The cluster from `start` to `end`, with U+FFFD for half a surrogate pair. */
export function clusterAt(text: string, start: number, end: number): string {
  const broken = codeAt(text, start) === REPLACEMENT_CHARACTER;
  return broken ? `\ufffd${text.slice(start + 1, end)}` : text.slice(start, end);
}

/** A cluster that can fill a cell: a mark with nothing to sit on gets a space. */
export function withBase(cluster: string): string {
  return traitsOf(cluster.codePointAt(0)!) & ZERO_WIDTH ? ` ${cluster}` : cluster;
}

/** As much of a cluster as a cell keeps. */
export function shortened(cluster: string): string {
  return cluster.length <= LONGEST_CLUSTER ? cluster : cluster.slice(0, codePointStart(cluster, LONGEST_CLUSTER));
}

/** The first `count` code points of `text` and the rest of the last one's cluster; all of it if `count` is negative. */
export function firstCharacters(text: string, count: number): string {
  if (count < 0 || count >= text.length) return text;
  let end = 0;
  while (count > 0 && end < text.length) {
    const stop = clusterEnd(text, end);
    for (; end < stop; count--) end += text.codePointAt(end)! > 0xffff ? 2 : 1;
  }
  return text.slice(0, end);
}

/** A control character in caret notation, as curses draws it: `^A`, `^?`, or `~A` for C1. */
export function controlName(code: number): string {
  return code === 0x7f ? "^?" : (code < 0x80 ? "^" : "~") + String.fromCharCode((code & 0x1f) + 0x40);
}

/** A printable name for a byte: itself, a control character's name, or `M-a` for other high bytes. */
export function byteName(byte: number): string {
  if (byte >= 0xa0) return byte === 0xff ? "~?" : `M-${String.fromCharCode(byte - 0x80)}`;
  return isControl(byte) ? controlName(byte) : String.fromCharCode(byte);
}
