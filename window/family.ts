/** Keeping a window and its subwindows in step. */
import { resizeCells } from "./storage.ts";
import type { Surface } from "./surface.ts";

/** Damages in each ancestor what is damaged in `win`. */
export function passDamageUp(win: Surface): void {
  for (let child = win; child.parent; child = child.parent) {
    const { from, to, top, bottom } = child.damage;
    for (let y = top; y < bottom; y++) {
      if (to[y] !== 0) child.parent.damage.touch(child.parentY + y, child.parentX + from[y]!, child.parentX + to[y]!);
    }
  }
}

/** Damages in `win` what is damaged in any ancestor. */
export function takeDamageDown(win: Surface): void {
  if (!win.parent) return;
  takeDamageDown(win.parent);
  const { from, to, top, bottom } = win.parent.damage;
  for (let y = Math.max(top, win.parentY); y < Math.min(bottom, win.parentY + win.lines); y++) {
    const first = Math.max(from[y]! - win.parentX, 0);
    const end = Math.min(to[y]! - win.parentX, win.columns);
    if (first < end) win.damage.touch(y - win.parentY, first, end);
  }
}

/**
 * Changes the size of `win`, filling new cells with its background. Subwindows that no longer fit are cut down. The
 * caller checks that the size is allowed, and that a subwindow stays inside its parent.
 */
export function resizeSurface(win: Surface, lines: number, columns: number): void {
  if (!win.parent) resizeCells(win, lines, columns);
  if (win.scrollBottom === win.lines - 1 || win.scrollBottom >= lines) win.scrollBottom = lines - 1;
  win.scrollTop = Math.min(win.scrollTop, lines - 1);
  win.lines = lines;
  win.columns = columns;
  win.cursorY = Math.min(win.cursorY, lines - 1);
  win.cursorX = Math.min(win.cursorX, columns - 1);
  win.damage.resize(lines, columns);
  for (const child of win.children) {
    placeInParent(child, child.parentY, child.parentX);
    resizeSurface(
      child,
      Math.min(child.lines, lines - child.parentY),
      Math.min(child.columns, columns - child.parentX),
    );
  }
}

/** Moves a subwindow, on the screen too, to (y, x) in its parent or the nearest cell inside. */
export function placeInParent(win: Surface, y: number, x: number): void {
  y = Math.min(y, win.parent!.lines - 1);
  x = Math.min(x, win.parent!.columns - 1);
  win.top = Math.max(win.top + y - win.parentY, 0);
  win.left = Math.max(win.left + x - win.parentX, 0);
  win.attach(y, x);
}
