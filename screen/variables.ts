/** The current screen, and the variables that follow it. */
import { activate } from "../terminfo/active.ts";
import type { Window } from "../window/handle.ts";
import type { ScreenState } from "./state.ts";

const NO_WINDOW = null as unknown as Window;
export const DEFAULT_ESCAPE_DELAY = 50;

/** The default window: all of the screen but its ripped-off lines. Null while there is no screen. */
export let stdscr: Window = NO_WINDOW;
/** What the terminal shows. Null while there is no screen. */
export let curscr: Window = NO_WINDOW;
/** What the terminal will show after the next update. Null while there is no screen. */
export let newscr: Window = NO_WINDOW;
/** The height of `stdscr`. */
export let LINES = 0;
/** The width of the screen. */
export let COLS = 0;
/** How many colours the terminal has; 0 until `start_color`. */
export let COLORS = 0;
/** How many colour pairs it has; 0 until `start_color`. */
export let COLOR_PAIRS = 0;
/** The distance between tab stops. */
export let TABSIZE = 8;
/** How long a read waits for the rest of an escape sequence, in milliseconds. */
export let ESCDELAY: number = DEFAULT_ESCAPE_DELAY;

export let currentScreen: ScreenState | null = null;

/** What `set_tabsize` and `set_escdelay` were given while there was no screen. */
export const defaults: { tabSize?: number; escapeDelay?: number } = {};

export function makeCurrent(screen: ScreenState | null): void {
  currentScreen = screen;
  if (screen) activate(screen.info);
  publish();
}

/** Brings the variables up to date with the current screen. */
export function publish(): void {
  const screen = currentScreen;
  stdscr = screen?.stdscr ?? NO_WINDOW;
  curscr = screen?.curscr ?? NO_WINDOW;
  newscr = screen?.newscr ?? NO_WINDOW;
  LINES = screen?.lines ?? 0;
  COLS = screen?.columns ?? 0;
  COLORS = screen?.palette.started ? screen.palette.colorCount : 0;
  COLOR_PAIRS = screen?.palette.started ? screen.palette.pairCount : 0;
  TABSIZE = screen?.tabSize ?? defaults.tabSize ?? 8;
  ESCDELAY = screen?.escapeDelay ?? defaults.escapeDelay ?? DEFAULT_ESCAPE_DELAY;
}
