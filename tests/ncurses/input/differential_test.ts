/** Random typing, modes and reads give what they give in the system's ncurses, which runs in a pty. */
import { assertEquals } from "@std/assert";
import { decode } from "../../support/bytes.ts";
import { compileC, scratchFolder, testWith } from "../../support/tools.ts";
import { play, randomScenarios, type Step } from "./scenario.ts";

/** Where half of a wide character is overwritten, ncurses leaves out the blank that the other half becomes. */
function comparable(lines: string[], scenario: Step[]): string[] {
  const isWide = scenario.some(([routine, ...args]) => /type|unget_wch/.test(routine) && Math.max(...args) > 0x7f);
  return isWide ? lines.map((line) => line.replace(/(?<=\|.*) /g, "")) : lines;
}

testWith(["ncurses"], "echo, nl, raw, ungetch, getstr and resizes agree with ncurses", async () => {
  using folder = scratchFolder();
  const program = compileC(`${import.meta.dirname}/play.c`, folder.path);
  const scenarios = randomScenarios(1, Number(Deno.env.get("SEEDS") ?? 300));
  Deno.writeTextFileSync(`${folder.path}/steps`, scenarios.flat().map((step) => `${step.join(" ")}\n`).join(""));
  const command = new Deno.Command("sh", { args: ["-c", 'exec "$0" <steps', program], cwd: folder.path });
  const theirs = decode(command.outputSync().stdout).split("\n");
  for (const scenario of scenarios) {
    const [ours, expected] = [await play(scenario), theirs.splice(0, scenario.length)];
    assertEquals(comparable(ours, scenario), comparable(expected, scenario), JSON.stringify(scenario));
  }
  assertEquals(theirs, [""]);
});
