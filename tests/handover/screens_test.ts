/** What an inline screen prints and how it follows its terminal, and how screens start and nest. */
import { assertEquals } from "@std/assert";
import { Writable } from "node:stream";
import * as c from "../../mod.ts";
import { TestTerminal } from "../../testing/mod.ts";
import { decode } from "../support/bytes.ts";
import { Rig } from "../support/screen.ts";
import { runScript } from "../support/scripts.ts";
import { testWith } from "../support/tools.ts";
import { until } from "../support/until.ts";
import { StandIn } from "./stand_in.ts";

const LINES = Array.from({ length: 40_000 }, (_, n) => `line ${n}`.padEnd(39, "."));
const printedIn = (output: string) => output.match(/line \d+\.+/g);

Deno.test("print_above prints all of 40,000 lines, also after a loan", async () => {
  const chunks: string[] = [];
  const output = { writeSync: (bytes: Uint8Array) => (chunks.push(decode(bytes)), bytes.length) };
  using _screen = c.newterm("xterm", output, null, { inline: 1 });
  c.print_above(LINES.join("\n"));
  assertEquals(printedIn(chunks.splice(0).join("")), LINES);
  await c.suspend(() => LINES.forEach((line) => c.print_above(line)));
  assertEquals(printedIn(chunks.join("")), LINES);
});

Deno.test("they all reach a stream that fills up on the way", async () => {
  let output = "";
  const stream = new Writable({ write: (bytes, _, done) => (output += decode(bytes), queueMicrotask(done)) });
  using _screen = c.newterm("xterm", stream, null, { inline: 1 });
  LINES.forEach((line) => c.print_above(line));
  await until(() => output.includes(LINES.at(-1)!));
  assertEquals(printedIn(output), LINES);
});

Deno.test("an inline screen on a stream grows no higher than its terminal", () => {
  using _rig = new Rig({ lines: 10, inline: 3 });
  assertEquals([c.resizeterm(30, c.COLS), c.LINES, c.is_term_resized(30, c.COLS)], [c.OK, 10, false]);
  assertEquals([c.resizeterm(4, c.COLS), c.LINES], [c.OK, 4]);
});

Deno.test("while the width is dragged nothing is drawn, and then the lines follow and leave no copy", async () => {
  const world = new StandIn("node", 1);
  world.send(1, [["start", 1, 0, true], ["print", "first"], ["read"], ["draw", 0]]);
  await world.rest();
  const drawn = world.output;
  for (const columns of [12, 40, 9, 11]) {
    world.resize(24, columns);
    world.send(2, [["print", `at ${columns}`], ["draw", columns]]);
    await world.rest();
  }
  assertEquals(world.output, drawn);
  await world.until(() => world.output !== drawn, "a frame");
  assertEquals(world.emulator.history, ["first", "at 12", "at 40", "at 9", "at 11", "screen1 fra"]);
});

testWith(["python3"], "narrowing an unknown terminal, which does not rewrap, erases no line above", async () => {
  await using pty = runScript(
    `console.log("one\\ntwo\\nthree\\nfour"); c.initscr({ inline: 3 });
    for (;; await c.getch()) { c.erase(); c.box(c.stdscr); c.mvaddstr(2, 1, "at " + c.COLS); }`,
    { flags: ["-A"], answers: false },
  );
  await pty.shows("at 80");
  pty.resizeDevice(24, 20);
  await pty.shows("at 20");
  assertEquals(pty.emulator.lines.map((line) => line.slice(0, 5)), [
    "one",
    "two",
    "three",
    "four",
    "┌────",
    "│    ",
    "└at 2",
  ]);
});

Deno.test("each error of initscr has a code", () => {
  const codeOf = (start: () => unknown) => {
    try {
      start();
    } catch (error) {
      return (error as { code?: string }).code;
    }
  };
  for (const options of [{ inline: 0 }, { lines: 0 }, { output: "printer" as "tty" }]) {
    assertEquals(codeOf(() => c.initscr(options)), "ERR_CURSES_OPTION");
  }
  assertEquals(codeOf(() => c.bind_screen(null, c).initscr()), "ERR_CURSES_SCREEN");
});

Deno.test("bound routines print nothing once their screen has gone, and a wrapper inside another leaves it up", async () => {
  using rig = new Rig();
  const bound = c.bind_screen(rig.screen, c);
  await bound.wrapper(async () => {
    await bound.wrapper(() => {});
    assertEquals(rig.emulator.alternate, true);
  });
  assertEquals(rig.emulator.alternate, false);
  c.delscreen(rig.screen);
  assertEquals(bound.print_above("for the client"), c.ERR);
});

Deno.test("inner screens work on a TestTerminal and under strict mode", async () => {
  c.use_strict(true);
  using _strict = { [Symbol.dispose]: () => c.use_strict(false) };
  using terminal = new TestTerminal();
  const pick = () => c.wrapper(() => (c.addstr("inner"), c.get_wch()));
  const program = c.wrapper(async () => {
    c.addstr(`outer ${await c.suspend(pick)}`);
    await c.getch();
    c.addstr(` ${await pick()}`);
    c.refresh();
  });
  for (const [text, key] of [["inner", "a"], ["outer a", " "], ["inner", "b"]] as const) {
    await terminal.waitFor(text);
    await terminal.type(key);
  }
  await program;
  c.print_above("after");
  assertEquals([terminal.text(), terminal.scrollback()].map(String), ["outer a b", "after"]);
});
