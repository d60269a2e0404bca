/** Each example, run in a pty as a user would. */
import { Buffer } from "node:buffer";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { decode, encode, MOVES_LINES, sentence, SHIFTS_CHARACTERS } from "../support/bytes.ts";
import { denoRun, Pty } from "../support/pty.ts";
import { ROOT, scratchFolder, testWith } from "../support/tools.ts";

function example(name: string, args: string[] = [], env: Record<string, string> = {}): Pty {
  return new Pty(denoRun("-A", `examples/${name}.ts`, ...args), { env: { SHELL: "sh", ...env } });
}

async function visitShell(pty: Pty, key: string): Promise<void> {
  pty.type(key);
  await pty.until(() => !pty.emulator.alternate);
  pty.type("echo shell$((1 + 1))\r");
  await pty.shows("shell2");
  pty.type("exit\r");
  await pty.until(() => pty.emulator.alternate);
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

testWith(["python3"], "the pager scrolls, searches, keeps colours and follows", async () => {
  using folder = scratchFolder();
  const path = `${folder.path}/log`;
  const lines = Array.from({ length: 200 }, (_, i) => `${sentence(i)}\t\x1b[31mline ${i};\x1b[m`);
  Deno.writeTextFileSync(path, `${"-".repeat(100)}far${"-".repeat(50_000)}\n${lines.join("\n")}\n`);
  await using pty = example("pager", [path]);
  await pty.shows("line 0;");
  assertEquals(pty.emulator.look(6, 24), "l fg1");
  pty.type("\x1b[C");
  await pty.shows("far");
  pty.type("\x1b[D/line 150\r");
  await pty.until(() => pty.emulator.line(0).endsWith("line 150;") && pty.emulator.look(0, 24) === "l Inverse");
  pty.type("F");
  await pty.shows("line 199;");
  Deno.writeTextFileSync(path, "newest\n", { append: true });
  await pty.shows("newest");
  pty.type("q");
  assertEquals(await pty.finished(), 0);
});

Deno.test("the pager reads CRLF, byte-order marks, UTF-16 and Latin-1, and says what it cannot read", () => {
  using folder = scratchFolder();
  const run = (path: string) =>
    new Deno.Command(Deno.execPath(), { args: denoRun("-A", `${ROOT}/examples/pager.ts`, path).slice(1) }).outputSync();
  const text = `${"plain\n".repeat(9000)}café\n`;
  const forms = [
    Buffer.from(`\ufeff${text}`.replaceAll("\n", "\r\n")),
    Buffer.from(`\ufeff${text}`, "utf16le"),
    Buffer.from(text, "utf16le").swap16(),
    Buffer.from(text, "latin1"),
  ];
  for (const bytes of forms) {
    Deno.writeFileSync(`${folder.path}/file`, bytes);
    assert(new TextDecoder("utf-8", { ignoreBOM: true }).decode(run(`${folder.path}/file`).stdout) === text);
  }
  Deno.writeFileSync(`${folder.path}/file`, Uint8Array.of(...encode("naïve caf"), 0xe9));
  assertEquals(decode(run(`${folder.path}/file`).stdout), "naïve café\n");
  assertStringIncludes(decode(run(`${folder.path}/missing`).stderr), "there is no such file");
  assertStringIncludes(decode(run(folder.path).stderr), "it is a folder");
});

testWith(["python3"], "the editor edits, runs a shell, and saves with the file's own line ends", async () => {
  using folder = scratchFolder();
  const path = `${folder.path}/note`;
  Deno.writeTextFileSync(path, `${sentence(1)}\r\n${sentence(2)}\r\n${sentence(3)}\r\n`);
  await using pty = example("editor", [path]);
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

testWith(["python3"], "the dashboard is in true colour, and its panels can be dragged", async () => {
  await using pty = example("dashboard", [], { COLORTERM: "truecolor" });
  await pty.shows("Network");
  assertMatch(pty.emulator.look(0, 1), /^D fg#ffffff bg#/);
  pty.type("\x1b[<0;5;3M\x1b[<32;45;2M\x1b[<0;45;2m");
  await pty.until(() => pty.emulator.line(1).indexOf("╔═ CPU") === 42);
  pty.type("q");
  assertEquals(await pty.finished(), 0);
  await pty.assertRestored();
});

testWith(["python3"], "the picker draws below the prompt, and leaves only the choice", async () => {
  await using pty = new Pty(["sh", "-c", 'echo before; "$@"', "sh", ...denoRun("-A", "examples/picker.ts")]);
  await pty.shows("mango");
  pty.type("ap\x1b[B\r");
  assertEquals([await pty.finished(), pty.emulator.history], [0, ["before", "apricot"]]);
  await pty.assertRestored();
});

testWith(["python3"], "the server gives each connection a screen", async () => {
  await using server = example("server", ["0"]);
  await server.until(() => /:\d+\r/.test(server.output));
  const port = Number(/:(\d+)\r/.exec(server.output)![1]);
  for (const visitor of [1, 2]) {
    const connection = await Deno.connect({ hostname: "127.0.0.1", port });
    await connection.write(encode("\x1bOAq"));
    assertMatch(await new Response(connection.readable).text(), new RegExp(`visitor ${visitor}.*KEY_UP.*1049l`, "s"));
  }
});
