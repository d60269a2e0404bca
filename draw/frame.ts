/** A border with labels. */
import { isBits } from "../base/numbers.ts";
import { ERR, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { changed } from "../screen/refresh.ts";
import { textWidth } from "../text/measure.ts";
import { refuse } from "../text/options.ts";
import { truncateText } from "../text/slice.ts";
import { ownColor } from "../update/rgb.ts";
import { A_ALTCHARSET } from "../window/attributes.ts";
import { isPair, NO_COLOR } from "../window/cell.ts";
import { renderStyle, styleOfCChar } from "../window/characters.ts";
import type { Window } from "../window/handle.ts";
import { isOpen, type Surface } from "../window/surface.ts";
import { mvwaddtext } from "./addtext.ts";

/** How {@linkcode wframe} draws. The attributes and colours are those of the lines and the labels alike. */
export interface FrameOptions {
  /** The kind of line; `"single"` by default. */
  style?: "single" | "rounded" | "double" | "heavy";
  /** A label at the left of the top edge. */
  title?: string;
  /** A label at the right of the bottom edge. */
  footer?: string;
  /** Attributes, on top of the window's. */
  attrs?: number;
  /** A colour pair, in place of the window's. */
  pair?: number;
  /** A colour number up to 255, an `rgb` colour, or -1 for the terminal's own. It needs no pair. */
  foreground?: number;
}

type Ink = Pick<FrameOptions, "attrs" | "pair" | "foreground">;

/**
 * The horizontal and the vertical line, then the corners in reading order. Letters are those of the alternate character
 * set, as `box` draws them, which terminals without Unicode have too.
 */
const STROKES = { single: "qxlkmj", rounded: "qx╭╮╰╯", double: "═║╔╗╚╝", heavy: "━┃┏┓┗┛" };
/** A corner, a piece of line and a blank stand on each side of a label. */
const LABEL_MARGIN = 3;

function drawLines(win: Surface, strokes: string, { attrs = 0, pair = 0, foreground }: Ink): void {
  const [across, down, ...corners] = [...strokes].map((text) => {
    const own = styleOfCChar(win, { text, attrs: attrs | (text < "\x7f" ? A_ALTCHARSET : 0), pair });
    return [text.charCodeAt(0), renderStyle(win, win.codec.colored(own, ownColor(foreground), NO_COLOR))] as const;
  });
  const [bottom, right] = [win.lines - 1, win.columns - 1];
  for (const y of [0, bottom]) win.fill(y, 0, win.columns, ...across!);
  for (let y = 1; y < bottom; y++) for (const x of [0, right]) win.put(y, x, ...down!);
  for (const [i, corner] of corners.entries()) win.put(i < 2 ? 0 : bottom, i % 2 ? right : 0, ...corner);
}

function drawLabel(win: Surface, y: number, text: string, side: "left" | "right", ink: Ink): void {
  const room = win.columns - 2 * LABEL_MARGIN;
  if (room < 1) return;
  const { ambiguousWide } = win.codec;
  const shown = truncateText(text.replace(/[\t\r\n]+/g, " "), room, "…", { ambiguousWide });
  if (shown === "") return;
  const label = ` ${shown} `;
  const width = textWidth(label, { ambiguousWide });
  const x = side === "left" ? LABEL_MARGIN - 1 : win.columns - (LABEL_MARGIN - 1) - width;
  mvwaddtext(win, y, x, label, { width, ...ink });
}

/**
 * Draws a border just inside the edges of `win`, with labels on it. A label that is too long ends in `…`. The cursor
 * and the inside stay as they are.
 *
 * @example
 * ```ts
 * import { COLOR_CYAN, newwin, wframe } from "@tscurses/curses";
 * const pane = newwin(5, 30, 0, 0);
 * wframe(pane, { style: "rounded", title: "Files", footer: "3 of 12", foreground: COLOR_CYAN });
 * ```
 * @returns `OK`; or `ERR`, with nothing drawn, for an option that makes no sense.
 */
export function wframe(win: Window | null, options: FrameOptions = {}): Status {
  if (strict.on) return strict.call("wframe", wframe, arguments);
  if (!isOpen(win) || typeof options !== "object" || options === null) return ERR;
  const { style = "single", title = "", footer = "", attrs = 0, pair = 0, foreground } = options;
  const isSound =
    (Object.hasOwn(STROKES, style) || refuse("style", style, '"single", "rounded", "double" or "heavy"')) &&
    (typeof title === "string" || refuse("title", title, "a string")) &&
    (typeof footer === "string" || refuse("footer", footer, "a string")) &&
    (isBits(attrs) || refuse("attrs", attrs, "attributes such as A_BOLD")) &&
    (isPair(pair) || refuse("pair", pair, "the number of a pair")) && !Number.isNaN(ownColor(foreground));
  if (!isSound) return ERR;
  const ink = { attrs, pair, foreground };
  const { cursorY, cursorX, wrapped, blocked, moved, refreshAtOnce } = win;
  // With `immedok`, the frame still goes out as one update.
  win.refreshAtOnce = false;
  drawLines(win, STROKES[style], ink);
  if (win.lines > 1 || title === "") drawLabel(win, win.lines - 1, footer, "right", ink);
  drawLabel(win, 0, title, "left", ink);
  Object.assign(win, { cursorY, cursorX, wrapped, blocked, moved, refreshAtOnce });
  return changed(win);
}
