/** curs_inchstr. */
import { assertEquals } from "@std/assert";
import { A_BOLD, mvaddch, mvinchnstr, mvinchstr, winchstr } from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("a line reads as one chtype for each column", () => {
  using _rig = new Rig({ columns: 4 });
  mvaddch(0, 1, "a", A_BOLD);
  assertEquals([mvinchstr(0, 1), mvinchnstr(0, 0, 2), winchstr(null)], [
    [97 | A_BOLD, 32, 32],
    [32, 97 | A_BOLD],
    null,
  ]);
});
