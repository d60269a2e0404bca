/** Copying cells from one window to another. */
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
  const { glyphs, styles } = source;
  const { glyphs: targetGlyphs, styles: targetStyles } = target;
  const offset = target.index(targetY, targetX) - start;
  let from = start;
  let to = start + count;
  if (glyphs[from] === TRAIL) putBlank(target, targetY, targetX, styles[from++]!);
  if (from < to && glyphs[to] === TRAIL) putBlank(target, targetY, targetX + count - 1, styles[--to]!);

  while (from < to && glyphs[from] === targetGlyphs[from + offset] && styles[from] === targetStyles[from + offset]) {
    from++;
  }
  if (from === to) return;
  while (glyphs[to - 1] === targetGlyphs[to - 1 + offset] && styles[to - 1] === targetStyles[to - 1 + offset]) to--;
  if (glyphs[to] === TRAIL) to++;

  target.claim(targetY, targetX + from - start, targetX + to - start);
  for (let at = from; at < to; at++) {
    targetGlyphs[at + offset] = glyphs[at]!;
    targetStyles[at + offset] = styles[at]!;
  }
}

function putBlank(target: Surface, y: number, x: number, style: number): void {
  target.put(y, x, BLANK, style);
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
