/** The overlay page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import {
  copywin,
  ERR,
  mvaddstr,
  mvwin,
  newpad,
  newwin,
  OK,
  overlay,
  overwrite,
  refresh,
  stdscr,
  waddstr,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("overlay skips blanks, and overwrite does not", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(mvaddstr(0, 0, "........\n........"), OK);
  const win = newwin(1, 4, 0, 1);
  assertEquals(waddstr(win, "a b"), OK);
  assertEquals(overlay(win, stdscr), OK);
  assertEquals(mvwin(win, 1, 1), OK);
  assertEquals(overwrite(win, stdscr), OK);
  const far = newwin(1, 1, 3, 11);
  assertEquals(overlay(win, far), ERR);
  refresh();
  assertEquals(rig.emulator.lines, [".a.b....", ".a b ..."]);
  assertEquals(rig.emulator.cursor, [1, 8]);
});

Deno.test("copywin copies a rectangle that must fit", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  const pad = newpad(3, 6);
  assertEquals(waddstr(pad, "abcdefghijkl"), OK);
  assertEquals(copywin(pad, stdscr, 0, 1, 2, 3, 3, 5, false), OK);
  assertEquals(copywin(pad, stdscr, 0, 0, 0, 0, 0, 9, false), ERR);
  refresh();
  assertEquals(rig.emulator.lines, ["", "", "   bcd", "   hij"]);
  assertEquals(rig.emulator.cursor, [0, 0]);
});
