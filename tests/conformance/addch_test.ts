/** The addch page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import {
  A_ALTCHARSET,
  A_BOLD,
  A_UNDERLINE,
  ACS_HLINE,
  acs_map,
  ACS_ULCORNER,
  addch,
  addstr,
  attrset,
  COLOR_BLUE,
  COLOR_GREEN,
  COLOR_PAIR,
  COLOR_RED,
  echochar,
  ERR,
  getyx,
  init_pair,
  mvaddch,
  mvaddstr,
  mvwaddch,
  NCURSES_ACS,
  OK,
  refresh,
  start_color,
  stdscr,
  use_default_colors,
  waddch,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("a character is written at the cursor, which moves on and wraps", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(mvaddch(0, 10, 97), OK);
  assertEquals(addch(98 | A_BOLD), OK);
  assertEquals(waddch(stdscr, 99), OK);
  assertEquals(mvwaddch(stdscr, 2, 1, ACS_ULCORNER), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["          ab", "c", " ┌"]);
  assertEquals(rig.emulator.cursor, [2, 2]);
  assertEquals(rig.emulator.look(0, 11), "b Bold");
});

Deno.test("tab, newline, return and backspace move the cursor", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(addstr("abcdefghij"), OK);
  assertEquals(mvaddch(0, 2, 9), OK);
  assertEquals(addch(120), OK);
  assertEquals(mvaddstr(1, 0, "abcdef"), OK);
  assertEquals(mvaddch(1, 3, 10), OK);
  assertEquals(addstr("uvw"), OK);
  assertEquals(addch(8), OK);
  assertEquals(addch(121), OK);
  assertEquals(addch(13), OK);
  assertEquals(addch(122), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["ab      xj", "abc", "zvy"]);
  assertEquals(rig.emulator.cursor, [2, 1]);
});

Deno.test("other control characters are drawn by name", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(addch(1), OK);
  assertEquals(addch(27), OK);
  assertEquals(addch(127), OK);
  assertEquals(addch(0), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["^A^[^?^@"]);
  assertEquals(rig.emulator.cursor, [0, 8]);
});

Deno.test("the last cell is written, but the call fails", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(mvaddch(3, 11, 120), ERR);
  assertEquals(addch(10), ERR);
  assertEquals(mvaddch(4, 0, 120), ERR);
  refresh();
  assertEquals(rig.emulator.lines, ["", "", "", "           x"]);
  assertEquals(rig.emulator.cursor, [3, 11]);
});

Deno.test("bytes from 128 on are gathered as UTF-8", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(addch(0xc3), OK);
  assertEquals(addch(0xa9), OK);
  assertEquals(addch(0xe6), OK);
  assertEquals(addch(0x97), OK);
  assertEquals(addch(0xa5), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["é日"]);
  assertEquals(rig.emulator.cursor, [0, 3]);
});

Deno.test("the character's pair wins over the window's, and attributes add up", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  start_color();
  use_default_colors();
  init_pair(1, COLOR_RED, COLOR_BLUE);
  init_pair(2, COLOR_GREEN, -1);
  assertEquals(attrset(A_BOLD | COLOR_PAIR(1)), OK);
  assertEquals(addch(97), OK);
  assertEquals(addch(98 | A_UNDERLINE | COLOR_PAIR(2)), OK);
  assertEquals(echochar(99), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["abc"]);
  assertEquals(rig.emulator.cursor, [0, 3]);
  assertEquals(rig.emulator.look(0, 0), "a fg1 bg4 Bold");
  assertEquals(rig.emulator.look(0, 1), "b fg2 Bold Underline");
  assertEquals(rig.emulator.look(0, 2), "c fg1 bg4 Bold");
});

Deno.test("capital letters of the alternate set are double and thick lines", () => {
  using rig = new Rig({ columns: 30 });
  attrset(A_ALTCHARSET);
  addstr("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
  refresh();
  assertEquals(rig.emulator.text, "╝╗╔╚╬╠╣╩╦┛┓┏┗╋OP━═S┣┫┻┳┃║Z");
});

Deno.test("a byte that cannot be UTF-8 is drawn by name, also when the rest of a character is put elsewhere", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals([addch(0x80), addch(0xff)], [OK, OK]);
  assertEquals([mvaddch(1, 0, 0xc3), mvaddch(2, 0, 0xa9)], [OK, OK]);
  refresh();
  assertEquals(rig.emulator.lines, ["~@~?", "", "M-)"]);
});

Deno.test("a control character of the alternate set takes one cell, and is never sent", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  for (const code of [0x1b, 0x0a, 0x7f]) assertEquals(addch(code | A_ALTCHARSET), OK);
  addstr("c");
  assertEquals(getyx(stdscr), [0, 4]);
  refresh();
  assertEquals(rig.emulator.lines, ["   c"]);
});

Deno.test("acs_map and NCURSES_ACS give the alternate character for a letter", () => {
  assertEquals([acs_map.length, acs_map[0], acs_map[0x6c]], [128, 0, ACS_ULCORNER]);
  assertEquals([NCURSES_ACS("q"), NCURSES_ACS(0x71), NCURSES_ACS(ACS_HLINE)], [ACS_HLINE, ACS_HLINE, ACS_HLINE]);
  assertEquals([NCURSES_ACS("é"), NCURSES_ACS(200), NCURSES_ACS("")], [0, 0, 0]);
});
