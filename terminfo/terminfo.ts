/** curs_terminfo: reading capabilities, and using them without a screen. */
import { isBits, isIndex, isInt } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { attempt } from "../tty/platform.ts";
import { runtime } from "../tty/runtime.ts";
import { writeAll } from "../tty/transfer.ts";
import { PAIR_NUMBER } from "../window/attributes.ts";
import { PAIR_LIMIT, STYLE_ATTRS } from "../window/cell.ts";
import {
  activate,
  activeTerminal,
  deselectEntry,
  LoadedTerminal,
  type TerminalInfo,
  type TerminalUse,
} from "./active.ts";
import { storedEntry, terminalName } from "./database.ts";
import { expand } from "./expand.ts";
import { FLAG_NAMES, NUMBER_NAMES } from "./names.ts";
import { sendPadded } from "./padding.ts";
import { attributeSequence, colorSequence } from "./video.ts";

/** C's `putc` argument: is called with each byte. */
export type PutByte = (byte: number) => unknown;

/** The static variables of the parameter language while no terminal is set up. */
const looseVariables: number[] = [];

const ON_STANDARD_OUTPUT: TerminalUse = {
  write: (bytes) => writeAll({ writeSync: (rest) => runtime.write(1, rest) }, bytes),
  size: () => runtime.isTerminal(1) ? runtime.size(1) : null,
  colorsOf: () => [-1, -1],
};

/**
 * Loads the entry of a terminal, or of TERM, and makes it `cur_term`.
 *
 * @example
 * ```ts
 * import { setupterm, tigetstr, tparm } from "@tscurses/curses/terminfo";
 * setupterm("xterm");
 * console.log(JSON.stringify(tparm(tigetstr("cup"), 4, 9))); // "\u001b[5;10H"
 * ```
 * @returns `ERR` if there is no such entry, or only a damaged one.
 */
export function setupterm(name?: string | null): Status {
  if (strict.on) return strict.call("setupterm", setupterm, arguments, { needs: "nothing" });
  const entry = attempt(() => storedEntry(terminalName(name)), null);
  if (!entry) return ERR;
  activate(new LoadedTerminal(entry, terminalName(name), ON_STANDARD_OUTPUT));
  return OK;
}

/** Same as {@linkcode setupterm}, which leaves the terminal's modes alone. */
export function restartterm(name?: string | null): Status {
  if (strict.on) return strict.call("restartterm", restartterm, arguments, { needs: "nothing" });
  return setupterm(name);
}

/** Makes `terminal` the one that these routines work on, and returns the one that was. */
export function set_curterm(terminal: TerminalInfo | null): TerminalInfo | null {
  if (strict.on) return strict.call("set_curterm", set_curterm, arguments, { needs: "nothing", fails: "never" });
  const previous = activeTerminal;
  if (terminal !== null && !(terminal instanceof LoadedTerminal && !terminal.deleted)) return null;
  activate(terminal);
  return previous;
}

/** Discards a loaded terminal. */
export function del_curterm(terminal: TerminalInfo | null): Status {
  if (strict.on) return strict.call("del_curterm", del_curterm, arguments, { needs: "nothing" });
  if (!(terminal instanceof LoadedTerminal) || terminal.deleted) return ERR;
  terminal.deleted = true;
  deselectEntry(terminal.entry);
  return OK;
}

/** 1 or 0 for a boolean capability; -1 if `name` is not one. */
export function tigetflag(name: string): number {
  if (strict.on) return strict.call("tigetflag", tigetflag, arguments);
  return activeTerminal?.entry.flag(name) ? 1 : activeTerminal && FLAG_NAMES.includes(name) ? 0 : -1;
}

