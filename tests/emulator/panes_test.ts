import { assert, assertEquals, assertThrows } from "@std/assert";
import * as c from "../../mod.ts";
import { new_panel, update_panels } from "../../panel/mod.ts";
import { TestTerminal } from "../../testing/mod.ts";
import { Textbox } from "../../textpad/mod.ts";
import { Rig } from "../support/screen.ts";

const shapeOf = (win: c.Window | null) => [...c.getmaxyx(win), ...c.getbegyx(win)];

Deno.test("wframe draws each style with its labels, and leaves the inside and the cursor", () => {
  const frames = {
    single: ["┌─ Hi ─────┐", "│x         │", "└──── 1/2 ─┘"],
    rounded: ["╭─ Hi ─────╮", "│x         │", "╰──── 1/2 ─╯"],
    double: ["╔═ Hi ═════╗", "║x         ║", "╚════ 1/2 ═╝"],
    heavy: ["┏━ Hi ━━━━━┓", "┃x         ┃", "┗━━━━ 1/2 ━┛"],
  };
  for (const term of ["xterm-256color", "vt100"]) {
    for (const [style, lines] of Object.entries(frames)) {
      using rig = new Rig({ term, lines: 4, columns: 13 });
      const win = c.newwin(3, 12, 0, 0);
      c.mvwaddstr(win, 1, 1, "x");
      const options = { style, title: "Hi", footer: "1/2", foreground: c.COLOR_RED } as c.FrameOptions;
      assertEquals(c.wframe(win, options), c.OK);
      c.wrefresh(win);
      assertEquals([rig.emulator.lines.slice(0, 3), c.getyx(win)], [lines, [1, 2]], term);
    }
  }
});

Deno.test("a label is clipped at any size, stays text, and never covers a corner", () => {
  using terminal = new TestTerminal({ lines: 4, columns: 20 });
  const top = (columns: number, title: string, lines = 3) => {
    using win = c.newwin(lines, columns, 0, 0)!;
    c.erase();
    c.refresh();
    c.scrollok(win, true);
    assertEquals(c.wframe(win, { title, footer: title }), c.OK);
    c.wrefresh(win);
    return terminal.line(0);
  };
  assertEquals(top(12, "A long title"), "┌─ A lon… ─┐");
  assertEquals(top(12, "日本語です"), "┌─ 日本… ──┐");
  assertEquals(top(16, "a\nb\x1b[1m"), "┌─ a b^[[1m ───┐");
  assertEquals([top(7, "abc"), top(6, "abc"), top(2, "abc")], ["┌─ … ─┐", "┌────┐", "┌┐"]);
  for (let columns = 1; columns < 12; columns++) assertEquals(c.textWidth(top(columns, "日本語", 1)), columns);
});

Deno.test("wframe draws nothing for a bad option, and with immedok sends one update", () => {
  using rig = new Rig();
  for (const bad of [null, { style: "toString" }, { title: 1 }, { pair: -2 }, { attrs: NaN }, { foreground: 256 }]) {
    assertEquals(c.wframe(c.stdscr, bad as never), c.ERR);
  }
  assertEquals(c.wframe(null), c.ERR);
  c.refresh();
  assertEquals(rig.emulator.text.trim(), "");
  c.immedok(c.stdscr, true);
  const before = rig.writes;
  c.wframe(c.stdscr, { title: "a", footer: "b" });
  assertEquals([rig.writes - before, c.is_immedok(c.stdscr)], [1, true]);
});

Deno.test("wplace does in one step what neither order of wresize and mvwin can be sure to", () => {
  using rig = new Rig();
  const win = c.newwin(2, 4, 4, 16);
  c.waddstr(win, "abc");
  assertEquals(c.wplace(win, 5, 18, 1, 2), c.OK);
  c.wrefresh(win);
  assertEquals([shapeOf(win), rig.emulator.line(1), c.getyx(win)], [[5, 18, 1, 2], "  abc", [0, 3]]);
  assertEquals([c.wplace(win, 0, 0, 4.5, 17), shapeOf(win)], [c.OK, [2, 3, 4, 17]]);
});

Deno.test("subwindows go with their parent, keep equal margins, and come back after a spell of no room", () => {
  using _rig = new Rig({ lines: 20, columns: 40 });
  const pane = c.newwin(6, 12, 0, 0);
  const inside = c.derwin(pane, 4, 10, 1, 1);
  const status = c.derwin(inside, 1, 10, 3, 0);
  const badge = c.derwin(pane, 1, 3, 0, 8);
  const shapes = () => [inside, status, badge].map(shapeOf);
  const grown = [[8, 18, 3, 6], [1, 18, 6, 6], [1, 3, 2, 13]];
  c.wplace(pane, 10, 20, 2, 5);
  assertEquals(shapes(), grown);
  c.wplace(pane, 1, 1, 0, 0);
  assertEquals(shapes(), Array(3).fill([1, 1, 0, 0]));
  c.wplace(pane, 10, 20, 2, 5);
  assertEquals(shapes(), grown);
  c.mvwaddstr(status, 0, 0, "shared");
  assertEquals(c.mvwinnstr(pane, 4, 1, 6), "shared");
  assertEquals([c.wplace(badge, 2, 2, 3, 6), c.getparyx(badge)], [c.OK, [1, 1]]);
});

