/** Asking for the terminal's colours. */
import { strict } from "../base/strict.ts";
import type { Theme } from "../decode/event_types.ts";
import { ThemeWatch } from "../query/theme.ts";
import { perScreen } from "../screen/state.ts";
import { currentScreen } from "../screen/variables.ts";
import { keyboardOf } from "./keyboard.ts";

const themeWatchOf = perScreen((screen) => new ThemeWatch(screen, keyboardOf(screen)));

/**
 * Asks the terminal for its colours. From then on a change arrives as a `"theme"` event. Keys typed meanwhile are kept.
 *
 * @example
 * ```ts no-run
 * import { COLOR_BLUE, COLOR_CYAN, term_theme } from "@tscurses/curses";
 * const accent = (await term_theme())?.dark === false ? COLOR_BLUE : COLOR_CYAN;
 * ```
 * @returns Null if the terminal does not say, which takes a second if it answers nothing at all.
 */
export function term_theme(): Promise<Theme | null> {
  if (strict.on) return strict.call("term_theme", term_theme, arguments);
  return currentScreen ? themeWatchOf(currentScreen).current() : Promise.resolve(null);
}
