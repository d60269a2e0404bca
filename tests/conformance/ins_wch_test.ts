/** The ins_wch page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import { A_UNDERLINE, addstr, mvins_wch, OK, refresh } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("a character is inserted with its attributes", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(addstr("abc"), OK);
  assertEquals(mvins_wch(0, 1, { text: "é", attrs: A_UNDERLINE, pair: 0 }), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["aébc"]);
  assertEquals(rig.emulator.cursor, [0, 1]);
  assertEquals(rig.emulator.look(0, 1), "é Underline");
});
