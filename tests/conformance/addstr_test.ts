/** The addstr page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import { addnstr, addstr, ERR, mvaddnstr, mvaddstr, mvwaddnstr, mvwaddstr, OK, refresh, stdscr } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("text wraps, and fails at the bottom", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(mvaddstr(0, 8, "wrap around"), OK);
  assertEquals(mvwaddstr(stdscr, 3, 9, "overflow"), ERR);
  refresh();
  assertEquals(rig.emulator.lines, ["        wrap", " around", "", "         ove"]);
  assertEquals(rig.emulator.cursor, [3, 11]);
});

Deno.test("a count limits the text, and -1 does not", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(addnstr("abcdef", 3), OK);
  assertEquals(mvaddnstr(1, 0, "abcdef", -1), OK);
  assertEquals(mvwaddnstr(stdscr, 2, 0, "ab", 9), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["abc", "abcdef", "ab"]);
  assertEquals(rig.emulator.cursor, [2, 2]);
});

Deno.test("an escape sequence is drawn, not sent", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(addstr("\x1b[31mred"), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["^[[31mred"]);
  assertEquals(rig.emulator.cursor, [0, 9]);
});
