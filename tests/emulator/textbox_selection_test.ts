/** Selecting in a text box. */
import { assertEquals, assertThrows } from "@std/assert";
import * as c from "../../mod.ts";
import { Textbox } from "../../textpad/mod.ts";
import { assertEdits, Scene } from "../support/textbox.ts";

const mouse = (action, y, x, held = {}) => ({ type: "mouse", action, button: 1, y, x, ...held });

Deno.test("Shift with any motion selects", () =>
  assertEdits([
    ["a👍🏽", "<shift+left>", "a|👍🏽^"],
    ["abc", "<home><shift+right><shift+right><shift+left>", "^a|bc"],
    ["abc", "<left><shift+left><shift+right><shift+right>", "ab^c|"],
    ["one two", "<ctrl+shift+left>", "one |two^"],
    ["one two", "<home><alt+shift+f>", "^one| two"],
    ["one two", "<ctrl+shift+a>", "|one two^"],
    ["ab\ncd", "<shift+home>", "ab\n|cd^"],
    ["ab\ncd", "<ctrl+home><shift+end>", "^ab|\ncd"],
    ["ab\ncd", "<left><ctrl+shift+home>", "|ab\nc^d"],
    ["abc\nx\nabc", "<left><shift+up><shift+up>", "ab|c\nx\nab^c"],
    ["abc\nx\nabc", "<shift+pageup>", "abc|\nx\nabc^"],
    ["ab\ncd", "<shift+up><shift+up>", "|ab\ncd^"],
    ["ab\ncd", "<home><shift+down>", "ab\n^cd|"],
    ["ab", "<alt+shift+,>", "|ab"],
  ], { history: ["old"] }));

Deno.test("a motion drops the selection, and a change takes its place", () =>
  assertEdits(
    [
      ["left", "a |bc d"],
      ["right", "a bc| d"],
      ["end", "a bc d|"],
      ["up", "a |bc d"],
      ["backspace", "a | d"],
      ["delete", "a | d"],
      ["enter", "a \n| d"],
      ["alt+u", "a BC| d"],
      ["tab", "a |bc^ d"],
      ["ctrl+y", "a |bc^ d"],
      ["ctrl+w><end><ctrl+y", "a  dbc|"],
      ["alt+w><end><ctrl+y", "a bc dbc|"],
      ["tab>xy<tab", "a xy| d"],
      ["tab>xy<ctrl+z", "a |bc^ d"],
      ["tab>xy<ctrl+z><alt+z", "a xy| d"],
    ].map(([keys, expected]) => ["a bc d", `<left><left><ctrl+shift+left><${keys}>`, expected]),
    { history: ["old"] },
  ));

Deno.test("the program reads and sets the selection", () => {
  using scene = new Scene(1, 9, { value: "a👍🏽bc" });
  const { box } = scene;
  assertEquals([box.selection, scene.keys("<shift+left>"), box.selection], [null, "moved", { start: 6, end: 7 }]);
  assertEquals([scene.keys("<left>"), box.selection], ["moved", null]);
  const after = (selection) => (box.selection = selection, scene.marked);
  assertEquals(after({ start: 2, end: Infinity }), "a^👍🏽bc|");
  assertEquals(after({ start: 6, end: -3 }), "|a👍🏽b^c");
  for (const bad of [undefined, "all", [0, 1], { start: 0, end: NaN }]) {
    assertThrows(() => after(bad), TypeError, "selection");
  }
  assertEquals(box.selection, { start: 0, end: 6 });
  assertEquals(after(null), "|a👍🏽bc");
  box.selection = { start: 0, end: 5 };
  box.insert("x");
  box.selection = { start: 1, end: 2 };
  box.handle({ type: "paste", text: "y" });
  assertEquals(scene.marked, "xy|c");
});

