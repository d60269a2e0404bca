/** Translates between users' characters and attributes and the two numbers of a cell. */
import { clusterWidth, codeWidth } from "../text/unicode.ts";
import { A_ALTCHARSET, A_COLOR, A_ITALIC, COLOR_PAIR } from "./attributes.ts";
import * as cell from "./cell.ts";
import type { Decoration } from "./cell.ts";
import { Interner } from "./interner.ts";
import * as table from "./style_table.ts";

// Optimised code has local constants built in, but must load imported ones at each use.
const { BLANK, CLUSTER, GLYPH_NUMBER, ITALIC_ECHO, RARE, TILE, TRAIL, UNDECORATED, UNKNOWN, WIDE } = cell;
const { NO_COLOR, STYLE_ATTRS, STYLE_PAIR } = cell;
const { BACKGROUND, BASE, FOREGROUND, LINES, LINK, StyleTable } = table;

/** The attributes that a plain style has no bit for, and those that it has. */
const INTERNED_ATTRS = RARE | ITALIC_ECHO;
const PLAIN_ATTRS = STYLE_ATTRS & ~INTERNED_ATTRS;
/** The attributes whose bits in a style are not simply those of a `chtype`. */
const UNUSUAL_ATTRS = INTERNED_ATTRS | A_ITALIC;

/** The `LINES` of an interned style hold its underline's shape, whether it is struck through, and the underline's colour. */
const [SHAPE_BITS, STRUCK, LINE_COLOR_SHIFT] = [7, 8, 4];
const ALTERNATE = A_ALTCHARSET;
/** The bits of a style's number that lie below `A_ALTCHARSET`, and those that are moved up past it. */
const [LOW_NUMBER, HIGH_NUMBER] = [ALTERNATE - 1, (ITALIC_ECHO >> 1) - ALTERNATE];

/** What a sweep needs to know of a window. */
export interface CellHolder {
  readonly glyphs: Int32Array;
  readonly styles: Int32Array;
  readonly style: number;
  readonly backgroundGlyph: number;
  readonly backgroundStyle: number;
}

/** What `./image` tells of the glyphs that are cells of pictures. */
export interface Tiles {
  /** The half block, shade or blank that stands for one. */
  text(glyph: number): string;
  /** The style in which that text shows the picture, in a cell of `style`. */
  style(glyph: number, style: number): number;
  /** The same tile in the numbers of the screen of `target`, which is a window. */
  exportTo(target: CellHolder, glyph: number): number;
}

/** Each screen has one, shared by its windows. */
export class Codec {
  /** Set when the tables are due a `sweep`. */
  crowded = false;
  /** How many sweeps there have been. A glyph or style that is kept outside any window is good until the next. */
  sweeps = 0;
  /** Whether characters of ambiguous width take two cells. Set once, as the screen starts. */
  ambiguousWide = false;
  /** Set by the first `addimage`. */
  tiles: Tiles | null = null;
  readonly #clusters = new Interner<{ text: string; flags: number }>();
  /** The `BASE` of a style is its attributes and pair, and its `LINK` is a number in `#links` plus 1, or 0. */
  private readonly styles = new StyleTable();
  readonly #links = new Interner<string>();

  /** The glyph for one grapheme cluster. */
  glyph(cluster: string): number {
    const code = cluster.codePointAt(0)!;
    if (cluster.length === (code > 0xffff ? 2 : 1)) return this.glyphOfCode(code);
    const known = this.knownGlyph(cluster);
    if (known !== 0) return known;
    const flags = clusterWidth(cluster, this.ambiguousWide) === 2 ? CLUSTER | WIDE : CLUSTER;
    const text = detached(cluster);
    const number = this.#clusters.add(text, { text, flags });
    this.crowded ||= this.#clusters.crowded;
    return number | flags;
  }

  /** The glyph for a code point that stands alone. */
  glyphOfCode(code: number): number {
    return codeWidth(code, this.ambiguousWide) === 2 ? code | WIDE : code;
  }

  /** The glyph for `text` if that is a cluster met before, or else 0. */
  knownGlyph(text: string): number {
    const number = this.#clusters.find(text);
    return number === undefined ? 0 : number | this.#clusters.get(number).flags;
  }

  text(glyph: number): string {
    if (glyph & CLUSTER) return glyph & TILE ? this.tiles!.text(glyph) : this.#clusters.get(glyph & GLYPH_NUMBER).text;
    return glyph === TRAIL ? "" : glyph === UNKNOWN ? " " : String.fromCodePoint(glyph & GLYPH_NUMBER);
  }

  /** The style that goes with `text(glyph)` in a cell of `style`: a picture's cell has colours of its own. */
  styleOfText(glyph: number, style: number): number {
    return glyph & TILE ? this.tiles!.style(glyph, style) : style;
  }

