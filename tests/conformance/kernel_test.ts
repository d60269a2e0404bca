/** curs_kernel: one test for each statement of the page. */
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import {
  addstr,
  curs_set,
  def_prog_mode,
  def_shell_mode,
  doupdate,
  endwin,
  ERR,
  getch,
  getmaxyx,
  getsyx,
  is_leaveok,
  leaveok,
  LINES,
  move,
  mvcur,
  napms,
  napmsSync,
  newscr,
  newwin,
  nl,
  noecho,
  nonl,
  OK,
  refresh,
  reset_prog_mode,
  reset_shell_mode,
  resetty,
  ripoffline,
  savetty,
  set_term,
  setsyx,
  stdscr,
  tigetstr,
  waddstr,
  type Window,
  wmove,
  wnoutrefresh,
} from "../../mod.ts";
import { Rig } from "../support/screen.ts";
import { runScript } from "../support/scripts.ts";
import { testWith } from "../support/tools.ts";

/** Runs each step in a pty, and gives the tty's mode after it. */
async function modesAfter(...steps: string[]): Promise<string[]> {
  // The script waits for a signal, since reading would depend on the mode under test.
  const wait =
    `(n) => new Promise((go) => { next = go; Deno.stdout.writeSync(new TextEncoder().encode("step" + n)); })`;
  await using pty = runScript(`
    let next; Deno.addSignalListener("SIGUSR1", () => next()); setInterval(() => {}, 1000); const wait = ${wait};
    ${steps.map((step, i) => `${step}; await wait(${i});`).join("\n")} Deno.exit();`);
  const modes = [];
  for (const i of steps.keys()) {
    await pty.until(() => pty.output.includes(`step${i}`));
    const { icanon, echo, isig } = await pty.modes();
    modes.push(icanon && echo ? "shell" : isig ? "cbreak" : "raw");
    pty.signal("SIGUSR1");
  }
  await pty.finished();
  await pty.assertRestored();
  return modes;
}

testWith(["python3"], "initscr saves both modes, and the reset routines put the tty in them", async () => {
  assertEquals(await modesAfter("c.initscr()", "c.reset_shell_mode()", "c.reset_prog_mode()"), [
    "cbreak",
    "shell",
    "cbreak",
  ]);
});

testWith(["python3"], "def_prog_mode saves the current modes for reset_prog_mode", async () => {
  const steps = [
    "c.initscr(); c.raw(); c.def_prog_mode(); c.cbreak()",
    "c.reset_prog_mode()",
    "c.endwin()",
    "c.reset_prog_mode()",
  ];
  assertEquals(await modesAfter(...steps), ["cbreak", "raw", "shell", "raw"]);
});

testWith(["python3"], "def_shell_mode saves the current modes for reset_shell_mode", async () => {
  assertEquals(await modesAfter("c.initscr(); c.def_shell_mode(); c.raw()", "c.reset_shell_mode()"), ["raw", "cbreak"]);
});

testWith(["python3"], "endwin restores the shell's modes, and doupdate after it the program's", async () => {
  assertEquals(await modesAfter("c.initscr(); c.raw()", "c.endwin()", "c.doupdate()"), ["raw", "shell", "raw"]);
});

testWith(["python3"], "resetty restores the modes of the last savetty", async () => {
  const steps = ["c.initscr(); c.savetty(); c.raw()", "c.resetty()", "c.raw(); c.savetty(); c.cbreak(); c.resetty()"];
  assertEquals(await modesAfter(...steps), ["raw", "cbreak", "raw"]);
});

Deno.test("each screen has its own save areas, which hold echo and nl too", async () => {
  using first = new Rig();
  nonl();
  noecho();
  savetty();
  def_prog_mode();
  using second = new Rig();
  savetty();
  def_prog_mode();
  for (const restore of [resetty, reset_prog_mode]) {
    for (const [rig, expected] of [[first, 13], [second, 10]] as const) {
      set_term(rig.screen);
      (expected === 13 ? nl : nonl)();
      assertEquals(restore(), OK);
      rig.type("\r");
      assertEquals(await getch(), expected);
    }
  }
});

Deno.test("the mode routines fail before there is a screen", () => {
  for (const routine of [def_prog_mode, def_shell_mode, reset_prog_mode, reset_shell_mode, savetty, resetty]) {
    assertEquals(routine(), ERR);
  }
});

Deno.test("getsyx gives the virtual screen's cursor, or -1 and -1 under leaveok", () => {
  using _rig = new Rig();
  const win = newwin(2, 5, 3, 4);
  wmove(win, 1, 2);
  wnoutrefresh(win);
  assertEquals(getsyx(), [4, 6]);
  leaveok(win, true);
  wnoutrefresh(win);
  assertEquals(getsyx(), [-1, -1]);
});

