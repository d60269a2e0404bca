/** curs_window: making, moving and deleting windows and subwindows. */
import { isIndex } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { copyChanges, copySettings } from "../window/copy.ts";
import { passDamageUp, resizeSurface, takeDamageDown } from "../window/family.ts";
import type { Window } from "../window/handle.ts";
import { isAllowedSize, isOpen, MAX_DEPTH, MAX_SIDE, Surface } from "../window/surface.ts";
import { noteShape } from "./placing.ts";
import { changed } from "./refresh.ts";
import { screenOf, type ScreenState } from "./state.ts";
import { currentScreen } from "./variables.ts";

/** A window of `screen`, placed below its ripped-off lines. The size must be allowed. */
export function newWindow(
  screen: ScreenState,
  lines: number,
  columns: number,
  top: number,
  left: number,
  parent: Surface | null = null,
): Surface {
  const win = new Surface(screen, lines, columns, top, left, parent);
  win.rippedAbove = parent?.rippedAbove ?? screen.rippedAbove;
  return win;
}

/** Whether all are whole numbers that can be a place or a size, once their fractions are dropped. */
export function areCoordinates(lines: number, columns: number, y: number, x: number): boolean {
  const limit = MAX_SIDE + 1;
  return isIndex(lines, limit) && isIndex(columns, limit) && isIndex(y, limit) && isIndex(x, limit);
}

/**
 * Makes a window with its top left corner at (y, x). A size of 0 reaches to the edge of the screen. Null if it would
 * have more than 32,767 lines or columns, or 2^25 cells.
 */
export function newwin(lines: number, columns: number, y: number, x: number): Window | null {
  if (strict.on) return strict.call("newwin", newwin, arguments);
  const screen = currentScreen;
  if (!screen || !areCoordinates(lines, columns, y, x)) return null;
  const height = lines | 0 || screen.lines - (y | 0);
  const width = columns | 0 || screen.columns - (x | 0);
  return isAllowedSize(height, width) ? newWindow(screen, height, width, y | 0, x | 0) : null;
}

/**
 * Makes a window that shares the cells of `parent` from its (y, x) on. Null unless it fits inside, or if subwindows
 * would be nested more than 1,000 deep.
 */
export function derwin(parent: Window | null, lines: number, columns: number, y: number, x: number): Window | null {
  if (strict.on) return strict.call("derwin", derwin, arguments);
  if (!isOpen(parent) || !areCoordinates(lines, columns, y, x) || parent.depth >= MAX_DEPTH) return null;
  y |= 0;
  x |= 0;
  const height = lines | 0 || parent.lines - y;
  const width = columns | 0 || parent.columns - x;
  if (height < 1 || width < 1 || y + height > parent.lines || x + width > parent.columns) return null;
  const win = newWindow(screenOf(parent), height, width, parent.top + y, parent.left + x, parent);
  win.attach(y, x);
  noteShape(win);
  win.isPad = parent.isPad;
  win.style = parent.style;
  win.backgroundGlyph = parent.backgroundGlyph;
  win.backgroundStyle = parent.backgroundStyle;
  return win;
}

/** Like {@linkcode derwin}, with (y, x) on the screen. */
export function subwin(parent: Window | null, lines: number, columns: number, y: number, x: number): Window | null {
  if (strict.on) return strict.call("subwin", subwin, arguments);
  if (!isOpen(parent)) return null;
  return derwin(parent, lines, columns, Math.trunc(y) - parent.top, Math.trunc(x) - parent.left);
}

/** Makes a copy of `win` that shares nothing with it. */
export function dupwin(win: Window | null): Window | null {
  if (strict.on) return strict.call("dupwin", dupwin, arguments);
  if (!isOpen(win)) return null;
  const copy = new Surface(win.owner, win.lines, win.columns, win.top, win.left);
  copySettings(win, copy);
  for (let y = 0; y < win.lines; y++) copyChanges(win, win.index(y, 0), win.columns, copy, y, 0);
  copy.damage.copy(win.damage);
  return copy;
}

