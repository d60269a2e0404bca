/**
 * Colours for text in a pair that the terminal does not have, as when a program for 256 colours meets one with 8.
 * ncurses sends none for such a pair. So the text has those of the text before it in the update, or the terminal's own
 * after a change of attributes, which resets them.
 */
import type { Entry } from "../terminfo/entry.ts";
import { A_ALTCHARSET } from "../window/attributes.ts";
import { hasAlternateSet } from "./line_drawing.ts";
import { Look } from "./look.ts";
import { MISSING_COLOR } from "./palette.ts";
import { DEFAULT_COLOR } from "./rgb.ts";
import type { Stylist } from "./stylist.ts";

export class MissingPairs {
  readonly #stylist: Stylist;
  /** `A_ALTCHARSET` where changing the set is a change of attributes, or else 0. */
  readonly #setBit: number;
  readonly #before = new Look();
  /** The style that `#before` is to be worked out from, or null if it has been. Most never are. */
  #styleBefore: number | null = 0;
  #setBefore = 0;

  constructor(entry: Entry, stylist: Stylist) {
    this.#stylist = stylist;
    this.#setBit = hasAlternateSet(entry) ? A_ALTCHARSET : 0;
  }

  /** Notes that something is sent in a style whose pair exists. Each update starts from style 0. */
  follow(style: number): void {
    this.#styleBefore = style;
    this.#setBefore = style & this.#setBit;
  }

  /** The same for blanks. False if they do not count: those that stand in for erasing, ncurses sends before any text. */
  followBlanks(style: number): boolean {
    const followsPlainMissing = this.#styleBefore === null && this.#before.modes === 0;
    const counts = style !== 0 || !followsPlainMissing || this.#stylist.canErase(this.#stylist.blankColor(0));
    if (counts) this.follow(style);
    return counts;
  }

  /** Gives `look`, which is that of `style`, any colours that it lacks. */
  complete(style: number, look: Look): void {
    if (look.foreground !== MISSING_COLOR && look.background !== MISSING_COLOR) return this.follow(style);
    const before = this.#before;
    if (this.#styleBefore !== null) this.#stylist.resolve(this.#styleBefore, before);
    const set = style & this.#setBit;
    if (look.modes !== before.modes || set !== this.#setBefore) before.foreground = before.background = DEFAULT_COLOR;
    before.modes = look.modes;
    this.#styleBefore = null;
    this.#setBefore = set;
    if (look.foreground === MISSING_COLOR) look.foreground = Math.max(before.foreground, DEFAULT_COLOR);
    if (look.background === MISSING_COLOR) look.background = Math.max(before.background, DEFAULT_COLOR);
  }
}
