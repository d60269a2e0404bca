/** Time beside the system's ncurses, on each runtime, warm and cold. */
import * as ncurses from "../tests/ncurses/ncurses.ts";
import { has, parts, type Trace } from "../tests/ncurses/trace.ts";
import { table } from "./markdown.ts";
import { outputOf, RUNTIME_NAMES, RUNTIMES, TERM, WARM_UPS } from "./processes.ts";
import { geometricMean, median } from "./statistics.ts";

/** The time of ncurses in milliseconds, and for each runtime the ratio of ours to it. */
export type Timing = { name: string; milliseconds: number; warm: number[]; cold: number[] };

/** `newscr` and `curscr` come before window 0. */
const STDSCR_SLOT = 2;
const WARM_RUNS = 7;

/** The trace for replay.mjs: each call is the number of a statement, and then the values that the statement takes. */
function tapeOf({ lines, columns, calls }: Trace): string {
  const statements = new Map<string, number>();
  const tape = calls.map(parts).flatMap(({ name, args, creates }) => {
    const target = creates === undefined ? [] : [{ win: creates }];
    const operand = (arg: unknown) => has(arg, "win") ? "windows[tape[i++]]" : "tape[i++]";
    const statement = [...target.map(operand), `${name}(${args.map(operand)})`].join(" = ");
    if (!statements.has(statement)) statements.set(statement, statements.size);
    const values = [...target, ...args].map((arg) => has(arg, "win") ? arg.win + STDSCR_SLOT : arg);
    return [statements.get(statement), ...values];
  });
  const routines = [...new Set(calls.map(([name]) => name))];
  return JSON.stringify({ term: TERM, size: { lines, columns }, routines, statements: [...statements.keys()], tape });
}

/** Times a trace on the npm build in `folder`. The four sides take turns, so that a slow spell hits all alike. */
export function timeTrace(trace: Trace, folder: string, rounds: number): Timing {
  ncurses.load(trace);
  Deno.writeTextFileSync(`${folder}/tape.json`, tapeOf(trace));
  const runs = WARM_UPS + WARM_RUNS;
  const args = [`${import.meta.dirname}/replay.mjs`, `${folder}/dist/mod.js`, `${folder}/tape.json`, `${runs}`];
  const results = Array.from({ length: rounds }, () => ({
    theirs: ncurses.milliseconds(trace, TERM),
    ours: RUNTIME_NAMES.map((name): number[] => JSON.parse(outputOf([...RUNTIMES[name], ...args]))),
  }));
  const milliseconds = median(results.map(({ theirs }) => theirs));
  const ratios = (from: number, to: number) =>
    RUNTIME_NAMES.map((_, i) => median(results.map(({ ours }) => median(ours[i]!.slice(from, to)))) / milliseconds);
  return { name: trace.name, milliseconds, warm: ratios(WARM_UPS, runs), cold: ratios(0, 1) };
}

/** For each runtime, the geometric mean over the loads. */
export function meanTimes(timings: Timing[], state: "warm" | "cold"): number[] {
  return RUNTIME_NAMES.map((_, i) => geometricMean(timings.map((timing) => timing[state][i]!)));
}

export function timeTable(timings: Timing[]): string {
  const titles = ["warm", "cold"].flatMap((state) => RUNTIME_NAMES.map((name) => `${name} ${state}`));
  const means = [...meanTimes(timings, "warm"), ...meanTimes(timings, "cold")];
  return table(["Load", "ncurses, ms", ...titles], [
    ...timings.map(({ name, milliseconds, warm, cold }) => [
      name,
      ...[milliseconds, ...warm, ...cold].map((figure) => figure.toFixed(2)),
    ]),
    ["**Geometric mean**", "", ...means.map((mean) => `**${mean.toFixed(2)}**`)],
  ]);
}
