import { assert, assertEquals, assertMatch } from "@std/assert";
import { runDashboard, simulatedFigures } from "../../examples/dashboard/view.ts";
import { TestTerminal } from "../../testing/mod.ts";
import { exampleCommand } from "../support/examples.ts";
import { Pty } from "../support/pty.ts";
import { RUNTIMES, testOn } from "../support/scripts.ts";
import { testWith } from "../support/tools.ts";

for (const runtime of RUNTIMES) {
  testOn(runtime, ["python3"])("the dashboard shows this machine, and its panels can be dragged", async () => {
    await using pty = new Pty(exampleCommand("dashboard", runtime), { env: { COLORTERM: "truecolor" } });
    await pty.shows(Deno.hostname().slice(0, 20));
    // The busiest process may be one that has just ended, and has no memory.
    await pty.until(() => /││ +\d+ \S+.* [KMG]iB/.test(pty.emulator.text), "a process with its memory");
    assertMatch(pty.emulator.look(0, 3), /^C fg#/);
    pty.type("\x1b[<0;5;9M\x1b[<32;45;2M\x1b[<0;45;2m");
    await pty.until(() => pty.emulator.line(1).indexOf("╭─ Memory") === 40);
    pty.type("q");
    assertEquals(await pty.finished(), 0);
    await pty.assertRestored();
  });
}

testWith(["python3"], "without permissions the dashboard makes its figures up, and says so", async () => {
  await using pty = new Pty(exampleCommand("dashboard", "deno", ["-E"]));
  await pty.shows("simulated");
  pty.type("q");
  assertEquals(await pty.finished(), 0);
});

Deno.test("the dashboard fills a screen of any size, and sorts, zooms and scrolls its processes", async () => {
  using terminal = new TestTerminal();
  const figures = simulatedFigures()();
  figures.processes[0].name = "a\x1b[2Jb";
  const running = runDashboard(() => figures);
  for (const [lines, columns] of [[1, 1], [3, 5], [13, 80], [14, 56], [60, 200], [24, 80]]) {
    await terminal.resize(lines, columns);
    for (let y = 0; y < lines - 1; y++) assert(/^[╭│╰].*[╮│╯]$/.test(terminal.line(y)), terminal.text());
  }
  await terminal.press("tab", { shift: true });
  await terminal.type("zsss");
  assertMatch(terminal.text(), /^╭─ Processes .*\n.*\n│ +412 a\^\[\[2Jb /);
  assertMatch(terminal.line(22), / by pid, 1\/84 ─╯$/);
  await terminal.press("end");
  assertMatch(terminal.line(21), /10372 cron/);
  await terminal.endInput();
  await running;
});
