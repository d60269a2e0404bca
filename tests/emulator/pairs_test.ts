/** The pool of pairs, and text in pairs and colours that the terminal lacks. */
import * as fc from "npm:fast-check@4.11.1";
import { assert, assertEquals, assertNotMatch } from "@std/assert";
import * as c from "../../mod.ts";
import type { ScreenState } from "../../screen/state.ts";
import { Rig } from "../support/screen.ts";
import { runScript, RUNTIMES, testOn } from "../support/scripts.ts";

Deno.test("find_pair and alloc_pair agree with a list of the definitions, after any calls", () => {
  const pair = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.constantFrom(63, 64, 1023, 1024, 40_000));
  const call = fc.tuple(fc.constantFrom("init", "init", "alloc", "alloc", "free", "free", "reset"), pair, fc.nat(3));
  const property = fc.property(fc.array(call, { minLength: 20, maxLength: 60 }), (calls) => {
    using _screen = c.newterm("xterm-256color", { writeSync: (bytes) => bytes.length }, null, { lines: 2, columns: 2 });
    c.start_color();
    // A map keeps the order of the definitions.
    const defined = new Map<number, number>();
    const latest = (color: number) => [...defined].findLast(([, given]) => given === color)?.[0] ?? c.ERR;
    for (const [name, pair, color] of calls) {
      if (name === "init") (c.init_pair(pair, color, 5), defined.delete(pair), defined.set(pair, color));
      else if (name === "free") assertEquals(c.free_pair(pair), defined.delete(pair) ? c.OK : c.ERR);
      else if (name === "reset") pair === 1 && (c.reset_color_pairs(), defined.clear());
      else {
        let expected = latest(color);
        if (expected === c.ERR) { for (expected = 1; defined.has(expected);) expected++; }
        assertEquals(c.alloc_pair(color, 5), expected);
        defined.set(expected, color);
      }
      assertEquals([0, 1, 2, 3].map((color) => c.find_pair(color, 5)), [0, 1, 2, 3].map(latest));
    }
  });
  fc.assert(property, { seed: 21, numRuns: 100 });
});

Deno.test("with 60,000 pairs in use, alloc_pair takes the lowest that was freed", () => {
  using _rig = new Rig();
  c.start_color();
  for (let i = 0; i < 60_000; i++) c.alloc_pair(i >> 8, i & 255);
  for (const pair of [59_000, 7, 1024]) c.free_pair(pair);
  assertEquals([0, 1, 2, 3].map((color) => c.alloc_pair(255, color)), [7, 1024, 59_000, 60_001]);
  assertEquals([c.find_pair(0, 6), c.find_pair(0, 7)], [c.ERR, 8]);
});

Deno.test("reset_color_pairs forgets low pairs that were defined before a high one, and the highest", () => {
  using _rig = new Rig();
  c.start_color();
  const pairs = [40, 511, 512, c.COLOR_PAIRS - 1];
  const found = () => pairs.map((_, i) => c.find_pair(i + 1, 9));
  for (const [i, pair] of pairs.entries()) c.init_extended_pair(pair, i + 1, 9);
  assertEquals(found(), pairs);
  c.reset_color_pairs();
  assertEquals(found(), pairs.map(() => c.ERR));
});

Deno.test("alloc_pair recycles neither the program's own pairs nor, while there are others, those of drawn text", () => {
  using rig = new Rig({ features: { truecolor: true } });
  c.start_color();
  c.init_pair(2, 2, 0);
  c.color_set(c.alloc_pair(1, 4));
  c.addstr("a");
  for (let i = 0; i < 200_000; i++) {
    c.color_set(c.alloc_pair(c.rgb(i >> 16, i >> 8 & 255, i & 255), 0));
    c.mvaddstr(1, i % 20, "#");
  }
  c.refresh();
  assertEquals([rig.emulator.look(0, 0), rig.emulator.look(1, 19)], ["a fg1 bg4", "# fg#030d3f bg0"]);
  assertEquals(c.pair_content(2), [2, 0]);
});

Deno.test("alloc_pair goes on when every pair is drawn, and fails when the program has defined them all", () => {
  using _rig = new Rig({ term: "xterm", features: { truecolor: true } });
  c.start_color();
  for (let i = 0; i < 100; i++) {
    const pair = c.alloc_pair(c.rgb(i, 0, 0), 0);
    assertEquals(c.pair_content(pair), [c.rgb(i, 0, 0), 0]);
    c.addch("#", c.COLOR_PAIR(pair));
  }
  for (let pair = 1; pair < c.COLOR_PAIRS; pair++) c.init_pair(pair, 1, 1);
  assertEquals(c.alloc_pair(2, 2), c.ERR);
});

