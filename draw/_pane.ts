/** A window that stands in for a terminal, as far as line-oriented tools need one: it adds motion between lines. */
import type { TextSink } from "../screen/output_stream.ts";
import { changed, tidy } from "../screen/refresh.ts";
import type { Token } from "../text/sequences.ts";
import { erased } from "../text/sgr.ts";
import { isOpen, type Surface } from "../window/surface.ts";
import { WindowTeletype } from "./_window_teletype.ts";

export class Pane extends WindowTeletype implements TextSink {
  private readonly target: Surface;
  /** The first and last line that scroll: those of the window's region, less any that the tool has set aside. */
  private top = 0;
  private bottom = 0;
  private margins: readonly [top: number, bottom: number] | null = null;
  private savedY = 0;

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
    this.read(text);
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

  protected override restart(): void {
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
    if (this.y !== this.bottom) this.y = Math.min(this.y + 1, this.win.lines - 1);
    else {
      this.scroll(this.top, 1);
      // A saved place stays with its text.
      if (this.top === 0 && this.savedY > 0) this.savedY--;
    }
  }

  protected override obey(token: Token): void {
    const { reader, win, x, y, top, bottom } = this;
    const count = reader.parameter(0) || 1;
    switch (token) {
      case "up":
      case "previous line":
        return this.place(Math.max(y - count, y >= top ? top : 0), token === "up" ? x : 0);
      case "down":
      case "next line":
        return this.place(y <= bottom ? Math.min(y + count, bottom) : y + count, token === "down" ? x : 0);
      case "row":
        return this.place(count - 1, x);
      case "position":
        return this.place(count - 1, (reader.parameter(1) || 1) - 1);
      case "index":
        this.feedLine();
        return this.moveTo(x);
      case "reverse index":
        if (y === top) this.scroll(top, -1);
        return this.place(y === top ? y : Math.max(y - 1, 0), x);
      case "scroll up":
      case "scroll down":
        return this.scroll(top, token === "scroll up" ? count : -count);
      case "insert lines":
      case "delete lines":
        if (y < top || y > bottom) return this.moveTo(x);
        this.scroll(y, token === "delete lines" ? count : -count);
        return this.moveTo(0);
      case "erase page":
        return this.erasePage(reader.parameter(0));
      case "margins":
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
    win.scroll(first, this.bottom + 1, count, win.backgroundGlyph, this.blankStyle(erased(this.reader.rendition)));
  }

  private erasePage(part: number): void {
    // Part 3 is the scrollback, which a window does not have.
    if (part > 2) return;
    const { win, y } = this;
    const style = this.blankStyle(erased(this.reader.rendition));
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
