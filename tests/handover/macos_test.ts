/** Deno as it is on macOS, played on Linux. The model test has a stand-in for Bun there. */
import { assertEquals } from "@std/assert";
import { runScript } from "../support/scripts.ts";
import { testWith } from "../support/tools.ts";

const ON_MACOS = `Object.defineProperty(Deno, "build", { value: { ...Deno.build, os: "darwin" } });
  Deno.readTextFileSync = () => { throw new Deno.errors.NotFound(); };`;

testWith(["python3"], "a screen on an opened /dev/tty has the terminal's size", async () => {
  await using pty = runScript(
    `${ON_MACOS} const file = Deno.openSync("/dev/tty", { read: true, write: true });
    file.statSync = () => ({ rdev: 2 << 24 }); c.newterm(null, file, file); say("size " + [c.LINES, c.COLS]); await c.getch();`,
    { flags: ["-A"], lines: 30, columns: 100 },
  );
  await pty.shows("size 30,100");
});

testWith(["python3"], "SIGTERM restores the terminal before it waits for a restart by --watch", async () => {
  await using pty = runScript(
    `${ON_MACOS} const { wait } = Atomics; Atomics.wait = (...values) => (console.log("waits"), wait(...values));
    c.initscr(); say("ready"); await c.napms(60000);`,
    { flags: ["-A"] },
  );
  await pty.shows("ready");
  pty.signal("SIGTERM");
  assertEquals([await pty.finished(), pty.emulator.lines[0]], ["SIGTERM", "waits"]);
  await pty.assertRestored();
});
