import { Buffer } from "node:buffer";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { decode, encode, sentence } from "../support/bytes.ts";
import { exampleCommand } from "../support/examples.ts";
import { Pty } from "../support/pty.ts";
import { RUNTIMES, testOn } from "../support/scripts.ts";
import { scratchFolder } from "../support/tools.ts";

for (const runtime of RUNTIMES) {
  testOn(runtime, ["python3"])("the pager scrolls, searches, keeps colours and follows", async () => {
    using folder = scratchFolder();
    const path = `${folder.path}/log`;
    const lines = Array.from({ length: 200 }, (_, i) => `${sentence(i)}\t\x1b[31mline ${i};\x1b[m`);
    Deno.writeTextFileSync(path, `${"-".repeat(100)}far${"-".repeat(50_000)}\n${lines.join("\n")}\n`);
    await using pty = new Pty([...exampleCommand("pager", runtime, ["-RE"]), path]);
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

  testOn(runtime, [])(
    "the pager reads CRLF, byte-order marks, UTF-16 and Latin-1, and says what it cannot read",
    () => {
      using folder = scratchFolder();
      const [program, ...args] = exampleCommand("pager", runtime, ["-RE"]);
      const run = (path: string) => new Deno.Command(program, { args: [...args, path] }).outputSync();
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
      Deno.writeFileSync(`${folder.path}/file`, Uint8Array.of(...encode("naïve caf"), 0xe9, 0x80, 0xe9));
      assertEquals(decode(run(`${folder.path}/file`).stdout), "naïve café€é\n");
      assertStringIncludes(decode(run(`${folder.path}/missing`).stderr), "there is no such file");
      assertStringIncludes(decode(run(folder.path).stderr), "it is a folder");
    },
  );
}
