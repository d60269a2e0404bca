/** The add_wchstr page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import { A_BOLD, A_UNDERLINE, attrset, ERR, mvadd_wchnstr, mvadd_wchstr, OK, refresh } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("the array gets the window's attributes, and stops at the edge", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(attrset(A_UNDERLINE), OK);
  assertEquals(
    mvadd_wchstr(0, 7, [
      { text: "日", attrs: 0, pair: 0 },
      { text: "x", attrs: A_BOLD, pair: 0 },
      { text: "y", attrs: 0, pair: 0 },
      { text: "z", attrs: 0, pair: 0 },
      { text: "q", attrs: 0, pair: 0 },
    ]),
    OK,
  );
  assertEquals(mvadd_wchnstr(1, 0, [{ text: "é", attrs: 0, pair: 0 }, { text: "b", attrs: 0, pair: 0 }], 1), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["       日xyz", "é"]);
  assertEquals(rig.emulator.cursor, [1, 0]);
  assertEquals(rig.emulator.look(0, 7), "日 Underline");
  assertEquals(rig.emulator.look(0, 9), "x Bold Underline");
  assertEquals(rig.emulator.look(0, 10), "y Underline");
  assertEquals(rig.emulator.look(0, 11), "z Underline");
  assertEquals(rig.emulator.look(1, 0), "é Underline");
});

Deno.test("each element has its own attributes, whatever stands before it", () => {
  using rig = new Rig({ lines: 2, columns: 12 });
  const texts = ["a", "b", "e\u0301", "c", "日", "d", "f"];
  const bold = [true, false, true, false, true, true, false];
  assertEquals(mvadd_wchstr(0, 0, texts.map((text, i) => ({ text, attrs: bold[i] ? A_BOLD : 0, pair: 0 }))), OK);
  refresh();
  assertEquals(
    [0, 1, 2, 3, 4, 6, 7].map((x) => rig.emulator.look(0, x)),
    ["a Bold", "b", "e\u0301 Bold", "c", "日 Bold", "d Bold", "f"],
  );
});

Deno.test("one bad element, wherever it is, changes nothing", () => {
  using rig = new Rig({ lines: 2, columns: 12 });
  const good = { text: "a", attrs: 0, pair: 0 };
  for (const bad of [{ ...good, attrs: NaN }, { ...good, pair: 65536 }, { text: "a" }, null]) {
    for (let at = 0; at < 3; at++) assertEquals(mvadd_wchstr(0, 0, [good, good, good].with(at, bad as never)), ERR);
  }
  refresh();
  assertEquals(rig.emulator.lines, []);
});
