/** A hash of each line of both pictures, kept between frames. */
import { BLANK, UNKNOWN } from "../window/cell.ts";
import { Cells } from "../window/cells.ts";
import type { Display } from "./display.ts";

const { imul } = Math;
/** After this many equal cells, more are likely, and it pays to skip them in pairs. */
const LONG_GAP = 6;
/** In place of the hashes of a line that is to be sent whole, as after `redrawwin`, and so need not be looked for. */
const [LOST, UNMEASURED] = [-1, -2];

/** A hash is a weighted sum of how a line differs from an empty one, so a change means summing only what changed. */
export class LineHashes {
  declare readonly shown: Int32Array;
  declare readonly wanted: Int32Array;
  /** For each wanted line: how far down a shown line was found to equal it cell for cell, or 0. */
  declare readonly provenDistances: Int32Array;
  /** Whether each entry of `shown` can be trusted. A wrong one costs bytes, but never shows. */
  declare readonly known: Uint8Array;
  declare private readonly weights: Int32Array;
  private readonly totalWeight: number = 0;
  declare private readonly emptyLine: Cells;
  declare private readonly display: Display;

  constructor(display: Display) {
    const { lines, columns } = display.wanted;
    this.display = display;
    this.shown = new Int32Array(lines);
    this.wanted = new Int32Array(lines);
    this.provenDistances = new Int32Array(lines);
    this.known = new Uint8Array(lines);
    this.emptyLine = new Cells(columns);
    this.weights = new Int32Array(columns);
    for (let x = 0, state = 0x2545f491; x < columns; x++) {
      state = imul(state ^ state >>> 15, 0x2c1b3c6d) + 0x297a2d39 | 0;
      this.weights[x] = state | 1;
      this.totalWeight = this.totalWeight + (state | 1) | 0;
    }
  }

  /** Works out both hashes of lines `top` to `bottom - 1`. Returns how many of them differ. */
  measure(top: number, bottom: number): number {
    const { shown, wanted, known, provenDistances } = this;
    const { shown: { cells: shownCells }, wanted: { cells, columns, damage: { from, to } } } = this.display;
    for (let y = top; y < bottom; y++) {
      if (known[y] === 0) this.measureShown(y);
    }
    // Lines move together, so each is first compared with where the one before came from. That is quicker than summing.
    let distance = 0;
    let differing = 0;
    for (let y = top; y < bottom; y++) {
      const line = y * columns;
      const width = to[y]! - from[y]!;
      const hasMoved = width > 0 && distance !== 0 && y + distance < bottom &&
        cells.firstDifference(line, line + columns, shownCells, distance * columns) === line + columns;
      let hash = shown[hasMoved ? y + distance : y]!;
      provenDistances[y] = hasMoved ? distance : 0;
      if (known[y] === 0 && !hasMoved) hash = UNMEASURED;
      else if (width > 0 && !hasMoved) {
        hash = hash + this.excess(cells, line, from[y]!, to[y]!, shownCells, 0) | 0;
        if (3 * width > columns) {
          const source = shown.indexOf(hash, top);
          distance = source < 0 || source >= bottom ? 0 : source - y;
        }
      }
      wanted[y] = hash;
      if (hash !== shown[y]) differing++;
    }
    return differing;
  }

  /** The hash of a line that is filled with one cell. */
  ofUniformLine(glyph: number, style: number): number {
    return imul(glyph - BLANK + mix(style) | 0, this.totalWeight);
  }

  /** Follows a scroll of the terminal that brought in lines with the hash `empty`. */
  scroll(top: number, bottom: number, count: number, empty: number): void {
    if (count > 0) this.shown.copyWithin(top, top + count, bottom).fill(empty, bottom - count, bottom);
    else this.shown.copyWithin(top - count, top, bottom + count).fill(empty, top, top - count);
    this.provenDistances.fill(0);
  }

  forget(top: number, bottom: number): void {
    for (let y = top; y < bottom; y++) this.known[y] = 0;
  }

  private measureShown(y: number): void {
    const { cells, glyphs, columns } = this.display.shown;
    const line = y * columns;
    const isLost = glyphs[line] === UNKNOWN && glyphs[line + columns - 1] === UNKNOWN;
    this.shown[y] = isLost ? LOST : this.excess(cells, line, 0, columns, this.emptyLine, -line | 0);
    this.known[y] = isLost ? 0 : 1;
  }

  /** By how much the sum over some columns of the line at index `line` exceeds that of `other`, `offset` further on. */
  private excess(cells: Cells, line: number, from: number, to: number, other: Cells, offset: number): number {
    const { glyphs, styles } = cells;
    const { glyphs: otherGlyphs, styles: otherStyles } = other;
    const weights = this.weights;
    const end = line + to;
    let sum = 0;
    for (let at = line + from, gap = 0; at < end; at++) {
      let change = glyphs[at]! - otherGlyphs[at + offset]! | 0;
      const style = styles[at]!;
      const otherStyle = otherStyles[at + offset]!;
      if (style !== otherStyle) change = change + mix(style) - mix(otherStyle) | 0;
      if (change !== 0) {
        sum = sum + imul(change, weights[at - line]!) | 0;
        gap = 0;
      } else if (++gap >= LONG_GAP) {
        at = cells.firstDifference(at + 1, end, other, offset) - 1;
      }
    }
    return sum;
  }
}

/** The shift brings the attribute bits down, where multiplying cannot lose them. */
function mix(style: number): number {
  return imul(style ^ style >>> 15, 0x9e3779b1 | 0);
}
