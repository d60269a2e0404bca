/** curs_in_wch. */
import { assertEquals } from "@std/assert";
import { A_BOLD, addstr, attr_set, mvin_wch } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("both halves of a wide character read as all of it", () => {
  using _rig = new Rig();
  attr_set(A_BOLD, 300);
  addstr("日");
  const expected = { text: "日", attrs: A_BOLD, pair: 300 };
  assertEquals([mvin_wch(0, 0), mvin_wch(0, 1), mvin_wch(0, 20)], [expected, expected, null]);
});
