/** A terminal in a window: the outer emulator shows what the inner one holds, and input reaches it as it asks. */
import * as fc from "npm:fast-check@4.11.1";
import xterm from "npm:@xterm/headless@6.0.0";
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import * as c from "../../mod.ts";
import { Vterm } from "../../vterm/mod.ts";
import { Emulator } from "../support/emulator.ts";
import { Rig, type RigOptions } from "../support/screen.ts";
import { until } from "../support/until.ts";

const [TOP, LEFT] = [1, 2];

function start(options: RigOptions = {}, [lines, columns] = [4, 12]) {
  const rig = new Rig({ features: { truecolor: true }, ...options });
  const inner = new Emulator(24, 80);
  const vterm = new Vterm(c.newwin(lines, columns, TOP, LEFT), inner.terminal);
  let data = "";
  inner.terminal.onData((text) => data += text);
  inner.terminal.onBinary((bytes) => data += `binary ${bytes}`);
  return {
    rig,
    inner,
    vterm,
    show(text = "") {
      inner.write(text);
      assertEquals(vterm.draw(), c.OK);
      c.wrefresh(vterm.win);
    },
    /** What the pty would get for these events. */
    dataOf(...events: c.TerminalEvent[]) {
      data = "";
      for (const event of events) vterm.handle(event);
      return data;
    },
    [Symbol.dispose]: () => rig[Symbol.dispose](),
  };
}

const NO_MODIFIERS = { shift: false, alt: false, ctrl: false };
const key = (name: string, rest: Partial<c.KeyInput> = {}): c.KeyInput => (
  { type: "key", name, text: "", ...NO_MODIFIERS, ...rest }
);
const mouse = (action: c.MouseInput["action"], button: number, y: number, x: number): c.MouseInput => (
  { type: "mouse", action, button, y: TOP + y, x: LEFT + x, ...NO_MODIFIERS }
);

Deno.test("after any output, resizing and scrolling, the window shows what the emulator holds", () => {
  const sequences =
    "1m 2m 3m 4m 5m 7m 8m 9m m 31m 44m 93m 38;5;200m 48;2;1;2;3m H 2;5H 3A K 1K J 2J L M 2P 2@ 3X S T 3J 2b ?2J ?K !p";
  const modes = "?6h ?6l 4h 4l ?7l ?7h ?45h ?47h ?47l 2;3r r ?1049h ?1049l ?25l ?25h";
  const pieces = [
    ...`${sequences} ${modes}`.split(" ").map((tail) => `\x1b[${tail}`),
    "\x1bM",
    "\x1b#8",
    "\x1bc",
    "\x1b[2 @",
    "\x1b(0lqk\x1b(B",
  ];
  const texts = ["word ", "a longer text", "\r\n", "\t", "\b", "e\u0301", "e\u0302", "\r\x1b[K日本😀"];
  const step = fc.oneof(
    { weight: 8, arbitrary: fc.array(fc.oneof(fc.constantFrom(...pieces), fc.constantFrom(...texts))) },
    fc.constantFrom("resize", "scroll", "erase", "reset", "clear"),
  );
  const property = fc.property(fc.array(step, { minLength: 15, maxLength: 25 }), (steps) => {
    using pane = start();
    const { rig: { emulator: outer }, inner, vterm } = pane;
    for (const [i, step] of steps.entries()) {
      if (step === "resize") c.wresize(vterm.win, 3 + i % 3, 9 + i % 7);
      else if (step === "scroll") inner.terminal.scrollLines(-1);
      else if (step === "erase") c.werase(vterm.win);
      else if (step === "reset" || step === "clear") inner.terminal[step]();
      pane.show(typeof step === "string" ? "" : step.join(""));
      if (step === "scroll") (inner.terminal.scrollToBottom(), pane.show());
      const { rows, cols } = inner.terminal;
      assertEquals([rows, cols], c.getmaxyx(vterm.win));
      for (let y = 0; y < rows; y++) {
        for (let x = 0; x < cols; x++) {
          // Editing and resizing can leave the emulator with half of a wide character, or a mark with no letter.
          const width = inner.cell(y, x).getWidth();
          const isWhole = width === 1 ? x === 0 || inner.cell(y, x - 1).getWidth() < 2 : width === 2 && x + 1 < cols &&
            inner.cell(y, x + 1).getWidth() === 0;
          if (isWhole) assertEquals(outer.look(TOP + y, LEFT + x), inner.look(y, x), `cell ${y},${x}`);
        }
      }
      assertEquals(outer.cursor, [TOP + inner.cursor[0]!, LEFT + inner.cursor[1]!]);
      assertEquals(outer.cursorHidden, inner.cursorHidden);
    }
  });
  fc.assert(property, { seed: 23, numRuns: Number(Deno.env.get("SEEDS") ?? 60) });
});

