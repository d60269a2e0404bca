/** The demo, run in a pty as a user would. */
import { assertEquals } from "@std/assert";
import { visitShell } from "../support/examples.ts";
import { denoRun, Pty } from "../support/pty.ts";
import { testWith } from "../support/tools.ts";

function example(name: string, args: string[] = [], env: Record<string, string> = {}): Pty {
  return new Pty(denoRun("-A", `examples/${name}.ts`, ...args), { env: { SHELL: "sh", ...env } });
}

testWith(["python3"], "the demo shows what idlok saves, runs a shell, and quits cleanly", async () => {
  await using pty = example("demo");
  const bytes = () => Number(/(\d+) bytes per frame/.exec(pty.emulator.text)?.[1]);
  await pty.until(() => bytes() > 0 && bytes() < 300);
  pty.type("l");
  await pty.until(() => bytes() > 700);
  pty.type("u");
  await pty.until(() => !pty.emulator.cursorHidden);
  await visitShell(pty, "!");
  await pty.shows("curses for Deno");
  pty.type("q");
  assertEquals(await pty.finished(), 0);
  await pty.assertRestored();
});
