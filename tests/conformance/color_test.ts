/** The color page. The expected values are those observed on ncurses 6.4. */
import { assertEquals, assertStringIncludes } from "@std/assert";
import {
  A_BOLD,
  addch,
  can_change_color,
  COLOR_BLUE,
  color_content,
  COLOR_CYAN,
  COLOR_GREEN,
  COLOR_PAIR,
  COLOR_RED,
  COLOR_YELLOW,
  endwin,
  ERR,
  extended_color_content,
  extended_pair_content,
  has_colors,
  init_color,
  init_extended_pair,
  init_pair,
  newwin,
  OK,
  pair_content,
  PAIR_NUMBER,
  refresh,
  reset_color_pairs,
  start_color,
  use_default_colors,
  waddch,
  wrefresh,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("pairs need start_color, and colours in range", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(has_colors(), true);
  assertEquals(init_pair(1, 1, 2), ERR);
  assertEquals(start_color(), OK);
  assertEquals(init_pair(0, 1, 2), ERR);
  assertEquals(init_pair(1, -1, 2), ERR);
  assertEquals(init_pair(1, 256, 2), ERR);
  assertEquals(init_pair(1, 200, 2), OK);
  assertEquals(init_extended_pair(40000, 9, 2), OK);
  assertEquals(can_change_color(), true);
  assertEquals(init_color(1, 1001, 0, 0), ERR);
  const win = newwin(1, 2, 0, 0);
  assertEquals(waddch(win, 97 | COLOR_PAIR(1)), OK);
  assertEquals(wrefresh(win), OK);
  assertEquals(rig.emulator.lines, ["a"]);
  assertEquals(rig.emulator.cursor, [0, 1]);
  assertEquals(rig.emulator.look(0, 0), "a fg200 bg2");
  assertEquals(rig.emulator.look(0, 1), "  bg0");
  assertEquals(rig.emulator.look(0, 2), "  bg0");
  assertEquals(rig.emulator.look(0, 3), "  bg0");
  assertEquals(rig.emulator.look(0, 4), "  bg0");
});

Deno.test("redefining a pair changes the text on the screen", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(start_color(), OK);
  assertEquals(use_default_colors(), OK);
  assertEquals(init_pair(1, COLOR_RED, COLOR_BLUE), OK);
  assertEquals(init_pair(2, COLOR_GREEN, -1), OK);
  assertEquals(addch(97 | COLOR_PAIR(1)), OK);
  assertEquals(addch(98 | COLOR_PAIR(2)), OK);
  assertEquals(refresh(), OK);
  assertEquals(init_pair(1, COLOR_YELLOW, COLOR_CYAN), OK);
  assertEquals(refresh(), OK);
  assertEquals(rig.emulator.lines, ["ab"]);
  assertEquals(rig.emulator.cursor, [0, 2]);
  assertEquals(rig.emulator.look(0, 0), "a fg3 bg6");
  assertEquals(rig.emulator.look(0, 1), "b fg2");
});

Deno.test("pairs and colours read back, and endwin undoes init_color", () => {
  using rig = new Rig();
  start_color();
  init_pair(1, 9, 2);
  assertEquals([pair_content(0), pair_content(1), extended_pair_content(2), pair_content(-1)], [
    [7, 0],
    [9, 2],
    [0, 0],
    null,
  ]);
  assertEquals([color_content(1), extended_color_content(11), color_content(256)], [
    [680, 0, 0],
    [1000, 1000, 0],
    null,
  ]);
  assertEquals(rig.during(() => init_color(1, 1000, 500, 0)), "\x1b]4;1;rgb:FF/7F/00\x1b\\");
  assertEquals([color_content(1), PAIR_NUMBER(COLOR_PAIR(200) | A_BOLD)], [[1000, 500, 0], 200]);
  reset_color_pairs();
  assertEquals(pair_content(1), [0, 0]);
  assertStringIncludes(rig.during(endwin), "\x1b]104\x07");
});
