/** Colours with no pair, and `restyle`. */
import { assertEquals } from "@std/assert";
import * as c from "../../mod.ts";
import { Rig } from "../support/screen.ts";

const TRUE_COLOR = { features: { truecolor: true } };
const looks = (rig: Rig, y: number, count: number) => Array.from({ length: count }, (_, x) => rig.emulator.look(y, x));

Deno.test("foreground and background need no pair, and show as the nearest that the terminal has", () => {
  const cases = [
    ["xterm-256color", true, "x fg#ff0000 bg21"],
    ["xterm-256color", false, "x fg196 bg21"],
    ["xterm", false, "x fg1 bg4"],
    ["vt100", false, "x"],
  ] as const;
  for (const [term, truecolor, look] of cases) {
    using rig = new Rig({ term, features: { truecolor } });
    assertEquals(c.textstyle({ foreground: c.rgb(255, 0, 0), background: 21 }), c.OK);
    c.addstr("x");
    c.textstyle({});
    c.addstr("y");
    c.refresh();
    assertEquals(looks(rig, 0, 2), [look, "y"]);
  }
});

Deno.test("they lie over the window's pair, and under a character's own", () => {
  using rig = new Rig();
  c.start_color();
  c.init_pair(1, 1, 4);
  c.init_pair(2, 2, 5);
  c.textstyle({ foreground: 3 });
  c.attron(c.COLOR_PAIR(1) | c.A_BOLD);
  c.addstr("a");
  c.addch("b", c.COLOR_PAIR(2));
  c.textstyle({ background: -1 });
  c.addstr("c");
  c.attrset(c.A_NORMAL);
  c.addstr("d");
  c.refresh();
  assertEquals(looks(rig, 0, 4), ["a fg3 bg4 Bold", "b fg2 bg5 Bold", "c fg1 Bold", "d fg7 bg0"]);
});

Deno.test("a wrong colour changes nothing", () => {
  using rig = new Rig();
  c.textstyle({ foreground: 2 });
  c.addstr("a");
  for (const color of [256, -2, NaN, Infinity, 2 ** 25, "red", null] as number[]) {
    assertEquals(c.textstyle({ foreground: 1, background: color }), c.ERR);
    assertEquals(c.mvrestyle(0, 0, 1, { on: c.A_BOLD, foreground: color }), c.ERR);
  }
  c.mvaddstr(0, 1, "b");
  c.refresh();
  assertEquals(looks(rig, 0, 2), ["a fg2", "b fg2"]);
});

Deno.test("restyle changes only what is named, and a wide character whole", () => {
  using rig = new Rig();
  c.addansi("\x1b[1;32ma\x1b[0;41;9mb\x1b[0;4:3m日\x1b[mc");
  assertEquals(c.mvrestyle(0, 0, 3, { on: c.A_REVERSE, off: c.A_BOLD | c.A_UNDERLINE }), c.OK);
  assertEquals(c.getyx(c.stdscr), [0, 0]);
  c.refresh();
  assertEquals(looks(rig, 0, 5), ["a fg2 Inverse", "b bg1 Inverse Strikethrough", "日 Inverse", "", "c"]);
  c.mvrestyle(0, 1, -1, { background: 3, off: c.A_REVERSE });
  c.refresh();
  assertEquals(looks(rig, 0, 5), ["a fg2 Inverse", "b bg3 Strikethrough", "日 bg3", "", "c bg3"]);
  assertEquals(rig.emulator.look(0, 19), "  bg3");
});

Deno.test("restyle keeps lines as lines, and a pair in it replaces a cell's own colours", () => {
  using rig = new Rig();
  c.start_color();
  c.init_pair(1, 0, 3);
  c.addch(c.ACS_HLINE);
  c.addansi("\x1b[32ma");
  c.mvrestyle(0, 0, 2, { on: c.COLOR_PAIR(1), background: 6 });
  c.refresh();
  assertEquals(looks(rig, 0, 2), ["─ fg0 bg6", "a fg0 bg6"]);
});

Deno.test("a gradient of more colours than there are pairs recolours no other text", () => {
  using rig = new Rig({ lines: 11, columns: 100, ...TRUE_COLOR });
  c.start_color();
  c.color_set(c.alloc_pair(1, 4));
  c.addstr("p");
  c.textstyle({ foreground: c.rgb(1, 2, 3), link: "https://example.com" });
  c.addstr("o");
  for (let frame = 0; frame < 70; frame++) {
    for (let i = 0; i < 1000; i++) {
      c.textstyle({ foreground: c.rgb(frame, i >> 8, i & 255), background: c.rgb(i & 255, i >> 8, frame) });
      c.mvaddch(1 + i / 100, i % 100, "#");
    }
    if (frame % 10 < 9) continue;
    c.refresh();
    const hex = frame.toString(16).padStart(2, "0");
    assertEquals(rig.emulator.look(10, 99), `# fg#${hex}03e7 bg#e703${hex}`);
  }
  c.wrefresh(c.curscr);
  assertEquals(looks(rig, 0, 2), ["p fg1 bg4", "o fg#010203 bg4"]);
});

Deno.test("the cursor steps over a line in any style without sending it as a letter", () => {
  for (const style of [{ link: "https://example.com" }, { foreground: 1 }, { strikethrough: true }]) {
    using rig = new Rig();
    c.textstyle(style);
    c.box(c.stdscr, 0, 0);
    c.move(5, 1);
    c.refresh();
    assertEquals(rig.emulator.line(5), `└${"─".repeat(18)}┘`);
  }
});
