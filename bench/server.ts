/**
 * Serves 1,000 screens of 24x80 on loopback at 10 frames a second, a tenth of them to clients that do not read.
 * Usage: deno run -A bench/server.ts
 */
import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import process from "node:process";
import * as curses from "../mod.ts";
import { denoRun } from "../tests/support/pty.ts";
import { table } from "./markdown.ts";
import { outputOf } from "./processes.ts";
import { median, millisecondsOf } from "./statistics.ts";

const [CONNECTIONS, STALLED_EVERY] = [1000, 10];
const [TICK_MS, WARM_UP_TICKS, TIMED_TICKS] = [100, 30, 100];
const METERS = 8;

/** The server and its clients each get a process, so that neither's time or memory counts for the other. */
function asRole(...args: string[]): string[] {
  return denoRun("-A", "--v8-flags=--expose-gc", import.meta.filename!, ...args);
}

/** Runs the benchmark, which takes about 20 seconds, and returns a table in Markdown. */
export function serverTable(): string {
  return outputOf(asRole("server"));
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

/** Returns how many milliseconds each round over all screens took. */
async function animate(screens: (typeof curses)[], firstTick: number, ticks: number): Promise<number[]> {
  const times = [];
  for (let tick = firstTick, due = performance.now(); tick < firstTick + ticks; tick++) {
    times.push(millisecondsOf(() => screens.forEach((c, i) => drawFrame(c, tick + i))));
    due = Math.max(due + TICK_MS, performance.now());
    await curses.napms(Math.max(due - performance.now(), 0));
  }
  return times;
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
  const [deno, ...args] = asRole("clients", `${(server.address() as AddressInfo).port}`);
  const clients = new Deno.Command(deno!, { args }).spawn();
  clients.status.then(() => process.exit(1));
  while (sockets.length < CONNECTIONS) await curses.napms(10);
  const stalled = sockets.filter((_, i) => isStalled(i));
  await Promise.all(stalled.map(fillKernelBuffers));
  const screens = sockets.map(openScreen);

  await animate(screens, 0, WARM_UP_TICKS);
  const [start, startUsage] = [performance.now(), process.cpuUsage()];
  const times = await animate(screens, WARM_UP_TICKS, TIMED_TICKS);
  const [elapsed, { user, system }] = [performance.now() - start, process.cpuUsage(startUsage)];

  const perFrame = (milliseconds: number): string => `${(1000 * milliseconds / CONNECTIONS).toFixed(0)} µs`;
  const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(0)} KB`;
  console.log(table([`${CONNECTIONS} screens of 24x80, ${stalled.length} stalled`, "Result"], [
    ["Time per frame: drawing, refresh and the socket's write", perFrame(median(times))],
    ["The same, in the slowest round", perFrame(Math.max(...times))],
    ["Processor time of the whole server, per frame", perFrame((user + system) / 1000 / TIMED_TICKS)],
    ["Frames a second on each screen, of 10", (1000 * TIMED_TICKS / elapsed).toFixed(1)],
    ["Memory per screen, with its socket", kilobytes((memoryInUse() - before) / screens.length)],
    ["Most queued for a stalled client", kilobytes(Math.max(...stalled.map((socket) => socket.writableLength)))],
  ]));
  clients.kill();
  process.exit(0);
}

if (import.meta.main) {
  const [role, port] = Deno.args;
  if (role === "server") await runServer();
  else if (role === "clients") await runClients(Number(port));
  else console.log(serverTable());
}
