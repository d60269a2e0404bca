/** How a window goes to a new place, and how its subwindows follow. */
import { passDamageUp, resizeSurface } from "../window/family.ts";
import type { Surface } from "../window/surface.ts";
import { perScreen, screenOf } from "./state.ts";

/** Where a subwindow starts in its parent and how long it is, down or across. */
type Extent = readonly [start: number, length: number];

/** An extent as the program gave it. It outlasts a spell in a parent that is too small for it. */
interface Wish {
  readonly start: number;
  readonly length: number;
  /** It had the same margin at both ends, and so keeps that instead of its length. */
  readonly stretches: boolean;
}

const shapes = new WeakMap<Surface, readonly [down: Wish, across: Wish]>();

/** Each is told of a window that is about to leave its place. Panels, which lie a layer above, listen. */
export const leavingListeners = perScreen(() => new Set<(win: Surface) => void>());

function wishOf(start: number, length: number, room: number): Wish {
  return { start, length, stretches: 2 * start + length === room };
}

/** Remembers the place and size that the program has just given `win`, if that is a subwindow. */
export function noteShape(win: Surface): void {
  const { parent, parentY, parentX, lines, columns } = win;
  if (parent) shapes.set(win, [wishOf(parentY, lines, parent.lines), wishOf(parentX, columns, parent.columns)]);
}

function granted({ start, length, stretches }: Wish, room: number): Extent {
  const first = Math.min(start, room - 1);
  return [first, Math.max(Math.min(stretches ? room - 2 * start : length, room - first), 1)];
}

function announceLeaving(win: Surface): void {
  for (const listener of leavingListeners(screenOf(win))) listener(win);
  win.children.forEach(announceLeaving);
}

function arrange(win: Surface, lines: number, columns: number, top: number, left: number): void {
  resizeSurface(win, lines, columns);
  [win.top, win.left] = [top, left];
  win.damage.touchLines(0, lines);
  for (const child of win.children) {
    const [down, across] = shapes.get(child)!;
    const [[y, height], [x, width]] = [granted(down, lines), granted(across, columns)];
    child.attach(y, x);
    arrange(child, height, width, top + y, left + x);
  }
}

/** The size must be allowed, and a subwindow must lie inside its parent. */
export function place(win: Surface, lines: number, columns: number, top: number, left: number): void {
  announceLeaving(win);
  if (win.parent) {
    passDamageUp(win);
    win.attach(top - win.parent.top, left - win.parent.left);
  }
  arrange(win, lines, columns, top, left);
  noteShape(win);
}
