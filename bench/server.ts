/**
 * Serves 1,000 screens of 24x80 on loopback at 10 frames a second, a tenth of them to clients that do not read.
 * Usage: deno run -A bench/server.ts
 */
import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import process from "node:process";
import * as curses from "../mod.ts";
import { denoRun } from "../tests/support/pty.ts";
import { median, millisecondsOf } from "./statistics.ts";

const [CONNECTIONS, STALLED_EVERY] = [1000, 10];
const [TICK_MS, WARM_UP_TICKS, TIMED_TICKS] = [100, 30, 100];
const METERS = 8;

/** The server and its clients each get a process, so that neither's time or memory counts for the other. */
function asRole(...args: string[]): Deno.Command {
  const [deno, ...command] = denoRun("-A", "--v8-flags=--expose-gc", import.meta.filename!, ...args);
  return new Deno.Command(deno!, { args: command, stdin: "null", stderr: "inherit" });
}

/** Runs the benchmark, which takes about 20 seconds, and returns a table in Markdown. */
export function serverTable(): string {
  const { success, stdout } = asRole("server").outputSync();
  if (!success) throw new Error("The server benchmark failed.");
  return new TextDecoder().decode(stdout).trim();
}

const isStalled = (connection: number): boolean => connection % STALLED_EVERY === 0;

/** One after the other, so that both ends count them alike. */
async function runClients(port: number): Promise<void> {
  for (let i = 0; i < CONNECTIONS; i++) {
    const socket = connect(port, "127.0.0.1").on("error", () => process.exit()).on("end", () => process.exit());
    if (isStalled(i)) socket.pause();
    else socket.resume();
    await once(socket, "connect");
  }
}

/** The kernel would take minutes of frames before the stall showed. */
async function fillKernelBuffers(socket: Socket): Promise<void> {
  const filler = new Uint8Array(16384);
  while (socket.writableLength === 0) {
    while (socket.writableLength === 0) socket.write(filler);
    await curses.napms(200);
  }
}

function openScreen(socket: Socket): typeof curses {
  const c = curses.bind_screen(curses.newterm("xterm-256color", socket, socket, { lines: 24, columns: 80 }), curses);
  c.start_color();
  for (let pair = 1; pair <= METERS; pair++) c.init_pair(pair, pair, 0);
  c.keypad(c.stdscr, true);
  c.box(c.stdscr);
  c.getch();
  return c;
}

/** A clock, eight coloured meters, and one new line of a log. */
function drawFrame(c: typeof curses, tick: number): void {
  c.mvprintw(1, 2, "Up %6.1f s", tick / 10);
  for (let i = 1; i <= METERS; i++) {
    const level = Math.round(30 + 29 * Math.sin(tick / 7 + i));
    c.attrset(c.COLOR_PAIR(i));
    c.mvaddstr(2 + i, 2, `${"#".repeat(level).padEnd(60)} ${level} `);
  }
  c.attrset(c.A_NORMAL);
  c.mvaddstr(12 + tick % 11, 2, `Request ${tick * 7919} took ${tick * 31 % 997} ms`.padEnd(76));
  c.refresh();
}

function memoryInUse(): number {
  const { gc } = globalThis as unknown as { gc(): void };
  // The second collection frees the buffers of what the first has found dead.
  gc();
  gc();
  const { heapUsed, external } = Deno.memoryUsage();
  return heapUsed + external;
}

async function runServer(): Promise<void> {
  const sockets: Socket[] = [];
  const server = createServer({ noDelay: true }, (socket) => sockets.push(socket));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const before = memoryInUse();
  const clients = asRole("clients", `${(server.address() as AddressInfo).port}`).spawn();
  clients.status.then(() => process.exit(1));
  while (sockets.length < CONNECTIONS) await curses.napms(10);
  const stalled = sockets.filter((_, i) => isStalled(i));
  await Promise.all(stalled.map(fillKernelBuffers));
  const screens = sockets.map(openScreen);

  const [starts, times]: [number[], number[]] = [[], []];
  for (let tick = 0, due = performance.now(); tick <= WARM_UP_TICKS + TIMED_TICKS; tick++) {
    starts.push(performance.now());
    times.push(millisecondsOf(() => screens.forEach((c, i) => drawFrame(c, tick + i))));
    await curses.napms(Math.max((due = Math.max(due + TICK_MS, performance.now())) - performance.now(), 0));
  }

  const timed = times.slice(-TIMED_TICKS);
  const perFrame = (milliseconds: number): string => `${(1000 * milliseconds / CONNECTIONS).toFixed(0)} µs`;
  const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(0)} KB`;
  const queues = stalled.map((socket) => socket.writableLength);
  const rows = {
    "Time per frame, median": perFrame(median(timed)),
    "Time per frame, in the slowest round": perFrame(Math.max(...timed)),
    "Frames a second on each screen": (1000 * TIMED_TICKS / (starts.at(-1)! - starts[WARM_UP_TICKS]!)).toFixed(1),
    "Memory per screen, with its socket": kilobytes((memoryInUse() - before) / screens.length),
    "Queued for a stalled client": `${kilobytes(Math.min(...queues))} to ${kilobytes(Math.max(...queues))}`,
  };
  console.log(`| ${CONNECTIONS} screens of 24x80, ${stalled.length} stalled | |\n| --- | --: |`);
  for (const [name, figure] of Object.entries(rows)) console.log(`| ${name} | ${figure} |`);
  clients.kill();
  process.exit(0);
}

if (import.meta.main) {
  const [role, port] = Deno.args;
  if (role === "server") await runServer();
  else if (role === "clients") await runClients(Number(port));
  else console.log(serverTable());
}
