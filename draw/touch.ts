/** curs_touch: which lines the next refresh of a window copies. */
import { isIndex, isInt } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import type { Window } from "../window/handle.ts";
import { isOpen, MAX_SIDE } from "../window/surface.ts";

/** Marks `count` lines from `first` on as changed, or as unchanged. */
export function wtouchln(win: Window | null, first: number, count: number, touched: boolean | number): Status {
  if (strict.on) return strict.call("wtouchln", wtouchln, arguments);
  if (!isOpen(win) || !isIndex(first, win.lines) || !isInt(count) || count <= -1) return ERR;
  const end = Math.min((first | 0) + (count | 0), win.lines);
  if (touched) win.damage.touchLines(first | 0, end);
  else win.damage.cleanLines(first | 0, end);
  return OK;
}

/** Marks `count` lines from `first` on as changed. */
export function touchline(win: Window | null, first: number, count: number): Status {
  if (strict.on) return strict.call("touchline", touchline, arguments);
  return wtouchln(win, first, count, true);
}

/** Marks all of `win` as changed, so that its next refresh covers other windows. It does not clear the terminal. */
export function touchwin(win: Window | null): Status {
  if (strict.on) return strict.call("touchwin", touchwin, arguments);
  return wtouchln(win, 0, MAX_SIDE, true);
}

/** Marks all of `win` as unchanged. */
export function untouchwin(win: Window | null): Status {
  if (strict.on) return strict.call("untouchwin", untouchwin, arguments);
  return wtouchln(win, 0, MAX_SIDE, false);
}

/** Whether a line has changed since the last refresh. False if there is no such line. */
export function is_linetouched(win: Window | null, line: number): boolean {
  if (strict.on) return strict.call("is_linetouched", is_linetouched, arguments);
  return isOpen(win) && isIndex(line, win.lines) && win.damage.to[line | 0] !== 0;
}

/** Whether any line has changed since the last refresh. */
export function is_wintouched(win: Window | null): boolean {
  if (strict.on) return strict.call("is_wintouched", is_wintouched, arguments);
  return isOpen(win) && win.damage.any;
}