const WITH_PAIR: Record<string, (pair: number) => unknown> = {
  color_set: (pair) => (c.attron(c.A_BOLD), c.color_set(pair), c.addstr("h")),
  attr_set: (pair) => (c.attr_set(c.A_BOLD, pair), c.addstr("h")),
  addtext: (pair) => c.addtext("h", { attrs: c.A_BOLD, pair }),
  add_wch: (pair) => c.add_wch({ text: "h", attrs: c.A_BOLD, pair }),
  add_wchstr: (pair) => c.add_wchstr([{ text: "h", attrs: c.A_BOLD, pair }]),
  ins_wch: (pair) => c.ins_wch({ text: "h", attrs: c.A_BOLD, pair }),
  setcchar: (pair) => c.add_wch(c.setcchar("h", c.A_BOLD, pair)),
  bkgrnd: (pair) => c.bkgrnd(c.setcchar("h", c.A_BOLD, pair)),
  COLOR_PAIR: (pair) => c.addch("h", c.A_BOLD | c.COLOR_PAIR(pair)),
  bkgd: (pair) => c.bkgd("h", c.A_BOLD | c.COLOR_PAIR(pair)),
  chgat: (pair) => (c.addstr("h"), c.mvchgat(0, 0, 1, c.A_BOLD, pair)),
};

for (const [name, draw] of Object.entries(WITH_PAIR)) {
  Deno.test(`${name} shows text and its attributes when alloc_pair has failed, also in strict mode`, () => {
    for (
      const [term, isStrict] of [["xterm", false], ["xterm", true], ["xterm-256color", true], ["vt100", true]] as const
    ) {
      using rig = new Rig({ term });
      c.use_strict(isStrict);
      try {
        c.start_color();
        c.use_default_colors();
        const pair = c.alloc_pair(term === "xterm" ? 12 : 256, -1);
        assertEquals(pair, c.ERR);
        draw(pair);
        c.refresh();
      } finally {
        c.use_strict(false);
      }
      assertEquals(rig.emulator.look(0, 0), "h Bold");
    }
  });
}

for (const runtime of RUNTIMES) {
  testOn(runtime, ["python3"])("under NO_COLOR and strict mode, text in any colours shows without them", async () => {
    const source = `c.use_strict(true);
      await c.wrapper(async () => {
        c.addtext("a", { pair: c.alloc_pair(12, -1) });
        c.color_set(c.alloc_pair(c.COLOR_BLACK, c.rgb(1, 2, 3)));
        c.addstr("b");
        c.textstyle({ foreground: 1, background: c.rgb(1, 2, 3) });
        say("c");
        await c.getch();
      });`;
    await using pty = runScript(source, { runtime, env: { NO_COLOR: "1" }, flags: ["-E"] });
    await pty.shows("abc");
    assertEquals([0, 1, 2].map((x) => pty.emulator.look(0, x)), ["a", "b", "c"]);
    pty.type("q");
    assertEquals(await pty.finished(), 0);
  });
}

Deno.test("on eight colours, greys stay grey and text stays readable", () => {
  const cases = [
    [8, -1, "x"],
    [240, -1, "x"],
    [0, -1, "x fg0"],
    [250, -1, "x fg7"],
    [12, -1, "x fg4"],
    [242, 235, "x fg7 bg0"],
    [12, 4, "x fg7 bg4"],
    [250, 231, "x fg0 bg7"],
    [c.rgb(0, 0, 200), c.rgb(0, 0, 210), "x fg4 bg4"],
  ] as const;
  for (const [foreground, background, look] of cases) {
    using rig = new Rig({ term: "xterm" });
    c.textstyle({ foreground, background });
    c.addstr("x");
    c.refresh();
    assertEquals(rig.emulator.look(0, 0), look, `${foreground} on ${background}`);
  }
  using rig = new Rig({ term: "xterm" });
  c.start_color();
  const [hidden, grey] = [c.alloc_pair(0, 0), c.alloc_pair(c.rgb(100, 100, 100), 0)];
  assert(hidden !== grey);
  c.addch("x", c.COLOR_PAIR(grey));
  c.refresh();
  assertEquals(rig.emulator.look(0, 0), "x fg7 bg0");
});

Deno.test("a change of colour that the terminal cannot show sends nothing", () => {
  using rig = new Rig({ term: "xterm" });
  c.textstyle({ foreground: c.rgb(250, 0, 0) });
  c.addstr("red");
  c.refresh();
  c.textstyle({ foreground: c.rgb(240, 0, 0) });
  c.mvaddstr(0, 0, "red");
  assertEquals(rig.during(c.refresh), "");
});

Deno.test("a change of look has no empty parameter", () => {
  using rig = new Rig({ term: "xterm-256color" });
  c.addansi("\x1b[1;4;7ma\x1b[0;32mb\x1b[mc");
  const sent = rig.during(c.refresh);
  assert(sent.includes("\x1b[0;32mb\x1b[mc"));
  assertNotMatch(sent, /\[[\d;]*(?<=[[;]);[\d;]*m/);
});

Deno.test("pairs are found by their exact colours once the terminal has told of true colour", () => {
  using rig = new Rig();
  c.start_color();
  const orange = c.alloc_pair(c.rgb(255, 130, 0), 0);
  assertEquals(c.find_pair(208, 0), orange);
  (rig.screen as ScreenState).learnFeatures({ truecolor: true });
  assertEquals([c.find_pair(c.rgb(255, 130, 0), 0), c.find_pair(208, 0)], [orange, c.ERR]);
});
