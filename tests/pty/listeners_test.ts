/** Signals in a program that listens for them, loads a package that does, or is watched. */
import { assertEquals, assertStringIncludes } from "@std/assert";
import { packageFile } from "../support/packages.ts";
import { Pty } from "../support/pty.ts";
import { REPEATS, runScript, RUNTIMES, scriptCommand, testOn } from "../support/scripts.ts";

const START = `c.initscr(); c.curs_set(0); say("ready");`;
const WAIT = "for (;;) await c.getch();";

for (const runtime of RUNTIMES) {
  const test = testOn(runtime, ["python3"]);
  const ways = [`process.once("SIGINT", cleanup);`, `process.on("SIGINT", cleanup);`];
  if (runtime === "deno") ways.push(`Deno.addSignalListener("SIGINT", cleanup);`);

  for (const listen of ways) {
    test(`a slow cleanup runs once, to its end: ${listen}`, async () => {
      const cleanup = `let runs = 0;
        async function cleanup() { runs++; await c.napms(600); console.log("runs: " + runs); process.exit(0); }`;
      const cases = [[listen + START, "key"], [START + listen, "key"], [START + listen, "signal"]];
      await Promise.all(cases.map(async ([source, way]) => {
        await using pty = runScript(`${cleanup} ${source} say("listening"); ${WAIT}`, { runtime });
        await pty.shows("listening");
        if (way === "key") pty.type("\x03");
        else pty.signal("SIGINT");
        assertEquals([await pty.finished(), pty.emulator.text], [0, "runs: 1"]);
        await pty.assertRestored();
      }));
    });
  }

  test("once a listener has gone, Ctrl+C ends the program and restores the terminal", async () => {
    const leave = `const once = () => { process.off("SIGINT", once); say("handled"); }; process.on("SIGINT", once);`;
    for (const source of [leave + START, START + leave, `${START} process.once("SIGINT", () => say("handled"));`]) {
      await using pty = runScript(`${source} say("listening"); ${WAIT}`, { runtime });
      await pty.shows("listening");
      pty.type("\x03");
      await pty.shows("handled");
      assertEquals(pty.output.includes("\x1b[?1049l"), false);
      pty.type("\x03");
      assertEquals(await pty.finished(), "SIGINT");
      await pty.assertRestored();
    }
  });

  test("after removeAllListeners, a signal still restores the terminal", async () => {
    await using pty = runScript(`${START} process.removeAllListeners("SIGTERM"); say("removed"); ${WAIT}`, { runtime });
    await pty.shows("removed");
    pty.signal("SIGTERM");
    assertEquals(await pty.finished(), "SIGTERM");
    await pty.assertRestored();
  });

  test("a listener that leaves and sends its signal again ends the program, restored", async () => {
    const resend = `process.once("SIGTERM", () => setTimeout(() => process.kill(process.pid, "SIGTERM"), 20));`;
    await using pty = runScript(`${resend} ${START} ${WAIT}`, { runtime, flags: ["-A"] });
    await pty.shows("ready");
    pty.signal("SIGTERM");
    assertEquals(await pty.finished(), "SIGTERM");
    await pty.assertRestored();
  });

  test("with signal-exit loaded, Ctrl+C restores the terminal and runs its hooks", async () => {
    const hook = `(await import("${packageFile("signal-exit@4.1.0", "dist/mjs/index.js")}"))
      .onExit((_, signal) => console.log("hook: " + signal));`;
    for (let n = 0; n < REPEATS; n++) {
      await using pty = runScript(`${n % 2 ? hook + START : START + hook} say("hooked"); ${WAIT}`, {
        runtime,
        flags: ["-A"],
      });
      await pty.shows("hooked");
      pty.type("\x03");
      assertEquals([await pty.finished(), pty.emulator.text], ["SIGINT", "hook: SIGINT"]);
      await pty.assertRestored();
    }
  });

  test("after endwin, signals act as if curses had never run", async () => {
    await using pty = runScript(`${START} c.endwin(); console.log("ended"); for (;;);`, { runtime });
    await pty.shows("ended");
    pty.type("\x03");
    assertEquals(await pty.finished(), "SIGINT");
  });
}

const WATCHERS = [["deno", []], ["deno", ["-A"]], ["node", []]] as const;
for (const [runtime, flags] of WATCHERS) {
  testOn(runtime, ["python3"])(
    `${["--watch", ...flags].join(" ")} restarts the program, with a working screen`,
    async () => {
      const source = `${START} say("version 0"); say("got " + await c.getch()); ${WAIT}`;
      const command = scriptCommand(source, { runtime, flags: [...flags] });
      const script = command.pop()!;
      await using pty = new Pty([...command, "--watch", script]);
      for (let n = 0; n <= REPEATS; n++) {
        await pty.shows(`version ${n}`);
        pty.type("k");
        await pty.shows("got 107");
        if (n === REPEATS) break;
        Deno.writeTextFileSync(script, Deno.readTextFileSync(script).replace(`version ${n}`, `version ${n + 1}`));
      }
      assertStringIncludes(pty.emulator.text, "ready\nversion");
      pty.type("\x03");
      await pty.finished();
      await pty.until(() => !pty.emulator.alternate);
      await pty.assertRestored();
    },
  );
}
