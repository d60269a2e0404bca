/** `ansi_stream` and `above_stream`, together with the rest of the library. */
import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { Console } from "node:console";
import { once } from "node:events";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import * as c from "../../mod.ts";
import { TestTerminal } from "../../testing/mod.ts";
import { encode } from "../support/bytes.ts";
import { chunksOf, drawn, feed, textOf, xterm } from "../support/readers.ts";
import { Rig } from "../support/screen.ts";

const numbered = (count) => Array.from({ length: count }, (_, i) => `\x1b[3${i % 8}mline ${i}\r\n`).join("");
const rowsOf = (win) => Array.from({ length: c.getmaxy(win) }, (_, y) => c.mvwinstr(win, y, 0).trimEnd());

Deno.test("bars that redraw in place leave only their last state", () => {
  const frame = (percent) => `\x1b[2Ka ${percent}%\n\x1b[2Kb ${percent >> 1}%\n`;
  const text = `start\n${frame(100)}\x1b[2A${frame(8)}done`;
  assertEquals(textOf(drawn([4, 10], () => feed(c.ansi_stream(c.stdscr), [text]))), ["start", "a 8%", "b 4%", "done"]);
});

Deno.test("any number of lines at once scroll a window, a subwindow and a pad as they would one by one", () => {
  using _rig = new Rig({ lines: 200, columns: 14 });
  const open = [() => c.newwin(1, 12, 0, 0), () => c.newwin(7, 12, 0, 0), () => c.derwin(c.stdscr, 150, 12, 1, 1)];
  for (const make of [...open, () => c.newpad(400, 12)]) {
    for (const count of [1, 6, 7, 8, 128, 129, 277, 600, 1001]) {
      using win = make();
      const lines = c.getmaxy(win);
      c.werase(win);
      c.wmove(win, lines - 1, 0);
      feed(c.ansi_stream(win), [`${numbered(count)}end`]);
      const all = [...Array(lines).fill(""), ...c.stripAnsi(`${numbered(count)}end`).split("\n")];
      assertEquals(rowsOf(win), all.slice(-lines));
    }
  }
});

Deno.test("only the window's scrolling region scrolls, and motion stops at its ends", () => {
  const text = `${numbered(9)}\x1b[9A^\x1b[9Bv`;
  const shown = drawn([5, 10], () => {
    c.mvaddstr(4, 0, "foot");
    c.mvaddstr(0, 0, "head\n");
    c.setscrreg(1, 3);
    feed(c.ansi_stream(c.stdscr), [text]);
  });
  assertEquals(shown, xterm(`head\x1b[5Hfoot\x1b[2;4r\x1b[2H${text}`, [5, 10]));
});

Deno.test("a stream refreshes only with immedok, and then once for each chunk", () => {
  using rig = new Rig();
  c.refresh();
  const stream = c.ansi_stream(c.stdscr);
  assertEquals(rig.during(() => stream.write("held\n")), "");
  c.immedok(c.stdscr, true);
  const before = rig.writes;
  assertEquals(stream.write(numbered(20_000)), c.OK);
  assertEquals([rig.writes - before, rig.emulator.line(4)], [1, "line 19999"]);
});

Deno.test("with syncok, refreshing a parent shows what came to its subwindow", () => {
  using rig = new Rig();
  const pane = c.derwin(c.stdscr, 2, 8, 1, 1);
  c.refresh();
  c.syncok(pane, true);
  c.ansi_stream(pane).write("a\nb\nc");
  c.refresh();
  assertEquals(rig.emulator.lines, ["", " b", " c"]);
});

Deno.test("a stream goes on from wherever the program or another stream has left the cursor", () => {
  const shown = drawn([4, 4], () => {
    const [out, errors] = [c.ansi_stream(c.stdscr), c.ansi_stream(c.stdscr)];
    out.write("\x1b[31mfull");
    errors.write("\nb");
    out.write("cde");
    c.move(3, 1);
    out.write("f");
  });
  assertEquals(shown, xterm("\x1b[31mfull\n\x1b[mb\x1b[31mcde\x1b[4;2Hf", [4, 4]));
});

