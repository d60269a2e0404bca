/** Changes of look on any terminal, by its own capabilities. */
import type { Entry } from "../terminfo/entry.ts";
import { attributeSequence, colorSequence, supportedAttributes } from "../terminfo/video.ts";
import {
  A_BLINK,
  A_BOLD,
  A_DIM,
  A_INVIS,
  A_ITALIC,
  A_PROTECT,
  A_REVERSE,
  A_STANDOUT,
  A_UNDERLINE,
} from "../window/attributes.ts";
import {
  BLINK,
  BOLD,
  DIM,
  INVISIBLE,
  ITALIC,
  type Look,
  PROTECTED,
  type Renditions,
  REVERSE,
  STANDOUT,
  UNDERLINE,
} from "./look.ts";
import type { Output } from "./output.ts";
import { numberInEntry } from "./rgb.ts";

const MODES: readonly [attribute: number, mode: number][] = [
  [A_STANDOUT, STANDOUT],
  [A_UNDERLINE, UNDERLINE],
  [A_REVERSE, REVERSE],
  [A_BLINK, BLINK],
  [A_DIM, DIM],
  [A_BOLD, BOLD],
  [A_INVIS, INVISIBLE],
  [A_PROTECT, PROTECTED],
  [A_ITALIC, ITALIC],
];

export class TerminfoRenditions implements Renditions {
  /** Nothing is known of how such a terminal draws a mode. */
  readonly visibleOnBlanks = ~0;
  readonly isStandard = false;
  readonly #entry: Entry;

  constructor(entry: Entry) {
    this.#entry = entry;
  }

  modesOf(attribute: number): number {
    // Where a change of attributes takes up a cell, it would move the text.
    if (this.#entry.number("xmc") > 0 || !(supportedAttributes(this.#entry) & attribute)) return 0;
    return MODES.find(([candidate]) => candidate === attribute)?.[1] ?? 0;
  }

  change(out: Output, from: Look, to: Look): void {
    const entry = this.#entry;
    const losesColor = to.foreground < 0 && from.foreground >= 0 || to.background < 0 && from.background >= 0;
    const restarts = losesColor || to.modes !== from.modes;
    if (to.modes !== from.modes || losesColor && !entry.has("op")) {
      const attrs = MODES.reduce((all, [attribute, mode]) => to.modes & mode ? all | attribute : all, 0);
      out.sequence(attributeSequence(entry, attrs));
    }
    if (losesColor) out.sequence(entry.sequence("op"));
    if (to.foreground >= 0 && (restarts || to.foreground !== from.foreground)) {
      out.sequence(colorSequence(entry, "f", numberInEntry(to.foreground, entry)));
    }
    if (to.background >= 0 && (restarts || to.background !== from.background)) {
      out.sequence(colorSequence(entry, "b", numberInEntry(to.background, entry)));
    }
  }
}
