/** The ins_wstr page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import { addstr, mvins_nwstr, mvins_wstr, OK, refresh } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("wide characters push the line by two columns", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(addstr("abc"), OK);
  assertEquals(mvins_wstr(0, 1, "日本"), OK);
  assertEquals(mvins_nwstr(1, 0, "éèê", 2), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["a日本bc", "éè"]);
  assertEquals(rig.emulator.cursor, [1, 0]);
});
