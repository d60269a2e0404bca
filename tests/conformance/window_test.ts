/** The window page. The expected values are those observed on ncurses 6.4. */
import { assertEquals } from "@std/assert";
import {
  delwin,
  derwin,
  dupwin,
  ERR,
  getcurx,
  getcury,
  getmaxx,
  getmaxy,
  is_linetouched,
  is_wintouched,
  mvderwin,
  mvwaddch,
  mvwaddstr,
  mvwin,
  mvwinstr,
  newpad,
  newwin,
  OK,
  refresh,
  stdscr,
  subwin,
  syncok,
  untouchwin,
  waddch,
  waddstr,
  wcursyncup,
  werase,
  wrefresh,
  wresize,
  wsyncup,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";

Deno.test("a subwindow shares its parent's cells", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  const win = newwin(3, 8, 1, 2);
  const sub = subwin(win, 2, 4, 2, 3);
  assertEquals(waddstr(sub, "abcde"), OK);
  wcursyncup(sub);
  assertEquals(getcury(win), 2);
  assertEquals(getcurx(win), 2);
  assertEquals(delwin(win), ERR);
  assertEquals(wrefresh(win), OK);
  assertEquals(delwin(sub), OK);
  assertEquals(delwin(win), OK);
  assertEquals(rig.emulator.lines, ["", "", "   abcd", "   e"]);
  assertEquals(rig.emulator.cursor, [3, 4]);
});

Deno.test("a size of 0 reaches to the edge, and a window stays on the screen", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  const win = newwin(0, 0, 2, 9);
  assertEquals(getmaxy(win), 2);
  assertEquals(getmaxx(win), 3);
  assertEquals(mvwin(win, 3, 0), ERR);
  assertEquals(mvwin(win, 0, 1), OK);
  assertEquals(waddstr(win, "ab"), OK);
  assertEquals(wrefresh(win), OK);
  assertEquals(rig.emulator.lines, [" ab"]);
  assertEquals(rig.emulator.cursor, [0, 3]);
});

Deno.test("mvderwin changes what a subwindow shows, and dupwin makes a copy", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  const win = newwin(2, 6, 0, 0);
  assertEquals(waddstr(win, "abcdefghij"), OK);
  const sub = derwin(win, 1, 3, 0, 0);
  assertEquals(mvderwin(sub, 1, 1), OK);
  assertEquals(mvderwin(sub, 1, 4), ERR);
  const copy = dupwin(sub);
  assertEquals(werase(win), OK);
  assertEquals(wrefresh(copy), OK);
  assertEquals(rig.emulator.lines, ["hij"]);
  assertEquals(rig.emulator.cursor, [0, 0]);
});

Deno.test("syncok and wsyncup pass changes to the parent", () => {
  using rig = new Rig({ lines: 4, columns: 12 });
  const sub = derwin(stdscr, 2, 4, 1, 1);
  refresh();
  assertEquals(untouchwin(sub), OK);
  assertEquals(waddch(sub, 97), OK);
  assertEquals(is_wintouched(stdscr), false);
  wsyncup(sub);
  assertEquals(is_linetouched(stdscr, 1), true);
  assertEquals(syncok(sub, true), OK);
  assertEquals(mvwaddch(sub, 1, 0, 98), OK);
  assertEquals(is_linetouched(stdscr, 2), true);
  refresh();
  assertEquals(rig.emulator.lines, ["", " a", " b"]);
  assertEquals(rig.emulator.cursor, [0, 0]);
});

Deno.test("a window or pad past the limits is refused", () => {
  using _rig = new Rig();
  assertEquals([newwin(32768, 1, 0, 0), newpad(1, 32768), newpad(8192, 4097), wresize(stdscr, 32767, 32767)], [
    null,
    null,
    null,
    ERR,
  ]);
  using tall = newpad(32767, 2);
  assertEquals([mvwaddstr(tall, 32766, 0, "a"), mvwinstr(tall, 32766, 0)], [OK, "a "]);
});

Deno.test("subwindows nest 1,000 deep, and no deeper", () => {
  using rig = new Rig();
  const root = newwin(2, 8, 0, 0)!;
  let win = root;
  for (let depth = 0; depth < 1000; depth++) win = derwin(win, 0, 0, 0, 0)!;
  assertEquals(derwin(win, 0, 0, 0, 0), null);
  assertEquals([wresize(root, 3, 6), waddstr(win, "deep"), wrefresh(win)], [OK, OK, OK]);
  assertEquals(rig.emulator.lines, ["deep"]);
  root[Symbol.dispose]();
  assertEquals(waddstr(win, "gone"), ERR);
});