Deno.test("the inside of a pane follows it after the terminal has cut it down or widened it", () => {
  using _rig = new Rig();
  const pane = c.newwin(6, 20, 0, 0);
  const inside = c.derwin(pane, 4, 18, 1, 1);
  for (const [lines, columns] of [[10, 30], [3, 8], [12, 50]] as const) {
    c.resizeterm(lines, columns);
    c.wplace(pane, c.LINES, c.COLS, 0, 0);
    assertEquals(shapeOf(inside), [lines - 2, columns - 2, 1, 1]);
  }
});

Deno.test("a refused wplace changes nothing", () => {
  using _rig = new Rig();
  const pane = c.newwin(4, 10, 1, 1);
  const inside = c.derwin(pane, 2, 8, 1, 1);
  const refused = [[7, 5, 0, 0], [2, 2, 5, 0], [2, 2, 0, 19], [-1, 2, 0, 0], [2, NaN, 0, 0], [0, 0, 6, 0]] as const;
  for (const [lines, columns, y, x] of refused) assertEquals(c.wplace(pane, lines, columns, y, x), c.ERR);
  assertEquals([c.wplace(inside, 2, 2, 0, 0), c.wplace(inside, 4, 2, 2, 2)], [c.ERR, c.ERR]);
  for (const win of [null, c.curscr, c.newpad(2, 2)]) assertEquals(c.wplace(win, 1, 1, 0, 0), c.ERR);
  assertEquals([shapeOf(pane), shapeOf(inside)], [[4, 10, 1, 1], [2, 8, 2, 2]]);
});

Deno.test("a panel that is placed elsewhere shows what it covered", () => {
  using rig = new Rig({ lines: 3, columns: 8 });
  for (let y = 0; y < 3; y++) c.mvaddstr(y, 0, ".......");
  const win = c.newwin(2, 5, 0, 0);
  c.wbkgd(win, "#");
  new_panel(win);
  update_panels();
  c.doupdate();
  c.wplace(win, 1, 2, 2, 4);
  update_panels();
  c.doupdate();
  assertEquals(rig.emulator.lines, [".......", ".......", "....##."]);
});

Deno.test("a text box in a pane keeps its text, its caret and what can be undone", () => {
  using terminal = new TestTerminal({ lines: 6, columns: 20 });
  const pane = c.newwin(4, 8, 0, 0);
  const box = new Textbox(c.derwin(pane, 2, 6, 1, 1), { value: "one two" });
  box.insert(" three");
  box.caret = 4;
  c.wplace(pane, 4, 18, 1, 1);
  c.wframe(pane);
  box.draw();
  c.wrefresh(pane);
  assertEquals([terminal.line(2), terminal.cursor], [" │one two three   │", [2, 6]]);
  box.handle({ type: "key", name: "_", text: "", ctrl: true, alt: false, shift: false });
  assertEquals(box.value, "one two");
});

Deno.test("posted events wake a read, come in order, and are for reads of events alone", async () => {
  assertEquals(c.post_event(1), c.ERR);
  using rig = new Rig();
  const [waiting, data] = [c.getevent(), { any: "value" }];
  setTimeout(() => c.post_event(data));
  const event = await waiting;
  assert(event?.type === "user" && event.data === data);
  c.post_event(1);
  c.post_event(2);
  c.flushinp();
  rig.type("a");
  assertEquals(await c.getch(), 97);
  assertEquals([await c.getevent(), await c.getevent()], [{ type: "user", data: 1 }, { type: "user", data: 2 }]);
});

Deno.test("an event is posted to the screen that is current or bound, up to a limit", async () => {
  using first = new Rig();
  using _second = new Rig();
  const bound = c.bind_screen(first.screen, c);
  let count = 0;
  while (bound.post_event(count) === c.OK) count++;
  c.timeout(0);
  assertEquals([count, await c.getevent(), await bound.getevent()], [65536, null, { type: "user", data: 0 }]);
});

Deno.test("keyChord names a key with its modifiers in one order", async () => {
  using rig = new Rig({ features: { kittyKeyboard: true } });
  rig.type("\x04\x1b\r\x1b[1;2AA?\x1b[97;16u\x1b[I");
  const chords = [];
  while (chords.length < 7) chords.push(c.keyChord(await c.getevent()));
  assertEquals(chords, ["ctrl+d", "alt+enter", "shift+up", "shift+a", "?", "ctrl+alt+shift+super+a", ""]);
  assertEquals(c.keyChord(null), "");
});

Deno.test("a frame keeps its columns where ambiguous characters are wide", () => {
  using terminal = new TestTerminal({ lines: 3, columns: 14, features: { ambiguousWide: true } });
  c.wframe(c.stdscr, { style: "rounded", title: "○○○○○○" });
  c.refresh();
  assertEquals([terminal.line(0), terminal.cell(0, 13).text], ["╭─ ○○○… ─╮", "╮"]);
});

