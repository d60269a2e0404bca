/** curs_printw: formatted text. */
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { stdscr } from "../screen/variables.ts";
import { formatText } from "../text/printf.ts";
import type { Window } from "../window/handle.ts";
import { isOpen } from "../window/surface.ts";
import { waddstr } from "./addstr.ts";
import { wmove } from "./move.ts";

/**
 * Formats as C's `printf` does, and writes the result. Widths and precisions of strings count characters.
 *
 * @example
 * ```ts
 * import { stdscr, wprintw } from "@tscurses/curses";
 * wprintw(stdscr, "%-10s %5ld %6.2f%%\n", "disk", 4096, 12.5);
 * ```
 * @returns `ERR` also, with nothing written, if an argument is missing or of the wrong kind.
 */
export function wprintw(win: Window | null, format: string, ...values: unknown[]): Status {
  if (strict.on) return strict.call("wprintw", wprintw, arguments, { fails: "by its format" });
  return vw_printw(win, format, values);
}

/** {@linkcode wprintw} on `stdscr`. */
export function printw(format: string, ...values: unknown[]): Status {
  if (strict.on) return strict.call("printw", printw, arguments, { fails: "by its format" });
  return wprintw(stdscr, format, ...values);
}

/** Moves the cursor, then calls {@linkcode wprintw}. */
export function mvwprintw(win: Window | null, y: number, x: number, format: string, ...values: unknown[]): Status {
  if (strict.on) return strict.call("mvwprintw", mvwprintw, arguments, { fails: "by its format" });
  return wmove(win, y, x) === OK ? wprintw(win, format, ...values) : ERR;
}

/** {@linkcode mvwprintw} on `stdscr`. */
export function mvprintw(y: number, x: number, format: string, ...values: unknown[]): Status {
  if (strict.on) return strict.call("mvprintw", mvprintw, arguments, { fails: "by its format" });
  return mvwprintw(stdscr, y, x, format, ...values);
}

/** {@linkcode wprintw} with the values in an array. */
export function vw_printw(win: Window | null, format: string, values: readonly unknown[]): Status {
  if (strict.on) return strict.call("vw_printw", vw_printw, arguments, { fails: "by its format" });
  const text = isOpen(win) && typeof format === "string" && Array.isArray(values) ? formatText(format, values) : null;
  return text === null ? ERR : waddstr(win, text);
}

/** The old name of {@linkcode vw_printw}. */
export function vwprintw(win: Window | null, format: string, values: readonly unknown[]): Status {
  if (strict.on) return strict.call("vwprintw", vwprintw, arguments, { fails: "by its format" });
  return vw_printw(win, format, values);
}