  /** The first code point of a glyph. */
  code(glyph: number): number {
    return glyph < UNKNOWN ? glyph : this.text(glyph).codePointAt(0) ?? BLANK;
  }

  /** The style for these attribute bits, without their colour bits, and this pair. */
  style(attrs: number, pair: number, decoration: Decoration = UNDECORATED): number {
    if (attrs & INTERNED_ATTRS || decoration !== UNDECORATED) return this.decorated(attrs, pair, decoration);
    return attrs & PLAIN_ATTRS | attrs >>> 2 & ITALIC_ECHO | pair;
  }

  /** `style` with colours of its own, which need no pair. `NO_COLOR` leaves one as it is. It allocates nothing. */
  colored(style: number, foreground: number, background: number): number {
    if (!(style & RARE)) return this.compose(style & ~ITALIC_ECHO, foreground, background, 0, 0);
    return this.compose(
      this.field(style, BASE),
      foreground === NO_COLOR ? this.field(style, FOREGROUND) : foreground,
      background === NO_COLOR ? this.field(style, BACKGROUND) : background,
      this.field(style, LINES),
      this.field(style, LINK),
    );
  }

  /** The style in a `chtype` or an `attr_t`. */
  styleOfBits(bits: number): number {
    const pair = bits >> 8 & 0xff;
    return bits & UNUSUAL_ATTRS ? this.style(bits, pair) : bits & STYLE_ATTRS | pair;
  }

  attrs(style: number): number {
    return style & RARE ? this.field(style, BASE) & STYLE_ATTRS : style & PLAIN_ATTRS;
  }

  pair(style: number): number {
    return (style & RARE ? this.field(style, BASE) : style) & STYLE_PAIR;
  }

  /** The style's own foreground, or `NO_COLOR`. */
  foreground(style: number): number {
    return style & RARE ? this.field(style, FOREGROUND) : NO_COLOR;
  }

  /** The style's own background, or `NO_COLOR`. */
  background(style: number): number {
    return style & RARE ? this.field(style, BACKGROUND) : NO_COLOR;
  }

  /** Whether its decoration has more than a foreground and a background. */
  hasLinesOrLink(style: number): boolean {
    return (style & RARE) !== 0 && (this.field(style, LINES) | this.field(style, LINK)) !== 0;
  }

  /** `UNDECORATED` itself if the style has none, or else a new object. */
  decoration(style: number): Decoration {
    const foreground = this.foreground(style);
    const background = this.background(style);
    if (foreground === NO_COLOR && background === NO_COLOR && !this.hasLinesOrLink(style)) return UNDECORATED;
    const lines = this.field(style, LINES);
    const link = this.field(style, LINK);
    return {
      foreground,
      background,
      strikethrough: (lines & STRUCK) !== 0,
      underlineShape: lines & SHAPE_BITS,
      underlineColor: (lines >> LINE_COLOR_SHIFT) + NO_COLOR,
      link: link === 0 ? "" : this.#links.get(link - 1),
    };
  }

  /** A style as an `attr_t`, which has room for pairs up to 255. */
  bits(style: number): number {
    return this.attrs(style) | COLOR_PAIR(this.pair(style));
  }

  /**
   * The attributes of both styles. Everything else is that of `over`, where it has it. Its pair hides all the colours of
   * `under`.
   */
  merge(over: number, under: number): number {
    if ((over | under) & RARE) return this.mergeRare(over, under);
    return over | (over & STYLE_PAIR ? under & STYLE_ATTRS : under);
  }

  /** A style with the attributes in `bits` too, and with their pair if they have one. Its own colours stay. */
  including(style: number, bits: number): number {
    const merged = this.merge(this.styleOfBits(bits), style);
    return style & RARE ? this.colored(merged, this.foreground(style), this.background(style)) : merged;
  }

  /** A style less the attributes in `bits`, and less its pair if they have one. */
  without(style: number, bits: number): number {
    const dropped = bits & STYLE_ATTRS | (bits & A_COLOR ? STYLE_PAIR : 0);
    if (!(style & RARE || bits & UNUSUAL_ATTRS)) return style & ~dropped;
    return this.style(this.attrs(style) & ~dropped, this.pair(style) & ~dropped, this.decoration(style));
  }

  /** A glyph of another screen, for the window `target`. It keeps its cells, whatever width this one would give it. */
  importGlyph(glyph: number, from: Codec, target: CellHolder): number {
    if (from === this || !(glyph & CLUSTER)) return glyph;
    return glyph & TILE ? from.tiles!.exportTo(target, glyph) : this.glyph(from.text(glyph)) & ~WIDE | glyph & WIDE;
  }

