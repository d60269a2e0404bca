/** Slides the rest of a line sideways, by inserting or deleting characters, where that beats repainting it. */
import { BLANK, TRAIL, UNKNOWN } from "../window/cell.ts";
import type { Surface } from "../window/surface.ts";
import { type Controls, costOf, NEVER } from "./controls.ts";
import { type Display, erasedGlyph, erasedStyle } from "./display.ts";
import { MOVE_COST, repaintCost } from "./estimate.ts";
import { holdsWide } from "./quirks.ts";
import { DEFAULT_COLOR } from "./rgb.ts";

/** How many cells must match before a distance is looked into. */
const PROBE = 4;
/** How far a line that fills the screen is searched for its own text. */
const SEARCH = 12;

export function insertionCost({ insertCharacters, insertMode }: Controls, count: number): number {
  return Math.min(insertCharacters.cost(count), costOf(insertMode[0]) + count + costOf(insertMode[1]));
}

/** Opens a gap of `count` cells at (y, x). What they hold afterwards is not known. */
export function insertCells({ controls, cursor, out }: Display, y: number, x: number, count: number): void {
  cursor.moveTo(y, x);
  if (controls.insertCharacters.cost(count) === insertionCost(controls, count)) {
    controls.insertCharacters.write(out, count);
  } else {
    out.sequence(controls.insertMode.join(" ".repeat(count)));
    cursor.advanceTo(x + count);
  }
}

/** The index after the last cell from `start` to `end - 1` that is not blank. */
function textEnd({ cells }: Surface, start: number, end: number): number {
  while (end > start && cells.glyphs[end - 1] === BLANK) end = cells.runStart(start, end);
  return end;
}

/** Whether the wanted cells at `index` are the shown ones moved right by `distance`. */
function matches({ wanted, shown }: Display, index: number, distance: number): boolean {
  for (let at = index; at < index + PROBE; at++) {
    if (wanted.glyphs[at] !== shown.glyphs[at - distance]) return false;
  }
  return true;
}

/** What it costs to get the rest of the line right by shifting it at index `at`. */
function shiftCost(display: Display, at: number, lineEnd: number, distance: number): number {
  const { wanted, shown, controls } = display;
  const count = Math.abs(distance);
  const cutAt = distance > 0 ? lineEnd - count : at + count;
  if (at + count >= lineEnd || shown.glyphs[at] === TRAIL || shown.glyphs[cutAt] === TRAIL) return NEVER;
  if (distance > 0) {
    const rest = repaintCost(wanted.cells, at + count, lineEnd, shown.cells, -distance, NEVER);
    return insertionCost(controls, count) + count + rest;
  }
  const uncovered = textEnd(wanted, lineEnd - count, lineEnd) - (lineEnd - count);
  const rest = repaintCost(wanted.cells, at, lineEnd - count, shown.cells, -distance, NEVER);
  return controls.deleteCharacters.cost(count) + rest + (uncovered > 0 ? uncovered + MOVE_COST : 0);
}

/** Whether the terminal would get it wrong to shift the cells from index `start` on. */
function wouldGarble(display: Display, start: number, lineEnd: number, distance: number): boolean {
  const { shiftsWideBadly, deletesColorBadly } = display.quirks;
  if (shiftsWideBadly && holdsWide(display.shown, start, lineEnd)) return true;
  if (!deletesColorBadly || distance > 0) return false;
  return display.stylist.blankColor(display.wanted.styles[lineEnd - 1]!) !== DEFAULT_COLOR;
}

/** Shifts by `distance` if that pays, given that the cells at `anchor` have moved so. */
function tryDistance(display: Display, y: number, start: number, anchor: number, distance: number): boolean {
  const { wanted, shown } = display;
  const lineEnd = wanted.index(y, wanted.columns);
  const gap = Math.max(distance, 0);
  while (anchor - gap > start && wanted.glyphs[anchor - 1] === shown.glyphs[anchor - 1 - distance]) anchor--;

  // The first change is where the cursor goes anyway. The start of the match spares what lies before it.
  const late = anchor - gap;
  const earlyCost = MOVE_COST + shiftCost(display, start, lineEnd, distance);
  const lateCost = late <= start ? NEVER : repaintCost(wanted.cells, start, late, shown.cells, 0, NEVER) + MOVE_COST +
    shiftCost(display, late, lineEnd, distance);
  const cost = Math.min(earlyCost, lateCost);
  if (cost >= NEVER || repaintCost(wanted.cells, start, lineEnd, shown.cells, 0, cost + 1) <= cost) return false;
  if (wouldGarble(display, start, lineEnd, distance)) return false;

  const x = (earlyCost <= lateCost ? start : late) - wanted.index(y, 0);
  if (distance > 0) {
    insertCells(display, y, x, distance);
    shown.shift(y, x, distance, UNKNOWN, 0);
  } else {
    display.cursor.moveTo(y, x);
    const style = display.pen.selectForErasing(wanted.styles[lineEnd - 1]!);
    display.controls.deleteCharacters.write(display.out, -distance);
    shown.shift(y, x, distance, erasedGlyph(style), erasedStyle(style));
  }
  return true;
}

/** Looks for a shift of line `y`, which differs from index `start` to `end - 1`. Returns whether it made one. */
export function shiftLine(display: Display, y: number, start: number, end: number): boolean {
  const wantedEnd = textEnd(display.wanted, start, end);
  const shownEnd = textEnd(display.shown, start, end);
  if (wantedEnd - start < PROBE || shownEnd - start < PROBE) return false;

  // Text that ends on the screen moves its end along.
  const growth = wantedEnd - shownEnd;
  const last = wantedEnd - PROBE;
  if (growth !== 0 && matches(display, last, growth) && tryDistance(display, y, start, last, growth)) return true;

  const anchor = Math.min(start + wantedEnd >> 1, last);
  if (matches(display, anchor, 0)) return false;
  const lineEnd = (y + 1) * display.wanted.columns;
  const glyph = display.wanted.glyphs[anchor];
  const { glyphs } = display.shown;
  for (let count = 1; count <= SEARCH; count++) {
    if (anchor - count >= start && glyphs[anchor - count] === glyph && matches(display, anchor, count)) {
      return tryDistance(display, y, start, anchor, count);
    }
    if (anchor + count + PROBE <= lineEnd && glyphs[anchor + count] === glyph && matches(display, anchor, -count)) {
      return tryDistance(display, y, start, anchor, -count);
    }
  }
  return false;
}
