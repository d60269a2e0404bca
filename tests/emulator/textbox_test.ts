/** The text box, fed by events. */
import { assertEquals, assertThrows } from "@std/assert";
import * as c from "../../mod.ts";
import { TestTerminal } from "../../testing/mod.ts";
import { Textbox } from "../../textpad/mod.ts";
import { assertEdits, Scene } from "../support/textbox.ts";

Deno.test("a box moves and deletes by cluster", () =>
  assertEdits([
    ["a👨‍👩‍👧e\u0301", "<left><left>", "a|👨‍👩‍👧e\u0301"],
    ["a🇫🇷🇩🇪", "<backspace>", "a🇫🇷|"],
    ["👍🏽b", "<home><delete>", "|b"],
    ["", "👍🏽e\u0301<left>x", "👍🏽x|e\u0301"],
    ["a\nb", "<ctrl+a><ctrl+h>", "a|b"],
    ["a日", "<ctrl+t>", "日a|"],
  ]));

Deno.test("a box has readline's keys for words and lines", () =>
  assertEdits([
    ["one twö-3 ", "<alt+b><ctrl+left>", "one |twö-3 "],
    ["one two", "<ctrl+a><alt+f><ctrl+right>", "one two|"],
    ["a path/to ", "<ctrl+w>", "a |"],
    ["a path/to", "<alt+backspace>", "a path/|"],
    ["one two", "<home><alt+d>", "| two"],
    ["ab\ncd", "<left><ctrl+u>", "ab\n|d"],
    ["ab\ncd", "<ctrl+home><ctrl+f><ctrl+k><ctrl+k>", "a|cd"],
    ["a b c", "<ctrl+w><ctrl+w><home><ctrl+y>", "b c|a "],
    ["one two SIX", "<home><alt+u><alt+c><alt+l>", "ONE Two six|"],
    ["abcd\nx\nabcd", "<left><up><up>", "abc|d\nx\nabcd"],
  ]));

Deno.test("a box finds the words of scripts that have no spaces", () =>
  assertEdits([
    ["設定file", "<alt+backspace>", "設定|"],
    ["file設定", "<alt+backspace>", "file|"],
    ["設定file", "<home><alt+f>", "設定|file"],
    ["今日は天気。", "<alt+b>", "今日は|天気。"],
    ["データベース設定", "<home><alt+d>", "|設定"],
    ["我们喜欢学习", "<alt+b><alt+b>", "我们|喜欢学习"],
    ["ภาษาไทยง่าย", "<alt+backspace>", "ภาษาไทย|"],
    ["한국어 낱말", "<alt+b>", "한국어 |낱말"],
    ["設定file", "<alt+t>", "file設定|"],
    ["設定file", "<ctrl+w>", "|"],
  ]));

Deno.test("Alt+T swaps words, Alt+Y goes back through what was cut, and Alt+C leaves 1st alone", () =>
  assertEdits([
    ["one, two", "<alt+t>", "two, one|"],
    ["one\ntwo", "<home><alt+t><ctrl+z>", "one\n|two"],
    ["a b", "<ctrl+w><left><ctrl+w><ctrl+y><alt+y>", "b| "],
    ["a b", "<ctrl+w><left><ctrl+w><ctrl+y><alt+y><alt+y><ctrl+z>", "| "],
    ["a b", "<ctrl+w><alt+y>", "a |"],
    ["1st éTÉ", "<home><alt+c><alt+c>", "1st Été|"],
  ]));

Deno.test("undo takes back a word, a run of deletions or a paste at a time, and redo returns it", () => {
  assertEdits([
    ["", "one two<ctrl+z>", "one|"],
    ["", "one two<ctrl+_><ctrl+_><ctrl+_>", "|"],
    ["abc", "<backspace><backspace><ctrl+z>", "abc|"],
    ["abc", "<home><delete><delete><ctrl+z>", "|abc"],
    ["", "one two<ctrl+z><ctrl+z><ctrl+shift+z>", "one|"],
    ["", "a<ctrl+y><ctrl+t><delete>b<ctrl+z>", "|"],
    ["", "a<ctrl+z>b<alt+z>", "b|"],
  ]);
  using scene = new Scene(3, 20, { value: "a" });
  scene.box.handle({ type: "paste", text: "b c\nd" });
  scene.keys("<ctrl+z>");
  assertEquals(scene.marked, "a|");
});

Deno.test("a box of many lines wraps between words, and scrolls to the caret", () => {
  using scene = new Scene(2, 8);
  scene.keys("one two 日本 three four");
  assertEquals(scene.shown, ["three\nfour", 1, 4]);
  scene.keys("<pageup><up>");
  assertEquals(scene.shown, ["one two\n日本", 0, 4]);
  assertEquals([scene.box.rowsNeeded(9), scene.box.rowsNeeded(3)], [4, 3]);
});

Deno.test("a box of one line scrolls sideways, and back as the text shrinks", () => {
  using scene = new Scene(1, 6, { value: "abc日本語" });
  assertEquals(scene.shown, ["本語", 0, 4]);
  scene.keys("<backspace><backspace>");
  assertEquals(scene.shown, ["abc日", 0, 5]);
  scene.keys("long text<home>");
  assertEquals(scene.shown, ["abc日l", 0, 0]);
});

Deno.test("Enter submits one line, and many if asked, where Shift or Alt makes it start a line", () => {
  for (
    const [lines, options, results] of [
      [1, {}, "submitted submitted submitted submitted"],
      [3, {}, "changed changed changed submitted"],
      [1, { multiline: true, enter: "submit" }, "submitted changed changed submitted"],
    ]
  ) {
    using scene = new Scene(lines, 9, options);
    assertEquals(
      ["<enter>", "<shift+enter>", "<alt+enter>", "<ctrl+g>"].map((key) => scene.keys(key)).join(" "),
      results,
    );
  }
});

