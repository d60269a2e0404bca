/** resizeterm. */
import { assertEquals } from "@std/assert";
import {
  addstr,
  COLS,
  curscr,
  derwin,
  erase,
  ERR,
  getbegyx,
  getch,
  getmaxyx,
  getparyx,
  is_term_resized,
  KEY_RESIZE,
  LINES,
  mvaddstr,
  newpad,
  newwin,
  nodelay,
  OK,
  refresh,
  resize_term,
  resizeterm,
  ripoffline,
  setscrreg,
  slk_init,
  slk_set,
  stdscr,
  waddstr,
  wgetscrreg,
  type Window,
  wrefresh,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("resizeterm sets LINES and COLS and gives KEY_RESIZE, which resize_term does not", async () => {
  using _rig = new Rig();
  nodelay(stdscr, true);
  assertEquals([is_term_resized(6, 20), is_term_resized(7, 20), resizeterm(0, 5)], [false, true, ERR]);
  assertEquals([resizeterm(8, 30), LINES, COLS, getmaxyx(stdscr), await getch()], [OK, 8, 30, [8, 30], KEY_RESIZE]);
  assertEquals([resizeterm(8, 30), await getch()], [OK, KEY_RESIZE]);
  assertEquals([resize_term(4, 10), getmaxyx(curscr), await getch()], [OK, [4, 10], ERR]);
});

Deno.test("ripped-off lines and soft labels stay at their edges", () => {
  for (const [line, text] of [[1, "top"], [-1, "bottom"]] as const) ripoffline(line, (win) => waddstr(win, text));
  slk_init(0);
  using rig = new Rig();
  slk_set(1, "label", 0);
  addstr("body");
  rig.emulator.terminal.resize(30, 8);
  resizeterm(8, 30);
  refresh();
  assertEquals([LINES, rig.emulator.lines], [5, ["top", "body", "", "", "", "", "label", "bottom"]]);
});

Deno.test("shrinking to 1x1 and back gives every window its shape again", () => {
  const ripped: Window[] = [];
  for (const line of [1, -1]) ripoffline(line, (win) => ripped.push(win));
  using rig = new Rig();
  const win = newwin(3, 8, 1, 2);
  const windows = [stdscr, win, derwin(win, 2, 3, 1, 4), newpad(50, 50), ...ripped];
  setscrreg(1, 2);
  const shapes = () => windows.map((each) => [getbegyx(each), getmaxyx(each), getparyx(each), wgetscrreg(each)]);
  const before = shapes();
  resizeterm(1, 1);
  for (const each of windows) (waddstr(each, "日x"), wrefresh(each));
  resizeterm(6, 20);
  assertEquals(shapes(), before);
  erase();
  mvaddstr(3, 15, "end");
  refresh();
  assertEquals(rig.emulator.line(4).trim(), "end");
});
