/** Screens on Node streams and Web streams. */
import { assert, assertEquals } from "@std/assert";
import { PassThrough, Readable, Writable } from "node:stream";
import * as c from "../../mod.ts";
import { encode } from "../support/bytes.ts";
import { Emulator } from "../support/emulator.ts";
import { until } from "../support/until.ts";

const SIZE = { lines: 3, columns: 20 };
const NOWHERE = { writeSync: (bytes: Uint8Array) => bytes.length };

/** Each passes its chunks on late, so that one which the screen had reused would show. */
const OUTPUTS: Record<string, (take: (bytes: Uint8Array) => void) => c.ScreenOutput> = {
  "a Node stream": (take) => new Writable({ write: (bytes, _, done) => setTimeout(() => (take(bytes), done())) }),
  "a Web stream": webOutput,
  "a Web writer": (take) => webOutput(take).getWriter(),
  "the owner of a Web stream": (take) => ({ writable: webOutput(take) }),
};

function webOutput(take: (bytes: Uint8Array) => void): WritableStream<Uint8Array> {
  return new WritableStream({ write: (bytes) => c.napms(0).then(() => take(bytes)) });
}

interface Keys {
  input: c.ScreenInput;
  type(bytes: Uint8Array): void;
  end(): void;
  fail(): void;
}

function nodeKeys(encoding?: "utf8"): Keys {
  const input = new PassThrough({ encoding });
  return { input, type: (bytes) => input.write(bytes), end: () => input.end(), fail: () => input.destroy(new Error()) };
}

function webKeys(adapt = (stream: ReadableStream): c.ScreenInput => stream, chunk = (it: Uint8Array): unknown => it) {
  let keys!: ReadableStreamDefaultController;
  const input = adapt(new ReadableStream({ start: (controller) => void (keys = controller) }));
  const type = (bytes: Uint8Array) => keys.enqueue(chunk(bytes));
  return { input, type, end: () => keys.close(), fail: () => keys.error(new Error()) };
}

const INPUTS: Record<string, () => Keys> = {
  "a Node stream": nodeKeys,
  "a Node stream of text": () => nodeKeys("utf8"),
  "a Web stream": webKeys,
  "a Web reader": () => webKeys((stream) => stream.getReader()),
  "a Web stream of text": () => webKeys((stream) => stream.pipeThrough(new TextDecoderStream())),
  "a Web stream of ArrayBuffers": () => webKeys(undefined, (bytes) => bytes.slice().buffer),
};

for (const [kind, make] of Object.entries(OUTPUTS)) {
  Deno.test(`${kind} gets every frame, and the terminal back after delscreen`, async () => {
    const emulator = new Emulator(3, 20);
    const screen = c.newterm("xterm", make((bytes) => emulator.write(bytes)), null, SIZE);
    for (const word of ["one ", "日本 ", "three"]) assertEquals([c.addstr(word), c.refresh()], [c.OK, c.OK]);
    await until(() => emulator.alternate && emulator.text === "one 日本 three");
    c.delscreen(screen);
    await until(() => !emulator.alternate);
  });
}

for (const [kind, make] of Object.entries(INPUTS)) {
  Deno.test(`${kind} gives keys, and input_ended tells its end from a timeout`, async () => {
    const { input, type, end } = make();
    type(encode("a"));
    using _screen = c.newterm("xterm", NOWHERE, input, SIZE);
    c.keypad(c.stdscr, true);
    assertEquals(await c.get_wch(), "a");
    c.timeout(5);
    assertEquals([await c.get_wch(), c.input_ended()], [c.ERR, false]);
    c.timeout(-1);
    const read = c.get_wch();
    for (const byte of encode("é")) type(Uint8Array.of(byte));
    type(encode("\x1bOAz"));
    end();
    assertEquals([await read, await c.get_wch(), c.input_ended()], ["é", c.KEY_UP, false]);
    assertEquals([await c.get_wch(), await c.get_wch(), c.input_ended()], ["z", c.ERR, true]);
  });

  Deno.test(`${kind} that fails ends the input, whether or not a read waits`, async () => {
    for (const waits of [true, false]) {
      const { input, fail } = make();
      using _screen = c.newterm("xterm", NOWHERE, input, SIZE);
      const read = waits ? c.getch() : null;
      fail();
      await c.napms(1);
      assertEquals([await (read ?? c.getch()), c.input_ended()], [c.ERR, true]);
    }
  });
}

