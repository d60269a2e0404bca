/** What the update engine sends in particular cases. */
import { workloads } from "../../bench/workloads.ts";
import { observe } from "../ncurses/player.ts";
import { assert, assertEquals, assertMatch, assertNotMatch } from "@std/assert";
import {
  A_BOLD,
  A_REVERSE,
  ACS_HLINE,
  addansi,
  addch,
  addstr,
  chgat,
  COLOR_BLUE,
  COLOR_GREEN,
  COLOR_PAIR,
  COLOR_RED,
  endwin,
  idlok,
  init_pair,
  mvaddansi,
  mvaddch,
  mvaddstr,
  newterm,
  redrawwin,
  refresh,
  scrollok,
  start_color,
  stdscr,
  use_default_colors,
  wredrawln,
} from "../../mod.ts";
import { MOVES_LINES, sentence } from "../support/bytes.ts";
import { Emulator } from "../support/emulator.ts";
import { Rig } from "../support/screen.ts";
import { testWith } from "../support/tools.ts";

/** Raise one only for a reason that is worth the bytes. */
const BYTE_BUDGETS: Record<string, number> = {
  log: 46_264,
  pager: 64_343,
  editor: 6346,
  repaint: 4752,
  sparse: 121_667,
  churn: 986_291,
};

for (const trace of workloads()) {
  Deno.test(`the ${trace.name} load stays within its bytes`, () => {
    const { bytes } = observe(trace, "xterm-256color").steps.at(-1)!;
    assert(bytes <= BYTE_BUDGETS[trace.name]!, `${trace.name} takes ${bytes} bytes`);
  });
}

Deno.test("a change of style is one SGR, with only what changed", () => {
  using rig = new Rig();
  start_color();
  use_default_colors();
  init_pair(1, COLOR_RED, COLOR_BLUE);
  init_pair(2, COLOR_GREEN, COLOR_BLUE);
  refresh();
  for (const attrs of [A_BOLD | COLOR_PAIR(1), A_BOLD | COLOR_PAIR(2), COLOR_PAIR(2), 0]) addch("x", attrs);
  assertEquals(rig.during(refresh), "\x1b[1;31;44mx\x1b[32mx\x1b[22mx\x1b[mx");
});

Deno.test("blanks that look the same are not sent", () => {
  using rig = new Rig();
  refresh();
  chgat(-1, A_BOLD, 0);
  assertEquals(rig.during(refresh), "");
});

Deno.test("a terminal that calls itself xterm gets neither REP nor the alternate character set", () => {
  for (const [features, expected] of [[{}, `${"=".repeat(12)}─`], [{ repeatCharacter: true }, "=\x1b[11b─"]] as const) {
    using rig = new Rig({ features });
    refresh();
    addstr("=".repeat(12));
    addch(ACS_HLINE);
    assertEquals(rig.during(refresh), expected);
  }
});

Deno.test("a scroll that would cost more than it saves is not made", () => {
  using rig = new Rig();
  idlok(stdscr, true);
  mvaddstr(1, 0, "a\nb\nc");
  refresh();
  mvaddstr(1, 0, "b\nc\nd");
  assertNotMatch(rig.during(refresh), MOVES_LINES);
});

Deno.test("lines that are redrawn get repaired, and keep neither their frame nor the next from scrolling", () => {
  using rig = new Rig({ lines: 8, columns: 40 });
  const page = (first: number) => Array.from({ length: 8 }, (_, y) => sentence(first + y));
  const countSent = (first: number) => {
    for (const [y, text] of page(first).entries()) mvaddstr(y, 0, text.padEnd(39));
    const sent = rig.during(refresh);
    assertEquals(rig.emulator.lines, page(first));
    return page(first).filter((text) => sent.includes(text)).length;
  };
  const garble = (y: number) => rig.emulator.write(`\x1b7\x1b[${y + 1};3Hnoise\x1b8`);
  idlok(stdscr, true);
  assertEquals(countSent(0), 8);
  for (let y = 0; y < 8; y++) {
    garble(y);
    wredrawln(stdscr, y, 1);
    // The new line, and the garbled one unless it has scrolled away.
    assertEquals(countSent(y + 1), y === 0 ? 1 : 2, `line ${y}`);
  }
  garble(3);
  redrawwin(stdscr);
  assertEquals([countSent(9), countSent(10)], [8, 1]);
});

Deno.test("the cursor reaches columns whose numbers have one digit, or five", () => {
  using rig = new Rig({ lines: 3, columns: 10_200 });
  const columns = [8, 9, 10, 98, 99, 100, 254, 255, 256, 998, 999, 1000, 1004, 9998, 9999, 10_000, 10_099];
  refresh();
  for (const [i, x] of [...columns, ...columns.toReversed()].entries()) {
    const letter = i < columns.length ? "x" : "y";
    mvaddch(i % 3, x, letter);
    refresh();
    assertEquals([rig.emulator.look(i % 3, x), rig.emulator.cursor], [letter, [i % 3, x + 1]]);
  }
});

Deno.test("scrolling works on a terminal that is larger than the screen", () => {
  const emulator = new Emulator(10, 30);
  using _screen = newterm("xterm", { writeSync: (bytes) => (emulator.write(bytes.slice()), bytes.length) }, null, {
    lines: 4,
    columns: 20,
  });
  idlok(stdscr, true);
  scrollok(stdscr, true);
  for (let n = 0; n < 7; n++) (addstr(`\n${sentence(n)}`), refresh());
  assertEquals(emulator.lines, [3, 4, 5, 6].map(sentence));
  endwin();
  assertEquals(emulator.margins, [0, 9]);
});

testWith(
  ["ncurses-term"],
  "the bottom-right cell is filled without scrolling, where writing it would wrap at once",
  () => {
    using rig = new Rig({ term: "ansi" });
    mvaddstr(5, 17, "xyz");
    assertMatch(rig.during(refresh), /z.*\x1b\[1@y/);
    assertEquals(rig.emulator.line(5).trim(), "xyz");
  },
);

testWith(["ncurses-term"], "a terminal that does not speak ECMA-48 gets its own sequences", () => {
  using rig = new Rig({ term: "wy60", lines: 24, columns: 80 });
  refresh();
  mvaddch(10, 20, "x", A_REVERSE);
  const sent = rig.during(refresh);
  assertMatch(sent, /^\x1b=\*4.*\x1bG4.*x$/);
  assertNotMatch(sent, /\x1b\[/);
});

Deno.test("ever-changing clusters and styles do not disturb the ones that stay", () => {
  using rig = new Rig({ features: { truecolor: true } });
  addansi("\x1b[38;2;1;2;3mq\u0301");
  for (let i = 0; i < 20_000; i++) {
    mvaddansi(1, 0, `\x1b[38;2;9;${i >> 8};${i & 255}m${String.fromCodePoint(0x4e00 + i)}\u0301`);
  }
  refresh();
  assertEquals([rig.emulator.look(0, 0), rig.emulator.look(1, 0)], ["q\u0301 fg#010203", "\u9c1f\u0301 fg#094e1f"]);
});
