/** Moving and resizing a window in one step. */
import { ERR, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import type { Window } from "../window/handle.ts";
import { isAllowedSize, isOpen } from "../window/surface.ts";
import { place } from "./placing.ts";
import { changed } from "./refresh.ts";
import { screenOf } from "./state.ts";
import { areCoordinates } from "./window.ts";

/**
 * Gives `win` a new size and a new place on the screen, as `newwin` takes them, and keeps what it holds. Its subwindows
 * go with it. One with equal margins on opposite sides, such as the inside of a frame, keeps those margins; any other
 * keeps its size as far as there is room. The cells that one gains are empty. A window with `scrollok` that becomes too
 * short for its cursor loses its first lines. If `win` has a panel, the next `update_panels` shows what it uncovered.
 *
 * @example
 * ```ts
 * import { COLS, derwin, LINES, newwin, wplace } from "@tscurses/curses";
 * const pane = newwin(5, 10, 0, 0);
 * const inside = derwin(pane, 3, 8, 1, 1);
 * wplace(pane, LINES, COLS / 2, 0, COLS / 2); // `inside` now has LINES - 2 lines.
 * ```
 * @returns `OK`; or `ERR`, with nothing changed, for a pad, and if the window would not lie within the screen, or a
 * subwindow within its parent. A size of 0 reaches to that edge.
 */
export function wplace(win: Window | null, lines: number, columns: number, y: number, x: number): Status {
  if (strict.on) return strict.call("wplace", wplace, arguments);
  if (isOpen(win) && win.isPad) strict.cause = "a pad has no place. Resize it with wresize, and show it with prefresh.";
  if (!isOpen(win) || win.isPad || win.isScreenImage || !areCoordinates(lines, columns, y, x)) return ERR;
  const screen = screenOf(win);
  const room = win.parent ?? { top: 0, left: 0, lines: screen.lines, columns: screen.columns };
  const [top, left] = [y | 0, x | 0];
  const [down, across] = [top - room.top, left - room.left];
  const [height, width] = [lines | 0 || room.lines - down, columns | 0 || room.columns - across];
  const isInside = down >= 0 && across >= 0 && down + height <= room.lines && across + width <= room.columns;
  if (!isInside || !isAllowedSize(height, width)) return ERR;
  place(win, height, width, top, left);
  return changed(win);
}
