/** How many columns characters take, and where grapheme clusters end. */
import { TRAIT_RUNS } from "./_unicode_table.ts";

/** Takes no column: a combining mark, a joiner, a variation selector. */
export const ZERO_WIDTH = 1;
export const DOUBLE_WIDTH = 2;
/** Has a width of its own, yet can be part of the cluster before it: a skin tone, half a flag, a spacing mark. */
export const MAY_JOIN = 4;
/** Terminals disagree about its width, mostly because it is new. */
export const DISPUTED = 8;

export const BACKSPACE = 0x08;
export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;

const REPLACEMENT_CHARACTER = 0xfffd;
/** Every character below this takes one column and stands alone. */
export const FIRST_COMBINING = 0x300;
export const FIRST_SURROGATE = 0xd800;
const ZERO_WIDTH_JOINER = 0x200d;
const EMOJI_SEQUENCE = /^(?:\p{Emoji}\ufe0f|\p{Extended_Pictographic}.*\u200d\p{Extended_Pictographic})/u;

/** Covers only what needs no table, until something else is asked for. */
let traitTable: Uint8Array = new Uint8Array(FIRST_COMBINING);
let segmenter: Intl.Segmenter | undefined;

function unpackTraits(): Uint8Array {
  const table = new Uint8Array(0x110000);
  let code = 0;
  for (const run of TRAIT_RUNS.trim().split(/\s/)) {
    const [traits, end] = [parseInt(run[0]!, 16), code + parseInt(run.slice(1), 36)];
    if (traits !== 0) table.fill(traits, code, end);
    code = end;
  }
  return table;
}

/** The flags above that apply to a code point. */
export function traitsOf(code: number): number {
  if (code >= traitTable.length) traitTable = unpackTraits();
  return traitTable[code]!;
}

/** The flags by code point, as far as they are at hand. A loop that reads these has no call in it to slow it. */
export function traitsAtHand(): Uint8Array {
  return traitTable;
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

/** The columns that `text` takes on a terminal that knows nothing of clusters. */
export function summedWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    const traits = traitsOf(character.codePointAt(0)!);
    width += traits & ZERO_WIDTH ? 0 : traits & DOUBLE_WIDTH ? 2 : 1;
  }
  return width;
}

/** The columns that one cluster takes: 1 or 2. */
export function clusterWidth(cluster: string): number {
  if (cluster.length === 1) return traitsOf(cluster.charCodeAt(0)) & DOUBLE_WIDTH ? 2 : 1;
  return summedWidth(cluster) > 1 || EMOJI_SEQUENCE.test(cluster) ? 2 : 1;
}

/** Whether every terminal gives the cluster the same width. */
export function isWidthCertain(cluster: string): boolean {
  for (const character of cluster) {
    const code = character.codePointAt(0)!;
    if (traitsOf(code) & (DISPUTED | MAY_JOIN) || code === ZERO_WIDTH_JOINER || code >> 1 === 0xfe0e >> 1) return false;
  }
  return true;
}

/** Whether `code` belongs in the same cell as `cluster`, which comes just before it. */
export function joins(cluster: string, code: number): boolean {
  const traits = traitsOf(code);
  if (traits & ZERO_WIDTH) return true;
  const afterJoiner = cluster.charCodeAt(cluster.length - 1) === ZERO_WIDTH_JOINER;
  if (!(traits & MAY_JOIN) && !(afterJoiner && code > 0x7f)) return false;
  const joined = cluster + String.fromCodePoint(code);
  // A cell has two columns at most. Emoji merge into two, but a third column of letters starts a new cell.
  if (summedWidth(joined) > 2 && !/^\p{Extended_Pictographic}/u.test(joined)) return false;
  segmenter ??= new Intl.Segmenter();
  return segmenter.segment(joined).containing(0)!.segment.length === joined.length;
}

/** Where the cluster that starts at `start` ends. A control character is a cluster by itself. */
export function clusterEnd(text: string, start: number): number {
  const first = text.codePointAt(start)!;
  let end = start + (first > 0xffff ? 2 : 1);
  if (isControl(first)) return end;
  while (end < text.length) {
    const code = text.codePointAt(end)!;
    const traits = traitsOf(code);
    if (!(traits & ZERO_WIDTH)) {
      const possible = traits & MAY_JOIN || text.charCodeAt(end - 1) === ZERO_WIDTH_JOINER;
      if (!possible || !joins(text.slice(start, end), code)) break;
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
