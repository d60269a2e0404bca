/** What a keystroke costs in a text box, in a short text and in a long one. */
import * as c from "../mod.ts";
import { Textbox, type TextboxOptions } from "../textpad/mod.ts";
import { median, millisecondsOf } from "./statistics.ts";

const SIZES = [10_000, 100_000];
const SENTENCE = "The quick brown fox jumps over the lazy dog, again and again.";
const ROUNDS = 50;

function keysOf(chords: string): c.KeyInput[] {
  return chords.split(" ").map((chord) => {
    const name = chord.split("+").at(-1)!;
    const [shift, alt, ctrl] = ["shift+", "alt+", "ctrl+"].map((held) => chord.includes(held));
    return { type: "key", name, text: chord.length === 1 ? name : "", shift: shift!, alt: alt!, ctrl: ctrl! };
  });
}

const HINTS: TextboxOptions = {
  keys: { tab: "accept-suggestion" },
  suggest: (value) => value.endsWith(".") ? " The" : "x",
  highlight: (value, shown) =>
    [...value.slice(shown.start, shown.end).matchAll(/fox|dog/g)].map(({ index }) => (
      { start: shown.start + index, end: shown.start + index + 3, foreground: 2 }
    )),
};

const TYPING = "a b left right backspace backspace";
/** Each series of keys leaves the text as it was. */
const CASES: [name: string, unit: string, lines: number, keys: string, options?: TextboxOptions][] = [
  ["many lines", `${SENTENCE}\n`, 10, TYPING],
  ["one wrapped line", `${SENTENCE} `, 10, TYPING],
  ["one wrapped word", "x", 10, TYPING],
  ["a box of one line", `${SENTENCE} `, 1, TYPING],
  ["selecting, and typing over that", `${SENTENCE}\n`, 10, "shift+down ctrl+shift+right a ctrl+z left"],
  ["words in Japanese", "今日は天気がいいので公園へ行きます", 10, "alt+backspace ctrl+z alt+b alt+f"],
  ["highlights and a suggestion", `${SENTENCE}\n`, 10, TYPING, HINTS],
];

/** For each case: the time to handle a key in the middle of the text, ask for its rows and refresh, at both sizes. */
export function textboxKeystrokes(): string[] {
  using _screen = c.newterm("xterm-256color", { writeSync: (bytes) => bytes.length }, null, { lines: 24, columns: 80 });
  return CASES.map(([name, unit, lines, chords, options]) => {
    const keys = keysOf(chords);
    const boxes = SIZES.map((size) => {
      const value = unit.repeat(size).slice(0, size);
      const box = new Textbox(c.newwin(lines, 80, 0, 0), { ...options, value });
      box.caret = Math.floor(size / 2 / unit.length) * unit.length;
      return box;
    });
    const time = (box: Textbox): number =>
      millisecondsOf(() => {
        for (let i = 0; i < ROUNDS * keys.length; i++) {
          box.handle(keys[i % keys.length]!);
          box.rowsNeeded(10);
          c.wrefresh(box.win);
        }
      }) * 1000 / (ROUNDS * keys.length);
    // The sizes take turns, so that a slow spell hits both alike.
    const runs = Array.from({ length: 11 }, () => boxes.map(time));
    const [short = 0, long = 0] = SIZES.map((_, i) => median(runs.map((run) => run[i]!)));
    return `${name}: ${short.toFixed(0)} µs at 10 KB, ${long.toFixed(0)} µs at 100 KB (${(long / short).toFixed(2)}x)`;
  });
}

if (import.meta.main) console.log(textboxKeystrokes().join("\n"));
