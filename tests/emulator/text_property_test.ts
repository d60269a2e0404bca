/** What holds for any text that is measured, cut, wrapped or drawn in a box. */
import { assert, assertEquals } from "@std/assert";
import * as fc from "npm:fast-check@4.11.1";
import * as c from "../../mod.ts";
import { TestTerminal } from "../../testing/mod.ts";

const ANSI = { ansi: true };
const RUNS = { seed: 15, numRuns: Number(Deno.env.get("SEEDS") ?? 300) };
const CLUSTERS = [..."ab-  日。「한ก○", "word", "e\u0301", "👍🏽", "🇫🇷", "👨‍👩‍👧", "❤️", "\u0301", "\u200b"];
const SEQUENCES = [
  ...["0", "1", "22", "4:3", "24", "9", "31", "39", "104", "38;5;200", "48;2;1;2;3", "58:5:9"].map((p) => `\x1b[${p}m`),
  ...["\x1b]8;;a:b\x07", "\x1b]8;;\x1b\\", "\x1b[2J", "\x1b]0;title\x07"],
];
const textOf = (pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: "max" }).map((p) => p.join(""));
const [line, paragraphs] = [textOf([...CLUSTERS, ...SEQUENCES]), textOf([...CLUSTERS, ...SEQUENCES, "\n", "\t"])];
const width = fc.integer({ min: 2, max: 14 });
const strip = (text) => SEQUENCES.reduce((rest, sequence) => rest.replaceAll(sequence, ""), text);
const inked = (text) => c.textClusters(text).filter((cluster) => !/^[ \t\n]?\u200b*$/.test(cluster));

/** The cells that `addansi` draws for one line, less blanks and right halves. */
function cellsOf(terminal, text) {
  c.erase();
  c.addansi(text);
  const columns = c.getcurx(c.stdscr);
  c.refresh();
  return Array.from({ length: columns }, (_, x) => terminal.cell(0, x)).filter(({ text }) => !/^ ?\u200b*$/.test(text));
}

Deno.test("a width equals what drawing takes", () => {
  using _terminal = new TestTerminal({ lines: 1, columns: 1000 });
  const taken = (draw, text) => (c.erase(), draw(text), c.getcurx(c.stdscr));
  fc.assert(
    fc.property(line, (text) => {
      assertEquals(c.textWidth(text, ANSI), taken(c.addansi, text));
      assertEquals(c.textWidth(text, ANSI), taken((text) => c.addtext(text, ANSI), text));
    }),
    RUNS,
  );
  fc.assert(
    fc.property(textOf([...CLUSTERS, ...SEQUENCES, ..."\t\x01\x7f\x9b\ud800"]), (text) => {
      assertEquals(c.textWidth(text), taken(c.addstr, text));
      assertEquals(c.textWidth(text), taken(c.addtext, text));
    }),
    RUNS,
  );
});

Deno.test("wrapping makes no line too wide, splits no cluster and loses no text", () => {
  fc.assert(
    fc.property(paragraphs, width, (text, width) => {
      const lines = c.wrapText(strip(text), width);
      for (const line of lines) assert(c.textWidth(line) <= width, line);
      // A mark that follows a tab lands on one of its spaces.
      const bare = (clusters) => clusters.map((cluster) => cluster.replace(/^ /, ""));
      assertEquals(bare(lines.flatMap(inked)), bare(inked(strip(text))));
      // A mark is a cluster by itself after a tab, but not after the blanks that stand for that.
      fc.pre(!/\t[\u0301\u200b]/.test(strip(text)));
      const shown = (lines) => lines.map((line) => c.stripAnsi(line));
      assertEquals(shown(c.wrapText(text, width, ANSI)), shown(c.wrapText(c.stripAnsi(text), width)));
    }),
    RUNS,
  );
});

Deno.test("wrapping fills each line with as many whole words as fit", () => {
  const words = fc.array(fc.stringMatching(/^[a-z][a-z,]{0,5}$/), { minLength: 1, maxLength: 20 });
  fc.assert(
    fc.property(words, fc.integer({ min: 6, max: 20 }), (words, width) => {
      const lines = c.wrapText(words.join(" "), width);
      assertEquals(lines.join(" "), words.join(" "));
      for (const [i, next] of lines.slice(1).entries()) assert(`${lines[i]} ${next.split(" ")[0]}`.length > width);
    }),
    RUNS,
  );
});

Deno.test("lines that are wrapped, sliced or cut look as the text did, and leave no style open", () => {
  using terminal = new TestTerminal({ lines: 1, columns: 200 });
  fc.assert(
    fc.property(line, width, (text, width) => {
      const whole = cellsOf(terminal, `${text}\x1b[m\x1b]8;;\x07`);
      const [plain] = cellsOf(terminal, "x");
      const closed = (line) => {
        const cells = cellsOf(terminal, `${line}x`);
        assertEquals(cells.pop(), plain);
        return cells;
      };
      assertEquals(c.wrapText(text, width, ANSI).flatMap(closed), whole);
      assertEquals(closed(c.sliceText(text, 0, Infinity, ANSI)), whole);
      const cut = c.truncateText(text, width, "", ANSI);
      assert(c.textWidth(cut, ANSI) <= width);
      assertEquals(c.textWidth(cut, ANSI), c.textWidth(c.truncateText(strip(text), width)));
      if (cut !== text) assertEquals(closed(cut), whole.slice(0, closed(cut).length));
    }),
    RUNS,
  );
});

