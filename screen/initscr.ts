/** curs_initscr: starting, switching and ending screens. */
import { strict } from "../base/strict.ts";
import { deselectEntry } from "../terminfo/active.ts";
import { loadEntry, terminalName } from "../terminfo/database.ts";
import { processDevice, streamDevice } from "../tty/device.ts";
import { attempt } from "../tty/platform.ts";
import { runtime } from "../tty/runtime.ts";
import type { ScreenInput, ScreenOutput, Tty } from "../tty/tty.ts";
import type { Screen, Window } from "../window/handle.ts";
import { isInt } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { transmitKeys } from "./keypad.ts";
import { ripOffPending, setRipsAside, takeRipsBack } from "./ripped.ts";
import { initialSize, sizing } from "./_size.ts";
import { isOpenScreen, type ScreenParts, screens, ScreenState } from "./state.ts";
import { start_color } from "./color.ts";
import type { ScreenOptions } from "./options.ts";
import { followTerminal } from "./resizeterm.ts";
import { currentScreen, DEFAULT_ESCAPE_DELAY, defaults, makeCurrent } from "./variables.ts";
import { newWindow } from "./window.ts";

const UNUSABLE_STREAM =
  "A stream is of an unknown kind, or locked. Give the output first, and then the input or null: " +
  "streams of Node or the Web, or a WriterSync and a Reader.";

/** The screen on the standard streams that `initscr` made. */
let standardScreen: ScreenState | null = null;

/** Makes that screen, unless `./testing` stands in. */
let startStandard = startOnProcess;

function startOnProcess(options: ScreenOptions): ScreenState {
  return start(prepare(null, processDevice(options.output), options));
}

/** Makes `initscr` and `wrapper` get their screen from `create`, until the returned function is called. */
export function redirectInitscr(create: (options: ScreenOptions) => ScreenState): () => void {
  const previous = [startStandard, standardScreen] as const;
  [startStandard, standardScreen] = [create, null];
  return () => [startStandard, standardScreen] = previous;
}

/** Calls `action`, in which `initscr` and `wrapper` take `screen` for the process's own. */
export function withStandardScreen<Result>(screen: ScreenState | null, action: () => Result): Result {
  const restore = redirectInitscr(() => {
    throw new Error("The screen that these routines are bound to has been deleted, or was never made.");
  });
  standardScreen = screen;
  try {
    return action();
  } finally {
    restore();
    if (standardScreen?.deleted) standardScreen = null;
  }
}

function dispose(screen: ScreenState): void {
  screen.end();
  screen.terminal.close();
  for (const win of screen.windows) win[Symbol.dispose]();
  screen.deleted = true;
  screens.open--;
  if (standardScreen === screen) standardScreen = null;
  if (currentScreen === screen) makeCurrent(null);
  deselectEntry(screen.entry);
}

function initialEscapeDelay(): number {
  const fromEnvironment = parseInt(runtime.env("ESCDELAY"));
  return defaults.escapeDelay ??
    (isInt(fromEnvironment) && fromEnvironment >= 0 ? fromEnvironment : DEFAULT_ESCAPE_DELAY);
}

