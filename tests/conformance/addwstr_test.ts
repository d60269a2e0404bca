/** The addwstr page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import {
  addtext,
  addwstr,
  erase,
  getyx,
  move,
  mvaddnwstr,
  mvin_wch,
  mvwaddwstr,
  OK,
  refresh,
  stdscr,
} from "../../mod.ts";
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

Deno.test("a cell keeps 256 UTF-16 units of a cluster, however it is written, and the rest takes no room", () => {
  using _rig = new Rig();
  const marks = "\u0301".repeat(1000);
  const writers = [
    () => addwstr(`e${marks}x`),
    () => [..."e", ...marks, ..."x"].forEach((character) => addwstr(character)),
    () => addtext(`e${marks}x`),
  ];
  for (const write of writers) {
    erase();
    write();
    assertEquals(getyx(stdscr), [0, 2]);
    assertEquals([mvin_wch(0, 0)!.text, mvin_wch(0, 1)!.text], [`e${marks.slice(0, 255)}`, "x"]);
  }
  move(1, 0);
  addwstr(Array(500).fill("👩").join("\u200d"));
  assertEquals(getyx(stdscr), [1, 2]);
  assertEquals(mvin_wch(1, 0)!.text, "👩\u200d".repeat(85));
});
