/** The terminal comes back, however a program ends. Each test runs in a real pty, on each runtime. */
import { assertEquals, assertStringIncludes } from "@std/assert";
import { napms } from "../../mod.ts";
import type { Pty } from "../support/pty.ts";
import { runScript, RUNTIMES, testOn } from "../support/scripts.ts";

/** Turns on everything that must be undone. */
const START = `
  const features = { cursorShape: true, title: true, kittyKeyboard: true, hyperlinks: true };
  const win = c.initscr({ features, ownSignals: globalThis.ownSignals });
  c.noecho(); c.curs_set(0); c.keypad(win, true); c.mousemask(c.ALL_MOUSE_EVENTS | c.REPORT_MOUSE_POSITION);
  c.bracketed_paste(true); c.curs_shape("bar"); c.set_title("mine");
  c.start_color(); c.init_pair(1, 1, 4); c.attrset(c.A_BOLD | c.COLOR_PAIR(1));
  c.scrollok(win, true); c.idlok(win, true); c.setscrreg(1, 9);
  c.timeout(0); await c.getevent(); c.timeout(-1);
  for (let i = 0; i < 12; i++) say("a line that is worth scrolling, number " + i * 1111);
  c.textstyle({ link: "https://example.com" }); say("ready");`;

async function assertAllUndone(pty: Pty): Promise<void> {
  await pty.assertRestored();
  const last = (...sequences: string[]) =>
    sequences.sort((a, b) => pty.output.lastIndexOf(b) - pty.output.lastIndexOf(a))[0];
  assertEquals(last("\x1b[>1u", "\x1b[<u"), "\x1b[<u", "the kitty keyboard");
  assertEquals(last("\x1b[6 q", "\x1b[0 q"), "\x1b[0 q", "the cursor's shape");
  assertEquals(last("\x1b]2;mine", "\x1b[23;2t"), "\x1b[23;2t", "the title");
  assertEquals(last("\x1b]8;;http", "\x1b]8;;\x1b"), "\x1b]8;;\x1b", "the link");
}