Deno.test("a box leaves to the program what has no effect on it", () => {
  using scene = new Scene(1, 9);
  for (const key of ["<tab>", "<escape>", "<up>", "<ctrl+d>", "<ctrl+c>", "<f1>"]) {
    assertEquals(scene.keys(key), "ignored");
  }
  const key = { type: "key", name: "a", text: "a", shift: false, alt: false, ctrl: false };
  for (const event of [null, { ...key, action: "release" }, { ...key, super: true }, { type: "focus" }]) {
    assertEquals(scene.box.handle(event), "ignored");
  }
  assertEquals([scene.box.handle({ ...key, action: "repeat" }), scene.keys("<left>")], ["changed", "moved"]);
});

Deno.test("history keeps the draft, and is reached from the first and the last row", () => {
  const history = ["old"];
  using scene = new Scene(3, 9, { history });
  for (const text of ["a\nb", "a\nb", " "]) {
    scene.box.value = text;
    assertEquals(scene.box.take(), text);
  }
  assertEquals(history, ["old", "a\nb"]);
  const after = (keys) => (scene.keys(keys), scene.marked);
  assertEquals(["draft<up>", "<up>", "<up>", "<up>", "<down><down>", "<down>", "<ctrl+z>"].map(after), [
    ...["a\nb|", "a|\nb", "old|", "old|", "draft|", "draft|", "|"],
  ]);
});

Deno.test("a paste is text, whatever it holds", () => {
  using scene = new Scene(3, 14);
  assertEquals(scene.box.handle({ type: "paste", text: "a\tb\x1b[2J\r\n\x07\r" }), "changed");
  assertEquals([scene.box.value, ...scene.shown], ["a\tb\x1b[2J\n\x07\n", "b^[[2J\n^G", 2, 0]);
  const line = new Textbox(c.newwin(1, 9, 0, 0));
  line.handle({ type: "paste", text: "a\r\nb\n" });
  assertEquals(line.value, "a b");
});

Deno.test("the placeholder shows dim while there is no text, and is no part of it", () => {
  using scene = new Scene(1, 9, { placeholder: "Ask anything" });
  assertEquals([...scene.shown, scene.cell(0, 0).attrs, scene.box.gather()], ["Ask anyt…", 0, 0, c.A_DIM, ""]);
  scene.keys("a");
  assertEquals(scene.shown, ["a", 0, 1]);
});

Deno.test("a masked box shows nothing of its text, its words included, and remembers none", () => {
  using scene = new Scene(2, 4, { mask: true, value: "a 日👍🏽 b" });
  assertEquals(scene.shown, ["••••\n••", 1, 2]);
  scene.keys("<alt+b>");
  assertEquals([scene.box.caret, scene.box.take(), scene.box.history], [0, "a 日👍🏽 b", []]);
  scene.keys("secret<ctrl+u>");
  scene.box.take();
  assertEquals(scene.keys("<ctrl+y><ctrl+z>"), "ignored");
  assertEquals(scene.box.value, "");
});

Deno.test("a box follows a resize, clicks and real keys", async () => {
  using scene = new Scene(3, 20, { value: "one two three" });
  c.mousemask(c.ALL_MOUSE_EVENTS);
  const reading = (async () => {
    for await (const event of c.events(scene.box.win)) scene.box.handle(event);
  })();
  await scene.resize(3, 9);
  assertEquals([scene.text(), scene.cursor], ["one two\nthree", [1, 5]]);
  await scene.click(0, 4);
  await scene.type("\x1bd\x1f\x1b[Dé");
  await scene.endInput();
  await reading;
  assertEquals([scene.text(), scene.cursor], ["oneé two\nthree", [0, 4]]);
});

Deno.test("the bytes that a terminal sends for readline's keys do what they do there", async () => {
  for (
    const [bytes, expected] of [["\b", "one tw|"], ["\x7f", "one tw|"], ["\x1b\x7f", "one |"], ["\x1b<", "|one two"]]
  ) {
    using scene = new Scene(1, 20, { value: "one two" });
    const [event] = await Promise.all([c.getevent(), scene.type(bytes)]);
    scene.box.handle(event);
    assertEquals(scene.marked, expected);
  }
});

Deno.test("a box in a subwindow stays inside it, and on its own screen", () => {
  using first = new TestTerminal({ lines: 4, columns: 7 });
  const parent = c.stdscr;
  c.box(parent, 0, 0);
  const box = new Textbox(c.derwin(parent, 2, 5, 1, 1));
  using second = new TestTerminal();
  box.insert("abcdefghijkl");
  c.wrefresh(parent);
  c.refresh();
  assertEquals([first.text(), first.cursor, second.text()], ["┌─────┐\n│fghij│\n│kl   │\n└─────┘", [2, 3], ""]);
});

Deno.test("a box refuses a bad window or option by name, and outlives its window", () => {
  using _terminal = new TestTerminal();
  assertThrows(() => new Textbox(null), TypeError, "window");
  for (const [name, value] of Object.entries({ value: 1, mask: "ab", enter: "x", history: "a", placeholder: 2 })) {
    assertThrows(() => new Textbox(c.stdscr, { [name]: value }), TypeError, name);
  }
  const box = new Textbox(c.newwin(2, 9, 0, 0), { value: "kept" });
  c.delwin(box.win);
  assertEquals([box.handle({ type: "paste", text: "a" }), box.value, box.gather()], ["ignored", "kept", "kept\n"]);
});
