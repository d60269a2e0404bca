/** term_variables: the terminal that the terminfo routines work on, which is C's `cur_term`. */
import type { Size } from "../tty/tty.ts";
import type { Entry } from "./entry.ts";

/** C's `TERMINAL *`: a loaded terminal description. */
export interface TerminalInfo {
  /** The name that it was loaded by. */
  readonly name: string;
}

/** Where a description is in use: on a screen, or on the standard streams. */
export interface TerminalUse {
  write(bytes: Uint8Array): boolean;
  /** The real values of `lines` and `cols`, where they are known. */
  size(): Size | null;
  /** The colour numbers that a pair is shown in; -1 for the terminal's own. */
  colorsOf(pair: number): [foreground: number, background: number];
}

export class LoadedTerminal implements TerminalInfo {
  readonly entry: Entry;
  readonly name: string;
  readonly use: TerminalUse;
  deleted = false;

  constructor(entry: Entry, name: string, use: TerminalUse) {
    this.entry = entry;
    this.name = name;
    this.use = use;
  }
}

export let activeTerminal: LoadedTerminal | null = null;
/** The terminal that the terminfo routines work on. It follows `setupterm`, `set_curterm` and the current screen. */
export let cur_term: TerminalInfo | null = null;

export function activate(terminal: LoadedTerminal | null): void {
  cur_term = activeTerminal = terminal;
}

export function deselectEntry(entry: Entry): void {
  if (activeTerminal?.entry === entry) activate(null);
}
