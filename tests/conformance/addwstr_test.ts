/** The addwstr page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import { addwstr, mvaddnwstr, mvwaddwstr, OK, refresh, stdscr } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("wide and combining characters take their columns", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(addwstr("日本e\u0301!"), OK);
  assertEquals(mvaddnwstr(1, 0, "語句です", 2), OK);
  assertEquals(mvwaddwstr(stdscr, 2, 9, "a語句"), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["日本é!", "語句", "         a語", "句"]);
  assertEquals(rig.emulator.cursor, [3, 2]);
});
