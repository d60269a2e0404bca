/** The insstr page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import { addstr, mvinsnstr, mvinsstr, OK, refresh } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("a string is inserted as far as it fits", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(addstr("abc"), OK);
  assertEquals(mvinsstr(0, 1, "XY"), OK);
  assertEquals(mvinsnstr(1, 0, "abcdef", 2), OK);
  assertEquals(mvinsnstr(2, 9, "abcdef", 0), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["aXYbc", "ab", "         abc"]);
  assertEquals(rig.emulator.cursor, [2, 9]);
});
