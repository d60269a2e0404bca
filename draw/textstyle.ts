/** The styles that `attr_t` has no bits for. Each is left out where the terminal lacks it. */
import { stdscr } from "../screen/variables.ts";
import { strict } from "../base/strict.ts";
import { safeLink } from "../text/sgr.ts";
import { isRgb } from "../update/rgb.ts";
import { NO_COLOR, UNDECORATED } from "../window/cell.ts";
import type { Window } from "../window/handle.ts";
import { isIndex } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { isOpen } from "../window/surface.ts";

/** How {@linkcode wtextstyle} draws text, on top of its attributes. */
export interface TextStyle {
  /** A line through the text. */
  strikethrough?: boolean;
  /** An underline of this shape, or a plain one where the terminal has no other. */
  underline?: "single" | "double" | "curly" | "dotted" | "dashed";
  /** A colour number or an `rgb` colour for any underline. */
  underlineColor?: number;
  /** A URL that the text links to. */
  link?: string;
}

/** In the order of the subparameter of SGR 4, from 1 on. */
export const underlineShapes = ["single", "double", "curly", "dotted", "dashed"] as const;

/**
 * Sets the style of text drawn from now on. `{}` ends it, and so does `wattrset`.
 *
 * @example
 * ```ts
 * import { addstr, rgb, stdscr, wtextstyle } from "@tscurses/curses";
 * wtextstyle(stdscr, { underline: "curly", underlineColor: rgb(255, 0, 0), link: "https://example.com" });
 * addstr("mispelt");
 * wtextstyle(stdscr, {});
 * ```
 */
export function wtextstyle(win: Window | null, style: TextStyle): Status {
  if (strict.on) return strict.call("wtextstyle", wtextstyle, arguments);
  if (!isOpen(win) || typeof style !== "object" || style === null) return ERR;
  const { strikethrough, underline, underlineColor, link = "" } = style;
  const underlineShape = underline === undefined ? 0 : underlineShapes.indexOf(underline) + 1;
  const isColor = underlineColor === undefined || underlineColor === -1 || isIndex(underlineColor, 256) ||
    isRgb(underlineColor);
  if (underline !== undefined && underlineShape === 0 || !isColor || typeof link !== "string") return ERR;
  const { codec } = win;
  win.style = codec.style(codec.attrs(win.style), codec.pair(win.style), {
    ...UNDECORATED,
    strikethrough: Boolean(strikethrough),
    underlineShape,
    underlineColor: underlineColor === undefined ? NO_COLOR : underlineColor | 0,
    link: safeLink(link),
  });
  if (codec.crowded) codec.sweep(win.owner.windows);
  return OK;
}

/** {@linkcode wtextstyle} on `stdscr`. */
export function textstyle(style: TextStyle): Status {
  if (strict.on) return strict.call("textstyle", textstyle, arguments);
  return wtextstyle(stdscr, style);
}
