/** Knows where the terminal's cursor is, and moves it by the fewest bytes. */
import { LINE_FEED } from "../text/unicode.ts";
import { BLANK, isPlainText } from "../window/cell.ts";
import type { Surface } from "../window/surface.ts";
import { type Controls, costOf, NEVER } from "./controls.ts";
import { MOVE_COST } from "./estimate.ts";
import type { Output } from "./output.ts";
import type { Pen } from "./pen.ts";

const UNKNOWN_PLACE = -1;

export class Cursor {
  /** Either can be unknown, which is negative. */
  y = UNKNOWN_PLACE;
  x = UNKNOWN_PLACE;

  readonly #out: Output;
  readonly #controls: Controls;
  readonly #pen: Pen;
  readonly #shown: Surface;
  /** Below a prompt, lines have no known address. */
  readonly #inline: boolean;

  constructor(out: Output, controls: Controls, pen: Pen, shown: Surface, inline: boolean) {
    this.#out = out;
    this.#controls = controls;
    this.#pen = pen;
    this.#shown = shown;
    this.#inline = inline;
  }

  /** Notes where the cursor is. */
  place(y: number, x: number): void {
    this.y = y;
    this.x = x;
  }

  forget(): void {
    this.place(this.#inline ? this.y : UNKNOWN_PLACE, UNKNOWN_PLACE);
  }

  /** Notes that text has been written up to, but not including, column `x`. */
  advanceTo(x: number): void {
    const controls = this.#controls;
    if (x < this.#shown.columns) this.x = x;
    else if (controls.address.isStandard && !controls.wrapsAtOnce) this.x = UNKNOWN_PLACE;
    else this.forget();
  }

  moveTo(y: number, x: number): void {
    if (y === this.y && x === this.x) return;
    const controls = this.#controls;
    if (!controls.movesWithAttributes && this.#pen.hasModes) this.#pen.reset();
    const direct = this.#inline ? NEVER : controls.address.cost(y, x);
    if (this.y < 0 || !this.#moveRelative(y, x, direct)) controls.address.write(this.#out, y, x);
    this.place(y, x);
  }

  /** Moves vertically, then horizontally, if that costs less than `limit`. */
  #moveRelative(y: number, x: number, limit: number): boolean {
    const controls = this.#controls;
    // Going right on the same line is by far the commonest case, and a short step has no rival.
    if (y === this.y && this.x >= 0 && x > this.x && controls.right.cost(x - this.x) <= MOVE_COST) {
      this.#moveHorizontally(y, this.x, x);
      return true;
    }
    const vertical = this.#verticalCost(y);
    // After a line feed the column is the old one or 0, so it is good only from column 0 or before an absolute one.
    const feeds = controls.hasLineFeed && y > this.y ? y - this.y : NEVER;
    const descent = Math.min(vertical, feeds);
    if (descent >= limit) return false;

    const returning = this.x === 0 ? 0 : costOf(controls.carriageReturn);
    const byColumn = descent + controls.toColumn.cost(x);
    const byMargin = descent + returning + this.#horizontalCost(y, 0, x);
    const byStep = this.x > 0 ? vertical + this.#horizontalCost(y, this.x, x) : NEVER;
    const best = Math.min(byStep, byMargin, byColumn);
    if (best >= limit) return false;

    if (best === byStep) {
      this.#moveVertically(y);
      this.#moveHorizontally(y, this.x, x);
      return true;
    }
    if (best === byMargin && returning > 0) this.#out.sequence(controls.carriageReturn);
    if (feeds > vertical) this.#moveVertically(y);
    else for (let i = 0; i < feeds; i++) this.#out.byte(LINE_FEED);
    if (best === byMargin) this.#moveHorizontally(y, 0, x);
    else controls.toColumn.write(this.#out, x);
    return true;
  }

  #verticalCost(y: number): number {
    if (y === this.y) return 0;
    const { up, down, toLine } = this.#controls;
    const stepping = y < this.y ? up.cost(this.y - y) : down.cost(y - this.y);
    return this.#inline ? stepping : Math.min(stepping, toLine.cost(y));
  }

  #moveVertically(y: number): void {
    if (y === this.y) return;
    const { up, down, toLine } = this.#controls;
    const step = y < this.y ? up : down;
    const distance = Math.abs(y - this.y);
    if (this.#inline || step.cost(distance) <= toLine.cost(y)) step.write(this.#out, distance);
    else toLine.write(this.#out, y);
  }

  #horizontalCost(y: number, from: number, to: number): number {
    if (to <= from) return to === from ? 0 : this.#controls.left.cost(from - to);
    const stepping = this.#controls.right.cost(to - from);
    return to - from < stepping && this.#canRetype(y, from, to) ? to - from : stepping;
  }

  #moveHorizontally(y: number, from: number, to: number): void {
    if (to === from) return;
    const { left, right } = this.#controls;
    if (to < from) return left.write(this.#out, from - to);
    if (to - from >= right.cost(to - from) || !this.#canRetype(y, from, to)) return right.write(this.#out, to - from);
    const line = this.#shown.index(y, 0);
    for (let x = from; x < to; x++) this.#out.byte(this.#shown.glyphs[line + x]!);
  }

  /** Whether sending these cells again, with the pen as it is, would change nothing. */
  #canRetype(y: number, from: number, to: number): boolean {
    const { glyphs, styles } = this.#shown;
    const line = this.#shown.index(y, 0);
    for (let at = line + from; at < line + to; at++) {
      const glyph = glyphs[at]!;
      if (
        glyph === BLANK ? !this.#pen.drawsBlank(styles[at]!) : !isPlainText(glyph) || styles[at] !== this.#pen.style
      ) {
        return false;
      }
    }
    return true;
  }
}
