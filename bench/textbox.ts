/** What a keystroke costs in a text box, in a short text and in a long one. */
import * as c from "../mod.ts";
import { Textbox } from "../textpad/mod.ts";
import { median, millisecondsOf } from "./statistics.ts";

const SIZES = [10_000, 100_000];
const SENTENCE = "The quick brown fox jumps over the lazy dog, again and again.";
const TEXTS: [name: string, unit: string, lines: number][] = [
  ["many lines", `${SENTENCE}\n`, 10],
  ["one wrapped line", `${SENTENCE} `, 10],
  ["one wrapped word", "x", 10],
  ["a box of one line", `${SENTENCE} `, 1],
];
const KEYS = ["a", "b", "left", "right", "backspace", "backspace"].map((name): c.KeyInput => (
  { type: "key", name, text: name.length === 1 ? name : "", shift: false, alt: false, ctrl: false }
));
const ROUNDS = 50;

/** For each kind of text: the time to handle a key in its middle, ask for its rows and refresh, at both sizes. */
export function textboxKeystrokes(): string[] {
  using _screen = c.newterm("xterm-256color", { writeSync: (bytes) => bytes.length }, null, { lines: 24, columns: 80 });
  return TEXTS.map(([name, unit, lines]) => {
    const boxes = SIZES.map((size) => {
      const box = new Textbox(c.newwin(lines, 80, 0, 0), { value: unit.repeat(size).slice(0, size) });
      box.caret = size / 2;
      return box;
    });
    const time = (box: Textbox): number =>
      millisecondsOf(() => {
        for (let i = 0; i < ROUNDS * KEYS.length; i++) {
          box.handle(KEYS[i % KEYS.length]!);
          box.rowsNeeded(10);
          c.wrefresh(box.win);
        }
      }) * 1000 / (ROUNDS * KEYS.length);
    // The sizes take turns, so that a slow spell hits both alike.
    const runs = Array.from({ length: 11 }, () => boxes.map(time));
    const [short = 0, long = 0] = SIZES.map((_, i) => median(runs.map((run) => run[i]!)));
    return `${name}: ${short.toFixed(0)} µs at 10 KB, ${long.toFixed(0)} µs at 100 KB (${(long / short).toFixed(2)}x)`;
  });
}

if (import.meta.main) console.log(textboxKeystrokes().join("\n"));
