/** Translates between users' characters and attributes and the two numbers of a cell. */
import { clusterWidth, DOUBLE_WIDTH, traitsOf } from "../text/unicode.ts";
import { A_ITALIC, COLOR_PAIR } from "./attributes.ts";
import * as cell from "./cell.ts";
import type { Decoration, FullStyle } from "./cell.ts";
import { Interner } from "./interner.ts";

// Optimised code has local constants built in, but must load imported ones at each use.
const { BLANK, CLUSTER, GLYPH_NUMBER, ITALIC_ECHO, RARE, TRAIL, UNDECORATED, UNKNOWN, WIDE } = cell;
const { STYLE_ATTRS, STYLE_PAIR } = cell;

/** The attributes that a plain style has no bit for, and those that it has. */
const INTERNED_ATTRS = RARE | ITALIC_ECHO;
const PLAIN_ATTRS = STYLE_ATTRS & ~INTERNED_ATTRS;
/** The attributes whose bits in a style are not simply those of a `chtype`. */
const UNUSUAL_ATTRS = INTERNED_ATTRS | A_ITALIC;

/** What a sweep needs to know of a window. */
export interface CellHolder {
  readonly glyphs: Int32Array;
  readonly styles: Int32Array;
  readonly style: number;
  readonly backgroundGlyph: number;
  readonly backgroundStyle: number;
}

/** Each screen has one, shared by its windows. */
export class Codec {
  /** Set when the tables are due a `sweep`. */
  crowded = false;
  readonly #clusters = new Interner<{ text: string; flags: number }>();
  readonly #styles = new Interner<FullStyle>();

  /** The glyph for one grapheme cluster. */
  glyph(cluster: string): number {
    const code = cluster.codePointAt(0)!;
    if (cluster.length === (code > 0xffff ? 2 : 1)) return glyphOfCode(code);
    const known = this.knownGlyph(cluster);
    if (known !== 0) return known;
    const flags = clusterWidth(cluster) === 2 ? CLUSTER | WIDE : CLUSTER;
    const text = detached(cluster);
    const number = this.#clusters.add(text, { text, flags });
    this.crowded ||= this.#clusters.crowded;
    return number | flags;
  }

  /** The glyph for `text` if that is a cluster met before, or else 0. */
  knownGlyph(text: string): number {
    const number = this.#clusters.find(text);
    return number === undefined ? 0 : number | this.#clusters.get(number).flags;
  }

  text(glyph: number): string {
    if (glyph & CLUSTER) return this.#clusters.get(glyph & GLYPH_NUMBER).text;
    return glyph === TRAIL ? "" : glyph === UNKNOWN ? " " : String.fromCodePoint(glyph & GLYPH_NUMBER);
  }

  /** The first code point of a glyph. */
  code(glyph: number): number {
    return glyph < UNKNOWN ? glyph : this.text(glyph).codePointAt(0) ?? BLANK;
  }

  /** The style for these attribute bits, without their colour bits, and this pair. */
  style(attrs: number, pair: number, decoration: Decoration = UNDECORATED): number {
    if (attrs & INTERNED_ATTRS || decoration !== UNDECORATED) return this.#rareStyle(attrs, pair, decoration);
    return attrs & PLAIN_ATTRS | attrs >>> 2 & ITALIC_ECHO | pair;
  }

  /** The style in a `chtype` or an `attr_t`. */
  styleOfBits(bits: number): number {
    const pair = bits >> 8 & 0xff;
    return bits & UNUSUAL_ATTRS ? this.style(bits, pair) : bits & STYLE_ATTRS | pair;
  }

  attrs(style: number): number {
    return style & RARE ? this.#styles.get(style ^ RARE).attrs : style & PLAIN_ATTRS;
  }

  pair(style: number): number {
    return style & RARE ? this.#styles.get(style ^ RARE).pair : style & STYLE_PAIR;
  }

  decoration(style: number): Decoration {
    return style & RARE ? this.#styles.get(style ^ RARE).decoration : UNDECORATED;
  }

  /** A style as an `attr_t`, which has room for pairs up to 255. */
  bits(style: number): number {
    return this.attrs(style) | COLOR_PAIR(this.pair(style));
  }

