/** Screens below a prompt: printing above them, and changing their size. */
import { assertEquals } from "@std/assert";
import * as fc from "npm:fast-check@4.11.1";
import * as c from "../../mod.ts";
import { screenOf } from "../../screen/state.ts";
import type { Surface } from "../../window/surface.ts";
import { Emulator } from "../support/emulator.ts";
import { Rig } from "../support/screen.ts";
import { runScript } from "../support/scripts.ts";
import { testWith } from "../support/tools.ts";

const EARLIER = ["one", "two", "$ run"];

function startInline(height: number, lines = 6, columns = 20, term = "xterm-256color") {
  const emulator = new Emulator(lines, columns);
  emulator.write(`${EARLIER.join("\r\n")}\r\n`);
  const output = { writeSync: (bytes: Uint8Array) => (emulator.write(bytes.slice()), bytes.length) };
  const input = new ReadableStream({
    start: (replies) => void emulator.terminal.onData((reply) => replies.enqueue(new TextEncoder().encode(reply))),
  });
  const screen = c.newterm(term, output, input, { lines, columns, inline: height })!;
  return { emulator, [Symbol.dispose]: () => c.delscreen(screen) };
}

/** A stream is asked what it is by a read that waits, once its width has changed. */
async function readUntilIdentified(): Promise<void> {
  c.timeout(1);
  do await c.getch(); while (!screenOf(c.stdscr as Surface).display.quirks.rewraps);
}

/** Fills the screen with numbered lines, and gives them. */
function fill(length: number): string[] {
  const lines = Array.from({ length: c.LINES }, (_, y) => String(y).repeat(Math.min(length + y, c.COLS - 1)));
  c.erase();
  lines.forEach((line, y) => c.mvaddstr(y, 0, line));
  c.move(c.LINES >> 1, 0);
  c.refresh();
  return lines;
}

Deno.test("print_above puts styled lines into the scrollback, and keeps the screen and its cursor", () => {
  using inline = startInline(2);
  const { emulator } = inline;
  const screen = fill(3);
  assertEquals(c.print_above("\x1b[1;31mred\nstill red"), c.OK);
  c.print_above("");
  c.print_above("longer than a line of the terminal");
  assertEquals(emulator.history, [
    ...EARLIER,
    "red",
    "still red",
    "",
    "longer than a line o",
    "f the terminal",
    ...screen,
  ]);
  assertEquals([emulator.look(0, 0), emulator.look(2, 0), emulator.cursor], ["s fg1 Bold", "l", [5, 0]]);
});

Deno.test("print_above lets no control through", () => {
  using inline = startInline(1);
  const screen = fill(3);
  c.print_above("a\x1b[2J\x1b[H\x1b]2;title\x07\x1b[?1049hb\x9b2J\x0e");
  assertEquals([inline.emulator.alternate, inline.emulator.history.toSpliced(3, 1)], [false, [...EARLIER, ...screen]]);
  assertEquals(inline.emulator.history[3]!.slice(0, 2), "ab");
});

Deno.test("print_above works from a timer while a read waits, and shows nothing that was not refreshed", async () => {
  using inline = startInline(1);
  const screen = fill(3);
  const reading = c.getch();
  c.mvaddstr(0, 0, "not yet");
  c.noecho();
  setTimeout(() => (c.print_above("tick"), c.ungetch("k")));
  assertEquals(await reading, 107);
  assertEquals(inline.emulator.history, [...EARLIER, "tick", ...screen]);
});

Deno.test("a full screen holds what print_above is given until endwin", () => {
  using rig = new Rig();
  const screen = fill(3);
  c.print_above("held");
  assertEquals(rig.emulator.lines, screen);
  c.endwin();
  c.print_above("at once");
  assertEquals(rig.emulator.lines, ["held", "at once"]);
});

Deno.test("growing, shrinking, printing and suspending in any order leave the scrollback whole", async () => {
  const step = fc.tuple(fc.constantFrom("resize", "print", "draw", "suspend"), fc.integer({ min: 1, max: 6 }));
  for (const steps of fc.sample(fc.array(step, { minLength: 12 }), { seed: 1, numRuns: 40 })) {
    using inline = startInline(2);
    const history = [...EARLIER];
    for (const [action, n] of steps) {
      if (action === "resize") assertEquals([c.resizeterm(n, c.COLS), c.LINES], [c.OK, n]);
      if (action === "print") c.print_above(history[history.push("p".repeat(4 * n - 4) || "short") - 1]!);
      if (action === "suspend") {
        await c.suspend(() => inline.emulator.write(`${history[history.push("child") - 1]}\r\n`));
      }
      const screen = fill(3 * n);
      assertEquals(inline.emulator.history, [...history, ...screen], JSON.stringify(steps));
    }
  }
});

Deno.test("narrowing the terminal leaves no copy of the screen, and takes no line above it", async () => {
  const length = fc.integer({ min: 0, max: 29 });
  const shape = fc.tuple(fc.tuple(length, length, length), fc.nat(2), fc.integer({ min: 10, max: 29 }), fc.nat(20));
  for (const [lengths, cursor, columns, above] of fc.sample(shape, { seed: 1, numRuns: 150 })) {
    using inline = startInline(3, 12, 30);
    const printed = Array(above).fill("printed");
    for (const line of printed) c.print_above(line);
    fill(26);
    c.erase();
    lengths.forEach((length, y) => c.mvaddstr(y, 0, "x".repeat(length)));
    c.move(cursor, 0);
    c.refresh();
    inline.emulator.terminal.resize(columns, 12);
    c.resizeterm(3, columns);
    const screen = fill(5);
    assertEquals(inline.emulator.history.slice(0, EARLIER.length + above), [...EARLIER, ...printed]);
    await readUntilIdentified();
    assertEquals(
      inline.emulator.history,
      [...EARLIER, ...printed, ...screen],
      String([lengths, cursor, columns, above]),
    );
  }
});

Deno.test("a copy that can no longer be counted stays, and no line above it is taken", async () => {
  const widen = (emulator: Emulator) => (emulator.terminal.resize(29, 12), c.resizeterm(3, 29));
  for (const between of [widen, () => c.print_above("printed"), () => c.suspend(async () => {})]) {
    using inline = startInline(3, 12, 30);
    fill(20);
    inline.emulator.terminal.resize(10, 12);
    c.resizeterm(3, 10);
    fill(5);
    await between(inline.emulator);
    fill(5);
    const before = inline.emulator.history;
    await readUntilIdentified();
    c.refresh();
    assertEquals(inline.emulator.history, before);
  }
});

testWith(["python3"], "xterm.js is told by its replies, so that narrowing a pty leaves no copy either", async () => {
  await using pty = runScript(
    `console.log("above"); c.initscr({ inline: 3 }); c.noecho();
    for (let key = 0;; key = await c.getch()) { c.erase(); c.box(c.stdscr); c.mvaddstr(1, 1, key + " " + c.COLS); }`,
    { flags: ["-A"], columns: 40 },
  );
  await pty.queried();
  pty.type("k");
  await pty.shows("107 40");
  pty.resize(24, 12);
  await pty.until(() => /410 12.*\n.*┘/.test(pty.emulator.text));
  assertEquals(pty.emulator.history, ["above", "┌──────────┐", "│410 12    │", "└──────────┘"]);
});
