import { Buffer } from "node:buffer";
import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { Document } from "../../examples/editor/document.ts";
import { load, save } from "../../examples/editor/file.ts";
import { MOVES_LINES, sentence, SHIFTS_CHARACTERS } from "../support/bytes.ts";
import { exampleCommand, visitShell } from "../support/examples.ts";
import { Pty } from "../support/pty.ts";
import { RUNTIMES, testOn } from "../support/scripts.ts";
import { scratchFolder, testWith } from "../support/tools.ts";

function scratchFile(contents) {
  const folder = scratchFolder();
  Deno.writeFileSync(`${folder.path}/note`, Buffer.from(contents));
  return { ...folder, path: `${folder.path}/note` };
}

const edit = (path, runtime?) => new Pty([...exampleCommand("editor", runtime), path], { env: { SHELL: "sh" } });

for (const runtime of RUNTIMES) {
  testOn(runtime, ["python3"])("the editor edits, runs a shell, and saves with the file's own line ends", async () => {
    const rest = Array.from({ length: 40 }, (_, i) => `${sentence(i + 1)}\r\n`).join("");
    using file = scratchFile(rest);
    await using pty = edit(file.path, runtime);
    await pty.shows(sentence(3));
    pty.type("日x\x7f");
    await pty.shows(`日${sentence(1)}`);
    pty.type("\r");
    await pty.until(() => pty.emulator.line(4) === `   4 ${sentence(3)}`);
    pty.type("\x1b[6~");
    await pty.shows(sentence(23));
    assertEquals([SHIFTS_CHARACTERS.test(pty.output), MOVES_LINES.test(pty.output)], [true, true]);
    await visitShell(pty, "\x14");
    pty.type("\x11");
    await pty.shows("Unsaved");
    pty.type("\x13\x11");
    assertEquals(await pty.finished(), 0);
    assertEquals(Deno.readTextFileSync(file.path), `日\r\n${rest}`);
    await pty.assertRestored();
  });
}

testWith(["python3"], "the editor shows every line whatever its end, and marks the odd ends", async () => {
  using file = scratchFile("one\ntwo\rthree\r\na\tb\x1b[2J\nlast");
  await using pty = edit(file.path);
  await pty.shows("last");
  assertEquals(pty.emulator.lines.slice(1, 6), [
    "   1 one",
    "   2 two ‹CR›",
    "   3 three ‹CRLF›",
    "   4 a   b^[[2J",
    "   5 last",
  ]);
  pty.type("\x1b[Bx\r\x13\x11");
  assertEquals(await pty.finished(), 0);
  assertEquals(Deno.readTextFileSync(file.path), "one\nx\rtwo\rthree\r\na\tb\x1b[2J\nlast");
});

testWith(["python3"], "End reaches the end of a very long line, and Home its start", async () => {
  using file = scratchFile(`start${"日x".repeat(50_000)}end`);
  await using pty = edit(file.path);
  await pty.shows("start");
  pty.type("\x1b[F!");
  await pty.shows("xend!");
  await pty.until(() => pty.emulator.cell(1, pty.emulator.cursor[1] - 1).getChars() === "!");
  pty.type("\x1b[H");
  await pty.shows("start");
});

testWith(["python3"], "the editor says why it cannot open or save a file", async () => {
  using file = scratchFile(Buffer.from("one\r\ncaf\xe9", "latin1"));
  await using refusing = edit(file.path);
  assertEquals(await refusing.finished(), 1);
  assertMatch(refusing.output, /line 2 is not UTF-8.*iconv/);
  await using pty = edit(`${file.path}s/new`);
  await pty.shows("save");
  pty.type("a\x13");
  await pty.shows("Not saved: there is no such file");
});

Deno.test("a file keeps its encoding, its mark and its line ends, whether it grows or shrinks", () => {
  const forms = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  ];
  for (const form of forms) {
    using file = scratchFile(form("é\r😀\n\r\n"));
    const document = new Document(load(file.path));
    const assertSaves = (text) => {
      save(file.path, document.contents);
      assertEquals([...Deno.readFileSync(file.path)], [...form(text)]);
    };
    assertSaves("é\r😀\n\r\n");
    document.insert("a\nb");
    assertSaves("a\rbé\r😀\n\r\n");
    document.goTo(2, 0);
    document.deleteForward();
    assertSaves("a\rbé\r\r\n\r\n");
  }
  using file = scratchFile(Buffer.from("no mark", "utf16le"));
  assertThrows(() => load(file.path), Error, "byte-order mark");
});
