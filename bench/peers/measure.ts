/** Time and bytes beside other JavaScript libraries, all on Bun. They are installed in a temporary folder. */
import type { Trace } from "../../tests/ncurses/trace.ts";
import { Emulator } from "../../tests/support/emulator.ts";
import { scratchFolder } from "../../tests/support/tools.ts";
import { count, table } from "../markdown.ts";
import { outputOf, TERM, WARM_UPS } from "../processes.ts";
import { median } from "../statistics.ts";
import { type Film, filmOf } from "./frames.ts";
import type { Played } from "./play.ts";

export const VERSIONS = {
  "@opentui/core": "0.9.18",
  blessed: "0.1.81",
  "terminal-kit": "3.1.4",
  ink: "8.0.0",
  react: "19.3.1",
};

export const OPENTUI = `OpenTUI ${VERSIONS["@opentui/core"]}`;
const changedLines = (load: string) => load === "sparse" || load === "churn" ? [] : ["rows"];

/** Each library's module here, and its drivers for a load. A time is set against the nearest of this library's above it. */
const LIBRARIES: { title: string; module: string; drivers(load: string): string[] }[] = [
  { title: "This library", module: "curses", drivers: () => ["routines"] },
  {
    title: OPENTUI,
    module: "opentui",
    drivers: (load) =>
      ({ sparse: ["keptCells"], churn: ["cells", "keptCells"] })[load] ?? ["drawText", "cells", "keptCells"],
  },
  { title: `blessed ${VERSIONS.blessed}`, module: "blessed", drivers: () => ["cells"] },
  { title: `terminal-kit ${VERSIONS["terminal-kit"]}`, module: "terminal_kit", drivers: () => ["cells"] },
  // On sparse it would take longer than all the others together.
  { title: `Ink ${VERSIONS.ink}`, module: "ink", drivers: (load) => load === "sparse" ? [] : ["rows"] },
  { title: "This library, changed lines only", module: "curses", drivers: changedLines },
  { title: `${OPENTUI}, changed lines only`, module: "opentui", drivers: changedLines },
];

export const PEER_ENVIRONMENT = { TERM, NODE_ENV: "production", OTUI_STDOUT_THREAD: "false" };

const CHECKED_FRAMES = 6;
/** A run this long warms itself up, and is not repeated. */
const LONG_RUN_MS = 1500;

/** One driver on one load. `wrongCells` is the most that the emulator showed in one of the frames checked. */
type Entry = { module: string; driver: string; bytes: number; wrongCells: number; times: number[] };
/** More than this is no slip of the library's, but a driver that does not draw the load. */
const MOST_WRONG_CELLS = 5;

/** Plays the film in `folder` in a new process, whose output goes to the file `output`. */
function play(folder: string, module: string, driver: string, runs: number, output: string): Played {
  const command = [
    "bun",
    "--no-install",
    `${import.meta.dirname}/play.ts`,
    module,
    driver,
    "film",
    `${runs}`,
    "result",
  ];
  const env = { ...PEER_ENVIRONMENT, NODE_PATH: `${folder}/node_modules` };
  outputOf(["sh", "-c", `exec "$@" >${output} </dev/null`, "sh", ...command], { cwd: folder, env });
  return JSON.parse(Deno.readTextFileSync(`${folder}/result`));
}

/** The cells that the emulator should show after some frames, the first and the last among them, by the frame's number. */
function expectedPictures({ lines, columns, pairs, frames }: Film): Map<number, string[]> {
  const step = (frames.length - 1) / (CHECKED_FRAMES - 1);
  const checked = Array.from({ length: CHECKED_FRAMES }, (_, i) => Math.round(i * step));
  const grid = Array.from({ length: lines }, () => Array<string>(columns).fill(" "));
  const pictures = new Map<number, string[]>();
  for (const [n, { erase, puts }] of frames.entries()) {
    if (erase) grid.forEach((row) => row.fill(" "));
    for (const { y, x, text, pair } of puts) {
      const colors = pairs[pair] ? ` fg${pairs[pair][0]} bg${pairs[pair][1]}` : "";
      [...text].forEach((letter, i) => grid[y]![x + i] = letter + colors);
    }
    if (checked.includes(n)) pictures.set(n, grid.flat());
  }
  return pictures;
}

