import { assertEquals } from "@std/assert";
import { denoRun, Pty } from "../support/pty.ts";
import { testWith } from "../support/tools.ts";

testWith(["python3"], "the picker draws below the prompt, and leaves only the choice", async () => {
  await using pty = new Pty(["sh", "-c", 'echo before; "$@"', "sh", ...denoRun("-A", "examples/picker.ts")]);
  await pty.shows("mango");
  pty.type("ap\x1b[B\r");
  assertEquals([await pty.finished(), pty.emulator.history], [0, ["before", "apricot"]]);
  await pty.assertRestored();
});
