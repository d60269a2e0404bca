/** A text box's `keys`, `highlight` and `suggest`, alone and with the rest of the library. */
import { assertEquals, assertThrows } from "@std/assert";
import * as c from "../../mod.ts";
import { TestTerminal } from "../../testing/mod.ts";
import { Textbox } from "../../textpad/mod.ts";
import { Rig } from "../support/screen.ts";
import { assertEdits, Scene } from "../support/textbox.ts";
import { testWith } from "../support/tools.ts";
import { until } from "../support/until.ts";

const completing = (whole) => (value) => whole.startsWith(value) ? whole.slice(value.length) : null;
const matches = (pattern, style) => (value) =>
  [...value.matchAll(pattern)].map(({ index, 0: found }) => ({ start: index, end: index + found.length, ...style }));

Deno.test("keys binds a chord to a command, or leaves it to the program", () => {
  const keys = { "ctrl+a": "select-all", "alt+h": "backward-char", "f2": "select-backward-word", "ctrl+w": null };
  assertEdits([
    ["one", "<ctrl+a>", "^one|"],
    ["one", "<alt+h><alt+shift+h>", "o|n^e"],
    ["a one", "<f2>", "a |one^"],
    ["one", "<ctrl+w><ctrl+shift+w>", "one|"],
    ["one", "<ctrl+u>", "|"],
  ], { keys });
  using scene = new Scene(3, 9, {
    history: ["old"],
    keys: { "?": null, "shift+left": null, "enter": "submit", "ctrl+enter": "newline", "up": "previous-history" },
  });
  assertEquals(
    ["a", "?", "<shift+left>", "<enter>", "<ctrl+enter>", "<up>"].map((key) => scene.keys(key)),
    ["changed", "ignored", "ignored", "submitted", "changed", "changed"],
  );
  assertEquals(scene.box.value, "old");
  // As the kitty protocol reports a question mark.
  assertEquals(
    scene.box.handle({ type: "key", name: "/", text: "?", shift: true, alt: false, ctrl: false }),
    "ignored",
  );
});

Deno.test("keys holds for edit too", async () => {
  using scene = new Scene(3, 9, {
    keys: { "ctrl+g": null, "tab": "submit", "ctrl+o": "beginning-of-line", "x": null },
  });
  const editing = scene.box.edit();
  await scene.type("abx\x07\x0fc\t");
  assertEquals(await editing, "cb\n");
});

Deno.test("a wrong chord, command or answer is refused by name", () => {
  using _terminal = new TestTerminal();
  for (
    const [options, message] of [
      [{ keys: { "Ctrl+A": "undo" } }, "Ctrl+A"],
      [{ keys: { "shift+ctrl+a": "undo" } }, "shift+ctrl+a"],
      [{ keys: { "ctrl-a": "undo" } }, "ctrl-a"],
      [{ keys: { "ctrl+a": "constructor" } }, "no command"],
      [{ keys: new Map() }, "keys"],
      [{ highlight: [] }, "highlight"],
      [{ highlight: () => 1, value: "" }, "highlight"],
      [{ highlight: () => [{ from: 0, to: 1 }], value: "" }, "highlight"],
      [{ suggest: "a" }, "suggest"],
      [{ suggest: () => Promise.resolve("a") }, "suggest"],
    ]
  ) assertThrows(() => new Textbox(c.stdscr, options), TypeError, message);
  new Textbox(c.stdscr, { keys: { "+": null, "ctrl++": "undo", "super+é": "redo", "f13": "yank" } });
});

Deno.test("the docs name every command", () => {
  using _terminal = new TestTerminal();
  const source = Deno.readTextFileSync(new URL("../../textpad/_commands.ts", import.meta.url));
  const docs = Deno.readTextFileSync(new URL("../../docs/textbox.md", import.meta.url));
  const documented = [...docs.matchAll(/^\| `([a-z-]+)` +\|/gm)].map(([, name]) => name);
  for (const [, name] of source.matchAll(/^ {2}\| "([a-z-]+)"/gm)) {
    new Textbox(c.stdscr, { keys: { f1: name } });
    assertEquals(documented.includes(name), true, name);
  }
});

