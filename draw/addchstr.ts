/** curs_addchstr and curs_add_wchstr: storing arrays of characters as they are. */
import { stdscr } from "../screen/current.ts";
import { changed } from "../screen/refresh.ts";
import { isInt } from "../window/_numbers.ts";
import type { CChar, Chtype } from "../window/attributes.ts";
import { TRAIL, WIDE } from "../window/cell.ts";
import { copyCells } from "../window/copy.ts";
import type { Window } from "../window/handle.ts";
import { ERR, OK, type Status } from "../window/status.ts";
import { isOpen, newCells, type Surface } from "../window/surface.ts";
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
function usable(array: readonly unknown[], count: number): number {
  return count <= -1 ? array.length : Math.min(array.length, count | 0);
}

/** The cells of the call under way. They are gathered first, so that one bad element changes nothing. */
const row = { glyphs: new Int32Array(0), styles: new Int32Array(0) };

function reserveRow(columns: number): void {
  // The last character may be wide, and turn out not to fit.
  if (row.glyphs.length <= columns) Object.assign(row, { glyphs: newCells(columns), styles: newCells(columns) });
}

/** Adds a character at `length`, and returns the new length. */
function gather(length: number, glyph: number, style: number): number {
  const { glyphs, styles } = row;
  glyphs[length] = glyph;
  styles[length++] = style;
  if (!(glyph & WIDE)) return length;
  glyphs[length] = TRAIL;
  styles[length] = style;
  return length + 1;
}

function storeRow(win: Surface, length: number): void {
  if (win.cursorX + length > win.columns) length -= 2;
  if (length <= 0) return;
  copyCells(row, 0, length, win, win.claim(win.cursorY, win.cursorX, win.cursorX + length));
}

/**
 * Stores up to `count` characters from the cursor on, or all if that is negative, stopping at a 0 or the right edge.
 * The cursor stays, and the window's attributes and background play no part. A control character shows as a blank.
 */
export function waddchnstr(win: Window | null, chars: readonly Chtype[], count: number): Status {
  if (!isOpen(win) || !Array.isArray(chars) || !isInt(count)) return ERR;
  const room = win.columns - win.cursorX;
  reserveRow(room);
  let length = 0;
  for (let i = 0, end = usable(chars, count); i < end && length < room; i++) {
    const ch = chars[i];
    if (!isChtype(ch)) return ERR;
    const glyph = glyphOfChtype(win, ch);
    if (glyph === 0) break;
    length = gather(length, glyph, styleOfChtype(win, ch));
  }
  storeRow(win, length);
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
  const room = win.columns - win.cursorX;
  reserveRow(room);
  let length = 0;
  // Neighbours mostly have one style, which is then checked and worked out once.
  let attrs = 0;
  let pair = 0;
  let style = 0;
  let rendered = renderStyle(win, 0);
  for (let i = 0, end = usable(chars, count); i < end && length < room; i++) {
    const ch: CChar | undefined = chars[i];
    if (typeof ch?.text !== "string") return ERR;
    if (ch.attrs !== attrs || ch.pair !== pair) {
      if (!isCChar(ch)) return ERR;
      ({ attrs, pair } = ch);
      style = styleOfCChar(win, ch);
      rendered = renderStyle(win, style);
    }
    const glyph = glyphOfText(win, ch.text);
    if (glyph === 0) break;
    length = gather(length, renderGlyph(win, glyph, style), rendered);
  }
  storeRow(win, length);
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
