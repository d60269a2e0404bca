/** curs_initscr. */
import { assertEquals, assertStringIncludes } from "@std/assert";
import {
  addch,
  addstr,
  box,
  COLOR_PAIRS,
  COLORS,
  COLS,
  delscreen,
  endwin,
  ERR,
  getch,
  isendwin,
  LINES,
  newterm,
  newwin,
  OK,
  refresh,
  set_term,
  start_color,
  stdscr,
  waddch,
  waddstr,
  wrefresh,
} from "../../mod.ts";
import { decode, encode } from "../support/bytes.ts";
import { Emulator } from "../support/emulator.ts";
import { Rig } from "../support/screen.ts";
import { runScript } from "../support/scripts.ts";
import { testWith } from "../support/tools.ts";
import { Buffer } from "@std/io";

Deno.test("the variables follow the current screen, while a window keeps to its own", () => {
  using first = new Rig({ lines: 3, columns: 10 });
  const win = stdscr;
  start_color();
  using second = new Rig();
  assertEquals([LINES, COLS, COLORS], [6, 20, 0]);
  waddstr(win, "first");
  wrefresh(win);
  assertEquals([first.emulator.text, second.emulator.text], ["first", ""]);
  assertEquals(set_term(first.screen), second.screen);
  assertEquals([LINES, COLS, COLORS, COLOR_PAIRS, stdscr === win], [3, 10, 256, 65536, true]);
});

Deno.test("endwin leaves the alternate screen once, and a refresh resumes and repaints", () => {
  using rig = new Rig();
  addstr("text");
  refresh();
  assertEquals([isendwin(), endwin(), isendwin(), rig.emulator.alternate], [false, OK, true, false]);
  assertEquals(rig.during(endwin), "");
  refresh();
  assertEquals([isendwin(), rig.emulator.alternate, rig.emulator.text], [false, true, "text"]);
});

Deno.test("delscreen deletes the windows, and routines then fail", () => {
  const rig = new Rig();
  const win = newwin(1, 1, 0, 0);
  delscreen(rig.screen);
  assertEquals([waddch(win, "x"), addch("x"), refresh(), endwin(), set_term(rig.screen)], [ERR, ERR, ERR, ERR, null]);
  assertEquals(rig.emulator.alternate, false);
});

Deno.test("the Buffer of @std/io fits as output and as input", async () => {
  const output = new Buffer();
  using _screen = newterm("vt100", output, new Buffer(encode("k")));
  assertEquals(await getch(), 107);
  assertStringIncludes(decode(output.bytes()), "k");
});

Deno.test("a frame is one write, and arrives whole through a writer that takes a byte at a time", () => {
  const emulator = new Emulator(3, 10);
  using _slow = newterm("xterm", { writeSync: (bytes) => (emulator.write(bytes.slice(0, 1)), 1) }, null, {
    lines: 3,
    columns: 10,
  });
  addstr("日本\ntext");
  assertEquals([refresh(), emulator.lines], [OK, ["日本", "text"]]);
  using rig = new Rig();
  box(stdscr);
  const before = rig.writes;
  refresh();
  refresh();
  assertEquals(rig.writes - before, 1);
});

Deno.test("a write error makes refresh fail, harms no other screen, and is repaired by the next refresh", () => {
  using healthy = new Rig();
  const win = stdscr;
  const emulator = new Emulator(3, 10);
  let broken = true;
  const writeSync = (bytes: Uint8Array) => {
    if (broken) throw new Deno.errors.BrokenPipe();
    return emulator.write(bytes.slice()), bytes.length;
  };
  using _screen = newterm("xterm", { writeSync }, null, { lines: 3, columns: 10 });
  addstr("late");
  assertEquals([refresh(), waddstr(win, "fine"), wrefresh(win), healthy.emulator.text], [ERR, OK, OK, "fine"]);
  broken = false;
  assertEquals([refresh(), emulator.text], [OK, "late"]);
});

Deno.test("newterm gives null for an unknown terminal, one without cursor addressing, or an impossible size", () => {
  const sink = new Buffer();
  for (const name of ["no-such-terminal", "dumb", "../../etc/passwd"]) assertEquals(newterm(name, sink, null), null);
  for (const lines of [0, -1, NaN, 40000]) assertEquals(newterm("xterm", sink, null, { lines }), null);
  assertEquals(sink.bytes().length, 0);
});

testWith(["python3"], "initscr says why it cannot start", async () => {
  for (
    const [TERM, reason] of [["dumb", "cannot address the cursor"], ["nonesuch", "has no terminfo entry"]] as const
  ) {
    await using pty = runScript("c.initscr()", { env: { TERM }, flags: ["--allow-env"], columns: 250 });
    assertEquals(await pty.finished(), 1);
    assertStringIncludes(pty.emulator.text, reason);
  }
});

testWith(["python3"], "an unset, unreadable or uninstalled modern TERM gets xterm-256color", async () => {
  const source = "c.initscr(); c.start_color(); const n = c.COLORS; c.endwin(); console.log(n, c.longname())";
  for (const [TERM, flags] of [["", ["-A"]], ["vt100", []], ["xterm-kitty", ["--allow-env"]]] as const) {
    await using pty = runScript(source, { env: { TERM }, flags: [...flags] });
    await pty.shows("256 xterm with 256 colors");
  }
});

testWith(["python3"], "wrapper returns the result, restores the terminal on an error, and can run again", async () => {
  await using pty = runScript(`
    console.log(await c.wrapper(async (win) => c.is_keypad(win) && "result"));
    await c.wrapper(() => { c.curs_set(0); throw new Error("thrown"); }).catch((error) => console.log(error.message));`);
  assertEquals([await pty.finished(), pty.emulator.text.match(/\w+/g)], [0, ["result", "thrown"]]);
  await pty.assertRestored();
});
