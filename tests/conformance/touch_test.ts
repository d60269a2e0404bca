/** The touch page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import {
  addstr,
  ERR,
  is_linetouched,
  is_wintouched,
  mvaddstr,
  OK,
  refresh,
  stdscr,
  touchline,
  untouchwin,
  wtouchln,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("lines are marked as changed and unchanged", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  assertEquals(is_wintouched(stdscr), true);
  refresh();
  assertEquals(is_wintouched(stdscr), false);
  assertEquals(touchline(stdscr, 1, 2), OK);
  assertEquals(is_linetouched(stdscr, 0), false);
  assertEquals(is_linetouched(stdscr, 2), true);
  assertEquals(wtouchln(stdscr, 2, 1, 0), OK);
  assertEquals(is_linetouched(stdscr, 2), false);
  assertEquals(wtouchln(stdscr, 4, 1, 1), ERR);
  assertEquals(addstr("unseen"), OK);
  assertEquals(untouchwin(stdscr), OK);
  assertEquals(mvaddstr(1, 0, "seen"), OK);
  refresh();
  assertEquals(rig.emulator.lines, ["", "seen"]);
  assertEquals(rig.emulator.cursor, [1, 4]);
});