/** The value of a numeric capability; -1 if it is absent, and -2 if `name` is not one. */
export function tigetnum(name: string): number {
  if (strict.on) return strict.call("tigetnum", tigetnum, arguments);
  if (!activeTerminal) return -2;
  const size = name === "lines" || name === "cols" ? activeTerminal.use.size() : null;
  const value = (name === "lines" ? size?.lines : size?.columns) || activeTerminal.entry.number(name);
  return value >= 0 ? value : NUMBER_NAMES.includes(name) ? -1 : -2;
}

/** A string capability, with one byte in each character; null if it is absent or `name` is not one. */
export function tigetstr(name: string): string | null {
  if (strict.on) return strict.call("tigetstr", tigetstr, arguments);
  return activeTerminal?.entry.string(name) ?? null;
}

/** Puts parameters into a capability. Padding marks stay, for {@linkcode tputs}. A null capability gives "". */
export function tparm(text: string | null, ...parameters: (number | string)[]): string {
  if (strict.on) return strict.call("tparm", tparm, arguments, { needs: "nothing" });
  return typeof text === "string" ? expand(text, parameters, activeTerminal?.entry.variables ?? looseVariables) : "";
}

/** Same as {@linkcode tparm}. */
export function tiparm(text: string | null, ...parameters: (number | string)[]): string {
  if (strict.on) return strict.call("tiparm", tiparm, arguments, { needs: "nothing" });
  return tparm(text, ...parameters);
}

/** Passes the bytes of `text` to `put`. It blocks for mandatory padding, and for all on a terminal that needs that. */
export function tputs(text: string | null, affectedLines: number, put: PutByte): Status {
  if (strict.on) return strict.call("tputs", tputs, arguments, { needs: "nothing" });
  if (typeof text !== "string" || !isInt(affectedLines) || typeof put !== "function") return ERR;
  const needsAll = activeTerminal !== null && !activeTerminal.entry.flag("xon") && activeTerminal.entry.has("pb");
  sendPadded(text, Math.max(affectedLines, 0), needsAll, (bytes) => (bytes.forEach((byte) => put(byte)), true));
  return OK;
}

/** Writes `text` as it is, less padding marks: to the current screen, or else to standard output. */
export function putp(text: string | null): Status {
  if (strict.on) return strict.call("putp", putp, arguments);
  if (typeof text !== "string") return ERR;
  return sendPadded(text, 1, false, (activeTerminal?.use ?? ON_STANDARD_OUTPUT).write) ? OK : ERR;
}

/** Passes to `put` what makes the terminal show these attributes and, on a screen in colour, this pair. */
export function vid_puts(attrs: number, pair: number, put: PutByte): Status {
  if (strict.on) return strict.call("vid_puts", vid_puts, arguments);
  return tputs(typeof put === "function" ? videoChange(attrs, pair) : null, 1, put);
}

/** {@linkcode vid_puts} with the pair in the attributes. */
export function vidputs(attrs: number, put: PutByte): Status {
  if (strict.on) return strict.call("vidputs", vidputs, arguments);
  return vid_puts(attrs, PAIR_NUMBER(attrs), put);
}

/** {@linkcode vid_puts} to where {@linkcode putp} writes. */
export function vid_attr(attrs: number, pair: number): Status {
  if (strict.on) return strict.call("vid_attr", vid_attr, arguments);
  return putp(videoChange(attrs, pair));
}

/** {@linkcode vid_attr} with the pair in the attributes. */
export function vidattr(attrs: number): Status {
  if (strict.on) return strict.call("vidattr", vidattr, arguments);
  return vid_attr(attrs, PAIR_NUMBER(attrs));
}

function videoChange(attrs: number, pair: number): string | null {
  if (!activeTerminal || !isBits(attrs) || !isIndex(pair, PAIR_LIMIT)) return null;
  const { entry } = activeTerminal;
  const [foreground, background] = activeTerminal.use.colorsOf(pair | 0);
  return attributeSequence(entry, attrs & STYLE_ATTRS) +
    (foreground < 0 ? "" : colorSequence(entry, "f", foreground)) +
    (background < 0 ? "" : colorSequence(entry, "b", background));
}