Deno.test("highlights follow the text over rows and wide characters, and lie on top of each other", () => {
  const highlight = (value) => [
    ...matches(/@\S+/g, { attrs: c.A_BOLD, foreground: 4 })(value),
    ...matches(/日/g, { attrs: c.A_UNDERLINE, background: c.rgb(1, 2, 3) })(value),
    { start: value.length, end: Infinity, attrs: c.A_BOLD },
  ];
  using scene = new Scene(3, 5, { highlight });
  scene.keys("a @b日cd");
  assertEquals(scene.having(c.A_BOLD), ["..@b.", "日cd.", "....."]);
  const { attrs, foreground, background } = scene.cell(1, 0);
  assertEquals([attrs, foreground, background], [c.A_BOLD | c.A_UNDERLINE, 4, c.rgb(1, 2, 3)]);
  scene.keys("<home><delete><shift+right><shift+right>");
  c.refresh();
  assertEquals([scene.cell(0, 1).attrs, scene.cell(0, 1).foreground], [c.A_BOLD | c.A_REVERSE, 4]);
});

Deno.test("highlight is asked only about a new text or view, and told what shows", () => {
  const calls = [];
  using scene = new Scene(2, 9, { value: "a\nb\nc", highlight: (value, shown) => void calls.push([value, shown]) });
  scene.keys("<left><up><up>x");
  scene.box.draw();
  const [top, edited] = [{ start: 0, end: 4 }, ["xa\nb\nc", { start: 0, end: 5 }]];
  assertEquals(calls, [["a\nb\nc", { start: 2, end: 5 }], ["a\nb\nc", top], edited, edited]);
});

Deno.test("a suggestion is dim, is no part of the text, and goes when that is submitted", () => {
  using scene = new Scene(1, 9, { suggest: completing("git push --all"), placeholder: "Command" });
  assertEquals([scene.shown, scene.box.gather()], [["git push", 0, 0], ""]);
  scene.keys("gi");
  assertEquals([scene.having(c.A_DIM), scene.shown, scene.box.value], [["..t push "], ["git push", 0, 2], "gi"]);
  assertEquals([scene.keys("<enter>"), scene.shown, scene.box.value], ["submitted", ["gi", 0, 2], "gi"]);
});

Deno.test("at the end of the text, Right and End take the suggestion, and Alt+F one word of it", () =>
  assertEdits([
    ["gi", "<right>", "git push --all|"],
    ["gi", "<end><ctrl+z>", "gi|"],
    ["gi", "<alt+f><alt+f>", "git push|"],
    ["gi", "<left><right>", "gi|"],
    ["gi", "<shift+right>", "gi|"],
    ["gi", "<home><shift+end><right>", "gi|"],
    ["gi", "<home><tab>", "git push --all|"],
    ["go", "<right><tab>", "go|"],
  ], { suggest: completing("git push --all"), keys: { tab: "accept-suggestion" } }));

Deno.test("a suggestion runs on over free lines, stays text, and can come later", () => {
  let suggestion = "";
  using scene = new Scene(3, 5, { value: "ab", suggest: () => suggestion });
  suggestion = "c\x1b[2J\r\nd";
  scene.box.draw();
  assertEquals(scene.shown, ["abc^[\n[2J\nd", 0, 2]);
});

Deno.test("a masked box shows its selection, and asks for no highlights or suggestion", () => {
  const refuse = () => assertEquals("asked", "not asked");
  using scene = new Scene(1, 5, { mask: "*", highlight: refuse, suggest: refuse });
  scene.keys("abc<shift+left>");
  assertEquals(scene.having(c.A_REVERSE), ["..*.."]);
});

for (const term of ["xterm-256color", "xterm", "vt100", "linux"]) {
  for (const inline of [undefined, 1]) {
    const name = `on ${term}${
      inline ? ", inline" : ""
    } and in strict mode, text, selection and suggestion look different`;
    Deno.test(name, async () => {
      c.use_strict(true);
      try {
        using rig = new Rig({ term, inline });
        c.start_color();
        const highlight = () => [{ start: 0, end: 1, pair: c.alloc_pair(12, c.COLOR_BLACK) }];
        const box = new Textbox(c.newwin(1, 9, 0, 0), { value: "abc", suggest: () => "d", highlight });
        box.selection = { start: 2, end: 3 };
        c.wrefresh(box.win);
        await c.suspend(() => {});
        const looks = [1, 2, 3].map((x) => rig.emulator.look(0, x).slice(1));
        assertEquals([rig.emulator.line(0), new Set(looks).size], ["abcd", 3]);
      } finally {
        c.use_strict(false);
      }
    });
  }
}

