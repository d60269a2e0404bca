/** curs_threads. */
import { assertEquals } from "@std/assert";
import {
  addstr,
  ERR,
  ESCDELAY,
  get_escdelay,
  getcurx,
  getmaxx,
  OK,
  set_escdelay,
  set_tabsize,
  stdscr,
  TABSIZE,
  use_screen,
  use_window,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("TABSIZE and ESCDELAY belong to a screen", () => {
  using first = new Rig();
  assertEquals([set_tabsize(3), set_tabsize(0), set_escdelay(7), set_escdelay(-1)], [OK, ERR, OK, ERR]);
  addstr("a\t");
  assertEquals([getcurx(stdscr), TABSIZE, ESCDELAY, get_escdelay()], [3, 3, 7, 7]);
  using _second = new Rig();
  assertEquals([TABSIZE, use_screen(first.screen, (_, added: number) => TABSIZE + added, 1), TABSIZE], [8, 4, 8]);
  assertEquals([use_window(stdscr, getmaxx), use_window(null, getmaxx)], [20, ERR]);
});
