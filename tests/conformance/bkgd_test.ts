/** The bkgd page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import {
  A_BOLD,
  addstr,
  bkgdset,
  clrtoeol,
  COLOR_BLUE,
  COLOR_GREEN,
  COLOR_PAIR,
  COLOR_RED,
  getbkgd,
  init_pair,
  mvaddstr,
  newwin,
  OK,
  refresh,
  start_color,
  use_default_colors,
  waddstr,
  wbkgd,
  wrefresh,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("bkgd replaces the background in every cell", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  start_color();
  use_default_colors();
  init_pair(1, COLOR_RED, COLOR_BLUE);
  init_pair(2, COLOR_GREEN, -1);
  const win = newwin(1, 4, 0, 0);
  assertEquals(waddstr(win, "a"), OK);
  assertEquals(wbkgd(win, 46 | COLOR_PAIR(1)), OK);
  assertEquals(waddstr(win, " b"), OK);
  assertEquals(getbkgd(win), 0x12e);
  assertEquals(wrefresh(win), OK);
  assertEquals(rig.emulator.lines, ["a.b."]);
  assertEquals(rig.emulator.cursor, [0, 3]);
  assertEquals(rig.emulator.look(0, 0), "a fg1 bg4");
  assertEquals(rig.emulator.look(0, 1), ". fg1 bg4");
  assertEquals(rig.emulator.look(0, 2), "b fg1 bg4");
  assertEquals(rig.emulator.look(0, 3), ". fg1 bg4");
});

Deno.test("bkgdset affects only what is drawn and erased afterwards", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(addstr("ab"), OK);
  bkgdset(45 | A_BOLD);
  assertEquals(mvaddstr(0, 8, "c"), OK);
  assertEquals(clrtoeol(), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["ab      c---"]);
  assertEquals(rig.emulator.cursor, [0, 9]);
  assertEquals(rig.emulator.look(0, 8), "c Bold");
  assertEquals(rig.emulator.look(0, 9), "- Bold");
  assertEquals(rig.emulator.look(0, 10), "- Bold");
  assertEquals(rig.emulator.look(0, 11), "- Bold");
});
