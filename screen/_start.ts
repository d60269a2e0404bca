/** Makes a screen from a device and options, and deletes it again. */
import { isInt } from "../base/numbers.ts";
import { strict } from "../base/strict.ts";
import { deselectEntry } from "../terminfo/active.ts";
import { loadEntry, terminalName } from "../terminfo/database.ts";
import type { Entry } from "../terminfo/entry.ts";
import { type ChooseUse, processDevice, streamDevice } from "../tty/device.ts";
import { startError } from "../tty/errors.ts";
import { attempt } from "../tty/platform.ts";
import { runtime } from "../tty/runtime.ts";
import type { ScreenInput, ScreenOutput, Tty } from "../tty/tty.ts";
import { initialSize, sizing } from "./_size.ts";
import type { ScreenOptions } from "./options.ts";
import { followTerminal } from "./resizeterm.ts";
import { ripOffPending, setRipsAside, takeRipsBack } from "./ripped.ts";
import { forgetDeletedScreens, place } from "./standard.ts";
import { isOpenScreen, type ScreenParts, screens, ScreenState } from "./state.ts";
import { currentScreen, DEFAULT_ESCAPE_DELAY, defaults, makeCurrent } from "./variables.ts";
import { newWindow } from "./window.ts";

const UNUSABLE_STREAM =
  "A stream is of an unknown kind, or locked. Give the output first, and then the input or null: " +
  "streams of Node or the Web, or a WriterSync and a Reader.";

/** What a plain screen goes by if the terminal's own entry will not do. None of its sequences are sent. */
const PLAIN_ENTRY = "xterm-256color";

export function dispose(screen: ScreenState): void {
  const wasCurrent = currentScreen === screen;
  screen.end();
  screen.terminal.close();
  for (const win of screen.windows) win[Symbol.dispose]();
  screen.deleted = true;
  screens.open--;
  forgetDeletedScreens();
  if (wasCurrent) makeCurrent(isOpenScreen(screen.outer) ? screen.outer : null);
  deselectEntry(screen.entry);
}

function initialEscapeDelay(): number {
  const fromEnvironment = parseInt(runtime.env("ESCDELAY"));
  return defaults.escapeDelay ??
    (isInt(fromEnvironment) && fromEnvironment >= 0 ? fromEnvironment : DEFAULT_ESCAPE_DELAY);
}

function isPlain(options: ScreenOptions, isStandard: boolean, name: string, isTerminal: boolean): boolean {
  return Boolean(options.plain ?? (isStandard && options.inline !== undefined && (!isTerminal || name === "dumb")));
}

function inputUseFor(options: ScreenOptions, isStandard: boolean, name: string): ChooseUse {
  return (isTerminal) =>
    options.input === false ? "none" : isPlain(options, isStandard, name, isTerminal) ? "lines" : "keys";
}

function entryFor(name: string, isPlain: boolean): Entry {
  try {
    const entry = loadEntry(name);
    if (entry.has("cup") || sizing.oneLine && !isPlain) return entry;
    throw new Error(
      `The terminal ${JSON.stringify(name)} cannot address the cursor, which curses needs. ` +
        "Set TERM to one that can, such as xterm-256color.",
    );
  } catch (error) {
    if (isPlain) return loadEntry(PLAIN_ENTRY);
    throw startError("TERMINAL", (error as Error).message);
  }
}

/** Throws if the program has asked for the impossible, whatever the terminal is. */
function checkRequest(tty: Tty, options: ScreenOptions, isPlain: boolean): void {
  if (options.inline !== undefined && !(options.inline >= 1)) {
    const message = `The inline option is ${options.inline}. Give the number of lines to draw in, 1 or more.`;
    throw startError("OPTION", message);
  }
  if (tty.belongsToProcess && !tty.isElsewhere && !isPlain && !runtime.mayHaveTerminal()) {
    throw startError(
      "WORKER",
      "A worker cannot have the process's terminal, since it gets neither keys nor signals. " +
        "Start the screen on the main thread, and post messages to that.",
    );
  }
}

/** Throws an `Error` for users to read, before anything has changed, if the terminal allows no such screen. */
function prepare(name: string, tty: Tty, options: ScreenOptions, isStandard: boolean, isPlain: boolean): ScreenParts {
  const entry = entryFor(name, isPlain);
  return {
    name,
    entry,
    tty,
    options,
    isPlain,
    isStandard,
    staysOnLine: sizing.oneLine,
    size: initialSize(entry, tty, options),
    inline: sizing.oneLine ? 1 : Math.trunc(options.inline ?? 0),
    tabSize: defaults.tabSize ?? (entry.number("it") > 0 ? entry.number("it") : 8),
    escapeDelay: initialEscapeDelay(),
    actions: { resize: followTerminal, dispose },
  };
}

export function startOnProcess(options: ScreenOptions): ScreenState {
  const name = terminalName(null);
  const tty = processDevice(options.output, inputUseFor(options, true, name));
  const plain = isPlain(options, true, name, tty.isTerminal);
  checkRequest(tty, options, plain);
  const parts = prepare(name, tty, options, true, plain);
  place.descriptor = options.output === "stderr" || options.output === "tty" && !runtime.isTerminal(1) ? 2 : 1;
  return start(parts);
}

/** Starts a screen on streams that stand in for the process's terminal, with the defaults and errors of `initscr`. */
export function startAsStandard(
  name: string,
  output: ScreenOutput,
  input: ScreenInput,
  options: ScreenOptions,
): ScreenState {
  const tty = streamDevice(output, input, () => inputUseFor(options, true, name)(true))!;
  const plain = isPlain(options, true, name, true);
  checkRequest(tty, options, plain);
  return start(prepare(name, tty, options, true, plain));
}

function start(parts: ScreenParts): ScreenState {
  const screen = new ScreenState(parts);
  screens.open++;
  const runCallbacks = ripOffPending(screen);
  screen.stdscr = newWindow(screen, screen.lines, screen.columns, 0, 0);
  makeCurrent(screen);
  screen.terminal.enter();
  try {
    runCallbacks();
  } catch (error) {
    dispose(screen);
    throw error;
  }
  return screen;
}

/** `newterm`. */
export function startOnStreams(
  name: string,
  output: ScreenOutput,
  input: ScreenInput | null,
  options: ScreenOptions,
): ScreenState | null {
  const tty = attempt(() => streamDevice(output, input, inputUseFor(options, false, name)), null);
  const plain = Boolean(options.plain);
  let parts: ScreenParts | null = null;
  try {
    if (!tty) throw new Error(UNUSABLE_STREAM);
    checkRequest(tty, options, plain);
    // The terminal's name and size may be a client's, so they are no mistake of the program's.
    parts = attempt(() => prepare(name, tty, options, false, plain), null);
  } catch (error) {
    strict.cause = (error as Error).message;
  }
  if (!parts) {
    if (tty && !tty.belongsToProcess) setRipsAside(output);
    tty?.close();
    return null;
  }
  takeRipsBack(output);
  return start(parts);
}
