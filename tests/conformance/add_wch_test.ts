/** The add_wch page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import { A_BOLD, add_wch, addch, echo_wchar, mvadd_wch, mvwadd_wch, OK, refresh, stdscr } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("a wide character takes two columns, and wraps whole", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(mvadd_wch(0, 9, { text: "日", attrs: 0, pair: 0 }), OK);
  assertEquals(add_wch({ text: "本", attrs: A_BOLD, pair: 0 }), OK);
  assertEquals(echo_wchar({ text: "é", attrs: 0, pair: 0 }), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["         日", "本é"]);
  assertEquals(rig.emulator.cursor, [1, 3]);
  assertEquals(rig.emulator.look(1, 0), "本 Bold");
});

Deno.test("a combining mark joins the character before the cursor", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(addch(101), OK);
  assertEquals(add_wch({ text: "\u0301", attrs: 0, pair: 0 }), OK);
  assertEquals(mvwadd_wch(stdscr, 1, 0, { text: "o\u0308", attrs: 0, pair: 0 }), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["é", "ö"]);
  assertEquals(rig.emulator.cursor, [1, 1]);
});
