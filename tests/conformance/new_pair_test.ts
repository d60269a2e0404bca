/** The new_pair page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import {
  addstr,
  alloc_pair,
  COLOR_BLUE,
  COLOR_GREEN,
  COLOR_RED,
  color_set,
  ERR,
  find_pair,
  free_pair,
  init_pair,
  OK,
  refresh,
  start_color,
  use_default_colors,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("pairs are found, allocated and freed by their colours", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  start_color();
  use_default_colors();
  init_pair(1, COLOR_RED, COLOR_BLUE);
  init_pair(2, COLOR_GREEN, -1);
  assertEquals(find_pair(COLOR_RED, COLOR_BLUE), 1);
  assertEquals(find_pair(5, 6), -1);
  assertEquals(alloc_pair(5, 6), 3);
  assertEquals(alloc_pair(5, 6), 3);
  assertEquals(color_set(3), OK);
  assertEquals(addstr("a"), OK);
  refresh();
  assertEquals(alloc_pair(6, 5), 4);
  assertEquals(free_pair(4), OK);
  assertEquals(find_pair(6, 5), -1);
  assertEquals(free_pair(0), ERR);
  refresh();
  assertEquals(rig.emulator.lines, ["a"]);
  assertEquals(rig.emulator.cursor, [0, 1]);
  assertEquals(rig.emulator.look(0, 0), "a fg5 bg6");
});

Deno.test("find_pair gives the pair that was last defined with those colours, also one defined as it was", () => {
  using _rig = new Rig();
  start_color();
  for (const [pair, foreground] of [[1, 3], [2, 3], [2, 4], [1, 3]]) init_pair(pair!, foreground!, 5);
  assertEquals([find_pair(3, 5), find_pair(4, 5), find_pair(5, 3)], [1, 2, -1]);
});
