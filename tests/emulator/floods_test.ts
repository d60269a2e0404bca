/** The limits on what input can cost, with streams that always have more. */
import { assert, assertEquals } from "@std/assert";
import * as c from "../../mod.ts";
import { encode } from "../support/bytes.ts";
import { Rig } from "../support/screen.ts";

const MAX_PASTE = 4_194_304;
const MB = 2 ** 20;

/** A screen whose client sends `first`, and then `piece` for ever, without ever letting the event loop turn. */
function flooded(piece: string, first = "", options: c.ScreenOptions = {}) {
  const chunk = encode(piece.repeat(Math.ceil(8192 / piece.length)));
  const client = { sent: 0, written: "" };
  const read = (buffer: Uint8Array) => {
    const bytes = client.sent === 0 && first ? encode(first) : chunk;
    buffer.set(bytes);
    // A server that never yields would otherwise hang the test.
    return Promise.resolve((client.sent += bytes.length) > 64 * MB ? null : bytes.length);
  };
  const writeSync = (bytes: Uint8Array) => (client.written += String.fromCharCode(...bytes), bytes.length);
  const screen = c.newterm("xterm-256color", { writeSync }, { read }, { lines: 5, columns: 20, ...options })!;
  c.noecho();
  c.keypad(c.stdscr, true);
  return Object.assign(client, { [Symbol.dispose]: () => c.delscreen(screen) });
}

const FLOODS = {
  letters: ["a"],
  "combining marks": ["\u0301"],
  escapes: ["\x1b"],
  "mouse moves": ["\x1b[<35;9;9M"],
  "focus reports": ["\x1b[I"],
  "unknown sequences": ["\x1b[9999z"],
  "sequences that are too long": [`\x1b[${"$".repeat(4094)}`],
  "strings that never end": [`\x1b]${"x".repeat(4094)}`],
  "a paste of escapes": ["\x1b", "\x1b[200~"],
  "empty pastes": ["\x1b[200~\x1b[201~"],
};

Deno.test("timers run during any flood, whichever way it is read", async () => {
  for (const [name, [piece, first]] of Object.entries(FLOODS)) {
    for (const read of [c.getch, c.getevent, c.getstr]) {
      using client = flooded(piece!, first);
      c.mousemask(c.BUTTON3_PRESSED);
      const stop = new AbortController();
      setTimeout(() => stop.abort(), 5);
      while (!stop.signal.aborted && !c.input_ended()) await read({ signal: stop.signal }).catch(() => {});
      assert(stop.signal.aborted && client.sent < 64 * MB, `${name}, ${read.name}`);
    }
  }
});

Deno.test("a read with a timeout ends during a flood that gives it nothing", async () => {
  using client = flooded("\x1b[9999z");
  for (const delay of [0, 5]) {
    c.timeout(delay);
    assertEquals([await c.getch(), client.sent < 64 * MB], [c.ERR, true]);
  }
});

Deno.test("input that nobody reads stays in its stream, also while a reply is awaited", async () => {
  using client = flooded("a");
  await c.getch();
  await c.napms(10);
  assert(client.sent <= 16384, `${client.sent}`);
  assertEquals(await c.term_theme(), null);
  assert(client.sent < MB + 32768, `${client.sent}`);
  assertEquals(await c.getch(), 97);
});

Deno.test("so does input behind a click that waits for an inline screen's place", async () => {
  using client = flooded("\x1b[<0;1;1M", "", { inline: 2 });
  c.mousemask(c.ALL_MOUSE_EVENTS);
  await c.getevent({ signal: AbortSignal.timeout(200) }).catch(() => {});
  assert(client.sent < MB + 32768, `${client.sent}`);
});

Deno.test("a paste is cut only past the limit, and never inside a character or a line's end", async () => {
  const cases: [string, number[]][] = [
    ["日".repeat(MAX_PASTE), [MAX_PASTE]],
    ["a".repeat(MAX_PASTE + 1), [MAX_PASTE, 1]],
    [`${"a".repeat(MAX_PASTE - 1)}😀b`, [MAX_PASTE - 1, 3]],
    [`${"a".repeat(MAX_PASTE - 1)}\r\nb\r`, [MAX_PASTE - 1, 3]],
  ];
  for (const [text, lengths] of cases) {
    using rig = new Rig();
    rig.type(`\x1b[200~${text}\x1b[201~z`);
    const parts = [];
    for (let event; (event = await c.getevent())?.type === "paste";) parts.push(event.text);
    assertEquals(parts.map((part) => part.length), lengths);
    assert(parts.join("") === text.replace(/\r\n?/g, "\n"));
  }
});

Deno.test("a line that never ends stops growing", async () => {
  using rig = new Rig();
  c.noecho();
  rig.type(`${"a".repeat(MB + 10)}\n`);
  assertEquals((await c.getstr())?.length, MB);
});

Deno.test("a key gets through a loop that posts an event for each that it reads", async () => {
  using rig = new Rig();
  rig.type("q");
  let count = 0;
  do c.post_event(); while ((await c.getevent())?.type === "user" && ++count < 1000);
  assert(count < 1000);
});

Deno.test("resizes that nobody reads are one event", async () => {
  using _rig = new Rig();
  for (let i = 0; i < 1000; i++) c.resizeterm(6, 20 + i % 2);
  c.timeout(0);
  assertEquals([await c.getevent(), await c.getevent()], [{ type: "resize", lines: 6, columns: 21 }, null]);
});
