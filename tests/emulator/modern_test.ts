/** What today's terminals can do: clusters, true colour, styles and inline screens. */
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import {
  addansi,
  addch,
  addstr,
  alloc_pair,
  box,
  bracketed_paste,
  color_set,
  curs_shape,
  endwin,
  erase,
  getcurx,
  idlok,
  LINES,
  mvaddch,
  mvaddstr,
  mvin_wch,
  mvinnstr,
  mvinstr,
  newterm,
  OK,
  pair_content,
  refresh,
  resizeterm,
  rgb,
  scrollok,
  set_title,
  start_color,
  stdscr,
  textClusters,
  textstyle,
  textWidth,
  truncateText,
} from "../../mod.ts";
import { sentence } from "../support/bytes.ts";
import { Emulator } from "../support/emulator.ts";
import { Rig } from "../support/screen.ts";
import { scriptCommand } from "../support/scripts.ts";
import { Tmux } from "../support/tmux.ts";
import { testWith } from "../support/tools.ts";

const CLUSTERS = ["👨‍👩‍👧‍👦", "🇫🇷", "👍🏽", "❤️", "1️⃣", "🏳️‍🌈", "कि", `e${"\u0301".repeat(40)}`];

Deno.test("a cluster takes one cell of the right width, whole or added a code point at a time", () => {
  for (const cluster of CLUSTERS) {
    for (const pieces of [[cluster], [...cluster]]) {
      using _rig = new Rig();
      const width = cluster[0] === "e" ? 1 : 2;
      for (const piece of pieces) addstr(piece);
      assertEquals([getcurx(stdscr), mvin_wch(0, 0)?.text, textWidth(cluster)], [width, cluster, width]);
    }
  }
});

Deno.test("flags stay apart, and a cluster that grows at the right edge wraps whole", () => {
  using _rig = new Rig();
  for (const piece of "🇫🇷🇩🇪") addch(piece);
  mvaddstr(1, 19, "❤");
  addstr("\ufe0f!");
  assertEquals([mvin_wch(0, 2)?.text, mvinstr(1, 19), mvinnstr(2, 0, 2)], ["🇩🇪", " ", "❤️!"]);
});

Deno.test("text after a cluster lands in its column, whether the terminal measures by cluster or by code point", () => {
  for (const clusters of [true, false]) {
    for (const cluster of CLUSTERS.slice(0, 6)) {
      using rig = new Rig({ clusters });
      addstr(`${cluster}x`);
      mvaddstr(5, 18, cluster);
      refresh();
      assertEquals([rig.emulator.look(0, 2), rig.emulator.look(0, 3), rig.emulator.look(0, 4), rig.emulator.line(4)], [
        "x",
        " ",
        " ",
        "",
      ]);
    }
  }
});

Deno.test("text is measured, cut and split by columns and clusters", () => {
  assertEquals(["", "abc", "日本", "a\x01", "\u0301"].map(textWidth), [0, 3, 4, 3, 0]);
  assertEquals([
    truncateText("a👍🏽b", 2),
    truncateText("a👍🏽b", 3),
    truncateText("abcd", 3, "…"),
    truncateText("abc", 3, "…"),
  ], ["a", "a👍🏽", "ab…", "abc"]);
  assertEquals(textClusters("e\u0301🇫🇷🇩"), ["e\u0301", "🇫🇷", "🇩"]);
});

Deno.test("an rgb colour is shown exactly, or as the nearest of 256 or 8", () => {
  const cases = [["xterm-256color", true, "x fg#ff8700 bg#0000e0"], ["xterm-256color", false, "x fg208 bg20"], [
    "linux",
    false,
    "x fg3 bg4",
  ]] as const;
  for (const [term, truecolor, look] of cases) {
    using rig = new Rig({ term, features: { truecolor } });
    start_color();
    color_set(alloc_pair(rgb(255, 135, 0), rgb(0, 0, 224)));
    addch("x");
    refresh();
    assertEquals(rig.emulator.look(0, 0), look);
  }
});

Deno.test("an animated gradient never runs out of pairs", () => {
  for (const [term, frames] of [["xterm-256color", 700], ["xterm", 40]] as const) {
    using rig = new Rig({ term, features: { truecolor: true } });
    const [lines, columns] = term === "xterm" ? [2, 10] : [6, 20];
    start_color();
    for (let frame = 0; frame < frames; frame++) {
      const steady = alloc_pair(1, 2);
      for (let i = 0; i < lines * columns; i++) {
        assertEquals(color_set(alloc_pair(0, rgb(frame >> 8, frame & 255, i))), OK);
        mvaddch(i / columns, i % columns, " ");
      }
      refresh();
      assertEquals(rig.emulator.cell(1, 5).getBgColor(), frame << 8 | columns + 5);
      assertEquals(pair_content(steady), [1, 2]);
    }
  }
});

