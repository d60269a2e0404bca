/** Translates between users' characters and attributes and the two numbers of a cell. */
import { clusterWidth, DOUBLE_WIDTH, traitsOf } from "../text/unicode.ts";
import { COLOR_PAIR } from "./attributes.ts";
import * as cell from "./cell.ts";
import type { Decoration, FullStyle } from "./cell.ts";
import { Interner } from "./interner.ts";

// Optimised code has local constants built in, but must load imported ones at each use.
const { BLANK, CLUSTER, GLYPH_NUMBER, mergePlain, RARE, STYLE_ATTRS, STYLE_PAIR, TRAIL, UNDECORATED, UNKNOWN, WIDE } =
  cell;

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
    // A slice would keep alive all of the text that it was cut from.
    const text = [...cluster].join("");
    const number = this.#clusters.intern(text, { text, flags });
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
    if ((attrs & RARE) === 0 && decoration === UNDECORATED) return attrs & STYLE_ATTRS | pair;
    return this.#rareStyle(attrs & STYLE_ATTRS, pair, decoration);
  }

  /** The style in a `chtype` or an `attr_t`. */
  styleOfBits(bits: number): number {
    return this.style(bits, bits >> 8 & 0xff);
  }

  attrs(style: number): number {
    return style & RARE ? this.#styles.get(style ^ RARE).attrs : style & STYLE_ATTRS;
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
    return (over | under) & RARE ? this.#mergeRare(over, under) : mergePlain(over, under);
  }

  /** A style less the attributes in `bits`, and less its pair if they have one. */
  without(style: number, bits: number): number {
    const keepsPair = (bits & 0xff00) === 0;
    if (!(style & RARE)) return style & ~(bits & STYLE_ATTRS) & (keepsPair ? ~0 : STYLE_ATTRS);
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
    const decoration = this.decoration(over);
    return this.style(
      this.attrs(over) | this.attrs(under),
      this.pair(over) || this.pair(under),
      decoration === UNDECORATED ? this.decoration(under) : decoration,
    );
  }

  #rareStyle(attrs: number, pair: number, decoration: Decoration): number {
    const key = decorationKey(decoration);
    if (key === PLAIN_KEY) {
      if ((attrs & RARE) === 0) return attrs | pair;
      decoration = UNDECORATED;
    }
    const number = this.#styles.intern(`${attrs | pair},${key}`, { attrs, pair, decoration });
    this.crowded ||= this.#styles.crowded;
    return number | RARE;
  }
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
