/** Works out a terminal's features from its entry, the environment and the name that it gives when asked. */
import type { Entry } from "../terminfo/entry.ts";
import { runtime } from "../tty/runtime.ts";
import type { Tty } from "../tty/tty.ts";
import { type Features, featuresOfEntry } from "../update/features.ts";
import { type Quirks, withQuirks } from "../update/quirks.ts";
import { knownTerminal, unidentified } from "./_known_terminals.ts";
import type { ScreenOptions } from "./options.ts";

/** In pixels, either way. */
const LARGEST_CELL = 512;

/** What a terminal of this name is known to have, and to get wrong. */
export function traitsOfName(name: string): { features: Partial<Features>; quirks: Quirks } | undefined {
  return knownTerminal(name);
}

/**
 * The name that the environment gives a terminal whose TERM is shared by several. A terminal inherits the variables of
 * the one that it was started from, so a TERM of its own counts for more.
 */
function nameInEnvironment(term: string): string {
  const { env } = runtime;
  if (/^screen(-|$)/.test(term)) return env("TMUX") ? "tmux" : env("STY") ? "GNU screen" : term;
  if (knownTerminal(term)) return term;
  if (knownTerminal(env("TERM_PROGRAM"))) return env("TERM_PROGRAM");
  if (env("WT_SESSION")) return "windows terminal";
  if (+env("KONSOLE_VERSION") >= 221200) return "konsole";
  if (+env("VTE_VERSION") >= 5200) return "vte";
  if (env("MLTERM")) return "mlterm";
  return parseInt(env("XTERM_VERSION").slice("XTerm(".length)) >= 331 ? env("XTERM_VERSION") : term;
}

function isValidFeature([name, value]: [string, unknown]): boolean {
  if (name === "graphics") return value === "kitty" || value === "sixel" || value === "none";
  if (name !== "cellPixels") return typeof value === "boolean";
  const isSide = (side: number): boolean => Number.isInteger(side) && side > 0 && side <= LARGEST_CELL;
  return value === null || Array.isArray(value) && value.length === 2 && value.every(isSide);
}

/** The features that the program has set, one way or the other. */
export function overriddenFeatures({ features }: ScreenOptions): Partial<Features> {
  return Object.fromEntries(Object.entries(features ?? {}).filter(isValidFeature));
}

/** Whether the terminal could be a modern emulator, rather than a console or real hardware. */
export function isEmulator(entry: Entry, name: string): boolean {
  return entry.sequence("cup").startsWith("\x1b[") && !/^(linux|vt\d|ansi|cons)/.test(name);
}

/** What a terminal can do, and what it gets wrong. */
export interface Traits {
  readonly features: Features;
  readonly quirks: Quirks;
}

export function detectTraits(entry: Entry, name: string, tty: Tty, options: ScreenOptions): Traits {
  const features = featuresOfEntry(entry);
  if (!tty.isTerminal || !isEmulator(entry, name)) {
    // A stream most likely ends in xterm.js.
    const quirks = knownTerminal(name)?.quirks ?? (isEmulator(entry, name) ? { rewraps: "from the end" } : {});
    return { features: { ...features, ...overriddenFeatures(options) }, quirks };
  }
  const known = knownTerminal(nameInEnvironment(name)) ?? unidentified(name);
  features.truecolor ||= /^(truecolor|24bit)$/.test(runtime.env("COLORTERM"));
  return { features: { ...features, ...known.features, ...overriddenFeatures(options) }, quirks: known.quirks };
}

export function detectFeatures(entry: Entry, name: string, tty: Tty, options: ScreenOptions): Features {
  const { features, quirks } = detectTraits(entry, name, tty, options);
  return Object.assign(features, withQuirks(quirks));
}