  /** The attributes of both styles. The pair and the decoration are those of `over`, if it has them. */
  merge(over: number, under: number): number {
    if ((over | under) & RARE) return this.#mergeRare(over, under);
    return over | (over & STYLE_PAIR ? under & STYLE_ATTRS : under);
  }

  /** A style less the attributes in `bits`, and less its pair if they have one. */
  without(style: number, bits: number): number {
    const keepsPair = (bits & 0xff00) === 0;
    if (!(style & RARE || bits & UNUSUAL_ATTRS)) return style & ~(bits & STYLE_ATTRS | (keepsPair ? 0 : STYLE_PAIR));
    return this.style(this.attrs(style) & ~bits, keepsPair ? this.pair(style) : 0, this.decoration(style));
  }

  /** A glyph of another screen, in this one's numbers. */
  importGlyph(glyph: number, from: Codec): number {
    return from !== this && glyph & CLUSTER ? this.glyph(from.text(glyph)) : glyph;
  }

  /** A style of another screen, in this one's numbers. */
  importStyle(style: number, from: Codec): number {
    return from === this ? style : this.style(from.attrs(style), from.pair(style), from.decoration(style));
  }

  /** Frees what no window uses. Call it only between operations, when no glyph or style is held elsewhere. */
  sweep(windows: Iterable<CellHolder>): void {
    const usedClusters = new Uint8Array(this.#clusters.capacity);
    const usedStyles = new Uint8Array(this.#styles.capacity);
    const mark = (glyph: number, style: number): void => {
      if (glyph & CLUSTER) usedClusters[glyph & GLYPH_NUMBER] = 1;
      if (style & RARE) usedStyles[style ^ RARE] = 1;
    };
    const scanned = new Set<Int32Array>();
    let cells = 0;
    for (const { glyphs, styles, style, backgroundGlyph, backgroundStyle } of windows) {
      mark(BLANK, style);
      mark(backgroundGlyph, backgroundStyle);
      if (scanned.has(glyphs)) continue;
      scanned.add(glyphs);
      cells += glyphs.length;
      for (let i = 0; i < glyphs.length; i++) mark(glyphs[i]!, styles[i]!);
    }
    this.#clusters.sweep(usedClusters, cells);
    this.#styles.sweep(usedStyles, cells);
    this.crowded = false;
  }

  #mergeRare(over: number, under: number): number {
    if (over === 0 || under === 0) return over | under;
    const decoration = this.decoration(over);
    return this.style(
      this.attrs(over) | this.attrs(under),
      this.merge(this.pair(over), this.pair(under)),
      decoration === UNDECORATED ? this.decoration(under) : decoration,
    );
  }

  #rareStyle(bits: number, pair: number, decoration: Decoration): number {
    const attrs = bits & STYLE_ATTRS;
    const look = decorationKey(decoration);
    if (look === PLAIN_KEY && (attrs & INTERNED_ATTRS) === 0) return this.style(attrs, pair);
    const key = `${attrs | pair},${look}`;
    let number = this.#styles.find(key);
    if (number === undefined) {
      const ownKey = detached(key);
      const link = ownKey.slice(key.length - decoration.link.length);
      const own = look === PLAIN_KEY ? UNDECORATED : { ...decoration, link };
      number = this.#styles.add(ownKey, { attrs, pair, decoration: own });
      this.crowded ||= this.#styles.crowded;
    }
    return number | RARE;
  }
}

/** A copy of `text`. A slice, or a string joined from one, can keep alive all of the text that it was cut from. */
function detached(text: string): string {
  return JSON.parse(JSON.stringify(text));
}

/** The glyph for a code point that stands alone. */
export function glyphOfCode(code: number): number {
  return traitsOf(code) & DOUBLE_WIDTH ? code | WIDE : code;
}

/** A decoration as text: five numbers and the link, with commas between. */
export function decorationKey(d: Decoration): string {
  return `${d.foreground},${d.background},${+d.strikethrough},${d.underlineShape},${d.underlineColor},${d.link}`;
}

const PLAIN_KEY = decorationKey(UNDECORATED);
