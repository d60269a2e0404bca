/** What goes to terminals that have sixel or kitty's protocol, and when. */
import { assert, assertEquals, assertNotMatch } from "@std/assert";
import { Writable } from "node:stream";
import { addimage, type ImagePixels, mvaddimage, waddimage } from "../../image/mod.ts";
import * as c from "../../mod.ts";
import { decode } from "../support/bytes.ts";
import { Rig, type RigOptions } from "../support/screen.ts";
import { ROOT } from "../support/tools.ts";
import { until } from "../support/until.ts";
import { Scene } from "./scene.ts";
import { disc, flat, noise, painted, waves } from "./samples.ts";
import { decodePng, kittyIn, pixelAt, sixelsIn } from "./wire.ts";

const WAYS = ["kitty", "sixel"] as const;
const PLACEHOLDER = "\u{10eeee}";
const BOX = { lines: 4, columns: 8 };

const featuresOf = (graphics: c.Features["graphics"]): Partial<c.Features> => ({ graphics, cellPixels: [20, 10] });
const rigWith = (graphics: c.Features["graphics"], options: RigOptions = {}) =>
  new Rig({ lines: 24, columns: 60, features: featuresOf(graphics), ...options });
const picturesIn = (sent: string) => sixelsIn(sent).length + kittyIn(sent).files.length;

function show(rig: Rig, image: ImagePixels): string {
  return rig.during(
    () => (mvaddimage(0, 0, image, { lines: image.height / 20, columns: image.width / 10 }), c.refresh()),
  );
}

Deno.test("kitty gets every pixel exactly", () => {
  using rig = rigWith("kitty");
  // The last has runs of every length, and counts so uneven that its longest codes must be shortened.
  const steps = painted(
    600,
    400,
    (x, y) => [x === y ? 1 << y % 8 : 0, 0, Math.clz32(y * 600 + x + 1 & -(y * 600 + x + 1))],
  );
  for (const image of [noise(80, 60), disc(80), flat(10, 20, [1, 2, 3]), waves(300, 200), steps]) {
    const { data } = decodePng(kittyIn(show(rig, image)).files[0]!);
    assert(data.length === image.data.length && data.every((byte, i) => byte === image.data[i]));
  }
});

Deno.test("a placeholder names its picture, line and column", () => {
  using rig = rigWith("kitty", { term: "xterm" });
  const [id] = [...kittyIn(show(rig, waves(30, 40))).held].map(Number);
  assertEquals([id! >> 24, rig.emulator.look(1, 2)], [1, `${PLACEHOLDER}\u030d\u030e\u030d fg${id! & 0xff}`]);
});

Deno.test("a terminal that fails at a mark in the last column has the last placeholder pushed there", () => {
  using rig = rigWith("kitty", { term: "xterm-ghostty", columns: 3 });
  show(rig, waves(30, 20));
  assertEquals(
    rig.emulator.line(0),
    [..."\u0305\u030d\u030e"].map((mark) => `${PLACEHOLDER}\u0305${mark}\u030d`).join(""),
  );
});

Deno.test("a sixel keeps few colours as they are, and leaves out what is clear", () => {
  using rig = rigWith("sixel");
  const image = painted(40, 40, (x, y) => x < 10 ? [0, 0, 0, 0] : [51 * (x % 6), 51 * (y % 6), 255]);
  assertEquals([...sixelsIn(show(rig, image))[0]!.data], [...image.data]);
});

Deno.test("a smooth picture in sixel has no bands", () => {
  using rig = rigWith("sixel");
  const image = painted(400, 240, (x, y) => [40 + x * 0.45, 30 + y * 0.8, 200 - x * 0.2 - y * 0.3]);
  const [shown] = sixelsIn(show(rig, image));
  let worst = 0;
  for (let top = 24; top < 216; top += 8) {
    for (let left = 24; left < 376; left += 8) {
      for (let channel = 0; channel < 3; channel++) {
        let sum = 0;
        for (let i = 0; i < 64; i++) {
          const at = 4 * ((top + (i >> 3)) * 400 + left + i % 8) + channel;
          sum += shown!.data[at]! - image.data[at]!;
        }
        worst = Math.max(worst, Math.abs(sum / 64));
      }
    }
  }
  assert(worst < 3, `A square of 8 by 8 pixels is off by ${worst} levels.`);
});

Deno.test("what a window uncovers of a sixel is sent alone, and is the same pixels", () => {
  using rig = rigWith("sixel");
  const [whole] = sixelsIn(show(rig, noise(200, 200)));
  assertEquals(picturesIn(rig.during(() => c.wrefresh(c.newwin(2, 5, 3, 4)))), 0);
  const parts = sixelsIn(rig.during(() => (c.touchwin(c.stdscr), c.refresh())));
  assertEquals(parts.map(({ height, width }) => [height, width]), [[40, 50]]);
  for (let i = 0; i < 40; i++) assertEquals(pixelAt(parts[0]!, i, i), pixelAt(whole!, 40 + i, 60 + i));
});

