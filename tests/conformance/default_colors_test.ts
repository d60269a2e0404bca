/** The default_colors page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import {
  addch,
  assume_default_colors,
  COLOR_BLUE,
  COLOR_GREEN,
  COLOR_MAGENTA,
  COLOR_PAIR,
  COLOR_RED,
  init_pair,
  OK,
  refresh,
  start_color,
  use_default_colors,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("-1 is the terminal's own colour", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  start_color();
  use_default_colors();
  init_pair(1, COLOR_RED, COLOR_BLUE);
  init_pair(2, COLOR_GREEN, -1);
  init_pair(3, -1, COLOR_MAGENTA);
  assertEquals(addch(97 | COLOR_PAIR(2)), OK);
  assertEquals(addch(98 | COLOR_PAIR(3)), OK);
  assertEquals(addch(99), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["abc"]);
  assertEquals(rig.emulator.cursor, [0, 3]);
  assertEquals(rig.emulator.look(0, 0), "a fg2");
  assertEquals(rig.emulator.look(0, 1), "b bg5");
});

Deno.test("assume_default_colors sets what -1 means", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  start_color();
  assertEquals(assume_default_colors(COLOR_GREEN, -1), OK);
  init_pair(1, -1, COLOR_RED);
  assertEquals(addch(97), OK);
  assertEquals(addch(98 | COLOR_PAIR(1)), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["ab"]);
  assertEquals(rig.emulator.cursor, [0, 2]);
  assertEquals(rig.emulator.look(0, 1), "b fg2 bg1");
});
