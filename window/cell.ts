/**
 * The cell format. A cell is two 32-bit numbers, which compare and copy as they are.
 *
 * Its *glyph* is a code point, or `CLUSTER` plus the number of an interned string. `WIDE` marks one of two columns,
 * whose second cell holds `TRAIL`. The two halves are always stored together, and have the same style.
 *
 * Its *style* is the attribute bits of a `chtype` over a 16-bit pair, or `RARE` plus the number of an interned style.
 * `RARE` and `ITALIC_ECHO` take the bits of `A_VERTICAL` and `A_TOP`, so a style with either is interned. `A_ALTCHARSET`
 * decides what a glyph means, so it has its own bit in both kinds, and the number is stored around it.
 *
 * Two glyphs or two styles side by side, read as one float, are equal to others only if their bits are. NaN would need
 * bits 20 to 30 all set, and negative zero bit 31 alone. No glyph or style has either pattern.
 */

export const BLANK = 0x20;
export const CLUSTER = 1 << 27;
export const WIDE = 1 << 28;
export const TRAIL = 1 << 29;
/** With `CLUSTER`: the glyph is one cell of a picture, and its number belongs to `Codec.tiles`. */
export const TILE = 1 << 30;
/** In `curscr` only: nobody knows what the terminal shows here. It equals no other glyph. */
export const UNKNOWN = 1 << 26;
/** The code point or cluster number in a glyph. */
export const GLYPH_NUMBER = UNKNOWN - 1;

export const RARE = 1 << 30;
/** Set along with `A_ITALIC`, so that bit 31 is never alone. */
export const ITALIC_ECHO = 1 << 29;
export const STYLE_ATTRS = ~0xffff;
export const STYLE_PAIR = 0xffff;
/** One more than the highest pair that a style can hold. */
export const PAIR_LIMIT = 0x10000;

/** Whether a routine takes `pair`. That includes the `ERR` of an `alloc_pair` that failed, so that text still shows. */
export function isPair(pair: number): boolean {
  return pair >= -1 && pair < PAIR_LIMIT;
}

/** Such a pair as a style holds it. */
export function storedPair(pair: number): number {
  return pair > 0 ? pair | 0 : 0;
}

/** A colour in a `Decoration` that leaves the choice to the pair. */
export const NO_COLOR = -2;

/** What a style can have beyond attributes and a pair. */
export interface Decoration {
  readonly foreground: number;
  readonly background: number;
  readonly strikethrough: boolean;
  /** The subparameter of SGR 4, from 1 (single) to 5 (dashed), or 0. */
  readonly underlineShape: number;
  readonly underlineColor: number;
  /** A URL of printable ASCII, or "". */
  readonly link: string;
}

export const UNDECORATED: Decoration = {
  foreground: NO_COLOR,
  background: NO_COLOR,
  strikethrough: false,
  underlineShape: 0,
  underlineColor: NO_COLOR,
  link: "",
};

/** Printable ASCII runs from `BLANK` to this. */
export const LAST_PLAIN = 0x7e;

/** Whether a glyph, or a code point, is printable ASCII. */
export function isPlainText(glyph: number): boolean {
  return glyph >= BLANK && glyph <= LAST_PLAIN;
}
