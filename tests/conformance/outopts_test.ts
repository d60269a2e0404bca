/** curs_outopts: one test for each statement of the page. */
import { assert, assertEquals, assertMatch, assertNotMatch } from "@std/assert";
import {
  A_REVERSE,
  add_wch,
  add_wchstr,
  addansi,
  addch,
  addchstr,
  addstr,
  bkgd,
  box,
  cbreak,
  chgat,
  clear,
  clearok,
  clrtobot,
  clrtoeol,
  curscr,
  delch,
  deleteln,
  derwin,
  endwin,
  erase,
  ERR,
  getch,
  getcury,
  getyx,
  hline,
  idcok,
  idlok,
  immedok,
  insch,
  insertln,
  insstr,
  is_cleared,
  is_idcok,
  is_idlok,
  is_immedok,
  is_leaveok,
  is_scrollok,
  leaveok,
  move,
  mvaddch,
  mvaddstr,
  mvdelch,
  mvinsch,
  mvwaddstr,
  newpad,
  newwin,
  nl,
  noecho,
  nonl,
  OK,
  overwrite,
  printw,
  raw,
  refresh,
  scrl,
  scrollok,
  setscrreg,
  stdscr,
  touchwin,
  vline,
  waddstr,
  wgetscrreg,
  wmove,
  wnoutrefresh,
  wrefresh,
  wsetscrreg,
} from "../../mod.ts";
import { CLEARS, MOVES_LINES, sentence, SHIFTS_CHARACTERS } from "../support/bytes.ts";
import { Rig } from "../support/screen.ts";

function page(first: number, top = 0, bottom = 6): void {
  for (let y = top; y < bottom; y++) mvaddstr(y, 0, sentence(first + y));
}

const lines = (...numbers: number[]) => numbers.map(sentence);

Deno.test("all options start off, except idcok", () => {
  using _rig = new Rig();
  const win = newwin(2, 2, 0, 0);
  const getters = [is_cleared, is_idlok, is_idcok, is_immedok, is_leaveok, is_scrollok];
  assertEquals(getters.map((get) => get(win)), [false, false, true, false, false, false]);
  assertEquals([wgetscrreg(win), is_cleared(stdscr)], [[0, 1], false]);
});

Deno.test("each option reads back, on its own window only", () => {
  using _rig = new Rig();
  const [win, other] = [newwin(2, 2, 0, 0), newwin(2, 2, 0, 0)];
  const pairs = [[clearok, is_cleared], [idlok, is_idlok], [idcok, is_idcok], [immedok, is_immedok], [
    leaveok,
    is_leaveok,
  ], [scrollok, is_scrollok]] as const;
  for (const [set, get] of pairs) {
    const before = get(other);
    for (const value of [true, false]) {
      set(win, value);
      assertEquals([get(win), get(other)], [value, before]);
    }
  }
});

Deno.test("no option needs turning off before endwin", () => {
  using rig = new Rig();
  for (const set of [idlok, immedok, leaveok, scrollok]) set(stdscr, true);
  setscrreg(1, 4);
  page(0);
  scrl(1);
  endwin();
  assertEquals([rig.emulator.margins, rig.emulator.alternate, rig.emulator.cursorHidden], [[0, 5], false, false]);
});

Deno.test("clearok makes the next refresh of that window, and only that one, repaint from scratch", () => {
  using rig = new Rig();
  const other = newwin(1, 1, 5, 5);
  addstr("kept");
  refresh();
  rig.emulator.write("\x1b[3Hgarbage");
  clearok(stdscr, true);
  assertNotMatch(rig.during(() => wrefresh(other)), CLEARS);
  assertMatch(rig.during(refresh), CLEARS);
  assertEquals(rig.emulator.lines, ["kept"]);
  assertEquals([is_cleared(stdscr), rig.during(refresh)], [false, ""]);
});

Deno.test("clearok on curscr makes the next refresh of any window repaint from scratch", () => {
  using rig = new Rig();
  addstr("kept");
  refresh();
  rig.emulator.write("\x1b[31;44m garbage");
  clearok(curscr, true);
  assertMatch(rig.during(() => wrefresh(newwin(1, 1, 5, 5))), CLEARS);
  assertEquals([rig.emulator.lines, rig.emulator.look(0, 0), is_cleared(curscr)], [["kept"], "k", false]);
});

Deno.test("clearok with false withdraws the request", () => {
  using rig = new Rig();
  refresh();
  clearok(stdscr, true);
  clearok(stdscr, false);
  assertEquals(rig.during(refresh), "");
});

