/** What is sent to terminals with faults of their own. tests/terminals shows that it works on them. */
import { assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "@std/assert";
import * as c from "../../mod.ts";
import { rowOfReplies } from "../../screen/detect.ts";
import type { ScreenState } from "../../screen/state.ts";
import { decode, SHIFTS_CHARACTERS } from "../support/bytes.ts";
import { Rig } from "../support/screen.ts";
import { testWith } from "../support/tools.ts";

testWith(["ncurses-term"], "no blank is sent in the alternate character set", () => {
  for (const term of ["mlterm", "vt100"]) {
    using rig = new Rig({ term });
    c.box(c.stdscr);
    c.mvaddstr(1, 2, "text");
    c.mvaddch(2, 2, c.ACS_DIAMOND);
    assertNotMatch(rig.during(c.refresh), /(\x1b\(0|\x0e)((?!\x1b\(B|\x0f).)* /s);
    assertEquals(rig.emulator.line(1), "│ text             │");
  }
});

testWith(["ncurses-term"], "no combining mark follows the last column where that could scroll", () => {
  for (const term of ["rxvt-unicode-256color", "xterm-256color"]) {
    using rig = new Rig({ term });
    c.mvaddstr(5, 18, "ae\u0301");
    assertMatch(rig.during(c.refresh), /e\u0301.*\x1b\[1?@a/);
    assertEquals(rig.emulator.line(5).trim(), "ae\u0301");
  }
  for (const term of ["rxvt-unicode-256color", "st-256color"]) {
    using rig = new Rig({ term });
    c.idcok(c.stdscr, false);
    c.mvaddstr(5, 18, "ae\u0301");
    assertNotMatch(rig.during(c.refresh), SHIFTS_CHARACTERS);
    assertEquals(rig.emulator.line(5).trim(), "a\u00e9");
  }
});

testWith(["ncurses-term"], "a joined emoji is cut only where its overflow would scroll the terminal", () => {
  using rig = new Rig({ term: "putty" });
  c.mvaddstr(4, 16, "👨‍👩‍👧");
  assertStringIncludes(rig.during(c.refresh), "👨‍👩‍👧");
  c.mvaddstr(5, 16, "👨‍👩‍👧");
  assertStringIncludes(rig.during(c.refresh), "👨\x1b");
});

function copied(rig: Rig, text: string): string[] {
  const received: string[] = [];
  const handler = rig.emulator.terminal.parser.registerOscHandler(52, (data) => {
    received.push(decode(Uint8Array.from(atob(data.replace(/^c;/, "")), (byte) => byte.charCodeAt(0))));
    return true;
  });
  assertEquals(c.set_clipboard(text), c.OK);
  handler.dispose();
  return received;
}

Deno.test("set_clipboard passes any text on whole, and none of it acts on the terminal", () => {
  using rig = new Rig();
  c.addstr("stays");
  c.refresh();
  for (const text of ["", "two\nlines", "日本 👩‍💻", "\x07\x1b\\\x1b[2J\x9c", "long ".repeat(200_000)]) {
    assertEquals(copied(rig, text), [text]);
  }
  assertEquals(rig.emulator.lines, ["stays"]);
});

Deno.test("set_clipboard fails and sends nothing without a clipboard, a text or the terminal", () => {
  assertEquals(c.set_clipboard("x"), c.ERR);
  for (const options of [{ term: "vt100" }, { features: { clipboard: false } }]) {
    using rig = new Rig(options);
    assertEquals(rig.during(() => assertEquals(c.set_clipboard("x"), c.ERR)), "");
  }
  using rig = new Rig();
  assertEquals(c.set_clipboard(7 as unknown as string), c.ERR);
  c.endwin();
  assertEquals(rig.during(() => assertEquals(c.set_clipboard("x"), c.ERR)), "");
});

testWith(["ncurses-term"], "mlterm and st get no joiner, and nothing that runs past a cluster's cell", () => {
  for (const term of ["mlterm", "st-256color"]) {
    using rig = new Rig({ term });
    c.mvaddstr(5, 16, "🏳️‍🌈");
    c.mvaddstr(1, 0, "👩‍💻");
    const sent = rig.during(c.refresh);
    assertMatch(sent, /👩.*🏳/su);
    assertNotMatch(sent, /\u200d|💻|🌈/u);
  }
});

Deno.test("what a terminal gets wrong is learnt from the name that it gives, and is no feature", () => {
  using rig = new Rig();
  const names = Reflect.ownKeys(c.term_features()!);
  (rig.screen as ScreenState).display.quirks =
    rowOfReplies({ attributes: "", model: "", name: "ghostty 1.2.0" }).quirks;
  c.idcok(c.stdscr, false);
  c.mvaddstr(2, 19, "e\u0301");
  c.refresh();
  assertEquals(rig.emulator.line(2).trim(), "\u00e9");
  assertEquals([Reflect.ownKeys(c.term_features()!), names.every((name) => typeof name === "string")], [names, true]);
});

testWith(
  ["ncurses-term"],
  "on mlterm, the cursor does not step from the second half of a wide character that ends a line",
  () => {
    using rig = new Rig({ lines: 24, columns: 80, term: "mlterm" });
    c.mvaddstr(10, 78, "中");
    c.move(11, 79);
    c.refresh();
    c.move(10, 78);
    assertNotMatch(rig.during(c.refresh), /\x08/);
    assertEquals(rig.emulator.cursor, [10, 78]);
  },
);

Deno.test("narrowing a stream that does not rewrap erases no line above, whether it answers or not", async () => {
  for (const answers of [false, true]) {
    using rig = new Rig({ inline: 2, lines: 10, columns: 40 });
    const { terminal } = rig.emulator;
    terminal.options.windowsPty = { backend: "winpty", buildNumber: 1 };
    terminal.parser.registerCsiHandler({ final: "c" }, () => (rig.type(answers ? "\x1b[?1;2c" : "k"), true));
    terminal.parser.registerCsiHandler({ prefix: ">", final: "c" }, () => (rig.type("\x1b[>7;7;7c", "k"), true));
    c.noecho();
    c.print_above("one\ntwo");
    c.addstr(`${"x".repeat(35)}\ny`);
    c.refresh();
    for (const columns of [20, 10]) {
      terminal.resize(columns, 10);
      c.resizeterm(10, columns);
      c.refresh();
      if (columns === 20) { while (await c.getch() === c.KEY_RESIZE); }
      const lines = rig.emulator.history.slice(0, 3).map((line) => line.slice(0, columns));
      assertEquals(lines, ["one", "two", "x".repeat(columns)]);
    }
  }
});

Deno.test("an inline screen that keeps its width leaves no reply for a stream's next reader", async () => {
  using rig = new Rig({ inline: 2 });
  c.timeout(5);
  await c.getch();
  await c.getevent();
  c.endwin();
  assertNotMatch(rig.sent(), /\x1b\[>?c/);
});

testWith(["ncurses-term"], "no wide character is shifted in tmux, which would pass that on to kitty", () => {
  for (const [text, isShifted] of [["plain text that is long", true], ["wide 日本語 that is long", false]] as const) {
    using rig = new Rig({ term: "tmux-256color", columns: 40 });
    c.addstr(text);
    c.refresh();
    c.mvdelch(0, 0);
    assertEquals(SHIFTS_CHARACTERS.test(rig.during(c.refresh)), isShifted);
  }
});