Deno.test("a sixel needs the size of a cell, and stays off the lines where it could scroll", () => {
  using unsized = new Rig({ features: { graphics: "sixel" } });
  assertEquals([picturesIn(show(unsized, waves(40, 40))), unsized.emulator.line(0)], [0, "▀▀▀▀"]);
  using rig = rigWith("sixel", { lines: 5 });
  assertEquals(sixelsIn(show(rig, waves(40, 100))).map(({ height }) => height), [60]);
  assertEquals(rig.emulator.lines, ["", "", "", "▀▀▀▀", "▀▀▀▀"]);
});

Deno.test("a picture that is drawn again, or has a log scroll beside it, is not sent again", () => {
  for (const way of WAYS) {
    using rig = rigWith(way, { idlok: true });
    const draw = () => rig.during(() => (c.erase(), mvaddimage(2, 40, waves(50, 50), BOX), c.refresh()));
    assertEquals([picturesIn(draw()), draw()], [1, ""]);
    const log = c.newwin(24, 30, 0, 0);
    c.scrollok(log, true);
    for (let i = 0; i < 40; i++) {
      assertNotMatch(rig.during(() => (c.wprintw(log, "\nline %d", i), c.wrefresh(log))), /\x1b[P_]|\u{10eeee}/u);
    }
    assertEquals(picturesIn(rig.during(() => c.wrefresh(c.curscr))), 1);
  }
});

Deno.test("a log in other lines than a picture's is scrolled, where the terminal is known to bear it", () => {
  const bytesOfScroll = (graphics: c.Features["graphics"], term: string) => {
    using rig = rigWith(graphics, { term, idlok: true });
    show(rig, waves(40, 40));
    const log = c.newwin(20, 60, 4, 0);
    c.scrollok(log, true);
    const add = (i: number) =>
      rig.during(() => (c.waddstr(log, `\n${(7919 * i).toString(36).repeat(9)}`), c.wrefresh(log)));
    return Array.from({ length: 24 }, (_, i) => add(i)).at(-1)!.length;
  };
  assertEquals(bytesOfScroll("kitty", "xterm-256color"), bytesOfScroll("none", "xterm-256color"));
  assertEquals(bytesOfScroll("sixel", "mlterm"), bytesOfScroll("none", "mlterm"));
  assert(bytesOfScroll("sixel", "xterm-256color") > 5 * bytesOfScroll("none", "xterm-256color"));
});

Deno.test("placeholders are scrolled with their lines, not sent again", () => {
  using rig = rigWith("kitty", { idlok: true });
  c.scrollok(c.stdscr, true);
  mvaddimage(5, 0, waves(50, 50), BOX);
  c.refresh();
  for (const count of [2, -3]) assertNotMatch(rig.during(() => (c.scrl(count), c.refresh())), /\x1b_|\u{10eeee}/u);
  assertEquals([5, 6, 9, 10].map((y) => rig.emulator.line(y).includes(PLACEHOLDER)), [false, true, true, false]);
});

