/** Colours on terminals with few of them or with millions, and on inline screens. */
import { assertEquals, assertNotMatch, assertStringIncludes } from "@std/assert";
import * as c from "../../mod.ts";
import { sentence } from "../support/bytes.ts";
import { Emulator } from "../support/emulator.ts";
import { Rig } from "../support/screen.ts";
import { testWith } from "../support/tools.ts";

Deno.test("text in a pair that the terminal lacks is readable, and pair 64 can be defined", () => {
  for (const term of ["linux", "screen", "xterm"]) {
    using rig = new Rig({ term });
    c.start_color();
    assertEquals([c.init_pair(64, 7, 7), c.init_pair(81, 7, 7), c.init_pair(1, 0, 0)], [c.OK, c.ERR, c.OK]);
    c.mvaddch(5, 0, "x", c.COLOR_PAIR(1));
    c.refresh();
    c.mvaddch(0, 0, "a", c.COLOR_PAIR(177));
    c.addch("b", c.COLOR_PAIR(177) | c.A_BOLD);
    c.refresh();
    assertEquals([rig.emulator.look(0, 0), rig.emulator.look(0, 1)], ["a fg7 bg0", "b Bold"]);
  }
});

Deno.test("start_color after a refresh leaves an even background", () => {
  for (const term of ["xterm-256color", "screen", "linux"]) {
    using rig = new Rig({ term });
    c.addstr("old");
    c.addch("!", c.COLOR_PAIR(1));
    c.refresh();
    c.start_color();
    c.mvaddstr(2, 3, "new");
    c.refresh();
    assertEquals(rig.emulator.looks.join("|").split("|").filter((look) => !look.endsWith("bg0")), []);
  }
});

testWith(["ncurses-term"], "a direct-colour terminal gets what its entry gives for every number", () => {
  const cases = [
    ["xterm-direct256", 0x102030, "38:2::16:32:48"],
    ["xterm-direct256", 256, "38:2::0:1:0"],
    ["xterm-direct256", 200, "38;5;200"],
    ["xterm-direct16", 9, "91"],
    ["xterm-direct16", 200, "38:2::0:0:200"],
    ["xterm-direct", 9, "38:2::0:0:9"],
  ] as const;
  for (const [term, color, parameters] of cases) {
    using rig = new Rig({ term });
    c.start_color();
    c.use_default_colors();
    c.init_extended_pair(1, color, -1);
    c.refresh();
    c.addch("x", c.COLOR_PAIR(1));
    assertEquals(rig.during(c.refresh), `\x1b[${parameters}mx`);
  }
});

testWith(["ncurses-term"], "one of the usual 256 colours keeps its look where the numbers mean other colours", () => {
  const cases = [["xterm-direct256", "38;5;46"], ["xterm-direct", "38:2::0:255:0"], ["xterm-88color", "92"]] as const;
  for (const [term, parameters] of cases) {
    using rig = new Rig({ term });
    c.addansi("\x1b[38;5;46mx");
    assertStringIncludes(rig.during(c.refresh), `\x1b[${parameters}mx`);
  }
});

/** An inline screen of 4 lines at the top of a terminal of 10. */
function inlineScreen(emulator: Emulator, onWrite = (_text: string) => {}): c.Screen {
  const writeSync = (bytes: Uint8Array) => {
    onWrite(new TextDecoder().decode(bytes));
    emulator.write(bytes.slice());
    return bytes.length;
  };
  return c.newterm("xterm-256color", { writeSync }, null, { lines: 10, columns: 20, inline: 4 })!;
}

Deno.test("pair 0 of an inline screen has the terminal's own colours, unless the program has chosen others", () => {
  for (const [assumed, look] of [[null, "x"], [[2, 4], "x fg2 bg4"]] as const) {
    const emulator = new Emulator(10, 20);
    using _screen = inlineScreen(emulator);
    if (assumed) c.assume_default_colors(assumed[0], assumed[1]);
    c.start_color();
    c.addch("x");
    c.refresh();
    assertEquals([emulator.look(0, 0), c.pair_content(0)], [look, [...assumed ?? [-1, -1]]]);
  }
});

Deno.test("erasing and scrolling in colour leave the lines below an inline screen alone", () => {
  const emulator = new Emulator(10, 20);
  let sent = "";
  using _screen = inlineScreen(emulator, (text) => sent += text);
  c.start_color();
  c.init_pair(1, c.COLOR_WHITE, c.COLOR_BLUE);
  c.idlok(c.stdscr, true);
  c.scrollok(c.stdscr, true);
  c.refresh();
  sent = "";
  c.bkgd(c.COLOR_PAIR(1));
  c.refresh();
  for (let n = 0; n < 7; n++) (c.addstr(`\n${sentence(n)}`), c.refresh());
  assertEquals([emulator.lines, emulator.look(3, 19)], [[3, 4, 5, 6].map(sentence), "  bg4"]);
  c.erase();
  c.refresh();
  assertEquals(emulator.looks.map((line) => line.includes("bg4")), [...Array(4).fill(true), ...Array(6).fill(false)]);
  assertStringIncludes(sent, "\x1b[M");
  assertNotMatch(sent, /44m[^m]*\x1b\[\d*[MJ]/);
});
