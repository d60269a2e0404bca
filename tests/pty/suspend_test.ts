/** Lending the terminal to a child. */
import { assertEquals } from "@std/assert";
import { REPEATS, runScript, RUNTIMES, scriptCommand, testOn } from "../support/scripts.ts";
import { quoted, Shell } from "../support/shell.ts";

const START = `import { spawn, spawnSync } from "node:child_process"; import { once } from "node:events";
  const child = async (text) => String(await once(spawn("sh", ["-c", text], { stdio: "inherit" }), "exit"));
  const childSync = (text) => spawnSync("sh", ["-c", text], { stdio: "inherit" }).signal;
  c.initscr(); c.noecho(); c.curs_set(0); c.keypad(c.stdscr, true); say("ready");`;

for (const runtime of RUNTIMES) {
  const test = testOn(runtime, ["python3", "bash"]);
  const run = (source: string) => runScript(`${START} ${source}`, { runtime, flags: ["-A"] });

  for (const child of ["child", "childSync"]) {
    for (const listener of ["", `process.on("SIGINT", () => process.exit(9));`]) {
      test(`Ctrl+C reaches only the ${child}${listener && ", not the program's listener"}`, async () => {
        await using pty = run(`${listener} for (let n = 0; n < ${REPEATS}; n++) {
          const end = await c.suspend(() => ${child}("echo child" + n + "; exec sleep 60"));
          c.move(1, 0); say("ended " + n + " " + end); await c.getch(); }
          say("last"); await c.getch();`);
        for (let n = 0; n < REPEATS; n++) {
          await pty.shows(`child${n}`);
          pty.type("\x03");
          await pty.until(() => new RegExp(`ready\nended ${n} ,?SIGINT`).test(pty.emulator.text));
          pty.type("k");
        }
        await pty.shows("last");
        pty.type("\x03");
        assertEquals(await pty.finished(), listener ? 9 : "SIGINT");
        await pty.assertRestored();
      });
    }
  }

  test("timers draw nothing over a child, and a loop over events goes on after it", async () => {
    await using pty = run(`let ticks = 0;
      setInterval(() => { c.mvaddstr(5, 0, "tick " + ticks++); c.curs_set(ticks % 2); c.beep(); c.refresh(); }, 5);
      for await (const event of c.events(c.stdscr)) {
        if (event.name === "e") c.suspend(() => child('echo child; read a; sleep 0.1; echo "[$a]"; read b'));
        else if (event.type === "key") c.mvaddstr(2, 0, "got " + event.name);
      }`);
    await pty.shows("tick");
    pty.type("e");
    await pty.shows("child");
    const start = pty.output.length;
    pty.type("hello\r");
    await pty.shows("[hello]");
    assertEquals(pty.output.slice(start).trim(), "hello\r\n[hello]");
    await pty.assertRestored();
    pty.type("\r");
    await pty.shows("tick");
    pty.type("\x1bOA");
    await pty.shows("ready\n\ngot up");
    const frame = pty.emulator.text;
    await pty.until(() => pty.emulator.text !== frame, "the timer to go on");
  });

  test("the screen comes back after a throw, at the size that the terminal has by then", async () => {
    await using pty = run(
      `await c.suspend(async () => { await child("echo child; read a"); throw new Error("failed"); })
      .catch((error) => say(error.message + " " + c.COLS)); await c.getch(); await c.getch();`,
    );
    await pty.shows("child");
    pty.resize(20, 60);
    pty.type("\r");
    await pty.shows("ready\nfailed 60");
  });

  test("Ctrl+Z stops the child and the program, and fg gives the terminal to the child", async () => {
    await using shell = new Shell();
    const source =
      `${START} await c.suspend(() => child('echo child$?; read a; echo "[$a]"; read b')); await c.getch();`;
    await shell.enter(quoted(scriptCommand(source, { runtime, flags: ["-A"] })));
    await shell.shows("child0");
    shell.type("\x1a");
    await shell.shows("Stopped");
    await shell.enter("fg");
    shell.type("hello\r");
    await shell.shows("[hello]");
    shell.type("\r");
    await shell.until(() => shell.emulator.text === "ready");
  });
}
