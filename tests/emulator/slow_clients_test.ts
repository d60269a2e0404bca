/** A client that stops reading, or announces an absurd size, costs only itself. */
import { assert, assertEquals } from "@std/assert";
import { Writable } from "node:stream";
import * as c from "../../mod.ts";
import { decode, sentence } from "../support/bytes.ts";
import { Emulator } from "../support/emulator.ts";
import { Rig } from "../support/screen.ts";
import { testWith } from "../support/tools.ts";
import { until } from "../support/until.ts";

const SIZE = { lines: 50, columns: 200 };
/** What a stream may hold, and one frame of that size. */
const MOST_QUEUED = 40_000;

/** The far end of a stream, which reads or does not. */
class Client {
  readonly emulator = new Emulator(SIZE.lines, SIZE.columns);
  received = "";
  /** How often a writer was offered bytes in vain. */
  refusals = 0;
  #stall: PromiseWithResolvers<void> | null = null;

  stall(): void {
    this.#stall = Promise.withResolvers();
  }

  resume(): void {
    this.#stall?.resolve();
    this.#stall = null;
  }

  /** Takes a part at most, as a socket does. */
  takeNow(bytes: Uint8Array): number {
    if (this.#stall) return (this.refusals++, 0);
    return this.#take(bytes.slice(0, 4000));
  }

  async takeLater(bytes: Uint8Array): Promise<void> {
    await this.#stall?.promise;
    this.#take(bytes);
  }

  #take(bytes: Uint8Array): number {
    this.emulator.write(bytes);
    this.received += decode(bytes);
    return bytes.length;
  }
}

function nodeStream(client: Client, highWaterMark?: number): Writable {
  return new Writable({ highWaterMark, write: (bytes, _, done) => client.takeLater(bytes).then(() => done()) });
}

function throwing(client: Client, error: Error): c.WriterSync {
  return {
    writeSync(bytes) {
      const taken = client.takeNow(bytes);
      if (taken === 0) throw error;
      return taken;
    },
  };
}

const STREAMS: Record<string, (client: Client) => c.ScreenOutput> = {
  "a Node stream": nodeStream,
  "a Node stream that would queue a gigabyte": (client) => nodeStream(client, 2 ** 30),
  "a Node stream that queues nothing": (client) => nodeStream(client, 1),
  "a Web stream": (client) => new WritableStream({ write: (bytes) => client.takeLater(bytes) }),
  "a writer that returns 0": (client) => ({ writeSync: (bytes) => client.takeNow(bytes) }),
  "a writer that throws EAGAIN": (client) => throwing(client, Object.assign(new Error(), { code: "EAGAIN" })),
  "a writer that throws WouldBlock": (client) => throwing(client, new Deno.errors.WouldBlock()),
};

/** Changes every cell, and returns the text. */
function drawFrame(frame: number): string {
  const lines = Array.from({ length: c.LINES }, (_, y) => sentence(frame * 3 + y * 11).repeat(11));
  lines[0] = `frame ${frame}`;
  c.erase();
  lines.forEach((line, y) => c.mvaddstr(y, 0, line));
  assertEquals(c.refresh(), c.OK);
  return lines.join("\n");
}

async function stalledScreen(make: (client: Client) => c.ScreenOutput, options: c.ScreenOptions = {}) {
  const client = new Client();
  const screen = c.newterm("xterm-256color", make(client), null, { ...SIZE, ...options })!;
  c.addstr("ready");
  c.refresh();
  await until(() => client.emulator.text === "ready");
  client.stall();
  client.received = "";
  return { client, screen, [Symbol.dispose]: () => (client.resume(), c.delscreen(screen)) };
}

/** The times that `action` put the thread to sleep. */
function sleepsDuring(action: () => void): number {
  const { wait } = Atomics;
  let sleeps = 0;
  Atomics.wait = () => (sleeps++, "timed-out");
  try {
    action();
  } finally {
    Atomics.wait = wait;
  }
  return sleeps;
}

for (const [kind, make] of Object.entries(STREAMS)) {
  Deno.test(`while ${kind} is full frames are skipped, and the latest follows with no call`, async () => {
    using stalled = await stalledScreen(make);
    const { client } = stalled;
    for (let round = 0; round < 2; round++) {
      let latest = "";
      const sleeps = sleepsDuring(() => {
        for (let frame = 0; frame < 100; frame++) latest = drawFrame(100 * round + frame);
      });
      assert(sleeps === 0 && client.refusals < 50, `${sleeps} sleeps, ${client.refusals} refusals`);
      // The picture is that of the last refresh, on its own screen.
      c.mvaddstr(0, 0, "not refreshed");
      using other = new Rig();
      client.resume();
      await until(() => client.emulator.text === latest);
      assert(client.received.length < MOST_QUEUED + 12_000, `${client.received.length} bytes`);
      assertEquals(other.emulator.text, "");
      c.set_term(stalled.screen);
      client.stall();
      [client.received, client.refusals] = ["", 0];
    }
  });

  Deno.test(`nothing else piles up in ${kind} either, and every mode catches up`, async () => {
    const features = { title: true, clipboard: true, cursorShape: true, bracketedPaste: true };
    using stalled = await stalledScreen(make, { features });
    const { client } = stalled;
    let title = "";
    client.emulator.terminal.onTitleChange((text) => title = text);
    c.start_color();
    for (let i = 0; i < 5; i++) drawFrame(i);
    for (let i = 0; i <= 3000; i++) {
      c.beep();
      c.curs_set(i % 2);
      c.set_title(`title ${i}`);
      c.set_clipboard("copied");
      c.init_color(1, i % 1000, 0, 0);
      c.bracketed_paste(i % 2 === 0);
      c.mousemask(i % 2 ? 0 : c.ALL_MOUSE_EVENTS);
      c.putp("\x1b[1m");
      c.mvcur(0, 0, i % 50, 9);
      if (i % 10 === 5) c.endwin();
      c.refresh();
    }
    const latest = drawFrame(5);
    client.resume();
    await until(() => client.emulator.text === latest && title === "title 3000");
    assert(client.received.length < MOST_QUEUED + 20_000, `${client.received.length} bytes`);
    const { emulator } = client;
    const { bracketedPasteMode, mouseTrackingMode } = emulator.terminal.modes;
    assertEquals([emulator.alternate, emulator.cursorHidden, bracketedPasteMode], [true, true, true]);
    assertEquals([mouseTrackingMode, emulator.look(0, 0)], ["vt200", "f fg7 bg0"]);
  });

  Deno.test(`a screen that is deleted while ${kind} is full still gives the terminal back`, async () => {
    const { client, screen } = await stalledScreen(make);
    c.curs_set(0);
    for (let frame = 0; frame < 10; frame++) drawFrame(frame);
    assertEquals(sleepsDuring(() => c.delscreen(screen)), 0);
    client.resume();
    await until(() => !client.emulator.alternate && !client.emulator.cursorHidden);
  });
}

