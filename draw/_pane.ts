/** A window that stands in for a terminal, as far as line-oriented tools need one: it adds motion between lines. */
import type { TextSink } from "../screen/output_stream.ts";
import { changed, tidy } from "../screen/refresh.ts";
import {
  DELETE_LINES,
  DOWN,
  ERASE_LINE,
  ERASE_PAGE,
  INSERT_LINES,
  MARGINS,
  NEXT_LINE,
  POSITION,
  PREVIOUS_LINE,
  ROW,
  SCROLL_DOWN,
  SCROLL_UP,
  type Token,
  UP,
} from "../text/sequences.ts";
import type { Rendition } from "../text/sgr.ts";
import { Cells } from "../window/cells.ts";
import { isOpen, type Surface } from "../window/surface.ts";
import { WindowTeletype } from "./_window_teletype.ts";

const MOST_AHEAD = 128;
const KNOWN_STYLES = 64;

/** Whether the lines are so many that their storage scrolls them without moving them. */
function slides(win: Surface, top: number, bottom: number): boolean {
  return win.columns === win.root.columns && bottom - top > MOST_AHEAD + win.root.lines / 2;
}

export class Pane extends WindowTeletype implements TextSink {
  private readonly target: Surface;
  /** The first and last line that scroll: those of the window's region, less any that the tool has set aside. */
  private top = 0;
  private bottom = 0;
  private margins: readonly [top: number, bottom: number] | null = null;
  private savedY = 0;
  /**
   * To scroll for each line would take most of a flood's time. So new lines are written over those at the top that they
   * will push out, and this counts them.
   */
  private ahead = 0;
  private spare: Cells | null = null;
  /** What the line is known to be filled with from the cursor on. Compilers erase that after each change of colour. */
  private blankToEdge: Rendition | null = null;
  /** The styles met in this write, during which the window's own cannot change. */
  private readonly knownRenditions = new Array<Rendition | null>(KNOWN_STYLES).fill(null);
  private readonly knownStyles = new Int32Array(KNOWN_STYLES);

  constructor(win: Surface) {
    super();
    this.target = win;
  }

  /** All of the cursor is kept in the window, so the program may move it, and other streams may share it. */
  write(text: string): void {
    const win = this.target;
    if (!isOpen(win)) return;
    this.pickUp(win);
    if (win.blocked) this.x++;
    this.findRegion();
    this.blankToEdge = null;
    this.knownRenditions.fill(null);
    this.read(text);
    this.catchUp();
    win.placeCursor(this.y, Math.min(this.x, this.columns - 1));
    win.blocked = this.x === this.columns;
    tidy(win);
  }

  flush(isLast: boolean): boolean {
    if (isLast) this.restart();
    if (!isOpen(this.target)) return false;
    changed(this.target);
    return true;
  }

  override restart(): void {
    super.restart();
    this.margins = null;
    this.savedY = 0;
  }

  private findRegion(): void {
    const { scrollTop, scrollBottom } = this.win;
    const top = Math.max(this.margins?.[0] ?? 0, scrollTop);
    const bottom = Math.min(this.margins?.[1] ?? scrollBottom, scrollBottom);
    this.top = top < bottom ? top : scrollTop;
    this.bottom = top < bottom ? bottom : scrollBottom;
  }

  protected feedLine(): void {
    const { win, top, bottom } = this;
    this.blankToEdge = null;
    if (this.ahead === 0 && this.y !== bottom) {
      this.y = Math.min(this.y + 1, win.lines - 1);
      return;
    }
    // A saved place stays with its text.
    if (top === 0 && this.savedY > 0) this.savedY--;
    if (slides(win, top, bottom + 1)) this.scroll(top, 1);
    else {
      if (this.ahead === MOST_AHEAD || this.ahead > bottom - top) this.catchUp();
      this.y = top + this.ahead++;
      super.erase(0, this.columns, this.styles.blank);
    }
    this.blankToEdge = this.styles.blank;
  }

  protected override moveTo(x: number): void {
    this.blankToEdge = null;
    super.moveTo(x);
  }

  protected override erase(from: number, to: number, blank: Rendition): void {
    const isRest = from === this.x && to === this.columns;
    if (isRest && blank === this.blankToEdge) return;
    super.erase(from, to, blank);
    this.blankToEdge = isRest ? blank : null;
  }

