/** Works out a terminal's features from its entry, the environment and the name that it gives when asked. */
import type { Entry } from "../terminfo/entry.ts";
import { runtime } from "../tty/runtime.ts";
import type { Tty } from "../tty/tty.ts";
import { type Features, featuresOfEntry } from "../update/features.ts";
import { withQuirks } from "../update/quirks.ts";
import { knownTerminal, unidentified } from "./_known_terminals.ts";
import type { ScreenOptions } from "./options.ts";

/** What a terminal of this name is known to have, and to get wrong. */
export function featuresOfName(name: string): Partial<Features> {
  const known = knownTerminal(name);
  return known ? withQuirks(known.features, known.quirks) : {};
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

/** The features that the program has set, one way or the other. */
export function overriddenFeatures({ features }: ScreenOptions): Partial<Features> {
  return Object.fromEntries(Object.entries(features ?? {}).filter(([, value]) => typeof value === "boolean"));
}

/** Whether the terminal could be a modern emulator, rather than a console or real hardware. */
export function isEmulator(entry: Entry, name: string): boolean {
  return entry.sequence("cup").startsWith("\x1b[") && !/^(linux|vt\d|ansi|cons)/.test(name);
}

export function detectFeatures(entry: Entry, name: string, tty: Tty, options: ScreenOptions): Features {
  const features = featuresOfEntry(entry);
  if (!tty.isTerminal || !isEmulator(entry, name)) {
    // A stream most likely ends in xterm.js.
    const quirks = knownTerminal(name)?.quirks ?? (isEmulator(entry, name) ? { rewraps: "from the end" } : {});
    return withQuirks({ ...features, ...overriddenFeatures(options) }, quirks);
  }
  const known = knownTerminal(nameInEnvironment(name)) ?? unidentified(name);
  features.truecolor ||= /^(truecolor|24bit)$/.test(runtime.env("COLORTERM"));
  return withQuirks({ ...features, ...known.features, ...overriddenFeatures(options) }, known.quirks);
}