Deno.test("a selection is reversed, with its line ends, against the window's own look", () => {
  using scene = new Scene(3, 5, { value: "a日\n\nbc" });
  scene.box.selection = { start: 1, end: 5 };
  assertEquals(scene.having(c.A_REVERSE), [".日 .", " ....", "b...."]);
  c.bkgd(c.A_REVERSE);
  scene.box.draw();
  assertEquals(scene.having(c.A_REVERSE), ["a... ", ".    ", ".c   "]);
});

Deno.test("dragging selects, and scrolls once it has left the box", () => {
  using scene = new Scene(6, 20);
  const box = scene.box = new Textbox(c.newwin(2, 9, 2, 3), { value: "one\ntwo\nsix\nten" });
  const after = (...event) => (box.handle(mouse(...event)), scene.marked.replaceAll("\n", " "));
  assertEquals(after("press", 3, 5), "one two six te|n");
  assertEquals(after("move", 2, 4), "one two s|ix te^n");
  assertEquals(after("move", 1, 0), "one |two six te^n");
  assertEquals(after("release", 1, 0), "one |two six te^n");
  assertEquals(after("move", 3, 5), "one |two six te^n");
  assertEquals(after("press", 2, 5, { shift: true }), "one tw|o six te^n");
  assertEquals(after("press", 0, 0), "one tw|o six te^n");
  assertEquals(after("release", 3, 5), "one tw|o six te^n");
});

Deno.test("in one line, a drag scrolls sideways, and a click that scrolls selects nothing", () => {
  using scene = new Scene(1, 20);
  const box = scene.box = new Textbox(c.newwin(1, 4, 0, 5), { value: "abcdefgh" });
  box.handle(null);
  const after = (...event) => (box.handle(mouse(...event)), scene.marked);
  assertEquals([after("press", 0, 5), after("release", 0, 5)], ["abcde|fgh", "abcde|fgh"]);
  assertEquals([after("press", 0, 7), after("release", 0, 3)], ["abcdef|gh", "ab|cdef^gh"]);
});

Deno.test("edit selects with the keys that a terminal sends, and types over the selection alone", async () => {
  using scene = new Scene(1, 20, { value: "one two" });
  const editing = scene.box.edit();
  await scene.type("\x1b[1;2H\x1b[1;6C");
  assertEquals(scene.having(c.A_REVERSE), ["... two".padEnd(20, ".")]);
  await scene.type("s\r");
  assertEquals(await editing, "ones");
});

Deno.test("in strict mode, a drag from a terminal selects, and only a wrong colour of the program's throws", async () => {
  c.use_strict(true);
  try {
    using scene = new Scene(3, 20);
    const box = scene.box = new Textbox(c.newwin(1, 9, 1, 2), { value: "one two" });
    c.mousemask(c.ALL_MOUSE_EVENTS | c.REPORT_MOUSE_POSITION);
    const reading = (async () => {
      for await (const event of c.events(box.win)) box.handle(event);
    })();
    await scene.click(0, 0);
    await scene.drag(1, 6, 2, 19);
    assertEquals(scene.marked, "one ^two|");
    await scene.type("2");
    await scene.endInput();
    await reading;
    assertEquals(scene.line(1), "  one 2");
    const highlight = () => [{ start: 0, end: 1, foreground: "red" }];
    assertThrows(() => new Textbox(box.win, { value: "a", highlight }), Error, "a colour is out of range");
  } finally {
    c.use_strict(false);
  }
});

Deno.test("the wheel selects nothing after a press whose release is never reported", () => {
  using scene = new Scene(2, 9, { value: "a\nb\nc\nd" });
  const mouse = (action, button, y = 0) => scene.box.handle({ type: "mouse", action, button, y, x: 0, shift: false });
  mouse("press", 1);
  for (let turns = 0; turns < 2; turns++) mouse("wheel", 4);
  assertEquals(scene.marked, "|a\nb\nc\nd");
  // A release shows that it was a drag after all.
  mouse("release", 1);
  assertEquals(scene.marked, "|a\nb\n^c\nd");
});
