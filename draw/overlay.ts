/** curs_overlay: copying one window onto another. */
import { isIndex } from "../base/numbers.ts";
import { ERR, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { changed } from "../screen/refresh.ts";
import { BLANK, TRAIL, WIDE } from "../window/cell.ts";
import type { Window } from "../window/handle.ts";
import { isOpen, type Surface } from "../window/surface.ts";

/** Copies the cells of `source` from index `start` on to the target's line `y`. Returns whether any differed. */
function copyLine(
  source: Pick<Surface, "glyphs" | "styles" | "codec">,
  start: number,
  count: number,
  target: Surface,
  y: number,
  left: number,
  skipBlanks: boolean,
): boolean {
  const { codec } = target;
  const { glyphs, styles } = source;
  const offset = target.index(y, left) - start;
  let differed = false;
  for (let at = start; at < start + count; at++) {
    let glyph = glyphs[at]!;
    if (glyph === TRAIL && at > start) continue;
    if (glyph === TRAIL || glyph & WIDE && at === start + count - 1) glyph = BLANK;
    if (skipBlanks && glyph === BLANK) continue;
    let style = styles[at]!;
    if (source.codec !== codec) {
      glyph = codec.importGlyph(glyph, source.codec, target);
      style = codec.importStyle(style, source.codec);
    }
    if (target.glyphs[at + offset] === glyph && target.styles[at + offset] === style) continue;
    target.put(y, left + at - start, glyph, skipBlanks ? codec.merge(style, target.backgroundStyle) : style);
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
  if (strict.on) return strict.call("copywin", copywin, arguments);
  if (!isOpen(source) || !isOpen(target)) return ERR;
  if (!isIndex(top, target.lines) || !isIndex(bottom, target.lines)) return ERR;
  if (!isIndex(left, target.columns) || !isIndex(right, target.columns)) return ERR;
  const lines = (bottom | 0) - (top | 0) + 1;
  const columns = (right | 0) - (left | 0) + 1;
  if (lines < 1 || columns < 1) return ERR;
  if (!isIndex(sourceY, source.lines - lines + 1) || !isIndex(sourceX, source.columns - columns + 1)) return ERR;

  // If the windows share cells, all is read before anything is written.
  const start = source.index(sourceY | 0, sourceX | 0);
  const end = start + (lines - 1) * source.stride + columns;
  const take = (array: Int32Array): Int32Array =>
    source.root === target.root ? array.slice(start, end) : array.subarray(start, end);
  const cells = { glyphs: take(source.glyphs), styles: take(source.styles), codec: source.codec };
  let differed = false;
  for (let i = 0; i < lines; i++) {
    if (copyLine(cells, i * source.stride, columns, target, (top | 0) + i, left | 0, Boolean(skipBlanks))) {
      differed = true;
    }
  }
  if (differed) target.damage.touchLines(top | 0, (bottom | 0) + 1);
  return changed(target);
}

function copyOverlap(source: Window | null, target: Window | null, skipBlanks: boolean): Status {
  if (!isOpen(source) || !isOpen(target)) return ERR;
  const top = Math.max(source.top, target.top);
  const left = Math.max(source.left, target.left);
  const bottom = Math.min(source.top + source.lines, target.top + target.lines) - 1;
  const right = Math.min(source.left + source.columns, target.left + target.columns) - 1;
  const { top: y, left: x } = target;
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
  if (strict.on) return strict.call("overlay", overlay, arguments);
  return copyOverlap(source, target, true);
}

/** Like {@linkcode overlay}, blanks included. */
export function overwrite(source: Window | null, target: Window | null): Status {
  if (strict.on) return strict.call("overwrite", overwrite, arguments);
  return copyOverlap(source, target, false);
}
