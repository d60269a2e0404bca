/** A hash of each line of both pictures, kept between frames. */
import type { Surface } from "../window/surface.ts";
import type { Display } from "./display.ts";

/** A hash is a weighted sum over the line, so that changing a few cells means summing only those. */
export class LineHashes {
  declare readonly shown: Int32Array;
  declare readonly wanted: Int32Array;
  /** For each wanted line: how far down a shown line was found to equal it cell for cell, or 0. */
  declare readonly provenDistances: Int32Array;
  /** Whether each entry of `shown` can be trusted. A wrong one costs bytes, but never shows. */
  readonly #known: Uint8Array;
  readonly #weights: Int32Array;
  /** For each column, the sum of the weights before it. */
  readonly #weightsBefore: Int32Array;
  readonly #display: Display;

  constructor(display: Display) {
    const { lines, columns } = display.wanted;
    this.#display = display;
    this.shown = new Int32Array(lines);
    this.wanted = new Int32Array(lines);
    this.provenDistances = new Int32Array(lines);
    this.#known = new Uint8Array(lines);
    this.#weights = new Int32Array(columns);
    this.#weightsBefore = new Int32Array(columns + 1);
    for (let x = 0, state = 0x2545f491; x < columns; x++) {
      state = Math.imul(state ^ state >>> 15, 0x2c1b3c6d) + 0x297a2d39 | 0;
      this.#weights[x] = state | 1;
      this.#weightsBefore[x + 1] = this.#weightsBefore[x]! + (state | 1);
    }
  }

  /** Works out both hashes of lines `top` to `bottom - 1`. */
  measure(top: number, bottom: number): void {
    const { shown, wanted } = this.#display;
    const { from, to } = wanted.damage;
    for (let y = top; y < bottom; y++) {
      if (!this.#known[y]) this.shown[y] = this.#sum(shown, y);
      this.#known[y] = 1;
    }
    // Lines move together, so each is first compared with where the one before came from. That is quicker than summing.
    let distance = 0;
    for (let y = top; y < bottom; y++) {
      const width = to[y]! - from[y]!;
      this.provenDistances[y] = 0;
      if (width <= 0) {
        this.wanted[y] = this.shown[y]!;
      } else if (distance !== 0 && y + distance < bottom && this.#hasMoved(y, distance)) {
        this.wanted[y] = this.shown[y + distance]!;
        this.provenDistances[y] = distance;
      } else if (3 * width > wanted.columns) {
        this.wanted[y] = this.#sum(wanted, y);
        distance = this.#distanceToShown(y, top, bottom);
      } else {
        this.wanted[y] = this.shown[y]! + this.#change(y, from[y]!, to[y]!) | 0;
      }
    }
  }

  ofEmptyLine(glyph: number, style: number): number {
    return Math.imul(mix(glyph, style), this.#weightsBefore[this.#weights.length]!);
  }

  /** Follows a scroll of the terminal that brought in lines with the hash `empty`. */
  scroll(top: number, bottom: number, count: number, empty: number): void {
    if (count > 0) this.shown.copyWithin(top, top + count, bottom).fill(empty, bottom - count, bottom);
    else this.shown.copyWithin(top - count, top, bottom + count).fill(empty, top, top - count);
    this.provenDistances.fill(0);
  }

  /** Notes that line `y`, measured in this frame, is up to date. */
  accept(y: number): void {
    this.shown[y] = this.wanted[y]!;
  }

  forget(top: number, bottom: number): void {
    for (let y = top; y < bottom; y++) this.#known[y] = 0;
  }

  #hasMoved(y: number, distance: number): boolean {
    const { shown, wanted: { cells, columns } } = this.#display;
    const end = (y + 1) * columns;
    return cells.firstDifference(y * columns, end, shown.cells, distance * columns) === end;
  }

  /** How far down the first shown line with the hash of wanted line `y` is; 0 if there is none. */
  #distanceToShown(y: number, top: number, bottom: number): number {
    const { shown } = this;
    const hash = this.wanted[y];
    for (let source = top; source < bottom; source++) if (shown[source] === hash) return source - y;
    return 0;
  }

  #sum({ cells, columns }: Surface, y: number): number {
    const { glyphs, styles } = cells;
    const weights = this.#weights;
    const line = y * columns;
    // The blanks at the end of a line are summed in one step.
    const tail = cells.runStart(line, line + columns) - line;
    const tailWeight = this.#weightsBefore[columns]! - this.#weightsBefore[tail]! | 0;
    let sum = Math.imul(mix(glyphs[line + tail]!, styles[line + tail]!), tailWeight);
    for (let x = 0; x < tail; x++) sum = sum + Math.imul(mix(glyphs[line + x]!, styles[line + x]!), weights[x]!) | 0;
    return sum;
  }

  /** By how much the wanted sum of columns `from` to `to - 1` exceeds the shown one. */
  #change(y: number, from: number, to: number): number {
    const { wanted: { glyphs, styles, columns }, shown: { glyphs: shownGlyphs, styles: shownStyles } } = this.#display;
    const weights = this.#weights;
    let sum = 0;
    for (let x = from, at = y * columns + from; x < to; x++, at++) {
      const change = mix(glyphs[at]!, styles[at]!) - mix(shownGlyphs[at]!, shownStyles[at]!) | 0;
      sum = sum + Math.imul(change, weights[x]!) | 0;
    }
    return sum;
  }
}

/** The shift brings the attribute bits down, where multiplying cannot lose them. */
function mix(glyph: number, style: number): number {
  return glyph + Math.imul(style ^ style >>> 15, 0x9e3779b1) | 0;
}
