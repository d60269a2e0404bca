/** The move page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import { ERR, move, OK, refresh, stdscr, wmove } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("the cursor moves only inside the window", () => {
  using _rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(move(3, 11), OK);
  assertEquals(move(4, 0), ERR);
  assertEquals(move(0, 12), ERR);
  assertEquals(wmove(stdscr, -1, 0), ERR);
  assertEquals(refresh(), OK);
});
