/** Growth with the size of the screen and of the job, and memory. */
import { format } from "@std/fmt/bytes";
import * as c from "../mod.ts";
import { Dice } from "../tests/ncurses/trace.ts";
import { median, millisecondsOf } from "./statistics.ts";

function startScreen(lines: number, columns: number): c.Screen {
  const features = { truecolor: true };
  const screen = c.newterm("xterm-256color", { writeSync: (bytes) => bytes.length }, null, {
    lines,
    columns,
    features,
  })!;
  c.start_color();
  c.use_default_colors();
  c.idlok(c.stdscr, true);
  c.refresh();
  return screen;
}

/** Microseconds for each frame, at each size. The sizes take turns, so that a slow spell hits all alike. */
function frameTimes(sizes: [number, number][], frames: number, draw: (frame: number) => void): number[] {
  const screens = sizes.map((size) => startScreen(...size));
  const time = (screen: c.Screen) => {
    c.set_term(screen);
    return millisecondsOf(() => {
      for (let frame = 0; frame < frames; frame++) (draw(frame), c.refresh());
    });
  };
  const runs = Array.from({ length: 15 }, () => screens.map(time)).slice(4);
  screens.forEach(c.delscreen);
  return sizes.map((_, i) => 1000 * median(runs.map((run) => run[i]!)) / frames);
}

function growth(): string[] {
  const dice = new Dice(1);
  const texts = Array.from(
    { length: 1009 },
    () => Array.from({ length: 160 }, () => dice.below(36 ** 5).toString(36)).join(" "),
  );
  /** Line `y` of a frame shows text number `y * (1 + frame * spread) + frame * step`. */
  const page = (step: number, spread = 0) => (frame: number) => {
    for (let y = 0; y < c.LINES; y++) {
      c.mvaddnstr(
        y,
        0,
        texts[(y * (1 + frame * spread) + frame * step) % (spread ? c.LINES + 1 : texts.length)]!,
        c.COLS - 1,
      );
    }
  };
  const loads: [string, [number, number][], number, (frame: number) => void][] = [
    ["every cell changes", [[76, 253], [240, 800]], 10, page(331)],
    ["the lines are shuffled", [[76, 253], [240, 800]], 10, page(5, 6)],
    ["the page scrolls", [[76, 253], [240, 800]], 10, page(1)],
    [
      "one cell changes",
      [[24, 80], [240, 800]],
      20_000,
      (frame) => c.mvaddch(c.LINES / 2, c.COLS / 2, 97 + frame % 26),
    ],
  ];
  return loads.map(([name, sizes, frames, draw]) => {
    const [small = 0, large = 0] = frameTimes(sizes, frames, draw);
    const at = (time: number, i: number) => `${time.toFixed(2)} µs at ${sizes[i]![1]}x${sizes[i]![0]}`;
    return `${name}: ${at(small, 0)}, ${at(large, 1)}: ${(large / small).toFixed(1)} times`;
  });
}

/** Jobs whose cost could grow with what they have already done: a name, the smaller size, and the job. */
const LONG_JOBS: [string, number, (size: number) => void][] = [
  ["a pad grown by wresize, a line at a time, to N lines", 1000, (size) => {
    using pad = c.newpad(1, 200)!;
    for (let y = 0; y < size; y++) {
      c.wresize(pad, y + 1, 200);
      c.mvwaddstr(pad, y, 0, `line ${y}`);
    }
  }],
  ["2N lines scrolled through a pad of N", 1000, (size) => {
    using pad = c.newpad(size, 200)!;
    c.scrollok(pad, true);
    for (let line = 0; line < 2 * size; line++) c.waddstr(pad, `line ${line}\n`);
  }],
  ["N marks added to one cell, one by one", 1000, (size) => {
    c.mvaddstr(0, 0, "e");
    for (let i = 0; i < size; i++) c.addstr("\u0301");
  }],
  ["a chain of N joined emoji", 500, (size) => c.mvaddstr(0, 0, Array(size).fill("👩").join("\u200d"))],
];

function longJobs(): string[] {
  using _screen = startScreen(24, 80);
  return LONG_JOBS.map(([name, size, job]) => {
    const runs = Array.from({ length: 9 }, () => [size, 10 * size].map((n) => millisecondsOf(() => job(n))));
    const [small = 0, large = 0] = [0, 1].map((i) => median(runs.slice(2).map((run) => run[i]!)));
    const at = (time: number, n: number) => `${time.toFixed(2)} ms at N = ${n}`;
    return `${name}: ${at(small, size)}, ${at(large, 10 * size)}: ${(large / small).toFixed(1)} times`;
  });
}

function memoryInUse(): number {
  const { gc } = globalThis as { gc?: () => void };
  if (!gc) throw new Error("Measuring memory needs --v8-flags=--expose-gc.");
  gc(), gc();
  const { heapUsed, external } = Deno.memoryUsage();
  return heapUsed + external;
}

function memory(): string[] {
  using _screen = startScreen(24, 80);
  const before = memoryInUse();
  const pad = c.newpad(2000, 2000);
  const perCell = (memoryInUse() - before) / 2000 ** 2;
  c.delwin(pad);

  const samples: string[] = [];
  for (let frame = 1; frame <= 1_000_000; frame++) {
    const [red, green, blue] = [frame >> 16, frame >> 8 & 255, frame & 255];
    c.color_set(c.alloc_pair(c.rgb(red, green, blue), -1));
    const cluster = String.fromCodePoint(0x4e00 + frame % 20_000, 0x300 + frame / 20_000 | 0);
    c.mvaddansi(frame % 24, 0, `${frame} ${cluster} \x1b[48;2;${red};${green};${blue}m!`);
    c.refresh();
    if (frame % 250_000 === 0) samples.push(format(memoryInUse()));
  }
  return [`${perCell.toFixed(2)} bytes for each cell`, `after each quarter of a million frames: ${samples.join(", ")}`];
}

/** Calls that could each leave something behind: a name, how many to make at first, and the call. */
const REPEATED_CALLS: [string, number, (i: number) => void][] = [
  ["N addansi calls of 100 KB with one link each", 400, (i) => {
    c.mvaddansi(0, 0, `\x1b]8;;https://example.com/${i}\x1b\\link\x1b]8;;\x1b\\${"x".repeat(100_000)}`);
  }],
  [
    "N textstyle calls with new links, and no drawing",
    20_000,
    (i) => c.textstyle({ link: `https://example.com/${i}` }),
  ],
];

function memoryKept(): string[] {
  return REPEATED_CALLS.map(([name, count, call]) => {
    const kept = [count, 10 * count].map((n) => {
      using _screen = startScreen(24, 80);
      const before = memoryInUse();
      for (let i = 0; i < n; i++) call(i);
      return `${format(Math.max(memoryInUse() - before, 0))} kept at N = ${n}`;
    });
    return `${name}: ${kept.join(", ")}`;
  });
}

function screenMemory(): string {
  const before = memoryInUse();
  const screens = Array.from({ length: 200 }, () => {
    const screen = startScreen(24, 80);
    for (let y = 0; y < 24; y++) c.mvaddstr(y, 0, `line ${y}`);
    c.refresh();
    return screen;
  });
  const each = (memoryInUse() - before) / screens.length;
  screens.forEach(c.delscreen);
  return `${format(each)} for each screen of 80x24`;
}

console.log([...growth(), ...longJobs(), ...memoryKept(), screenMemory(), ...memory()].join("\n"));
