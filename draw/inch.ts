/** curs_inch, curs_in_wch and their string forms: reading cells back. The cursor stays where it is. */
import { isInt } from "../base/numbers.ts";
import { ERR, OK } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { stdscr } from "../screen/variables.ts";
import type { CChar } from "../window/attributes.ts";
import { TRAIL } from "../window/cell.ts";
import { ccharOf, chtypeOf } from "../window/characters.ts";
import type { Window } from "../window/handle.ts";
import { isOpen, MAX_SIDE, type Surface } from "../window/surface.ts";
import { wmove } from "./move.ts";

/** The index of the character that covers column `x` of the cursor's line. */
function characterAt(win: Surface, x: number): number {
  return win.cells.characterStart(win.index(win.cursorY, x));
}

function chtypeAt(win: Surface, x: number): number {
  const at = characterAt(win, x);
  return chtypeOf(win, win.glyphs[at]!, win.styles[at]!);
}

/** The characters that start between the cursor and the right edge. */
function restOfLine(win: Surface, count: number): CChar[] {
  const chars: CChar[] = [];
  const end = win.index(win.cursorY, win.columns);
  for (let at = win.index(win.cursorY, win.cursorX); at < end && chars.length !== count; at++) {
    if (win.glyphs[at] !== TRAIL) chars.push(ccharOf(win, win.glyphs[at]!, win.styles[at]!));
  }
  return chars;
}

/** The cell at the cursor as a `chtype`, or `ERR`. That holds one byte, so beyond Latin-1 use {@linkcode win_wch}. */
export function winch(win: Window | null): number {
  if (strict.on) return strict.call("winch", winch, arguments);
  return isOpen(win) ? chtypeAt(win, win.cursorX) : ERR;
}

/** {@linkcode winch} on `stdscr`. */
export function inch(): number {
  if (strict.on) return strict.call("inch", inch, arguments);
  return winch(stdscr);
}

/** Moves the cursor, then calls {@linkcode winch}. */
export function mvwinch(win: Window | null, y: number, x: number): number {
  if (strict.on) return strict.call("mvwinch", mvwinch, arguments);
  return wmove(win, y, x) === OK ? winch(win) : ERR;
}

/** {@linkcode mvwinch} on `stdscr`. */
export function mvinch(y: number, x: number): number {
  if (strict.on) return strict.call("mvinch", mvinch, arguments);
  return mvwinch(stdscr, y, x);
}

/** The character at the cursor. Both halves of a wide character give all of it. */
export function win_wch(win: Window | null): CChar | null {
  if (strict.on) return strict.call("win_wch", win_wch, arguments);
  if (!isOpen(win)) return null;
  const at = characterAt(win, win.cursorX);
  return ccharOf(win, win.glyphs[at]!, win.styles[at]!);
}

/** {@linkcode win_wch} on `stdscr`. */
export function in_wch(): CChar | null {
  if (strict.on) return strict.call("in_wch", in_wch, arguments);
  return win_wch(stdscr);
}

/** Moves the cursor, then calls {@linkcode win_wch}. */
export function mvwin_wch(win: Window | null, y: number, x: number): CChar | null {
  if (strict.on) return strict.call("mvwin_wch", mvwin_wch, arguments);
  return wmove(win, y, x) === OK ? win_wch(win) : null;
}

/** {@linkcode mvwin_wch} on `stdscr`. */
export function mvin_wch(y: number, x: number): CChar | null {
  if (strict.on) return strict.call("mvin_wch", mvin_wch, arguments);
  return mvwin_wch(stdscr, y, x);
}

/** Up to `count` cells from the cursor on, one for each column; to the right edge if `count` is negative. */
export function winchnstr(win: Window | null, count: number): number[] | null {
  if (strict.on) return strict.call("winchnstr", winchnstr, arguments);
  if (!isOpen(win) || !isInt(count)) return null;
  const length = Math.min(win.columns - win.cursorX, count <= -1 ? MAX_SIDE : count | 0);
  return Array.from({ length }, (_, i) => chtypeAt(win, win.cursorX + i));
}

