/**
 * Draws 120 by 40 half blocks, each in two colours that the last frames did not have. For each way of setting the
 * colours, it prints the milliseconds of a frame. Usage: gradient.mjs MODULE
 */
import process from "node:process";
import { pathToFileURL } from "node:url";

const c = await import(pathToFileURL(process.argv[2]).href);
const [LINES, COLUMNS] = [40, 120];
const [ROUNDS, WARM_UP, FRAMES] = [15, 4, 30];

/** Each sets the colours of the next cell. */
const WAYS = {
  "`alloc_pair` and `color_set`": (foreground, background) => c.color_set(c.alloc_pair(foreground, background)),
  "`foreground` and `background`": (foreground, background) => c.textstyle({ foreground, background }),
};

/** Returns a function that draws more frames, and gives the milliseconds of one. */
function animation(setColors) {
  const options = { lines: LINES, columns: COLUMNS, features: { truecolor: true } };
  const screen = c.newterm("xterm-256color", { writeSync: ({ length }) => length }, null, options);
  c.start_color();
  let frame = 0;
  const draw = () => {
    for (let y = 0; y < LINES; y++) {
      for (let x = 0; x < COLUMNS; x++) {
        const [red, blue] = [2 * x + frame & 255, 3 * frame & 255];
        setColors(c.rgb(red, 6 * y, blue), c.rgb(red, 6 * y + 3, blue));
        c.mvaddstr(y, x, "▀");
      }
    }
    c.refresh();
  };
  return () => {
    c.set_term(screen);
    const start = performance.now();
    for (const end = frame + FRAMES; frame < end; frame++) draw();
    return (performance.now() - start) / FRAMES;
  };
}

const animations = Object.values(WAYS).map(animation);
// The ways take turns, so that a slow spell hits both alike.
const rounds = Array.from({ length: ROUNDS }, () => animations.map((run) => run())).slice(WARM_UP);
console.log(JSON.stringify(Object.keys(WAYS).map((name, way) => [name, rounds.map((round) => round[way])])));
