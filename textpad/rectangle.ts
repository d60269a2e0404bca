/** Python's `textpad.rectangle`. */
import { isIndex } from "../base/numbers.ts";
import { strict } from "../base/strict.ts";
import {
  ACS_LLCORNER,
  ACS_LRCORNER,
  ACS_ULCORNER,
  ACS_URCORNER,
  ERR,
  getmaxyx,
  mvwhline,
  mvwvline,
  OK,
  type Status,
  type Window,
} from "../mod.ts";
import { isOpen } from "../window/surface.ts";

/**
 * Draws a rectangle with these corners, which may include the window's last cell. The cursor ends on the lower right.
 *
 * @returns `ERR`, with nothing drawn, unless the corners are in order and inside the window.
 */
export function rectangle(win: Window | null, top: number, left: number, bottom: number, right: number): Status {
  if (strict.on) return strict.call("rectangle", rectangle, arguments);
  if (!isOpen(win)) return ERR;
  const [lines, columns] = getmaxyx(win);
  if (!isIndex(bottom, lines) || !isIndex(right, columns)) return ERR;
  [bottom, right] = [bottom | 0, right | 0];
  if (!isIndex(top, bottom + 1) || !isIndex(left, right + 1)) return ERR;
  [top, left] = [top | 0, left | 0];
  for (const y of [top, bottom]) mvwhline(win, y, left, 0, right - left + 1);
  for (const x of [left, right]) mvwvline(win, top, x, 0, bottom - top + 1);
  // As lines of one cell, the corners can neither wrap nor scroll.
  mvwhline(win, top, left, ACS_ULCORNER, 1);
  mvwhline(win, top, right, ACS_URCORNER, 1);
  mvwhline(win, bottom, left, ACS_LLCORNER, 1);
  mvwhline(win, bottom, right, ACS_LRCORNER, 1);
  return OK;
}
