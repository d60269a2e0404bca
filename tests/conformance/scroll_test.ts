/** The scroll page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import { ERR, mvaddstr, OK, refresh, scrl, scroll, scrollok, setscrreg, stdscr, wscrl } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("scrolling needs scrollok, and keeps to the region", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(mvaddstr(0, 0, "one\ntwo\nthree\nfour"), OK);
  assertEquals(scrl(1), ERR);
  assertEquals(scrollok(stdscr, true), OK);
  assertEquals(setscrreg(1, 3), OK);
  assertEquals(scroll(stdscr), OK);
  assertEquals(wscrl(stdscr, -2), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["one", "", "", "three"]);
  assertEquals(rig.emulator.cursor, [3, 4]);
});
