/** The file manager: on a test terminal, and on each runtime in a pty. */
import { assert, assertEquals, assertMatch, assertNotMatch } from "@std/assert";
import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { crc32, deflateSync } from "node:zlib";
import jpeg from "jpeg-js";
import pngjs from "pngjs";
import { manageFiles } from "../../examples/files/manager.ts";
import * as c from "../../mod.ts";
import { TestTerminal, type TestTerminalOptions } from "../../testing/mod.ts";
import { exampleCommand } from "../support/examples.ts";
import { Pty } from "../support/pty.ts";
import { RUNTIMES, testOn } from "../support/scripts.ts";
import { scratchFolder, testWith } from "../support/tools.ts";
import { until } from "../support/until.ts";

/** Red above blue. */
const PIXELS = {
  width: 64,
  height: 64,
  data: Buffer.from(Array.from({ length: 4096 }, (_, i) => i < 2048 ? [255, 0, 0, 255] : [0, 0, 255, 255]).flat()),
};
const PNG: Buffer = pngjs.PNG.sync.write(PIXELS);
const JPEG = jpeg.encode(PIXELS, 95).data;

/** The same photograph, with a note that it must be turned a quarter to the right. */
function turnedJpeg(): Buffer {
  const exif = "ffe10022" + "457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100060000" + "00000000";
  return Buffer.concat([JPEG.subarray(0, 2), Buffer.from(exif, "hex"), JPEG.subarray(2)]);
}

/** An interlaced picture of one pixel, which needs five bytes of data. */
function interlacedPng(size: number): Buffer {
  const chunk = (type: string, data: Uint8Array) => {
    const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    whole.writeUInt32BE(data.length);
    whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
    return whole;
  };
  const header = chunk("IHDR", Buffer.from("00000001" + "00000001" + "0806000001", "hex"));
  return Buffer.concat([PNG.subarray(0, 8), header, chunk("IDAT", deflateSync(Buffer.alloc(size))), PNG.subarray(-12)]);
}

/** A folder `top/home` with these files. */
function tree(files: Record<string, string | Uint8Array>) {
  const scratch = scratchFolder();
  const path = `${scratch.path}/top/home`;
  mkdirSync(path, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(`${path}/${name}`), { recursive: true });
    writeFileSync(`${path}/${name}`, content);
  }
  return { path, [Symbol.dispose]: () => scratch[Symbol.dispose]() };
}

/** Runs it in strict mode, and quits it at the end. */
async function start(path: string, options: TestTerminalOptions = {}) {
  c.use_strict(true);
  const terminal = new TestTerminal({ lines: 18, columns: 100, ...options });
  const program = c.wrapper(() => manageFiles(path));
  const shows = (wanted: string | RegExp) => terminal.waitFor(wanted, { timeout: 30_000 });
  await shows("q quit");
  return Object.assign(terminal, {
    shows,
    /** Chooses an entry by the filter. */
    find: (name: string) => terminal.press("escape").then(() => terminal.type(`/${name}\r`)),
    async [Symbol.asyncDispose]() {
      await terminal.endInput();
      await program;
      terminal[Symbol.dispose]();
      c.use_strict(false);
    },
  });
}

Deno.test("three columns show the parent, the folder and the chosen entry, and keys move among them", async () => {
  using home = tree({ "b10.txt": "ten", "b2.txt": "two\n\tlines", "src/main.ts": "code", ".hidden": "" });
  await using files = await start(home.path);
  await files.shows(/│ home\/ +││ src\/ +││ main.ts +│\n│ +││ b2.txt +10 B ││ +│\n│ +││ b10.txt +3 B │/);
  await files.type("j");
  await files.shows(/│ 1 {2}two +│\n.*│ 2 {6}lines +│/);
  await files.type("kl");
  await files.shows(/│ src\/ +││ main.ts +4 B ││ 1 {2}code/);
  await files.type("hG.");
  await files.shows(/\.hidden.* 4\/4 /s);
  await files.type("hl");
  await files.shows(/─ b10.txt ─.* 4\/4 /s);
});

