/** curs_getstr. */
import { assertEquals, assertStringIncludes } from "@std/assert";
import {
  addstr,
  endwin,
  getch,
  getstr,
  KEY_RESIZE,
  keypad,
  mvgetnstr,
  noecho,
  resizeterm,
  stdscr,
  timeout,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("a line is echoed, can be erased and killed, and ends on the next line", async () => {
  using rig = new Rig();
  keypad(stdscr, true);
  addstr("> ");
  rig.type("wrong\x15abx\x7fy\x1bODc\x1bOPd\r");
  assertEquals([await getstr(), rig.emulator.lines, rig.emulator.cursor], ["abcd", ["> abcd"], [1, 0]]);
});

Deno.test("past the limit, typing rings the bell", async () => {
  using rig = new Rig();
  noecho();
  rig.type("abcd\n");
  assertEquals([await mvgetnstr(1, 1, 3), rig.emulator.text], ["abc", ""]);
  assertStringIncludes(rig.sent(), "\x07");
});

Deno.test("a timeout gives null, and a resize is reported after the line", async () => {
  using rig = new Rig();
  timeout(1);
  assertEquals(await getstr(), null);
  timeout(-1);
  const line = getstr();
  resizeterm(5, 10);
  rig.type("a\r");
  assertEquals([await line, await getch()], ["a", KEY_RESIZE]);
});

Deno.test("Ctrl+H erases with keypad, and is stored without it", async () => {
  using rig = new Rig();
  rig.type("ab\b\rab\b\r");
  assertEquals([await getstr(), keypad(stdscr, true), await getstr()], ["ab\b", 0, "a"]);
});

Deno.test("endwin during a read leaves the terminal to the shell", async () => {
  using rig = new Rig();
  const line = getstr();
  endwin();
  assertEquals([await line, rig.emulator.alternate], [null, false]);
});
