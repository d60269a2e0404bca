/**
 * The cells behind a root window. It can have more than it shows, so that growing or scrolling a long one costs only
 * what is new. `curscr` and `newscr` never do, since one index means the same cell in both.
 */
import { BLANK } from "./cell.ts";
import { Cells } from "./cells.ts";

/** Sliding must save the moving of this many lines to be worth its memory. */
const LEAST_SAVING = 100;

/** What storage needs to know of a window. */
interface Root {
  readonly cells: Cells;
  readonly origin: number;
  readonly stride: number;
  readonly lines: number;
  readonly columns: number;
  readonly backgroundGlyph: number;
  readonly backgroundStyle: number;
  readonly isScreenImage: boolean;
  index(y: number, x: number): number;
  cut(y: number, x: number): void;
  useCells(cells: Cells, origin: number, stride: number): void;
}

/** Readies the cells of `root` for a new size. Those that are new get its background. */
export function resizeCells(root: Root, lines: number, columns: number): void {
  const keptLines = Math.min(lines, root.lines);
  if (columns < root.columns) { for (let y = 0; y < keptLines; y++) root.cut(y, columns); }
  const { cells, stride, backgroundGlyph, backgroundStyle } = root;
  const fits = columns <= stride && root.index(lines, 0) <= cells.count;
  if (root.isScreenImage || 4 * lines * columns < cells.count) {
    reallocate(root, lines, columns, 0, lines, columns);
  } else if (!fits) {
    const height = lines > root.lines ? Math.max(lines, 2 * root.lines) : lines;
    reallocate(root, lines, columns, 0, height, columns > stride ? withRoom(columns) : stride);
  } else {
    for (let y = 0; y < keptLines && columns !== root.columns; y++) {
      // Columns that are dropped are emptied too, so that no half of a wide character lies just past the edge.
      if (columns < root.columns) cells.fill(root.index(y, columns), root.index(y, root.columns), BLANK, 0);
      else cells.fill(root.index(y, root.columns), root.index(y, columns), backgroundGlyph, backgroundStyle);
    }
    cells.fill(root.index(keptLines, 0), root.index(lines, 0), backgroundGlyph, backgroundStyle);
  }
}

/**
 * Moves lines `top` to `bottom - 1` of `root` up by `count`, or down if that is negative. The lines left empty can hold
 * anything.
 */
export function moveLines(root: Root, top: number, bottom: number, count: number): void {
  const kept = bottom - top - Math.abs(count);
  const outside = root.lines - (bottom - top);
  if (kept - outside >= LEAST_SAVING && Math.abs(count) <= root.lines >> 2 && !root.isScreenImage) {
    return slide(root, top, bottom, count);
  }
  const source = root.index(count > 0 ? top + count : top, 0);
  root.cells.move(source - count * root.stride, source, kept * root.stride);
}

/** Scrolls by moving the window over its cells, and with it only the lines that must seem to stay. */
function slide(root: Root, top: number, bottom: number, count: number): void {
  const { lines, stride } = root;
  if (root.index(count, 0) < 0 || root.index(lines + count, 0) > root.cells.count) centre(root);
  root.cells.move(root.index(count, 0), root.origin, top * stride);
  root.cells.move(root.index(bottom + count, 0), root.index(bottom, 0), (lines - bottom) * stride);
  root.useCells(root.cells, root.index(count, 0), stride);
}

/** Leaves a quarter of the window's lines to spare above it, and as many below. */
function centre(root: Root): void {
  const { cells, lines, columns, stride } = root;
  const above = lines >> 2;
  if (withRoom(lines) * stride > cells.count) return reallocate(root, lines, columns, above, withRoom(lines), stride);
  cells.move(above * stride, root.origin, lines * stride);
  root.useCells(cells, above * stride, stride);
}

function withRoom(size: number): number {
  return size + (size >> 1);
}

/** Moves the first `lines` by `columns` of `root` to line `above` of new cells, `height` lines of `stride`. */
function reallocate(
  root: Root,
  lines: number,
  columns: number,
  above: number,
  height: number,
  stride: number,
): void {
  // Spare lines are left untouched, so the system need not find memory for them yet.
  const cells = new Cells(height * stride, 0);
  const keptLines = Math.min(lines, root.lines);
  const isSameWidth = columns === root.columns && stride === root.stride;
  const firstFilled = above + (isSameWidth ? keptLines : 0);
  cells.fill(firstFilled * stride, (above + lines) * stride, root.backgroundGlyph, root.backgroundStyle);
  if (isSameWidth) root.cells.copyTo(root.origin, root.index(keptLines, 0), cells, above * stride - root.origin);
  for (let y = 0; y < keptLines && !isSameWidth; y++) {
    const start = root.index(y, 0);
    root.cells.copyTo(start, start + Math.min(columns, root.columns), cells, (above + y) * stride - start);
  }
  root.useCells(cells, above * stride, stride);
}
