/** Changing part of the style of text that is drawn already. */
import { isBits, isInt } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { changed } from "../screen/refresh.ts";
import { stdscr } from "../screen/variables.ts";
import { refuse } from "../text/options.ts";
import { ownColor } from "../update/rgb.ts";
import { A_UNDERLINE } from "../window/attributes.ts";
import type { Codec } from "../window/codec.ts";
import type { Window } from "../window/handle.ts";
import { isOpen } from "../window/surface.ts";
import { spanEnd } from "./_span.ts";
import { wmove } from "./move.ts";

/** What {@linkcode wrestyle} changes. Whatever is left out stays as it is in each cell. */
export interface StyleChange {
  /** Attributes to turn on. A `COLOR_PAIR` among them replaces the cell's colours. */
  on?: number;
  /** Attributes to turn off. One that is also in `on` ends up on. */
  off?: number;
  /** The text's colour: a number up to 255, an `rgb` colour, or -1 for the terminal's own. */
  foreground?: number;
  /** The colour behind the text, given in the same way. */
  background?: number;
}

function areAttributes(name: string, value: number): boolean {
  return isBits(value) || refuse(name, value, "attributes such as A_BOLD");
}

/** `A_UNDERLINE` stands for an underline of any shape here. */
function turnedOff(codec: Codec, style: number, attrs: number): number {
  const rest = codec.without(style, attrs);
  if (!(attrs & A_UNDERLINE) || !codec.hasLinesOrLink(rest)) return rest;
  return codec.style(codec.attrs(rest), codec.pair(rest), { ...codec.decoration(rest), underlineShape: 0 });
}

/**
 * Changes what is named in `count` cells from the cursor on, or in all up to the right edge if `count` is -1. Unlike
 * `wchgat`, it keeps the rest of each cell's style, so it can highlight a match inside coloured text. A wide character
 * changes whole, and the cursor stays where it is.
 *
 * @example
 * ```ts
 * import { A_REVERSE, mvaddansi, mvwrestyle, stdscr } from "@tscurses/curses";
 * mvaddansi(0, 0, "\x1b[32m+ a new line\x1b[m");
 * mvwrestyle(stdscr, 0, 4, 3, { on: A_REVERSE });
 * ```
 */
export function wrestyle(win: Window | null, count: number, change: StyleChange): Status {
  if (strict.on) return strict.call("wrestyle", wrestyle, arguments);
  if (!isOpen(win) || !isInt(count) || typeof change !== "object" || change === null) return ERR;
  const { on = 0, off = 0 } = change;
  const foreground = ownColor(change.foreground);
  const background = ownColor(change.background);
  if (!areAttributes("on", on) || !areAttributes("off", off) || Number.isNaN(foreground + background)) return ERR;
  const { cells, codec, styles, cursorY, cursorX } = win;
  const to = spanEnd(win, count);
  if (to <= cursorX) return OK;
  const added = codec.styleOfBits(on);
  const end = cells.characterEnd(win.index(cursorY, to));
  for (let at = cells.characterStart(win.index(cursorY, cursorX)); at < end;) {
    const old = styles[at]!;
    const style = codec.colored(codec.merge(added, turnedOff(codec, old, off)), foreground, background);
    while (at < end && styles[at] === old) styles[at++] = style;
  }
  win.damage.touch(cursorY, cursorX, to);
  return changed(win);
}

/** {@linkcode wrestyle} on `stdscr`. */
export function restyle(count: number, change: StyleChange): Status {
  if (strict.on) return strict.call("restyle", restyle, arguments);
  return wrestyle(stdscr, count, change);
}

/** Moves the cursor, then calls {@linkcode wrestyle}. */
export function mvwrestyle(win: Window | null, y: number, x: number, count: number, change: StyleChange): Status {
  if (strict.on) return strict.call("mvwrestyle", mvwrestyle, arguments);
  return wmove(win, y, x) === OK ? wrestyle(win, count, change) : ERR;
}

/** {@linkcode mvwrestyle} on `stdscr`. */
export function mvrestyle(y: number, x: number, count: number, change: StyleChange): Status {
  if (strict.on) return strict.call("mvrestyle", mvrestyle, arguments);
  return mvwrestyle(stdscr, y, x, count, change);
}
