/** curs_scanw: reading formatted values. */
import { wmove } from "../draw/move.ts";
import { stdscr } from "../screen/variables.ts";
import { scanText } from "../text/scanf.ts";
import type { Window } from "../window/handle.ts";
import { OK } from "../window/status.ts";
import { wgetstr } from "./getstr.ts";

/**
 * Reads a line, and parses it as C's `scanf` does.
 *
 * @example
 * ```ts no-run
 * import { stdscr, wscanw } from "@tscurses/curses";
 * const [name, age] = await wscanw(stdscr, "%s %d") ?? [];
 * ```
 * @returns The values up to the first that does not match, or null if no line was read.
 */
export async function wscanw(win: Window | null, format: string): Promise<(number | string)[] | null> {
  const line = typeof format === "string" ? await wgetstr(win) : null;
  return line === null ? null : scanText(line, format);
}

/** {@linkcode wscanw} on `stdscr`. */
export function scanw(format: string): Promise<(number | string)[] | null> {
  return wscanw(stdscr, format);
}

/** Moves the cursor, then calls {@linkcode wscanw}. */
export function mvwscanw(
  win: Window | null,
  y: number,
  x: number,
  format: string,
): Promise<(number | string)[] | null> {
  return wmove(win, y, x) === OK ? wscanw(win, format) : Promise.resolve(null);
}

/** {@linkcode mvwscanw} on `stdscr`. */
export function mvscanw(y: number, x: number, format: string): Promise<(number | string)[] | null> {
  return mvwscanw(stdscr, y, x, format);
}

/** Same as {@linkcode wscanw}, since the values are returned. */
export function vw_scanw(win: Window | null, format: string): Promise<(number | string)[] | null> {
  return wscanw(win, format);
}
