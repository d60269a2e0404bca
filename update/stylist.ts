/** Works out how a style looks on one terminal. */
import type { Entry } from "../terminfo/entry.ts";
import { attributesLostToColor } from "../terminfo/video.ts";
import { A_ALTCHARSET, A_ITALIC, A_REVERSE, A_UNDERLINE } from "../window/attributes.ts";
import { BLANK, type Decoration, NO_COLOR, PAIR_LIMIT, RARE, STYLE_ATTRS, STYLE_PAIR } from "../window/cell.ts";
import type { Codec } from "../window/codec.ts";
import type { Features } from "./features.ts";
import { Look, type Renditions, SHAPE_SHIFT, STRIKETHROUGH, UNDERLINE } from "./look.ts";
import { MISSING_COLOR, type Palette } from "./palette.ts";
import { DEFAULT_COLOR, legibleInk } from "./rgb.ts";
import { standardRenditions } from "./sgr.ts";
import { TerminfoRenditions } from "./terminfo_renditions.ts";

/** Stands in for a background colour when more than that shows on a blank. */
export const INKED = -3;

export class Stylist {
  declare readonly renditions: Renditions;
  /** Whether a style can name a pair that the terminal does not have. */
  declare readonly lacksPairs: boolean;
  /** Whether a change of pair is a change of colours by SGR, and never of anything else. */
  declare readonly pairsAreColors: boolean;
  declare private readonly codec: Codec;
  declare readonly palette: Palette;
  declare private readonly features: Features;
  /** The modes for each combination of the attribute bits from `A_STANDOUT` to `A_PROTECT`. */
  private readonly modeTable = new Uint16Array(512);
  declare private readonly italic: number;
  declare private readonly lostToColor: number;
  declare private readonly erasesInColor: boolean;
  private readonly one = new Look();
  private readonly other = new Look();

  constructor(entry: Entry, codec: Codec, palette: Palette, features: Features) {
    this.renditions = standardRenditions(entry) ?? new TerminfoRenditions(entry);
    this.lacksPairs = palette.colorCount > 0 && palette.pairLimit < PAIR_LIMIT;
    this.codec = codec;
    this.palette = palette;
    this.features = features;
    this.italic = this.renditions.modesOf(A_ITALIC);
    this.lostToColor = attributesLostToColor(entry);
    this.pairsAreColors = this.renditions.isStandard && !this.lacksPairs && this.lostToColor === 0;
    this.erasesInColor = entry.flag("bce");
    for (let bit = 1; bit < this.modeTable.length; bit *= 2) {
      const modes = this.renditions.modesOf(bit << 16);
      for (let lower = 0; lower < bit; lower++) this.modeTable[bit + lower] = modes | this.modeTable[lower]!;
    }
  }

  resolve(style: number, look: Look): void {
    const rare = (style & RARE) !== 0;
    const attrs = rare ? this.codec.attrs(style) : style;
    const pair = rare ? this.codec.pair(style) : style & STYLE_PAIR;
    look.modes = attrs & STYLE_ATTRS ? this.modes(attrs) : 0;
    look.foreground = this.palette.foreground(pair);
    look.background = this.palette.background(pair);
    look.underlineColor = DEFAULT_COLOR;
    look.link = "";
    if (attrs & this.lostToColor) this.yieldToColor(attrs, pair, look);
    if (!rare) return;
    this.useOwnColors(this.codec.foreground(style), this.codec.background(style), look);
    if (this.codec.hasLinesOrLink(style)) this.decorate(this.codec.decoration(style), look);
  }

  /** The colour of a blank in this style, or `INKED`. */
  blankColor(style: number): number {
    if (style & (RARE | this.lostToColor)) {
      this.resolve(style, this.one);
      return this.blankColorOf(this.one);
    }
    const color = this.palette.background(style & STYLE_PAIR);
    const isInked = style & STYLE_ATTRS && this.modes(style) & this.renditions.visibleOnBlanks;
    return isInked || color === MISSING_COLOR ? INKED : color;
  }

  blankColorOf(look: Look): number {
    const isInked = look.modes & this.renditions.visibleOnBlanks || look.link !== "";
    return isInked || look.background === MISSING_COLOR ? INKED : look.background;
  }

  /** Whether erasing can make blanks of this colour. */
  canErase(blankColor: number): boolean {
    return blankColor === DEFAULT_COLOR || blankColor !== INKED && this.erasesInColor;
  }

  /** Whether nobody could tell `glyph` in one style from the same in the other. */
  looksAlike(glyph: number, first: number, second: number): boolean {
    if (glyph === BLANK) {
      const color = this.blankColor(first);
      if (color !== INKED) return color === this.blankColor(second);
    }
    if ((first ^ second) & A_ALTCHARSET) return false;
    this.resolve(first, this.one);
    this.resolve(second, this.other);
    const { one, other } = this;
    const isKnown = one.foreground !== MISSING_COLOR && one.background !== MISSING_COLOR;
    return isKnown && one.rendersAs(other) && one.link === other.link;
  }

  /** Whether a style can look different once the terminal's features are known, other than by its pair. */
  dependsOnFeatures(style: number): boolean {
    const { codec } = this;
    return codec.hasLinesOrLink(style) ||
      Math.max(codec.foreground(style), codec.background(style)) >= this.palette.colorCount;
  }

  private modes(attrs: number): number {
    return this.modeTable[attrs >> 16 & 0x1ff]! | (attrs < 0 ? this.italic : 0);
  }

  private yieldToColor(attrs: number, pair: number, look: Look): void {
    if (!this.palette.started || pair === 0 && this.palette.allowsDefault) return;
    look.modes = this.modes(attrs & ~this.lostToColor);
    if (attrs & this.lostToColor & A_REVERSE) [look.foreground, look.background] = [look.background, look.foreground];
  }

  private useOwnColors(foreground: number, background: number, look: Look): void {
    const { palette } = this;
    if (foreground === NO_COLOR) foreground = look.foreground;
    else look.foreground = palette.shownIndexed(foreground);
    if (background === NO_COLOR) background = look.background;
    else look.background = palette.shownIndexed(background);
    if (palette.colorCount < 256) {
      look.foreground = legibleInk(look.foreground, look.background, foreground, background);
    }
  }

  private decorate(decoration: Decoration, look: Look): void {
    const palette = this.palette;
    const features = this.features;
    if (features.hyperlinks) look.link = decoration.link;
    if (decoration.underlineShape !== 0) look.modes |= this.modes(A_UNDERLINE);
    if (!this.renditions.isStandard) return;
    if (decoration.strikethrough && features.strikethrough) look.modes |= STRIKETHROUGH;
    if (look.modes & UNDERLINE && features.styledUnderlines) {
      if (decoration.underlineShape > 1) look.modes |= decoration.underlineShape << SHAPE_SHIFT;
      look.underlineColor = palette.shownIndexed(decoration.underlineColor);
    }
  }
}