Deno.test("a frame that is worth it is synchronized, where the terminal can", () => {
  for (const synchronizedOutput of [true, false]) {
    using rig = new Rig({ features: { synchronizedOutput } });
    box(stdscr);
    assertEquals(/^\x1b\[\?2026h.*\x1b\[\?2026l$/s.test(rig.during(refresh)), synchronizedOutput);
    addch("x");
    assertEquals(rig.during(refresh), "x");
  }
});

Deno.test("text styles are sent where the terminal has them, and degrade where it does not", () => {
  const rich = { styledUnderlines: true, hyperlinks: true, truecolor: true };
  const cases = [
    ["xterm-256color", rich, "\x1b[4:3;9;58:2::255:0:0m\x1b]8;;https://a.example\x1b\\x\x1b[m\x1b]8;;\x1b\\y"],
    ["xterm-256color", {}, "\x1b[4;9mx\x1b[my"],
    ["vt100", {}, "\x1b[4mx\x1b[my"],
  ] as const;
  for (const [term, features, expected] of cases) {
    using rig = new Rig({ term, features });
    refresh();
    textstyle({ strikethrough: true, underline: "curly", underlineColor: rgb(255, 0, 0), link: "https://a.example" });
    addch("x");
    textstyle({});
    addch("y");
    assertEquals(rig.during(refresh), expected);
  }
});

Deno.test("a URL or a title cannot inject a sequence", () => {
  using rig = new Rig({ features: { hyperlinks: true } });
  const hostile = "a\x1b\\\x07\x9c\x1b[2Jé";
  textstyle({ link: hostile });
  addch("x");
  assertStringIncludes(rig.during(refresh), "]8;;a%1B\\%07%C2%9C%1B[2J%C3%A9\x1b\\");
  assertEquals(rig.during(() => set_title(hostile)), "\x1b[22;2t\x1b]2;a\\[2Jé\x07");
});

Deno.test("the cursor's shape and the title are left alone where the terminal lacks them", () => {
  using rig = new Rig({ term: "vt100" });
  assertEquals(
    rig.during(() => assertEquals([curs_shape("bar"), set_title("a"), bracketed_paste(true)], [OK, OK, OK])),
    "",
  );
});

Deno.test("addansi draws the colours of @std/fmt, git and ls, and drops other sequences", async () => {
  const { bold, red, setColorEnabled } = await import("@std/fmt/colors");
  setColorEnabled(true);
  using rig = new Rig({ features: { truecolor: true } });
  addansi(
    `${
      bold(red("a"))
    }b\x1b[01;34mc\x1b[K\x1b[m\x1b[38;5;200;48;2;1;2;3md\x1b[39;49;4:3me\x1b[0m\x1b]0;title\x07\x1b[2J\x1b(Bf\x1b[92mg\x1b[3`,
  );
  addstr("h");
  refresh();
  const first = Deno.noColor ? "a" : "a fg1 Bold";
  const expected = [first, "b", "c fg4 Bold", "d fg200 bg#010203", "e Underline", "f", "g fg10", "h"];
  assertEquals(expected.map((_, x) => rig.emulator.look(0, x)), expected);
});

Deno.test("an inline screen draws below the prompt, and the scrollback survives it and a resize", () => {
  const emulator = new Emulator(5, 20);
  const earlier = ["one", "two", "three", "four", "$ pick"];
  emulator.write(`${earlier.join("\r\n")}\r\n`);
  const output = { writeSync: (bytes: Uint8Array) => (emulator.write(bytes.slice()), bytes.length) };
  using _screen = newterm("xterm-256color", output, null, { lines: 5, columns: 20, inline: 3 });
  idlok(stdscr, true);
  scrollok(stdscr, true);
  for (let n = 0; n < 5; n++) (addstr(`\n${sentence(n)}`), refresh());
  assertEquals([LINES, emulator.alternate, emulator.history], [3, false, [...earlier, ...[2, 3, 4].map(sentence)]]);
  emulator.terminal.resize(30, 5);
  resizeterm(3, 30);
  erase();
  addstr("picked");
  refresh();
  endwin();
  emulator.write("$ next");
  assertEquals(emulator.history, [...earlier, "picked", "$ next"]);
});

testWith(["tmux"], "tmux shows true colour, curly underlines, the title and text after a cluster", async () => {
  using tmux = new Tmux(scriptCommand(
    `c.initscr({ features: { truecolor: true } }); c.set_title("my title");
    c.addansi("\\x1b[4:3;38;2;1;2;3mstyled\\x1b[m\\n👨‍👩‍👧"); c.mvaddstr(1, 5, "|"); c.move(1, 2); await c.getch();`,
    { flags: ["-A"] },
  ));
  await tmux.shows("|");
  assertMatch(tmux.run("capture-pane", "-pe"), /\x1b\[4:3m\x1b\[38;2;1;2;3m.*styled/);
  assertEquals(tmux.run("display", "-p", "#{pane_title} #{cursor_x}"), "my title 2\n");
});
