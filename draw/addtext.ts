/** Drawing text in a box. */
import { screenOf } from "../screen/state.ts";
import { changed } from "../screen/refresh.ts";
import { stdscr } from "../screen/variables.ts";
import { strict } from "../base/strict.ts";
import { fittingEnd, linesOf, type Range, wrappedRows } from "../text/layout.ts";
import { type TextOptions, textWidth } from "../text/measure.ts";
import { type Span, StyledText } from "../text/styled.ts";
import { clusterEnd, traitsOf, ZERO_WIDTH } from "../text/unicode.ts";
import { BLANK, PAIR_LIMIT } from "../window/cell.ts";
import { glyphOfCluster, renderGlyph, renderStyle, styleOfCChar } from "../window/characters.ts";
import type { Window } from "../window/handle.ts";
import { isBits, isIndex } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { isOpen, type Surface, widthOf } from "../window/surface.ts";
import { styleOfRendition } from "./_rendition.ts";
import { wmove } from "./move.ts";

/** The box that {@linkcode waddtext} draws in, and how. The box ends at the window's edges at the latest. */
export interface AddTextOptions extends TextOptions {
  /** The box's columns, which are all painted. Without it, the box reaches the right edge and only text is drawn. */
  width?: number;
  /** The box's lines, over which the text is wrapped. Without it, the text's first line is drawn, unwrapped. */
  height?: number;
  /** Where each line stands in the box; on the left by default. */
  align?: "left" | "center" | "right";
  /** What ends the text if some of it is left out; `true` stands for `…`. Nothing by default. */
  ellipsis?: string | boolean;
  /** Attributes, on top of the window's. */
  attrs?: number;
  /** A colour pair, in place of the window's. */
  pair?: number;
}

/** How much of a line's spare room lies on its left. */
const LEFT_SHARE = { left: 0, center: 0.5, right: 1 };

interface Box extends TextOptions {
  width: number;
  height: number;
  ellipsis: string;
  tabSize: number;
}

type Cell = readonly [glyph: number, style: number];

function isSize(size: number | undefined): boolean {
  return size === undefined || typeof size === "number" && size > -1;
}

/** The first `height` of `rows`, each cut to `width`. Where text is left out, the ellipsis ends the row if it fits. */
function visibleRows(styled: StyledText, rows: Iterable<Range>, box: Box): Span[][] {
  const { width, height, ellipsis, ansi, tabSize } = box;
  const roomBeforeEllipsis = width - textWidth(ellipsis, { ansi });
  const { plain } = styled;
  const controls = { tabSize, named: true };
  const visible: Span[][] = [];
  for (const row of rows) {
    const isLast = visible.length === height - 1;
    const end = fittingEnd(plain, row, width, tabSize);
    const isCut = roomBeforeEllipsis >= 0 && (end < row[1] || isLast) && /\S/.test(plain.slice(end));
    const cut = isCut ? fittingEnd(plain, row, roomBeforeEllipsis, tabSize) : end;
    visible.push(styled.spans(row[0], cut, controls).concat(isCut ? styled.ellipsisAt(cut, ellipsis, controls) : []));
    if (isLast) break;
  }
  return visible;
}

/** As many cells as fit in `width`. `own` is the style that the options ask for. */
function cellsOf(win: Surface, spans: Span[], own: number, width: number): Cell[] {
  const { codec } = win;
  const cells: Cell[] = [];
  for (const { text, rendition } of spans) {
    const style = codec.merge(styleOfRendition(codec, codec.merge(own, win.style), rendition), win.backgroundStyle);
    for (let at = 0, end; at < text.length; at = end) {
      const code = text.codePointAt(at)!;
      // A mark with nothing to sit on takes no room, and must not change a cell outside the box.
      const isStray = traitsOf(code) & ZERO_WIDTH;
      end = isStray ? at + String.fromCodePoint(code).length : clusterEnd(text, at);
      if (isStray) continue;
      const glyph = glyphOfCluster(codec, text, at, end);
      if ((width -= widthOf(glyph)) < 0) return cells;
      cells.push([renderGlyph(win, glyph, own), style]);
    }
  }
  return cells;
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
  const { align = "left", ellipsis = false, attrs = 0, pair = 0, ansi } = options;
  const isSound = isSize(options.width) && isSize(options.height) && Object.hasOwn(LEFT_SHARE, align) &&
    (typeof ellipsis === "string" || typeof ellipsis === "boolean") && isBits(attrs) && isIndex(pair, PAIR_LIMIT);
  if (!isSound) return ERR;
  const { cursorY: top, cursorX: left } = win;
  const width = Math.trunc(Math.min(options.width ?? Infinity, win.columns - left));
  const height = Math.trunc(Math.min(options.height ?? 1, win.lines - top));
  if (width === 0 || height === 0) return OK;

  const styled = new StyledText(text, ansi);
  const { tabSize } = screenOf(win);
  const box = { width, height, ellipsis: ellipsis === true ? "…" : ellipsis || "", ansi, tabSize };
  const rows = options.height === undefined ? linesOf(styled.plain) : wrappedRows(styled.plain, width, tabSize);
  const own = styleOfCChar(win, { text: " ", attrs, pair });
  const paintsAll = options.width !== undefined;
  for (let y = top; paintsAll && y < top + height; y++) {
    win.fill(y, left, left + width, renderGlyph(win, BLANK, own), renderStyle(win, own));
  }
  for (const [i, spans] of visibleRows(styled, rows, box).entries()) {
    const cells = cellsOf(win, spans, own, width);
    const spare = cells.reduce((rest, [glyph]) => rest - widthOf(glyph), width);
    let x = left + Math.floor(spare * LEFT_SHARE[align]);
    for (const [glyph, style] of cells) {
      win.put(top + i, x, glyph, style);
      x += widthOf(glyph);
    }
    win.placeCursor(top + i, Math.min(paintsAll ? left + width : x, win.columns - 1));
  }
  changed(win);
  return OK;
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