Deno.test("getsyx counts the lines ripped off the top", () => {
  ripoffline(1, () => {});
  using _rig = new Rig();
  move(2, 3);
  wnoutrefresh(stdscr);
  assertEquals(getsyx(), [3, 3]);
});

Deno.test("setsyx places the cursor, and with -1 and -1 sets leaveok", () => {
  using rig = new Rig();
  setsyx(-1, -1);
  assertEquals([is_leaveok(newscr), getsyx()], [true, [-1, -1]]);
  setsyx(4, 7);
  doupdate();
  assertEquals([is_leaveok(newscr), rig.emulator.cursor], [false, [4, 7]]);
});

Deno.test("a routine can draw between getsyx and setsyx without moving the program's cursor", () => {
  using rig = new Rig();
  move(3, 2);
  refresh();
  const [y, x] = getsyx();
  const clock = newwin(1, 6, 0, 10);
  waddstr(clock, "12:00");
  wnoutrefresh(clock);
  setsyx(y, x);
  doupdate();
  assertEquals([rig.emulator.lines, rig.emulator.cursor], [["          12:00"], [3, 2]]);
});

Deno.test("ripoffline takes lines from the top and the bottom, and its callback gets a window and the width", () => {
  const seen: number[][] = [];
  for (const [line, text] of [[1, "top"], [-1, "bottom"], [9, "second"], [-9, "next to last"]] as const) {
    const init = (win: Window, columns: number) => {
      seen.push([...getmaxyx(win), columns]);
      waddstr(win, text);
      assertEquals(wnoutrefresh(win), OK);
    };
    assertEquals(ripoffline(line, init), OK);
  }
  assertEquals(seen, []);
  using rig = new Rig();
  assertEquals([seen, LINES, getmaxyx(stdscr)], [Array(4).fill([1, 20, 20]), 2, [2, 20]]);
  addstr("a\nb");
  refresh();
  assertEquals(rig.emulator.lines, ["top", "second", "a", "b", "next to last", "bottom"]);
});

Deno.test("ripoffline takes five lines at most, and 0 takes none", () => {
  assertEquals([0, 1, 1, -1, -1, 1, 1].map((line) => ripoffline(line, () => {})), [OK, OK, OK, OK, OK, OK, ERR]);
  using _rig = new Rig({ lines: 10 });
  assertEquals(LINES, 5);
});

Deno.test("ripoffline applies to the next screen only", () => {
  using _first = new Rig();
  ripoffline(1, () => {});
  assertEquals(LINES, 6);
  using _second = new Rig();
  assertEquals(LINES, 5);
  using _third = new Rig();
  assertEquals(LINES, 6);
});

Deno.test("curs_set makes the cursor invisible, normal or very visible, and returns what it was", () => {
  using rig = new Rig();
  assertEquals([curs_set(0), rig.emulator.cursorHidden], [1, true]);
  assertStringIncludes(rig.during(() => assertEquals(curs_set(2), 0)), tigetstr("cvvis")!);
  assertEquals(rig.emulator.cursorHidden, false);
  assertStringIncludes(rig.during(() => assertEquals(curs_set(1), 2)), tigetstr("cnorm")!);
});

Deno.test("curs_set fails, and changes nothing, for a visibility that the terminal lacks", () => {
  assertEquals(curs_set(0), ERR);
  using _rig = new Rig({ term: "vt100" });
  assertEquals([0, 0, 2, 3, -1, 1].map(curs_set), [ERR, ERR, ERR, ERR, ERR, 1]);
});

Deno.test("endwin makes the cursor normal, and resuming undoes that", () => {
  using rig = new Rig();
  curs_set(0);
  endwin();
  assertEquals(rig.emulator.cursorHidden, false);
  refresh();
  assertEquals([rig.emulator.cursorHidden, curs_set(2)], [true, 0]);
  assertStringIncludes(rig.during(endwin), tigetstr("cnorm")!);
});

Deno.test("napms sleeps while timers run, and napmsSync while they do not", async () => {
  const order: string[] = [];
  setTimeout(() => order.push("timer"), 1);
  const start = performance.now();
  order.push(`sync ${napmsSync(20)}`);
  order.push(`async ${await napms(20)}`);
  assertEquals(order, ["sync 0", "timer", "async 0"]);
  assert(performance.now() - start >= 39);
});

Deno.test("mvcur moves the terminal's cursor at once, and the next update knows", () => {
  using rig = new Rig();
  refresh();
  assertEquals([mvcur(0, 0, 3, 9), rig.emulator.cursor, mvcur(0, 0, 6, 0)], [OK, [3, 9], ERR]);
  addstr("a");
  refresh();
  assertEquals(rig.emulator.lines, ["a"]);
});
