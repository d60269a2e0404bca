/** A picture is cells like any others: what xterm.js shows of half blocks, and what the routines that read cells see. */
import { assert, assertEquals, assertThrows } from "@std/assert";
import * as image from "../../image/mod.ts";
import { addimage, mvaddimage, mvwaddimage, waddimage } from "../../image/mod.ts";
import * as c from "../../mod.ts";
import { TestTerminal } from "../../testing/mod.ts";
import { Rig, type RigOptions } from "../support/screen.ts";
import { disc, flat, painted, type Pixel, waves } from "./samples.ts";

const [RED, GREEN, BLUE, WHITE]: Pixel[] = [[255, 0, 0], [0, 255, 0], [0, 0, 255], [255, 255, 255]];
const QUARTERS = painted(2, 2, (x, y) => [RED, GREEN, BLUE, WHITE][2 * y + x]!);
const ALL_RED = "▀ fg#ff0000 bg#ff0000";

const inColor = (options: RigOptions = {}) =>
  new Rig({ ...options, features: { truecolor: true, ...options.features } });

Deno.test("each cell has two pixels, and the cursor stays", () => {
  using rig = inColor();
  assertEquals(mvaddimage(1, 2, QUARTERS, { lines: 1, columns: 2 }), c.OK);
  c.refresh();
  assertEquals(rig.emulator.lines, ["", "  ▀▀"]);
  assertEquals([2, 3].map((x) => rig.emulator.look(1, x)), ["▀ fg#ff0000 bg#0000ff", "▀ fg#00ff00 bg#ffffff"]);
  assertEquals(rig.emulator.cursor, [1, 2]);
});

Deno.test("contain centres, cover crops and fill stretches", () => {
  using rig = inColor();
  const thirds = painted(30, 10, (x) => [GREEN, RED, BLUE][Math.floor(x / 10)]!);
  const show = (fit: image.ImageFit) => (mvaddimage(0, 0, thirds, { lines: 3, columns: 6, fit }), c.refresh());
  show("contain");
  assertEquals(rig.emulator.lines, ["", "▀▀▀▀▀▀"]);
  show("cover");
  assertEquals([rig.emulator.look(0, 0), rig.emulator.look(2, 5)], [ALL_RED, ALL_RED]);
  show("fill");
  assertEquals([rig.emulator.look(0, 0), rig.emulator.look(2, 3)], ["▀ fg#00ff00 bg#00ff00", ALL_RED]);
});

Deno.test("a picture keeps its shape by the cell's real size", () => {
  for (const [cellPixels, columns] of [[[20, 10], 8], [[10, 10], 4], [[30, 10], 12]] as const) {
    using rig = inColor({ features: { cellPixels: [...cellPixels] } });
    addimage(flat(5, 5, RED), { lines: 4, columns: 20 });
    c.refresh();
    assertEquals(rig.emulator.lines.map((line) => line.trim().length), [columns, columns, columns, columns]);
  }
});

Deno.test("the box ends at the window's edges, and a side left out follows from the shape", () => {
  using rig = inColor();
  const size = (options: image.AddImageOptions) => {
    c.erase();
    mvaddimage(1, 10, flat(4, 4, RED), { ...options, fit: "fill" });
    c.refresh();
    return [rig.emulator.lines.slice(1).length, rig.emulator.line(1).trim().length];
  };
  assertEquals(size({}), [5, 10]);
  assertEquals(size({ lines: 99, columns: Infinity }), [5, 10]);
  assertEquals(size({ lines: 2.9 }), [2, 4]);
  assertEquals(size({ columns: 6 }), [3, 6]);
  assertEquals(size({ lines: 0 }), [0, 0]);
});

Deno.test("scaling averages, and what is clear does not tint the rest", () => {
  using rig = inColor();
  mvaddimage(0, 0, painted(64, 64, (x, y) => (x + y) % 2 ? WHITE : [0, 0, 0]), { lines: 1, columns: 2 });
  mvaddimage(1, 0, painted(64, 64, (x) => x % 2 ? RED : [0, 255, 0, 0]), { lines: 1, columns: 2 });
  c.refresh();
  assertEquals([rig.emulator.look(0, 0), rig.emulator.look(1, 0)], ["▀ fg#808080 bg#808080", ALL_RED]);
});

