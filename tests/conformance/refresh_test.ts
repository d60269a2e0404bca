/** The refresh page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import {
  doupdate,
  ERR,
  mvaddch,
  mvaddstr,
  newwin,
  OK,
  redrawwin,
  refresh,
  stdscr,
  waddstr,
  wnoutrefresh,
  wredrawln,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("only changed cells of a window cover another", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(mvaddstr(1, 0, "underneath"), OK);
  refresh();
  const win = newwin(1, 4, 1, 2);
  assertEquals(waddstr(win, "top"), OK);
  assertEquals(wnoutrefresh(win), OK);
  assertEquals(mvaddch(1, 3, 33), OK);
  assertEquals(wnoutrefresh(stdscr), OK);
  assertEquals(doupdate(), OK);
  assertEquals(wredrawln(stdscr, 0, 1), OK);
  assertEquals(wredrawln(stdscr, 9, 1), ERR);
  assertEquals(redrawwin(null), ERR);
  assertEquals(rig.emulator.lines, ["", "unt!p eath"]);
  assertEquals(rig.emulator.cursor, [1, 4]);
});
