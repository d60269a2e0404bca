/** Drawing text that carries its own styles. */
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { changed } from "../screen/refresh.ts";
import { stdscr } from "../screen/variables.ts";
import { PLAIN, type Rendition } from "../text/sgr.ts";
import { ACS_VLINE } from "../window/acs.ts";
import { A_CHARTEXT } from "../window/attributes.ts";
import { isAlternate, isLinePiece } from "../window/characters.ts";
import type { Window } from "../window/handle.ts";
import { isOpen, type Surface } from "../window/surface.ts";
import { WindowTeletype } from "./_window_teletype.ts";
import { scrollRegion } from "./_write.ts";
import { wmove } from "./move.ts";

const UPRIGHT_LINES = "│┃║";

/**
 * Draws one text over whatever the window had. As with `addstr`, a tab and a line feed blank what they pass, but never
 * the text's own part of the line.
 */
class TextWriter extends WindowTeletype {
  /** The column after the text's own part of the line, as of the last time that the cursor moved back. */
  private reach = 0;

  /** False if the text ran into the bottom of a window that may not scroll. */
  draw(win: Surface, text: string): boolean {
    this.restart();
    this.pickUp(win);
    // The last call filled a line and had to leave it. For a terminal, the cursor is still at its end.
    if (win.wrapped && this.x === 0 && this.y > win.scrollTop && this.y <= win.scrollBottom) {
      this.y--;
      this.x = this.columns;
    } else if (win.blocked) this.x++;
    this.reach = this.x;
    this.read(text);
    // A text that has added nothing to a full window is no failure.
    if (!win.blocked || this.x < this.columns) this.leaveCursor();
    this.putDown();
    return !this.isFull;
  }

  /** Puts the window's cursor where `addstr` would, which does not stay on a full line. */
  private leaveCursor(): void {
    const { win } = this;
    const wraps = this.x === this.columns && this.reader.wraps;
    if (wraps && !this.isFull) this.feedLine();
    win.placeCursor(this.y, wraps && !this.isFull ? 0 : Math.min(this.x, this.columns - 1));
    win.wrapped = wraps;
    win.blocked = wraps && this.isFull;
  }

  protected override moveTo(x: number): void {
    this.reach = Math.max(this.reach, this.x);
    this.win.blocked = false;
    super.moveTo(x);
  }

  protected override tabTo(x: number): void {
    const from = Math.max(this.reach, this.x);
    this.moveTo(x);
    if (from < this.x) this.win.fill(this.y, from, this.x, this.win.backgroundGlyph, this.styleOf(PLAIN));
  }

  protected override erase(from: number, to: number, blank: Rendition): void {
    super.erase(from, to, blank);
    this.reach = Math.max(this.reach, to);
  }

  /** grep and gcc erase the rest of the line at each change of colour. Inside a border, the line ends at the border. */
  protected override eraseLine(part: number): void {
    const { x, columns } = this;
    const isInside = x > 0 && x < columns && this.reach < columns && this.isSide(0) && this.isSide(columns - 1);
    super.eraseLine(part, isInside ? 1 : 0);
  }

  /** Whether column `x` of the cursor's line holds an upright line, as `box` and `wframe` draw. */
  private isSide(x: number): boolean {
    const { win } = this;
    const at = win.index(this.y, x);
    const glyph = win.glyphs[at]!;
    if (isAlternate(win, win.styles[at]!)) return glyph === (ACS_VLINE & A_CHARTEXT);
    return isLinePiece(glyph) && UPRIGHT_LINES.includes(String.fromCharCode(glyph));
  }

  protected override shift(count: number, blank: Rendition): void {
    const from = Math.max(this.reach, this.x);
    if (from < this.columns) this.erase(from, this.columns, PLAIN);
    super.shift(count, blank);
  }

  protected feedLine(): void {
    const { win, y, columns } = this;
    const from = Math.max(this.reach, this.x);
    if (from < columns) this.erase(from, columns, PLAIN);
    this.reach = 0;
    win.blocked = false;
    if (y !== win.scrollBottom) this.y = Math.min(y + 1, win.lines - 1);
    else if (win.mayScroll) scrollRegion(win, 1);
    else this.isFull = true;
  }
}

/** One serves all calls, since making it would cost more than drawing a short text. */
let writer: TextWriter | undefined;

/**
 * Draws what another program wrote for a terminal, as `git --color`, `man` and `@std/fmt/colors` do. It follows styles,
 * links, overstriking, and whatever moves or erases within a line. Other sequences and controls are dropped. Each call
 * starts from the window's own style and leaves that as it was. The colours use no pairs, and need no `start_color`.
 * For output that arrives in chunks, use {@linkcode ansi_stream}.
 *
 * @example
 * ```ts
 * import { stdscr, waddansi } from "@tscurses/curses";
 * waddansi(stdscr, "\x1b[1;31merror:\x1b[0m no such file\n");
 * ```
 * @returns `ERR` also when the text runs into the bottom of a window that may not scroll.
 */
export function waddansi(win: Window | null, text: string): Status {
  if (strict.on) return strict.call("waddansi", waddansi, arguments);
  if (!isOpen(win) || typeof text !== "string") return ERR;
  const written = (writer ??= new TextWriter()).draw(win, text);
  changed(win);
  return written ? OK : ERR;
}

/** {@linkcode waddansi} on `stdscr`. */
export function addansi(text: string): Status {
  if (strict.on) return strict.call("addansi", addansi, arguments);
  return waddansi(stdscr, text);
}

/** Moves the cursor, then calls {@linkcode waddansi}. */
export function mvwaddansi(win: Window | null, y: number, x: number, text: string): Status {
  if (strict.on) return strict.call("mvwaddansi", mvwaddansi, arguments);
  return wmove(win, y, x) === OK ? waddansi(win, text) : ERR;
}

/** {@linkcode mvwaddansi} on `stdscr`. */
export function mvaddansi(y: number, x: number, text: string): Status {
  if (strict.on) return strict.call("mvaddansi", mvaddansi, arguments);
  return mvwaddansi(stdscr, y, x, text);
}
