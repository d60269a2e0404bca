/** Copying from one window to another. */
import { BLANK, TRAIL } from "./cell.ts";
import type { Surface } from "./surface.ts";

/**
 * Makes `count` cells of `target` from (targetY, targetX) on equal to the cells of `source` from index `start` on,
 * and damages only what differed. Half a wide character at either end is copied as a blank. Both windows belong to
 * one screen, and share no cells.
 */
export function copyChanges(
  source: Surface,
  start: number,
  count: number,
  target: Surface,
  targetY: number,
  targetX: number,
): void {
  const { cells, glyphs, styles } = source;
  const offset = target.origin + targetY * target.stride + targetX - start;
  let from = start;
  let to = start + count;
  if (glyphs[from] === TRAIL) target.put(targetY, targetX, BLANK, styles[from++]!);
  if (from < to && glyphs[to] === TRAIL) target.put(targetY, targetX + count - 1, BLANK, styles[--to]!);

  from = cells.firstDifference(from, to, target.cells, offset);
  if (from === to) return;
  if (to - from > 1) to = cells.differenceEnd(from, to, target.cells, offset);
  if (glyphs[to] === TRAIL) to++;
  target.claim(targetY, targetX + from - start, targetX + to - start);
  cells.copyTo(from, to, target.cells, offset);
}

/** Gives `target` the cursor, attributes, background and options of `source`, a window of the same size and screen. */
export function copySettings(source: Surface, target: Surface): void {
  const settings = [
    "cursorY",
    "cursorX",
    "wrapped",
    "style",
    "backgroundGlyph",
    "backgroundStyle",
    "scrollTop",
    "scrollBottom",
    "clearOnRefresh",
    "mayMoveLines",
    "mayShiftCharacters",
    "refreshAtOnce",
    "leaveCursor",
    "mayScroll",
    "syncAtOnce",
    "decodeKeys",
    "noEscapeTimer",
    "readDelay",
    "isPad",
    "viewport",
    "rippedAbove",
  ] as const;
  for (const name of settings) Object.assign(target, { [name]: source[name] });
}
