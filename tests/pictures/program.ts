/** What the program inside a real terminal does. Each function is called there by its name. */
import { mvaddimage } from "../../image/mod.ts";
import * as c from "../../mod.ts";
import { painted } from "./samples.ts";
import { Scene } from "./scene.ts";

export { expected } from "./scene.ts";

let scene: Scene;
const keys: number[] = [];

/** Starts a screen, and reads for as long as it lasts, so that the terminal is asked what it has. */
export function start(options: c.ScreenOptions = {}): void {
  c.initscr(options);
  c.cbreak();
  c.noecho();
  c.curs_set(0);
  c.start_color();
  c.use_default_colors();
  for (let pair = 1; pair <= 6; pair++) c.init_pair(pair, c.COLOR_WHITE, pair);
  (async () => {
    for (let key; (key = await c.getch()) !== c.ERR;) if (key !== c.KEY_RESIZE) keys.push(key);
  })();
}

/** Nobody types, so any of these is a reply that has leaked. */
export const keysRead = () => keys;

/** Draws upright stripes of magenta and blue, four to a cell, which no half block can show. */
export function stripes(y: number, x: number, lines: number, columns: number): void {
  const picture = painted(4 * columns, 1, (x) => x % 4 < 2 ? [255, 0, 255] : [0, 0, 255]);
  mvaddimage(y, x, picture, { lines, columns, fit: "fill" });
  c.refresh();
}

/** Shows text at the left of lines `top` to `bottom`, and then scrolls those lines. */
export function scrollLog(top: number, bottom: number, count: number): void {
  c.idlok(c.stdscr, true);
  c.scrollok(c.stdscr, true);
  for (let y = top; y <= bottom; y++) c.mvaddstr(y, 1, String.fromCharCode(97 + y, 65 + y).repeat(20));
  c.refresh();
  c.setscrreg(top, bottom);
  c.scrl(count);
  c.refresh();
}

export function choose(seed: number): void {
  c.erase();
  c.refresh();
  scene = new Scene(seed);
}

export function play(frames: number): void {
  for (let frame = 0; frame < frames; frame++) scene.play();
}
