/** Whatever is done to a text box, it shows what a new one with the same text would. */
import { assert, assertEquals } from "@std/assert";
import * as fc from "npm:fast-check@4.11.1";
import * as c from "../../mod.ts";
import { TestTerminal } from "../../testing/mod.ts";
import { Textbox } from "../../textpad/mod.ts";

const RUNS = { seed: 15, numRuns: Number(Deno.env.get("SEEDS") ?? 100) };
const PIECES = [
  ..."ab   \n\t日。\x01\u0301\u200d🇫👩🏽",
  "word ",
  "longerword",
  "ภาษาไทย",
  "(",
  "-",
  "\x85",
  "e" + "\u0301".repeat(40),
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 25, size: "max" }).map((pieces) => pieces.join(""));
const key = (name, ctrl = false) => ({ type: "key", name, text: "", shift: false, alt: false, ctrl });
const MOTIONS = "left right up down home end pageup".split(" ");
const event = fc.oneof(
  text.map((text) => ({ type: "paste", text })),
  fc.constantFrom(...PIECES).map((text) => ({ ...key("a"), text })),
  fc.constantFrom(..."left right up down home end pageup backspace delete enter".split(" ")).map((name) => key(name)),
  fc.constantFrom(..."left right home end w k u y t z".split(" ")).map((name) => key(name, true)),
  fc.constantFrom(..."t y c u d w backspace".split(" ")).map((name) => ({ ...key(name), alt: true })),
  fc.tuple(fc.constantFrom(...MOTIONS), fc.boolean()).map(([name, ctrl]) => ({ ...key(name, ctrl), shift: true })),
  fc.record({
    type: fc.constant("mouse"),
    action: fc.constantFrom("press", "move", "release"),
    button: fc.constant(1),
    y: fc.integer({ min: -1, max: 3 }),
    x: fc.integer({ min: -2, max: 13 }),
  }),
);

function linesOf(win) {
  const cursor = c.getyx(win);
  const lines = Array.from({ length: c.getmaxy(win) }, (_, y) => c.mvwinstr(win, y, 0));
  c.wmove(win, ...cursor);
  return lines;
}

Deno.test("edits leave the rows, the caret and the cursor as a fresh box has them, and undo takes them all back", () => {
  using _terminal = new TestTerminal();
  const events = fc.array(event, { maxLength: 30, size: "max" });
  fc.assert(
    fc.property(
      text,
      events,
      fc.integer({ min: 1, max: 3 }),
      fc.integer({ min: 2, max: 12 }),
      (value, events, h, w) => {
        using win = c.newwin(h, w, 0, 0), other = c.newwin(h, w, 0, 0);
        const box = new Textbox(win, { value });
        const original = box.value;
        for (const event of events) {
          box.handle(event);
          const fresh = new Textbox(other, { value: box.value });
          assertEquals([box.gather(), box.rowsNeeded(999)], [fresh.gather(), fresh.rowsNeeded(999)]);
          const after = c.textClusters(box.value.slice(box.caret));
          assertEquals([...c.textClusters(box.value.slice(0, box.caret)), ...after], c.textClusters(box.value));
          if (/^[a-z日]$/.test(after[0] ?? "")) assertEquals(c.win_wch(win).text, after[0]);
          const { start = box.caret, end = box.caret } = box.selection ?? {};
          assert(box.caret === start || box.caret === end);
          const parts = [box.value.slice(0, start), box.value.slice(start, end), box.value.slice(end)];
          assertEquals(parts.flatMap((part) => c.textClusters(part)), c.textClusters(box.value));
          assert(linesOf(win).every((line) => c.textWidth(line) === w));
        }
        for (const _ of events) box.handle(key("z", true));
        assertEquals(box.value, original);
      },
    ),
    RUNS,
  );
});

Deno.test("a long text takes insertions and deletions anywhere, as a string would", () => {
  using _terminal = new TestTerminal();
  const edit = fc.tuple(fc.nat(20_000), fc.constantFrom("x", "a b\n", "word ".repeat(900), "\x0b", "\x15"));
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 12 }), (edits) => {
      let model = "some words in a line ".repeat(150).concat("\n").repeat(4);
      const box = new Textbox(c.stdscr, { value: model });
      for (const [place, text] of edits) {
        const at = box.caret = Math.min(place, model.length);
        const [before, after] = [model.slice(0, at), model.slice(at)];
        if (text >= " ") box.insert(text);
        else box.handle(key(text === "\x0b" ? "k" : "u", true));
        if (text === "\x0b") model = before + after.replace(/^(\n|.*)/, "");
        else if (text === "\x15") {
          model = before.slice(0, Math.max(Math.min(before.lastIndexOf("\n") + 1, at - 1), 0)) + after;
        } else model = before + text + after;
        assert(box.value === model);
      }
      assert(box.gather() === new Textbox(c.stdscr, { value: model }).gather());
    }),
    { ...RUNS, numRuns: RUNS.numRuns >> 2 },
  );
});
