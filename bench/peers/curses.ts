/** This library, under the same loop as its peers. */
import { writeSync } from "node:fs";
import * as c from "../../mod.ts";
import type { Driver } from "./frames.ts";

export const routines: Driver = ({ lines, columns, pairs }) => {
  const output = { writeSync: (bytes: Uint8Array) => writeSync(1, bytes) };
  const screen = c.newterm("xterm-256color", output, null, { lines, columns, idlok: true });
  const { stdscr } = c;
  c.start_color();
  c.use_default_colors();
  for (const [pair, colors] of Object.entries(pairs)) c.init_pair(Number(pair), ...colors);
  return {
    draw({ erase, puts }) {
      if (erase) c.erase();
      // As in the loads, text that follows on from the last needs no move.
      let next = -1;
      for (const { y, x, text, pair } of puts) {
        if (y * columns + x !== next) c.wmove(stdscr, y, x);
        if (pair === 0) c.waddstr(stdscr, text);
        else c.waddch(stdscr, text.charCodeAt(0) | c.COLOR_PAIR(pair));
        next = y * columns + x + text.length;
      }
      c.refresh();
    },
    close: () => void (c.endwin(), c.delscreen(screen)),
  };
};
