/** This library, under the same loop as its peers. */
import { writeSync } from "node:fs";
import * as c from "../../mod.ts";
import type { Driver } from "./frames.ts";

export const routines: Driver = ({ lines, columns, pairs }) => {
  const output = { writeSync: (bytes: Uint8Array) => writeSync(1, bytes) };
  const screen = c.newterm("xterm-256color", output, null, { lines, columns, idlok: true });
  c.start_color();
  c.use_default_colors();
  for (const [pair, colors] of Object.entries(pairs)) c.init_pair(Number(pair), ...colors);
  return {
    draw({ erase, puts }) {
      if (erase) c.erase();
      for (const { y, x, text, pair } of puts) {
        if (pair === 0) c.mvaddstr(y, x, text);
        else c.mvaddch(y, x, text.charCodeAt(0) | c.COLOR_PAIR(pair));
      }
      c.refresh();
    },
    close: () => void (c.endwin(), c.delscreen(screen)),
  };
};
