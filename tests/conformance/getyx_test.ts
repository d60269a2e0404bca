/** curs_getyx. */
import { assertEquals } from "@std/assert";
import { derwin, getbegyx, getmaxyx, getparyx, getyx, newwin, stdscr, wmove } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("coordinates come as pairs", () => {
  using _rig = new Rig();
  const sub = derwin(newwin(4, 9, 1, 2), 2, 3, 1, 4);
  wmove(sub, 1.9, 2.5);
  assertEquals([getyx(sub), getbegyx(sub), getmaxyx(sub), getparyx(sub)], [[1, 2], [2, 6], [2, 3], [1, 4]]);
  assertEquals([getparyx(stdscr), getyx(null)], [[-1, -1], [-1, -1]]);
});