Deno.test("a stream follows its window's size", () => {
  using _rig = new Rig();
  const win = c.newwin(4, 4, 0, 0);
  const stream = c.ansi_stream(win);
  stream.write("\x1b[3;4r\x1b[4H\x1b7full");
  c.wresize(win, 4, 8);
  stream.write("er");
  assertEquals(rowsOf(win)[3], "fuller");
  c.wresize(win, 2, 3);
  stream.write("\x1b8\nabcd");
  assertEquals(rowsOf(win), ["abc", "d"]);
  c.wresize(win, 1, 1);
  stream.write("\r日x");
  assertEquals(rowsOf(win), ["x"]);
});

Deno.test("end shows an unfinished character as U+FFFD and forgets styles, and the stream can be used again", () => {
  const shown = drawn([1, 10], () => {
    const stream = c.ansi_stream(c.stdscr);
    feed(stream, ["\x1b[31ma", encode("日").subarray(0, 2)]);
    feed(stream, [Uint8Array.of(0xff, 0xe6), "b\ud83d"]);
    feed(stream, ["\x1b]0;open"]);
    feed(stream, ["c"]);
  });
  assertEquals(shown, xterm("\x1b[31ma\ufffd\x1b[m\ufffd\ufffdb\ufffdc", [1, 10]));
});

Deno.test("a stream keeps no part of a buffer that its writer uses again", () => {
  const buffer = new Uint8Array(1);
  const shown = drawn([1, 4], () => {
    const stream = c.ansi_stream(c.stdscr);
    for (const byte of encode("日本")) stream.write(buffer.fill(byte));
  });
  assertEquals(textOf(shown), ["日本"]);
});

Deno.test("a window or a screen that is gone gives ERR, even in strict mode, and breaks no pipe", async () => {
  assertEquals(c.ansi_stream(null), null);
  const rig = new Rig({ inline: 1 });
  const win = c.newwin(1, 1, 0, 0);
  const streams = [c.ansi_stream(win), c.above_stream()];
  c.use_strict(true);
  try {
    for (const stream of streams) assertThrows(() => stream.write(7), TypeError, "neither a string nor bytes");
    c.delwin(win);
    assertEquals(streams[0].write("late"), c.ERR);
    rig[Symbol.dispose]();
    using other = new Rig({ inline: 1 });
    for (const stream of streams) {
      assertEquals([stream.write("late\n"), stream.end()], [c.ERR, c.ERR]);
      await ReadableStream.from(["late\n"]).pipeTo(stream.writable);
    }
    assertEquals(other.emulator.text, "");
  } finally {
    c.use_strict(false);
  }
  assertEquals(streams[0].write(null), c.ERR);
});

Deno.test("streams stay with their own screens, in strict mode too", () => {
  using first = new Rig({ inline: 2 });
  using second = new Rig({ inline: 2 });
  c.use_strict(true);
  try {
    const bound = c.bind_screen(first.screen, c);
    bound.immedok(bound.stdscr, true);
    bound.above_stream().write("above\n");
    bound.ansi_stream(bound.stdscr).write("in\x1b[99;99H\x1b[99B");
  } finally {
    c.use_strict(false);
  }
  assertEquals([first.emulator.text.trim(), second.emulator.text], ["above\nin", ""]);
});

Deno.test("what streams get during suspend shows when the terminal is back", async () => {
  using rig = new Rig({ inline: 1 });
  c.immedok(c.stdscr, true);
  const [above, inside] = [c.above_stream(), c.ansi_stream(c.stdscr)];
  await c.suspend(() => assertEquals(rig.during(() => (above.write("above\n"), inside.write("in"))), ""));
  assertEquals(rig.emulator.text.trim(), "above\nin");
});

Deno.test("above_stream holds a line until it ends, and prints it as it stood then", () => {
  using terminal = new TestTerminal({ lines: 6, columns: 20, inline: 1 });
  const stream = c.above_stream();
  stream.write("\x1b[32m 10%\r 99%");
  assertEquals(terminal.scrollback(), "");
  stream.write("\r\x1b[Kdone\n\nlast");
  assertEquals(terminal.scrollback(), "done\n");
  stream.end();
  feed(stream, ["50%\r\x1b[K"]);
  assertEquals(terminal.scrollback(), "done\n\nlast");
});

