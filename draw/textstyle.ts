/** The styles that `attr_t` has no bits for. Each is left out where the terminal lacks it. */
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { tidy } from "../screen/refresh.ts";
import { stdscr } from "../screen/variables.ts";
import { refuse } from "../text/options.ts";
import { safeLink } from "../text/sgr.ts";
import { ownColor } from "../update/rgb.ts";
import type { Window } from "../window/handle.ts";
import { isOpen } from "../window/surface.ts";

/** How {@linkcode wtextstyle} draws text, on top of its attributes. */
export interface TextStyle {
  /**
   * The text's colour: a number up to 255, an `rgb` colour, or -1 for the terminal's own. It needs no pair and no
   * `start_color`, and shows as the nearest colour that the terminal has. Without it, the window's pair decides.
   */
  foreground?: number;
  /** The colour behind the text, given in the same way. */
  background?: number;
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
 * Sets the colours and the style of text drawn from now on, in place of those of the last call. `{}` ends them, and so
 * does `wattrset`.
 *
 * @example
 * ```ts
 * import { addstr, rgb, stdscr, wtextstyle } from "@tscurses/curses";
 * wtextstyle(stdscr, { foreground: rgb(255, 128, 0), background: 236 });
 * addstr("orange on grey ");
 * wtextstyle(stdscr, { underline: "curly", underlineColor: rgb(255, 0, 0), link: "https://example.com" });
 * addstr("mispelt");
 * wtextstyle(stdscr, {});
 * ```
 */
export function wtextstyle(win: Window | null, style: TextStyle): Status {
  if (strict.on) return strict.call("wtextstyle", wtextstyle, arguments);
  if (!isOpen(win) || typeof style !== "object" || style === null) return ERR;
  const { strikethrough, underline, link = "" } = style;
  const foreground = ownColor(style.foreground);
  const background = ownColor(style.background);
  const underlineColor = ownColor(style.underlineColor);
  const underlineShape = underline === undefined ? 0 : underlineShapes.indexOf(underline) + 1;
  const isSound = !Number.isNaN(foreground + background + underlineColor) &&
    (underline === undefined || underlineShape > 0 || refuse("underline", underline, 'a shape such as "single"')) &&
    (typeof link === "string" || refuse("link", link, "a URL as a string"));
  if (!isSound) return ERR;
  const { codec } = win;
  win.style = codec.style(codec.attrs(win.style), codec.pair(win.style), {
    foreground,
    background,
    strikethrough: Boolean(strikethrough),
    underlineShape,
    underlineColor,
    link: link && safeLink(link),
  });
  tidy(win);
  return OK;
}

/** {@linkcode wtextstyle} on `stdscr`. */
export function textstyle(style: TextStyle): Status {
  if (strict.on) return strict.call("textstyle", textstyle, arguments);
  return wtextstyle(stdscr, style);
}
