/** The bkgrnd page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import { A_DIM, bkgrndset, getbkgrnd, newwin, OK, waddstr, wbkgrnd, wrefresh } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("a background can be any narrow character", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  const win = newwin(1, 4, 0, 0);
  assertEquals(wbkgrnd(win, { text: "░", attrs: A_DIM, pair: 0 }), OK);
  assertEquals(waddstr(win, "a"), OK);
  assertEquals(wrefresh(win), OK);
  assertEquals(rig.emulator.lines, ["a░░░"]);
  assertEquals(rig.emulator.cursor, [0, 1]);
  assertEquals(rig.emulator.look(0, 0), "a Dim");
  assertEquals(rig.emulator.look(0, 1), "░ Dim");
  assertEquals(rig.emulator.look(0, 2), "░ Dim");
  assertEquals(rig.emulator.look(0, 3), "░ Dim");
});

Deno.test("the background reads back", () => {
  using _rig = new Rig();
  bkgrndset({ text: "·", attrs: A_DIM, pair: 300 });
  assertEquals(getbkgrnd(), { text: "·", attrs: A_DIM, pair: 300 });
});
