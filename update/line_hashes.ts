/** A hash of each line of both pictures, kept between frames. */
import { runStart } from "../window/cells.ts";
import type { Surface } from "../window/surface.ts";
import type { Display } from "./display.ts";

/** A hash is a weighted sum over the line, so that changing a few cells means summing only those. */
export class LineHashes {
  readonly shown: Int32Array;
  readonly wanted: Int32Array;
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
    this.#known = new Uint8Array(lines);
    this.#weights = new Int32Array(columns);
    this.#weightsBefore = new Int32Array(columns + 1);
    for (let x = 0, state = 0x2545f491; x < columns; x++) {
      state = Math.imul(state ^ state >>> 15, 0x2c1b3c6d) + 0x297a2d39 | 0;
      this.#weights[x] = state | 1;
      this.#weightsBefore[x + 1] = this.#weightsBefore[x]! + (state | 1);
    }
  }

  /** Works out both hashes of line `y`. */
  measure(y: number): void {
    const { shown, wanted } = this.#display;
    const from = wanted.damage.from[y]!;
    const to = wanted.damage.to[y]!;
    if (!this.#known[y]) this.shown[y] = this.#sum(shown, y, 0, shown.columns);
    this.#known[y] = 1;
    if (3 * (to - from) > wanted.columns) this.wanted[y] = this.#sum(wanted, y, 0, wanted.columns);
    else this.wanted[y] = this.shown[y]! + this.#sum(wanted, y, from, to) - this.#sum(shown, y, from, to);
  }

  ofEmptyLine(glyph: number, style: number): number {
    return Math.imul(mix(glyph, style), this.#weightsBefore[this.#weights.length]!);
  }

  /** Follows a scroll of the terminal that brought in lines with the hash `empty`. */
  scroll(top: number, bottom: number, count: number, empty: number): void {
    if (count > 0) this.shown.copyWithin(top, top + count, bottom).fill(empty, bottom - count, bottom);
    else this.shown.copyWithin(top - count, top, bottom + count).fill(empty, top, top - count);
  }

  /** Notes that line `y`, measured in this frame, is up to date. */
  accept(y: number): void {
    this.shown[y] = this.wanted[y]!;
  }

  forget(top: number, bottom: number): void {
    for (let y = top; y < bottom; y++) this.#known[y] = 0;
  }

  #sum({ cells, columns }: Surface, y: number, from: number, to: number): number {
    if (from >= to) return 0;
    const { glyphs, styles } = cells;
    const weights = this.#weights;
    const line = y * columns;
    // The blanks at the end of a line are summed in one step.
    const tail = runStart(cells, line + from, line + to) - line;
    const tailWeight = this.#weightsBefore[to]! - this.#weightsBefore[tail]!;
    let sum = Math.imul(mix(glyphs[line + tail]!, styles[line + tail]!), tailWeight);
    for (let x = from; x < tail; x++) sum = sum + Math.imul(mix(glyphs[line + x]!, styles[line + x]!), weights[x]!) | 0;
    return sum;
  }
}

/** The shift brings the attribute bits down, where multiplying cannot lose them. */
function mix(glyph: number, style: number): number {
  return glyph + Math.imul(style ^ style >>> 15, 0x9e3779b1) | 0;
}
