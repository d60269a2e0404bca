/** A quick guess at the bytes needed to repaint part of a line, for choosing between ways to update it. */
import * as cell from "../window/cell.ts";
import type { Cells } from "../window/cells.ts";

// Optimised code has local constants built in, but must load imported ones at each use.
const { BLANK } = cell;

/** The most unchanged cells that are as cheap to send again as to move over. */
const LONGEST_GAP = 4;
/** About what a short cursor motion costs. */
export const MOVE_COST = LONGEST_GAP;
const STYLE_COST = 4;
/** A longer run of blanks gets erased, at no further cost. */
const ERASE_COST = 5;

/**
 * The cost of getting the cells of `wanted` from index `start` to `end - 1` where the terminal has the cells of `shown`
 * that lie `offset` further on. Counting stops at `limit`.
 */
export function repaintCost(
  wanted: Cells,
  start: number,
  end: number,
  shown: Cells,
  offset: number,
  limit: number,
): number {
  const { glyphs, styles } = wanted;
  const { glyphs: shownGlyphs, styles: shownStyles } = shown;
  let cost = 0;
  let blanks = 0;
  let pen = styles[start]! | 0;
  for (let at = start; at < end && cost < limit;) {
    at = wanted.firstDifference(at, end, shown, offset) | 0;
    // Once a gap costs a whole motion, its length no longer matters.
    for (let gap = LONGEST_GAP; at < end && gap <= LONGEST_GAP && cost < limit; at++) {
      const glyph = glyphs[at]!;
      const style = styles[at]!;
      if (glyph !== BLANK) blanks = 0;
      if (glyph === shownGlyphs[at + offset] && style === shownStyles[at + offset]) {
        gap++;
        continue;
      }
      if (glyph !== BLANK || ++blanks <= ERASE_COST) cost += gap + (style === pen ? 1 : STYLE_COST);
      gap = 0;
      pen = style;
    }
  }
  return cost;
}
