/** Styles for `addtext` and `attr_set` that still tell things apart on a terminal without colours. */
import { A_BOLD, A_NORMAL, A_REVERSE, alloc_pair, mvwaddtext, rgb, type Window } from "../../mod.ts";

export interface Style {
  attrs: number;
  pair: number;
}

/** Each is one of the 256 usual colours, and carries white text on a light terminal as on a dark one. */
export const [BLUE, GREEN, RED, SLATE] = [rgb(0, 95, 175), rgb(0, 135, 95), rgb(175, 0, 0), rgb(88, 88, 88)];

/** Also of the usual 256. They can be read on black and on white, which the basic cyan, green and yellow cannot. */
export const INKS = {
  blue: rgb(0, 135, 215),
  green: rgb(95, 135, 0),
  orange: rgb(215, 95, 0),
  purple: rgb(175, 95, 215),
  grey: rgb(128, 128, 128),
};

/** Text of a colour, on the terminal's own background. */
export function ink(color: number, attrs: number = A_NORMAL): Style {
  return { attrs, pair: Math.max(alloc_pair(color, -1), 0) };
}

/** White text on a colour. It is made by reversing, which is what remains of it without colours. */
export function band(color: number, attrs: number = A_NORMAL): Style {
  return { attrs: attrs | A_REVERSE, pair: Math.max(alloc_pair(color, rgb(255, 255, 255)), 0) };
}

/** A row of keys and what they do, from column `x`: as many as end before column `end`. */
export function drawKeys(
  win: Window | null,
  y: number,
  x: number,
  keys: readonly (readonly [key: string, action: string])[],
  end: number,
): void {
  for (const [key, action] of keys) {
    if (x + key.length + action.length + 3 > end) return;
    mvwaddtext(win, y, x, ` ${key} `, band(SLATE, A_BOLD));
    mvwaddtext(win, y, x + key.length + 3, action);
    x += key.length + action.length + 5;
  }
}
