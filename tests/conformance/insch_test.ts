/** The insch page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import { A_BOLD, addstr, insch, mvinsch, OK, refresh } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("the line moves right, and the cursor stays", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(addstr("abcdefghijk"), OK);
  assertEquals(mvinsch(0, 1, 88 | A_BOLD), OK);
  assertEquals(insch(1), OK);
  assertEquals(mvinsch(1, 0, 120), OK);
  assertEquals(insch(9), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["a^AXbcdefghi", "        x"]);
  assertEquals(rig.emulator.cursor, [1, 0]);
  assertEquals(rig.emulator.look(0, 3), "X Bold");
});