Deno.test("a box keeps its text, selection and undo through wplace, also as a subwindow in Python's way", () => {
  using scene = new Scene(6, 20);
  const pane = c.newwin(3, 12, 0, 0);
  const box = scene.box = new Textbox(c.derwin(pane, 1, 10, 1, 1), { multiline: true });
  for (const key of "one two") box.do_command(key);
  c.wplace(pane, 4, 7, 2, 5);
  assertEquals(box.gather(), "one\ntwo\n");
  box.draw();
  c.wplace(box.win, 2, 5, 2, 5);
  assertEquals(box.gather(), "one\ntwo\n");
  scene.keys("<shift+left>");
  c.wplace(pane, 3, 15, 0, 0);
  c.wplace(box.win, 1, 13, 1, 1);
  c.werase(pane);
  box.draw();
  c.wrefresh(pane);
  assertEquals([scene.line(1), scene.cursor, scene.marked], [" one two", [1, 7], "one tw|o^"]);
  scene.keys("<ctrl+z>");
  assertEquals(scene.marked, "one|");
});

Deno.test("a box of a bound screen looks and asks on its own screen, whichever is current", () => {
  using first = new TestTerminal({ term: "vt100" });
  const bound = c.bind_screen(first.screen, c);
  using _second = new TestTerminal();
  const box = new Textbox(bound.newwin(1, 9, 0, 0), { suggest: () => c.termname() });
  bound.wrefresh(box.win);
  assertEquals([first.text(), first.cell(0, 0).attrs], ["vt100", c.A_UNDERLINE]);
});

Deno.test("a box measures as its screen does where ambiguous characters are wide", () => {
  const options = { features: { ambiguousWide: true } };
  using scene = new Scene(2, 7, { value: "○○○○→", suggest: () => "…ab" }, options);
  assertEquals([scene.shown, scene.box.gather()], [["○○○\n○→…a", 1, 4], "○○○\n○→\n"]);
  scene.box.handle({ type: "mouse", action: "press", button: 1, y: 0, x: 3 });
  assertEquals([scene.keys("<shift+right>"), scene.marked], ["moved", "○^○|○○→"]);
  assertEquals(scene.having(c.A_REVERSE)[0], "..○...");
  const masked = new Textbox(c.newwin(1, 7, 0, 0), { mask: true, value: "ab" });
  assertEquals(c.getcurx(masked.win), 4);
});

Deno.test("a plain screen prints the question and the answer, and no hint as if it had been typed", async () => {
  using rig = new Rig({ inline: 1, plain: true });
  c.addstr("Name? ");
  c.refresh();
  const box = new Textbox(c.newwin(1, 9, 0, 6), { placeholder: "none", suggest: completing("Annabel") });
  const reading = (async () => {
    for await (const event of c.events(box.win)) if (box.handle(event) === "submitted") break;
  })();
  await until(() => rig.writes > 0);
  rig.type("Ann\n");
  await reading;
  c.endwin();
  assertEquals(rig.sent(), "Name? Ann\n");
});

testWith(["ncurses-term"], "on a terminal with no attributes, a hint stands between brackets", () => {
  using scene = new Scene(1, 9, { placeholder: "name", suggest: (value) => value && "nn" }, { term: "adm3a" });
  assertEquals([scene.shown, scene.keys("A"), scene.shown], [["[name]", 0, 0], "changed", ["A[nn]", 0, 1]]);
});

Deno.test("a highlight in a pair keeps the attributes of an earlier one, and replaces its colour", () => {
  using scene = new Scene(1, 9, {
    highlight: () => [{ start: 0, end: 3, attrs: c.A_BOLD, foreground: 4 }, { start: 1, end: 2, pair: 1 }],
  });
  c.start_color();
  c.init_pair(1, 2, 3);
  scene.keys("abc");
  assertEquals([scene.having(c.A_BOLD), scene.cell(0, 0).foreground, scene.cell(0, 1).foreground], [
    ["abc......"],
    4,
    2,
  ]);
});

Deno.test("Shift+Tab stays the program's when Tab is bound", () => {
  using scene = new Scene(1, 9, { suggest: completing("abc"), keys: { tab: "accept-suggestion" } });
  assertEquals([scene.keys("a<shift+tab>"), scene.keys("<tab>"), scene.box.value], ["ignored", "changed", "abc"]);
});

Deno.test("a change of case takes a masked text for one word, and is no step where nothing follows", () => {
  assertEdits([["ab CD", "<home><alt+c>", "Ab cd|"]], { mask: true });
  assertEdits([["", "a<alt+u>b<ctrl+z>", "|"]]);
});
