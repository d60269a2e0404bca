/** The attr page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import {
  A_BOLD,
  A_DIM,
  A_ITALIC,
  A_REVERSE,
  A_UNDERLINE,
  addch,
  addstr,
  attr_off,
  attr_on,
  attr_set,
  attroff,
  attron,
  attrset,
  COLOR_BLUE,
  COLOR_CYAN,
  COLOR_GREEN,
  COLOR_PAIR,
  COLOR_RED,
  color_set,
  ERR,
  getattrs,
  init_pair,
  mvchgat,
  OK,
  refresh,
  standend,
  standout,
  start_color,
  stdscr,
  use_default_colors,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("attributes go on and off singly", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  start_color();
  use_default_colors();
  init_pair(1, COLOR_RED, COLOR_BLUE);
  init_pair(2, COLOR_GREEN, -1);
  assertEquals(attron(A_BOLD | COLOR_PAIR(1)), OK);
  assertEquals(addch(97), OK);
  assertEquals(attron(A_UNDERLINE | COLOR_PAIR(2)), OK);
  assertEquals(addch(98), OK);
  assertEquals(attroff(A_BOLD), OK);
  assertEquals(addch(99), OK);
  assertEquals(attroff(COLOR_PAIR(1)), OK);
  assertEquals(addch(100), OK);
  assertEquals(getattrs(stdscr), 0x20000);
  refresh();
  assertEquals(rig.emulator.lines, ["abcd"]);
  assertEquals(rig.emulator.cursor, [0, 4]);
  assertEquals(rig.emulator.look(0, 0), "a fg1 bg4 Bold");
  assertEquals(rig.emulator.look(0, 1), "b fg2 Bold Underline");
  assertEquals(rig.emulator.look(0, 2), "c fg2 Underline");
  assertEquals(rig.emulator.look(0, 3), "d Underline");
});

Deno.test("attr_set and color_set take the pair apart", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  start_color();
  use_default_colors();
  init_pair(1, COLOR_RED, COLOR_BLUE);
  init_pair(2, COLOR_GREEN, -1);
  init_pair(300, COLOR_CYAN, -1);
  assertEquals(attr_set(A_ITALIC, 300), OK);
  assertEquals(addstr("a"), OK);
  assertEquals(color_set(1), OK);
  assertEquals(attr_on(A_DIM), OK);
  assertEquals(addstr("b"), OK);
  assertEquals(attr_off(A_ITALIC), OK);
  assertEquals(addstr("c"), OK);
  assertEquals(color_set(-1), ERR);
  refresh();
  assertEquals(rig.emulator.lines, ["abc"]);
  assertEquals(rig.emulator.cursor, [0, 3]);
  assertEquals(rig.emulator.look(0, 0), "a fg6 Italic");
  assertEquals(rig.emulator.look(0, 1), "b fg1 bg4 Dim Italic");
  assertEquals(rig.emulator.look(0, 2), "c fg1 bg4 Dim");
});

Deno.test("standout replaces the other attributes", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(attrset(A_BOLD), OK);
  assertEquals(standout(), OK);
  assertEquals(addch(97), OK);
  assertEquals(standend(), OK);
  assertEquals(addch(98), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["ab"]);
  assertEquals(rig.emulator.cursor, [0, 2]);
  assertEquals(rig.emulator.look(0, 0), "a Inverse");
});

Deno.test("chgat restyles cells and leaves the cursor", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  start_color();
  use_default_colors();
  init_pair(1, COLOR_RED, COLOR_BLUE);
  init_pair(2, COLOR_GREEN, -1);
  assertEquals(addstr("abcdef"), OK);
  assertEquals(mvchgat(0, 1, 2, A_REVERSE, 1), OK);
  assertEquals(mvchgat(0, 10, -1, A_UNDERLINE, 0), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["abcdef"]);
  assertEquals(rig.emulator.cursor, [0, 10]);
  assertEquals(rig.emulator.look(0, 1), "b fg1 bg4 Inverse");
  assertEquals(rig.emulator.look(0, 2), "c fg1 bg4 Inverse");
  assertEquals(rig.emulator.look(0, 10), "  Underline");
  assertEquals(rig.emulator.look(0, 11), "  Underline");
});
