import { Buffer } from "node:buffer";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { decode, encode, sentence } from "../support/bytes.ts";
import { exampleCommand } from "../support/examples.ts";
import { Pty } from "../support/pty.ts";
import { RUNTIMES, testOn } from "../support/scripts.ts";
import { MAKE_MANUAL, MAKE_REPOSITORY } from "../support/samples.ts";
import { scratchFolder, testWith } from "../support/tools.ts";

/** The pager at the end of a pipe from `command`. */
function pagerAfter(command: string, cwd: string, runtime = "deno"): Pty {
  const env = { LC_ALL: "C.UTF-8", HOME: cwd };
  return new Pty(["sh", "-c", `${command} | "$@"`, "sh", ...exampleCommand("pager", runtime, ["-RE"])], { cwd, env });
}

function rowOf(pty: Pty, text: string): number {
  return pty.emulator.lines.findIndex((line) => line.includes(text));
}

testWith(["python3", "man"], "the pager shows a manual page from a pipe, and finds overstruck text", async () => {
  using folder = scratchFolder();
  const command = `${MAKE_MANUAL} MAN_KEEP_FORMATTING=1 GROFF_NO_SGR=1 man -l sample.1`;
  await using pty = pagerAfter(command, folder.path);
  await pty.shows("sample - shows bold_name and file_name");
  const y = rowOf(pty, "bold_name");
  const looks = () => [25, 26, 27, 39, 40, 41].map((x) => pty.emulator.look(y, x));
  assertEquals(looks(), ["d Bold", "_ Bold", "n Bold", "e Underline", "_ Underline", "n Underline"]);
  pty.type("/e_\r");
  await pty.until(() => looks()[4] === "_ Underline Inverse");
  assertEquals(looks().slice(2, 4), ["n Bold", "e Underline Inverse"]);
  pty.type("q");
  assertEquals(await pty.finished(), 0);
});

testWith(["python3"], "the pager searches a pipe that never ends, and shows a progress bar's last state", async () => {
  using folder = scratchFolder();
  await using pty = pagerAfter("(printf '10%% done\\r99%%\\n'; seq 90000; yes)", folder.path);
  await pty.until(() => pty.emulator.line(0) === "99% done");
  pty.type("/89999\r");
  await pty.until(() => pty.emulator.line(0) === "89999");
  pty.type("q");
  assertEquals(await pty.finished(), 0);
  await pty.assertRestored();
});

testWith(["python3"], "the pager brings a match to the top once the lines after it have come", async () => {
  using folder = scratchFolder();
  await using pty = pagerAfter("(seq 100; until [ -e go ]; do sleep 0.05; done; seq 101 200)", folder.path);
  await pty.shows("23/100+");
  pty.type("/99\r");
  await pty.shows("100/100+");
  Deno.writeTextFileSync(`${folder.path}/go`, "");
  await pty.until(() => pty.emulator.line(0) === "99");
  pty.type("q");
  assertEquals(await pty.finished(), 0);
});

for (const runtime of RUNTIMES) {
  testOn(runtime, ["python3", "git"])(
    "the pager shows git's log from a pipe, and a search keeps its colours",
    async () => {
      using folder = scratchFolder();
      await using pty = pagerAfter(`${MAKE_REPOSITORY} git log -p --color`, folder.path, runtime);
      await pty.shows("+       new 日本 text");
      pty.type("/本 t\r");
      const looks = () => [12, 14, 17, 18].map((x) => pty.emulator.look(rowOf(pty, "new 日本"), x));
      await pty.until(() => rowOf(pty, "new 日本") >= 0 && looks()[1] === "本 fg2 Inverse");
      assertEquals(looks(), ["日 fg2", "本 fg2 Inverse", "t fg2 Inverse", "e fg2"]);
      pty.type("q");
      assertEquals(await pty.finished(), 0);
      await pty.assertRestored();
    },
  );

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
    await pty.until(() => pty.emulator.line(0).endsWith("line 150;") && pty.emulator.look(0, 24) === "l fg1 Inverse");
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
        Buffer.from(text.replaceAll("\n", "\r")),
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
