/** curs_scanw: reading formatted values. */
import { strict } from "../base/strict.ts";
import { stdscr } from "../screen/variables.ts";
import { scanText } from "../text/scanf.ts";
import type { Window } from "../window/handle.ts";
import { movedTo } from "./_read.ts";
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
export function wscanw(win: Window | null, format: string): Promise<(number | string)[] | null> {
  if (strict.on) return strict.call("wscanw", wscanw, arguments);
  return wgetstr(typeof format === "string" ? win : null).then((line) => line === null ? null : scanText(line, format));
}

/** {@linkcode wscanw} on `stdscr`. */
export function scanw(format: string): Promise<(number | string)[] | null> {
  if (strict.on) return strict.call("scanw", scanw, arguments);
  return wscanw(stdscr, format);
}

/** Moves the cursor, then calls {@linkcode wscanw}. */
export function mvwscanw(
  win: Window | null,
  y: number,
  x: number,
  format: string,
): Promise<(number | string)[] | null> {
  if (strict.on) return strict.call("mvwscanw", mvwscanw, arguments);
  return wscanw(movedTo(win, y, x), format);
}

/** {@linkcode mvwscanw} on `stdscr`. */
export function mvscanw(y: number, x: number, format: string): Promise<(number | string)[] | null> {
  if (strict.on) return strict.call("mvscanw", mvscanw, arguments);
  return mvwscanw(stdscr, y, x, format);
}

/** Same as {@linkcode wscanw}, since the values are returned. */
export function vw_scanw(win: Window | null, format: string): Promise<(number | string)[] | null> {
  if (strict.on) return strict.call("vw_scanw", vw_scanw, arguments);
  return wscanw(win, format);
}

/** The old name of {@linkcode vw_scanw}. */
export function vwscanw(win: Window | null, format: string): Promise<(number | string)[] | null> {
  if (strict.on) return strict.call("vwscanw", vwscanw, arguments);
  return vw_scanw(win, format);
}