  protected override styleOf(rendition: Rendition): number {
    const slot = rendition.slot % KNOWN_STYLES;
    if (this.knownRenditions[slot] !== rendition) {
      this.knownRenditions[slot] = rendition;
      this.knownStyles[slot] = super.styleOf(rendition);
    }
    return this.knownStyles[slot]!;
  }

  /** Scrolls by all the lines that were written ahead at once, and moves them to the end of the region. */
  private catchUp(): void {
    const { win, top, bottom, columns, ahead } = this;
    if (ahead === 0) return;
    this.ahead = 0;
    this.y = bottom;
    if (ahead > bottom - top) return;
    if (!this.spare || this.spare.count < ahead * columns) this.spare = new Cells(ahead * columns);
    const { spare } = this;
    for (let i = 0; i < ahead; i++) {
      const at = win.index(top + i, 0);
      win.cells.copyTo(at, at + columns, spare, i * columns - at);
    }
    win.scroll(top, bottom + 1, ahead, win.backgroundGlyph, win.backgroundStyle);
    for (let i = 0; i < ahead; i++) {
      spare.copyTo(i * columns, (i + 1) * columns, win.cells, win.index(bottom + 1 - ahead + i, 0) - i * columns);
    }
  }

  protected override obey(token: Token): void {
    if (token === "new line" || token === "return" || token === ERASE_LINE || token === "tab") {
      return super.obey(token);
    }
    this.catchUp();
    this.blankToEdge = null;
    const { reader, win, x, y, top, bottom } = this;
    const count = reader.parameter(0) || 1;
    switch (token) {
      case UP:
      case PREVIOUS_LINE:
        return this.place(Math.max(y - count, y >= top ? top : 0), token === UP ? x : 0);
      case DOWN:
      case NEXT_LINE:
        return this.place(y <= bottom ? Math.min(y + count, bottom) : y + count, token === DOWN ? x : 0);
      case ROW:
        return this.place(count - 1, x);
      case POSITION:
        return this.place(count - 1, (reader.parameter(1) || 1) - 1);
      case "index":
        this.moveTo(x);
        return this.feedLine();
      case "reverse index":
        if (y === top) this.scroll(top, -1);
        return this.place(y === top ? y : Math.max(y - 1, 0), x);
      case SCROLL_UP:
      case SCROLL_DOWN:
        return this.scroll(top, token === SCROLL_UP ? count : -count);
      case INSERT_LINES:
      case DELETE_LINES:
        if (y < top || y > bottom) return this.moveTo(x);
        this.scroll(y, token === DELETE_LINES ? count : -count);
        return this.moveTo(0);
      case ERASE_PAGE:
        return this.erasePage(reader.parameter(0));
      case MARGINS:
        return this.setMargins(count - 1, Math.min(reader.parameter(1) || win.lines, win.lines) - 1);
      case "reset":
        this.restart();
        this.findRegion();
        this.erasePage(2);
        return this.place(0, 0);
      case "save":
        this.savedY = y;
        break;
      case "restore":
        this.place(this.savedY, x);
        break;
    }
    super.obey(token);
  }

  private place(y: number, x: number): void {
    this.y = Math.min(y, this.win.lines - 1);
    this.moveTo(x);
  }

  /** Moves the lines from `first` to the end of the region up, or down if `count` is negative. */
  private scroll(first: number, count: number): void {
    const { win } = this;
    win.scroll(first, this.bottom + 1, count, win.backgroundGlyph, this.blankStyle(this.styles.blank));
  }

  private erasePage(part: number): void {
    // Part 3 is the scrollback, which a window does not have.
    if (part > 2) return;
    const { win, y } = this;
    const style = this.blankStyle(this.styles.blank);
    this.eraseLine(part);
    if (part !== 0) win.fillLines(0, y, win.backgroundGlyph, style);
    if (part !== 1) win.fillLines(y + 1, win.lines, win.backgroundGlyph, style);
  }

  private setMargins(top: number, bottom: number): void {
    if (top >= bottom) return;
    this.margins = [top, bottom === this.win.lines - 1 ? Infinity : bottom];
    this.findRegion();
    this.place(0, 0);
  }
}
