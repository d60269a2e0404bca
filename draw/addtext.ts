/** Drawing text in a box. */
import { isBits } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { changed } from "../screen/refresh.ts";
import { screenOf } from "../screen/state.ts";
import { stdscr } from "../screen/variables.ts";
import { asciiEnd, cover, fit, type Metrics } from "../text/columns.ts";
import { renditionAt, styledLike } from "../text/excerpt.ts";
import { isCount, metricsOf, readText, refuse } from "../text/options.ts";
import { lineEnd, type Row, wrappedRows } from "../text/rows.ts";
import type { ShownText } from "../text/shown_text.ts";
import type { WrapOptions } from "../text/wrap.ts";
import { ownColor } from "../update/rgb.ts";
import { PAIR_NUMBER } from "../window/attributes.ts";
import { BLANK, isPair, isPlainText, storedPair } from "../window/cell.ts";
import { renderGlyph, renderStyle } from "../window/characters.ts";
import type { Window } from "../window/handle.ts";
import { isOpen, type Surface } from "../window/surface.ts";
import { storeStretch, type Stretch, styleOfRun } from "./_row.ts";
import { wmove } from "./move.ts";

/** The box that {@linkcode waddtext} draws in, and how. The box ends at the window's edges at the latest. */
export interface AddTextOptions extends WrapOptions {
  /** The box's columns, which are all painted. Without it, the box reaches the right edge and only text is drawn. */
  width?: number;
  /** The box's lines, over which the text is wrapped. Without it, the text's first line is drawn, unwrapped. */
  height?: number;
  /** Where each line stands in the box; on the left by default. */
  align?: "left" | "center" | "right";
  /** What ends the text if some of it is left out; `true` stands for `…`. Nothing by default. */
  ellipsis?: string | boolean;
  /** The columns to leave out at the start of each line, as when scrolling sideways. */
  skip?: number;
  /** Attributes, on top of the window's. */
  attrs?: number;
  /** A colour pair, in place of the window's. With `ERR`, as from a failed `alloc_pair`, the window's stays. */
  pair?: number;
  /** The text's colour: a number up to 255, an `rgb` colour, or -1 for the terminal's own. It needs no pair. */
  foreground?: number;
  /** The colour behind the text and the rest of its box, given as `foreground` is. */
  background?: number;
}

