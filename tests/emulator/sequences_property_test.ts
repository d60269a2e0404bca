/** Seeded random text with sequences, shown by the library and by xterm.js. */
import { assert, assertEquals } from "@std/assert";
import * as fc from "npm:fast-check@4.11.1";
import * as c from "../../mod.ts";
import { safeLines } from "../../text/safe_lines.ts";
import { Emulator } from "../support/emulator.ts";
import {
  assertShows,
  BAR,
  chunksOf,
  drawn,
  feed,
  printed,
  READERS,
  WRAPPING_READERS,
  xterm,
  xtermCursor,
} from "../support/readers.ts";

const RUNS = { seed: 23, numRuns: Number(Deno.env.get("SEEDS") ?? 100) };
const ANSI = { ansi: true };
const csi = (...bodies) => bodies.map((body) => `\x1b[${body}`);

const TEXT = [
  "a",
  "b",
  "xyz",
  " ",
  "é",
  "e\u0301",
  "日",
  "本語",
  "😀",
  "\x1b(0lqk\x1b(B",
  "\x1b)0\x0ex\x0f",
  "-\x1b[3b",
];
const STYLES = [
  ...csi("m", "0m", "1m", "2m", "3m", "4m", "7m", "9m", "22m", "24m", "27m", "01;31m", "39m", "42m", "49m", "104m"),
  ...csi("38;5;200m", "48;2;1;2;3m", "38:2::9:8:7m", "38:5:17;4:3m", ";32m"),
  "\x9b33m",
];
const UNSEEN = [
  ...["\x07", "\0", "\x01", "\x7f", "\x0f", "\x1b(B", "\x1b=", "\x1b]0;ti\ntle\x07", "\x1b]7;日\x1b\\", "\x9d0;t\x9c"],
  ...["\x1bPzq#0\x07~~\x1b\\", "\x1b_Gf=1\x1b\\", "\x1b[3\x18", "\x1b[1\x1b[m", "\x1b[1日", "\x1b]0;cut\x1b[m"],
  ...csi("?25l", "?2004h", ">4;2m", "2 q", "?1m", "3J"),
];
// A backspace straight between two characters overstrikes, which xterm.js does not know.
const IN_LINE = [
  ...["\r", "\0\b", "\0\b\b", "\t", "\x1b[3\r1m"],
  ...csi("K", "0K", "1K", "2K", "G", "5G", "C", "3C", "D", "2D", "2X", "P", "3P", "@", "2@", "Z", "I"),
];
const LINE_ENDS = ["\n", "\r\n", "\r\r\n", "\f", "\v", "\x1bE"];
const BETWEEN_LINES = [
  ...["\x1b7", "\x1b8", "\x1bM", "\x1bD", "\x1bc"],
  ...csi("A", "2A", "B", "9B", "E", "F", "H", "3;4H", "99;99f", "2d", "J", "1J", "2J", "L", "2M", "S", "s", "u"),
  ...csi("2;4r", "r", "99C"),
];
const NARROW = TEXT.filter((text) => c.textWidth(text, ANSI) < 2 || /^[\0-~]*$/.test(text));

const textOf = (maxLength, ...groups) =>
  fc.array(fc.oneof(...groups.map((group) => fc.constantFrom(...group))), { maxLength, size: "max" })
    .map((pieces) => pieces.join(""));
const line = textOf(14, TEXT, TEXT, STYLES, UNSEEN, IN_LINE);
const lines = fc.array(fc.tuple(line, fc.constantFrom(...LINE_ENDS)), { maxLength: 3 }).map((all) =>
  all.flat().join("")
);

for (const name of Object.keys(READERS)) {
  Deno.test(`${name} shows what xterm.js shows for random lines`, () => {
    // Deleting a character brings in a blank at the terminal's edge, which a line by itself does not have.
    fc.assert(fc.property(lines, (text) => assertShows(name, text, [4, 120], text, 100)), RUNS);
  });
}

Deno.test("stripAnsi, textWidth, truncateText and sliceText agree with xterm.js on a random line", () => {
  fc.assert(
    fc.property(line, fc.nat(12), (text, columns) => {
      const emulator = new Emulator(1, 120);
      emulator.write(text);
      const shown = c.sliceText(text, 0, 120, ANSI);
      const plain = safeLines(c.stripAnsi(text))[0];
      assertEquals(plain.trimEnd(), emulator.line(0));
      assertEquals(c.stripAnsi(shown).trimEnd(), emulator.line(0));
      assertEquals(c.textWidth(text, ANSI), c.textWidth(plain));
      const cut = safeLines(c.truncateText(text, columns, "", ANSI), { styles: false })[0];
      // Cells past the text's end that were erased in a colour are blanks to the styled helpers, and no text to the rest.
      assert(c.textWidth(cut) <= columns && (plain + " ".repeat(columns)).startsWith(cut), cut);
    }),
    RUNS,
  );
});

