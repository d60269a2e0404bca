/** Arrays of cells, and the loops over them in which most of a frame's time goes by. */
import * as cell from "./cell.ts";

// Optimised code has local constants built in, but must load imported ones at each use.
const { BLANK, isPlainText, TRAIL } = cell;

/** From this many cells or pairs of cells on, a block copy beats a loop. */
const LONG_COPY = 112;
/** From this many on, a loop over single cells is not the quickest way to fill or copy. */
const LONG_RUN = 24;

/** A range is cells `from` to `to - 1`. Where there is an `other`, its matching cells lie `offset` further on. */
export class Cells {
  declare readonly glyphs: Int32Array;
  declare readonly styles: Int32Array;
  /** The same memory two cells at a time, which compares twice as fast. */
  declare private readonly glyphPairs: BigInt64Array;
  declare private readonly stylePairs: BigInt64Array;

  /** There is a cell to spare, so that looking just past any range for a `TRAIL` stays in bounds. */
  constructor(count: number, glyph = BLANK, style = 0) {
    const pairs = (count >> 1) + 1;
    const buffer = new ArrayBuffer(16 * pairs);
    this.glyphs = new Int32Array(buffer, 0, 2 * pairs).fill(glyph);
    this.styles = new Int32Array(buffer, 8 * pairs).fill(style);
    this.glyphPairs = new BigInt64Array(buffer, 0, pairs);
    this.stylePairs = new BigInt64Array(buffer, 8 * pairs);
  }

  /** The index of the character that covers the cell at `at`. */
  characterStart(at: number): number {
    return this.glyphs[at] === TRAIL ? at - 1 : at;
  }

  /** The end of a range, moved on if it would split a wide character. */
  characterEnd(end: number): number {
    return this.glyphs[end] === TRAIL ? end + 1 : end;
  }

  /** The index of the first cell that differs, or `to`. */
  firstDifference(from: number, to: number, other: Cells, offset: number): number {
    return from >= to || differs(this, from, other, offset) ? from : this.skipEqual(from + 1, to, other, offset);
  }

  /** The index after the last cell that differs, or `from`. */
  differenceEnd(from: number, to: number, other: Cells, offset: number): number {
    return from >= to || differs(this, to - 1, other, offset) ? to : this.skipEqualBack(from, to - 1, other, offset);
  }

  /** The index where the run of cells equal to the one at `from` ends, `to` at most. */
  runEnd(from: number, to: number): number {
    if (from + 1 >= to || differs(this, from, this, 1)) return from + 1;
    return this.firstDifference(from, to - 2, this, 2) + 2;
  }

  /** The index where the run of cells equal to the one at `to - 1` starts, `from` at least. */
  runStart(from: number, to: number): number {
    if (from + 1 >= to || differs(this, to - 2, this, 1)) return to - 1;
    return this.differenceEnd(from, to - 2, this, 2);
  }

  copyTo(from: number, to: number, other: Cells, offset: number): void {
    if (to - from >= (offset & 1 ? LONG_COPY : 2 * LONG_COPY)) {
      other.glyphs.set(this.glyphs.subarray(from, to), from + offset);
      other.styles.set(this.styles.subarray(from, to), from + offset);
    } else if (to - from >= LONG_RUN && (offset & 1) === 0) {
      this.copyPairs(from, to, other, offset);
    } else {
      for (let at = from; at < to; at++) copyCell(this, at, other, offset);
    }
  }

  fill(from: number, to: number, glyph: number, style: number): void {
    const { glyphs, styles } = this;
    if (to - from >= LONG_RUN) {
      glyphs.fill(glyph, from, to);
      styles.fill(style, from, to);
      return;
    }
    for (let at = from; at < to; at++) {
      glyphs[at] = glyph | 0;
      styles[at] = style | 0;
    }
  }

  /** Stores printable ASCII of `text`, from `from` on and at most up to `to`. Returns where in `text` it stopped. */
  storeAscii(text: string, from: number, to: number, offset: number, style: number): number {
    const { glyphs, styles } = this;
    // As plain integers, these need no check or conversion in the loop.
    const last = to | 0;
    const shift = offset | 0;
    const bits = style | 0;
    let i = from | 0;
    for (; i < last; i++) {
      const code = text.charCodeAt(i);
      if (!isPlainText(code)) break;
      glyphs[i + shift] = code;
      styles[i + shift] = bits;
    }
    return i;
  }

  /** Moves `count` cells from index `source` to index `target`. */
  move(target: number, source: number, count: number): void {
    this.glyphs.copyWithin(target, source, source + count);
    this.styles.copyWithin(target, source, source + count);
  }

  private copyPairs(from: number, to: number, other: Cells, offset: number): void {
    const { glyphPairs, stylePairs } = this;
    const { glyphPairs: otherGlyphs, stylePairs: otherStyles } = other;
    const shift = offset >> 1;
    for (let i = from + 1 >> 1, end = to >> 1; i < end; i++) {
      otherGlyphs[i + shift] = glyphPairs[i]!;
      otherStyles[i + shift] = stylePairs[i]!;
    }
    copyCell(this, from, other, offset);
    copyCell(this, to - 1, other, offset);
  }

  private skipEqual(at: number, to: number, other: Cells, offset: number): number {
    if ((offset & 1) === 0) {
      const { glyphPairs, stylePairs } = this;
      const { glyphPairs: otherGlyphs, stylePairs: otherStyles } = other;
      const shift = offset >> 1;
      const end = to >> 1;
      let i = at >> 1;
      while (i < end && glyphPairs[i] === otherGlyphs[i + shift] && stylePairs[i] === otherStyles[i + shift]) i++;
      if (2 * i > at) at = 2 * i;
    }
    while (at < to && !differs(this, at, other, offset)) at++;
    return at;
  }

  private skipEqualBack(from: number, end: number, other: Cells, offset: number): number {
    if ((offset & 1) === 0) {
      const { glyphPairs, stylePairs } = this;
      const { glyphPairs: otherGlyphs, stylePairs: otherStyles } = other;
      const shift = offset >> 1;
      const first = from + 1 >> 1;
      let i = (end + 1 >> 1) - 1;
      while (i >= first && glyphPairs[i] === otherGlyphs[i + shift] && stylePairs[i] === otherStyles[i + shift]) i--;
      if (2 * i + 2 < end) end = 2 * i + 2;
    }
    while (end > from && !differs(this, end - 1, other, offset)) end--;
    return end;
  }
}

function differs(a: Cells, at: number, b: Cells, offset: number): boolean {
  return a.glyphs[at] !== b.glyphs[at + offset] || a.styles[at] !== b.styles[at + offset];
}

function copyCell(source: Cells, at: number, target: Cells, offset: number): void {
  target.glyphs[at + offset] = source.glyphs[at]!;
  target.styles[at + offset] = source.styles[at]!;
}
