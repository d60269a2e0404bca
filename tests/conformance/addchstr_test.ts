/** The addchstr page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import { A_BOLD, A_REVERSE, attrset, mvaddchnstr, mvaddchstr, mvwaddchstr, OK, refresh, stdscr } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("the array is stored as it is, without moving the cursor or wrapping", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(attrset(A_REVERSE), OK);
  assertEquals(mvaddchstr(0, 9, [97, 98 | A_BOLD, 99, 100]), OK);
  assertEquals(mvaddchnstr(1, 0, [97, 98, 99], 2), OK);
  assertEquals(mvwaddchstr(stdscr, 2, 0, [97, 0, 99]), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["         abc", "ab", "a"]);
  assertEquals(rig.emulator.cursor, [2, 0]);
  assertEquals(rig.emulator.look(0, 10), "b Bold");
});
