/** Arrays of cells, and the loops over them in which most of a frame's time goes by. */
import { BLANK, TRAIL } from "./cell.ts";

/** From these many cells on, the built-in operation is chosen over a loop. */
const LONG_COPY = 96;
const LONG_FILL = 208;

/** A range is cells `from` to `to - 1`. Where there is an `other`, its matching cells lie `offset` further on. */
export class Cells {
  declare readonly count: number;
  declare readonly glyphs: Int32Array;
  declare readonly styles: Int32Array;
  /** The same memory two cells at a time, which compares and copies twice as fast. cell.ts says why floats are safe for it. */
  declare private readonly glyphPairs: Float64Array;
  declare private readonly stylePairs: Float64Array;

  /** There is a cell to spare, so that looking just past any range for a `TRAIL` stays in bounds. */
  constructor(count: number, glyph = BLANK) {
    const pairs = (count >> 1) + 1;
    const buffer = new ArrayBuffer(16 * pairs);
    this.count = count;
    this.glyphs = new Int32Array(buffer, 0, 2 * pairs);
    this.styles = new Int32Array(buffer, 8 * pairs);
    this.glyphPairs = new Float64Array(buffer, 0, pairs);
    this.stylePairs = new Float64Array(buffer, 8 * pairs);
    if (glyph !== 0) this.glyphs.fill(glyph);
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
    const { glyphs, styles } = this;
    const { glyphs: otherGlyphs, styles: otherStyles } = other;
    let at = from;
    if (at >= to || glyphs[at] !== otherGlyphs[at + offset] || styles[at] !== otherStyles[at + offset]) return at;
    if ((offset & 1) === 0) {
      const { glyphPairs, stylePairs } = this;
      const { glyphPairs: otherGlyphPairs, stylePairs: otherStylePairs } = other;
      const shift = offset >> 1;
      const end = to >> 1;
      let i = at + 1 >> 1;
      while (i < end && glyphPairs[i] === otherGlyphPairs[i + shift] && stylePairs[i] === otherStylePairs[i + shift]) {
        i++;
      }
      at = i << 1;
    }
    while (at < to && glyphs[at] === otherGlyphs[at + offset] && styles[at] === otherStyles[at + offset]) at++;
    return at;
  }

  /** The index after the last cell that differs, or `from`. */
  differenceEnd(from: number, to: number, other: Cells, offset: number): number {
    const { glyphs, styles } = this;
    const { glyphs: otherGlyphs, styles: otherStyles } = other;
    let at = to - 1;
    if (at < from || glyphs[at] !== otherGlyphs[at + offset] || styles[at] !== otherStyles[at + offset]) return to;
    if ((offset & 1) === 0) {
      const { glyphPairs, stylePairs } = this;
      const { glyphPairs: otherGlyphPairs, stylePairs: otherStylePairs } = other;
      const shift = offset >> 1;
      const first = from + 1 >> 1;
      let i = (to >> 1) - 1;
      while (
        i >= first && glyphPairs[i] === otherGlyphPairs[i + shift] && stylePairs[i] === otherStylePairs[i + shift]
      ) {
        i--;
      }
      at = (i << 1) + 1;
    }
    while (at >= from && glyphs[at] === otherGlyphs[at + offset] && styles[at] === otherStyles[at + offset]) at--;
    return at + 1;
  }

  /** The index where the run of cells equal to the one at `from` ends, `to` at most. */
  runEnd(from: number, to: number): number {
    const { glyphs, styles } = this;
    if (from + 1 >= to || glyphs[from] !== glyphs[from + 1] || styles[from] !== styles[from + 1]) return from + 1;
    return this.firstDifference(from, to - 2, this, 2) + 2;
  }

  /** The index where the run of cells equal to the one at `to - 1` starts, `from` at least. */
  runStart(from: number, to: number): number {
    const { glyphs, styles } = this;
    if (from + 1 >= to || glyphs[to - 2] !== glyphs[to - 1] || styles[to - 2] !== styles[to - 1]) return to - 1;
    return this.differenceEnd(from, to - 2, this, 2);
  }

  copyTo(from: number, to: number, other: Cells, offset: number): void {
    const { glyphs, styles } = this;
    const { glyphs: otherGlyphs, styles: otherStyles } = other;
    const mayPair = (offset & 1) === 0;
    if (to - from >= (mayPair ? 2 * LONG_COPY : LONG_COPY)) {
      otherGlyphs.set(glyphs.subarray(from, to), from + offset);
      otherStyles.set(styles.subarray(from, to), from + offset);
      return;
    }
    let at = from;
    if (mayPair && to - from > 2) {
      const { glyphPairs, stylePairs } = this;
      const { glyphPairs: otherGlyphPairs, stylePairs: otherStylePairs } = other;
      const shift = offset >> 1;
      otherGlyphs[at + offset] = glyphs[at]!;
      otherStyles[at + offset] = styles[at]!;
      for (let i = at + 1 >> 1, end = to >> 1; i < end; i++) {
        otherGlyphPairs[i + shift] = glyphPairs[i]!;
        otherStylePairs[i + shift] = stylePairs[i]!;
      }
      at = to - 1;
    }
    for (; at < to; at++) {
      otherGlyphs[at + offset] = glyphs[at]!;
      otherStyles[at + offset] = styles[at]!;
    }
  }

  fill(from: number, to: number, glyph: number, style: number): void {
    const { glyphs, styles } = this;
    if (to - from >= LONG_FILL) {
      glyphs.fill(glyph, from, to);
      styles.fill(style, from, to);
      return;
    }
    if (from >= to) return;
    // The ends may be no part of a whole pair.
    glyphs[from] = glyphs[to - 1] = glyph | 0;
    styles[from] = styles[to - 1] = style | 0;
    const first = from + 1 >> 1;
    const end = to >> 1;
    if (first >= end) return;
    glyphs[2 * first] = glyphs[2 * first + 1] = glyph | 0;
    styles[2 * first] = styles[2 * first + 1] = style | 0;
    const { glyphPairs, stylePairs } = this;
    const glyphPair = glyphPairs[first]!;
    const stylePair = stylePairs[first]!;
    for (let i = first + 1; i < end; i++) {
      glyphPairs[i] = glyphPair;
      stylePairs[i] = stylePair;
    }
  }

  /** Moves `count` cells from index `source` to index `target`. */
  move(target: number, source: number, count: number): void {
    this.glyphs.copyWithin(target, source, source + count);
    this.styles.copyWithin(target, source, source + count);
  }
}
