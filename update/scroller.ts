/** Scrolls part of the terminal, by margins or by inserting and deleting lines, whichever is cheaper. */
import { type Counted, NEVER } from "./controls.ts";
import { type Display, erasedGlyph, erasedStyle } from "./display.ts";
import { MOVE_COST } from "./estimate.ts";
import { NO_STYLE } from "./pen.ts";
import { DEFAULT_COLOR } from "./rgb.ts";

/** In every method the region is lines `top` to `bottom - 1`, and a positive `count` moves its text up. */
export class Scroller {
  /** Whether the terminal's margins have been set, so that they are ours to reset. */
  marginsSet = false;
  declare private readonly display: Display;

  constructor(display: Display) {
    this.display = display;
  }

  cost(top: number, bottom: number, count: number): number {
    const { controls, shown } = this.display;
    const covering = this.marginsSet || !controls.margins.isStandard ? 0 : controls.margins.cost(0, shown.lines - 1);
    return covering + Math.min(this.costByMargins(top, bottom, count), this.costByLines(top, bottom, count));
  }

  /** Scrolls the terminal and `curscr`. Returns the new lines' style as `Pen.selectForErasing` does. */
  scroll(top: number, bottom: number, count: number): number {
    const { wanted, shown, pen, controls, inline, quirks } = this.display;
    const lastNewLine = count > 0 ? bottom - 1 : top;
    let style = pen.selectForErasing(wanted.styles[wanted.index(lastNewLine, wanted.columns - 1)]!);
    // Deleting lines brings empty ones in at the bottom of the terminal, which is not an inline screen's to colour.
    const mustBePlain = inline || quirks.scrollsInPlain === true;
    if (mustBePlain && pen.blankColor !== DEFAULT_COLOR || !controls.movesWithAttributes && pen.hasModes) pen.reset();
    if (style !== NO_STYLE && !pen.erasesAs(style) || controls.keepsScrolledLines) style = NO_STYLE;
    if (this.costByMargins(top, bottom, count) <= this.costByLines(top, bottom, count)) {
      this.scrollByMargins(top, bottom, count);
    } else {
      this.scrollByLines(top, bottom, count);
    }
    shown.scroll(top, bottom, count, erasedGlyph(style), erasedStyle(style));
    return style;
  }

  resetMargins(): void {
    if (!this.marginsSet) return;
    const { controls: { margins }, out, cursor, shown } = this.display;
    if (margins.isStandard) out.sequence("\x1b[r");
    else margins.write(out, 0, shown.lines - 1);
    cursor.forget();
    this.marginsSet = false;
  }

  /** The terminal may have more lines than the screen, so its margins are set before the first scroll. */
  private coverScreen(): void {
    if (!this.marginsSet && !this.display.inline && this.display.entry.has("csr")) {
      this.setMargins(0, this.display.shown.lines);
    }
  }

  private setMargins(top: number, bottom: number): void {
    const { controls, out, cursor } = this.display;
    controls.margins.write(out, top, bottom - 1);
    cursor.forget();
    this.marginsSet = true;
  }

  private isWholeScreen(top: number, bottom: number): boolean {
    return top === 0 && bottom === this.display.shown.lines;
  }

  private costByMargins(top: number, bottom: number, count: number): number {
    const { controls: { margins }, shown, inline, painter } = this.display;
    if (inline || painter?.mayScroll({ top, bottom, count, by: "margins" }) === false) return NEVER;
    const setting = this.isWholeScreen(top, bottom)
      ? 0
      : margins.cost(top, bottom - 1) + margins.cost(0, shown.lines - 1) + 1;
    return setting + Math.min(this.costByCommand(count), this.costByIndex(count));
  }

  private costByCommand(count: number): number {
    const { controls, pen } = this.display;
    if (count > 0) return controls.scrollUp.cost(count);
    // Some emulators ignore the background colour when they scroll down this way.
    return pen.blankColor !== DEFAULT_COLOR && controls.reverseIndex !== "" ? NEVER : controls.scrollDown.cost(-count);
  }

  private costByIndex(count: number): number {
    const { index, reverseIndex } = this.display.controls;
    if ((count > 0 ? index : reverseIndex) === "") return NEVER;
    // The cursor must go to the margin, but the new line is drawn there anyway.
    return (count > 0 ? index : reverseIndex).length * Math.abs(count) + 1;
  }

  private scrollByMargins(top: number, bottom: number, count: number): void {
    const { controls, cursor, out, shown } = this.display;
    const whole = this.isWholeScreen(top, bottom);
    if (whole) this.coverScreen();
    else this.setMargins(top, bottom);
    // Setting the margins back loses the cursor's place, so going to the margin is then a cost of its own.
    if (this.costByCommand(count) < this.costByIndex(count) + (whole ? 0 : MOVE_COST)) {
      (count > 0 ? controls.scrollUp : controls.scrollDown).write(out, Math.abs(count));
    } else {
      cursor.moveTo(count > 0 ? bottom - 1 : top, 0);
      out.repeatSequence(count > 0 ? controls.index : controls.reverseIndex, Math.abs(count));
    }
    if (!whole) this.setMargins(0, shown.lines);
  }

  /** At the bottom of the screen, one of the two steps is not needed. */
  private reachesBottom(bottom: number): boolean {
    return bottom === this.display.shown.lines && !this.display.inline;
  }

  private costByLines(top: number, bottom: number, count: number): number {
    if (this.display.painter?.mayScroll({ top, bottom, count, by: "lines" }) === false) return NEVER;
    const { insertLines, deleteLines } = this.display.controls;
    const first = count > 0 ? deleteLines : insertLines;
    const second = count > 0 ? insertLines : deleteLines;
    const distance = Math.abs(count);
    return MOVE_COST + first.cost(distance) + (this.reachesBottom(bottom) ? 0 : second.cost(distance) + 1);
  }

  private scrollByLines(top: number, bottom: number, count: number): void {
    const { deleteLines, insertLines } = this.display.controls;
    const distance = Math.abs(count);
    const twoSteps = !this.reachesBottom(bottom);
    if (!twoSteps) this.coverScreen();
    if (count > 0 || twoSteps) this.edit(deleteLines, count > 0 ? top : bottom - distance, distance);
    if (count < 0 || twoSteps) this.edit(insertLines, count > 0 ? bottom - distance : top, distance);
  }

  private edit(command: Counted, y: number, count: number): void {
    this.display.cursor.moveTo(y, 0);
    command.write(this.display.out, count);
  }
}
