/** 100 MB of a coloured build log through `ansi_stream` and through `@xterm/headless`, each in a process of its own. */
import process from "node:process";
import { fileURLToPath } from "node:url";
import xterm from "npm:@xterm/headless@6.0.0";
import * as c from "../mod.ts";
import { table } from "./markdown.ts";
import { outputOf } from "./processes.ts";

const [LINES, COLUMNS] = [40, 120];
const [TOTAL_BYTES, CHUNK_BYTES] = [100e6, 1 << 16];
/** The log is made of this many different lines, which are written over and over. */
const LOG_LINES = 50_000;

type Sink = (chunk: Uint8Array) => void | Promise<void>;

/** Draws a frame after each chunk. */
function intoWindow(open: () => c.Window | null, show: (win: c.Window | null) => void = c.wrefresh): Sink {
  c.newterm("xterm-256color", { writeSync: ({ length }) => length }, null, { lines: LINES + 2, columns: COLUMNS + 2 });
  const win = open();
  const stream = c.ansi_stream(win)!;
  return (chunk) => {
    stream.write(chunk);
    show(win);
  };
}

function intoEmulator(scrollback: number): Sink {
  const terminal = new xterm.Terminal({ rows: LINES, cols: COLUMNS, scrollback, logLevel: "off" });
  // It is given chunks as fast as it takes them: waiting for each would measure its timer.
  let written = 0;
  return (chunk) => ++written % 64 === 0 ? new Promise((done) => terminal.write(chunk, done)) : terminal.write(chunk);
}

const SINKS: Record<string, () => Sink> = {
  "`ansi_stream`, a window": () => intoWindow(() => c.newwin(LINES, COLUMNS, 0, 0)),
  "`ansi_stream`, a subwindow in a border": () => intoWindow(() => c.derwin(c.stdscr, LINES, COLUMNS, 1, 1)),
  "`ansi_stream`, a pad of 1,000 lines": () =>
    intoWindow(() => c.newpad(1000, COLUMNS), (pad) => c.prefresh(pad, 1000 - LINES, 0, 0, 0, LINES - 1, COLUMNS - 1)),
  "`@xterm/headless`, no scrollback": () => intoEmulator(0),
  "`@xterm/headless`, 1,000 lines in all": () => intoEmulator(1000 - LINES),
};

/** Lines as a compiler, a test runner and a progress bar write them to a terminal. */
function buildLog(): Uint8Array {
  let state = 1;
  const random = (below: number): number => (state = state * 48271 % 2147483647) % below;
  const words = "parser lexer render buffer socket stream config handler layout widget cache index".split(" ");
  const word = (): string => words[random(words.length)]!;
  const path = (): string => `src/${word()}/${word()}_${word()}.c`;
  const kinds = [
    () => `[${String(random(100)).padStart(3)}%] \x1b[32mBuilding C object CMakeFiles/app.dir/${path()}.o\x1b[0m\r\n`,
    () => `\x1b[1m\x1b[32m   Compiling\x1b[0m ${word()}-${word()} v${random(3)}.${random(30)}.${random(9)}\r\n`,
    () =>
      `\x1b[01m\x1b[K${path()}:${random(900)}:${random(70)}:\x1b[m\x1b[K \x1b[01;35m\x1b[Kwarning: \x1b[m\x1b[K` +
      `unused variable ‘\x1b[01m\x1b[K${word()}\x1b[m\x1b[K’ [\x1b[01;35m\x1b[K-Wunused-variable\x1b[m\x1b[K]\r\n`,
    () => `  \x1b[32m✓\x1b[39m ${word()} ${word()}s the ${word()} \x1b[38;5;245m(${random(400)} ms)\x1b[39m\r\n`,
    () => `\x1b[36m    Building\x1b[0m [${"=".repeat(random(40)).padEnd(40)}] ${random(300)}/300\r\x1b[K`,
    () => `cc -O2 -Wall -Iinclude -I${word()} -c ${path()} -o build/${word()}.o\r\n`,
  ];
  return new TextEncoder().encode(Array.from({ length: LOG_LINES }, () => kinds[random(kinds.length)]!()).join(""));
}

/** Seconds of processor time, and the process's megabytes after a quarter of the log and after all of it. */
async function measure(sink: Sink): Promise<number[]> {
  const log = buildLog();
  const megabytes: number[] = [];
  const start = process.cpuUsage();
  // A multiple of 64, so that the emulator has taken the last chunk too.
  const chunks = Math.ceil(TOTAL_BYTES / CHUNK_BYTES / 256) * 256;
  for (let i = 1, at = 0; i <= chunks; i++, at = (at + CHUNK_BYTES) % (log.length - CHUNK_BYTES)) {
    await sink(log.subarray(at, at + CHUNK_BYTES));
    if (i === chunks / 4 || i === chunks) megabytes.push(process.memoryUsage().rss / 1e6);
  }
  const { user, system } = process.cpuUsage(start);
  return [(user + system) / 1e6, ...megabytes];
}

/** The time and the memory that each takes, at 120 by 40 in chunks of 64 KiB. Only the library also draws frames. */
export function streams(): string {
  const rows = Object.keys(SINKS).map((name) => {
    const command = [Deno.execPath(), "run", "-qA", "--no-config", fileURLToPath(import.meta.url), name];
    const [seconds, ...megabytes] = JSON.parse(outputOf(command)) as number[];
    return [name, seconds!.toFixed(2), ...megabytes.map((size) => size.toFixed(0))];
  });
  return table(["100 MB of a build log into", "Seconds", "Memory at 25 MB", "Memory at 100 MB"], rows);
}

if (import.meta.main) {
  const sink = SINKS[Deno.args[0] ?? ""];
  console.log(sink ? JSON.stringify(await measure(sink())) : streams());
}
