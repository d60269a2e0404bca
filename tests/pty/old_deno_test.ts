/** The oldest Deno that is supported, and the last in which a process needs a permission to signal itself. */
import { assertEquals } from "@std/assert";
import { packageFile } from "../support/packages.ts";
import { runScript } from "../support/scripts.ts";
import { testWith } from "../support/tools.ts";

function oldDeno(version: string): string {
  const system = { linux: `linux-%-glibc`, darwin: "darwin-%" }[Deno.build.os as "linux"];
  const path = packageFile(
    `@deno/${system.replace("%", Deno.build.arch === "x86_64" ? "x64" : "arm64")}@${version}`,
    "deno",
  );
  Deno.chmodSync(path, 0o755);
  return path;
}

const PROGRAM = `await c.wrapper(async () => {
  c.curs_set(0); c.box(c.stdscr); console.log("held"); c.move(1, 1); say("ready"); say("got " + await c.getch()); await c.getevent(); });`;

for (const version of ["2.2.15", "2.8.3"]) {
  for (const flags of [[], ["-E"], ["-A"]]) {
    testWith(["python3"], `Deno ${version} ${flags}: keys, the end and Ctrl+C, with no prompt`, async () => {
      for (const [key, statuses] of [["q", [0]], ["\x03", [130, "SIGINT"]]] as const) {
        await using pty = runScript(PROGRAM, { deno: oldDeno(version), flags });
        await pty.shows("ready");
        pty.type("\x1bOA");
        await pty.shows("got 259");
        pty.type(key);
        const status = await pty.finished();
        assertEquals([statuses.some((allowed) => allowed === status), pty.emulator.text], [true, "held"], `${status}`);
        await pty.assertRestored();
      }
    });
  }
}
