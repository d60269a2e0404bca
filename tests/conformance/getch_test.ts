/** curs_getch. */
import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import {
  addstr,
  endwin,
  ERR,
  getch,
  has_key,
  input_ended,
  KEY_B2,
  KEY_BTAB,
  KEY_DC,
  KEY_F,
  KEY_HOME,
  KEY_MOUSE,
  KEY_NPAGE,
  KEY_RESIZE,
  KEY_SLEFT,
  KEY_UP,
  keypad,
  mvgetch,
  napms,
  nodelay,
  noecho,
  OK,
  resizeterm,
  set_escdelay,
  stdscr,
  ungetch,
} from "../../mod.ts";
import { nextCodes } from "../support/events.ts";
import { Rig } from "../support/screen.ts";

Deno.test("getch refreshes first, and echoes unless told not to", async () => {
  using rig = new Rig();
  addstr("> ");
  rig.type("ab");
  assertEquals([await getch(), rig.emulator.text], [97, "> a"]);
  noecho();
  assertEquals([await mvgetch(1, 0), rig.emulator.text, rig.emulator.cursor], [98, "> a", [1, 0]]);
  assertEquals(await mvgetch(9, 0), ERR);
});

Deno.test("without keypad a key is its bytes, and text always is", async () => {
  using rig = new Rig();
  rig.type("\x1bOA\x7fé");
  assertEquals(await nextCodes(6), [27, 79, 65, 127, 0xc3, 0xa9]);
});

for (const term of ["xterm-256color", "tmux-256color", "linux", "vt100"]) {
  Deno.test(`the common forms of keys decode on ${term}`, async () => {
    using rig = new Rig({ term });
    keypad(stdscr, true);
    rig.type("\x1bOA\x1b[A\x1b[1;2D\x1b[1;5C\x7f\b\x1b[3~\x1b[H\x1b[1~\x1bOP\x1b[15;2~\x1b[Z");
    const expected = [259, 259, KEY_SLEFT, 565, 263, 263, KEY_DC, KEY_HOME, KEY_HOME, KEY_F(1), KEY_F(17), KEY_BTAB];
    assertEquals(await nextCodes(expected.length), expected);
  });
}

Deno.test("keys that only the entry knows decode too", async () => {
  using rig = new Rig({ term: "linux" });
  keypad(stdscr, true);
  rig.type("\x1b[[A\x1b[G");
  assertEquals(await nextCodes(2), [KEY_F(1), KEY_B2]);
});

Deno.test("a lone Escape arrives after ESCDELAY, and Alt with a key as two bytes", async () => {
  using rig = new Rig();
  keypad(stdscr, true);
  set_escdelay(200);
  rig.type("\x1b");
  const read = getch();
  assertEquals(await Promise.race([read, napms(5).then(() => "waiting")]), "waiting");
  assertEquals(await read, 27);
  rig.type("\x1bx\x1b[");
  assertEquals(await nextCodes(4), [27, 120, 27, 91]);
});

Deno.test("an unknown but well-formed sequence never leaks as text", async () => {
  using rig = new Rig();
  keypad(stdscr, true);
  rig.type("\x1b[99;7~a\x1b[?1;2cb\x1b]11;rgb:0/0/0\x07c\x1bP1$r0m\x1b\\d\x1bOze\x1b[<0;1;1Mf\x1b[2$g");
  assertEquals(String.fromCharCode(...await nextCodes(7)), "abcdefg");
});

Deno.test("an endless escape sequence is cut off after 4096 bytes", async () => {
  using rig = new Rig();
  keypad(stdscr, true);
  rig.type(`\x1b[${"1".repeat(4094)}2x`);
  assertEquals(await nextCodes(2), [50, 120]);
});

Deno.test("ungetch puts keys back, the last one first", async () => {
  using rig = new Rig();
  rig.type("c");
  assertEquals([ungetch(KEY_UP), ungetch("a"), ungetch(-1)], [OK, OK, ERR]);
  assertEquals(await nextCodes(3), [97, KEY_UP, 99]);
});

Deno.test("has_key tells what the entry lists", () => {
  using _rig = new Rig({ term: "vt100" });
  assertEquals([KEY_UP, KEY_F(1), KEY_NPAGE, KEY_MOUSE].map(has_key), [true, true, false, false]);
});

Deno.test("at the end of input a waiting read gives ERR once, and later ones reject", async () => {
  using rig = new Rig();
  rig.type("a", null);
  assertEquals(await nextCodes(2), [97, ERR]);
  await assertRejects(() => getch(), Error, "input has ended");
  nodelay(stdscr, true);
  assertEquals(await getch(), ERR);
});

Deno.test("endwin ends a read that is waiting", async () => {
  using _rig = new Rig();
  const read = getch();
  endwin();
  assertEquals(await read, ERR);
});

Deno.test("a 10 MB paste arrives whole", async () => {
  using rig = new Rig();
  noecho();
  keypad(stdscr, true);
  const bytes = Uint8Array.from({ length: 10_000_000 }, (_, i) => 32 + i % 89);
  rig.type(bytes);
  let matched = 0;
  while (matched < bytes.length && await getch() === bytes[matched]) matched++;
  assertEquals(matched, bytes.length);
});

Deno.test("the echo of Enter goes to the start of its line, and erases nothing", async () => {
  using rig = new Rig();
  addstr("0123456789");
  rig.type("\r");
  assertEquals([await mvgetch(0, 2), rig.emulator.text, rig.emulator.cursor], [10, "0123456789", [0, 0]]);
});

Deno.test("a key that was put back is not echoed, and comes before an earlier resize", async () => {
  using rig = new Rig();
  resizeterm(5, 10);
  ungetch("s");
  assertEquals([await nextCodes(2), rig.emulator.text], [[115, KEY_RESIZE], ""]);
});

Deno.test("input_ended tells the end of input from a timeout, once all has been read", async () => {
  assertEquals(input_ended(), true);
  using rig = new Rig();
  nodelay(stdscr, true);
  assertEquals([await getch(), input_ended()], [ERR, false]);
  rig.type("ab", null);
  assertEquals([await getch(), input_ended()], [97, false]);
  assertEquals([await nextCodes(2), input_ended()], [[98, ERR], true]);
  ungetch("c");
  assertEquals(input_ended(), false);
});

Deno.test("a loop that never awaits its reads is stopped, while many reads that are awaited are not", async () => {
  using rig = new Rig();
  noecho();
  rig.type("a".repeat(500));
  assertEquals(new Set(await Promise.all(Array.from({ length: 500 }, () => getch()))), new Set([97]));
  const reads: Promise<number>[] = [];
  const forgetAwait = () => {
    while (true) reads.push(getch());
  };
  assertThrows(forgetAwait, Error, "add await");
  endwin();
  await Promise.all(reads);
});
