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

/** A cell keeps this many UTF-16 units of a cluster. */
export const LONGEST_CLUSTER = 256;
/** How much of the end of a cluster has a say in what joins it. */
const JOINING_CONTEXT = 32;

const CODE_LIMIT = 0x110000;
/** A record of the table is four digits for its first code point, one for its flags, and a separator. */
const RECORD = 6;
/** Added to the flags in `traitCache`, where 0 means that they have not been looked up. */
const CACHED = 16;

let traitCache: Uint8Array | undefined;
let segmenter: Intl.Segmenter | undefined;

function runStart(run: number): number {
  return parseInt(TRAIT_RUNS.slice(run * RECORD, run * RECORD + 4), 36);
}

/** Finds the run that has `code`, and caches as much of it as lies in the same block of 256. */
function lookUpTraits(cache: Uint8Array, code: number): number {
  let run = 0;
  for (let end = TRAIT_RUNS.length / RECORD; end - run > 1;) {
    const middle = run + end >> 1;
    if (runStart(middle) <= code) run = middle;
    else end = middle;
  }
  const traits = parseInt(TRAIT_RUNS[run * RECORD + 4]!, 16) | CACHED;
  cache.fill(traits, Math.max(runStart(run), code & ~0xff), Math.min(runStart(run + 1), (code | 0xff) + 1));
  return traits;
}

/** The flags above that apply to a code point. */
export function traitsOf(code: number): number {
  if (code < FIRST_COMBINING) return 0;
  const cache = traitCache ??= new Uint8Array(CODE_LIMIT);
  return (cache[code] || lookUpTraits(cache, code)) ^ CACHED;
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
  const character = String.fromCodePoint(code);
  // A cell has two columns at most. Emoji merge into two, but a third column of letters starts a new cell.
  if (!/^\p{Extended_Pictographic}/u.test(cluster) && summedWidth(cluster + character) > 2) return false;
  segmenter ??= new Intl.Segmenter();
  if (cluster.length <= JOINING_CONTEXT) {
    return segmenter.segment(cluster + character).containing(cluster.length)!.index === 0;
  }
  const tail = cluster.slice(codePointStart(cluster, cluster.length - JOINING_CONTEXT));
  const context = String.fromCodePoint(cluster.codePointAt(0)!) + tail;
  return segmenter.segment(context + character).containing(context.length)!.index < context.length;
}

/** `index`, or the one before if it is in the middle of a surrogate pair. */
function codePointStart(text: string, index: number): number {
  return text.codePointAt(index - 1)! > 0xffff ? index - 1 : index;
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