Deno.test("the window's background shows through, also once it has changed", () => {
  using rig = inColor();
  c.start_color();
  c.init_pair(1, c.COLOR_WHITE, c.rgb(0, 0, 255));
  c.bkgd(c.COLOR_PAIR(1));
  c.mvaddstr(0, 0, "under");
  const opacities = [[0, 0, 255, 51], [0, 255, 0, 255]];
  mvaddimage(0, 0, painted(4, 2, (x, y) => [255, 0, 0, opacities[y]![x]]), { lines: 1, columns: 4 });
  c.refresh();
  const looks = () => [0, 1, 2, 3].map((x) => rig.emulator.look(0, x));
  assertEquals(looks(), ["  bg#0000ff", "▄ fg#ff0000 bg#0000ff", "▀ fg#ff0000 bg#0000ff", "▀ fg#3300cc bg#ff0000"]);
  c.init_pair(1, c.COLOR_WHITE, c.rgb(0, 255, 0));
  c.refresh();
  assertEquals(looks(), ["  bg#00ff00", "▄ fg#ff0000 bg#00ff00", "▀ fg#ff0000 bg#00ff00", "▀ fg#33cc00 bg#ff0000"]);
});

Deno.test("without colour a picture is shades, and where those are wide it is narrow characters", () => {
  const ramp = painted(5, 2, (x) => [63 * x, 63 * x, 63 * x]);
  const shown = (options: RigOptions) => {
    using rig = new Rig(options);
    addimage(ramp, { lines: 1, columns: 5 });
    c.refresh();
    return [rig.emulator.line(0), rig.emulator.look(0, 4)];
  };
  assertEquals(shown({ term: "vt100" }), [" ░▒▓█", "█"]);
  assertEquals(shown({ term: "vt100", features: { graphics: "kitty", ambiguousWide: true } }), [" .+*#", "#"]);
  assertEquals(shown({ features: { ambiguousWide: true, truecolor: true } }), ["", "  bg#fcfcfc"]);
});

Deno.test("a picture over the whole screen scrolls no terminal", () => {
  for (const term of ["xterm-256color", "linux", "ansi", "vt100"]) {
    using rig = new Rig({ term });
    addimage(flat(1, 1, WHITE), { fit: "fill" });
    c.mvaddstr(0, 0, "top");
    c.refresh();
    assertEquals([rig.emulator.line(0).slice(0, 3), rig.emulator.lines.length], ["top", 6], term);
  }
});

Deno.test("text covers a picture, and it is copied, scrolled and shifted as text is", () => {
  using rig = inColor();
  mvaddimage(1, 0, flat(1, 1, RED), { lines: 2, columns: 6, fit: "fill" });
  c.mvaddstr(1, 1, "日x");
  c.copywin(c.stdscr, c.stdscr, 1, 0, 4, 10, 4, 15, false);
  c.mvinsch(2, 3, "+");
  c.scrollok(c.stdscr, true);
  c.scrl(1);
  c.refresh();
  assertEquals(rig.emulator.lines, ["▀日x▀▀", "▀▀▀+▀▀▀", "", "          ▀日x▀▀"]);
  mvaddimage(0, 2, flat(1, 1, RED), { lines: 1, columns: 1, fit: "fill" });
  c.refresh();
  assertEquals([rig.emulator.line(0), rig.emulator.look(3, 15)], ["▀ ▀x▀▀", ALL_RED]);
});

Deno.test("a picture larger than the screen is seamless in a pad", () => {
  using rig = inColor();
  const pad = c.newpad(200, 200);
  waddimage(pad, painted(200, 400, (x, y) => [x, y >> 1, 0]));
  c.prefresh(pad, 127, 127, 0, 0, 1, 1);
  const looks = [rig.emulator.look(0, 0), rig.emulator.look(1, 1)];
  assertEquals(looks, ["▀ fg#7f7f00 bg#7f7f00", "▀ fg#808000 bg#808000"]);
});