Deno.test("a frame reads and touches only the lines that changed", () => {
  using pane = start();
  pane.show("one\r\ntwo\r\nthree");
  const prototype = Object.getPrototypeOf(pane.inner.terminal.buffer.active.getLine(0));
  const { getCell } = prototype;
  let reads = 0;
  prototype.getCell = function (...values: unknown[]) {
    reads++;
    return getCell.apply(this, values);
  };
  try {
    assertEquals([pane.rig.during(pane.show), reads], ["", 0]);
    pane.inner.write("\x1b[2;1HT");
    pane.vterm.draw();
    assertEquals([reads, [0, 1, 2, 3].map((y) => c.is_linetouched(pane.vterm.win, y))], [12, [
      false,
      true,
      false,
      false,
    ]]);
  } finally {
    prototype.getCell = getCell;
  }
});

Deno.test("links, shaped underlines and the cursor's shape carry over, and titles and queries do not", () => {
  using pane = start({ features: { hyperlinks: true, styledUnderlines: true, cursorShape: true } });
  const text = "\x1b[4:3;58:5:9ma\x1b[m\x1b]8;;https://example.com/ é\x07b\x1b]8;;\x07\x1b[6 q\x1b]0;title\x07\x1b[6n";
  const sent = pane.rig.during(() => pane.show(text));
  for (const part of ["4:3", "58:5:9", "]8;;https://example.com/%20%C3%A9", "\x1b[6 q"]) {
    assertStringIncludes(sent, part);
  }
  assert(!/title|\[6n/.test(sent));
  assertStringIncludes(pane.rig.during(() => pane.show("\x1b[H\x1b[4:4;58:5:9ma")), "4:4");
  assertStringIncludes(pane.rig.during(() => (pane.vterm[Symbol.dispose](), c.doupdate())), "\x1b[0 q");
});

Deno.test("an emulator as it comes gets today's widths, and text after an emoji keeps its column", async () => {
  using rig = new Rig({ clusters: true });
  const emulator = new xterm.Terminal();
  const vterm = new Vterm(c.stdscr, emulator);
  await new Promise<void>((done) => emulator.write("😀a\r\n🇫🇷b\r\n❤️ c\r\n❤️d", done));
  vterm.draw();
  c.refresh();
  assertEquals(rig.emulator.lines, ["😀a", "🇫🇷b", "❤️c", "❤d"]);
  assertEquals([rig.emulator.look(0, 2), rig.emulator.look(2, 2), rig.emulator.look(3, 1)], ["a", "c", "d"]);
});

Deno.test("text shows on any terminal, over the window's background", () => {
  for (const [term, looks] of [["vt100", ["a Bold", "b"]], ["xterm", ["a fg1 bg4 Bold", "b fg7 bg4"]]] as const) {
    using pane = start({ term, features: {} });
    c.start_color();
    c.init_pair(1, 7, 4);
    c.wbkgd(pane.vterm.win, c.COLOR_PAIR(1));
    pane.show("\x1b[1;38;2;250;0;0ma\x1b[mb");
    assertEquals([0, 1].map((x) => pane.rig.emulator.look(TOP, LEFT + x)), [...looks]);
  }
});

Deno.test("the cursor is left alone under leaveok, and where the program has hidden it", () => {
  using pane = start();
  pane.show("\x1b[?25l");
  assert(pane.rig.emulator.cursorHidden);
  c.leaveok(pane.vterm.win, true);
  pane.show();
  assert(!pane.rig.emulator.cursorHidden);
  c.leaveok(pane.vterm.win, false);
  c.curs_set(0);
  pane.show();
  pane.show("\x1b[?25h");
  assert(pane.rig.emulator.cursorHidden);
});

Deno.test("with immedok, output shows by itself, on its own screen and in strict mode", async () => {
  using pane = start();
  using other = new Rig();
  c.use_strict(true);
  try {
    c.immedok(pane.vterm.win, true);
    pane.inner.terminal.write("\x1b[?25lhello");
    await until(() => pane.rig.emulator.text.includes("hello"));
    assertEquals([pane.rig.emulator.cursorHidden, other.emulator.cursorHidden], [true, false]);
    assertEquals(pane.vterm.handle({ ...mouse("press", 1, 0, 0), y: -1 }), false);
  } finally {
    c.use_strict(false);
  }
});

Deno.test("each key reaches the emulator as the bytes that were typed", async () => {
  using pane = start();
  c.raw();
  c.nonl();
  const controls = Array.from({ length: 32 }, (_, code) => String.fromCharCode(code));
  const sequences = "[A [1;5D [1;2H [F [3~ [5;3~ [2~ OP [1;2Q [15~ [24;5~ [Z a A . \x01 \r \x7f".split(" ");
  for (const typed of [...controls, ..."aA é日\x7f", ...sequences.map((tail) => `\x1b${tail}`)]) {
    pane.rig.type(typed);
    assertEquals(pane.dataOf((await c.getevent())!), typed);
  }
});

Deno.test("keys follow the emulator's modes, and those that xterm lacks send nothing", () => {
  using pane = start();
  pane.show("\x1b[?1h");
  assertEquals(pane.dataOf(key("up"), key("home"), key("up", { ctrl: true })), "\x1bOA\x1bOH\x1b[1;5A");
  assertEquals(
    pane.dataOf(key("enter", { shift: true }), key("/", { ctrl: true }), key("1", { ctrl: true })),
    "\r\x1f1",
  );
  const silent = [key("a", { action: "release" }), key("c", { super: true }), key("pause"), key("constructor")];
  assertEquals([...silent, null].map((event) => pane.vterm.handle(event)), Array(5).fill(false));
});

Deno.test("a paste is bracketed and the focus reported only on request, and a paste cannot end itself", () => {
  using pane = start();
  const events = [{ type: "paste", text: "a\n\x1b[201~\x03b\r\n" }, { type: "focus", focused: true }] as const;
  assertEquals(pane.dataOf(...events), "a\r[201~b\r");
  pane.show("\x1b[?2004h\x1b[?1004h");
  assertEquals(pane.dataOf(...events), "\x1b[200~a\r[201~b\r\x1b[201~\x1b[I");
});

Deno.test("the mouse is reported in the window's places, as far as the program has asked", () => {
  const events = [
    mouse("move", 0, 0, 0),
    mouse("press", 1, 1, 2),
    mouse("move", 1, 1, 30),
    mouse("release", 1, -1, 30),
  ];
  const cases = [
    ["", ""],
    ["9", '\x1b[M #"'],
    ["1000", '\x1b[M #"\x1b[M#,!'],
    ["1000;1006", "\x1b[<0;3;2M\x1b[<0;12;1m"],
    ["1002;1006", "\x1b[<0;3;2M\x1b[<32;12;2M\x1b[<0;12;1m"],
    ["1003;1006", "\x1b[<35;1;1M\x1b[<0;3;2M\x1b[<32;12;2M\x1b[<0;12;1m"],
  ] as const;
  for (const [modes, data] of cases) {
    using pane = start();
    pane.show(`\x1b[?${modes}h`);
    assertEquals(pane.dataOf(...events), data);
    assertEquals(pane.dataOf(mouse("press", 1, 0, -1), mouse("release", 1, 0, -1)), "");
  }
  using wide = start({ columns: 300 }, [4, 290]);
  wide.show("\x1b[?1000h");
  assertEquals(wide.dataOf(mouse("wheel", 5, 0, 99), mouse("press", 1, 0, 250)), "binary \x1b[Ma\x84!");
});

Deno.test("the wheel moves through the scrollback until a key is typed, or stands for the arrows", () => {
  using pane = start();
  pane.show("1\r\n2\r\n3\r\n4\r\n5\r\n6\r\n7\r\n8");
  const { emulator } = pane.rig;
  assertEquals(pane.dataOf(mouse("wheel", 4, 0, 0)), "");
  pane.show();
  assertEquals([emulator.line(TOP), emulator.cursorHidden], ["  2", true]);
  pane.dataOf(key("a", { text: "a" }));
  pane.show();
  assertEquals([emulator.line(TOP), emulator.cursorHidden], ["  5", false]);
  pane.show("\x1b[?1049h");
  assertEquals(pane.dataOf(mouse("wheel", 5, 0, 0)), "\x1b[B".repeat(3));
});

Deno.test("a bad window or emulator is refused, and a deleted window is not drawn in", () => {
  using pane = start({}, [1, 1]);
  pane.show("日");
  assertThrows(() => new Vterm(null, pane.inner.terminal), TypeError, "window");
  assertThrows(() => new Vterm(c.stdscr, {} as never), TypeError, "@xterm/headless");
  c.delwin(pane.vterm.win);
  assertEquals([pane.vterm.draw(), pane.vterm.handle(key("enter"))], [c.ERR, false]);
});

Deno.test("a pane on an inline screen sends nothing during suspend, and shows the latest after it", async () => {
  using pane = start({ lines: 10, inline: 6 });
  c.immedok(pane.vterm.win, true);
  pane.show("before");
  await c.suspend(() => assertEquals(pane.rig.during(() => pane.show("\x1b[?25l\x1b[6 q\rlatest")), ""));
  const { text, cursorHidden } = pane.rig.emulator;
  assertEquals([text.includes("latest"), cursorHidden], [true, true]);
  c.endwin();
  assert(!pane.rig.emulator.cursorHidden);
});

Deno.test("an idle frame asks the emulator for no line, even where lines have links and clusters", () => {
  using pane = start();
  pane.show("e\u0301\r\n\x1b]8;;https://example.com\x07link\x1b]8;;\x07\r\nplain");
  const buffer = pane.inner.terminal.buffer.active;
  const { getLine } = buffer;
  const asked: number[] = [];
  buffer.getLine = (y: number) => (asked.push(y), getLine.call(buffer, y));
  pane.vterm.draw();
  assertEquals(asked, []);
  pane.show("er");
  assertEquals(asked, [2]);
});

Deno.test("output that comes while the view is in the scrollback shows where the view reaches it", () => {
  using pane = start();
  pane.show("1\r\n2\r\n3\r\n4\r\n5");
  pane.inner.terminal.scrollLines(-1);
  pane.show();
  pane.show("\x1b[2;1Hthree");
  assertEquals([0, 1, 2, 3].map((y) => c.mvwinstr(pane.vterm.win, y, 0)!.trim()), ["1", "2", "three", "4"]);
});

Deno.test("where ambiguous characters are wide, they are in the emulator too, but for lines", async () => {
  using _rig = new Rig({ features: { ambiguousWide: true } });
  const emulator = new xterm.Terminal();
  const vterm = new Vterm(c.stdscr, emulator);
  await new Promise<void>((done) => emulator.write("○→a\x1b(0qq\x1b(Bb", done));
  vterm.draw();
  assertEquals([0, 2, 4, 5, 6, 7].map((x) => c.mvin_wch(0, x)!.text), [..."○→a──b"]);
});

Deno.test("an emulator with only its public members still shows its text and colours, and takes input", async () => {
  using rig = new Rig();
  const real = new xterm.Terminal();
  const publicPart = <T extends object>(value: T): T =>
    new Proxy(value, {
      get(target, name) {
        const member = String(name).startsWith("_") ? undefined : Reflect.get(target, name);
        if (name === "getLine") return (y: number) => publicPart(member.call(target, y));
        if (name === "buffer" || name === "active") return publicPart(member);
        return typeof member === "function" ? member.bind(target) : member;
      },
    });
  const vterm = new Vterm(c.newwin(2, 12, TOP, LEFT), publicPart(real));
  for (const [text, look] of [["\x1b[31ma", "a fg1"], ["\r\x1b[?1000;1006h\x1b[32mb", "b fg2"]]) {
    await new Promise<void>((done) => real.write(text!, done));
    vterm.draw();
    c.wrefresh(vterm.win);
    assertEquals(rig.emulator.look(TOP, LEFT), look);
  }
  let data = "";
  real.onData((text: string) => data += text);
  for (const event of [key("up"), mouse("press", 1, 0, 0)]) vterm.handle(event);
  assertEquals(data, "\x1b[A\x1b[<0;1;1M");
});

Deno.test("with immedok, output after endwin leaves the terminal to the shell, and shows at the next refresh", async () => {
  using pane = start();
  c.immedok(pane.vterm.win, true);
  pane.show("a");
  c.endwin();
  pane.rig.sent();
  await new Promise<void>((done) => (pane.inner.terminal.onWriteParsed(done), pane.inner.terminal.write("b")));
  assertEquals([c.isendwin(), pane.rig.sent()], [true, ""]);
  c.wrefresh(pane.vterm.win);
  assertEquals(pane.rig.emulator.line(TOP).trim(), "ab");
});
