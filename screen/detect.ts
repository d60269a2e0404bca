/** Works out what a terminal can do, from its entry, the environment and what it says when asked. */
import type { Entry } from "../terminfo/entry.ts";
import type { Tty } from "../tty/tty.ts";
import { type Features, featuresOfEntry, mayBeImitation } from "../update/features.ts";
import type { Quirks } from "../update/quirks.ts";
import { claimsTruecolor, deniesUtf8, hasVariable, namesInEnvironment } from "./_environment.ts";
import { terminalNamed, type TerminalRow, terminalWithSignature, UNKNOWN_TERMINAL } from "./_known_terminals.ts";
import type { ScreenOptions } from "./options.ts";

/** What a terminal can do, and what it gets wrong. */
export interface Traits {
  readonly features: Features;
  readonly quirks: Quirks;
}

/** What a terminal has said of itself. Each is "" until it has. */
export interface Replies {
  /** The numbers of its primary device attributes (DA1), such as `62;22`. */
  attributes: string;
  /** Those of its secondary ones (DA2). */
  model: string;
  /** Its name and version (XTVERSION). */
  name: string;
}

/** In pixels, either way. */
const LARGEST_CELL = 512;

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
function isEmulator(entry: Entry, name: string): boolean {
  return entry.sequence("cup").startsWith("\x1b[") && !/^(linux|vt\d|ansi|cons)/.test(name);
}

/** The row of the terminal that gives these replies, if the table has one. */
export function rowOfReplies({ attributes, model, name }: Replies): TerminalRow | undefined {
  return name ? terminalNamed(name) : terminalWithSignature(`${attributes}/${model}`);
}

/** A variable may be inherited from another terminal, so it earns nothing that would garble that one. */
function rowOfEnvironment(term: string): TerminalRow | undefined {
  const [name, rival] = namesInEnvironment(term);
  if (name === undefined) return undefined;
  const { features, quirks, given } = terminalNamed(name) ?? UNKNOWN_TERMINAL;
  return {
    given,
    features: { ...features, repeatCharacter: false, kittyKeyboard: false },
    quirks: { ...quirks, modifiesOtherKeys: undefined, rewraps: rival ? undefined : quirks.rewraps },
  };
}

/** A reply outranks the environment, also when the table does not know who gave it. */
function rowOf(entry: Entry, term: string, tty: Tty, replies?: Replies): TerminalRow {
  const named = terminalNamed(term);
  if (replies?.name || replies?.model) return rowOfReplies(replies) ?? named ?? UNKNOWN_TERMINAL;
  // No reply could put a variable right on a terminal that cannot be asked.
  if (named?.quirks.queries === "none") return named;
  if (tty.isTerminal) return rowOfEnvironment(term) ?? named ?? UNKNOWN_TERMINAL;
  // A stream that says xterm most likely ends in xterm.js, which draws without fault. How it rewraps is not guessed.
  return named ?? (mayBeImitation(entry) ? { features: {}, quirks: {} } : UNKNOWN_TERMINAL);
}

export function detectTraits(entry: Entry, term: string, tty: Tty, options: ScreenOptions, replies?: Replies): Traits {
  const features = featuresOfEntry(entry);
  const row = isEmulator(entry, term) ? rowOf(entry, term, tty, replies) : undefined;
  if (row && tty.isTerminal) Object.assign(features, claimsTruecolor() && { truecolor: true }, row.features);
  const isGiven = tty.isTerminal && row?.given?.variables.some(hasVariable);
  const quirks: Quirks = row ? { ...row.quirks, ...isGiven && row.given!.quirks } : { queries: "none" };
  const lacksUtf8 = (tty.isTerminal || tty.belongsToProcess) && deniesUtf8();
  return {
    features: { ...features, ...overriddenFeatures(options) },
    quirks: lacksUtf8 ? { ...quirks, lacksUtf8 } : quirks,
  };
}
