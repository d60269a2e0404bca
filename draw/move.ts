/** curs_move, curs_getyx and curs_legacy: the cursor, place and size of a window. With no window, each number is -1. */
import type { Status } from "../base/status.ts";
import { stdscr } from "../screen/variables.ts";
import type { Window } from "../window/handle.ts";
import * as basics from "./_basics.ts";

// Optimised code has local constants built in, but must load imported ones at each use.
const { ERR, isOpen, OK, strict } = basics;

/** Moves the cursor of `win`. `ERR` if (y, x) is outside it. */
export function wmove(win: Window | null, y: number, x: number): Status {
  if (strict.on) return strict.call("wmove", wmove, arguments);
  // No routine is called more often, so this one calls few others.
  if (!isOpen(win) || !(y > -1 && y < win.lines && x > -1 && x < win.columns)) return ERR;
  win.cursorY = y | 0;
  win.cursorX = x | 0;
  win.wrapped = win.blocked = false;
  win.moved = true;
  return OK;
}

/** {@linkcode wmove} on `stdscr`. */
export function move(y: number, x: number): Status {
  if (strict.on) return strict.call("move", move, arguments);
  return wmove(stdscr, y, x);
}

/** The cursor's place in `win`. */
export function getyx(win: Window | null): [y: number, x: number] {
  if (strict.on) return strict.call("getyx", getyx, arguments);
  return [getcury(win), getcurx(win)];
}

/** The first number of {@linkcode getyx}. */
export function getcury(win: Window | null): number {
  if (strict.on) return strict.call("getcury", getcury, arguments);
  return isOpen(win) ? win.cursorY : ERR;
}

/** The second number of {@linkcode getyx}. */
export function getcurx(win: Window | null): number {
  if (strict.on) return strict.call("getcurx", getcurx, arguments);
  return isOpen(win) ? win.cursorX : ERR;
}

/** The place of `win` on the screen. */
export function getbegyx(win: Window | null): [y: number, x: number] {
  if (strict.on) return strict.call("getbegyx", getbegyx, arguments);
  return [getbegy(win), getbegx(win)];
}

/** The first number of {@linkcode getbegyx}. */
export function getbegy(win: Window | null): number {
  if (strict.on) return strict.call("getbegy", getbegy, arguments);
  return isOpen(win) ? win.top : ERR;
}

/** The second number of {@linkcode getbegyx}. */
export function getbegx(win: Window | null): number {
  if (strict.on) return strict.call("getbegx", getbegx, arguments);
  return isOpen(win) ? win.left : ERR;
}

/** The size of `win`. */
export function getmaxyx(win: Window | null): [y: number, x: number] {
  if (strict.on) return strict.call("getmaxyx", getmaxyx, arguments);
  return [getmaxy(win), getmaxx(win)];
}

/** The first number of {@linkcode getmaxyx}. */
export function getmaxy(win: Window | null): number {
  if (strict.on) return strict.call("getmaxy", getmaxy, arguments);
  return isOpen(win) ? win.lines : ERR;
}

/** The second number of {@linkcode getmaxyx}. */
export function getmaxx(win: Window | null): number {
  if (strict.on) return strict.call("getmaxx", getmaxx, arguments);
  return isOpen(win) ? win.columns : ERR;
}

/** The place of a subwindow in its parent; `[-1, -1]` for any other window. */
export function getparyx(win: Window | null): [y: number, x: number] {
  if (strict.on) return strict.call("getparyx", getparyx, arguments);
  return [getpary(win), getparx(win)];
}

/** The first number of {@linkcode getparyx}. */
export function getpary(win: Window | null): number {
  if (strict.on) return strict.call("getpary", getpary, arguments, { fails: "never" });
  return isOpen(win) ? win.parentY : ERR;
}

/** The second number of {@linkcode getparyx}. */
export function getparx(win: Window | null): number {
  if (strict.on) return strict.call("getparx", getparx, arguments, { fails: "never" });
  return isOpen(win) ? win.parentX : ERR;
}
