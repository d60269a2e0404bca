/** Plain screens. */
import { strict } from "../base/strict.ts";
import { currentScreen } from "./variables.ts";

/**
 * Whether the screen is plain: it sends no sequence, and prints its text only before a read waits and at the end. An
 * inline screen is plain in a log, in a pipe and under `TERM=dumb`.
 *
 * @example
 * ```ts no-run
 * import { initscr, is_plain, print_above } from "@tscurses/curses";
 * initscr({ inline: 1 });
 * if (is_plain()) print_above("Uploading. This takes about a minute.");
 * ```
 */
export function is_plain(): boolean {
  if (strict.on) return strict.call("is_plain", is_plain, arguments, { needs: "nothing" });
  return currentScreen?.terminal.isPlain ?? false;
}
