/** curs_addchstr and curs_add_wchstr: storing arrays of characters as they are. */
import type { Status } from "../base/status.ts";
import { stdscr } from "../screen/variables.ts";
import * as unicode from "../text/unicode.ts";
import type { CChar, Chtype } from "../window/attributes.ts";
import * as cell from "../window/cell.ts";
import { Cells } from "../window/cells.ts";
import * as characters from "../window/characters.ts";
import type { Window } from "../window/handle.ts";
import { type Surface, widthOf } from "../window/surface.ts";
import * as basics from "./_basics.ts";
import { wmove } from "./move.ts";

// Optimised code has local constants built in, but must load imported ones at each use.
const { changed, ERR, failed, isInt, isOpen, OK, strict } = basics;
const { glyphOfChtype, glyphOfText, isCChar, isChtype, renderGlyph, renderStyle, styleOfCChar, styleOfChtype } =
  characters;
const { BLANK, TRAIL, WIDE } = cell;
const { AMBIGUOUS, DOUBLE_WIDTH, FIRST_SURROGATE, FIRST_WITH_TRAITS, traitsOf, ZERO_WIDTH } = unicode;

/** How many elements could matter, given a `count` that is negative for all. */
function usable(array: readonly unknown[], count: number): number {
  return count <= -1 ? array.length : Math.min(array.length, count | 0);
}

/** The cells of the call under way. They are gathered first, so that one bad element changes nothing. */
class Row {
  private cells = new Cells(0);
  private length = 0;
  private room = 0;
  /** The traits of the characters that `addSimple` leaves to `add`. */
  private unusual = 0;

  get isFull(): boolean {
    return this.length >= this.room;
  }

  start(win: Surface): void {
    this.length = 0;
    this.room = win.columns - win.cursorX;
    this.unusual = win.codec.ambiguousWide ? ZERO_WIDTH | AMBIGUOUS : ZERO_WIDTH;
    if (this.cells.glyphs.length <= this.room) this.cells = new Cells(this.room);
  }

  add(glyph: number, style: number): void {
    const { glyphs, styles } = this.cells;
    const at = this.length;
    glyphs[at] = glyph;
    glyphs[at + 1] = TRAIL;
    styles[at] = styles[at + 1] = style;
    this.length = at + widthOf(glyph);
  }

  /** Adds the elements from `first` on while they are single characters, as nearly all are. Returns where it stopped. */
  addSimple(win: Surface, chars: readonly CChar[], first: number, end: number): number {
    if (win.backgroundGlyph !== BLANK) return first;
    const { glyphs, styles } = this.cells;
    const { room, unusual } = this;
    let attrs = 0;
    let pair = 0;
    let style = renderStyle(win, 0) | 0;
    let length = this.length;
    let i = first | 0;
    for (; i < end && length < room; i++) {
      const ch = chars[i];
      if (ch === undefined || ch === null) break;
      const { text } = ch;
      if (typeof text !== "string" || text.length !== 1) break;
      let glyph = text.charCodeAt(0);
      const traits = glyph < FIRST_WITH_TRAITS ? 0 : traitsOf(glyph);
      if (glyph === 0 || glyph >= FIRST_SURROGATE || traits & unusual) break;
      if (ch.attrs !== attrs || ch.pair !== pair) {
        if (!isCChar(ch)) break;
        attrs = ch.attrs;
        pair = ch.pair;
        style = renderStyle(win, styleOfCChar(win, ch)) | 0;
      }
      if (traits & DOUBLE_WIDTH) {
        glyphs[length] = glyph | WIDE;
        styles[length++] = style;
        glyph = TRAIL;
      }
      glyphs[length] = glyph;
      styles[length++] = style;
    }
    this.length = length;
    return i;
  }

  store(win: Surface): void {
    // A wide character at the end may turn out not to fit.
    const length = this.length > this.room ? this.length - 2 : this.length;
    if (length > 0) {
      this.cells.copyTo(0, length, win.cells, win.claim(win.cursorY, win.cursorX, win.cursorX + length));
    }
  }
}

const row = new Row();

/**
 * Stores up to `count` characters from the cursor on, or all if that is negative, stopping at a 0 or the right edge.
 * The cursor stays, and the window's attributes and background play no part. A control character shows as a blank.
 */
export function waddchnstr(win: Window | null, chars: readonly Chtype[], count: number): Status {
  if (strict.on) return strict.call("waddchnstr", waddchnstr, arguments);
  if (!isOpen(win) || !Array.isArray(chars) || !isInt(count)) return ERR;
  if ((count | 0) === 0) return OK;
  row.start(win);
  for (let i = 0, end = usable(chars, count); i < end && !row.isFull; i++) {
    const ch = chars[i];
    if (!isChtype(ch)) return failed(win);
    const glyph = glyphOfChtype(win, ch);
    if (glyph === 0) break;
    row.add(glyph, styleOfChtype(win, ch));
  }
  row.store(win);
  // As in ncurses, all `count` cells are touched, even past the end of the array.
  if (count >= 1) win.damage.touch(win.cursorY, win.cursorX, Math.min(win.cursorX + (count | 0), win.columns));
  return changed(win);
}

