/** Arrays of cells, and the loops over them in which most of a frame's time goes by. */
import { BLANK, TRAIL } from "./cell.ts";

/** From this many cells on, a block copy beats a loop. */
const LONG_COPY = 128;

export class Cells {
  readonly glyphs: Int32Array;
  readonly styles: Int32Array;
  /** The same memory two cells at a time, which compares three times as fast. */
  readonly glyphPairs: BigInt64Array;
  readonly stylePairs: BigInt64Array;

  /** There is a cell to spare, so that looking just past any range for a `TRAIL` stays in bounds. */
  constructor(count: number, glyph = BLANK, style = 0) {
    const pairs = (count >> 1) + 1;
    const buffer = new ArrayBuffer(16 * pairs);
    this.glyphs = new Int32Array(buffer, 0, 2 * pairs).fill(glyph);
    this.styles = new Int32Array(buffer, 8 * pairs).fill(style);
    this.glyphPairs = new BigInt64Array(buffer, 0, pairs);
    this.stylePairs = new BigInt64Array(buffer, 8 * pairs);
  }
}

/** The index of the character that covers the cell at `at`. */
export function characterStart({ glyphs }: Cells, at: number): number {
  return glyphs[at] === TRAIL ? at - 1 : at;
}

/** The end of a range of cells, moved on if it would split a wide character. */
export function characterEnd({ glyphs }: Cells, end: number): number {
  return glyphs[end] === TRAIL ? end + 1 : end;
}

// The next three take cells `from` to `to - 1` of `a`, and the cells of `b` that lie `offset` further on.

/** The index of the first cell that differs, or `to`. */
export function firstDifference(a: Cells, from: number, to: number, b: Cells, offset: number): number {
  if (from >= to || differs(a, from, b, offset)) return from;
  let at = from + 1;
  if ((offset & 1) === 0) {
    const { glyphPairs, stylePairs } = a;
    const { glyphPairs: otherGlyphs, stylePairs: otherStyles } = b;
    const shift = offset >> 1;
    const end = to >> 1;
    let i = at >> 1;
    while (i < end && glyphPairs[i] === otherGlyphs[i + shift] && stylePairs[i] === otherStyles[i + shift]) i++;
    at = Math.max(2 * i, at);
  }
  while (at < to && !differs(a, at, b, offset)) at++;
  return at;
}

/** The index after the last cell that differs, or `from`. */
export function differenceEnd(a: Cells, from: number, to: number, b: Cells, offset: number): number {
  if (from >= to || differs(a, to - 1, b, offset)) return to;
  let end = to - 1;
  if ((offset & 1) === 0) {
    const { glyphPairs, stylePairs } = a;
    const { glyphPairs: otherGlyphs, stylePairs: otherStyles } = b;
    const shift = offset >> 1;
    const first = from + 1 >> 1;
    let i = (to >> 1) - 1;
    while (i >= first && glyphPairs[i] === otherGlyphs[i + shift] && stylePairs[i] === otherStyles[i + shift]) i--;
    end = Math.min(2 * i + 2, end);
  }
  while (end > from && !differs(a, end - 1, b, offset)) end--;
  return end;
}

/** Copies the cells of `a` into `b`. */
export function copyCells(a: Cells, from: number, to: number, b: Cells, offset: number): void {
  const { glyphs, styles } = a;
  const { glyphs: otherGlyphs, styles: otherStyles } = b;
  if (to - from >= LONG_COPY) {
    otherGlyphs.set(glyphs.subarray(from, to), from + offset);
    otherStyles.set(styles.subarray(from, to), from + offset);
    return;
  }
  for (let at = from; at < to; at++) {
    otherGlyphs[at + offset] = glyphs[at]!;
    otherStyles[at + offset] = styles[at]!;
  }
}

/** The index where the run of cells equal to the one at `from` ends, `to` at most. */
export function runEnd(cells: Cells, from: number, to: number): number {
  if (from + 1 >= to || differs(cells, from, cells, 1)) return from + 1;
  return firstDifference(cells, from, to - 2, cells, 2) + 2;
}

/** The index where the run of cells equal to the one at `to - 1` starts, `from` at least. */
export function runStart(cells: Cells, from: number, to: number): number {
  if (from + 1 >= to || differs(cells, to - 2, cells, 1)) return to - 1;
  return differenceEnd(cells, from, to - 2, cells, 2);
}

function differs(a: Cells, at: number, b: Cells, offset: number): boolean {
  return a.glyphs[at] !== b.glyphs[at + offset] || a.styles[at] !== b.styles[at + offset];
}