Deno.test("the same pixels again send nothing, and pixels changed in place are seen", () => {
  using rig = inColor();
  const picture = waves(200, 200);
  const draw = () => rig.during(() => (c.erase(), mvaddimage(0, 0, picture, { fit: "fill" }), c.refresh()));
  draw();
  assertEquals(draw(), "");
  picture.data.fill(255);
  assertEquals(rig.during(() => (c.touchwin(c.stdscr), c.refresh())), "");
  draw();
  assertEquals(rig.emulator.look(3, 3), "▀ fg#ffffff bg#ffffff");
});

Deno.test("inch, TestTerminal and dumps see half blocks, whatever the terminal shows", () => {
  for (const graphics of ["none", "sixel", "kitty"] as const) {
    using terminal = new TestTerminal({ lines: 6, columns: 20, features: { graphics, cellPixels: [20, 10] } });
    addimage(QUARTERS, { lines: 1, columns: 2 });
    c.refresh();
    const cell = () => (({ text, foreground, background }) => [text, foreground, background])(terminal.cell(0, 0));
    const expected = ["▀", c.rgb(255, 0, 0), c.rgb(0, 0, 255)];
    assertEquals([c.mvinnstr(0, 0, 20)!.trim(), c.mvin_wch(0, 1)!.text, cell()], ["▀▀", "▀", expected]);
    const chunks: Uint8Array[] = [];
    c.putwin(c.stdscr, { writeSync: (bytes) => (chunks.push(bytes.slice()), bytes.length) });
    c.erase();
    c.refresh();
    let rest = Uint8Array.from(chunks.flatMap((chunk) => [...chunk]));
    const readSync = (buffer: Uint8Array) => {
      const count = Math.min(buffer.length, rest.length);
      buffer.set(rest.subarray(0, count));
      rest = rest.subarray(count);
      return count || null;
    };
    c.wrefresh(c.getwin({ readSync }));
    assertEquals(cell(), expected);
  }
});

Deno.test("a picture goes to the screen that is bound, and can be copied to another", () => {
  using first = inColor();
  using second = inColor();
  const [one, two] = [c.bind_screen(first.screen, c), c.bind_screen(second.screen, c)];
  c.bind_screen(first.screen, image).addimage(disc(40));
  one.refresh();
  assert(first.emulator.text.includes("▀▀▀▀") && second.emulator.text === "");
  const looks = first.emulator.looks;
  c.overwrite(one.stdscr, two.stdscr);
  one.erase();
  one.refresh();
  two.refresh();
  assertEquals(second.emulator.looks, looks);
});

Deno.test("bad input gives ERR and draws nothing, and strict mode says why", () => {
  const good = flat(2, 2, RED);
  assertEquals(addimage(good), c.ERR);
  using rig = inColor();
  const cases: [unknown, unknown, string][] = [
    [{ ...good, data: new Uint8Array(12) }, {}, "has 12 bytes, and needs 16"],
    [{ ...good, data: new Uint8Array(17) }, {}, "has 17 bytes"],
    [{ ...good, data: [...good.data] }, {}, "Uint8Array"],
    [{ ...good, data: new Float32Array(16) }, {}, "Uint8Array"],
    [{ ...good, width: 0.5, height: 8 }, {}, "whole numbers"],
    [{ data: new Uint8Array(0), width: 0, height: 0 }, {}, "whole numbers"],
    [{ ...good, width: 1e6, height: 1e6 }, {}, "may have 67108864"],
    [null, {}, "image"],
    [good, null, "options"],
    [good, { lines: -1 }, "lines"],
    [good, { columns: NaN }, "columns"],
    [good, { fit: "stretch" }, "fit"],
  ];
  for (const [picture, options, cause] of cases) {
    const draw = () => addimage(picture as image.ImagePixels, options as image.AddImageOptions);
    assertEquals(draw(), c.ERR, cause);
    c.use_strict(true);
    try {
      assertThrows(draw, Error, cause);
    } finally {
      c.use_strict(false);
    }
  }
  assertEquals([mvwaddimage(null, 0, 0, good), mvaddimage(6, 0, good)], [c.ERR, c.ERR]);
  c.refresh();
  assertEquals(rig.emulator.text, "");
});