/** Plays the film once into a file, and checks that every frame was written and what the pictures show. */
function verified(folder: string, film: Film, module: string, driver: string): Entry {
  const { sizes, milliseconds } = play(folder, module, driver, 1, "output");
  const fail = (frame: number, what: string) => new Error(`${module} (${driver}), frame ${frame}: ${what}`);
  const skipped = film.frames.findIndex((_, n) => sizes[n + 1] === sizes[n]);
  if (skipped >= 0) throw fail(skipped, "nothing was written");

  const output = Deno.readFileSync(`${folder}/output`);
  const emulator = new Emulator(film.lines, film.columns, { onlcr: true });
  let [shown, wrongCells] = [0, 0];
  for (const [n, expected] of expectedPictures(film)) {
    emulator.write(output.subarray(shown, shown = sizes[n + 1]!));
    const cells = emulator.looks.flatMap((row) => row.split("|"));
    wrongCells = Math.max(wrongCells, cells.filter((look, i) => look !== expected[i]).length);
    if (wrongCells > (module === "curses" ? 0 : MOST_WRONG_CELLS)) throw fail(n, `${wrongCells} cells are wrong`);
  }
  const times = milliseconds > LONG_RUN_MS ? [milliseconds] : [];
  return { module, driver, bytes: sizes.at(-1)! - sizes[0]!, wrongCells, times };
}

/** The fastest driver of each library. All take turns, so that a slow spell hits them alike. */
function measure(folder: string, load: string, film: Film, rounds: number): (Entry | undefined)[] {
  Deno.writeTextFileSync(`${folder}/film`, JSON.stringify(film));
  const entries = LIBRARIES.map(({ module, drivers }) =>
    drivers(load).map((way) => verified(folder, film, module, way))
  );
  const repeated = entries.flat().filter(({ times }) => times.length === 0);
  for (let round = 0; round < rounds; round++) {
    for (const { module, driver, times } of repeated) {
      times.push(play(folder, module, driver, WARM_UPS + 1, "/dev/null").milliseconds);
    }
  }
  return entries.map((ways) =>
    ways.toSorted((a, b) => a.wrongCells - b.wrongCells || median(a.times) - median(b.times))[0]
  );
}

/** Installs these versions of npm packages in `folder`. */
export function install(folder: string, dependencies: Record<string, string>): void {
  Deno.writeTextFileSync(`${folder}/package.json`, JSON.stringify({ dependencies }));
  const command =
    "npm install --prefer-offline --ignore-scripts --legacy-peer-deps --no-audit --no-fund --loglevel=error";
  outputOf(command.split(" "), { cwd: folder });
}

export function peerTables(traces: Trace[], rounds: number): string {
  using folder = scratchFolder();
  install(folder.path, VERSIONS);

  const loads = traces.flatMap((trace) => {
    const film = filmOf(trace);
    return film ? [{ name: trace.name, entries: measure(folder.path, trace.name, film, rounds) }] : [];
  });
  const tableOf = (title: string, figure: (entry: Entry, ours: Entry) => string) =>
    table(
      [title, ...loads.map(({ name }) => name)],
      LIBRARIES.map(({ title }, i) => [
        title,
        ...loads.map(({ entries }) =>
          entries[i] ? figure(entries[i], entries.slice(0, i + 1).findLast((entry) => entry?.module === "curses")!) : ""
        ),
      ]),
    );
  const time = (entry: Entry, ours: Entry) => {
    const [milliseconds, ratio] = [median(entry.times), median(entry.times) / median(ours.times)];
    if (entry === ours) return milliseconds.toFixed(1);
    return `${count(milliseconds)} (${ratio < 10 ? ratio.toFixed(1) : count(ratio)}x)`;
  };
  const fastest = loads.map(({ name, entries }) => `\`${entries[1]!.driver}\` on ${name}`).join(", ");
  const slips = loads.flatMap(({ name, entries }) =>
    entries.flatMap((entry, i) =>
      entry?.wrongCells
        ? [`On ${name}, ${LIBRARIES[i]!.title} had up to ${entry.wrongCells} of a frame's cells wrong.`]
        : []
    )
  );
  return [
    tableOf("Milliseconds", time),
    tableOf("Bytes", ({ bytes }) => count(bytes)),
    [`OpenTUI's fastest drivers were ${fastest}.`, ...slips].join(" "),
  ].join("\n\n");
}