Deno.test("above_stream loses nothing of a line that never ends, or that is open when the screen ends", () => {
  const rig = new Rig({ inline: 1 });
  const stream = c.above_stream();
  const sent = rig.during(() => chunksOf("q".repeat(150_000), [4099]).forEach(stream.write));
  const count = (text) => text.split("q").length - 1;
  assertEquals(count(sent), 2 << 16);
  assertEquals(count(rig.during(() => rig[Symbol.dispose]())), 150_000 - (2 << 16));
});

Deno.test("Web streams and Node streams can be piped in", async () => {
  using terminal = new TestTerminal({ lines: 9, columns: 20, inline: 1 });
  await ReadableStream.from(chunksOf("wéb", [2])).pipeTo(c.above_stream().writable);
  await pipeline(Readable.from(["pipe", "line"]), c.above_stream());
  await pipeline(async function* () {
    yield* ["gene", "rator"];
  }, c.above_stream());
  const broken = ReadableStream.from((async function* () {
    yield "cut short";
    throw new Error("broken");
  })());
  await assertRejects(() => broken.pipeTo(c.above_stream().writable), Error, "broken");
  await assertRejects(() => ReadableStream.from([{}]).pipeTo(c.above_stream().writable), TypeError, "above_stream");

  const both = c.above_stream();
  const [short, long] = [Readable.from(["first\n"]), new Readable({ read() {} })];
  short.pipe(both);
  long.pipe(both);
  await new Promise((ended) => short.on("close", ended));
  long.push("second");
  long.push(null);
  await new Promise((ended) => long.on("close", ended));
  assertEquals(terminal.scrollback(), "wéb\npipeline\ngenerator\ncut short\nfirst\nsecond");
});

Deno.test("nothing that a stream is fed reaches the terminal as a sequence", () => {
  const attack = "\x1b]52;c;aGk=\x07\x1b]0;t\x07\x1b[?1049h\x1b[6n\x1bP$q\x1b\\\x9b?25l\x1b]8;;a\x9cb\x1b[>c\x1b#8ok\n";
  using rig = new Rig({ inline: 2 });
  c.refresh();
  const sent = rig.during(() => {
    for (const stream of [c.above_stream(), c.ansi_stream(c.stdscr)]) feed(stream, chunksOf(attack));
    c.refresh();
  });
  assert(!/\x1b[\]P#]|\x1b\[[?>]|6n|[\x07\x80-\x9f]/.test(sent), JSON.stringify(sent));
  assertEquals(rig.emulator.text.trim(), "bok\nbok");
});

Deno.test("a stream that is made before a screen prints above that of initscr, never on a client's", async () => {
  const stream = c.above_stream();
  using terminal = new TestTerminal();
  await c.wrapper(() => {
    using client = new Rig({ inline: 1 });
    stream.write("for the server\n");
    assertEquals(client.emulator.text, "");
  }, { inline: 1 });
  assertEquals(terminal.scrollback(), "for the server");
});

Deno.test("a mark or a repeat does not take up a control character that addstr left in a cell", () => {
  using rig = new Rig();
  const stream = c.ansi_stream(c.stdscr);
  stream.write("a");
  c.addstr("\x9b");
  stream.write("\u0301\x1b[2bz");
  assertEquals([rig.during(c.refresh).includes("\x9b"), rig.emulator.line(0)], [false, "a \u0301 \u0301 \u0301z"]);
});

Deno.test("a stream has what Node's types promise of a writable one", async () => {
  using terminal = new TestTerminal({ lines: 3, columns: 20, inline: 1 });
  const stream = c.above_stream();
  assertEquals(stream.setMaxListeners(20).prependListener("drain", () => {}).removeAllListeners("drain"), stream);
  new Console(stream).log("one");
  assertEquals(await new Promise((written) => stream.write("", written)), null);
  const finished = new Promise((resolve) => stream.once("finish", resolve));
  stream.end("two");
  await finished;
  assertEquals(terminal.scrollback(), "one\ntwo");
});

Deno.test("end shows the last line after several pipes that did not end the stream", async () => {
  using terminal = new TestTerminal({ lines: 3, columns: 20, inline: 1 });
  const stream = c.above_stream();
  const sources = [Readable.from(["no "]), Readable.from(["line feed"]), new Readable({ read() {} })];
  for (const source of sources) source.pipe(stream, { end: false });
  sources[2].destroy();
  await Promise.all(sources.map((source) => once(source, "close")));
  stream.end();
  assertEquals(terminal.scrollback(), "no line feed");
});