Deno.test("each kind of file has its preview, and none can act on the terminal or hang the program", async () => {
  const bomb = Buffer.from(PNG).fill(0x7f, 16, 24);
  using home = tree({
    "log": "10%\r\x1b[K\x1b[32mgreen\nstill\x1b[0m\x1b]2;title\x07\n",
    "windows": Buffer.from("\ufeffgrüß\r\ndich\r\n", "utf16le"),
    "latin": Buffer.from("caf\xe9", "latin1"),
    "program": Uint8Array.of(0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 0, 0),
    "huge": "start\n".repeat(50_000),
    "empty": "",
    "cut.png": PNG.subarray(0, 60),
    "bomb.png": bomb,
    "interlaced.png": interlacedPng(5),
    "stuffed.png": interlacedPng(1e7),
    "text.png": "no picture",
    "odd\n\x1b[2J日本": "odd inside",
  });
  truncateSync(`${home.path}/huge`, 2 ** 33);
  symlinkSync("nowhere", `${home.path}/broken`);
  await using files = await start(home.path);
  const previews = {
    windows: /1 {2}grüß +│\n.*2 {2}dich +│.*utf-16le/s,
    latin: "1  café",
    program: /00000 {2}7f 45 4c 46 02 01 01 00 +\.ELF\.\.\.\./,
    huge: / 1 {2}start.*first 256 KiB/s,
    empty: "Empty",
    cut: "The picture cannot be decoded",
    interlaced: "PNG 1 x 1",
    stuffed: "larger than",
    bomb: "more than 50 million pixels",
    text: "1  no picture",
    odd: /odd\^J\^\[\[2J日本.*odd inside/,
    broken: "A link that leads nowhere",
    log: /│ green +│\n.*│ still +│/,
  };
  for (const [name, preview] of Object.entries(previews)) await files.find(name).then(() => files.shows(preview));
  assertEquals(files.cell(3, 50).foreground, c.COLOR_GREEN);
});

testWith(["mkfifo"], "a pipe is not opened", async () => {
  using home = tree({});
  execFileSync("mkfifo", [`${home.path}/pipe`]);
  await using files = await start(home.path);
  await files.shows("A device, a pipe or a socket");
});

Deno.test("pictures show upright, and the help opens over one and leaves it whole", async () => {
  using home = tree({ "a.png": PNG, "b.jpg": JPEG, "c.jpg": turnedJpeg() });
  await using files = await start(home.path);
  const hueAt = (y: number, x: number) => (files.cell(y, x).background >> 16 & 0xff) > 128 ? "red" : "blue";
  const corners = () => [hueAt(3, 62), hueAt(3, 85), hueAt(14, 62)].join();
  for (const [name, hues] of [["a.png", "red,red,blue"], ["b.jpg", "red,red,blue"], ["c.jpg", "blue,red,blue"]]) {
    await files.find(name!);
    await files.shows(new RegExp(`─ ${name} ─.*(PNG|JPEG) 64 x 64`, "s"));
    assertEquals(corners(), hues, name);
  }
  const looks = () => JSON.stringify(Array.from({ length: 1700 }, (_, i) => files.cell(i / 100, i % 100)));
  const before = looks();
  await files.type("?");
  assertMatch(files.text(), /Scroll the preview +│▀/);
  await files.type("q");
  assert(looks() === before, files.text());
});

Deno.test("the mouse chooses, enters, goes back and scrolls", async () => {
  const long = Array.from({ length: 100 }, (_, i) => `line ${i + 1}`).join("\n");
  using home = tree({ "src/a": "", "src/b": "bee", "long": long });
  await using files = await start(home.path);
  await files.click(3, 20);
  await files.shows("line 1 ");
  await files.click(5, 70, 5);
  assertMatch(files.line(2), / 4 {2}line 4 /);
  await files.click(5, 20, 4);
  await files.shows(/││ b +│/);
  await files.click(3, 70);
  await files.shows("1  bee");
  await files.click(2, 3);
  await files.shows(/home\n.*─ src ─/);
  await files.click(2, 20);
  await files.shows(/home\/src\n/);
});

Deno.test("files are made, renamed, copied, moved and deleted, and none is replaced", async () => {
  using home = tree({ "a.txt": "a", "b.txt": "b" });
  await using files = await start(home.path);
  const steps: [string, string | RegExp][] = [
    ["r\x15b.txt\r", "Failed: b.txt exists"],
    ["r\x15../c\r", "Failed: that is no name"],
    ["r\x15c.txt\r", /b\.txt.*\n.*c\.txt/],
    ["cp", /─ c 2\.txt ─/],
    ["xnsub/\r", /─ sub ─/],
    ["lp", /sub\n.*─ c 2\.txt ─/],
    ["hxlp", "Failed: a folder cannot go inside itself"],
    ["hjdno\r", /─ b\.txt ─.*q quit/s],
    ["dyes\r", /─ c\.txt ─/],
  ];
  for (const [keys, outcome] of steps) await files.type(keys).then(() => files.shows(outcome));
  assertEquals(readdirSync(home.path, { recursive: true }).sort(), ["c.txt", "sub", "sub/c 2.txt"]);
  assertEquals(readFileSync(`${home.path}/sub/c 2.txt`, "utf8"), "a");
  writeFileSync(`${home.path}/from outside`, "");
  await files.shows("from outside");
});

Deno.test("it fits any size, and a half-typed answer outlasts a resize", async () => {
  using home = tree({ "a.png": PNG, "b": "\x1b[31mred", "c": "\0\0\0\x01" });
  await using files = await start(home.path);
  for (const [keys, shown] of [["", "PNG"], ["j", "output"], ["j", "c ─"], ["?", "Keys"], ["qnnew", "folder/: new"]]) {
    await files.type(keys!).then(() => files.shows(shown!));
    for (const side of [1, 2, 4, 5, 6, 41, 18]) await files.resize(side, side);
    assertNotMatch(files.text(), /││/);
    await files.resize(18, 100);
    await files.shows(shown!);
  }
  await files.type("er\r");
  await until(() => existsSync(`${home.path}/newer`));
});

for (const runtime of RUNTIMES) {
  testOn(runtime, ["python3"])(
    "it shows pictures from a worker, runs the editor, and restores the terminal",
    async () => {
      using home = tree({ "a.png": PNG, "b.jpg": JPEG, "c.txt": "old", "edit": 'echo edited > "$1"' });
      const env = { VISUAL: `sh ${home.path}/edit` };
      await using pty = new Pty([...exampleCommand("files", runtime), home.path], { env });
      for (const [keys, shown] of [["", "PNG 64 x 64"], ["j", "JPEG 64 x 64"], ["j", "1  old"], ["\r", "1  edited"]]) {
        pty.type(keys!);
        await pty.shows(shown!);
      }
      pty.type("gq");
      assertEquals(await pty.finished(), 0);
      await pty.assertRestored();
    },
  );
}

// Deno cannot name such files, and macOS does not let them exist.
for (const runtime of Deno.build.os === "linux" ? ["node", "bun"] as const : []) {
  testOn(runtime, ["python3"])("names that are not UTF-8 are entered, shown, edited, copied and deleted", async () => {
    using home = tree({ "../edit": 'echo edited > "$1"' });
    const inHome = (script: string) => execFileSync("sh", ["-c", script], { cwd: home.path, encoding: "latin1" });
    inHome(`d=$(printf "é'\\377"); mkdir "$d"; echo old > "$d/$(printf 'caf\\351')"; ln -s "$d" "$d/link"`);
    const env = { VISUAL: `sh ${home.path}/../edit` };
    await using pty = new Pty([...exampleCommand("files", runtime), home.path], { env });
    const steps = [["", "é'\\xff/"], ["l", "1  old"], ["\r", "1  edited"], ["hcp", "2/2"], ["rz\r", "2z/"]];
    for (const [keys, shown] of [...steps, ["gdyes\r", "1/1"]]) {
      pty.type(keys!);
      await pty.shows(shown!);
    }
    pty.type("q");
    assertEquals(await pty.finished(), 0);
    assertEquals(inHome("echo */*; cat */caf*; readlink */link").split(/\n/), [
      "\xc3\xa9'\xff 2z/caf\xe9 \xc3\xa9'\xff 2z/link",
      "edited",
      "\xc3\xa9'\xff",
      "",
    ]);
  });
}

Deno.test("a folder cannot be copied into itself by way of a link", async () => {
  using home = tree({ "a/inner/file": "" });
  symlinkSync("a/inner", `${home.path}/b`);
  await using files = await start(home.path);
  await files.type("cjlp");
  await files.shows("a folder cannot go inside itself");
});
