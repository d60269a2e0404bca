/** new_pair: pairs by their colours, without choosing numbers. */
import { isIndex } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { pairPoolOf } from "./_pair_pool.ts";
import { checkedColor, screenInColor } from "./color.ts";

/**
 * The number of a pair with these colours, defining one if need be. Select it with `color_set` or `attr_set`:
 * `COLOR_PAIR` has room only for pairs up to 255. When no pair is free, it reuses an allocated one, if possible one that
 * no window shows and that has not been asked for lately. Text that is still in that pair changes its colours.
 *
 * @returns `ERR` before `start_color`, on a terminal without colours or under NO_COLOR, for a colour number from
 * `COLORS` on, for -1 before `use_default_colors`, and when `init_pair` has taken every pair. Text drawn with `ERR` as
 * its pair shows without one. The `foreground` and `background` of `textstyle` have none of these limits.
 */
export function alloc_pair(foreground: number, background: number): number {
  if (strict.on) return strict.call("alloc_pair", alloc_pair, arguments, { fails: "by its colours" });
  return lookUp(foreground, background, true);
}

/** The number of a pair with these colours, or `ERR`. */
export function find_pair(foreground: number, background: number): number {
  if (strict.on) return strict.call("find_pair", find_pair, arguments, { fails: "by its colours" });
  return lookUp(foreground, background, false);
}

function lookUp(foreground: number, background: number, mayDefine: boolean): number {
  const screen = screenInColor();
  if (!screen) return ERR;
  const front = checkedColor(screen, foreground);
  const back = checkedColor(screen, background);
  if (Number.isNaN(front + back)) return ERR;
  const pool = pairPoolOf(screen);
  return mayDefine ? pool.allocate(front | 0, back | 0) : pool.find(front | 0, back | 0);
}

/** Marks a pair as unused. `ERR` if it was. */
export function free_pair(pair: number): Status {
  if (strict.on) return strict.call("free_pair", free_pair, arguments, { fails: "before start_color" });
  const screen = screenInColor();
  return screen && isIndex(pair, screen.palette.pairLimit) && pairPoolOf(screen).free(pair | 0) ? OK : ERR;
}
