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
  /** Signals that the program listens for itself. Curses leaves them alone, so the listener should call `endwin`. */
  ownSignals?: readonly SignalName[];
}
