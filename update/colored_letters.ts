/** Sends text in which nearly every letter has other colours than the last, as in a picture made of characters. */
import * as cell from "../window/cell.ts";
import type { Display } from "./display.ts";
import * as sgr from "./sgr.ts";

// Optimised code has local constants built in, but must load imported ones at each use.
const { BLANK, LAST_PLAIN, RARE, STYLE_ATTRS, STYLE_PAIR } = cell;
const { areBasic, BASIC_CHANGE_SIZE, storeBasicChange } = sgr;

/**
 * Sends stale letters from `start` on, for as long as each differs from the pen only by a pair of basic colours. Returns
 * where they end.
 */
export function sendColoredLetters(display: Display, start: number, limit: number): number {
  const { wanted: { glyphs, styles }, shown: { glyphs: shownGlyphs, styles: shownStyles }, out, pen } = display;
  const { palette, stylist } = display;
  const attrs = pen.style & STYLE_ATTRS;
  // The low bits of an interned style are no pair.
  if (!stylist.pairsAreColors || attrs & RARE || (styles[start]! & STYLE_ATTRS) !== attrs) return start;
  out.reserve((limit - start) * (BASIC_CHANGE_SIZE + 1));
  const { bytes } = out;
  let { length } = out;
  let { foreground, background } = pen;
  let at = start;
  for (; at < limit; at++) {
    const glyph = glyphs[at]!;
    const style = styles[at]!;
    if (glyph <= BLANK || glyph > LAST_PLAIN || (style & STYLE_ATTRS) !== attrs) break;
    // A run of one style is quicker to send as plain text.
    if (style === styles[at + 1] && style === styles[at + 2]) break;
    if (glyph === shownGlyphs[at] && display.isUpToDate(at)) break;
    const ink = palette.foreground(style & STYLE_PAIR);
    const paper = palette.background(style & STYLE_PAIR);
    if (!areBasic(ink, paper)) break;
    length = storeBasicChange(bytes, length, foreground, background, ink, paper);
    foreground = ink;
    background = paper;
    bytes[length++] = glyph;
    shownGlyphs[at] = glyph;
    shownStyles[at] = style;
  }
  out.length = length;
  if (at > start) pen.noteColors(styles[at - 1]!, foreground, background);
  return at;
}
