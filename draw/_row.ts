/** Drawing one row of `addtext`'s box. Nothing here wraps or scrolls. */
import { asciiEnd, columnsAfter, cover, fit, type Metrics } from "../text/columns.ts";
import { renditionAt, runAt, styledLike } from "../text/excerpt.ts";
import { readText } from "../text/options.ts";
import type { Row } from "../text/rows.ts";
import { PLAIN, type Rendition } from "../text/sgr.ts";
import type { ShownText } from "../text/shown_text.ts";
import { clusterEnd, controlName, FIRST_COMBINING, isControl, marksEnd, TAB } from "../text/unicode.ts";
import { BLANK, isPlainText, TRAIL, WIDE } from "../window/cell.ts";
import { glyphOfCluster, renderGlyph, renderStyle } from "../window/characters.ts";
import type { Surface } from "../window/surface.ts";
import { styleOfRendition } from "./_rendition.ts";

/** The options of `addtext`, checked and cut to the window. */
export interface Box {
  readonly left: number;
  readonly width: number;
  readonly paintsAll: boolean;
  /** How many halves of a row's spare room lie on its left. */
  readonly halvesBefore: number;
  readonly skip: number;
  readonly ellipsis: string;
  readonly ansi: boolean | undefined;
  /** The style that the options ask for. */
  readonly own: number;
  readonly metrics: Metrics;
}

export const ELLIPSIS = "…";
const NOT_BLANK = /\S/g;

/** The style of text that has `rendition`, where the program has asked for `own`. */
function styleOfRun(win: Surface, own: number, rendition: Rendition): number {
  if (rendition === PLAIN) return renderStyle(win, own);
  const { codec } = win;
  return codec.merge(styleOfRendition(codec, codec.merge(own, win.style), rendition), win.backgroundStyle);
}

/** A part of a text, the column of its line in which it starts, and the columns that it takes. */
interface Stretch {
  readonly shown: ShownText;
  readonly start: number;
  readonly end: number;
  readonly column: number;
  readonly columns: number;
}

/** Fills exactly the columns of `stretch`, from the cell at index `first` on, which must have been claimed. */
function storeStretch(win: Surface, first: number, stretch: Stretch, own: number, metrics: Metrics): void {
  const { glyphs, styles, codec } = win;
  const { shown, end } = stretch;
  const { plain, starts, renditions } = shown;
  let cell = first;
  for (let at = stretch.start, run = runAt(shown, at); at < end; run++) {
    const stop = run + 1 < starts.length && starts[run + 1]! < end ? starts[run + 1]! : end;
    const style = styleOfRun(win, own, renditions[run]!) | 0;
    while (at < stop) {
      const code = plain.charCodeAt(at);
      if (isPlainText(code) && (at + 1 === end || plain.charCodeAt(at + 1) < FIRST_COMBINING)) {
        glyphs[cell] = code;
        styles[cell++] = style;
        at++;
        continue;
      }
      const next = clusterEnd(plain, at);
      const columns = columnsAfter(stretch.column + cell - first, plain, at, next, metrics);
      // A mark with nothing to sit on takes no room.
      if (columns > 0) {
        if (code === TAB) glyphs.fill(BLANK, cell, cell + columns);
        else if (isControl(code) && columns === 2) {
          for (let i = 0; i < 2; i++) glyphs[cell + i] = controlName(code).charCodeAt(i);
        } else {
          const glyph = glyphOfCluster(codec, plain, marksEnd(plain, at, next), next);
          glyphs[cell] = columns === 2 ? glyph | WIDE : glyph & ~WIDE;
          if (columns === 2) glyphs[cell + 1] = TRAIL;
        }
        for (let i = 0; i < columns; i++) styles[cell++] = style;
      }
      at = next;
    }
  }
  if (win.backgroundGlyph !== BLANK) {
    for (let i = first; i < cell; i++) {
      glyphs[i] = renderGlyph(win, glyphs[i]!, own);
    }
  }
}

function hasInkFrom(text: string, at: number): boolean {
  while (at < text.length && text.charCodeAt(at) === BLANK) at++;
  if (at === text.length || isPlainText(text.charCodeAt(at))) return at < text.length;
  NOT_BLANK.lastIndex = at;
  return NOT_BLANK.test(text);
}