  /** A style of another screen, in this one's numbers. */
  importStyle(style: number, from: Codec): number {
    return from === this ? style : this.style(from.attrs(style), from.pair(style), from.decoration(style));
  }

  /** Frees what no window uses. Call it only between operations, when no glyph or style is held elsewhere. */
  sweep(windows: Iterable<CellHolder>): void {
    const usedClusters = new Uint8Array(this.#clusters.capacity);
    const usedStyles = new Uint8Array(this.styles.limit);
    const scanned = new Set<Int32Array>();
    let cells = 0;
    for (const { glyphs, styles, style, backgroundGlyph, backgroundStyle } of windows) {
      markUsed(Int32Array.of(BLANK, backgroundGlyph), Int32Array.of(style, backgroundStyle), usedClusters, usedStyles);
      if (scanned.has(glyphs)) continue;
      scanned.add(glyphs);
      cells += glyphs.length;
      markUsed(glyphs, styles, usedClusters, usedStyles);
    }
    this.#clusters.sweep(usedClusters, cells);
    this.styles.sweep(usedStyles, cells);
    if (this.#links.capacity > 0) this.sweepLinks(usedStyles, cells);
    this.crowded = false;
    this.sweeps++;
  }

  private sweepLinks(usedStyles: Uint8Array, cellsScanned: number): void {
    const used = new Uint8Array(this.#links.capacity + 1);
    for (let number = 0; number < usedStyles.length; number++) {
      if (usedStyles[number]) used[this.styles.field(number, LINK)] = 1;
    }
    this.#links.sweep(used.subarray(1), cellsScanned);
  }

  private field(style: number, offset: number): number {
    return this.styles.field(numberOf(style), offset);
  }

  private mergeRare(over: number, under: number): number {
    if (over === 0 || under === 0) return over | under;
    const pair = this.pair(over);
    const foreground = this.foreground(over);
    const background = this.background(over);
    const lines = over & RARE ? this.field(over, LINES) : 0;
    const linesUnder = under & RARE ? this.field(under, LINES) : 0;
    const replaced = (lines & SHAPE_BITS ? SHAPE_BITS : 0) | (lines >> LINE_COLOR_SHIFT ? -1 << LINE_COLOR_SHIFT : 0);
    return this.compose(
      this.attrs(over) | this.attrs(under) | (pair || this.pair(under)),
      foreground === NO_COLOR && pair === 0 ? this.foreground(under) : foreground,
      background === NO_COLOR && pair === 0 ? this.background(under) : background,
      lines | linesUnder & ~replaced,
      over & RARE && this.field(over, LINK) || under & RARE && this.field(under, LINK),
    );
  }

  private decorated(attrs: number, pair: number, decoration: Decoration): number {
    const { foreground, background, strikethrough, underlineShape, underlineColor, link } = decoration;
    const lines = underlineShape | (strikethrough ? STRUCK : 0) | underlineColor - NO_COLOR << LINE_COLOR_SHIFT;
    return this.compose(attrs & STYLE_ATTRS | pair, foreground, background, lines, link === "" ? 0 : this.link(link));
  }

  private link(url: string): number {
    const known = this.#links.find(url);
    if (known !== undefined) return known + 1;
    const own = detached(url);
    return this.#links.add(own, own) + 1;
  }

  /** The style with these fields, which is interned only if it must be. */
  private compose(base: number, foreground: number, background: number, lines: number, link: number): number {
    if (foreground === NO_COLOR && background === NO_COLOR && (lines | link | base & INTERNED_ATTRS) === 0) {
      return base | base >>> 2 & ITALIC_ECHO;
    }
    const number = this.styles.intern(base, foreground, background, lines, link);
    if (this.styles.crowded) this.crowded = true;
    return RARE | base & ALTERNATE | number & LOW_NUMBER | (number & HIGH_NUMBER) << 1;
  }
}

/** The number of an interned style. */
function numberOf(style: number): number {
  return style & LOW_NUMBER | style >> 1 & HIGH_NUMBER;
}

function markUsed(glyphs: Int32Array, styles: Int32Array, usedClusters: Uint8Array, usedStyles: Uint8Array): void {
  for (let i = 0; i < glyphs.length; i++) {
    if ((glyphs[i]! & (CLUSTER | TILE)) === CLUSTER) usedClusters[glyphs[i]! & GLYPH_NUMBER] = 1;
    if (styles[i]! & RARE) usedStyles[numberOf(styles[i]!)] = 1;
  }
}

/** A copy of `text`. A slice, or a string joined from one, can keep alive all of the text that it was cut from. */
function detached(text: string): string {
  return JSON.parse(JSON.stringify(text));
}
