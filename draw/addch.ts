/** curs_addch and curs_add_wch: writing one character. */
import type { Status } from "../base/status.ts";
import { wrefresh } from "../screen/refresh.ts";
import { stdscr } from "../screen/variables.ts";
import * as attributes from "../window/attributes.ts";
import type { CChar, Chtype } from "../window/attributes.ts";
import * as cell from "../window/cell.ts";
import { isCChar, isChtype, styleOfCChar, styleOfChtype } from "../window/characters.ts";
import type { Window } from "../window/handle.ts";
import type { Surface } from "../window/surface.ts";
import * as basics from "./_basics.ts";
import * as write from "./_write.ts";
import { wmove } from "./move.ts";

// Optimised code has local constants built in, but must load imported ones at each use.
const { changed, ERR, failed, isBits, isOpen, OK, strict } = basics;
const { A_CHARTEXT } = attributes;
const { BLANK, LAST_PLAIN } = cell;
const { writeByte, writeCharacter, writeNarrow } = write;

/**
 * Writes a character at the cursor and moves on, wrapping at the right edge. Tab, newline, return and backspace move
 * the cursor, and other control characters are drawn as `^X`. A number holds one byte: from 128 on, of UTF-8. A byte
 * that cannot be UTF-8 is drawn as `unctrl` names it.
 *
 * @example
 * ```ts
 * import { A_BOLD, ACS_DIAMOND, stdscr, waddch } from "@tscurses/curses";
 * waddch(stdscr, "é", A_BOLD);
 * waddch(stdscr, ACS_DIAMOND | A_BOLD);
 * ```
 * @returns `ERR` also when the cursor cannot move on, at the bottom of a window that may not scroll.
 */
export function waddch(win: Window | null, ch: Chtype, attrs: number = 0): Status {
  if (strict.on) return strict.call("waddch", waddch, arguments);
  if (!isOpen(win)) return ERR;
  // The commonest case needs few of the checks.
  if (typeof ch !== "number" || (ch | 0) !== ch || attrs !== 0) return addAnyChtype(win, ch, attrs);
  const code = ch & A_CHARTEXT;
  if (code < BLANK || code > LAST_PLAIN || win.partialCharacter !== null) return addAnyChtype(win, ch, attrs);
  return writeNarrow(win, code, ch === code ? 0 : win.codec.styleOfBits(ch)) ? changed(win) : failed(win);
}

function addAnyChtype(win: Surface, ch: Chtype, attrs: number): Status {
  if (!isChtype(ch) || !isBits(attrs)) return ERR;
  const style = styleOfChtype(win, ch, attrs);
  const written = typeof ch === "string" ? writeCharacter(win, ch, style) : writeByte(win, ch & A_CHARTEXT, style);
  return written ? changed(win) : failed(win);
}

/** {@linkcode waddch} on `stdscr`. */
export function addch(ch: Chtype, attrs?: number): Status {
  if (strict.on) return strict.call("addch", addch, arguments);
  return waddch(stdscr, ch, attrs);
}

/** Moves the cursor, then calls {@linkcode waddch}. */
export function mvwaddch(win: Window | null, y: number, x: number, ch: Chtype, attrs?: number): Status {
  if (strict.on) return strict.call("mvwaddch", mvwaddch, arguments);
  return wmove(win, y, x) === OK ? waddch(win, ch, attrs) : ERR;
}

/** {@linkcode mvwaddch} on `stdscr`. */
export function mvaddch(y: number, x: number, ch: Chtype, attrs?: number): Status {
  if (strict.on) return strict.call("mvaddch", mvaddch, arguments);
  return mvwaddch(stdscr, y, x, ch, attrs);
}

/** {@linkcode waddch}, then a refresh. */
export function wechochar(win: Window | null, ch: Chtype, attrs: number = 0): Status {
  if (strict.on) return strict.call("wechochar", wechochar, arguments);
  return waddch(win, ch, attrs) === OK ? wrefresh(win) : ERR;
}

/** {@linkcode wechochar} on `stdscr`. */
export function echochar(ch: Chtype, attrs?: number): Status {
  if (strict.on) return strict.call("echochar", echochar, arguments);
  return wechochar(stdscr, ch, attrs);
}

/** Like {@linkcode waddch}, for a `cchar_t`. A combining mark joins the character before the cursor. */
export function wadd_wch(win: Window | null, ch: CChar): Status {
  if (strict.on) return strict.call("wadd_wch", wadd_wch, arguments);
  if (!isOpen(win) || !isCChar(ch)) return ERR;
  return writeCharacter(win, ch.text || "\0", styleOfCChar(win, ch)) ? changed(win) : failed(win);
}

/** {@linkcode wadd_wch} on `stdscr`. */
export function add_wch(ch: CChar): Status {
  if (strict.on) return strict.call("add_wch", add_wch, arguments);
  return wadd_wch(stdscr, ch);
}

/** Moves the cursor, then calls {@linkcode wadd_wch}. */
export function mvwadd_wch(win: Window | null, y: number, x: number, ch: CChar): Status {
  if (strict.on) return strict.call("mvwadd_wch", mvwadd_wch, arguments);
  return wmove(win, y, x) === OK ? wadd_wch(win, ch) : ERR;
}

/** {@linkcode mvwadd_wch} on `stdscr`. */
export function mvadd_wch(y: number, x: number, ch: CChar): Status {
  if (strict.on) return strict.call("mvadd_wch", mvadd_wch, arguments);
  return mvwadd_wch(stdscr, y, x, ch);
}

/** {@linkcode wadd_wch}, then a refresh. */
export function wecho_wchar(win: Window | null, ch: CChar): Status {
  if (strict.on) return strict.call("wecho_wchar", wecho_wchar, arguments);
  return wadd_wch(win, ch) === OK ? wrefresh(win) : ERR;
}

/** {@linkcode wecho_wchar} on `stdscr`. */
export function echo_wchar(ch: CChar): Status {
  if (strict.on) return strict.call("echo_wchar", echo_wchar, arguments);
  return wecho_wchar(stdscr, ch);
}
