/** curs_scroll and curs_deleteln: moving lines. The cursor stays where it is. */
import { isInt } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { changed } from "../screen/refresh.ts";
import { stdscr } from "../screen/variables.ts";
import type { Window } from "../window/handle.ts";
import { isOpen } from "../window/surface.ts";
import { scrollRegion } from "./_write.ts";

/** Scrolls the scrolling region up by `count` lines, or down if that is negative. `ERR` unless `scrollok` is on. */
export function wscrl(win: Window | null, count: number): Status {
  if (strict.on) return strict.call("wscrl", wscrl, arguments, { fails: "without scrollok" });
  if (!isOpen(win) || !win.mayScroll || !isInt(count)) return ERR;
  if ((count | 0) === 0) return OK;
  scrollRegion(win, count | 0);
  return changed(win);
}

/** {@linkcode wscrl} on `stdscr`. */
export function scrl(count: number): Status {
  if (strict.on) return strict.call("scrl", scrl, arguments, { fails: "without scrollok" });
  return wscrl(stdscr, count);
}

/** {@linkcode wscrl} by one line. */
export function scroll(win: Window | null): Status {
  if (strict.on) return strict.call("scroll", scroll, arguments, { fails: "without scrollok" });
  return wscrl(win, 1);
}

/**
 * Inserts `count` empty lines at the cursor's, or deletes lines if that is negative. The scrolling region plays no
 * part.
 */
export function winsdelln(win: Window | null, count: number): Status {
  if (strict.on) return strict.call("winsdelln", winsdelln, arguments);
  if (!isOpen(win) || !isInt(count)) return ERR;
  if ((count | 0) === 0) return OK;
  win.scroll(win.cursorY, win.lines, -(count | 0), win.backgroundGlyph, win.backgroundStyle);
  return changed(win);
}

/** {@linkcode winsdelln} on `stdscr`. */
export function insdelln(count: number): Status {
  if (strict.on) return strict.call("insdelln", insdelln, arguments);
  return winsdelln(stdscr, count);
}

/** Inserts an empty line at the cursor's. */
export function winsertln(win: Window | null): Status {
  if (strict.on) return strict.call("winsertln", winsertln, arguments);
  return winsdelln(win, 1);
}

/** {@linkcode winsertln} on `stdscr`. */
export function insertln(): Status {
  if (strict.on) return strict.call("insertln", insertln, arguments);
  return winsertln(stdscr);
}

/** Deletes the cursor's line. */
export function wdeleteln(win: Window | null): Status {
  if (strict.on) return strict.call("wdeleteln", wdeleteln, arguments);
  return winsdelln(win, -1);
}

/** {@linkcode wdeleteln} on `stdscr`. */
export function deleteln(): Status {
  if (strict.on) return strict.call("deleteln", deleteln, arguments);
  return wdeleteln(stdscr);
}
