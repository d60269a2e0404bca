/** curs_initscr: starting, switching and ending screens. */
import { ERR, OK, type Status } from "../base/status.ts";
import { runAs, strict } from "../base/strict.ts";
import { terminalName } from "../terminfo/database.ts";
import { startError } from "../tty/errors.ts";
import { processGuard } from "../tty/guard.ts";
import type { ScreenInput, ScreenOutput } from "../tty/tty.ts";
import type { Screen, Window } from "../window/handle.ts";
import { dispose, startOnProcess, startOnStreams } from "./_start.ts";
import { start_color } from "./color.ts";
import { transmitKeys } from "./keypad.ts";
import type { ScreenOptions } from "./options.ts";
import { place, type StandardPlace, usePlace } from "./standard.ts";
import { isOpenScreen, type ScreenState } from "./state.ts";
import { currentScreen, makeCurrent } from "./variables.ts";

export { startAsStandard } from "./_start.ts";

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

/** The standard screen, now current. While that is in the use that `needsInner` looks for, a new one covers it. */
function standardScreen(options: ScreenOptions, needsInner: (screen: ScreenState) => boolean): ScreenState {
  const { create = startOnProcess, isBound, screens } = place;
  let screen = screens.at(-1);
  if (!screen && isBound) {
    throw startError("SCREEN", "The screen that these routines are bound to has been deleted, or was never made.");
  }
  if (!screen || !isBound && needsInner(screen)) {
    const outer = screen ?? (currentScreen?.calls.suspend ? currentScreen : null);
    screen = create(options, screen !== undefined);
    screen.outer = outer;
    screens.push(screen);
  }
  makeCurrent(screen);
  return screen;
}

/** Deletes the screens that `initscr` has started inside a `suspend` of `outer`, so that it can come back. */
export function disposeInnerScreens(outer: ScreenState): void {
  const inner = place.screens.find((screen) => screen.outer === outer);
  if (!inner || inner.calls.wrapper > 0 || inner.calls.suspend > 0) return;
  disposeInnerScreens(inner);
  dispose(inner);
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
  if (strict.on) return strict.call("initscr", initscr, arguments, { needs: "nothing" });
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
  if (strict.on) return strict.call("newterm", newterm, arguments, { needs: "nothing" });
  return startOnStreams(terminalName(type), output, input ?? null, options ?? {});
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
  if (strict.on) return strict.call("isendwin", isendwin, arguments, { needs: "nothing" });
  return currentScreen?.terminal.ended ?? false;
}

/** Makes `screen` current. Returns the one that was, or null if there was none or `screen` is not open. */
export function set_term(screen: Screen | null): Screen | null {
  if (strict.on) return strict.call("set_term", set_term, arguments, { needs: "nothing", fails: "never" });
  if (!isOpenScreen(screen)) return null;
  const previous = currentScreen;
  makeCurrent(screen);
  return previous;
}

/** Deletes a screen and its windows, after ending it if the program has not. Its streams are let go, and stay open. */
export function delscreen(screen: Screen | null): void {
  if (strict.on) return strict.call("delscreen", delscreen, arguments, { needs: "nothing" });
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
  if (strict.on) return strict.call("wrapper", wrapper<Result>, arguments, { needs: "nothing", runsProgram: true });
  const [earlier, { isBound }] = [place.screens.at(-1), place];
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
