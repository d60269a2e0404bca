/** The wresize page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import { derwin, ERR, newwin, OK, touchwin, waddstr, wbkgdset, wrefresh, wresize } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("a window keeps its text, and new cells get the background", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  const win = newwin(2, 4, 0, 0);
  assertEquals(waddstr(win, "abcdefg"), OK);
  wbkgdset(win, 46);
  assertEquals(wresize(win, 3, 2), OK);
  assertEquals(wresize(win, 3, 5), OK);
  assertEquals(wresize(win, 0, 5), ERR);
  const sub = derwin(win, 1, 1, 1, 1);
  assertEquals(wresize(sub, 3, 1), ERR);
  assertEquals(touchwin(win), OK);
  assertEquals(wrefresh(win), OK);
  assertEquals(rig.emulator.lines, ["ab...", "ef...", "....."]);
  assertEquals(rig.emulator.cursor, [1, 1]);
});
