/** Checks users' characters, and turns them into glyphs and styles. */
import {
  clusterAt,
  clusterEnd,
  codeAt,
  FIRST_COMBINING,
  isControl,
  traitsOf,
  withBase,
  ZERO_WIDTH,
} from "../text/unicode.ts";
import { A_CHARTEXT, type CChar, type Chtype, PAIR_NUMBER } from "./attributes.ts";
import { BLANK, PAIR_LIMIT, WIDE } from "./cell.ts";
import { glyphOfCode } from "./codec.ts";
import { isBits, isIndex } from "./numbers.ts";
import type { Surface } from "./surface.ts";

/** Whether `ch` is 32 bits, or a string of one cluster. */
export function isChtype(ch: Chtype): boolean {
  if (typeof ch === "number") return isBits(ch);
  return typeof ch === "string" && (ch.length === 1 || ch !== "" && clusterEnd(ch, 0) === ch.length);
}

export function isCChar(ch: CChar | null | undefined): ch is CChar {
  return typeof ch?.text === "string" && isBits(ch.attrs) && isIndex(ch.pair, PAIR_LIMIT);
}

/** The glyph of the first cluster in `text`; 0 if that is empty. It may be a control character. */
export function glyphOfText({ codec }: Surface, text: string): number {
  if (text.length === 1) {
    const code = text.charCodeAt(0);
    if (code < FIRST_COMBINING) return code;
    if (!(traitsOf(code) & ZERO_WIDTH)) return glyphOfCode(codeAt(text, 0));
  }
  return text === "" ? 0 : codec.knownGlyph(text) || codec.glyph(withBase(clusterAt(text, 0, clusterEnd(text, 0))));
}

export function glyphOfChtype(win: Surface, ch: Chtype): number {
  return typeof ch === "number" ? ch & A_CHARTEXT : glyphOfText(win, ch);
}

export function styleOfChtype({ codec }: Surface, ch: Chtype, attrs = 0): number {
  return codec.styleOfBits(typeof ch === "number" ? ch | attrs : attrs);
}

export function styleOfCChar({ codec }: Surface, { attrs, pair }: CChar): number {
  return codec.style(attrs, pair | 0 || PAIR_NUMBER(attrs));
}

/** A character's own style, with the window's attributes and background under it. */
export function renderStyle(win: Surface, style: number): number {
  const { codec } = win;
  return codec.merge(codec.merge(style, win.style), win.backgroundStyle);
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
  return { text: codec.text(glyph), attrs: codec.attrs(style), pair: codec.pair(style) };
}

/**
 * Takes the next byte of a UTF-8 character that a program sends one `chtype` at a time. Returns the character once it
 * is whole, "" while it is not, and null if the bytes are not UTF-8.
 */
export function collectByte(win: Surface, byte: number): string | null {
  const isLead = byte >= 0xc0;
  const bytes = isLead ? [byte] : win.partialCharacter && [...win.partialCharacter, byte];
  win.partialCharacter = null;
  if (!bytes || bytes[0]! < 0xc2 || bytes[0]! > 0xf4) return null;
  if (bytes.length < Math.clz32(~bytes[0]! << 24)) {
    win.partialCharacter = bytes;
    return "";
  }
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(Uint8Array.from(bytes));
  } catch {
    return null;
  }
}

/** A background fills single cells with something printable. */
export function backgroundGlyphFor(glyph: number): number {
  return glyph & WIDE || isControl(glyph) ? BLANK : glyph;
}
