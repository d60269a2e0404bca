/** The border page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import { box, ERR, mvhline, mvvline, mvwhline, newwin, OK, refresh, stdscr, wborder, wrefresh } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("a box has the usual lines where 0 is given", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(box(stdscr, 0, 0), OK);
  const win = newwin(2, 4, 1, 2);
  assertEquals(wborder(win, 0, 0, 116, 98, 49, 50, 51, 0), OK);
  refresh();
  assertEquals(wrefresh(win), OK);
  assertEquals(rig.emulator.lines, ["┌──────────┐", "│ 1tt2     │", "│ 3bb┘     │", "└──────────┘"]);
  assertEquals(rig.emulator.cursor, [1, 2]);
});

Deno.test("lines stop at the edge and leave the cursor", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(mvhline(0, 8, 0, 99), OK);
  assertEquals(mvvline(1, 2, 35, 2), OK);
  assertEquals(mvwhline(stdscr, 9, 0, 0, 1), ERR);
  refresh();
  assertEquals(rig.emulator.lines, ["        ────", "  #", "  #"]);
  assertEquals(rig.emulator.cursor, [1, 2]);
});