for (const term of ["xterm-256color", "tmux-256color", "linux", "vt100"]) {
  Deno.test(`with idlok, ${term} moves lines instead of being sent them again`, () => {
    using rig = new Rig({ term });
    idlok(stdscr, true);
    page(0);
    refresh();
    page(1, 1, 5);
    const sent = rig.during(refresh);
    assertMatch(sent, MOVES_LINES);
    assert(!sent.includes(sentence(3)));
    assertEquals(rig.emulator.lines, lines(0, 2, 3, 4, 5, 5));
  });
}

Deno.test("without idlok, the changed lines are sent again and nothing scrolls", () => {
  using rig = new Rig();
  let scrolls = 0;
  rig.emulator.terminal.onScroll(() => scrolls++);
  idlok(stdscr, true);
  idlok(stdscr, false);
  scrollok(stdscr, true);
  page(0);
  refresh();
  scrl(1);
  const sent = rig.during(refresh);
  assertNotMatch(sent, MOVES_LINES);
  assertEquals([rig.emulator.lines, scrolls], [lines(1, 2, 3, 4, 5), 0]);
});

Deno.test("idlok counts only in updates that its window is refreshed into", () => {
  using rig = new Rig();
  const other = newwin(1, 1, 0, 19);
  idlok(other, true);
  page(0);
  refresh();
  wrefresh(other);
  page(-1 + 26);
  refresh();
  page(24);
  assertNotMatch(rig.during(refresh), MOVES_LINES);
  page(23);
  wnoutrefresh(other);
  assertMatch(rig.during(refresh), MOVES_LINES);
});

Deno.test("idcok, on by default, inserts and deletes characters in place; off, it does not", () => {
  using rig = new Rig();
  page(0, 0, 1);
  refresh();
  for (const enabled of [true, false, true]) {
    for (
      const [edit, text] of [[() => mvinsch(0, 0, "X"), `X${sentence(0)}`], [() => mvdelch(0, 0), sentence(0)]] as const
    ) {
      edit();
      assertEquals(SHIFTS_CHARACTERS.test(rig.during(refresh)), is_idcok(stdscr));
      assertEquals(rig.emulator.lines, [text]);
    }
    idcok(stdscr, !enabled);
  }
});

const CHANGES: Record<string, () => unknown> = {
  addch: () => addch("x"),
  add_wch: () => add_wch({ text: "日", attrs: 0, pair: 0 }),
  addstr: () => addstr("xy"),
  addansi: () => addansi("\x1b[1mx"),
  addchstr: () => addchstr(["x"]),
  add_wchstr: () => add_wchstr([{ text: "x", attrs: 0, pair: 0 }]),
  printw: () => printw("%d", 1),
  insch: () => insch("x"),
  insstr: () => insstr("xy"),
  delch,
  insertln,
  deleteln,
  clrtoeol,
  clrtobot,
  erase,
  clear,
  scrl: () => scrl(1),
  chgat: () => chgat(3, A_REVERSE, 0),
  bkgd: () => bkgd("."),
  box: () => box(stdscr),
  hline: () => hline(0, 3),
  vline: () => vline(0, 3),
  overwrite: () => overwrite(newwin(1, 3, 0, 0), stdscr),
};

for (const [name, change] of Object.entries(CHANGES)) {
  Deno.test(`with immedok, and only with it, ${name} refreshes by itself`, () => {
    for (const enabled of [true, false]) {
      using rig = new Rig();
      scrollok(stdscr, true);
      page(0);
      move(1, 1);
      refresh();
      immedok(stdscr, enabled);
      assertEquals(rig.during(change) !== "", enabled);
      assertEquals(rig.during(refresh) === "", enabled);
    }
  });
}

Deno.test("the terminal's cursor is left at the cursor of the window refreshed", () => {
  using rig = new Rig();
  const win = newwin(3, 5, 2, 4);
  waddstr(win, "abc");
  wmove(win, 2, 1);
  wrefresh(win);
  assertEquals(rig.emulator.cursor, [4, 5]);
});

Deno.test("leaveok leaves it where the update ends, without hiding it", () => {
  using rig = new Rig();
  leaveok(stdscr, true);
  mvaddstr(1, 1, "abc");
  move(4, 4);
  refresh();
  assertEquals([rig.emulator.cursor, rig.emulator.cursorHidden], [[1, 4], false]);
  move(2, 2);
  assertEquals(rig.during(refresh), "");
});

Deno.test("without scrollok, the cursor stays on the bottom line", () => {
  using rig = new Rig();
  page(0);
  assertEquals([addch("\n"), getcury(stdscr), mvaddch(5, 19, "z"), getyx(stdscr)], [ERR, 5, ERR, [5, 19]]);
  refresh();
  assertEquals(rig.emulator.lines, [...lines(0, 1, 2, 3, 4), `${sentence(5)} z`]);
});

