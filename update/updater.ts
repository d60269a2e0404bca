/** Turns the difference between `curscr` and `newscr` into one frame of bytes. It does no I/O. */
import { fromByteString } from "../terminfo/bytes.ts";
import { type Display, erasedGlyph, erasedStyle } from "./display.ts";
import { eraseBottom } from "./erase.ts";
import { updateLine } from "./line.ts";
import { MovedLines } from "./moved_lines.ts";
import { NO_STYLE } from "./pen.ts";
import { DEFAULT_COLOR } from "./rgb.ts";
import { Scroller } from "./scroller.ts";

const [BEGIN_SYNC, END_SYNC] = ["\x1b[?2026h", "\x1b[?2026l"];
/** A frame this short arrives in one piece and cannot be seen half drawn. */
const SHORT_FRAME = 64;

export class Updater {
  /** The program has written to the terminal by itself, so the cursor and the attributes could be anything. */
  disturbed = false;
  declare private readonly display: Display;
  declare private readonly scroller: Scroller;
  /** Made for the first frame that may scroll. */
  private movedLines: MovedLines | null = null;
  private featuresChanged = false;

  constructor(display: Display) {
    this.display = display;
    this.scroller = new Scroller(display);
  }

  /** Appends the next frame to the display's output. What that holds already becomes part of the frame. */
  update(): void {
    const display = this.display;
    const { shown, wanted, cursor } = display;
    if (this.disturbed) this.recover();
    const clears = shown.clearOnRefresh || wanted.clearOnRefresh;
    if (clears) this.clear();
    else if (display.palette.hasChanges || this.featuresChanged) this.distrustRecolored();
    const { painter } = display;
    painter?.begin();
    if (wanted.damage.top < wanted.damage.bottom) this.updateLines(clears);
    painter?.finish();
    if (!wanted.leaveCursor) cursor.moveTo(wanted.cursorY, wanted.cursorX);
    // A terminal that rewraps its lines on a resize keeps the cursor on its text, so from here the top is easy to find.
    else if (display.inline) cursor.moveTo(0, 0);
    display.pen.rest();
    shown.cursorY = cursor.y < 0 ? 0 : cursor.y;
    shown.cursorX = cursor.x < 0 ? shown.columns - 1 : cursor.x;
    display.mayMoveLines = display.mayShiftCharacters = false;
    if (display.features.synchronizedOutput && display.out.length > SHORT_FRAME) this.synchronize();
  }

  /** Makes the next update send part of a line again. */
  distrust(y: number, from: number, to: number): void {
    this.display.distrust(y, from, to);
    this.movedLines?.hashes.forget(y, y + 1);
  }

  /** Makes the next update send again whatever the terminal's features have a say in. */
  reviewFeatures(): void {
    this.display.palette.review();
    this.featuresChanged = true;
  }

  /** Takes `curscr`, which has been filled from elsewhere, for what the terminal shows. */
  trustShown(): void {
    const { shown, wanted } = this.display;
    shown.clearOnRefresh = wanted.clearOnRefresh = false;
    wanted.damage.touchLines(0, wanted.lines);
    this.movedLines?.hashes.forget(0, shown.lines);
  }

  /** Call when both pictures have a new size. */
  resized(): void {
    this.movedLines = null;
    this.display.shown.clearOnRefresh = true;
  }

  /** Appends what leaves the terminal fit for other programs to write to. */
  release(): void {
    if (this.disturbed) this.recover();
    this.display.painter?.release();
    this.display.pen.reset();
    this.scroller.resetMargins();
  }

  private recover(): void {
    this.disturbed = false;
    this.display.pen.resetBlindly();
    this.display.cursor.forget();
  }

  private clear(): void {
    const { shown, wanted, pen, cursor, out, controls, inline, palette } = this.display;
    this.display.painter?.erasing();
    pen.resetBlindly();
    this.scroller.resetMargins();
    // Below a prompt, erasing reaches lines that are not the screen's, which must keep the terminal's own colour.
    let style = pen.selectForErasing(inline ? 0 : wanted.styles[wanted.index(wanted.lines, 0) - 1]!);
    if (inline && pen.blankColor !== DEFAULT_COLOR) {
      pen.reset();
      style = NO_STYLE;
    }
    if (!inline && controls.clear !== "") {
      out.sequence(controls.clear);
      cursor.place(0, 0);
    } else {
      cursor.forget();
      cursor.moveTo(0, 0);
      out.sequence(controls.eraseBelow);
      if (controls.eraseBelow === "") style = NO_STYLE;
    }
    shown.fillLines(0, shown.lines, erasedGlyph(style), erasedStyle(style));
    wanted.damage.touchLines(0, wanted.lines);
    this.movedLines?.hashes.forget(0, shown.lines);
    shown.clearOnRefresh = wanted.clearOnRefresh = this.featuresChanged = false;
    this.display.mayMoveLines = false;
    palette.forgetChanges();
  }

  /** One scan serves all the pairs redefined since the last frame. */
  private distrustRecolored(): void {
    const { shown, palette, stylist } = this.display;
    const { styles, codec, columns } = shown;
    const isStale = (style: number): boolean =>
      palette.hasChanged(codec.pair(style)) || this.featuresChanged && stylist.dependsOnFeatures(style);
    for (let y = 0; y < shown.lines; y++) {
      const line = shown.index(y, 0);
      for (let x = 0, end = 1; x < columns; x = end++) {
        while (end < columns && styles[line + end] === styles[line + x]) end++;
        if (isStale(styles[line + x]!)) this.distrust(y, x, end);
      }
    }
    palette.forgetChanges();
    this.featuresChanged = false;
  }

  private updateLines(cleared: boolean): void {
    const display = this.display;
    const { damage } = display.wanted;
    const isTall = damage.bottom - damage.top > 1;
    const mayScroll = display.mayMoveLines && isTall;
    if (mayScroll) (this.movedLines ??= new MovedLines(display, this.scroller)).scrollIntoPlace();
    if (!cleared && isTall) eraseBottom(display);
    const hashes = this.movedLines?.hashes;
    const { from, to } = damage;
    for (let y = damage.top; y < damage.bottom; y++) {
      if (to[y] === 0) continue;
      updateLine(display, y, from[y]!, to[y]!);
      if (hashes === undefined) continue;
      if (mayScroll) hashes.shown[y] = hashes.wanted[y]!;
      else hashes.known[y] = 0;
    }
    damage.clean();
  }

  private synchronize(): void {
    const { out } = this.display;
    const length = out.length;
    out.sequence(BEGIN_SYNC);
    out.bytes.copyWithin(BEGIN_SYNC.length, 0, length);
    out.bytes.set(fromByteString(BEGIN_SYNC));
    out.sequence(END_SYNC);
  }
}
