/** How text looks on the terminal, once its style has been fitted to what that can show. */
import type { Output } from "./output.ts";
import { DEFAULT_COLOR } from "./rgb.ts";

/** Bit `n` of a look's modes is SGR `n`, for 1 to 9. */
export const BOLD = 1 << 1;
export const DIM = 1 << 2;
export const ITALIC = 1 << 3;
export const UNDERLINE = 1 << 4;
export const BLINK = 1 << 5;
export const REVERSE = 1 << 7;
export const INVISIBLE = 1 << 8;
export const STRIKETHROUGH = 1 << 9;
/** These two are used only where the terminal does not speak ECMA-48. */
export const STANDOUT = 1 << 10;
export const PROTECTED = 1 << 11;
/** The shape of the underline is stored from this bit on. */
export const SHAPE_SHIFT = 12;
export const SHAPE = 7 << SHAPE_SHIFT;

export class Look {
  modes = 0;
  foreground = DEFAULT_COLOR;
  background = DEFAULT_COLOR;
  underlineColor = DEFAULT_COLOR;
  link = "";

  /** Compares all but the link. */
  rendersAs(other: Look): boolean {
    return this.modes === other.modes && this.foreground === other.foreground &&
      this.background === other.background && this.underlineColor === other.underlineColor;
  }
}

/** A way of telling a terminal how text should look. */
export interface Renditions {
  /** The modes that show one `A_*` attribute; 0 if the terminal cannot. */
  modesOf(attribute: number): number;
  /** The modes that make a blank look different. */
  readonly visibleOnBlanks: number;
  /** Whether it can send true colour and the newer styles. */
  readonly isStandard: boolean;
  change(out: Output, from: Look, to: Look): void;
}
