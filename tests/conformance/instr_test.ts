/** curs_instr. */
import { assertEquals } from "@std/assert";
import { addstr, getyx, innstr, mvinstr, stdscr } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("text reads to the right edge, or to a count, and the cursor stays", () => {
  using _rig = new Rig({ columns: 6 });
  addstr("abcd");
  assertEquals([mvinstr(0, 1), innstr(2), innstr(0), getyx(stdscr), mvinstr(6, 0)], ["bcd  ", "bc", "", [0, 1], null]);
});
