/** curs_termattrs and curs_extend: facts about the terminal and the library. */
import { ERR } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { activeTerminal } from "../terminfo/active.ts";
import type { Entry } from "../terminfo/entry.ts";
import { supportedAttributes } from "../terminfo/video.ts";
import type { Features } from "../update/features.ts";
import { A_COLOR, A_NORMAL } from "../window/attributes.ts";
import { currentScreen } from "./variables.ts";

/** The usual erase and kill characters. JavaScript runtimes cannot read a tty's own. */
export const ERASE_CHARACTER = 0x7f;
export const KILL_CHARACTER = 0x15;

/** Always `ERR`: JavaScript runtimes cannot read a line's speed. */
export function baudrate(): number {
  if (strict.on) return strict.call("baudrate", baudrate, arguments, { needs: "terminal" });
  return ERR;
}

/** The character that erases the one before it while a line is typed: DEL. */
export function erasechar(): number {
  if (strict.on) return strict.call("erasechar", erasechar, arguments, { needs: "terminal" });
  return currentScreen ? ERASE_CHARACTER : ERR;
}

/** {@linkcode erasechar} as a string. */
export function erasewchar(): string | null {
  if (strict.on) return strict.call("erasewchar", erasewchar, arguments, { needs: "terminal" });
  return currentScreen && String.fromCharCode(ERASE_CHARACTER);
}

/** The character that erases all of a line being typed: Ctrl+U. */
export function killchar(): number {
  if (strict.on) return strict.call("killchar", killchar, arguments, { needs: "terminal" });
  return currentScreen ? KILL_CHARACTER : ERR;
}

/** {@linkcode killchar} as a string. */
export function killwchar(): string | null {
  if (strict.on) return strict.call("killwchar", killwchar, arguments, { needs: "terminal" });
  return currentScreen && String.fromCharCode(KILL_CHARACTER);
}

export function editsCharacters(entry: Entry): boolean {
  return entry.hasAny("ich", "ich1", "smir") && entry.hasAny("dch", "dch1");
}

export function editsLines(entry: Entry): boolean {
  return entry.hasAny("il", "il1") && entry.hasAny("dl", "dl1");
}

/** Whether the terminal can insert and delete characters. */
export function has_ic(): boolean {
  if (strict.on) return strict.call("has_ic", has_ic, arguments, { needs: "terminal" });
  return activeTerminal !== null && editsCharacters(activeTerminal.entry);
}

/** Whether the terminal can insert and delete lines. */
export function has_il(): boolean {
  if (strict.on) return strict.call("has_il", has_il, arguments, { needs: "terminal" });
  return activeTerminal !== null && editsLines(activeTerminal.entry);
}

/** The terminal's description. */
export function longname(): string | null {
  if (strict.on) return strict.call("longname", longname, arguments, { needs: "terminal" });
  return activeTerminal?.entry.description ?? null;
}

/** The terminal's name, as it was asked for. */
export function termname(): string | null {
  if (strict.on) return strict.call("termname", termname, arguments, { needs: "terminal" });
  return activeTerminal?.name ?? null;
}

/** The `A_*` attributes that the terminal has, with `A_COLOR` once colours are started. */
export function termattrs(): number {
  if (strict.on) return strict.call("termattrs", termattrs, arguments, { needs: "terminal" });
  if (!currentScreen) return A_NORMAL;
  return supportedAttributes(currentScreen.entry) | (currentScreen.palette.started ? A_COLOR : 0);
}

/** Same as {@linkcode termattrs}. */
export function term_attrs(): number {
  if (strict.on) return strict.call("term_attrs", term_attrs, arguments, { needs: "terminal" });
  return termattrs();
}

/** What the current screen's terminal is known to do. Replies to queries can add to it after the first read. */
export function term_features(): Features | null {
  if (strict.on) return strict.call("term_features", term_features, arguments);
  return currentScreen && structuredClone(currentScreen.features);
}

/** The name and version of this library. */
export function curses_version(): string {
  if (strict.on) return strict.call("curses_version", curses_version, arguments, { needs: "nothing" });
  return "tscurses 0.1.0";
}
