/** curs_addchstr and curs_add_wchstr: storing arrays of characters as they are. */
import { stdscr } from "../screen/current.ts";
import { changed } from "../screen/refresh.ts";
import { isInt } from "../window/_numbers.ts";
import type { CChar, Chtype } from "../window/attributes.ts";
import type { Window } from "../window/handle.ts";
import { ERR, OK, type Status } from "../window/status.ts";
import { isOpen, MAX_SIDE, type Surface, widthOf } from "../window/surface.ts";
import {
  glyphOfChtype,
  glyphOfText,
  isCChar,
  isChtype,
  renderGlyph,
  renderStyle,
  styleOfCChar,
  styleOfChtype,
} from "./_characters.ts";
import { wmove } from "./move.ts";

/** How many elements could matter, given a `count` that is negative for all. */
function usable(win: Surface, array: readonly unknown[], count: number): number {
  return Math.min(array.length, win.columns - win.cursorX, count <= -1 ? MAX_SIDE : count | 0);
}

/** Returns the next column, or the end of the line if the glyph does not fit. */
function store(win: Surface, x: number, glyph: number, style: number): number {
  const end = x + widthOf(glyph);
  if (end > win.columns) return win.columns;
  win.put(win.cursorY, x, glyph, style);
  return end;
}

/**
 * Stores up to `count` characters from the cursor on, or all if that is negative, stopping at a 0 or the right edge.
 * The cursor stays, and the window's attributes and background play no part. A control character shows as a blank.
 */
export function waddchnstr(win: Window | null, chars: readonly Chtype[], count: number): Status {
  if (!isOpen(win) || !Array.isArray(chars) || !isInt(count)) return ERR;
  const length = usable(win, chars, count);
  for (let i = 0; i < length; i++) if (!isChtype(chars[i])) return ERR;
  for (let i = 0, x = win.cursorX; i < length; i++) {
    const glyph = glyphOfChtype(win, chars[i]);
    if (glyph === 0) break;
    x = store(win, x, glyph, styleOfChtype(win, chars[i]));
  }
  // As in ncurses, all `count` cells are touched, even past the end of the array.
  if (count >= 1) win.damage.touch(win.cursorY, win.cursorX, Math.min(win.cursorX + (count | 0), win.columns));
  return changed(win);
}

/** {@linkcode waddchnstr} on `stdscr`. */
export function addchnstr(chars: readonly Chtype[], count: number): Status {
  return waddchnstr(stdscr, chars, count);
}

/** Moves the cursor, then calls {@linkcode waddchnstr}. */
export function mvwaddchnstr(
  win: Window | null,
  y: number,
  x: number,
  chars: readonly Chtype[],
  count: number,
): Status {
  return wmove(win, y, x) === OK ? waddchnstr(win, chars, count) : ERR;
}

/** {@linkcode mvwaddchnstr} on `stdscr`. */
export function mvaddchnstr(y: number, x: number, chars: readonly Chtype[], count: number): Status {
  return mvwaddchnstr(stdscr, y, x, chars, count);
}

/** {@linkcode waddchnstr} for the whole array. */
export function waddchstr(win: Window | null, chars: readonly Chtype[]): Status {
  return waddchnstr(win, chars, -1);
}

/** {@linkcode waddchstr} on `stdscr`. */
export function addchstr(chars: readonly Chtype[]): Status {
  return waddchstr(stdscr, chars);
}

/** Moves the cursor, then calls {@linkcode waddchstr}. */
export function mvwaddchstr(win: Window | null, y: number, x: number, chars: readonly Chtype[]): Status {
  return wmove(win, y, x) === OK ? waddchstr(win, chars) : ERR;
}

/** {@linkcode mvwaddchstr} on `stdscr`. */
export function mvaddchstr(y: number, x: number, chars: readonly Chtype[]): Status {
  return mvwaddchstr(stdscr, y, x, chars);
}

/**
 * Like {@linkcode waddchnstr}, for `cchar_t`. An element with no text ends the array. As in ncurses, this form does add
 * the window's attributes and background.
 */
export function wadd_wchnstr(win: Window | null, chars: readonly CChar[], count: number): Status {
  if (!isOpen(win) || !Array.isArray(chars) || !isInt(count)) return ERR;
  const length = usable(win, chars, count);
  for (let i = 0; i < length; i++) if (!isCChar(chars[i])) return ERR;
  for (let i = 0, x = win.cursorX; i < length; i++) {
    const glyph = glyphOfText(win, chars[i].text);
    if (glyph === 0) break;
    const style = styleOfCChar(win, chars[i]);
    x = store(win, x, renderGlyph(win, glyph, style), renderStyle(win, style));
  }
  return changed(win);
}

/** {@linkcode wadd_wchnstr} on `stdscr`. */
export function add_wchnstr(chars: readonly CChar[], count: number): Status {
  return wadd_wchnstr(stdscr, chars, count);
}

/** Moves the cursor, then calls {@linkcode wadd_wchnstr}. */
export function mvwadd_wchnstr(
  win: Window | null,
  y: number,
  x: number,
  chars: readonly CChar[],
  count: number,
): Status {
  return wmove(win, y, x) === OK ? wadd_wchnstr(win, chars, count) : ERR;
}

/** {@linkcode mvwadd_wchnstr} on `stdscr`. */
export function mvadd_wchnstr(y: number, x: number, chars: readonly CChar[], count: number): Status {
  return mvwadd_wchnstr(stdscr, y, x, chars, count);
}

/** {@linkcode wadd_wchnstr} for the whole array. */
export function wadd_wchstr(win: Window | null, chars: readonly CChar[]): Status {
  return wadd_wchnstr(win, chars, -1);
}

/** {@linkcode wadd_wchstr} on `stdscr`. */
export function add_wchstr(chars: readonly CChar[]): Status {
  return wadd_wchstr(stdscr, chars);
}

/** Moves the cursor, then calls {@linkcode wadd_wchstr}. */
export function mvwadd_wchstr(win: Window | null, y: number, x: number, chars: readonly CChar[]): Status {
  return wmove(win, y, x) === OK ? wadd_wchstr(win, chars) : ERR;
}

/** {@linkcode mvwadd_wchstr} on `stdscr`. */
export function mvadd_wchstr(y: number, x: number, chars: readonly CChar[]): Status {
  return mvwadd_wchstr(stdscr, y, x, chars);
}