for (const [name, read] of Object.entries(WRAPPING_READERS)) {
  Deno.test(`${name} wraps at the edge as xterm.js does`, () => {
    const texts = textOf(30, TEXT, TEXT, TEXT, STYLES, IN_LINE, ["\n", "abcdefghi"]);
    fc.assert(fc.property(texts, (text) => assertEquals(read(text, [32, 9]), xterm(text, [32, 9]))), RUNS);
  });
}

function xtermSurvives(text) {
  try {
    return xterm(text, [5, 9]).length > 0;
  } catch {
    return false;
  }
}

Deno.test("ansi_stream follows motion between lines and scrolls as xterm.js does", () => {
  const texts = textOf(50, NARROW, NARROW, STYLES, IN_LINE, LINE_ENDS, BETWEEN_LINES, ["abcdefghi"]);
  fc.assert(
    fc.property(texts, fc.array(fc.integer({ min: 1, max: 200 }), { minLength: 1 }), (text, lengths) => {
      // xterm.js throws when it erases above the last cell.
      fc.pre(!text.includes("[1J") || xtermSurvives(text));
      let cursor;
      const shown = drawn([5, 9], () => {
        feed(c.ansi_stream(c.stdscr), chunksOf(text, lengths));
        cursor = c.getyx(c.stdscr);
      });
      assertEquals([shown, cursor], [xterm(text, [5, 9]), xtermCursor(text, [5, 9])]);
    }),
    { ...RUNS, numRuns: 3 * RUNS.numRuns },
  );
});

const CLUSTERS = ["👨‍👩‍👧", "👍🏽", "🇫🇷", "❤️", "\u0301", "\u200d", "\ufeff", "क्षि", "\b", "_\b", "a\ba", "日\b日", "\x1b"];
const anything = textOf(40, TEXT, CLUSTERS, STYLES, UNSEEN, IN_LINE, LINE_ENDS, BETWEEN_LINES, csi("?7l", "?7h", "T"));

Deno.test("a stream shows the same however it is cut, and as bytes or as text", () => {
  const streams = [
    (chunks) => drawn([5, 9], () => feed(c.ansi_stream(c.stdscr), chunks)),
    (chunks) => printed([12, 40], () => feed(c.above_stream(), chunks)),
  ];
  fc.assert(
    fc.property(anything, (text) => {
      for (const show of streams) {
        const whole = show([text]);
        assertEquals(show(text.split("")), whole);
        assertEquals(show(chunksOf(text, [1])), whole);
      }
    }),
    { ...RUNS, examples: CLUSTERS.map((cluster) => [`\x1b[?7lab\x1b[99C${cluster}${cluster}`]) },
  );
});

Deno.test("ansi_stream changes nothing outside a subwindow, and shows there what it would anywhere", () => {
  fc.assert(
    fc.property(anything, (text) => {
      const shown = drawn([7, 13], () => {
        for (let y = 0; y < 7; y++) c.mvhline(y, 0, "#", 13);
        const pane = c.derwin(c.stdscr, 5, 9, 1, 2);
        c.werase(pane);
        feed(c.ansi_stream(pane), [text]);
      }, true);
      const alone = drawn([5, 9], () => feed(c.ansi_stream(c.stdscr), chunksOf(text)), true);
      const edge = Array(13).fill("#").join(BAR);
      assertEquals(shown, [edge, ...alone.map((line) => ["#", "#", line, "#", "#"].join(BAR)), edge]);
    }),
    RUNS,
  );
});

Deno.test("a line that is printed has no control but the styles and links that are written here", () => {
  const noise = fc.array(fc.constantFrom(..."\x1b\x1b\x1b[[]]8;;m1Pc\\\x07\x9b\x9c\x9d\r\b\t\0a"), { size: "large" });
  fc.assert(
    fc.property(fc.oneof(anything, noise.map((all) => all.join(""))), (text) => {
      for (const line of safeLines(text, { links: true })) {
        assert(!/\p{Cc}/u.test(line.replace(/\x1b\[[\d;:]+m|\x1b\]8;;[!-~]*\x1b\\/g, "")), JSON.stringify(line));
      }
    }),
    { ...RUNS, numRuns: 10 * RUNS.numRuns },
  );
});
