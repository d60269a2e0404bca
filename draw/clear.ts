/** curs_clear and curs_delch: erasing and deleting. What is left empty gets the window's background. */
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { changed } from "../screen/refresh.ts";
import { stdscr } from "../screen/variables.ts";
import { TRAIL } from "../window/cell.ts";
import type { Window } from "../window/handle.ts";
import { isOpen, widthOf } from "../window/surface.ts";
import { clearToEndOfLine } from "./_write.ts";
import { wmove } from "./move.ts";

/** Empties `win`, and moves its cursor to the top left. */
export function werase(win: Window | null): Status {
  if (strict.on) return strict.call("werase", werase, arguments);
  if (!isOpen(win)) return ERR;
  win.fillLines(0, win.lines, win.backgroundGlyph, win.backgroundStyle);
  win.placeCursor(0, 0);
  return changed(win);
}

/** {@linkcode werase} on `stdscr`. */
export function erase(): Status {
  if (strict.on) return strict.call("erase", erase, arguments);
  return werase(stdscr);
}

/** {@linkcode werase}, and the next refresh of `win` repaints the whole terminal. To redraw a frame, erase instead. */
export function wclear(win: Window | null): Status {
  if (strict.on) return strict.call("wclear", wclear, arguments);
  if (isOpen(win)) win.clearOnRefresh = true;
  return werase(win);
}

/** {@linkcode wclear} on `stdscr`. */
export function clear(): Status {
  if (strict.on) return strict.call("clear", clear, arguments);
  return wclear(stdscr);
}

/** Erases from the cursor to the right edge. `ERR` if text has just wrapped on the last line. */
export function wclrtoeol(win: Window | null): Status {
  if (strict.on) return strict.call("wclrtoeol", wclrtoeol, arguments);
  return isOpen(win) && clearToEndOfLine(win) ? changed(win) : ERR;
}

/** {@linkcode wclrtoeol} on `stdscr`. */
export function clrtoeol(): Status {
  if (strict.on) return strict.call("clrtoeol", clrtoeol, arguments);
  return wclrtoeol(stdscr);
}

/** Erases from the cursor to the end of `win`. */
export function wclrtobot(win: Window | null): Status {
  if (strict.on) return strict.call("wclrtobot", wclrtobot, arguments);
  if (!isOpen(win)) return ERR;
  win.fill(win.cursorY, win.cursorX, win.columns, win.backgroundGlyph, win.backgroundStyle);
  win.fillLines(win.cursorY + 1, win.lines, win.backgroundGlyph, win.backgroundStyle);
  return changed(win);
}

/** {@linkcode wclrtobot} on `stdscr`. */
export function clrtobot(): Status {
  if (strict.on) return strict.call("clrtobot", clrtobot, arguments);
  return wclrtobot(stdscr);
}

/** Deletes the character at the cursor, both halves of a wide one. The rest of the line moves left. */
export function wdelch(win: Window | null): Status {
  if (strict.on) return strict.call("wdelch", wdelch, arguments);
  if (!isOpen(win)) return ERR;
  const x = win.cursorX - (win.cursorX > 0 && win.glyphs[win.index(win.cursorY, win.cursorX)] === TRAIL ? 1 : 0);
  const width = widthOf(win.glyphs[win.index(win.cursorY, x)]!);
  win.shift(win.cursorY, x, -width, win.backgroundGlyph, win.backgroundStyle);
  return changed(win);
}

/** {@linkcode wdelch} on `stdscr`. */
export function delch(): Status {
  if (strict.on) return strict.call("delch", delch, arguments);
  return wdelch(stdscr);
}

/** Moves the cursor, then calls {@linkcode wdelch}. */
export function mvwdelch(win: Window | null, y: number, x: number): Status {
  if (strict.on) return strict.call("mvwdelch", mvwdelch, arguments);
  return wmove(win, y, x) === OK ? wdelch(win) : ERR;
}

/** {@linkcode mvwdelch} on `stdscr`. */
export function mvdelch(y: number, x: number): Status {
  if (strict.on) return strict.call("mvdelch", mvdelch, arguments);
  return mvwdelch(stdscr, y, x);
}