/** Throws an `Error` for users to read, before anything has changed, if there can be no such screen. */
function prepare(type: string | null | undefined, tty: Tty, options: ScreenOptions): ScreenParts {
  const name = terminalName(type);
  const entry = loadEntry(name);
  if (!entry.has("cup") && !sizing.oneLine) {
    throw new Error(
      `The terminal ${JSON.stringify(name)} cannot address the cursor, which curses needs. ` +
        "Set TERM to one that can, such as xterm-256color.",
    );
  }
  return {
    name,
    entry,
    tty,
    options,
    size: initialSize(entry, tty, options),
    inline: sizing.oneLine ? 1 : Math.trunc(options.inline ?? 0),
    tabSize: defaults.tabSize ?? (entry.number("it") > 0 ? entry.number("it") : 8),
    escapeDelay: initialEscapeDelay(),
    actions: { resize: followTerminal, dispose },
  };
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

/**
 * Starts curses on the process's terminal, in cbreak mode with echo. A second call returns the same window. However
 * the process ends, the terminal is restored.
 *
 * @example
 * ```ts no-run
 * import { addstr, endwin, getch, initscr } from "@tscurses/curses";
 * initscr();
 * addstr("Press a key");
 * await getch();
 * endwin();
 * ```
 * @returns `stdscr`.
 * @throws If there is no terminal, it is unknown, its entry is damaged, or it cannot address the cursor.
 */
export function initscr(options?: ScreenOptions): Window {
  if (strict.on) return strict.call("initscr", initscr, arguments);
  standardScreen ??= startStandard(options ?? {});
  makeCurrent(standardScreen);
  return standardScreen.stdscr;
}

/**
 * Starts a screen on any streams, and makes it current: those of Node, of the Web or of `@std/io`. `type` is a
 * terminal's name, or null for TERM. Modes and signals are touched only if a stream is a terminal. While a stream is
 * full, frames are skipped, and the latest picture follows when it drains.
 *
 * @example
 * ```ts
 * import { addstr, newterm, refresh } from "@tscurses/curses";
 * using _screen = newterm("vt100", { writeSync: (bytes) => bytes.length }, null, { lines: 10, columns: 40 });
 * addstr("Hello");
 * refresh();
 * ```
 * @returns The screen, or null for a stream that it cannot use and where {@linkcode initscr} would throw.
 */
export function newterm(
  type: string | null | undefined,
  output: ScreenOutput,
  input: ScreenInput | null,
  options?: ScreenOptions,
): Screen | null {
  if (strict.on) return strict.call("newterm", newterm, arguments);
  const tty = attempt(() => streamDevice(output, input ?? null), null);
  let parts: ScreenParts;
  try {
    if (!tty) throw new Error(UNUSABLE_STREAM);
    parts = prepare(type, tty, options ?? {});
  } catch (error) {
    if (tty && !tty.belongsToProcess) setRipsAside(output);
    tty?.close();
    strict.cause = (error as Error).message;
    return null;
  }
  takeRipsBack(output);
  return start(parts);
}

/**
 * Gives the terminal back as the shell left it. A read that is waiting gives `ERR`. The next refresh resumes curses;
 * until then a second call writes nothing.
 */
export function endwin(): Status {
  if (strict.on) return strict.call("endwin", endwin, arguments);
  return currentScreen?.end() ? OK : ERR;
}

/** Whether {@linkcode endwin} has been called, with no refresh since. */
export function isendwin(): boolean {
  if (strict.on) return strict.call("isendwin", isendwin, arguments);
  return currentScreen?.terminal.ended ?? false;
}

/** Makes `screen` current. Returns the one that was, or null if there was none or `screen` is not open. */
export function set_term(screen: Screen | null): Screen | null {
  if (strict.on) return strict.call("set_term", set_term, arguments);
  if (!isOpenScreen(screen)) return null;
  const previous = currentScreen;
  makeCurrent(screen);
  return previous;
}

/** Deletes a screen and its windows, after ending it if the program has not. Its streams are let go, and stay open. */
export function delscreen(screen: Screen | null): void {
  if (strict.on) return strict.call("delscreen", delscreen, arguments);
  if (isOpenScreen(screen)) dispose(screen);
}

/**
 * Runs `main` on the process's terminal with cbreak, noecho, keypad and colours on, and restores the terminal however
 * it ends.
 *
 * @example
 * ```ts no-run
 * import { waddstr, wgetch, wrapper } from "@tscurses/curses";
 * const key = await wrapper((stdscr) => {
 *   waddstr(stdscr, "Press a key");
 *   return wgetch(stdscr);
 * });
 * ```
 */
export async function wrapper<Result>(
  main: (stdscr: Window) => Result | Promise<Result>,
  options?: ScreenOptions,
): Promise<Result> {
  if (strict.on) return strict.call("wrapper", wrapper<Result>, arguments);
  const isNested = standardScreen !== null;
  initscr(options);
  const screen = standardScreen!;
  try {
    screen.terminal.changeModes({ input: "cbreak", echo: false });
    screen.stdscr.decodeKeys = true;
    transmitKeys(screen, true);
    start_color();
    return await main(screen.stdscr);
  } finally {
    if (isNested) screen.end();
    else if (!screen.deleted) dispose(screen);
  }
}
