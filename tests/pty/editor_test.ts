import { assert, assertEquals } from "@std/assert";
import { MOVES_LINES, sentence, SHIFTS_CHARACTERS } from "../support/bytes.ts";
import { exampleCommand, visitShell } from "../support/examples.ts";
import { Pty } from "../support/pty.ts";
import { scratchFolder, testWith } from "../support/tools.ts";

testWith(["python3"], "the editor edits, runs a shell, and saves with the file's own line ends", async () => {
  using folder = scratchFolder();
  const path = `${folder.path}/note`;
  Deno.writeTextFileSync(path, `${sentence(1)}\r\n${sentence(2)}\r\n${sentence(3)}\r\n`);
  await using pty = new Pty([...exampleCommand("editor"), path], { env: { SHELL: "sh" } });
  await pty.shows(sentence(3));
  pty.type("日x\x7f");
  await pty.shows(`日${sentence(1)}`);
  pty.type("\r");
  await pty.until(() => pty.emulator.line(3) === sentence(3));
  assert(SHIFTS_CHARACTERS.test(pty.output) && MOVES_LINES.test(pty.output));
  await visitShell(pty, "\x14");
  pty.type("\x11");
  await pty.shows("Unsaved");
  pty.type("\x13\x11");
  assertEquals(await pty.finished(), 0);
  assertEquals(Deno.readTextFileSync(path), `日\r\n${sentence(1)}\r\n${sentence(2)}\r\n${sentence(3)}\r\n`);
});