/** {@linkcode waddchnstr} on `stdscr`. */
export function addchnstr(chars: readonly Chtype[], count: number): Status {
  if (strict.on) return strict.call("addchnstr", addchnstr, arguments);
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
  if (strict.on) return strict.call("mvwaddchnstr", mvwaddchnstr, arguments);
  return wmove(win, y, x) === OK ? waddchnstr(win, chars, count) : ERR;
}

/** {@linkcode mvwaddchnstr} on `stdscr`. */
export function mvaddchnstr(y: number, x: number, chars: readonly Chtype[], count: number): Status {
  if (strict.on) return strict.call("mvaddchnstr", mvaddchnstr, arguments);
  return mvwaddchnstr(stdscr, y, x, chars, count);
}

/** {@linkcode waddchnstr} for the whole array. */
export function waddchstr(win: Window | null, chars: readonly Chtype[]): Status {
  if (strict.on) return strict.call("waddchstr", waddchstr, arguments);
  return waddchnstr(win, chars, -1);
}

/** {@linkcode waddchstr} on `stdscr`. */
export function addchstr(chars: readonly Chtype[]): Status {
  if (strict.on) return strict.call("addchstr", addchstr, arguments);
  return waddchstr(stdscr, chars);
}

/** Moves the cursor, then calls {@linkcode waddchstr}. */
export function mvwaddchstr(win: Window | null, y: number, x: number, chars: readonly Chtype[]): Status {
  if (strict.on) return strict.call("mvwaddchstr", mvwaddchstr, arguments);
  return wmove(win, y, x) === OK ? waddchstr(win, chars) : ERR;
}

/** {@linkcode mvwaddchstr} on `stdscr`. */
export function mvaddchstr(y: number, x: number, chars: readonly Chtype[]): Status {
  if (strict.on) return strict.call("mvaddchstr", mvaddchstr, arguments);
  return mvwaddchstr(stdscr, y, x, chars);
}

/**
 * Like {@linkcode waddchnstr}, for `cchar_t`. An element with no text ends the array. As in ncurses, this form does add
 * the window's attributes and background.
 */
export function wadd_wchnstr(win: Window | null, chars: readonly CChar[], count: number): Status {
  if (strict.on) return strict.call("wadd_wchnstr", wadd_wchnstr, arguments);
  if (!isOpen(win) || !Array.isArray(chars) || !isInt(count)) return ERR;
  row.start(win);
  const end = usable(chars, count);
  for (let i = 0; (i = row.addSimple(win, chars, i, end)) < end && !row.isFull; i++) {
    const ch = chars[i];
    if (!isCChar(ch)) return failed(win);
    const glyph = glyphOfText(win, ch.text);
    if (glyph === 0) break;
    const style = styleOfCChar(win, ch);
    row.add(renderGlyph(win, glyph, style), renderStyle(win, style));
  }
  row.store(win);
  return changed(win);
}

/** {@linkcode wadd_wchnstr} on `stdscr`. */
export function add_wchnstr(chars: readonly CChar[], count: number): Status {
  if (strict.on) return strict.call("add_wchnstr", add_wchnstr, arguments);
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
  if (strict.on) return strict.call("mvwadd_wchnstr", mvwadd_wchnstr, arguments);
  return wmove(win, y, x) === OK ? wadd_wchnstr(win, chars, count) : ERR;
}

/** {@linkcode mvwadd_wchnstr} on `stdscr`. */
export function mvadd_wchnstr(y: number, x: number, chars: readonly CChar[], count: number): Status {
  if (strict.on) return strict.call("mvadd_wchnstr", mvadd_wchnstr, arguments);
  return mvwadd_wchnstr(stdscr, y, x, chars, count);
}

/** {@linkcode wadd_wchnstr} for the whole array. */
export function wadd_wchstr(win: Window | null, chars: readonly CChar[]): Status {
  if (strict.on) return strict.call("wadd_wchstr", wadd_wchstr, arguments);
  return wadd_wchnstr(win, chars, -1);
}

/** {@linkcode wadd_wchstr} on `stdscr`. */
export function add_wchstr(chars: readonly CChar[]): Status {
  if (strict.on) return strict.call("add_wchstr", add_wchstr, arguments);
  return wadd_wchstr(stdscr, chars);
}

/** Moves the cursor, then calls {@linkcode wadd_wchstr}. */
export function mvwadd_wchstr(win: Window | null, y: number, x: number, chars: readonly CChar[]): Status {
  if (strict.on) return strict.call("mvwadd_wchstr", mvwadd_wchstr, arguments);
  return wmove(win, y, x) === OK ? wadd_wchstr(win, chars) : ERR;
}

/** {@linkcode mvwadd_wchstr} on `stdscr`. */
export function mvadd_wchstr(y: number, x: number, chars: readonly CChar[]): Status {
  if (strict.on) return strict.call("mvadd_wchstr", mvadd_wchstr, arguments);
  return mvwadd_wchstr(stdscr, y, x, chars);
}
