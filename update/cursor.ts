/** Knows where the terminal's cursor is, and moves it by the fewest bytes. */
import { BLANK, LAST_PLAIN, TRAIL } from "../window/cell.ts";
import type { Surface } from "../window/surface.ts";
import { type Controls, NEVER } from "./controls.ts";
import { MOVE_COST } from "./estimate.ts";
import type { Output } from "./output.ts";
import type { Pen } from "./pen.ts";
import type { Quirks } from "./quirks.ts";

const UNKNOWN_PLACE = -1;

export class Cursor {
  /** Either can be unknown, which is negative. */
  y = UNKNOWN_PLACE;
  x = UNKNOWN_PLACE;

  declare private readonly out: Output;
  declare private readonly controls: Controls;
  declare private readonly pen: Pen;
  declare private readonly shown: Surface;
  /** Below a prompt, lines have no known address. */
  declare private readonly inline: boolean;
  declare private readonly terminal: { readonly quirks: Quirks };

  constructor(
    out: Output,
    controls: Controls,
    pen: Pen,
    shown: Surface,
    inline: boolean,
    terminal: { readonly quirks: Quirks },
  ) {
    this.terminal = terminal;
    this.out = out;
    this.controls = controls;
    this.pen = pen;
    this.shown = shown;
    this.inline = inline;
  }

  /** Notes where the cursor is. */
  place(y: number, x: number): void {
    this.y = y;
    this.x = x;
  }

  forget(): void {
    this.place(this.inline ? this.y : UNKNOWN_PLACE, UNKNOWN_PLACE);
  }

  /** Notes that text has been written up to, but not including, column `x`. */
  advanceTo(x: number): void {
    const controls = this.controls;
    if (x < this.shown.columns) this.x = x;
    else if (controls.address.isStandard && !controls.wrapsAtOnce) this.x = UNKNOWN_PLACE;
    else this.forget();
  }

  moveTo(y: number, x: number): void {
    const { y: fromY, x: fromX, controls } = this;
    if (y === fromY && x === fromX) return;
    if (!controls.movesWithAttributes && this.pen.hasModes) this.pen.reset();
    // Going right on the same line is by far the commonest case, and a short step has no rival.
    const isShortStep = y === fromY && fromX >= 0 && x > fromX && controls.right.cost(x - fromX) <= MOVE_COST;
    if (isShortStep) this.moveAlong(y, fromX, x, this.costAlong(y, fromX, x));
    else if (y + x === 0 && fromY !== 0 && !this.inline && controls.home !== "") this.out.sequence(controls.home);
    else if (fromY < 0 || !this.moveRelative(y, x)) controls.address.write(this.out, y, x);
    this.y = y;
    this.x = x;
  }

  /** Moves vertically, then horizontally, if that costs less than giving the address. */
  private moveRelative(y: number, x: number): boolean {
    const { y: fromY, x: fromX, controls, out, inline } = this;
    const limit = inline ? NEVER : controls.address.cost(y, x);
    const step = y < fromY ? controls.up : controls.down;
    const distance = y < fromY ? fromY - y : y - fromY;
    const stepping = distance === 0 ? 0 : step.cost(distance);
    const addressing = distance === 0 || inline ? NEVER : controls.toLine.cost(y);
    const vertical = stepping <= addressing ? stepping : addressing;
    // After a line feed the column is the old one or 0, so it is good only from column 0 or before an absolute one.
    const mayFeed = controls.hasLineFeed && y > fromY && distance <= vertical;
    const descent = mayFeed ? distance : vertical;
    if (descent >= limit) return false;

    const returning = fromX === 0 ? 0 : controls.carriageReturn.length || NEVER;
    const byColumn = descent + controls.toColumn.cost(x);
    const fromMargin = x === 0 ? 0 : this.costAlong(y, 0, x);
    const byMargin = descent + returning + fromMargin;
    const { columns, glyphs } = this.shown;
    const losesColumn = fromX === columns - 1 && distance > 0 && glyphs[y * columns + fromX] === TRAIL &&
      this.terminal.quirks.losesColumn === true;
    const fromHere = fromX <= 0 || losesColumn ? NEVER : x === fromX ? 0 : this.costAlong(y, fromX, x);
    const byStep = vertical + fromHere;
    if (byStep >= limit && byMargin >= limit && byColumn >= limit) return false;

    const steps = byStep <= byMargin && byStep <= byColumn;
    const returns = !steps && byMargin <= byColumn;
    if (returns && returning > 0) out.sequence(controls.carriageReturn);
    if (mayFeed && !steps) out.repeatSequence("\n", distance);
    else if (stepping > addressing) controls.toLine.write(out, y);
    else if (distance > 0) step.write(out, distance);

    if (steps) this.moveAlong(y, fromX, x, fromHere);
    else if (returns) this.moveAlong(y, 0, x, fromMargin);
    else controls.toColumn.write(out, x);
    return true;
  }

  private costAlong(y: number, from: number, to: number): number {
    if (to < from) return this.controls.left.cost(from - to);
    const stepping = this.controls.right.cost(to - from);
    return to - from < stepping && this.canRetype(y, from, to) ? to - from : stepping;
  }

  /** `cost` is what `costAlong` gave, which tells whether to send the cells between again. */
  private moveAlong(y: number, from: number, to: number, cost: number): void {
    if (to === from) return;
    const { controls: { left, right }, out, shown } = this;
    if (to < from) left.write(out, from - to);
    else if (cost !== to - from || cost === right.cost(to - from)) right.write(out, to - from);
    else for (let x = from; x < to; x++) out.codePoint(shown.glyphs[y * shown.columns + x]!);
  }

  /** Whether sending these cells again, with the pen as it is, would change nothing. */
  private canRetype(y: number, from: number, to: number): boolean {
    const { shown: { glyphs, styles, columns }, pen } = this;
    for (let at = y * columns + from; at < y * columns + to; at++) {
      const glyph = glyphs[at]!;
      if (glyph < BLANK || glyph > LAST_PLAIN) return false;
      if (styles[at] !== pen.style && (glyph !== BLANK || !pen.drawsBlank(styles[at]!))) return false;
    }
    return true;
  }
}
