/** new_pair: pairs by their colours, without choosing numbers. */
import { strict } from "../base/strict.ts";
import { isIndex } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { pairPoolOf } from "./_pair_pool.ts";
import { checkedColor, screenInColor } from "./color.ts";

function lookUp(method: "find" | "allocate", foreground: number, background: number): number {
  const screen = screenInColor();
  if (!screen) return ERR;
  const [front, back] = [checkedColor(screen, foreground), checkedColor(screen, background)];
  return Number.isNaN(front + back) ? ERR : pairPoolOf(screen)[method](front, back);
}

/**
 * The number of a pair with these colours, defining one if need be. When none is free it reuses an allocated pair
 * that has not been asked for lately, so an animation can call it for ever. Select the result with `color_set` or
 * `attr_set`: `COLOR_PAIR` has room only for pairs up to 255.
 */
export function alloc_pair(foreground: number, background: number): number {
  if (strict.on) return strict.call("alloc_pair", alloc_pair, arguments);
  return lookUp("allocate", foreground, background);
}

/** The number of a pair with these colours, or `ERR`. */
export function find_pair(foreground: number, background: number): number {
  if (strict.on) return strict.call("find_pair", find_pair, arguments);
  return lookUp("find", foreground, background);
}

/** Marks a pair as unused. `ERR` if it was. */
export function free_pair(pair: number): Status {
  if (strict.on) return strict.call("free_pair", free_pair, arguments);
  const screen = screenInColor();
  return screen && isIndex(pair, screen.palette.pairLimit) && pairPoolOf(screen).free(pair | 0) ? OK : ERR;
}
