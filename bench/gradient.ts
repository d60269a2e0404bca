/** A true-colour gradient that fills the screen, and changes in each frame. It runs on Deno, Node and Bun. */
import * as c from "../mod.ts";
import { count, table } from "./markdown.ts";
import { median, millisecondsOf } from "./statistics.ts";

const [LINES, COLUMNS] = [40, 120];
const [ROUNDS, WARM_UP, FRAMES] = [15, 4, 30];

/** Each sets the colours of the next cell. */
const WAYS: [name: string, setColors: (foreground: number, background: number) => void][] = [
  ["`alloc_pair` and `color_set`", (foreground, background) => c.color_set(c.alloc_pair(foreground, background))],
  ["`foreground` and `background`", (foreground, background) => c.textstyle({ foreground, background })],
];

/** Returns a function that draws more frames, and gives the milliseconds and the bytes of one. */
function animation(setColors: (typeof WAYS)[number][1]): [c.Screen, () => [number, number]] {
  let [frame, bytes] = [0, 0];
  const output = { writeSync: ({ length }: Uint8Array): number => (bytes += length, length) };
  const options = { lines: LINES, columns: COLUMNS, features: { truecolor: true } };
  const screen = c.newterm("xterm-256color", output, null, options)!;
  c.start_color();
  const draw = (): void => {
    for (let y = 0; y < LINES; y++) {
      for (let x = 0; x < COLUMNS; x++) {
        const [red, blue] = [2 * x + frame & 255, 3 * frame & 255];
        setColors(c.rgb(red, 6 * y, blue), c.rgb(red, 6 * y + 3, blue));
        c.mvaddstr(y, x, "▀");
      }
    }
    c.refresh();
  };
  return [screen, () => {
    c.set_term(screen);
    bytes = 0;
    const time = millisecondsOf(() => {
      for (const end = frame + FRAMES; frame < end; frame++) draw();
    });
    return [time / FRAMES, bytes / FRAMES];
  }];
}

/** The time and the bytes of a frame of 120 by 40 half blocks, each in two colours that the last frames did not have. */
export function gradient(): string {
  const animations = WAYS.map(([, setColors]) => animation(setColors));
  // The ways take turns, so that a slow spell hits both alike.
  const rounds = Array.from({ length: ROUNDS }, () => animations.map(([, run]) => run())).slice(WARM_UP);
  for (const [screen] of animations) c.delscreen(screen);
  const figure = (way: number, which: number): number => median(rounds.map((round) => round[way]![which]!));
  return table(
    ["Colours set by", "ms per frame", "Bytes per frame"],
    WAYS.map(([name], way) => [name, figure(way, 0).toFixed(2), count(figure(way, 1))]),
  );
}

if (import.meta.main) console.log(gradient());