Deno.test("with scrollok, a newline on the bottom line, or its last character, scrolls by one line", () => {
  using rig = new Rig();
  scrollok(stdscr, true);
  page(0);
  assertEquals([addch("\n"), mvaddch(5, 19, "z"), getyx(stdscr)], [OK, OK, [5, 0]]);
  refresh();
  assertEquals(rig.emulator.lines, [...lines(2, 3, 4, 5), "z".padStart(20)]);
});

Deno.test("a scroll does not refresh", () => {
  using rig = new Rig();
  scrollok(stdscr, true);
  page(0);
  refresh();
  assertEquals(rig.during(() => (addstr("\n"), scrl(2))), "");
});

Deno.test("moving off the bottom margin scrolls only the region, whose lines count from the window's top", () => {
  using rig = new Rig();
  const win = newwin(5, 20, 1, 0);
  for (let y = 0; y < 5; y++) mvwaddstr(win, y, 0, sentence(y));
  scrollok(win, true);
  assertEquals([wsetscrreg(win, 1, 3), wgetscrreg(win)], [OK, [1, 3]]);
  mvwaddstr(win, 3, 18, "\nnew");
  wrefresh(win);
  assertEquals(rig.emulator.lines, ["", ...lines(0, 2, 3), "new", sentence(4)]);
});

Deno.test("a region does not scroll without scrollok, and is not the terminal's", () => {
  using rig = new Rig();
  page(0);
  refresh();
  assertEquals(rig.during(() => assertEquals(setscrreg(1, 3), OK)), "");
  assertEquals(mvaddch(3, 18, "\n"), ERR);
  refresh();
  assertEquals([rig.emulator.lines, rig.emulator.margins], [lines(0, 1, 2, 3, 4, 5), [0, 5]]);
});

Deno.test("a region outside the window is refused, and changes nothing", () => {
  using _rig = new Rig();
  setscrreg(1, 2);
  for (const [top, bottom] of [[-1, 3], [0, 6], [4, 2], [3, 3], [NaN, 3]] as const) {
    assertEquals(setscrreg(top, bottom), ERR);
  }
  assertEquals(wgetscrreg(stdscr), [1, 2]);
});

Deno.test("each routine gives OK for a window, and ERR for a null one", () => {
  using _rig = new Rig();
  for (const set of [clearok, idlok, leaveok, scrollok]) assertEquals([set(stdscr, true), set(null, true)], [OK, ERR]);
  assertEquals([wsetscrreg(null, 0, 1), wgetscrreg(null), nl(), nonl()], [ERR, null, OK, OK]);
});

Deno.test("Return reads as a newline at first and under nl, raw or not, and as itself under nonl", async () => {
  using rig = new Rig();
  const results = [];
  for (const setMode of [noecho, nonl, nl, raw, cbreak]) {
    setMode();
    rig.type("\r");
    results.push(await getch());
  }
  assertEquals(results, [10, 13, 10, 10, 10]);
});

Deno.test("nl and nonl change neither the bytes sent nor what a newline does in a window", () => {
  const [first, second] = [nl, nonl].map((setMode) => {
    using rig = new Rig();
    setMode();
    addstr("ab\ncd");
    refresh();
    assertEquals(rig.emulator.lines, ["ab", "cd"]);
    return rig.sent();
  });
  assertEquals(first, second);
});

Deno.test("touchwin does not clear the terminal", () => {
  using rig = new Rig();
  page(0);
  refresh();
  touchwin(stdscr);
  assertEquals(rig.during(refresh), "");
});

Deno.test("options.idlok starts every window with idlok on, so that moved lines are not sent again", () => {
  using rig = new Rig({ lines: 4, columns: 30, idlok: true });
  const windows = [stdscr, newwin(1, 1, 0, 0), newpad(1, 1), derwin(stdscr, 1, 1, 0, 0)];
  assertEquals(windows.map(is_idlok), [true, true, true, true]);
  const words = ["amber", "birch", "cedar", "delta", "ember", "fjord"].map((word) => word.repeat(5));
  const show = (first: number) => {
    for (let y = 0; y < 4; y++) mvaddstr(y, 0, words[first + y]!);
    const sent = rig.during(refresh);
    assertEquals(rig.emulator.lines, words.slice(first, first + 4));
    return words.filter((word) => sent.includes(word.slice(0, 5)));
  };
  show(0);
  assertEquals(show(1), [words[4]]);
  idlok(stdscr, false);
  assertEquals(show(2).includes(words[2]!), true);
});
