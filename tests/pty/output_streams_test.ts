/** Loggers and children writing into `above_stream` and `ansi_stream`, on each runtime. */
import { assert, assertEquals } from "@std/assert";
import { decode } from "../support/bytes.ts";
import { runScript, RUNTIMES, scriptCommand, testOn } from "../support/scripts.ts";
import { scratchFolder } from "../support/tools.ts";

const folder = scratchFolder();
addEventListener("unload", () => folder[Symbol.dispose]());
let hasPino = false;

/** The start of a script that has `pino`. */
function importPino(): string {
  const args = ["install", "-q", "--node-modules-dir=auto", "npm:pino@10.4.0"];
  hasPino ||= new Deno.Command(Deno.execPath(), { args, cwd: folder.path, stderr: "inherit" }).outputSync().success;
  assert(hasPino);
  return `import { createRequire } from "node:module"; const pino = createRequire("${folder.path}/")("pino");`;
}

const CHILD = String.raw`import { spawn } from "node:child_process"; import { once } from "node:events";
  const SCRIPT = "printf '10%%\\r'; sleep 0.02; printf '\\033[K\\033[3'; sleep 0.02; printf '2mcaf\\303'; sleep 0.02; printf '\\251'";
  const child = () => spawn("sh", ["-c", SCRIPT], { stdio: ["ignore", "pipe", "ignore"] });`;

/** Each runtime's own way to a Web stream of a child's output. */
const WEB_STDOUT = {
  deno: `new Deno.Command("sh", { args: ["-c", SCRIPT], stdout: "piped" }).spawn().stdout`,
  node: `(await import("node:stream")).Readable.toWeb(child().stdout)`,
  bun: `Bun.spawn(["sh", "-c", SCRIPT]).stdout`,
};

const LOGGING = `const log = pino({ base: null, timestamp: false }, c.above_stream());
  log.info("before");
  await c.wrapper(() => (c.addstr("live"), c.refresh(), log.warn("during"), pino(c.above_stream()).info("bare")), { inline: 1 });
  log.info("after");`;

for (const runtime of RUNTIMES) {
  const test = testOn(runtime, ["python3"]);

  test("a child's output is piped above an inline screen and into it", async () => {
    const source = `${CHILD} import { pipeline } from "node:stream/promises";
      c.use_strict(true);
      await c.wrapper(async (stdscr) => {
        const first = child();
        first.stdout.pipe(c.above_stream());
        await once(first, "close");
        await pipeline(child().stdout, c.above_stream());
        await pipeline(child().stdout, async function* (chunks) { yield* chunks; }, c.above_stream());
        await ${WEB_STDOUT[runtime]}.pipeTo(c.above_stream().writable);
        c.immedok(stdscr, true);
        c.addstr("live:\\n");
        await ${WEB_STDOUT[runtime]}.pipeTo(c.ansi_stream(stdscr).writable);
      }, { inline: 2 });`;
    await using pty = runScript(source, { runtime, flags: ["-A"] });
    assertEquals(await pty.finished(), 0, pty.emulator.text);
    assertEquals(pty.emulator.lines, ["café", "café", "café", "café", "live:", "café"]);
    assertEquals([0, 1, 2, 3, 5].map((y) => pty.emulator.look(y, 3)), Array(5).fill("é fg2"));
    await pty.assertRestored();
  });

  test("pino logs through above_stream before, during and after a screen, and to a pipe as plain text", async () => {
    const options = { runtime, flags: ["-A"], columns: 120 };
    const messages = (lines) => lines.map((line) => line.startsWith("{") ? JSON.parse(line).msg : line);
    await using pty = runScript(`${importPino()} ${LOGGING}`, options);
    assertEquals(await pty.finished(), 0, pty.emulator.text);
    assertEquals(messages(pty.emulator.lines), ["before", "during", "bare", "live", "after"]);
    const [program, ...args] = scriptCommand(`${importPino()} ${LOGGING}`, options);
    const piped = decode(new Deno.Command(program, { args }).outputSync().stdout);
    assertEquals(messages(piped.split("\n")), ["before", "during", "bare", "live", "after", ""]);
  });
}

/** Each gives the chunk with a number, for a stream that never comes to rest. */
const FLOODS = String.raw`[
  (i) => (i === 0 ? "\x1b]8;;" : "") + "x".repeat(1 << 16),
  (i) => (i === 0 ? "\x1bP" : "") + "x".repeat(1 << 16),
  (i) => (i === 0 ? "\x1b[" : "") + "1;".repeat(1 << 15),
  (i) => (i === 0 ? "e" : "") + "\u0301".repeat(1 << 14),
  (i) => "a word among others" + "\x1b_" + "x".repeat(1 << 16) + "\x1b\\",
  (i) => Array.from({ length: 400 }, (_, k) => "\x1b[38;2;" + [i, k & 255, k >> 8].join(";") + "m\x1b]8;;a:" + i + "/" + k + "\x07x").join("") + "\n",
]`;

testOn("deno", [])("a stream's memory stays bounded whatever it is fed", () => {
  const source =
    `c.newterm("xterm", { writeSync: (bytes) => bytes.length }, null, { lines: 9, columns: 80, inline: 5 });
    const held = () => (gc(), Deno.memoryUsage().heapUsed + Deno.memoryUsage().external);
    const growths = ${FLOODS}.flatMap((chunk) => [c.ansi_stream(c.stdscr), c.above_stream()].map((stream) => {
      const feed = (from, to) => { for (let i = from; i < to; i++) stream.write(new TextEncoder().encode(chunk(i % 256))); };
      feed(0, 20);
      const before = held();
      feed(20, 180);
      const growth = held() - before;
      stream.end();
      return growth;
    }));
    console.log(JSON.stringify(growths));`;
  const [program, ...args] = scriptCommand(source, { flags: ["--v8-flags=--expose-gc"] });
  const growths = JSON.parse(decode(new Deno.Command(program, { args, stderr: "inherit" }).outputSync().stdout));
  assert(growths.length === 12 && growths.every((growth) => growth < 3e6), growths.join(" "));
});
