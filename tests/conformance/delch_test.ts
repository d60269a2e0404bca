/** The delch page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import { addstr, delch, ERR, mvdelch, mvwdelch, OK, refresh, stdscr } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("the rest of the line moves left", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(addstr("abcdef"), OK);
  assertEquals(mvdelch(0, 1), OK);
  assertEquals(delch(), OK);
  assertEquals(mvwdelch(stdscr, 0, 12), ERR);
  refresh();
  assertEquals(rig.emulator.lines, ["adef"]);
  assertEquals(rig.emulator.cursor, [0, 1]);
});