Deno.test("addtext changes nothing outside its box, and shows the wrapped lines inside it", () => {
  using terminal = new TestTerminal({ lines: 6, columns: 16 });
  c.scrollok(c.stdscr, true);
  const box = fc.record({
    width,
    height: fc.integer({ min: 1, max: 7 }),
    align: fc.constantFrom("left", "center", "right"),
    ellipsis: fc.constantFrom("", "…", "日本"),
  });
  fc.assert(
    fc.property(paragraphs, fc.nat(5), fc.nat(14), box, (text, top, left, box) => {
      for (let y = 0; y < 6; y++) c.mvhline(y, 0, "#", 16);
      assertEquals(c.mvaddtext(top, left, text, { ...box, ansi: true }), c.OK);
      c.refresh();
      const lines = c.wrapText(text, Math.min(box.width, 16 - left), ANSI).map((line) => c.stripAnsi(line));
      const letters = (text) => text.replace(/[ #\u0301\u200b]/g, "");
      for (let y = 0; y < 6; y++) {
        const isInLine = y >= top && y < top + box.height;
        for (let x = 0; x < 16; x++) {
          assertEquals(terminal.cell(y, x).text !== "#", isInLine && x >= left && x < left + box.width);
        }
        if (isInLine && box.ellipsis === "") assertEquals(letters(terminal.line(y)), letters(lines[y - top] ?? ""));
      }
    }),
    RUNS,
  );
});

Deno.test("a slice, and addtext with skip, show the columns that the whole text has there", () => {
  using terminal = new TestTerminal({ lines: 3, columns: 400 });
  const text = textOf([...CLUSTERS.slice(0, -2), ...SEQUENCES, "\t"]);
  fc.assert(
    fc.property(text, fc.nat(20), width, (text, from, width) => {
      c.erase();
      c.mvaddtext(0, 0, text, ANSI);
      const slice = c.sliceText(text, from, from + width, ANSI);
      assertEquals(c.textWidth(slice, ANSI), Math.max(Math.min(c.textWidth(text, ANSI) - from, width), 0));
      c.mvaddtext(1, 0, slice, ANSI);
      c.mvaddtext(2, 0, text, { ansi: true, skip: from, width });
      c.refresh();
      for (let x = 0; x < width; x++) {
        const whole = terminal.cell(0, from + x);
        const isHalf = x === 0 && whole.text === "" || x === width - 1 && c.textWidth(whole.text) === 2;
        for (const y of [1, 2]) {
          if (isHalf) assertEquals(terminal.cell(y, x).text, " ");
          else assertEquals(terminal.cell(y, x), whole);
        }
      }
    }),
    RUNS,
  );
});

Deno.test("a truncated text is drawn in its columns, wherever it was cut", () => {
  using _terminal = new TestTerminal({ lines: 1, columns: 400 });
  const options = fc.record({ cut: fc.constantFrom("start", "middle", "end"), ansi: fc.boolean() });
  const text = textOf([...CLUSTERS, ...SEQUENCES, "\t", "\x01"]);
  fc.assert(
    fc.property(text, width, fc.constantFrom("", "…", "日本"), options, (text, width, ellipsis, options) => {
      const cut = c.truncateText(text, width, ellipsis, options);
      (options.ansi ? c.mvaddansi : c.mvaddstr)(0, 0, cut);
      assert(c.getcurx(c.stdscr) <= width);
      assertEquals(cut === text, c.textWidth(text, options) <= width);
    }),
    RUNS,
  );
});

Deno.test("addtext draws a line alike with and without ansi, and as truncateText cuts it", () => {
  using terminal = new TestTerminal({ lines: 2, columns: 16 });
  const text = fc.oneof(textOf([..."ab "]), textOf([..."ab 日", "e\u0301"])).map((text) => text.slice(0, 20));
  const box = fc.record({
    width,
    align: fc.constantFrom("left", "center", "right"),
    ellipsis: fc.constantFrom(false, true, "..", "日"),
    attrs: fc.constantFrom(0, c.A_BOLD),
  }, { requiredKeys: [] });
  fc.assert(
    fc.property(text, box, fc.constantFrom(" ", "_"), (text, box, background) => {
      c.bkgdset(background);
      const cursors = [false, true].map((ansi, y) => {
        c.mvaddstr(y, 0, "語".repeat(8));
        c.mvaddtext(y, 1, text, { ...box, ansi });
        return c.getcurx(c.stdscr);
      });
      c.refresh();
      assertEquals(cursors[0], cursors[1]);
      for (let x = 0; x < 16; x++) assertEquals(terminal.cell(0, x), terminal.cell(1, x));
      const ellipsis = box.ellipsis === true ? "…" : box.ellipsis || "";
      const letters = (text) => text.replace(/[ _語]/g, "");
      assertEquals(letters(terminal.line(0)), letters(c.truncateText(text.trimEnd(), box.width ?? 15, ellipsis)));
    }),
    RUNS,
  );
});