/** The options, checked and cut to the window. */
interface Box {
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

const ELLIPSIS = "…";
const NOT_BLANK = /\S/g;

/** The style that `options` ask for, or NaN if that makes no sense. */
function ownStyle({ codec }: Surface, { attrs = 0, pair = 0, foreground, background }: AddTextOptions): number {
  if (!isBits(attrs)) return refuse("attrs", attrs, "attributes such as A_BOLD") || NaN;
  if (!isPair(pair)) return refuse("pair", pair, "the number of a pair") || NaN;
  const style = codec.style(attrs, storedPair(pair) || PAIR_NUMBER(attrs));
  if (foreground === undefined && background === undefined) return style;
  const [front, back] = [ownColor(foreground), ownColor(background)];
  return Number.isNaN(front + back) ? NaN : codec.colored(style, front, back);
}

function boxOf(win: Surface, options: AddTextOptions): Box | null {
  const { width, align = "left", ellipsis = false, skip, ansi } = options;
  const halvesBefore = align === "left" ? 0 : align === "center" ? 1 : align === "right" ? 2 : -1;
  const metrics = metricsOf(options, { tabSize: screenOf(win).tabSize, ambiguousWide: win.codec.ambiguousWide });
  const own = ownStyle(win, options);
  const isSound = isCount("width", width, 0, Infinity) && isCount("height", options.height, 0, Infinity) &&
    isCount("skip", skip, 0, Infinity) && isCount("indent", options.indent, 0) &&
    (halvesBefore >= 0 || refuse("align", align, '"left", "center" or "right"')) &&
    (typeof ellipsis === "string" || typeof ellipsis === "boolean" || refuse("ellipsis", ellipsis, "a string or true"));
  if (!isSound || !metrics || Number.isNaN(own)) return null;
  const room = win.columns - win.cursorX;
  return {
    left: win.cursorX,
    width: width === undefined || width > room ? room : width | 0,
    paintsAll: width !== undefined,
    halvesBefore,
    skip: skip === undefined ? 0 : Math.trunc(skip),
    ellipsis: ellipsis === true ? ELLIPSIS : ellipsis || "",
    ansi,
    own,
    metrics,
  };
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
function drawRow(win: Surface, y: number, shown: ShownText, row: Row, isLast: boolean, box: Box): void {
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
function drawAscii(win: Surface, text: string, box: Box): boolean {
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
  for (let x = paintFrom; x < paintTo; x++) {
    glyphs[origin + x] = x >= from && x < from + used ? text.charCodeAt(x - from) : BLANK;
    styles[origin + x] = style;
  }
  if (ends && hasInkFrom(text, width)) glyphs[origin + width - 1] = ELLIPSIS.charCodeAt(0);
  win.placeCursor(cursorY, Math.min(box.left + paintTo, win.columns - 1));
  return true;
}

/**
 * Draws text in a box that starts at the cursor, and never outside it: nothing scrolls, and what does not fit is left
 * out. Tabs become spaces, and other control characters their names. The cursor ends on the text's last line, after
 * what was painted there, or in the window's last column.
 *
 * @example
 * ```ts
 * import { A_REVERSE, mvwaddtext, stdscr } from "@tscurses/curses";
 * mvwaddtext(stdscr, 0, 0, "Title", { width: 30, align: "center", attrs: A_REVERSE });
 * mvwaddtext(stdscr, 1, 0, "A text of any length", { width: 30, height: 3, ellipsis: "…" });
 * ```
 * @returns `OK` also if text was left out; `ERR`, with nothing drawn, for an option that makes no sense.
 */
export function waddtext(win: Window | null, text: string, options: AddTextOptions = {}): Status {
  if (strict.on) return strict.call("waddtext", waddtext, arguments);
  if (!isOpen(win) || typeof text !== "string" || typeof options !== "object" || options === null) return ERR;
  const box = boxOf(win, options);
  if (!box) return ERR;
  const top = win.cursorY;
  const height = Math.trunc(Math.min(options.height ?? 1, win.lines - top));
  if (box.width === 0 || height === 0) return OK;

  if (options.height === undefined && drawAscii(win, text, box)) return changed(win);
  const shown = readText(text, box.ansi, box.metrics);
  if (options.height === undefined) {
    const end = lineEnd(shown.plain, 0);
    drawRow(win, top, shown, { start: 0, end, indent: 0, column: 0, lineEnd: end }, true, box);
    return changed(win);
  }
  const rows = wrappedRows(shown.plain, box.width, (options.indent ?? 0) | 0, height, box.metrics);
  for (let i = 0; i < rows.length; i++) drawRow(win, top + i, shown, rows[i]!, i === height - 1, box);
  for (let y = top + rows.length; box.paintsAll && y < top + height; y++) {
    win.fill(y, box.left, box.left + box.width, renderGlyph(win, BLANK, box.own), renderStyle(win, box.own));
  }
  return changed(win);
}

/** {@linkcode waddtext} on `stdscr`. */
export function addtext(text: string, options?: AddTextOptions): Status {
  if (strict.on) return strict.call("addtext", addtext, arguments);
  return waddtext(stdscr, text, options);
}

/** Moves the cursor, then calls {@linkcode waddtext}. */
export function mvwaddtext(win: Window | null, y: number, x: number, text: string, options?: AddTextOptions): Status {
  if (strict.on) return strict.call("mvwaddtext", mvwaddtext, arguments);
  return wmove(win, y, x) === OK ? waddtext(win, text, options) : ERR;
}

/** {@linkcode mvwaddtext} on `stdscr`. */
export function mvaddtext(y: number, x: number, text: string, options?: AddTextOptions): Status {
  if (strict.on) return strict.call("mvaddtext", mvaddtext, arguments);
  return mvwaddtext(stdscr, y, x, text, options);
}
