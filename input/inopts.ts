/** curs_inopts: how input is read. */
import { isInt } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { transmitKeys } from "../screen/keypad.ts";
import type { Modes } from "../screen/modes.ts";
import { screenOf } from "../screen/state.ts";
import { currentScreen, stdscr } from "../screen/variables.ts";
import type { Window } from "../window/handle.ts";
import { isOpen } from "../window/surface.ts";
import { keyboardOf } from "./keyboard.ts";

function change(modes: Partial<Modes>): Status {
  return currentScreen?.terminal.changeModes(modes) ? OK : ERR;
}

/** Makes each key readable at once, while Ctrl+C and Ctrl+Z still send their signals. A screen starts this way. */
export function cbreak(): Status {
  if (strict.on) return strict.call("cbreak", cbreak, arguments);
  return change({ input: "cbreak", halfDelay: 0 });
}

/** Makes reads wait for a whole line, which the user can edit meanwhile. */
export function nocbreak(): Status {
  if (strict.on) return strict.call("nocbreak", nocbreak, arguments);
  return change({ input: "line", halfDelay: 0 });
}

/** The old name of {@linkcode cbreak}. */
export function crmode(): Status {
  if (strict.on) return strict.call("crmode", crmode, arguments);
  return cbreak();
}

/** The old name of {@linkcode nocbreak}. */
export function nocrmode(): Status {
  if (strict.on) return strict.call("nocrmode", nocrmode, arguments);
  return nocbreak();
}

/** Like {@linkcode cbreak}, but Ctrl+C and Ctrl+Z are ordinary keys. */
export function raw(): Status {
  if (strict.on) return strict.call("raw", raw, arguments);
  return change({ input: "raw", halfDelay: 0 });
}

/** Leaves raw mode, for that of {@linkcode nocbreak}. */
export function noraw(): Status {
  if (strict.on) return strict.call("noraw", noraw, arguments);
  return nocbreak();
}

/** {@linkcode cbreak}, and every read gives up after 1 to 255 tenths of a second. */
export function halfdelay(tenths: number): Status {
  if (strict.on) return strict.call("halfdelay", halfdelay, arguments, { ranges: { tenths: [1, 255] } });
  return tenths >= 1 && tenths < 256 ? change({ input: "cbreak", halfDelay: 100 * (tenths | 0) }) : ERR;
}

/** Makes reads draw what is typed. A screen starts this way. */
export function echo(): Status {
  if (strict.on) return strict.call("echo", echo, arguments);
  return change({ echo: true });
}

/** Makes reads draw nothing. */
export function noecho(): Status {
  if (strict.on) return strict.call("noecho", noecho, arguments);
  return change({ echo: false });
}

function flag(isSet: (modes: Modes) => boolean): number {
  if (!currentScreen) return ERR;
  const { ended, modes } = currentScreen.terminal;
  return Number(isSet(ended || modes.current.input === "cooked" ? modes.program : modes.current));
}

/** 1 if keys are readable at once, as under `cbreak`, `halfdelay` and `raw`; 0 if not; `ERR` with no screen. */
export function is_cbreak(): number {
  if (strict.on) return strict.call("is_cbreak", is_cbreak, arguments);
  return flag(({ input }) => input === "cbreak" || input === "raw");
}

/** 1 under `raw`; 0 if not; `ERR` with no screen. */
export function is_raw(): number {
  if (strict.on) return strict.call("is_raw", is_raw, arguments);
  return flag(({ input }) => input === "raw");
}

/** 1 under `echo`; 0 if not; `ERR` with no screen. */
export function is_echo(): number {
  if (strict.on) return strict.call("is_echo", is_echo, arguments);
  return flag(({ echo }) => echo);
}

/** 1 under `nl`; 0 if not; `ERR` with no screen. */
export function is_nl(): number {
  if (strict.on) return strict.call("is_nl", is_nl, arguments);
  return flag(({ newline }) => newline);
}

/** Makes reads of `win` give one `KEY_*` code for a special key, instead of its bytes. */
export function keypad(win: Window | null, enabled: boolean): Status {
  if (strict.on) return strict.call("keypad", keypad, arguments);
  if (!isOpen(win)) return ERR;
  win.decodeKeys = Boolean(enabled);
  transmitKeys(screenOf(win), win.decodeKeys);
  return OK;
}

/** Says whether `getch` gives all eight bits of a byte, as it does to begin with, or seven. `win` may be null. */
export function meta(win: Window | null, enabled: boolean): Status {
  if (strict.on) return strict.call("meta", meta, arguments);
  const screen = isOpen(win) ? screenOf(win) : win === null ? currentScreen : null;
  if (!screen) return ERR;
  keyboardOf(screen).eightBits = Boolean(enabled);
  if (enabled) screen.terminal.switchOn("meta", screen.entry.sequence("smm"), screen.entry.sequence("rmm"));
  else screen.terminal.switchOff("meta");
  return OK;
}

/** Makes reads of `win` give `ERR` at once when there is no input. */
export function nodelay(win: Window | null, enabled: boolean): Status {
  if (strict.on) return strict.call("nodelay", nodelay, arguments);
  wtimeout(win, enabled ? 0 : -1);
  return isOpen(win) ? OK : ERR;
}

/** Makes reads of `win` give `ERR` after this long without input. If it is negative, they wait for ever. */
export function wtimeout(win: Window | null, milliseconds: number): void {
  if (strict.on) return strict.call("wtimeout", wtimeout, arguments);
  if (isOpen(win) && isInt(milliseconds)) win.readDelay = milliseconds | 0;
}

/** {@linkcode wtimeout} on `stdscr`. */
export function timeout(milliseconds: number): void {
  if (strict.on) return strict.call("timeout", timeout, arguments);
  wtimeout(stdscr, milliseconds);
}

/** Makes reads of `win` wait for the rest of an escape sequence for ever, instead of for `ESCDELAY`. */
export function notimeout(win: Window | null, enabled: boolean): Status {
  if (strict.on) return strict.call("notimeout", notimeout, arguments);
  if (!isOpen(win)) return ERR;
  win.noEscapeTimer = Boolean(enabled);
  return OK;
}

/**
 * Says whether Ctrl+C makes the tty drop what it has queued. A tty does, and JavaScript runtimes cannot change that,
 * so there `false` gives `ERR`. The window plays no part.
 */
export function intrflush(_win: Window | null, enabled: boolean): Status {
  if (strict.on) return strict.call("intrflush", intrflush, arguments);
  return currentScreen && (enabled || !currentScreen.terminal.tty.isTerminal) ? OK : ERR;
}

/** {@linkcode intrflush} with `true`. */
export function qiflush(): Status {
  if (strict.on) return strict.call("qiflush", qiflush, arguments);
  return intrflush(null, true);
}

/** {@linkcode intrflush} with `false`. */
export function noqiflush(): Status {
  if (strict.on) return strict.call("noqiflush", noqiflush, arguments);
  return intrflush(null, false);
}

/** A frame is one write, which typing never cuts short. So -1, which asks for just that, is the only accepted value. */
export function typeahead(descriptor: number): Status {
  if (strict.on) return strict.call("typeahead", typeahead, arguments);
  return currentScreen && descriptor === -1 ? OK : ERR;
}