/** {@linkcode winchnstr} on `stdscr`. */
export function inchnstr(count: number): number[] | null {
  if (strict.on) return strict.call("inchnstr", inchnstr, arguments);
  return winchnstr(stdscr, count);
}

/** Moves the cursor, then calls {@linkcode winchnstr}. */
export function mvwinchnstr(win: Window | null, y: number, x: number, count: number): number[] | null {
  if (strict.on) return strict.call("mvwinchnstr", mvwinchnstr, arguments);
  return wmove(win, y, x) === OK ? winchnstr(win, count) : null;
}

/** {@linkcode mvwinchnstr} on `stdscr`. */
export function mvinchnstr(y: number, x: number, count: number): number[] | null {
  if (strict.on) return strict.call("mvinchnstr", mvinchnstr, arguments);
  return mvwinchnstr(stdscr, y, x, count);
}

/** {@linkcode winchnstr} to the right edge. */
export function winchstr(win: Window | null): number[] | null {
  if (strict.on) return strict.call("winchstr", winchstr, arguments);
  return winchnstr(win, -1);
}

/** {@linkcode winchstr} on `stdscr`. */
export function inchstr(): number[] | null {
  if (strict.on) return strict.call("inchstr", inchstr, arguments);
  return winchstr(stdscr);
}

/** Moves the cursor, then calls {@linkcode winchstr}. */
export function mvwinchstr(win: Window | null, y: number, x: number): number[] | null {
  if (strict.on) return strict.call("mvwinchstr", mvwinchstr, arguments);
  return wmove(win, y, x) === OK ? winchstr(win) : null;
}

/** {@linkcode mvwinchstr} on `stdscr`. */
export function mvinchstr(y: number, x: number): number[] | null {
  if (strict.on) return strict.call("mvinchstr", mvinchstr, arguments);
  return mvwinchstr(stdscr, y, x);
}

/** Up to `count` characters from the cursor on; to the right edge if `count` is negative. */
export function win_wchnstr(win: Window | null, count: number): CChar[] | null {
  if (strict.on) return strict.call("win_wchnstr", win_wchnstr, arguments);
  return isOpen(win) && isInt(count) ? restOfLine(win, count | 0) : null;
}

/** {@linkcode win_wchnstr} on `stdscr`. */
export function in_wchnstr(count: number): CChar[] | null {
  if (strict.on) return strict.call("in_wchnstr", in_wchnstr, arguments);
  return win_wchnstr(stdscr, count);
}

/** Moves the cursor, then calls {@linkcode win_wchnstr}. */
export function mvwin_wchnstr(win: Window | null, y: number, x: number, count: number): CChar[] | null {
  if (strict.on) return strict.call("mvwin_wchnstr", mvwin_wchnstr, arguments);
  return wmove(win, y, x) === OK ? win_wchnstr(win, count) : null;
}

/** {@linkcode mvwin_wchnstr} on `stdscr`. */
export function mvin_wchnstr(y: number, x: number, count: number): CChar[] | null {
  if (strict.on) return strict.call("mvin_wchnstr", mvin_wchnstr, arguments);
  return mvwin_wchnstr(stdscr, y, x, count);
}

/** {@linkcode win_wchnstr} to the right edge. */
export function win_wchstr(win: Window | null): CChar[] | null {
  if (strict.on) return strict.call("win_wchstr", win_wchstr, arguments);
  return win_wchnstr(win, -1);
}

/** {@linkcode win_wchstr} on `stdscr`. */
export function in_wchstr(): CChar[] | null {
  if (strict.on) return strict.call("in_wchstr", in_wchstr, arguments);
  return win_wchstr(stdscr);
}

/** Moves the cursor, then calls {@linkcode win_wchstr}. */
export function mvwin_wchstr(win: Window | null, y: number, x: number): CChar[] | null {
  if (strict.on) return strict.call("mvwin_wchstr", mvwin_wchstr, arguments);
  return wmove(win, y, x) === OK ? win_wchstr(win) : null;
}

/** {@linkcode mvwin_wchstr} on `stdscr`. */
export function mvin_wchstr(y: number, x: number): CChar[] | null {
  if (strict.on) return strict.call("mvin_wchstr", mvin_wchstr, arguments);
  return mvwin_wchstr(stdscr, y, x);
}

