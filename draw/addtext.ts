/** Drawing text in a box. */
import { isBits } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { changed } from "../screen/refresh.ts";
import { screenOf } from "../screen/state.ts";
import { stdscr } from "../screen/variables.ts";
import { isCount, metricsOf, readText, refuse } from "../text/options.ts";
import { lineEnd, wrappedRows } from "../text/rows.ts";
import type { WrapOptions } from "../text/wrap.ts";
import { ownColor } from "../update/rgb.ts";
import { PAIR_NUMBER } from "../window/attributes.ts";
import { BLANK, isPair, storedPair } from "../window/cell.ts";
import { renderGlyph, renderStyle } from "../window/characters.ts";
import type { Window } from "../window/handle.ts";
import { isOpen, type Surface } from "../window/surface.ts";
import { type Box, drawAscii, drawRow, ELLIPSIS } from "./_row.ts";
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

/** A negative size is no mistake for strict mode to report: a terminal that has shrunk can lead to one. */
function isSize(name: string, size: number | undefined): boolean {
  return !(typeof size === "number" && size <= -1) && isCount(name, size, 0, Infinity);
}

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
  const isSound = isSize("width", width) && isSize("height", options.height) &&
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
