/** Faults of particular terminals that the library works around. `screen/_known_terminals.ts` says which has which. */
import { TRAIL, UNKNOWN } from "../window/cell.ts";
import type { Surface } from "../window/surface.ts";
import type { Features } from "./features.ts";

export interface Quirks {
  /** Puts a combining mark in the next cell, over what was there. */
  readonly misplacesMarks?: true;
  /** Gives a zero-width joiner a column but draws it with no width, which pulls the rest of the line left. */
  readonly countsJoiners?: true;
  /** Wraps before a combining mark that follows the last column. */
  readonly wrapsAtMarks?: true;
  /** Wraps before a wide character that does not fit, even with wrapping off. */
  readonly alwaysWraps?: true;
  /** Damages wide characters on a line in which characters are inserted or deleted. */
  readonly shiftsWideBadly?: true;
  /** Colours the wrong cells when characters are deleted with a background colour. */
  readonly deletesColorBadly?: true;
  /** Erases too much or too little when a counted erase meets a wide character. */
  readonly erasesWideBadly?: true;
  /** Takes shape 0 for a blinking block, not for the user's own. Its own is a steady block. */
  readonly blinksOnReset?: true;
  /** What brings back the title that it starts with, since it cannot save one. */
  readonly firstTitle?: string;
  /** Passes a sequence on to the terminal outside only in a device control string. */
  readonly wrapsPassthrough?: true;
}

/** They are kept beside the features and not in them, because programs see those. */
const quirksByFeatures = new WeakMap<Features, Quirks>();
const NONE: Quirks = {};

export function noteQuirks(features: Features, quirks: Quirks): void {
  quirksByFeatures.set(features, quirks);
}

export function quirksOf({ features }: { readonly features: Features }): Quirks {
  return quirksByFeatures.get(features) ?? NONE;
}

/** Whether the cells from index `start` to `end - 1` may hold any part of a wide character. */
export function holdsWide({ glyphs }: Surface, start: number, end: number): boolean {
  return glyphs.subarray(start, end + 1).some((glyph) => glyph === TRAIL || glyph === UNKNOWN);
}
