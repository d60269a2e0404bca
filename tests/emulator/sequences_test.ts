/** Text that other programs wrote, in each routine that shows it. */
import { assertEquals } from "@std/assert";
import * as c from "../../mod.ts";
import { safeLines } from "../../text/safe_lines.ts";
import { assertShows, drawn, printed, READERS, textOf, WRAPPING_READERS, xterm } from "../support/readers.ts";
import { Rig } from "../support/screen.ts";

const SIZE = [3, 12];
const red = (text) => `\x1b[31m${text}\x1b[0m`;
const link = (url) => `\x1b]8;;${url}\x1b\\`;

const AS_ON_A_TERMINAL = [
  "one\r\ntwo\r\n",
  "fetching\r\x1b[Kok",
  "1/2\r2/2",
  "\x1b[42m+new\x1b[K\x1b[m\nnext",
  "twelve chars\nnext",
  "twelve char\x1b[1ms\x1b[m\x1b[K\r\nnext",
  "\x1b[41ma\tb",
  "abcdefghij\r\tX",
  "10%\b\b\b11%",
  "name_\b \b_",
  "\x1b[1mbold\x1b[m\x0f\x07\0 end",
  "\x1b[1G\x1b[0Jprompt",
];

/** What a formatter writes, and the same with SGR. */
const OVERSTRUCK = [
  ["H\bH _\bx", "\x1b[1mH\x1b[m \x1b[4mx"],
  ["x\b_y", "\x1b[4mx\x1b[my"],
  ["_\bb\bbc", "\x1b[1;4mb\x1b[mc"],
  ["_\ba_\b_ b\bb_\b_", "\x1b[4ma_\x1b[m \x1b[1mb_"],
  ["日\b日本\b\b本_\b語", "\x1b[1m日本\x1b[0;4m語"],
  ["e\u0301\be\u0301", "\x1b[1me\u0301"],
  ["\x1b[31mH\bH", "\x1b[1;31mH"],
  ["+\bo", "o"],
  ["|\x1b[m\b|", "|"],
  ["eleven charZ\bZ", "eleven char\x1b[1mZ"],
];

for (const name of Object.keys(READERS)) {
  Deno.test(`${name} shows returns, erasing, tabs and full lines as a terminal does`, () => {
    for (const text of AS_ON_A_TERMINAL) assertShows(name, text, SIZE);
  });

  Deno.test(`${name} shows overstruck text bold and underlined`, () => {
    for (const [text, styled] of OVERSTRUCK) assertShows(name, text, SIZE, styled);
  });
}

Deno.test("addansi blanks what a tab or a line feed passes over, but not its own text", () => {
  const shown = drawn([4, 12], () => {
    for (let y = 0; y < 4; y++) c.mvhline(y, 0, ".", 12);
    c.mvaddansi(0, 2, "a\tb\r\nlong\rs\n\nend");
  });
  assertEquals(textOf(shown), ["..a     b", "song", "", "end........."]);
});

Deno.test("addansi leaves a full line as addstr does, yet a line feed in the next call adds no blank line", () => {
  const shown = drawn([3, 4], () => {
    assertEquals([c.addansi("full"), c.getyx(c.stdscr)], [c.OK, [1, 0]]);
    c.addansi("\r\n");
    c.addansi("more");
    c.addansi("\u0301x");
  });
  assertEquals(textOf(shown), ["full", "more\u0301", "x"]);
});

Deno.test("addansi stops at the bottom of a window that may not scroll, and otherwise scrolls its region", () => {
  assertEquals(textOf(drawn([2, 4], () => assertEquals(c.addansi("a\nb\nc"), c.ERR))), ["a", "b"]);
  const full = drawn([2, 4], () => {
    assertEquals([c.addansi("12345678x"), c.getyx(c.stdscr)], [c.ERR, [1, 3]]);
    assertEquals(["\x1b[m", "x", "\r5678", "\r5"].map((text) => c.addansi(text)), [c.OK, c.ERR, c.ERR, c.OK]);
  });
  assertEquals(textOf(full), ["1234", "5678"]);
  const scrolled = drawn([4, 4], () => {
    c.mvaddstr(3, 0, "end");
    c.mvaddstr(0, 0, "top\n");
    c.scrollok(c.stdscr, true);
    c.setscrreg(1, 2);
    assertEquals(c.addansi("a\nb\nfull\nc"), c.OK);
  });
  assertEquals(textOf(scrolled), ["top", "full", "c", "end"]);
});

Deno.test("addansi stays on the lines that it reaches, and keeps nothing for the next call", () => {
  const shown = drawn(SIZE, () => {
    c.addansi("a\nb\x1b[A\x1b[H\x1b[2J\x1bcc\x1b[31m\x1b(0\x1b]0;open");
    c.addansi("q");
  });
  assertEquals(shown, xterm("a\nbcq", SIZE));
});

for (const [name, read] of Object.entries(WRAPPING_READERS)) {
  Deno.test(`${name} cuts a line short where a tool has turned wrapping off`, () => {
    for (const line of ["a very long line", "eleven char日", "twelve chars日", "eleven char日\x1b[K"]) {
      const text = `\x1b[?7l${line}\x1b[?7h\nand another long one`;
      assertEquals(read(text, SIZE), xterm(text, SIZE), line);
    }
    // xterm.js shows this too, but damages the second half of the last character in its buffer.
    assertEquals(textOf(read("\x1b[?7lten chars 日本", SIZE))[0], "ten chars 日");
  });
}

