/** This library, under the same loop as its peers. */
import { writeSync } from "node:fs";
import * as c from "../../mod.ts";
import type { Driver, Film, Frame } from "./frames.ts";

function driver(prepare: (stdscr: c.Window, film: Film) => (frame: Frame) => void): Driver {
  return (film) => {
    const { lines, columns, pairs } = film;
    const output = { writeSync: (bytes: Uint8Array) => writeSync(1, bytes) };
    const screen = c.newterm("xterm-256color", output, null, { lines, columns, idlok: true });
    c.start_color();
    c.use_default_colors();
    for (const [pair, colors] of Object.entries(pairs)) c.init_pair(Number(pair), ...colors);
    return { draw: prepare(c.stdscr, film), close: () => void (c.endwin(), c.delscreen(screen)) };
  };
}

/** The calls of the load. */
export const routines: Driver = driver((stdscr, { columns }) => ({ erase, puts }) => {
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
});

/** Like OpenTUI's driver of this name, it draws only the lines whose text has changed. */
export const rows: Driver = driver((stdscr) => {
  const shown: string[] = [];
  return ({ puts }) => {
    for (const { y, text } of puts) {
      if (shown[y] === text) continue;
      c.mvwaddstr(stdscr, y, 0, shown[y] = text);
      c.wclrtoeol(stdscr);
    }
    c.refresh();
  };
});
