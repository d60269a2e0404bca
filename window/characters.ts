/** Checks users' characters, and turns them into glyphs and styles. */
import { isBits } from "../base/numbers.ts";
import {
  clusterAt,
  clusterEnd,
  codeAt,
  FIRST_WITH_TRAITS,
  isControl,
  shortened,
  traitsOf,
  withBase,
  ZERO_WIDTH,
} from "../text/unicode.ts";
import { Utf8Gatherer } from "../text/utf8.ts";
import { A_ALTCHARSET, A_CHARTEXT, type CChar, type Chtype, PAIR_NUMBER } from "./attributes.ts";
import { BLANK, isPair, storedPair, WIDE } from "./cell.ts";
import type { Codec } from "./codec.ts";
import type { Surface } from "./surface.ts";

/** Whether `ch` is 32 bits, or a string of one cluster. */
export function isChtype(ch: Chtype): boolean {
  if (typeof ch === "number") return isBits(ch);
  return typeof ch === "string" && (ch.length === 1 || ch !== "" && clusterEnd(ch, 0) === ch.length);
}

export function isCChar(ch: CChar | null | undefined): ch is CChar {
  return typeof ch?.text === "string" && isBits(ch.attrs) && isPair(ch.pair);
}

/**
 * A box-drawing character. Given by itself, as `WACS_HLINE` is, it takes one cell even where ambiguous characters are
 * wide, since programs count on that when they draw lines.
 */
export function isLinePiece(code: number): boolean {
  return code >> 7 === 0x2500 >> 7;
}

/** The glyph of the first cluster in `text`; 0 if that is empty. It may be a control character. */
export function glyphOfText({ codec }: Surface, text: string): number {
  if (text.length === 1) {
    const code = text.charCodeAt(0);
    if (code < FIRST_WITH_TRAITS || isLinePiece(code)) return code;
    if (!(traitsOf(code) & ZERO_WIDTH)) return codec.glyphOfCode(codeAt(text, 0));
  }
  return text === "" ? 0 : codec.knownGlyph(text) || glyphOfCluster(codec, text, 0, clusterEnd(text, 0));
}

/** The glyph for the cluster from `start` to `end`. */
export function glyphOfCluster(codec: Codec, text: string, start: number, end: number): number {
  return codec.glyph(shortened(withBase(clusterAt(text, start, end))));
}

export function glyphOfChtype(win: Surface, ch: Chtype): number {
  return typeof ch === "number" ? ch & A_CHARTEXT : glyphOfText(win, ch);
}

export function styleOfChtype({ codec }: Surface, ch: Chtype, attrs = 0): number {
  return codec.styleOfBits(typeof ch === "number" ? ch | attrs : attrs);
}

/** As in C, a `cchar_t` with no text has no style either. */
export function styleOfCChar({ codec }: Surface, { text, attrs, pair }: CChar): number {
  return text === "" ? 0 : codec.style(attrs, storedPair(pair) || PAIR_NUMBER(attrs));
}

/** A character's own style, with the window's attributes and background under it. */
export function renderStyle(win: Surface, style: number): number {
  const under = win.backgroundStyle === 0 ? win.style : win.codec.merge(win.style, win.backgroundStyle);
  return style === 0 || under === 0 ? style | under : win.codec.merge(style, under);
}

/** A plain blank is drawn as the background's character. */
export function renderGlyph(win: Surface, glyph: number, style: number): number {
  return glyph === BLANK && style === 0 ? win.backgroundGlyph : glyph;
}

/** A cell as a `chtype`, which has room for the low byte of its character and its pair. */
export function chtypeOf({ codec }: Surface, glyph: number, style: number): number {
  return codec.code(glyph) & A_CHARTEXT | codec.bits(style);
}

export function ccharOf({ codec }: Surface, glyph: number, style: number): CChar {
  return { text: glyph === 0 ? "" : codec.text(glyph), attrs: codec.attrs(style), pair: codec.pair(style) };
}

/**
 * Takes the next byte of a UTF-8 character that a program sends one `chtype` at a time, as `Utf8Gatherer.add` does. One
 * that was begun with the cursor elsewhere is dropped.
 */
export function gatherByte(win: Surface, byte: number): string | null {
  const { cursorY: y, cursorX: x, partialCharacter: begun } = win;
  const partial = begun?.y === y && begun.x === x ? begun : { bytes: new Utf8Gatherer(), y, x };
  const text = partial.bytes.add(byte);
  win.partialCharacter = text === "" ? partial : null;
  return text;
}

/** With this attribute, a control character is a symbol like any other. */
export function isAlternate({ codec }: Surface, style: number): boolean {
  return (codec.attrs(style) & A_ALTCHARSET) !== 0;
}

/** A background fills single cells with something printable. */
export function backgroundGlyphFor(glyph: number): number {
  return glyph & WIDE || isControl(glyph) ? BLANK : glyph;
}
