/** The options of `initscr`, `newterm` and `wrapper`. */
import type { SignalName } from "../tty/platform.ts";
import type { Features } from "../update/features.ts";

/** How a screen starts. */
export interface ScreenOptions {
  /** The number of lines, instead of the terminal's own. */
  lines?: number;
  /** The number of columns, instead of the terminal's own. */
  columns?: number;
  /** Draws in this many lines below the prompt, instead of on the alternate screen. */
  inline?: number;
  /** Starts every window with `idlok` on, so that the terminal scrolls, as it does under ncurses. */
  idlok?: boolean;
  /** What the terminal can do, instead of what is detected. */
  features?: Partial<Features>;
  /**
   * Where `initscr` and `wrapper` draw; standard output by default. `tty` takes whichever of standard output, standard
   * error and the controlling terminal is a terminal, so that the program can run in a pipeline.
   */
  output?: "stdout" | "stderr" | "tty";
  /**
   * Keeps what `console` and the runtime's warnings write off the screen: it shows when the terminal is given back, or
   * above an inline screen. On by default.
   */
  captureConsole?: boolean;
  /** Treats direct writes to `process.stdout`, `process.stderr` and Deno's two as the console's are. Off by default. */
  captureOutput?: boolean;
  /**
   * Sends no sequence and touches no tty mode: the screen's text is printed as lines, before a read waits with no time
   * limit and at the end. By default an inline screen of `initscr` or `wrapper` is plain where its output is no
   * terminal, or TERM is `dumb`.
   */
  plain?: boolean;
  /** With false the screen only draws. It touches no tty mode and sends no query, and its input has ended. */
  input?: boolean;
  /** Signals that curses leaves alone even while nobody listens for them. A listener is noticed without this. */
  ownSignals?: readonly SignalName[];
}
