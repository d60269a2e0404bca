/** curs_attr: the attributes and the pair that new text gets. */
import type { Status } from "../base/status.ts";
import { isUsablePair } from "../screen/color.ts";
import { screenOf } from "../screen/state.ts";
import { stdscr } from "../screen/variables.ts";
import { A_NORMAL, A_STANDOUT } from "../window/attributes.ts";
import { isPair, storedPair } from "../window/cell.ts";
import type { Window } from "../window/handle.ts";
import * as basics from "./_basics.ts";
import { spanEnd } from "./_span.ts";
import { wmove } from "./move.ts";

// Optimised code has local constants built in, but must load imported ones at each use.
const { changed, ERR, isBits, isInt, isOpen, OK, strict } = basics;

/** Turns the attributes in `attrs` on. A pair among them replaces the current one. */
export function wattr_on(win: Window | null, attrs: number): Status {
  if (strict.on) return strict.call("wattr_on", wattr_on, arguments);
  if (!isOpen(win) || !isBits(attrs)) return ERR;
  win.style = win.codec.including(win.style, attrs);
  return OK;
}

/** {@linkcode wattr_on} on `stdscr`. */
export function attr_on(attrs: number): Status {
  if (strict.on) return strict.call("attr_on", attr_on, arguments);
  return wattr_on(stdscr, attrs);
}

/** Turns the attributes in `attrs` off. Any pair among them sets the pair to 0. */
export function wattr_off(win: Window | null, attrs: number): Status {
  if (strict.on) return strict.call("wattr_off", wattr_off, arguments);
  if (!isOpen(win) || !isBits(attrs)) return ERR;
  win.style = win.codec.without(win.style, attrs);
  return OK;
}

/** {@linkcode wattr_off} on `stdscr`. */
export function attr_off(attrs: number): Status {
  if (strict.on) return strict.call("attr_off", attr_off, arguments);
  return wattr_off(stdscr, attrs);
}

/** Sets the attributes and the pair, which may be above 255, and ends what `wtextstyle` began. */
export function wattr_set(win: Window | null, attrs: number, pair: number): Status {
  if (strict.on) return strict.call("wattr_set", wattr_set, arguments);
  if (!isOpen(win) || !isBits(attrs) || !isPair(pair)) return ERR;
  win.style = win.codec.style(attrs, storedPair(pair));
  return OK;
}

/** {@linkcode wattr_set} on `stdscr`. */
export function attr_set(attrs: number, pair: number): Status {
  if (strict.on) return strict.call("attr_set", attr_set, arguments);
  return wattr_set(stdscr, attrs, pair);
}

/** The current attributes, with as much of the pair as fits among them, and the pair. */
export function wattr_get(win: Window | null): [attrs: number, pair: number] | null {
  if (strict.on) return strict.call("wattr_get", wattr_get, arguments);
  return isOpen(win) ? [getattrs(win), win.codec.pair(win.style)] : null;
}

/** {@linkcode wattr_get} on `stdscr`. */
export function attr_get(): [attrs: number, pair: number] | null {
  if (strict.on) return strict.call("attr_get", attr_get, arguments);
  return wattr_get(stdscr);
}

/** The current attributes and pair; 0 if there is no window. */
export function getattrs(win: Window | null): number {
  if (strict.on) return strict.call("getattrs", getattrs, arguments);
  return isOpen(win) ? win.codec.bits(win.style) : 0;
}

/** Same as {@linkcode wattr_on}. */
export function wattron(win: Window | null, attrs: number): Status {
  if (strict.on) return strict.call("wattron", wattron, arguments);
  return wattr_on(win, attrs);
}

/** {@linkcode wattron} on `stdscr`. */
export function attron(attrs: number): Status {
  if (strict.on) return strict.call("attron", attron, arguments);
  return wattron(stdscr, attrs);
}

/** Same as {@linkcode wattr_off}. */
export function wattroff(win: Window | null, attrs: number): Status {
  if (strict.on) return strict.call("wattroff", wattroff, arguments);
  return wattr_off(win, attrs);
}

