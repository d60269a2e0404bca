/** The bits of a `chtype`, and the two ways to describe a character. */
import { strict } from "../base/strict.ts";

/** A character with attributes and a colour pair: ncurses' 32 bits, or a string of one character. */
export type Chtype = number | string;

/** C's `cchar_t`. */
export interface CChar {
  /** One grapheme cluster. */
  text: string;
  /** `A_*` bits. */
  attrs: number;
  /** The colour pair. */
  pair: number;
}

/** No attributes. */
export const A_NORMAL = 0;
/** The bits of a `chtype` that hold its character. */
export const A_CHARTEXT = 0xff;
/** The bits of a `chtype` that hold its colour pair. */
export const A_COLOR = 0xff00;
/** The bits of a `chtype` that hold its attributes and colour pair. */
export const A_ATTRIBUTES: number = ~A_CHARTEXT;
/** The terminal's best highlight. */
export const A_STANDOUT: number = 1 << 16;
/** Underlined. */
export const A_UNDERLINE: number = 1 << 17;
/** Foreground and background swapped. */
export const A_REVERSE: number = 1 << 18;
/** Blinking. */
export const A_BLINK: number = 1 << 19;
/** Half bright. */
export const A_DIM: number = 1 << 20;
/** Bold or extra bright. */
export const A_BOLD: number = 1 << 21;
/** From the line-drawing character set. */
export const A_ALTCHARSET: number = 1 << 22;
/** Invisible. */
export const A_INVIS: number = 1 << 23;
/** Protected, on terminals that have such a mode. */
export const A_PROTECT: number = 1 << 24;
/** The horizontal highlight: stored but, as in ncurses, not shown. */
export const A_HORIZONTAL: number = 1 << 25;
/** The left highlight: stored but, as in ncurses, not shown. */
export const A_LEFT: number = 1 << 26;
/** The low highlight: stored but, as in ncurses, not shown. */
export const A_LOW: number = 1 << 27;
/** The right highlight: stored but, as in ncurses, not shown. */
export const A_RIGHT: number = 1 << 28;
/** The top highlight: stored but, as in ncurses, not shown. */
export const A_TOP: number = 1 << 29;
/** The vertical highlight: stored but, as in ncurses, not shown. */
export const A_VERTICAL: number = 1 << 30;
/** Italic. */
export const A_ITALIC: number = 1 << 31;

/** Same as {@linkcode A_NORMAL}. */
export const WA_NORMAL: number = A_NORMAL;
/** Same as {@linkcode A_ATTRIBUTES}. */
export const WA_ATTRIBUTES: number = A_ATTRIBUTES;
/** Same as {@linkcode A_STANDOUT}. */
export const WA_STANDOUT: number = A_STANDOUT;
/** Same as {@linkcode A_UNDERLINE}. */
export const WA_UNDERLINE: number = A_UNDERLINE;
/** Same as {@linkcode A_REVERSE}. */
export const WA_REVERSE: number = A_REVERSE;
/** Same as {@linkcode A_BLINK}. */
export const WA_BLINK: number = A_BLINK;
/** Same as {@linkcode A_DIM}. */
export const WA_DIM: number = A_DIM;
/** Same as {@linkcode A_BOLD}. */
export const WA_BOLD: number = A_BOLD;
/** Same as {@linkcode A_ALTCHARSET}. */
export const WA_ALTCHARSET: number = A_ALTCHARSET;
/** Same as {@linkcode A_INVIS}. */
export const WA_INVIS: number = A_INVIS;
/** Same as {@linkcode A_PROTECT}. */
export const WA_PROTECT: number = A_PROTECT;
/** Same as {@linkcode A_HORIZONTAL}. */
export const WA_HORIZONTAL: number = A_HORIZONTAL;
/** Same as {@linkcode A_LEFT}. */
export const WA_LEFT: number = A_LEFT;
/** Same as {@linkcode A_LOW}. */
export const WA_LOW: number = A_LOW;
/** Same as {@linkcode A_RIGHT}. */
export const WA_RIGHT: number = A_RIGHT;
/** Same as {@linkcode A_TOP}. */
export const WA_TOP: number = A_TOP;
/** Same as {@linkcode A_VERTICAL}. */
export const WA_VERTICAL: number = A_VERTICAL;
/** Same as {@linkcode A_ITALIC}. */
export const WA_ITALIC: number = A_ITALIC;

/** The attribute bits that select a colour pair from 0 to 255. The `ERR` of an `alloc_pair` that failed gives none. */
export function COLOR_PAIR(pair: number): number {
  if (strict.on) return strict.call("COLOR_PAIR", COLOR_PAIR, arguments);
  return pair === -1 ? 0 : pair << 8 & A_COLOR;
}

/** The colour pair in attributes or in a `chtype`. */
export function PAIR_NUMBER(attrs: number): number {
  if (strict.on) return strict.call("PAIR_NUMBER", PAIR_NUMBER, arguments);
  return (attrs & A_COLOR) >> 8;
}
