/** What `console` and the runtime's warnings write while a screen is up. */
import { assert, assertEquals, assertMatch } from "@std/assert";
import { runScript, RUNTIMES, testOn } from "../support/scripts.ts";

const MESSAGES = `console.log("plain %d", 1, { a: 2 }); console.error("error"); console.warn("warning");
  console.group("group"); console.info("inside"); console.groupEnd();`;
const SHOWN = ["plain 1 { a: 2 }", "error", "warning", "group", "  inside"];

for (const runtime of RUNTIMES) {
  const test = testOn(runtime, ["python3"]);
  const run = (source: string, shell?: string) => runScript(source, { runtime, shell, env: { NO_COLOR: "" } });
  /** Bun prints an object over several lines. */
  const flat = (lines: string[]) => lines.join("\n").replace(/\{\s+a: 2,?\s+\}/, "{ a: 2 }").split("\n");

  for (const [way, ending] of [["endwin", "c.endwin()"], ["an exit", "process.exit()"], ["a crash", "null.crash"]]) {
    test(`the screen stays intact, and the messages show after ${way}`, async () => {
      await using pty = run(`c.initscr(); say("before"); ${MESSAGES} say("after"); await c.getch(); ${ending}`);
      await pty.shows("after");
      assertEquals(pty.emulator.lines, ["before", "after"]);
      pty.type("k");
      await pty.finished();
      assertEquals(flat(pty.emulator.history).slice(0, SHOWN.length), SHOWN);
      await pty.assertRestored();
    });
  }

  test("a warning of the runtime waits too, also through Ctrl+C", async () => {
    await using pty = runScript(
      `c.initscr(); say("before"); process.emitWarning("Take care"); await c.napms(20); say("after"); await c.getch();`,
      { runtime, flags: ["-A"] },
    );
    await pty.shows("after");
    assertEquals(pty.emulator.lines, ["before", "after"]);
    pty.type("\x03");
    await pty.finished();
    assertMatch(pty.emulator.text, /Take care/);
  });

  test("every method is held, and none needs a permission", async () => {
    await using pty = run(`c.initscr(); say("before"); console.table([{ cell: 1 }]); console.dir([1]); console.count();
      console.time(); console.timeLog(); console.timeEnd(); console.assert(false, "false"); console.trace("trace");
      console.debug(new Error("error")); say("after"); await c.getch(); c.endwin();`);
    await pty.shows("after");
    assertEquals(pty.emulator.lines, ["before", "after"]);
    pty.type("k");
    assertEquals(await pty.finished(), 0);
    assertMatch(pty.emulator.history.join("\n"), /cell.*default: 1.*Assertion failed.*trace.*error/s);
  });

  test("what goes to a file or pipe is not held", async () => {
    await using pty = run(
      `c.initscr(); console.error("log"); console.log("held"); await c.getch();`,
      `{ "$@" 2>&1 >&3 | { read line; printf '\\033]2;%s\\007' "got $line"; cat; }; } 3>&1`,
    );
    await pty.until(() => pty.output.includes("got") && pty.output.includes("log"));
    assert(!pty.output.includes("held"));
  });

  test("past the limit, the oldest lines give way to one that counts them", async () => {
    await using pty = run(
      `c.initscr(); for (let n = 0; n < 3000; n++) console.log(String(n).padEnd(1023, "\\r")); c.endwin();`,
    );
    await pty.finished();
    const [, dropped, first] = /\[(\d+) earlier lines were dropped\]\s+(\d+)/.exec(pty.output)!;
    assertEquals([dropped, first, pty.emulator.lines.at(-1)], ["1976", "1976", "2999"]);
  });

  test("above an inline screen, messages show at once", async () => {
    await using pty = run(`c.initscr({ inline: 2 }); say("screen"); ${MESSAGES} await c.getch();`);
    await pty.shows("inside\nscreen");
    assertEquals(flat(pty.emulator.history), [...SHOWN, "screen"]);
  });

  test("captureConsole: false leaves the console alone, and so does endwin", async () => {
    await using pty = run(`const { log } = console; c.initscr({ captureConsole: false }); console.log("at once");
      await c.getch(); c.delscreen(c.set_term(c.newterm("vt100", { writeSync: (b) => b.length }, null)));
      c.initscr(); c.endwin(); console.log("same: " + String(log === console.log));`);
    await pty.until(() => pty.output.includes("at once"));
    pty.type("k");
    await pty.shows("same: true");
  });

  test("an error in a timer shows at once", async () => {
    await using pty = run(`c.initscr(); setTimeout(() => { throw new Error("went" + "wrong"); }); await c.getch();`);
    await pty.shows("wentwrong");
    assertEquals(await pty.finished(), 1);
  });
}
