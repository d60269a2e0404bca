/** The row of keys at the bottom of a program. */
import { A_BOLD, A_REVERSE, mvwaddtext, type Window } from "../../mod.ts";

/** White on grey. It is made by reversing, which is what remains of it without colours. */
const KEY = { attrs: A_BOLD | A_REVERSE, foreground: 240, background: 231 };

/** Keys and what they do, from column `x`: as many as end before column `end`. */
export function drawKeys(
  win: Window | null,
  y: number,
  x: number,
  keys: readonly (readonly [key: string, action: string])[],
  end: number,
): void {
  for (const [key, action] of keys) {
    if (x + key.length + action.length + 3 > end) return;
    mvwaddtext(win, y, x, ` ${key} `, KEY);
    mvwaddtext(win, y, x + key.length + 3, action);
    x += key.length + action.length + 5;
  }
}