Deno.test("a loop that never waits sees the keys of a stream, and then its end", async () => {
  for (const input of [Readable.from(["a", "b"]), ReadableStream.from(["a", "b"])]) {
    using _screen = c.newterm("xterm", NOWHERE, input, SIZE);
    c.nodelay(c.stdscr, true);
    const keys = [];
    while (!c.input_ended()) keys.push(await c.get_wch());
    assertEquals(keys.filter((key) => key !== c.ERR), ["a", "b"]);
  }
});

Deno.test("newterm refuses at once what it cannot use, and leaves the other stream as it was", () => {
  const lockedOutput = new WritableStream();
  const lockedInput = new ReadableStream();
  lockedOutput.getWriter();
  lockedInput.getReader();
  const neither = [{}, 1, "/dev/tty", () => {}, Promise.resolve(), new Uint8Array(1)];
  const asyncWriter = { write: () => Promise.resolve(1) };
  const input = new ReadableStream();
  for (const bad of [...neither, null, undefined, asyncWriter, lockedOutput, new Readable(), input, Deno.stdin]) {
    assertEquals([c.newterm("xterm", bad as never, input), input.locked], [null, false], Deno.inspect(bad));
  }
  const ownBuffers = new ReadableStream({ type: "bytes" }).getReader({ mode: "byob" });
  const output = new WritableStream();
  for (const bad of [...neither, lockedInput, ownBuffers, new Writable(), output, (async function* () {})()]) {
    assertEquals([c.newterm("xterm", output, bad as never), output.locked], [null, false], Deno.inspect(bad));
  }
  assertEquals([c.newterm("no-such-terminal", output, input), output.locked, input.locked], [null, false, false]);
  assertEquals(c.stdscr, null);
});

Deno.test("delscreen lets go of the streams, so that the next screen gets the keys that follow", async () => {
  for (const { input, type } of [nodeKeys(), webKeys()]) {
    const output = new WritableStream();
    for (const key of "abc") {
      const screen = c.newterm("xterm", output, input, SIZE);
      type(encode(key));
      assertEquals(await c.get_wch(), key);
      const unanswered = c.getch();
      await c.napms(1);
      c.delscreen(screen);
      assertEquals(await unanswered, c.ERR);
    }
  }
});

Deno.test("screens that come and go on one Node stream leave no pile of listeners", () => {
  const stream = new PassThrough();
  for (let i = 0; i < 20; i++) c.delscreen(c.newterm("xterm", stream, stream, SIZE));
  const counts = ["data", "drain", "close", "error"].map((event) => stream.listenerCount(event));
  assertEquals(counts, [0, 0, 0, 1]);
});

Deno.test("an output that has failed or ended makes refresh give ERR, and throws nowhere", async () => {
  const closed = new WritableStream();
  await closed.close();
  const failing = new Writable({ write: (_, __, done) => done(new Error()) });
  const rejecting = new WritableStream({ write: () => Promise.reject(new Error()) });
  for (const output of [failing, new PassThrough().end(), new PassThrough().destroy(), rejecting, closed]) {
    using screen = c.newterm("xterm", output, null, SIZE);
    assert(screen);
    let frame = 0;
    await until(() => (c.mvprintw(0, 0, "%d", frame++), c.refresh() === c.ERR));
  }
});

Deno.test("a client that types faster than the program reads is held back by its stream", async () => {
  let sent = 0;
  const flood = () => (sent += 1000, new Uint8Array(1000).fill(97));
  const node = new Readable({ highWaterMark: 1000, read: () => void setImmediate(() => node.push(flood())) });
  const web = new ReadableStream({ pull: (keys) => c.napms(0).then(() => keys.enqueue(flood())) });
  for (const input of [node, web]) {
    using _screen = c.newterm("xterm", NOWHERE, input, SIZE);
    sent = 0;
    for (let i = 0; i < 50; i++) assertEquals([await c.getch(), await c.napms(1)], [97, c.OK]);
    assert(sent <= 10_000, `${sent} bytes were taken`);
  }
});
