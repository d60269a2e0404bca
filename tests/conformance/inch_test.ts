/** The inch page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import {
  A_BOLD,
  ACS_HLINE,
  addch,
  COLOR_BLUE,
  COLOR_GREEN,
  COLOR_PAIR,
  COLOR_RED,
  inch,
  init_pair,
  mvinch,
  mvwinch,
  OK,
  refresh,
  start_color,
  stdscr,
  use_default_colors,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("a cell comes back with its attributes and pair", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  start_color();
  use_default_colors();
  init_pair(1, COLOR_RED, COLOR_BLUE);
  init_pair(2, COLOR_GREEN, -1);
  assertEquals(addch(97 | A_BOLD | COLOR_PAIR(1)), OK);
  assertEquals(addch(ACS_HLINE), OK);
  assertEquals(mvinch(0, 0), 0x200161);
  assertEquals(mvwinch(stdscr, 0, 1), 0x400071);
  assertEquals(inch(), 0x400071);
  assertEquals(mvinch(0, 12), -1);
  refresh();
  assertEquals(rig.emulator.lines, ["a─"]);
  assertEquals(rig.emulator.cursor, [0, 1]);
  assertEquals(rig.emulator.look(0, 0), "a fg1 bg4 Bold");
});
