/** Styles for `addtext` and `attr_set` that still tell things apart on a terminal without colours. */
import { A_NORMAL, A_REVERSE, alloc_pair, rgb } from "../mod.ts";

export interface Style {
  attrs: number;
  pair: number;
}

/** Each is one of the 256 usual colours, and carries white text on a light terminal as on a dark one. */
export const [BLUE, GREEN, RED, SLATE] = [rgb(0, 95, 175), rgb(0, 135, 95), rgb(175, 0, 0), rgb(88, 88, 88)];

/** Text of a colour, on the terminal's own background. */
export function ink(color: number, attrs: number = A_NORMAL): Style {
  return { attrs, pair: Math.max(alloc_pair(color, -1), 0) };
}

/** White text on a colour. It is made by reversing, which is what remains of it without colours. */
export function band(color: number, attrs: number = A_NORMAL): Style {
  return { attrs: attrs | A_REVERSE, pair: Math.max(alloc_pair(color, rgb(255, 255, 255)), 0) };
}
