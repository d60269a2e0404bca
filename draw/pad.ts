/** curs_pad: windows that have no fixed place on the screen, and can be larger than it. */
import { isBits, isInt } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { wnoutrefresh, wrefresh } from "../screen/refresh.ts";
import { screenOf } from "../screen/state.ts";
import { currentScreen } from "../screen/variables.ts";
import { derwin, newWindow } from "../screen/window.ts";
import type { CChar, Chtype } from "../window/attributes.ts";
import { isCChar, isChtype } from "../window/characters.ts";
import type { Window } from "../window/handle.ts";
import { isAllowedSize, isOpen, type Surface } from "../window/surface.ts";
import { wadd_wch, waddch } from "./addch.ts";

/** Makes a pad. Null if it would have more than 32,767 lines or columns, or 2^25 cells. */
export function newpad(lines: number, columns: number): Window | null {
  if (strict.on) return strict.call("newpad", newpad, arguments);
  [lines, columns] = [Math.trunc(lines), Math.trunc(columns)];
  if (!currentScreen || !isAllowedSize(lines, columns)) return null;
  const pad = newWindow(currentScreen, lines, columns, 0, 0);
  pad.isPad = true;
  return pad;
}

/** Makes a pad that shares the cells of `pad` from its (y, x) on. */
export function subpad(pad: Window | null, lines: number, columns: number, y: number, x: number): Window | null {
  if (strict.on) return strict.call("subpad", subpad, arguments, { fails: "without a pad" });
  return isOpen(pad) && pad.isPad ? derwin(pad, lines, columns, y, x) : null;
}

/**
 * Queues the cells of `pad` from (padY, padX) on for a rectangle of the screen, corners included. Negative starts
 * count as 0. `ERR` if the part that the pad can fill is empty, or reaches off the screen.
 */
export function pnoutrefresh(
  pad: Window | null,
  padY: number,
  padX: number,
  top: number,
  left: number,
  bottom: number,
  right: number,
): Status {
  if (strict.on) {
    return strict.call("pnoutrefresh", pnoutrefresh, arguments, { allows: "any place", fails: "without a pad" });
  }
  if (!isOpen(pad) || !pad.isPad || ![padY, padX, top, left, bottom, right].every(isInt)) return ERR;
  const { newscr } = screenOf(pad);
  padY = Math.max(padY | 0, 0);
  padX = Math.max(padX | 0, 0);
  top = Math.max(top | 0, 0);
  left = Math.max(left | 0, 0);
  bottom = Math.min(bottom | 0, top + pad.lines - 1 - padY);
  right = Math.min(right | 0, left + pad.columns - 1 - padX);
  if (bottom >= newscr.lines || right >= newscr.columns || top > bottom || left > right) return ERR;

  pad.viewport = [padY, padX, top, left, bottom, right];
  return wnoutrefresh(pad);
}

/** {@linkcode pnoutrefresh}, then an update. */
export function prefresh(
  pad: Window | null,
  padY: number,
  padX: number,
  top: number,
  left: number,
  bottom: number,
  right: number,
): Status {
  if (strict.on) return strict.call("prefresh", prefresh, arguments, { allows: "any place", fails: "without a pad" });
  const queued = isOpen(pad) && pnoutrefresh(pad, padY, padX, top, left, bottom, right) === OK;
  return queued && screenOf(pad).update() ? OK : ERR;
}

function showAgain(pad: Surface): Status {
  return pad.isPad && !pad.viewport ? OK : wrefresh(pad);
}

/** Writes a character, and shows the pad where it was last shown. */
export function pechochar(pad: Window | null, ch: Chtype, attrs: number = 0): Status {
  if (strict.on) return strict.call("pechochar", pechochar, arguments);
  if (!isOpen(pad) || !isChtype(ch) || !isBits(attrs)) return ERR;
  return waddch(pad, ch, attrs) === OK || pad.isPad ? showAgain(pad) : ERR;
}

/** Like {@linkcode pechochar}, for a `cchar_t`. */
export function pecho_wchar(pad: Window | null, ch: CChar): Status {
  if (strict.on) return strict.call("pecho_wchar", pecho_wchar, arguments);
  if (!isOpen(pad) || !isCChar(ch)) return ERR;
  return wadd_wch(pad, ch) === OK || pad.isPad ? showAgain(pad) : ERR;
}