/** Deletes `win`, leaving the screen as it is. `ERR` while it has subwindows, and for `curscr` and `newscr`. */
export function delwin(win: Window | null): Status {
  if (strict.on) return strict.call("delwin", delwin, arguments, { fails: "with subwindows" });
  if (!isOpen(win) || win.children.length > 0 || win.isScreenImage) return ERR;
  win.parent?.damage.touchLines(0, win.parent.lines);
  win[Symbol.dispose]();
  return OK;
}

/** Moves `win` to (y, x). `ERR` if part of it would be off the screen, and for a pad. */
export function mvwin(win: Window | null, y: number, x: number): Status {
  if (strict.on) return strict.call("mvwin", mvwin, arguments, { fails: "with a pad" });
  if (!isOpen(win) || win.isPad || win.isScreenImage) return ERR;
  const { newscr } = screenOf(win);
  if (!isIndex(y, newscr.lines - win.lines + 1) || !isIndex(x, newscr.columns - win.columns + 1)) return ERR;
  win.top = y | 0;
  win.left = x | 0;
  win.damage.touchLines(0, win.lines);
  return OK;
}

/** Makes a subwindow show its parent's cells from (y, x) on. It keeps its place on the screen. */
export function mvderwin(win: Window | null, y: number, x: number): Status {
  if (strict.on) return strict.call("mvderwin", mvderwin, arguments, { fails: "without a parent" });
  if (!isOpen(win) || !win.parent) return ERR;
  const { lines, columns } = win.parent;
  if (!isIndex(y, lines - win.lines + 1) || !isIndex(x, columns - win.columns + 1)) return ERR;
  passDamageUp(win);
  win.attach(y | 0, x | 0);
  noteShape(win);
  return OK;
}

/** Changes the size of `win`, filling new cells with its background. A subwindow must stay inside its parent. */
export function wresize(win: Window | null, lines: number, columns: number): Status {
  if (strict.on) return strict.call("wresize", wresize, arguments);
  lines = Math.trunc(lines);
  columns = Math.trunc(columns);
  if (!isOpen(win) || !isAllowedSize(lines, columns) || win.isScreenImage) return ERR;
  const { parent } = win;
  if (parent && (win.parentY + lines > parent.lines || win.parentX + columns > parent.columns)) return ERR;
  if (lines === win.lines && columns === win.columns) return OK;
  resizeSurface(win, lines | 0, columns | 0);
  noteShape(win);
  return changed(win);
}

/** Marks as changed in the ancestors of `win` whatever is so in `win`. */
export function wsyncup(win: Window | null): void {
  if (strict.on) return strict.call("wsyncup", wsyncup, arguments);
  if (isOpen(win)) passDamageUp(win);
}

/** Marks as changed in `win` whatever is so in its ancestors. A refresh does this by itself. */
export function wsyncdown(win: Window | null): void {
  if (strict.on) return strict.call("wsyncdown", wsyncdown, arguments);
  if (isOpen(win)) takeDamageDown(win);
}

/** Makes every change to `win` call {@linkcode wsyncup}. */
export function syncok(win: Window | null, enabled: boolean): Status {
  if (strict.on) return strict.call("syncok", syncok, arguments);
  if (!isOpen(win)) return ERR;
  win.syncAtOnce = Boolean(enabled);
  return OK;
}

/** Moves the cursor of each ancestor of `win` to where that of `win` is. */
export function wcursyncup(win: Window | null): void {
  if (strict.on) return strict.call("wcursyncup", wcursyncup, arguments);
  if (!isOpen(win)) return;
  for (let child = win; child.parent; child = child.parent) {
    child.parent.placeCursor(child.parentY + child.cursorY, child.parentX + child.cursorX);
    child.parent.moved = true;
  }
}