/** The box's ellipsis, if it has one that fits. */
function ellipsisOf({ ellipsis, ansi, metrics, width }: Box): Stretch | null {
  if (ellipsis === "") return null;
  const shown = readText(ellipsis, ansi, metrics);
  const { end, columns } = fit(shown.plain, 0, shown.plain.length, width, metrics);
  return end === shown.plain.length ? { shown, start: 0, end, column: 0, columns } : null;
}

/** Draws `row` on line `y`. Where it is cut, or is the last and leaves text out, the ellipsis ends it. */
export function drawRow(win: Surface, y: number, shown: ShownText, row: Row, isLast: boolean, box: Box): void {
  const { left, width, own, metrics } = box;
  const { plain } = shown;
  // The column of the text's line that stands at the box's left edge.
  const first = row.column + box.skip - row.indent;
  const skipped = cover(plain, row.start, row.end, first, metrics, row.column);
  let kept = fit(plain, skipped.end, row.end, first + width, metrics, skipped.columns);
  const mayBeCut = box.ellipsis !== "" && (kept.end < row.end || isLast) && hasInkFrom(plain, kept.end);
  const ellipsis = mayBeCut ? ellipsisOf(box) : null;
  const room = width - (ellipsis?.columns ?? 0);
  if (ellipsis) kept = fit(plain, skipped.end, row.end, first + room, metrics, skipped.columns);

  // The indent, or what is left of a character that the box's edge cuts through.
  const lead = Math.min(Math.max(skipped.columns - first, 0), room);
  const columns = kept.columns - skipped.columns;
  const used = lead + columns + width - room;
  const from = (width - used) * box.halvesBefore >> 1;
  const fill = shown.fills?.get(row.lineEnd);
  const [paintFrom, paintTo] = [box.paintsAll ? 0 : from, box.paintsAll || fill ? width : from + used];
  win.placeCursor(y, Math.min(left + (box.paintsAll ? width : from + used), win.columns - 1));
  if (paintFrom === paintTo) return;

  const { cells } = win;
  const origin = win.claim(y, left + paintFrom, left + paintTo) - paintFrom;
  const at = origin + from + lead;
  const blank = renderGlyph(win, BLANK, own);
  cells.fill(origin + paintFrom, at, blank, renderStyle(win, own));
  if (first > row.column) cells.fill(at - lead, at, blank, styleOfRun(win, own, renditionAt(shown, skipped.end - 1)));
  storeStretch(win, at, { shown, start: skipped.end, end: kept.end, column: skipped.columns, columns }, own, metrics);
  if (ellipsis) {
    const styled = { ...ellipsis, shown: styledLike(ellipsis.shown, shown, kept.end - 1) };
    storeStretch(win, at + columns, styled, own, metrics);
  }
  cells.fill(origin + from + used, origin + paintTo, blank, fill ? styleOfRun(win, own, fill) : renderStyle(win, own));
}

/**
 * What `drawRow` does, for the cell of a table or the label that most calls are: printable ASCII as far as it shows, and
 * at most the usual ellipsis. For anything else it draws nothing, and returns false.
 */
export function drawAscii(win: Surface, text: string, box: Box): boolean {
  const { width, own, ellipsis } = box;
  const isCut = text.length > width;
  const ends = isCut && ellipsis !== "";
  const seen = isCut ? width + 1 : text.length;
  if (box.ansi || box.skip > 0 || win.backgroundGlyph !== BLANK || asciiEnd(text, 0, seen) < seen) return false;
  if (ends && (ellipsis !== ELLIPSIS || box.metrics.ambiguousWide)) return false;
  const used = isCut ? width : text.length;
  const from = (width - used) * box.halvesBefore >> 1;
  const paintFrom = box.paintsAll ? 0 : from;
  const paintTo = box.paintsAll ? width : from + used;
  if (paintFrom === paintTo) return false;
  const { glyphs, styles, cursorY } = win;
  const origin = win.claim(cursorY, box.left + paintFrom, box.left + paintTo) - paintFrom | 0;
  const style = renderStyle(win, own) | 0;
  const first = origin + from | 0;
  for (let i = 0; i < used; i++) {
    glyphs[first + i] = text.charCodeAt(i);
    styles[first + i] = style;
  }
  if (from > paintFrom) win.cells.fill(origin, first, BLANK, style);
  if (from + used < paintTo) win.cells.fill(first + used, origin + paintTo, BLANK, style);
  if (ends && hasInkFrom(text, width)) glyphs[origin + width - 1] = ELLIPSIS.charCodeAt(0);
  win.placeCursor(cursorY, Math.min(box.left + paintTo, win.columns - 1));
  return true;
}
