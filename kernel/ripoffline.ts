/** curs_kernel: taking lines away from `stdscr`. */
import { isInt } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { requestRip } from "../screen/ripped.ts";
import type { Window } from "../window/handle.ts";

/**
 * Takes one line from the top (`line` positive) or the bottom (negative) of the next screen. While that starts, `init`
 * gets the line's window and its width. It may call `wnoutrefresh`, but not `wrefresh` or `doupdate`.
 *
 * @example
 * ```ts no-run
 * import { initscr, ripoffline, waddstr, wnoutrefresh } from "@tscurses/curses";
 * ripoffline(-1, (status) => {
 *   waddstr(status, "Ready");
 *   wnoutrefresh(status);
 * });
 * initscr();
 * ```
 * @returns `OK`, or `ERR` if five lines have been asked for already. A `line` of 0 takes none.
 */
export function ripoffline(line: number, init: (win: Window, columns: number) => unknown): Status {
  if (strict.on) {
    return strict.call("ripoffline", ripoffline, arguments, {
      needs: "nothing",
      allows: "any place",
      runsProgram: true,
    });
  }
  if (!isInt(line)) return ERR;
  if (Math.trunc(line) === 0) return OK;
  if (typeof init !== "function") return ERR;
  return requestRip({ fromTop: line > 0, height: 1, init: ({ window }) => init(window, window.columns) }) ? OK : ERR;
}