Deno.test("addansi and ansi_stream draw on top of the window's style and background, with its tab size", () => {
  for (const draw of [c.addansi, (text) => c.ansi_stream(c.stdscr).write(text)]) {
    const shown = drawn([1, 8], () => {
      c.start_color();
      c.init_pair(1, c.COLOR_YELLOW, c.COLOR_BLUE);
      c.bkgd(c.COLOR_PAIR(1));
      c.set_tabsize(4);
      draw("\t");
      c.attron(c.A_BOLD);
      draw("a\x1b[22;31mb\x1b[mc\x1b[K");
    });
    c.set_tabsize(8);
    assertEquals(shown, xterm("\x1b[33;44m    \x1b[1ma\x1b[22;31mb\x1b[1;33mc\x1b[K", [1, 8]));
  }
});

Deno.test("print_above carries a background to the edge on a terminal that does not erase in colour", () => {
  using rig = new Rig({ term: "screen-256color", lines: 3, columns: 6, inline: 1 });
  c.refresh();
  assertEquals(rig.during(() => c.print_above("\x1b[42m+a\x1b[K")).includes("\x1b[42m+a    \x1b[0m"), true);
  assertEquals(printed([1, 6], () => c.print_above("a\x1b[99Cb")), xterm("a    b", [1, 6]));
});

Deno.test("safeLines keeps only styles, and links if asked", () => {
  const text = `\x1b[31ma\x07\r\n\x1b[2J\x1b]0;title\x07${link("a:b c")}b\x1b[m\tc`;
  assertEquals(safeLines(text), [red("a"), `${red("b")}       c`]);
  assertEquals(safeLines(text, { styles: false }), ["a", "b       c"]);
  assertEquals(
    safeLines(text, { links: true })[1],
    `\x1b[31m${link("a:b%20c")}b\x1b[0m${link("")}       ${link("a:b%20c")}c${link("")}`,
  );
  assertEquals(safeLines(`${link("a:".padEnd(5000, "x"))}b`, { links: true }), ["b"]);
});

Deno.test("a few bytes cannot make a long line", () => {
  const ansi = { ansi: true };
  assertEquals(c.textWidth(`${"\x1b[99999999999C".repeat(100)}x`, ansi), 1024);
  assertEquals(c.textWidth("x\x1b[99999999999b", ansi), 1024);
  assertEquals(c.textWidth("x\x1b[999b".repeat(100), ansi) < 1200, true);
  assertEquals(c.textWidth("\t\t\r", { ansi: true, tabSize: 32767 }), 2048);
  assertEquals(c.textWidth(`x\r${"\x1b[1000@".repeat(100)}`, ansi) <= 1024, true);
});

Deno.test("in a line longer than any terminal, a sequence changes only what is near the cursor, unless it ends the line", () => {
  const [x, blanks] = [(count) => "x".repeat(count), (count) => " ".repeat(count)];
  assertEquals(c.stripAnsi(`ab${x(5000)}\r\x1b[P`), `b${x(1022)} ${x(3978)}`);
  assertEquals(c.stripAnsi(`ab${x(5000)}\r\x1b[2@`), `  ab${x(4998)}`);
  assertEquals(c.stripAnsi(`${x(5000)}\r\x1b[4000X`), blanks(1024) + x(3976));
  assertEquals(c.stripAnsi(`${x(5000)}\x1b[2D\x1b[1K`), `${x(3974)}${blanks(1025)}x`);
  assertEquals(c.stripAnsi(`${x(5000)}\x1b[2K\rok`), "ok");
  assertEquals(c.stripAnsi(`${x(5000)}\r\x1b[Kok`), "ok");
  assertEquals(c.stripAnsi(`${x(5000)}\x1b[2Kok`), `${blanks(1023)}ok`);
});

Deno.test("a line that was wrapped or cut keeps the background that reached the edge", () => {
  const [ansi, green] = [{ ansi: true }, (text) => `\x1b[42m${text}\x1b[K\x1b[m`];
  const shows = (text, expected) => assertEquals(xterm(text, SIZE), xterm(expected, SIZE));
  const wrapped = c.wrapText(green("+ a line that fills twelve chars"), 12, ansi);
  shows(wrapped.join("\n"), `${green("+ a line")}\n${green("that fills")}\n\x1b[42mtwelve chars`);
  assertEquals(wrapped.map((line) => c.stripAnsi(line)), ["+ a line", "that fills", "twelve chars"]);
  assertEquals(wrapped[2].includes("[K"), false);
  shows(c.sliceText(green("+new"), 1, 13, ansi), green("new"));
  shows(c.sliceText(green("+new"), 20, 32, ansi), green(""));
  shows(c.sliceText(green("+new"), 0, 4, ansi), "\x1b[42m+new");
  shows(c.truncateText(`${green("+new")}\nfar too long`, 8, "…", ansi), `${green("+new")}\nfar too…`);
});

Deno.test("addansi erases up to a border, and not through it", () => {
  const frames = [() => c.box(c.stdscr, 0, 0), () => c.wframe(c.stdscr, { style: "double" })];
  for (const frame of frames) {
    const inside = (text) => drawn(SIZE, () => (frame(), c.mvaddstr(1, 1, "old text"), c.mvaddansi(1, 1, text)));
    assertEquals(inside("a\x1b[31m\x1b[Kb\x1b[m\x1b[K"), inside(`a${red("b")}      `));
    assertEquals(inside("\x1b[42m+\x1b[K"), inside("\x1b[42m+         "));
    assertEquals(inside("\x1b[2Kok"), inside("ok      "));
  }
  for (const text of ["│ own line │\x1b[3G\x1b[K", "│ own line │\r\x1b[K"]) assertShows("addansi", text, SIZE);
});
