/** The deleteln page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import { deleteln, insdelln, insertln, move, mvaddstr, OK, refresh } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("lines are inserted and deleted at the cursor", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(mvaddstr(0, 0, "one\ntwo\nthree\nfour"), OK);
  move(1, 1);
  assertEquals(deleteln(), OK);
  move(0, 0);
  assertEquals(insertln(), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["", "one", "three", "four"]);
  assertEquals(rig.emulator.cursor, [0, 0]);
});

Deno.test("insdelln takes a count with a sign", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(mvaddstr(0, 0, "one\ntwo\nthree\nfour"), OK);
  move(1, 0);
  assertEquals(insdelln(2), OK);
  assertEquals(insdelln(-1), OK);
  assertEquals(insdelln(0), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["one", "", "two"]);
  assertEquals(rig.emulator.cursor, [1, 0]);
});
