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

/** Cells of a parent, up to but without `bottom` and `right`. */
type Area = Readonly<Record<"top" | "left" | "bottom" | "right", number>>;

const shapes = new WeakMap<Surface, readonly [down: Wish, across: Wish]>();
/** The windows that `wplace` has been called on. Others lose their last lines to a resize, as in ncurses. */
const placed = new WeakSet<Surface>();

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

/**
 * Call before `win` is cut down to `lines`. A placed window that may scroll, or such a subwindow of one, scrolls as a
 * terminal does, so that it loses its oldest lines and keeps the cursor's.
 */
export function keepCursorLines(win: Surface, lines: number, isInPlaced = false): void {
  const isPlaced = isInPlaced || placed.has(win);
  const excess = win.cursorY - (lines - 1);
  if (isPlaced && win.mayScroll && excess > 0) {
    win.scroll(Math.min(win.scrollTop, lines - 1), win.lines, excess, win.backgroundGlyph, win.backgroundStyle);
    win.cursorY -= excess;
  }
  for (const child of win.children) keepCursorLines(child, granted(shapes.get(child)![0], lines)[1], isPlaced);
}

function areaOf({ parentY, parentX, lines, columns }: Surface): Area {
  return { top: parentY, left: parentX, bottom: parentY + lines, right: parentX + columns };
}

/** Empties what `child` has gained of its parent's margin, such as the old border. `owned` is what subwindows had. */
function clearGained(child: Surface, owned: Area[]): void {
  const { top, left, bottom, right } = areaOf(child);
  for (let y = top; y < bottom; y++) {
    const onLine = owned.filter((area) => y >= area.top && y < area.bottom);
    for (let x = left; x < right; x++) {
      const holder = onLine.find((area) => x >= area.left && x < area.right);
      if (holder) x = holder.right - 1;
      else child.put(y - top, x - left, child.backgroundGlyph, child.backgroundStyle);
    }
  }
}

function arrange(win: Surface, lines: number, columns: number, top: number, left: number): void {
  const owned = win.children.map(areaOf);
  resizeSurface(win, lines, columns);
  [win.top, win.left] = [top, left];
  win.damage.touchLines(0, lines);
  for (const child of win.children) {
    const [down, across] = shapes.get(child)!;
    const [[y, height], [x, width]] = [granted(down, lines), granted(across, columns)];
    child.attach(y, x);
    arrange(child, height, width, top + y, left + x);
    clearGained(child, owned);
  }
}

/** The size must be allowed, and a subwindow must lie inside its parent. */
export function place(win: Surface, lines: number, columns: number, top: number, left: number): void {
  announceLeaving(win);
  placed.add(win);
  keepCursorLines(win, lines);
  if (win.parent) {
    passDamageUp(win);
    win.attach(top - win.parent.top, left - win.parent.left);
  }
  arrange(win, lines, columns, top, left);
  noteShape(win);
}
