/** The clear page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import {
  addstr,
  clear,
  clrtobot,
  clrtoeol,
  erase,
  ERR,
  is_cleared,
  move,
  mvaddstr,
  OK,
  refresh,
  stdscr,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("clrtoeol and clrtobot erase from the cursor on", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(mvaddstr(0, 0, "one\ntwo\nthree\nfour"), OK);
  move(0, 1);
  assertEquals(clrtoeol(), OK);
  move(2, 2);
  assertEquals(clrtobot(), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["o", "two", "th"]);
  assertEquals(rig.emulator.cursor, [2, 2]);
});

Deno.test("erase and clear empty the window and home the cursor", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(mvaddstr(0, 0, "one\ntwo\nthree\nfour"), OK);
  assertEquals(erase(), OK);
  assertEquals(addstr("a"), OK);
  assertEquals(clear(), OK);
  assertEquals(is_cleared(stdscr), true);
  assertEquals(addstr("b"), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["b"]);
  assertEquals(rig.emulator.cursor, [0, 1]);
});

Deno.test("clrtoeol fails when the cursor is about to wrap", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(mvaddstr(3, 10, "ab"), ERR);
  assertEquals(clrtoeol(), ERR);
  refresh();
  assertEquals(rig.emulator.lines, ["", "", "", "          ab"]);
  assertEquals(rig.emulator.cursor, [3, 11]);
});
