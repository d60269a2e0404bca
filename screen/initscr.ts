/** curs_initscr: starting, switching and ending screens. */
import { runAs, strict } from "../base/strict.ts";
import { deselectEntry } from "../terminfo/active.ts";
import { loadEntry, terminalName } from "../terminfo/database.ts";
import type { Entry } from "../terminfo/entry.ts";
import { type ChooseUse, processDevice, streamDevice } from "../tty/device.ts";
import { startError } from "../tty/errors.ts";
import { processGuard } from "../tty/guard.ts";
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
import { place, type StandardPlace, usePlace } from "./standard.ts";
import { currentScreen, DEFAULT_ESCAPE_DELAY, defaults, makeCurrent } from "./variables.ts";
import { newWindow } from "./window.ts";

const UNUSABLE_STREAM =
  "A stream is of an unknown kind, or locked. Give the output first, and then the input or null: " +
  "streams of Node or the Web, or a WriterSync and a Reader.";

/** What a plain screen goes by if the terminal's own entry will not do. None of its sequences are sent. */
const PLAIN_ENTRY = "xterm-256color";

/**
 * Makes `initscr` and `wrapper` get their screens from `create`, and lines printed with no screen go to `print`, until
 * the returned function is called.
 */
export function redirectInitscr(create: StandardPlace["create"], print?: StandardPlace["print"]): () => void {
  return usePlace({ screens: [], create, print });
}

/** Calls `action`, in which `initscr` and `wrapper` take `screen` for the process's own. */
export function withStandardScreen<Result>(screen: ScreenState | null, action: () => Result): Result {
  const restore = usePlace({ screens: screen ? [screen] : [], isBound: true });
  try {
    return action();
  } finally {
    restore();
  }
}

/** The screen that `initscr` gives, unless it starts an inner one. */
function innermost(): ScreenState | undefined {
  const { screens } = place;
  screens.splice(0, Infinity, ...screens.filter(isOpenScreen));
  return screens.at(-1);
}

function dispose(screen: ScreenState): void {
  const wasCurrent = currentScreen === screen;
  screen.end();
  screen.terminal.close();
  for (const win of screen.windows) win[Symbol.dispose]();
  screen.deleted = true;
  screens.open--;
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

function startOnProcess(options: ScreenOptions): ScreenState {
  const name = terminalName(null);
  const tty = processDevice(options.output, inputUseFor(options, true, name));
  const plain = isPlain(options, true, name, tty.isTerminal);
  checkRequest(tty, options, plain);
  const parts = prepare(name, tty, options, true, plain);
  place.descriptor = tty.shows(1) ? 1 : 2;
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

/** The standard screen, now current. While that is in the use that `needsInner` looks for, a new one covers it. */
function standardScreen(options: ScreenOptions, needsInner: (screen: ScreenState) => boolean): ScreenState {
  const { create = startOnProcess, isBound, screens } = place;
  let screen = innermost();
  if (!screen && isBound) {
    throw startError("SCREEN", "The screen that these routines are bound to has been deleted, or was never made.");
  }
  if (!screen || !isBound && needsInner(screen)) {
    const outer = screen ?? (currentScreen?.calls.suspend ? currentScreen : null);
    screens.push(screen = create(options, screen !== undefined));
    screen.outer = outer;
  }
  makeCurrent(screen);
  return screen;
}

/** Deletes the screens that `initscr` has started inside a `suspend` of `outer`, so that it can come back. */
export function disposeInnerScreens(outer: ScreenState): void {
  const inner = place.screens.find((screen) => screen.outer === outer && !screen.deleted);
  if (!inner || inner.calls.wrapper > 0 || inner.calls.suspend > 0) return;
  disposeInnerScreens(inner);
  dispose(inner);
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
 * Starts curses on the process's terminal, in cbreak mode with echo. A second call returns the same window, but inside
 * {@linkcode suspend} it starts an inner screen that lasts as long. However the process ends, the terminal is restored.
 * Where the output is a file or a pipe, a full screen writes its sequences there, and an inline one is plain.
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
 * @throws An `Error` with a `code`. `ERR_CURSES_TERMINAL`: the terminal is unknown, its entry is damaged, it cannot
 * address the cursor, or there is none for `output: "tty"` or in a web page. `ERR_CURSES_OPTION`: an option is
 * impossible. `ERR_CURSES_WORKER`: this is a worker of Node or Bun. `ERR_CURSES_SCREEN`: it is bound to a deleted screen.
 */
export function initscr(options?: ScreenOptions): Window {
  if (strict.on) return strict.call("initscr", initscr, arguments);
  return standardScreen(options ?? {}, ({ calls }) => calls.suspend > 0).stdscr;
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
  const [name, chosen] = [terminalName(type), options ?? {}];
  const tty = attempt(() => streamDevice(output, input ?? null, inputUseFor(chosen, false, name)), null);
  const plain = Boolean(chosen.plain);
  let parts: ScreenParts | null = null;
  try {
    if (!tty) throw new Error(UNUSABLE_STREAM);
    checkRequest(tty, chosen, plain);
    // The terminal's name and size may be a client's, so they are no mistake of the program's.
    parts = attempt(() => prepare(name, tty, chosen, false, plain), null);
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
 * it ends. Inside another `wrapper` or inside {@linkcode suspend}, it has a screen of its own, and the outer one waits.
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
  const [earlier, { isBound }] = [innermost(), place];
  if (isBound && earlier?.calls.suspend) {
    throw startError("SCREEN", "The screen that these routines are bound to is lent out. Call wrapper after suspend.");
  }
  // A Ctrl+C that has just ended a child must not end this screen too.
  if (!place.create && !isBound && processGuard().claims.isWithChild) await processGuard().childSignalsPassed();
  const screen = standardScreen(options ?? {}, ({ calls }) => calls.suspend + calls.wrapper > 0);
  screen.calls.wrapper++;
  try {
    screen.terminal.changeModes({ input: "cbreak", echo: false });
    screen.stdscr.decodeKeys = true;
    transmitKeys(screen, true);
    runAs("library", start_color);
    return await main(screen.stdscr);
  } finally {
    const heard = screen.terminal.tty.belongsToProcess && processGuard().hearOut();
    if (--screen.calls.wrapper === 0 && !screen.deleted) {
      if (screen === earlier) screen.end();
      else dispose(screen);
    }
    if (heard) await heard;
  }
}