Deno.test("after any placing and resizing, panels show what a full repaint shows", () => {
  let seed = 1;
  const random = (limit: number) => (seed = seed * 48271 % 0x7fffffff) % limit;
  using rig = new Rig({ lines: 10, columns: 24 });
  const panes = [..."abc"].map((letter) => {
    const frame = c.newwin(3, 3, 0, 0);
    new_panel(frame);
    return { letter, frame, inside: c.derwin(frame, 1, 1, 1, 1) };
  });
  for (let step = 0; step < 300; step++) {
    const { letter, frame, inside } = panes[random(3)]!;
    if (random(10) === 0) {
      const [lines, columns] = [4 + random(8), 6 + random(20)];
      rig.emulator.terminal.resize(columns, lines);
      c.resizeterm(lines, columns);
    } else if (c.wplace(frame, 1 + random(7), 1 + random(14), random(5), random(12)) === c.OK && random(2)) {
      c.werase(frame);
      c.wframe(frame, { title: "日本語" });
      c.mvwaddtext(inside, 0, 0, `${letter}語`.repeat(40), { height: 9 });
    }
    update_panels();
    c.doupdate();
    const shown = rig.emulator.lines;
    for (const win of [c.stdscr, ...panes.map(({ frame }) => frame)]) c.touchwin(win);
    c.clearok(c.curscr, true);
    update_panels();
    c.doupdate();
    assertEquals(shown, rig.emulator.lines, `step ${step}`);
  }
});

Deno.test("strict mode names a wrong option of a frame or a style, and a pad that is placed", () => {
  using _terminal = new TestTerminal();
  const mistakes: [string, () => unknown][] = [
    ['style is "round"', () => c.wframe(c.stdscr, { style: "round" as never })],
    ["title is 3", () => c.wframe(c.stdscr, { title: 3 as never })],
    ["footer is null", () => c.wframe(c.stdscr, { footer: null as never })],
    ["pair is -2", () => c.wframe(c.stdscr, { pair: -2 })],
    ["underline is true", () => c.textstyle({ underline: true as never })],
    ["link is 1", () => c.textstyle({ link: 1 as never })],
    ['on is "bold"', () => c.restyle(1, { on: "bold" as never })],
    ["a pad has no place", () => c.wplace(c.newpad(2, 2), 1, 1, 0, 0)],
  ];
  for (const [message, call] of mistakes) {
    assertEquals(call(), c.ERR);
    c.use_strict(true);
    try {
      assertThrows(call, Error, message);
    } finally {
      c.use_strict(false);
    }
  }
});

Deno.test("a label with no room for any of it leaves the line whole", () => {
  using terminal = new TestTerminal({ lines: 2, columns: 7, features: { ambiguousWide: true } });
  c.wframe(c.stdscr, { title: "日本" });
  c.refresh();
  assertEquals(terminal.line(0), "┌─────┐");
});

function framedLog() {
  const frame = c.newwin(6, 6, 0, 0);
  const inside = c.derwin(frame, 4, 4, 1, 1);
  c.scrollok(inside, true);
  c.wframe(frame);
  const stream = c.ansi_stream(inside)!;
  stream.write("1\n2\n3\n日本");
  const show = (
    lines: number,
    columns: number,
  ) => (c.wplace(frame, lines, columns, 0, 0), c.wframe(frame), c.wrefresh(frame));
  return { frame, inside, stream, show };
}

Deno.test("a pane that grows keeps its text, and gets none of its old border", () => {
  using rig = new Rig({ lines: 8 });
  framedLog().show(7, 8);
  assertEquals(rig.emulator.lines.slice(3), ["│3     │", "│日本  │", "│      │", "└──────┘"]);
});

Deno.test("a pane that grows over another subwindow leaves that its text", () => {
  using _rig = new Rig({ lines: 8 });
  const { frame } = framedLog();
  const label = c.derwin(frame, 1, 2, 5, 1);
  c.waddstr(label, "ok");
  c.wplace(frame, 8, 6, 0, 0);
  assertEquals(c.mvwinnstr(frame, 5, 1, 4), "ok  ");
});

Deno.test("a pane that shrinks keeps its newest lines with scrollok, and its first without", () => {
  for (const [scrolls, lines] of [[true, ["│3   │", "│日本│"]], [false, ["│1   │", "│2   │"]]] as const) {
    using rig = new Rig();
    const { inside, show } = framedLog();
    c.scrollok(inside, scrolls);
    show(4, 6);
    assertEquals(rig.emulator.lines.slice(1, 3), [...lines]);
  }
});

Deno.test("a placed log keeps its newest lines when the terminal shrinks under it", async () => {
  using terminal = new TestTerminal({ lines: 6, columns: 20 });
  const { stream, show } = framedLog();
  show(6, 6);
  await terminal.resize(4, 20);
  show(4, 6);
  stream.write("\n5");
  show(4, 6);
  assertEquals(terminal.text(), "┌────┐\n│日本│\n│5   │\n└────┘");
});