/** The text of up to `count` characters from the cursor on; to the right edge if `count` is negative. */
export function winnstr(win: Window | null, count: number): string | null {
  if (strict.on) return strict.call("winnstr", winnstr, arguments);
  return win_wchnstr(win, count)?.map(({ text }) => text).join("") ?? null;
}

/** {@linkcode winnstr} on `stdscr`. */
export function innstr(count: number): string | null {
  if (strict.on) return strict.call("innstr", innstr, arguments);
  return winnstr(stdscr, count);
}

/** Moves the cursor, then calls {@linkcode winnstr}. */
export function mvwinnstr(win: Window | null, y: number, x: number, count: number): string | null {
  if (strict.on) return strict.call("mvwinnstr", mvwinnstr, arguments);
  return wmove(win, y, x) === OK ? winnstr(win, count) : null;
}

/** {@linkcode mvwinnstr} on `stdscr`. */
export function mvinnstr(y: number, x: number, count: number): string | null {
  if (strict.on) return strict.call("mvinnstr", mvinnstr, arguments);
  return mvwinnstr(stdscr, y, x, count);
}

/** {@linkcode winnstr} to the right edge. */
export function winstr(win: Window | null): string | null {
  if (strict.on) return strict.call("winstr", winstr, arguments);
  return winnstr(win, -1);
}

/** {@linkcode winstr} on `stdscr`. */
export function instr(): string | null {
  if (strict.on) return strict.call("instr", instr, arguments);
  return winstr(stdscr);
}

/** Moves the cursor, then calls {@linkcode winstr}. */
export function mvwinstr(win: Window | null, y: number, x: number): string | null {
  if (strict.on) return strict.call("mvwinstr", mvwinstr, arguments);
  return wmove(win, y, x) === OK ? winstr(win) : null;
}

/** {@linkcode mvwinstr} on `stdscr`. */
export function mvinstr(y: number, x: number): string | null {
  if (strict.on) return strict.call("mvinstr", mvinstr, arguments);
  return mvwinstr(stdscr, y, x);
}

/** Same as {@linkcode winnstr}. */
export function winnwstr(win: Window | null, count: number): string | null {
  if (strict.on) return strict.call("winnwstr", winnwstr, arguments);
  return winnstr(win, count);
}

/** {@linkcode winnwstr} on `stdscr`. */
export function innwstr(count: number): string | null {
  if (strict.on) return strict.call("innwstr", innwstr, arguments);
  return winnwstr(stdscr, count);
}

/** Moves the cursor, then calls {@linkcode winnwstr}. */
export function mvwinnwstr(win: Window | null, y: number, x: number, count: number): string | null {
  if (strict.on) return strict.call("mvwinnwstr", mvwinnwstr, arguments);
  return wmove(win, y, x) === OK ? winnwstr(win, count) : null;
}

/** {@linkcode mvwinnwstr} on `stdscr`. */
export function mvinnwstr(y: number, x: number, count: number): string | null {
  if (strict.on) return strict.call("mvinnwstr", mvinnwstr, arguments);
  return mvwinnwstr(stdscr, y, x, count);
}

/** Same as {@linkcode winstr}. */
export function winwstr(win: Window | null): string | null {
  if (strict.on) return strict.call("winwstr", winwstr, arguments);
  return winstr(win);
}

/** {@linkcode winwstr} on `stdscr`. */
export function inwstr(): string | null {
  if (strict.on) return strict.call("inwstr", inwstr, arguments);
  return winwstr(stdscr);
}

/** Moves the cursor, then calls {@linkcode winwstr}. */
export function mvwinwstr(win: Window | null, y: number, x: number): string | null {
  if (strict.on) return strict.call("mvwinwstr", mvwinwstr, arguments);
  return wmove(win, y, x) === OK ? winwstr(win) : null;
}

/** {@linkcode mvwinwstr} on `stdscr`. */
export function mvinwstr(y: number, x: number): string | null {
  if (strict.on) return strict.call("mvinwstr", mvinwstr, arguments);
  return mvwinwstr(stdscr, y, x);
}
