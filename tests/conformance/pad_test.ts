/** The pad page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import {
  ERR,
  is_pad,
  mvwaddstr,
  newpad,
  OK,
  pechochar,
  pnoutrefresh,
  prefresh,
  refresh,
  stdscr,
  subpad,
  waddstr,
  wrefresh,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("prefresh shows a part of a pad", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  refresh();
  const pad = newpad(20, 40);
  assertEquals(mvwaddstr(pad, 10, 20, "far away"), OK);
  assertEquals(prefresh(pad, 9, 22, 1, 1, 3, 5), OK);
  assertEquals(pechochar(pad, 33), OK);
  assertEquals(prefresh(pad, 0, 0, 0, 0, 4, 5), ERR);
  assertEquals(pnoutrefresh(stdscr, 0, 0, 0, 0, 1, 1), ERR);
  assertEquals(rig.emulator.lines, ["", "", " r awa"]);
  assertEquals(rig.emulator.cursor, [0, 0]);
});

Deno.test("a subpad shares its pad's cells", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  refresh();
  const pad = newpad(5, 9);
  const sub = subpad(pad, 2, 4, 1, 2);
  assertEquals(waddstr(sub, "abcde"), OK);
  assertEquals(is_pad(sub), true);
  assertEquals(prefresh(pad, -1, -1, 0, 0, 3, 11), OK);
  assertEquals(rig.emulator.lines, ["", "  abcd", "  e"]);
  assertEquals(rig.emulator.cursor, [0, 0]);
});

Deno.test("wrefresh shows a pad where it was last shown", () => {
  using rig = new Rig();
  const pad = newpad(9, 9);
  assertEquals([waddstr(pad, "hi"), wrefresh(pad), prefresh(pad, 0, 0, 1, 1, 4, 4)], [OK, ERR, OK]);
  assertEquals([waddstr(pad, "yo"), wrefresh(pad), rig.emulator.lines], [OK, OK, ["", " hiyo"]]);
});
