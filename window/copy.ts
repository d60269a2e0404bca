/** Comparing and copying cells between windows. */
import { BLANK, TRAIL } from "./cell.ts";
import type { Surface } from "./surface.ts";

type Cells = Pick<Surface, "glyphs" | "styles">;

/** From this many cells on, a block copy beats a loop. */
const LONG_RUN = 48;

// The next three take cells `from` to `to - 1` of `a`, and the cells of `b` that lie `offset` further on. Most of a
// frame's time goes by in them, so the searches take two cells at a step.

/** The index of the first cell that differs, or `to`. */
export function firstDifference(a: Surface, from: number, to: number, b: Surface, offset: number): number {
  const { glyphs, styles } = a;
  const { glyphs: otherGlyphs, styles: otherStyles } = b;
  let at = from;
  for (let other = at + offset; at + 1 < to; at = at + 2 | 0, other = other + 2 | 0) {
    const first = glyphs[at]! ^ otherGlyphs[other]! | styles[at]! ^ otherStyles[other]!;
    const second = glyphs[at + 1]! ^ otherGlyphs[other + 1]! | styles[at + 1]! ^ otherStyles[other + 1]!;
    if ((first | second) !== 0) return first !== 0 ? at : at + 1;
  }
  return at < to && (glyphs[at] !== otherGlyphs[at + offset] || styles[at] !== otherStyles[at + offset]) ? at : to;
}

/** The index after the last cell that differs, given that the one at `from` does. */
export function differenceEnd(a: Surface, from: number, to: number, b: Surface, offset: number): number {
  const { glyphs, styles } = a;
  const { glyphs: otherGlyphs, styles: otherStyles } = b;
  for (let at = to - 1, other = at + offset; at > from; at = at - 2 | 0, other = other - 2 | 0) {
    const last = glyphs[at]! ^ otherGlyphs[other]! | styles[at]! ^ otherStyles[other]!;
    const previous = glyphs[at - 1]! ^ otherGlyphs[other - 1]! | styles[at - 1]! ^ otherStyles[other - 1]!;
    if ((last | previous) !== 0) return last !== 0 ? at + 1 : at;
  }
  return from + 1;
}

/** Copies the cells of `a` into `b`. */
export function copyCells(a: Cells, from: number, to: number, b: Cells, offset: number): void {
  const { glyphs, styles } = a;
  const { glyphs: otherGlyphs, styles: otherStyles } = b;
  if (to - from >= LONG_RUN) {
    otherGlyphs.set(glyphs.subarray(from, to), from + offset);
    otherStyles.set(styles.subarray(from, to), from + offset);
    return;
  }
  for (let at = from; at < to; at++) {
    otherGlyphs[at + offset] = glyphs[at]!;
    otherStyles[at + offset] = styles[at]!;
  }
}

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
  const offset = target.index(targetY, targetX) - start;
  let from = start;
  let to = start + count;
  if (glyphs[from] === TRAIL) target.put(targetY, targetX, BLANK, styles[from++]!);
  if (from < to && glyphs[to] === TRAIL) target.put(targetY, targetX + count - 1, BLANK, styles[--to]!);

  from = firstDifference(source, from, to, target, offset);
  if (from === to) return;
  to = differenceEnd(source, from, to, target, offset);
  if (glyphs[to] === TRAIL) to++;
  target.claim(targetY, targetX + from - start, targetX + to - start);
  copyCells(source, from, to, target, offset);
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
