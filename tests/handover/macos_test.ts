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

testWith(["python3", "/bin/ps"], "SIGTERM waits for a restart only under --watch", async () => {
  for (const flags of [["-A"], ["-A", "--watch"]]) {
    await using pty = runScript(
      `${ON_MACOS} const { wait } = Atomics, { kill } = Deno;
      Atomics.wait = (...values) => (console.log("waits"), wait(...values));
      Deno.kill = (pid, signal) => (signal === "SIGTERM" && console.log("ends"), kill(pid, signal));
      c.initscr(); say("ready"); await c.napms(60000);`,
      { flags },
    );
    await pty.shows("ready");
    pty.signal("SIGTERM");
    await pty.until(() => /waits|ends/.test(pty.output));
    assertEquals(/waits|ends/.exec(pty.output)![0], flags.includes("--watch") ? "waits" : "ends");
  }
});
