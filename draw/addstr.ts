/** curs_addstr and curs_addwstr: writing strings. Both families take full Unicode. */
import { isInt } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { changed } from "../screen/refresh.ts";
import { stdscr } from "../screen/variables.ts";
import { firstCharacters } from "../text/unicode.ts";
import type { Window } from "../window/handle.ts";
import { isOpen, type Surface } from "../window/surface.ts";
import { writeByte, writeText } from "./_write.ts";
import { wmove } from "./move.ts";

/**
 * Writes `text` at the cursor, as `waddch` would each character. Control characters never reach the terminal; to draw
 * text with colour sequences in it, use `waddansi`.
 *
 * @returns `ERR` also when the text runs into the bottom of a window that may not scroll.
 */
export function waddstr(win: Window | null, text: string): Status {
  if (strict.on) return strict.call("waddstr", waddstr, arguments);
  if (!isOpen(win) || typeof text !== "string") return ERR;
  const written = win.partialCharacter === null ? writeText(win, text, 0) : writeAfterPartial(win, text);
  changed(win);
  return written ? OK : ERR;
}

/** After part of a character from `waddch`, the first bytes of `text` are taken for the rest of it, as in C. */
function writeAfterPartial(win: Surface, text: string): boolean {
  const [first = ""] = text;
  return new TextEncoder().encode(first).every((byte) => writeByte(win, byte, 0)) &&
    writeText(win, text.slice(first.length), 0);
}

/** {@linkcode waddstr} on `stdscr`. */
export function addstr(text: string): Status {
  if (strict.on) return strict.call("addstr", addstr, arguments);
  return waddstr(stdscr, text);
}

/** Moves the cursor, then calls {@linkcode waddstr}. */
export function mvwaddstr(win: Window | null, y: number, x: number, text: string): Status {
  if (strict.on) return strict.call("mvwaddstr", mvwaddstr, arguments);
  return wmove(win, y, x) === OK ? waddstr(win, text) : ERR;
}

/** {@linkcode mvwaddstr} on `stdscr`. */
export function mvaddstr(y: number, x: number, text: string): Status {
  if (strict.on) return strict.call("mvaddstr", mvaddstr, arguments);
  return mvwaddstr(stdscr, y, x, text);
}

/**
 * Writes the first `count` code points of `text` and the rest of the last one's cluster; all if `count` is negative.
 */
export function waddnstr(win: Window | null, text: string, count: number): Status {
  if (strict.on) return strict.call("waddnstr", waddnstr, arguments);
  return typeof text === "string" && isInt(count) ? waddstr(win, firstCharacters(text, count | 0)) : ERR;
}

/** {@linkcode waddnstr} on `stdscr`. */
export function addnstr(text: string, count: number): Status {
  if (strict.on) return strict.call("addnstr", addnstr, arguments);
  return waddnstr(stdscr, text, count);
}

/** Moves the cursor, then calls {@linkcode waddnstr}. */
export function mvwaddnstr(win: Window | null, y: number, x: number, text: string, count: number): Status {
  if (strict.on) return strict.call("mvwaddnstr", mvwaddnstr, arguments);
  return wmove(win, y, x) === OK ? waddnstr(win, text, count) : ERR;
}

/** {@linkcode mvwaddnstr} on `stdscr`. */
export function mvaddnstr(y: number, x: number, text: string, count: number): Status {
  if (strict.on) return strict.call("mvaddnstr", mvaddnstr, arguments);
  return mvwaddnstr(stdscr, y, x, text, count);
}

/** Like {@linkcode waddstr}, but it leaves alone a character that `waddch` has had only some bytes of. */
export function waddwstr(win: Window | null, text: string): Status {
  if (strict.on) return strict.call("waddwstr", waddwstr, arguments);
  if (!isOpen(win) || typeof text !== "string") return ERR;
  const written = writeText(win, text, 0);
  changed(win);
  return written ? OK : ERR;
}

/** {@linkcode waddwstr} on `stdscr`. */
export function addwstr(text: string): Status {
  if (strict.on) return strict.call("addwstr", addwstr, arguments);
  return waddwstr(stdscr, text);
}

/** Moves the cursor, then calls {@linkcode waddwstr}. */
export function mvwaddwstr(win: Window | null, y: number, x: number, text: string): Status {
  if (strict.on) return strict.call("mvwaddwstr", mvwaddwstr, arguments);
  return wmove(win, y, x) === OK ? waddwstr(win, text) : ERR;
}

/** {@linkcode mvwaddwstr} on `stdscr`. */
export function mvaddwstr(y: number, x: number, text: string): Status {
  if (strict.on) return strict.call("mvaddwstr", mvaddwstr, arguments);
  return mvwaddwstr(stdscr, y, x, text);
}

/** Like {@linkcode waddnstr}, through {@linkcode waddwstr}. */
export function waddnwstr(win: Window | null, text: string, count: number): Status {
  if (strict.on) return strict.call("waddnwstr", waddnwstr, arguments);
  return typeof text === "string" && isInt(count) ? waddwstr(win, firstCharacters(text, count | 0)) : ERR;
}

/** {@linkcode waddnwstr} on `stdscr`. */
export function addnwstr(text: string, count: number): Status {
  if (strict.on) return strict.call("addnwstr", addnwstr, arguments);
  return waddnwstr(stdscr, text, count);
}

/** Moves the cursor, then calls {@linkcode waddnwstr}. */
export function mvwaddnwstr(win: Window | null, y: number, x: number, text: string, count: number): Status {
  if (strict.on) return strict.call("mvwaddnwstr", mvwaddnwstr, arguments);
  return wmove(win, y, x) === OK ? waddnwstr(win, text, count) : ERR;
}

/** {@linkcode mvwaddnwstr} on `stdscr`. */
export function mvaddnwstr(y: number, x: number, text: string, count: number): Status {
  if (strict.on) return strict.call("mvaddnwstr", mvaddnwstr, arguments);
  return mvwaddnwstr(stdscr, y, x, text, count);
}
