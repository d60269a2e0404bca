/** curs_in_wchstr. */
import { assertEquals } from "@std/assert";
import { addstr, mvin_wchnstr, mvin_wchstr } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("a line reads as one element for each character", () => {
  using _rig = new Rig({ columns: 5 });
  addstr("a日e\u0301");
  assertEquals(mvin_wchstr(0, 0)?.map(({ text }) => text), ["a", "日", "e\u0301", " "]);
  assertEquals(mvin_wchnstr(0, 1, 1), [{ text: "日", attrs: 0, pair: 0 }]);
});
