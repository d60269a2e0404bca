/** Python's `curses.textpad`. The expected texts are what Python gives, less the blank that it leaves on each row. */
import { assertEquals, assertRejects } from "@std/assert";
import * as c from "../../mod.ts";
import { TestTerminal } from "../../testing/mod.ts";
import { rectangle, Textbox } from "../../textpad/mod.ts";

Deno.test("do_command and gather give what Python's do", () => {
  using _terminal = new TestTerminal();
  for (
    const [lines, columns, keys, expected, options] of [
      [1, 10, "hello\n", "hello"],
      [4, 10, "ab\ncd\x07", "ab\ncd\n"],
      [3, 10, "\x07", ""],
      [1, 10, "abc\x01X\n", "Xbc"],
      [1, 10, "abc\x01X\n", "Xabc", true],
      [3, 5, "ab\x07", "ab   \n     \n     \n", { stripspaces: false }],
      [1, 5, "ab\n", "ab   ", { stripspaces: false }],
      [3, 5, "abcdefg\x07", "abcde\nfg\n"],
      [3, 5, "abcde\nfg\x07", "abcde\nfg\n"],
      [3, 10, "ab\x0fX\x07", "  X\nab\n"],
      [3, 10, "ab\ncd\x10\x01\x0b\x0b\x07", "cd\n"],
      [3, 10, "ab\x0eX\x07", "ab\nX\n"],
      [1, 10, "ab\x06\x06X\n", "ab  X"],
      [3, 10, "abcd\x02\x02\nX\x07", "abcd\nX\n"],
      [3, 10, "ab\ncd\x01\x08X\x07", "abX\ncd\n"],
      [3, 10, "ab\ncd\x10\x05\x04\x07", "ab\ncd\n"],
      [3, 10, "a\ncdef\x10X\x07", "aX\ncdef\n"],
      [1, 20, "a\tb\n", "ab"],
    ] as const
  ) {
    const box = new Textbox(c.newwin(lines, columns, 0, 0), options);
    const results = [...keys].map((key) => box.do_command(key.charCodeAt(0)));
    assertEquals([box.gather(), results.indexOf(0)], [expected, keys.length - 1], JSON.stringify(keys));
  }
});

Deno.test("gather keeps empty lines between others, and text that has scrolled away", () => {
  using _terminal = new TestTerminal();
  const box = new Textbox(c.newwin(2, 5, 0, 0));
  for (const key of "a\n\nb\n日") box.do_command(key);
  assertEquals(box.gather(), "a\n\nb\n日\n");
});

Deno.test("a text that just fills the window shows whole, however it got there", () => {
  for (
    const [lines, columns, text, shown] of [[1, 3, "abc", "abc"], [1, 3, "a日", "a日"], [
      2,
      3,
      "abcdef",
      "abc\ndef",
    ]] as const
  ) {
    for (const way of ["typed", "written", "given"]) {
      using terminal = new TestTerminal();
      const win = c.newwin(lines, columns, 0, 0);
      if (way === "written") c.waddstr(win, text);
      const box = new Textbox(win, way === "given" ? { value: text } : {});
      if (way === "typed") { for (const key of text) box.do_command(key); }
      box.do_command(5);
      c.wrefresh(win);
      assertEquals([terminal.text(), terminal.cursor, box.value], [shown, [lines - 1, columns - 1], text], way);
    }
  }
});

Deno.test("edit on a window with a timeout goes on during suspend, and ends with the screen", async () => {
  using terminal = new TestTerminal();
  c.timeout(1);
  let [timeouts, hasEnded] = [0, false];
  const editing = new Textbox(c.stdscr).edit((key) => (timeouts += Number(key === c.ERR), key));
  editing.then(() => hasEnded = true);
  await terminal.type("one");
  await c.suspend(() => c.napms(20));
  await terminal.type(" two");
  const before = timeouts;
  while (timeouts === before && !hasEnded) await terminal.settle();
  assertEquals([hasEnded, terminal.text()], [false, "one two"]);
  c.endwin();
  assertEquals(await editing, "one two\n");
});

Deno.test("edit leaves an ended screen to the shell, unless its own validator ended it", async () => {
  using terminal = new TestTerminal();
  c.ungetch(0x61);
  const cutShort = new Textbox(c.newwin(1, 9, 0, 0)).edit();
  c.endwin();
  assertEquals([await cutShort, c.isendwin()], ["a", true]);
  const editing = new Textbox(c.newwin(1, 9, 0, 0)).edit((key) => key === 0x21 ? void c.endwin() : key);
  await terminal.type("b!c\r");
  assertEquals([await editing, c.isendwin()], ["bc", false]);
});

Deno.test("edit passes each key through the validator, and reads UTF-8 and arrows", async () => {
  using terminal = new TestTerminal();
  const box = new Textbox(c.newwin(3, 10, 1, 2), true);
  const editing = box.edit((key) => key === 10 ? 7 : key === 0x21 ? 0 : key);
  await terminal.type("é!c\x1bOD日");
  assertEquals([terminal.text(), terminal.cursor], ["\n  é日c", [1, 5]]);
  await terminal.type("\r");
  assertEquals(await editing, "é日c\n");
});

Deno.test("what the program writes to the window, or erases, is the text", async () => {
  using terminal = new TestTerminal();
  const win = c.newwin(1, 10, 0, 0);
  c.waddstr(win, "hi ");
  const box = new Textbox(win);
  const edited = (keys: string) => (terminal.type(keys), box.edit());
  assertEquals(await edited("you\r"), "hi you");
  c.wmove(win, 0, 0);
  assertEquals(await edited("H\r"), "Hi you");
  c.werase(win);
  assertEquals(await edited("new\r"), "new");
});

Deno.test("edit outlasts a timeout and a resize, can be cancelled, and ends with the input", async () => {
  using terminal = new TestTerminal({ lines: 3, columns: 20 });
  const box = new Textbox(c.stdscr);
  await assertRejects(() => box.edit(null, { signal: AbortSignal.abort() }));
  c.timeout(1);
  const editing = box.edit();
  await terminal.type("one two three");
  await terminal.resize(3, 9);
  await terminal.endInput();
  assertEquals([await editing, box.value], ["one two\nthree\n", "one two three"]);
});

Deno.test("rectangle draws up to the last cell, and nothing if a corner is outside", () => {
  using terminal = new TestTerminal({ lines: 3, columns: 5 });
  c.scrollok(c.stdscr, true);
  const results = [[0, 0, 3], [2, 0, 1], [NaN, 0, 2], [0, 1, 2]].map(([y, x, to]) =>
    rectangle(c.stdscr, y!, x!, to!, 4)
  );
  c.refresh();
  assertEquals([results, terminal.text(), terminal.cursor], [[c.ERR, c.ERR, c.ERR, c.OK], " ┌──┐\n │  │\n └──┘", [
    2,
    4,
  ]]);
});
