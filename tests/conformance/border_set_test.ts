/** The border_set page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import { box_set, mvhline_set, mvvline_set, OK, refresh, stdscr, WACS_D_VLINE, WACS_T_HLINE } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("borders and lines take any character", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(box_set(stdscr, WACS_D_VLINE, null), OK);
  assertEquals(mvhline_set(1, 2, WACS_T_HLINE, 3), OK);
  assertEquals(mvvline_set(1, 7, { text: "¦", attrs: 0, pair: 0 }, 2), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["┌──────────┐", "║ ━━━  ¦   ║", "║      ¦   ║", "└──────────┘"]);
  assertEquals(rig.emulator.cursor, [1, 7]);
});