/** {@linkcode wattroff} on `stdscr`. */
export function attroff(attrs: number): Status {
  if (strict.on) return strict.call("attroff", attroff, arguments);
  return wattroff(stdscr, attrs);
}

/** {@linkcode wattr_set} with the pair among the attributes. */
export function wattrset(win: Window | null, attrs: number): Status {
  if (strict.on) return strict.call("wattrset", wattrset, arguments);
  if (!isOpen(win) || !isBits(attrs)) return ERR;
  win.style = win.codec.styleOfBits(attrs);
  return OK;
}

/** {@linkcode wattrset} on `stdscr`. */
export function attrset(attrs: number): Status {
  if (strict.on) return strict.call("attrset", attrset, arguments);
  return wattrset(stdscr, attrs);
}

/** Sets the pair and keeps the attributes. `ERR`, with no change, unless it is 0 or below `COLOR_PAIRS`. */
export function wcolor_set(win: Window | null, pair: number): Status {
  if (strict.on) return strict.call("wcolor_set", wcolor_set, arguments);
  if (!isOpen(win) || !isUsablePair(screenOf(win), pair)) return ERR;
  const { codec, style } = win;
  win.style = codec.style(codec.attrs(style), pair | 0, codec.decoration(style));
  return OK;
}

/** {@linkcode wcolor_set} on `stdscr`. */
export function color_set(pair: number): Status {
  if (strict.on) return strict.call("color_set", color_set, arguments);
  return wcolor_set(stdscr, pair);
}

/** Sets the attributes to `A_STANDOUT`. */
export function wstandout(win: Window | null): Status {
  if (strict.on) return strict.call("wstandout", wstandout, arguments);
  return wattrset(win, A_STANDOUT);
}

/** {@linkcode wstandout} on `stdscr`. */
export function standout(): Status {
  if (strict.on) return strict.call("standout", standout, arguments);
  return wstandout(stdscr);
}

/** Sets the attributes to `A_NORMAL`. */
export function wstandend(win: Window | null): Status {
  if (strict.on) return strict.call("wstandend", wstandend, arguments);
  return wattrset(win, A_NORMAL);
}

/** {@linkcode wstandend} on `stdscr`. */
export function standend(): Status {
  if (strict.on) return strict.call("standend", standend, arguments);
  return wstandend(stdscr);
}

/** Gives `count` cells from the cursor on these attributes and this pair; all to the right edge if `count` is -1. */
export function wchgat(win: Window | null, count: number, attrs: number, pair: number): Status {
  if (strict.on) return strict.call("wchgat", wchgat, arguments);
  if (!isOpen(win) || !isInt(count) || !isBits(attrs) || !isPair(pair)) return ERR;
  const { cells, styles, cursorY, cursorX } = win;
  const to = spanEnd(win, count);
  if (to <= cursorX) return OK;
  const start = cells.characterStart(win.index(cursorY, cursorX));
  const end = cells.characterEnd(win.index(cursorY, to));
  styles.fill(win.codec.style(attrs, storedPair(pair)), start, end);
  win.damage.touch(cursorY, cursorX, to);
  return changed(win);
}

/** {@linkcode wchgat} on `stdscr`. */
export function chgat(count: number, attrs: number, pair: number): Status {
  if (strict.on) return strict.call("chgat", chgat, arguments);
  return wchgat(stdscr, count, attrs, pair);
}

/** Moves the cursor, then calls {@linkcode wchgat}. */
export function mvwchgat(win: Window | null, y: number, x: number, count: number, attrs: number, pair: number): Status {
  if (strict.on) return strict.call("mvwchgat", mvwchgat, arguments);
  return wmove(win, y, x) === OK ? wchgat(win, count, attrs, pair) : ERR;
}

/** {@linkcode mvwchgat} on `stdscr`. */
export function mvchgat(y: number, x: number, count: number, attrs: number, pair: number): Status {
  if (strict.on) return strict.call("mvchgat", mvchgat, arguments);
  return mvwchgat(stdscr, y, x, count, attrs, pair);
}
