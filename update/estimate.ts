/** A quick guess at the bytes needed to repaint part of a line, for choosing between ways to update it. */
import { BLANK } from "../window/cell.ts";
import type { Cells } from "../window/cells.ts";

/** About what a short cursor motion costs. */
export const MOVE_COST = 4;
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
  let gap = MOVE_COST;
  let blanks = 0;
  let pen = styles[start]!;
  for (let at = start; at < end && cost < limit; at++) {
    const glyph = glyphs[at]!;
    const style = styles[at]!;
    if (glyph !== BLANK) blanks = 0;
    if (glyph === shownGlyphs[at + offset] && style === shownStyles[at + offset]) {
      // Once the gap costs a whole motion, its length no longer matters.
      if (++gap > MOVE_COST) at = wanted.firstDifference(at, end, shown, offset) - 1;
      continue;
    }
    if (glyph !== BLANK || ++blanks <= ERASE_COST) cost += Math.min(gap, MOVE_COST) + (style === pen ? 1 : STYLE_COST);
    gap = 0;
    pen = style;
  }
  return cost;
}