Deno.test("placeholders leave the bottom of the screen by an insertion, of which kitty keeps no copy", () => {
  using rig = rigWith("kitty", { idlok: true });
  c.scrollok(c.stdscr, true);
  for (let y = 0; y < 24; y++) c.mvaddstr(y, 10, String.fromCharCode(97 + y, 65 + y).repeat(20));
  mvaddimage(10, 0, waves(50, 50), BOX);
  c.refresh();
  const sent = rig.during(() => (c.scrl(-12), c.refresh()));
  assertEquals(sent.match(/\x1b\[\d*[LT]|\x1bM/g), ["\x1b[12L"]);
});

Deno.test("kitty keeps a picture while any window has it, wherever that moves, and no longer", () => {
  using rig = rigWith("kitty");
  const pad = c.newpad(100, 20);
  waddimage(pad, waves(50, 50), BOX);
  let sent = rig.during(() => [0, 2, 50, 1].forEach((top) => c.prefresh(pad, top, 0, 0, 0, 10, 19)));
  sent += rig.during(() => (c.erase(), mvaddimage(9, 30, waves(50, 50), BOX), c.refresh()));
  sent += rig.during(() => (c.erase(), c.refresh()));
  assertEquals([kittyIn(sent).files.length, kittyIn(sent).held.size], [1, 1]);
  sent += rig.during(() => (c.delwin(pad), c.refresh()));
  assertEquals(kittyIn(sent).held.size, 0);
});

Deno.test("suspend and endwin leave no picture in the terminal, and an inline screen's becomes half blocks", async () => {
  for (const inline of [undefined, 8]) {
    using rig = rigWith("kitty", { inline });
    let sent = show(rig, waves(40, 40));
    await c.suspend(() => assertEquals(kittyIn(sent += rig.sent()).held.size, 0));
    assertEquals(kittyIn(sent += rig.sent()).held.size, 1);
    c.endwin();
    assertEquals(kittyIn(sent + rig.sent()).held.size, 0);
    assertEquals(rig.emulator.lines.slice(-2), inline ? ["▀▀▀▀", "▀▀▀▀"] : []);
    assert(!rig.emulator.history.join().includes(PLACEHOLDER));
  }
});

Deno.test("lines printed above an inline screen do not send kitty its picture again", () => {
  using rig = rigWith("kitty", { inline: 4 });
  show(rig, waves(40, 40));
  assertEquals(picturesIn(rig.during(() => c.print_above("a line"))), 0);
  assert(rig.emulator.line(1).startsWith(PLACEHOLDER));
});

Deno.test("among resizes and handovers, in strict mode, each way leaves the text that half blocks do", async () => {
  const play = async (graphics: c.Features["graphics"], term: string, inline?: number) => {
    using rig = rigWith(graphics, { term, inline, columns: 80, features: { graphics, cellPixels: [6, 3] } });
    c.start_color();
    const scene = new Scene(3);
    const texts: string[] = [];
    for (let frame = 0; frame < 24; frame++) {
      scene.play();
      if (frame % 8 === 2) await c.suspend(() => {});
      if (frame % 8 === 4) c.print_above("above");
      if (frame % 8 === 6 && !inline) [[12, 40], [24, 80]].forEach(([y, x]) => (c.resizeterm(y!, x!), c.doupdate()));
      texts.push(rig.emulator.text.replace(/[▀▄]|\u{10eeee}\p{M}*/gu, " ").replace(/ +$/gm, "").trimEnd());
    }
    c.endwin();
    assertEquals(kittyIn(rig.sent()).held.size, 0);
    return [texts, rig.emulator.history.map((line) => line.replace(/[▀▄]/g, " ").trimEnd()).join("\n").trimEnd()];
  };
  c.use_strict(true);
  try {
    for (const inline of [undefined, 24]) {
      for (const term of ["xterm-256color", "tmux-256color"]) {
        const expected = await play("none", term, inline);
        assertEquals(await play("sixel", term, inline), expected);
        if (term !== "tmux-256color") assertEquals(await play("kitty", term, inline), expected);
      }
    }
  } finally {
    c.use_strict(false);
  }
});

Deno.test("a plain screen prints shades, and no sequence", () => {
  using rig = rigWith("kitty", { plain: true, inline: 2 });
  addimage(flat(4, 2, [255, 255, 255]), { lines: 1, columns: 4 });
  c.refresh();
  c.endwin();
  assertEquals(rig.sent().trim(), "████");
});

Deno.test("a client that has stopped reading gets only the last picture", async () => {
  for (const way of WAYS) {
    const stall = Promise.withResolvers<void>();
    let received = "";
    const output = new Writable({
      write: (bytes, _, done) => stall.promise.then(() => (received += decode(bytes), done())),
    });
    using _screen = c.newterm("xterm-256color", output, null, { lines: 24, columns: 60, features: featuresOf(way) });
    for (let i = 0; i < 50; i++) {
      addimage(noise(200, 200, i), { lines: 10, columns: 20 });
      c.mvaddstr(12, 0, i < 49 ? "" : "the end");
      c.move(0, 0);
      c.refresh();
    }
    stall.resolve();
    await until(() => received.includes("the end"));
    assertEquals(picturesIn(received), 2);
  }
});

Deno.test("a slide show of 10,000 keeps memory flat, here and in the terminal", () => {
  const program = `
    import * as c from "${ROOT}/mod.ts";
    import { addimage } from "${ROOT}/image/mod.ts";
    let held = 0;
    const count = (text, part) => text.split(part).length - 1;
    const writeSync = (bytes) => {
      const text = new TextDecoder().decode(bytes);
      held += count(text, "a=T") - count(text, "a=d");
      return bytes.length;
    };
    const data = new Uint8Array(4 * 32 * 32).fill(255);
    const growths = [["kitty", true], ["sixel", true], ["none", false]].map(([graphics, refreshes]) => {
      c.newterm("xterm-256color", { writeSync }, null, { lines: 6, columns: 9, features: { graphics, cellPixels: [8, 4] } });
      const [early, late] = [2000, 8000].map((slides) => {
        for (let i = 0; i < slides; i++) {
          new Uint16Array(data.buffer)[0]++;
          addimage({ data, width: 32, height: 32 }, { lines: 1, columns: 2 });
          if (refreshes) c.refresh();
        }
        // The second collection waits for the first to have freed its buffers.
        gc(), gc();
        return Deno.memoryUsage().heapUsed + Deno.memoryUsage().external;
      });
      return late - early;
    });
    console.log(JSON.stringify([held, Math.max(...growths)]));`;
  const args = ["eval", "--no-config", "--v8-flags=--expose-gc", program];
  const { stdout } = new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).outputSync();
  const [held, growth] = JSON.parse(decode(stdout));
  assertEquals(held, 1);
  // The 8,000 slides have 32 MB of pixels.
  assert(growth < 6e6, `Memory grew by ${growth} bytes.`);
});
