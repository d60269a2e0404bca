/** curs_overlay: copying one window onto another. */
import { changed } from "../screen/refresh.ts";
import { BLANK, TRAIL, WIDE } from "../window/cell.ts";
import type { Window } from "../window/handle.ts";
import { isIndex } from "../window/numbers.ts";
import { ERR, type Status } from "../window/status.ts";
import { isOpen, type Surface } from "../window/surface.ts";

/** Copies one line's cells, and returns whether any differed. */
function copyLine(
  source: Surface,
  cells: { glyphs: Int32Array; styles: Int32Array },
  target: Surface,
  y: number,
  left: number,
  skipBlanks: boolean,
): boolean {
  const { codec } = target;
  const { glyphs, styles } = cells;
  let differed = false;
  for (let i = 0; i < glyphs.length; i++) {
    let glyph = codec.importGlyph(glyphs[i]!, source.codec);
    const style = codec.importStyle(styles[i]!, source.codec);
    if (glyph === TRAIL && i > 0) continue;
    if (glyph === TRAIL || glyph & WIDE && i === glyphs.length - 1) glyph = BLANK;
    if (skipBlanks && glyph === BLANK) continue;
    const at = target.index(y, left + i);
    if (target.glyphs[at] === glyph && target.styles[at] === style) continue;
    target.put(y, left + i, glyph, skipBlanks ? codec.merge(style, target.backgroundStyle) : style);
    differed = true;
  }
  return differed;
}

/**
 * Copies cells of `source` from (sourceY, sourceX) on into a rectangle of `target`, corners included. With
 * `skipBlanks`, blanks are not copied and the target's background is added to the rest. `ERR` unless both rectangles
 * lie inside their windows.
 */
export function copywin(
  source: Window | null,
  target: Window | null,
  sourceY: number,
  sourceX: number,
  top: number,
  left: number,
  bottom: number,
  right: number,
  skipBlanks: boolean | number,
): Status {
  if (!isOpen(source) || !isOpen(target)) return ERR;
  if (![top, bottom].every((y) => isIndex(y, target.lines))) return ERR;
  if (![left, right].every((x) => isIndex(x, target.columns))) return ERR;
  const [lines, columns] = [(bottom | 0) - (top | 0) + 1, (right | 0) - (left | 0) + 1];
  if (lines < 1 || columns < 1) return ERR;
  if (!isIndex(sourceY, source.lines - lines + 1) || !isIndex(sourceX, source.columns - columns + 1)) return ERR;

  // The windows may share cells, so all is read before anything is written.
  const rows = Array.from({ length: lines }, (_, i) => {
    const start = source.index((sourceY | 0) + i, sourceX | 0);
    return { glyphs: source.glyphs.slice(start, start + columns), styles: source.styles.slice(start, start + columns) };
  });
  const differences = rows.map((row, i) => copyLine(source, row, target, (top | 0) + i, left | 0, Boolean(skipBlanks)));
  if (differences.includes(true)) target.damage.touchLines(top | 0, (bottom | 0) + 1);
  return changed(target);
}

function copyOverlap(source: Window | null, target: Window | null, skipBlanks: boolean): Status {
  if (!isOpen(source) || !isOpen(target)) return ERR;
  const [top, left] = [Math.max(source.top, target.top), Math.max(source.left, target.left)];
  const bottom = Math.min(source.top + source.lines, target.top + target.lines) - 1;
  const right = Math.min(source.left + source.columns, target.left + target.columns) - 1;
  const [y, x] = [target.top, target.left];
  return copywin(
    source,
    target,
    top - source.top,
    left - source.left,
    top - y,
    left - x,
    bottom - y,
    right - x,
    skipBlanks,
  );
}

/** Copies all but the blanks of `source` onto `target`, where they overlap on the screen. `ERR` if they do not. */
export function overlay(source: Window | null, target: Window | null): Status {
  return copyOverlap(source, target, true);
}

/** Like {@linkcode overlay}, blanks included. */
export function overwrite(source: Window | null, target: Window | null): Status {
  return copyOverlap(source, target, false);
}
