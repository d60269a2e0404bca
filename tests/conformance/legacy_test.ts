/** The legacy page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import {
  derwin,
  getbegx,
  getbegy,
  getcurx,
  getcury,
  getmaxx,
  getmaxy,
  getparx,
  getpary,
  newwin,
  OK,
  wmove,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("each coordinate has its own routine", () => {
  using _rig = new Rig({ lines: 4, columns: 12 });
  const win = newwin(3, 8, 1, 2);
  const sub = derwin(win, 1, 4, 2, 3);
  assertEquals(wmove(win, 1, 5), OK);
  assertEquals(getcury(win), 1);
  assertEquals(getcurx(win), 5);
  assertEquals(getbegy(sub), 3);
  assertEquals(getbegx(sub), 5);
  assertEquals(getmaxy(win), 3);
  assertEquals(getmaxx(win), 8);
  assertEquals(getpary(sub), 2);
  assertEquals(getparx(sub), 3);
  assertEquals(getpary(win), -1);
  assertEquals(getmaxx(null), -1);
});