for (const runtime of RUNTIMES) {
  const test = testOn(runtime, ["python3"]);
  const run = (source: string, flags: string[] = []) => runScript(source, { runtime, flags });
  const exit = runtime === "deno" ? "Deno.exit" : "process.exit";
  const listen = runtime === "deno" ? "Deno.addSignalListener" : "process.on";

  const read = "await c.getch()";
  const ENDINGS: [string, string, number, string?][] = [
    ["endwin", "c.endwin()", 0],
    ["a return without endwin", "c.raw()", 0],
    ["an exit call", `${exit}(3)`, 3],
    ["an uncaught error", `setTimeout(() => { throw new Error("went" + "wrong"); }); ${read}`, 1, "wentwrong"],
    ["an error at the top level", `throw new Error("went" + "wrong")`, 1, "wentwrong"],
    ["an unhandled rejection", `Promise.reject(new Error("went" + "wrong")); ${read}`, 1, "wentwrong"],
    ["reset_prog_mode after endwin", "c.endwin(); c.reset_prog_mode()", 0],
  ];
  for (const [name, ending, status, message = ""] of ENDINGS) {
    test(`after ${name}`, async () => {
      await using pty = run(START + ending);
      assertEquals(await pty.finished(), status);
      assertStringIncludes(pty.emulator.text, message);
      await assertAllUndone(pty);
    });
  }

  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const) {
    test(`after ${signal}, which still ends the process`, async () => {
      await using pty = runScript(`${START} await c.getch();`, { runtime, shell: 'ulimit -c 0; exec "$@"' });
      await pty.shows("ready");
      pty.signal(signal);
      assertEquals(await pty.finished(), signal);
      await assertAllUndone(pty);
    });
  }

  test("Ctrl+C ends loops of napms, of nodelay and of resizes, also as a kitty sequence", async () => {
    const loops = [
      "for (;;) await c.napms(5)",
      "c.nodelay(c.stdscr, true); for (;;) await c.getch()",
      "for (;;) c.resizeterm(c.LINES, c.COLS), await c.getch()",
    ];
    for (const [start, key] of [[`c.initscr(); say("ready");`, "\x03"], [START, "\x1b[99;5u"]] as const) {
      for (const loop of loops) {
        await using pty = run(start + loop);
        await pty.shows("ready");
        pty.type(key);
        assertEquals(await pty.finished(), "SIGINT");
        await pty.assertRestored();
      }
    }
  });

  test("Ctrl+C and Ctrl+Z are keys under raw", async () => {
    await using pty = run(
      `c.initscr(); c.raw(); say("ready"); say([await c.getch(), await c.getch()]); await c.getch()`,
    );
    await pty.shows("ready");
    pty.type("\x03\x1a");
    await pty.shows("3,26");
  });

  test("Ctrl+Z gives the terminal back, and fg repaints at the new size", async () => {
    await using pty = run(`${START} say("got " + [await c.getch(), c.COLS, await c.getch()]); await c.getch()`);
    await pty.shows("ready");
    pty.type("\x1a");
    assertEquals(await pty.finished(), "stopped");
    await assertAllUndone(pty);
    pty.resize(24, 70);
    pty.signal("SIGCONT");
    await pty.shows("ready");
    const { emulator } = pty;
    assertEquals([(await pty.modes()).echo, emulator.cursorHidden, emulator.terminal.modes.mouseTrackingMode], [
      false,
      true,
      "any",
    ]);
    pty.type("\x1bOA");
    await pty.shows("got 410,70,259");
  });

  test("a program can handle a signal itself", async () => {
    const handler = `globalThis.ownSignals = ["SIGINT"]; ${listen}("SIGINT", () => c.ungetch("!"));`;
    await using pty = run(`${handler} ${START} say("got " + await c.getch()); await c.getch()`);
    await pty.shows("ready");
    pty.signal("SIGINT");
    await pty.shows("got 33");
    assertEquals(pty.output.includes("\x1b[?1049l"), false);
  });

  test("a program can handle an error itself, and goes on", async () => {
    const handler = runtime === "deno"
      ? `addEventListener("error", (event) => event.preventDefault());`
      : `process.on("uncaughtException", () => {});`;
    await using pty = run(
      `${START} ${handler} setTimeout(() => { setTimeout(() => say("alive"), 50); throw new Error(); }); say("got " + await c.getch()); await c.getch()`,
    );
    await pty.shows("alive");
    pty.type("k");
    await pty.shows("got 107");
  });

  test("a child gets every byte typed, and afterwards keys and mouse work", async () => {
    const child = runtime === "deno"
      ? `await new Deno.Command("sh", { args }).spawn().status`
      : `process.getBuiltinModule("node:child_process").spawnSync("sh", args, { stdio: "inherit" })`;
    await using pty = run(
      `${START} await c.getch(); c.def_prog_mode(); c.endwin();
      const args = ["-c", 'echo child; read line; echo "[$line]"; read line']; ${child};
      c.reset_prog_mode(); say("back"); say("got " + [await c.getch(), await c.getch()]); await c.getch();`,
      ["-A"],
    );
    await pty.shows("ready");
    pty.type("e");
    await pty.shows("child");
    pty.type("hello\r");
    await pty.shows("[hello]");
    pty.type("\r");
    await pty.shows("back");
    pty.type("\x1bOB\x1b[<64;1;1M");
    await pty.shows("got 258,409");
  });

  test("after a read that timed out, and endwin, the process exits by itself", async () => {
    await using pty = run("c.initscr(); c.timeout(20); const key = await c.getch(); c.endwin(); console.log(key)");
    assertEquals([await pty.finished(), pty.emulator.text], [0, "-1"]);
  });

  test("no reply to a query is left for the shell after a quick exit", async () => {
    const source = `c.initscr(); c.timeout(0); await c.getch(); ${exit}(0)`;
    await using pty = runScript(source, {
      runtime,
      flags: ["-A"],
      answers: false,
      shell: '"$@"; echo shell; read line; echo "[$line]"',
    });
    await pty.until(() => pty.output.includes("\x1b[c"));
    await napms(30);
    pty.type("\x1b[?2026;2$y\x1b[?62;22c");
    await pty.shows("shell");
    pty.type("typed\r");
    await pty.shows("[typed]");
  });
}
