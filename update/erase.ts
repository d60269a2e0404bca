/** Makes blanks by erasing, where that is cheaper than sending spaces. */
import { BLANK } from "../window/cell.ts";
import { costOf, NEVER } from "./controls.ts";
import { type Display, erasedGlyph, erasedStyle } from "./display.ts";
import { MOVE_COST, repaintCost } from "./estimate.ts";
import { holdsWide } from "./quirks.ts";

/** A run of blanks shorter than this is never worth erasing. */
export const SHORTEST_ERASURE = 4;

/** The index where the run of wanted blanks of `color` from `start` on ends, at most `limit`. */
function blanksEnd({ wanted, stylist }: Display, start: number, limit: number, color: number): number {
  let at = start;
  while (at < limit && wanted.glyphs[at] === BLANK && stylist.blankColor(wanted.styles[at]!) === color) {
    at = wanted.cells.runEnd(at, limit);
  }
  return at;
}

/** Whether columns `from` to `to - 1` of line `y` are all to be blanks of `color`. */
function areBlank(display: Display, y: number, from: number, to: number, color: number): boolean {
  const line = y * display.wanted.columns;
  return blanksEnd(display, line + from, line + to, color) === line + to;
}

/** The index after the blanks from `start` on that look alike and can be erased, `limit` at most. */
export function erasableEnd(display: Display, start: number, limit: number): number {
  const color = display.stylist.blankColor(display.wanted.styles[start]!);
  return display.mayErase && display.stylist.canErase(color) ? blanksEnd(display, start, limit, color) : start;
}

/**
 * Erases the blanks from index `start`, which the terminal does not show yet, to `blankEnd - 1`, and returns true, if
 * that pays. The line is up to date from `end` on.
 */
export function eraseRun(display: Display, y: number, start: number, blankEnd: number, end: number): boolean {
  const { wanted, stylist, controls, cursor, out } = display;
  const style = wanted.styles[start]!;
  const color = stylist.blankColor(style);
  const line = y * wanted.columns;
  const lineEnd = line + wanted.columns;
  if (display.quirks.erasesWideBadly && holdsWide(display.shown, line, lineEnd)) return false;
  let staleEnd = wanted.cells.differenceEnd(start, blankEnd, display.shown.cells, 0);
  while (display.isUpToDate(staleEnd - 1)) staleEnd = display.shown.cells.runStart(start, staleEnd);
  const count = staleEnd - start;

  const reachesEdge = blankEnd === end && blanksEnd(display, end - 1, lineEnd, color) === lineEnd;
  const inCorner = staleEnd === lineEnd && controls.wrapsAtOnce;
  // Spaces leave the cursor at the text that follows. Erasing leaves it behind.
  const catchingUp = blankEnd < end && blankEnd - staleEnd < MOVE_COST ? Math.min(controls.right.cost(count), 8) : 0;
  let x = start - line;
  let sequence = "";
  if (reachesEdge && controls.eraseToEnd !== "" && (count >= controls.eraseToEnd.length || inCorner)) {
    x = cheapestStart(display, y, x, color);
    sequence = controls.eraseToEnd;
  } else if (controls.eraseCharacters.cost(count) + catchingUp >= count) {
    const fromMargin = areBlank(display, y, 0, x, color);
    if (!fromMargin || costOf(controls.eraseToStart) + 2 * MOVE_COST >= count) return false;
    x += count - 1;
    sequence = controls.eraseToStart;
  }
  cursor.moveTo(y, x);
  display.pen.selectForErasing(style);
  if (sequence === "") controls.eraseCharacters.write(out, count);
  else out.sequence(sequence);
  display.accept(start, blankEnd);
  return true;
}

/**
 * Erasing to the end can start anywhere in the blanks before column `x`: best where the cursor is, or at the margin.
 */
function cheapestStart(display: Display, y: number, x: number, color: number): number {
  const { cursor } = display;
  const from = cursor.y === y && cursor.x >= 0 && cursor.x <= x ? cursor.x : 0;
  return areBlank(display, y, from, x, color) ? from : x;
}

/** Erases line `y` from index `start` on, whatever is wanted there. */
export function eraseRest({ shown, cursor, pen, out, controls }: Display, y: number, start: number): void {
  const lineEnd = shown.index(y + 1, 0);
  cursor.moveTo(y, start - shown.index(y, 0));
  const style = pen.selectForErasing(0);
  out.sequence(controls.eraseToEnd);
  shown.glyphs.fill(erasedGlyph(style), start, lineEnd);
  shown.styles.fill(erasedStyle(style), start, lineEnd);
}

/** Erases the empty lines at the bottom in one go, if at least two of them need it. */
export function eraseBottom(display: Display): void {
  const { wanted, stylist, controls } = display;
  const { damage, columns, lines } = wanted;
  const style = wanted.styles[lines * columns - 1]!;
  const color = stylist.blankColor(style);
  if (controls.eraseBelow === "" || !display.mayErase || !stylist.canErase(color)) return;
  // The terminal's lines go on below those of an inline screen.
  if (display.inline) return;

  // The changed parts are looked at first, so that a small change seldom costs a scan of the whole bottom.
  let top = lines;
  let staleLines = 0;
  let staleCells = 0;
  for (let y = damage.bottom - 1; y >= damage.top; y--) {
    const from = damage.from[y]!;
    const to = damage.to[y]!;
    if (to === 0) continue;
    if (!areBlank(display, y, from, to, color) || !areBlank(display, y, 0, columns, color)) break;
    const cost = repaintCost(wanted.cells, y * columns + from, y * columns + to, display.shown.cells, 0, NEVER);
    if (cost === 0) continue;
    top = y;
    staleLines++;
    staleCells += cost;
  }
  if (staleLines < 2 || staleCells <= MOVE_COST + controls.eraseBelow.length) return;
  for (let y = top; y < lines; y++) if (damage.to[y] === 0 && !areBlank(display, y, 0, columns, color)) return;

  display.cursor.moveTo(top, 0);
  display.pen.selectForErasing(style);
  display.out.sequence(controls.eraseBelow);
  display.accept(wanted.index(top, 0), wanted.index(lines, 0));
}