Deno.test("a stalled client of an inline screen gets every line printed above it, and the last picture", async () => {
  using stalled = await stalledScreen((client) => nodeStream(client, 1), { inline: 2 });
  const lines = Array.from({ length: 200 }, (_, i) => `line ${i}`);
  for (const line of lines) {
    c.print_above(line);
    c.mvaddstr(0, 0, `after ${line}`);
    c.refresh();
  }
  stalled.client.resume();
  await until(() => stalled.client.emulator.text.includes("after line 199"));
  assertEquals(stalled.client.emulator.history, [...lines, "after line 199"]);
});

Deno.test("once a stalled client has gone, refresh gives ERR", async () => {
  let stream!: Writable;
  using _stalled = await stalledScreen((client) => stream = nodeStream(client));
  for (let frame = 0; frame < 10; frame++) drawFrame(frame);
  stream.destroy();
  c.mvaddstr(0, 0, "anyone?");
  assertEquals(c.refresh(), c.ERR);
});

Deno.test("flash blocks no other screen, and a timer ends it", async () => {
  using flashing = new Rig();
  using _other = new Rig();
  c.set_term(flashing.screen);
  flashing.sent();
  assertEquals([sleepsDuring(() => (c.flash(), c.flash())), flashing.sent()], [0, "\x1b[?5h"]);
  let sent = "";
  await until(() => sent += flashing.sent());
  assertEquals(sent, "\x1b[?5l");
});

Deno.test("a flash ends with its screen, and blocks nobody after endwin either", async () => {
  const client = new Client();
  using _screen = c.newterm("xterm-256color", nodeStream(client), null, SIZE);
  assertEquals(sleepsDuring(() => (c.flash(), c.endwin(), c.flash())), 0);
  await c.napms(150);
  assertEquals(client.received.match(/\?5[hl]|\?1049l/g), ["?5h", "?5l", "?1049l", "?5h", "?5l"]);
});

Deno.test("a size of 0 or beyond all reason makes no screen, and a window change to one changes nothing", () => {
  const sizes = [[0, 0], [24, 0], [-1, 80], [NaN, NaN], [65535, 65535], [2 ** 32 - 1, 2 ** 32 - 1]] as const;
  for (const [lines, columns] of sizes) {
    assertEquals(c.newterm("xterm", new WritableStream(), null, { lines, columns }), null);
  }
  using _rig = new Rig();
  for (const [lines, columns] of sizes) assertEquals([c.resizeterm(lines, columns), c.LINES, c.COLS], [c.ERR, 6, 20]);
});

Deno.test("a screen on a stream has about a million cells at most, from the start and at a window change", () => {
  const sizes = [[5000, 5000, 1024, 1024], [32767, 1000, 1048, 1000], [100, 32767, 100, 10485]] as const;
  for (const [lines, columns, ...expected] of sizes) {
    using _large = c.newterm("xterm", new WritableStream(), null, { lines, columns });
    assertEquals([c.LINES, c.COLS], expected);
    using _small = c.newterm("xterm", new WritableStream(), null, { lines: 24, columns: 80 });
    assertEquals([c.resizeterm(lines, columns), c.LINES, c.COLS], [c.OK, ...expected]);
    assertEquals([c.is_term_resized(lines, columns), c.box(c.stdscr), c.refresh()], [false, c.OK, c.OK]);
  }
});

testWith(["ncurses-term"], "no TERM that a client can name makes a screen throw or block", () => {
  const root = "/usr/share/terminfo";
  const files = [...Deno.readDirSync(root)].filter((it) => it.isDirectory)
    .flatMap(({ name }) => [...Deno.readDirSync(`${root}/${name}`)]);
  let screens = 0;
  const sleeps = sleepsDuring(() => {
    for (const { name } of files.filter((it) => it.isFile)) {
      using screen = c.newterm(name, new WritableStream(), null, { lines: 4, columns: 10 });
      if (screen) screens++;
      for (const routine of [c.start_color, () => c.box(c.stdscr), c.refresh, c.beep, c.endwin, c.flash]) routine();
    }
  });
  assert(sleeps === 0 && screens > 1000, `${sleeps} sleeps on ${screens} screens`);
});
