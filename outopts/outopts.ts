/** curs_outopts: the options that decide how a window reaches the terminal. None needs undoing before `endwin`. */
import { isIndex } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { screenOf } from "../screen/state.ts";
import { editsCharacters, editsLines } from "../screen/termattrs.ts";
import { currentScreen, stdscr } from "../screen/variables.ts";
import type { Window } from "../window/handle.ts";
import { isOpen } from "../window/surface.ts";

/**
 * Makes the next refresh of `win` clear the terminal and repaint it from scratch. On `curscr`, the next refresh of
 * any window does so.
 *
 * @example
 * ```ts
 * import { clearok, curscr, refresh } from "@tscurses/curses";
 * clearok(curscr, true); // The usual answer to Ctrl+L.
 * refresh();
 * ```
 * @returns `OK`, or `ERR` if there is no window.
 */
export function clearok(win: Window | null, enabled: boolean): Status {
  if (strict.on) return strict.call("clearok", clearok, arguments);
  if (!isOpen(win)) return ERR;
  win.clearOnRefresh = Boolean(enabled);
  return OK;
}

/**
 * Lets an update that includes `win` move lines on the terminal, by a scrolling region or by inserting and deleting
 * them, instead of sending them again. Off by default, and then the terminal never scrolls.
 *
 * @returns `OK`, or `ERR` if there is no window.
 */
export function idlok(win: Window | null, enabled: boolean): Status {
  if (strict.on) return strict.call("idlok", idlok, arguments);
  if (!isOpen(win)) return ERR;
  const { entry } = screenOf(win);
  win.mayMoveLines = Boolean(enabled) && (entry.has("csr") || editsLines(entry));
  return OK;
}

/** Lets an update that includes `win` insert and delete characters in place on the terminal. On by default. */
export function idcok(win: Window | null, enabled: boolean): void {
  if (strict.on) return strict.call("idcok", idcok, arguments);
  if (isOpen(win)) win.mayShiftCharacters = Boolean(enabled) && editsCharacters(screenOf(win).entry);
}

/** Makes every change to the cells of `win` refresh it. Off by default, since each change then costs a write. */
export function immedok(win: Window | null, enabled: boolean): void {
  if (strict.on) return strict.call("immedok", immedok, arguments);
  if (isOpen(win)) win.refreshAtOnce = Boolean(enabled);
}

/**
 * Lets a refresh of `win` leave the terminal's cursor wherever the update ends, which saves moving it. Off by default.
 * It does not hide the cursor; `curs_set` does.
 *
 * @returns `OK`, or `ERR` if there is no window.
 */
export function leaveok(win: Window | null, enabled: boolean): Status {
  if (strict.on) return strict.call("leaveok", leaveok, arguments);
  if (!isOpen(win)) return ERR;
  win.leaveCursor = Boolean(enabled);
  return OK;
}

/**
 * Lets `win` scroll when text runs off the bottom of its scrolling region. Off by default. The terminal itself scrolls
 * only if {@linkcode idlok} is on too.
 *
 * @example
 * ```ts
 * import { addstr, scrollok, stdscr } from "@tscurses/curses";
 * scrollok(stdscr, true);
 * addstr("one more line\n");
 * ```
 * @returns `OK`, or `ERR` if there is no window.
 */
export function scrollok(win: Window | null, enabled: boolean): Status {
  if (strict.on) return strict.call("scrollok", scrollok, arguments);
  if (!isOpen(win)) return ERR;
  win.mayScroll = Boolean(enabled);
  return OK;
}

/**
 * Limits the scrolling of `win` to lines `top` to `bottom`, both included.
 *
 * @returns `OK`, or `ERR` unless both lines are in the window and `top` is above `bottom`.
 */
export function wsetscrreg(win: Window | null, top: number, bottom: number): Status {
  if (strict.on) return strict.call("wsetscrreg", wsetscrreg, arguments);
  if (!isOpen(win) || !isIndex(top, win.lines) || !isIndex(bottom, win.lines) || (bottom | 0) <= (top | 0)) return ERR;
  win.scrollTop = top | 0;
  win.scrollBottom = bottom | 0;
  return OK;
}

/** {@linkcode wsetscrreg} on `stdscr`. */
export function setscrreg(top: number, bottom: number): Status {
  if (strict.on) return strict.call("setscrreg", setscrreg, arguments);
  return wsetscrreg(stdscr, top, bottom);
}

/** Makes Return read as a line feed (10). On by default. Output is not affected. */
export function nl(): Status {
  if (strict.on) return strict.call("nl", nl, arguments);
  return currentScreen?.terminal.changeModes({ newline: true }) ? OK : ERR;
}

/** Makes Return read as itself (13). Output is not affected. */
export function nonl(): Status {
  if (strict.on) return strict.call("nonl", nonl, arguments);
  return currentScreen?.terminal.changeModes({ newline: false }) ? OK : ERR;
}
