/** Remembers how the terminal would draw the next character, and changes that as seldom as it can. */
import type { Entry } from "../terminfo/entry.ts";
import { attributeSequence } from "../terminfo/video.ts";
import { A_ALTCHARSET } from "../window/attributes.ts";
import { NO_COLOR } from "../window/cell.ts";
import { Look } from "./look.ts";
import { MissingPairs } from "./missing_pairs.ts";
import type { Output } from "./output.ts";
import { DEFAULT_COLOR } from "./rgb.ts";
import { INKED, type Stylist } from "./stylist.ts";

/** Equals no style: it has the `RARE` bit, with a number that is never given out. */
export const NO_STYLE = -1;

export class Pen {
  /** A style that plain text can be sent in right now, or `NO_STYLE`. */
  style = NO_STYLE;
  /** The colour that a space would have right now, or `INKED`. */
  blankColor = DEFAULT_COLOR;

  declare private readonly out: Output;
  declare private readonly resetAll: string;
  declare private readonly stylist: Stylist;
  declare private readonly alternateSet: readonly [on: string, off: string];
  declare private readonly missingPairs: MissingPairs | null;
  private current = new Look();
  private wanted = new Look();
  private inAlternateSet = false;

  constructor(out: Output, entry: Entry, stylist: Stylist) {
    this.out = out;
    this.resetAll = attributeSequence(entry, 0) + (stylist.renditions.isStandard ? "" : entry.sequence("op"));
    this.stylist = stylist;
    this.missingPairs = stylist.lacksPairs ? new MissingPairs(entry, stylist) : null;
    this.alternateSet = [entry.sequence("smacs"), entry.sequence("rmacs")];
  }

  get foreground(): number {
    return this.current.foreground;
  }

  get background(): number {
    return this.current.background;
  }

  get hasModes(): boolean {
    return this.current.modes !== 0;
  }

  /** Readies the terminal for text in `style`, from the normal or the alternate character set. */
  select(style: number, alternateSet = false): void {
    this.stylist.resolve(style, this.wanted);
    this.missingPairs?.complete(style, this.wanted);
    this.apply(alternateSet);
    this.style = alternateSet || style & A_ALTCHARSET ? NO_STYLE : style;
  }

  /** Readies it for text in just these colours, with no attribute or link. `NO_COLOR` is the one that `style` shows. */
  selectColors(style: number, foreground: number, background: number): void {
    const { stylist, wanted } = this;
    stylist.resolve(style, wanted);
    this.missingPairs?.complete(style, wanted);
    wanted.modes = 0;
    wanted.link = "";
    wanted.underlineColor = DEFAULT_COLOR;
    if (foreground !== NO_COLOR) wanted.foreground = stylist.palette.shownIndexed(foreground);
    if (background !== NO_COLOR) wanted.background = stylist.palette.shownIndexed(background);
    this.apply(false);
    this.style = NO_STYLE;
  }

  /** Says that the caller has changed the colours, and nothing else, to those of `style`. */
  noteColors(style: number, foreground: number, background: number): void {
    this.current.foreground = foreground;
    this.current.background = background;
    if (this.blankColor !== INKED) this.blankColor = background;
    this.style = style;
  }

  /** Readies it for spaces in `style`, which needs no change of look if only the ink differs. */
  selectForBlanks(style: number): void {
    this.selectBlankLook(style);
    if (this.inAlternateSet) this.useAlternateSet(false);
  }

  /** Whether a space would look like a blank in `style`. The alternate set need not have one: mlterm draws a box. */
  drawsBlank(style: number): boolean {
    return !this.inAlternateSet && this.erasesAs(style);
  }

  /** Whether the look in force is that of a blank in `style`. */
  erasesAs(style: number): boolean {
    return style === this.style || this.blankColor !== INKED && this.blankColor === this.stylist.blankColor(style);
  }

  /**
   * Readies the terminal for an operation that brings in empty cells, in the style `preferred` if it can. Returns the
   * style that they will have, or `NO_STYLE` if no style looks like them.
   */
  selectForErasing(preferred: number): number {
    const stylist = this.stylist;
    const style = stylist.canErase(stylist.blankColor(preferred)) ? preferred : 0;
    if (stylist.canErase(stylist.blankColor(style))) {
      this.selectBlankLook(style);
      return style;
    }
    this.reset();
    return NO_STYLE;
  }

  /** Goes back to the terminal's plain look. */
  reset(): void {
    this.wanted = new Look();
    this.apply(false);
    this.style = NO_STYLE;
  }

  /** The same, when others may have written to the terminal. */
  resetBlindly(): void {
    this.reset();
    this.out.sequence(this.resetAll);
  }

  /** Ends a frame. Colours carry over to the next, but nothing that would garble another program's output. */
  rest(): void {
    if (this.current.link !== "") this.reset();
    if (this.inAlternateSet) this.useAlternateSet(false);
    this.missingPairs?.follow(0);
    // Pairs and interned styles may mean something else by the next frame.
    this.style = NO_STYLE;
  }

  private selectBlankLook(style: number): void {
    if (style === this.style) return;
    const color = this.stylist.blankColor(style);
    if (color === INKED) return this.select(style);
    const isFollowed = this.missingPairs?.followBlanks(style) ?? true;
    if (color === this.blankColor) return;
    this.stylist.resolve(style, this.wanted);
    this.apply(false);
    this.style = style & A_ALTCHARSET || !isFollowed ? NO_STYLE : style;
  }

  private apply(alternateSet: boolean): void {
    const current = this.current;
    const wanted = this.wanted;
    if (!current.rendersAs(wanted)) {
      const { renditions } = this.stylist;
      if (!renditions.isStandard) this.useAlternateSet(false);
      renditions.change(this.out, current, wanted);
    }
    if (current.link !== wanted.link) this.out.sequence(`\x1b]8;;${wanted.link}\x1b\\`);
    if (alternateSet !== this.inAlternateSet) this.useAlternateSet(alternateSet);
    this.current = wanted;
    this.wanted = current;
    this.blankColor = this.stylist.blankColorOf(wanted);
  }

  private useAlternateSet(enabled: boolean): void {
    if (enabled === this.inAlternateSet) return;
    this.inAlternateSet = enabled;
    this.out.sequence(this.alternateSet[enabled ? 0 : 1]);
  }
}
