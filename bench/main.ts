/**
 * Prints time and bytes beside the system's ncurses, blessed and terminal-kit. docs/performance.md has the method.
 * Usage: deno task bench [--chart FILE.svg] [TRACE...]
 */
import { parseArgs } from "node:util";
import * as ncurses from "../tests/ncurses/ncurses.ts";
import * as player from "../tests/ncurses/player.ts";
import { readTrace, type Trace } from "../tests/ncurses/trace.ts";
import { chart, type Ratios } from "./chart.ts";
import { reportScaling } from "./scaling.ts";
import { geometricMean, median } from "./statistics.ts";
import { workloads } from "./workloads.ts";

const TERM = "xterm-256color";
const [WARM_UPS, TIMED_RUNS] = [8, 7];

function printRow(name: string, ...cells: string[]): void {
  console.log(name.padEnd(16) + cells.map((cell) => cell.padStart(12)).join(""));
}

/** Milliseconds here and in ncurses. The two take turns, so that a slow spell hits both. */
function timeBoth(trace: Trace): number[] {
  ncurses.load(trace);
  const run = player.timer(trace, TERM);
  for (let i = 0; i < WARM_UPS; i++) run();
  const runs = Array.from({ length: TIMED_RUNS }, () => [run(), ncurses.milliseconds(trace, TERM)]);
  return [0, 1].map((i) => median(runs.map((pair) => pair[i]!)));
}

function report(trace: Trace, [ours = 0, theirs = 0]: number[]): Ratios {
  const [ourBytes = 0, theirBytes = 0] = [player, ncurses].map(({ observe }) =>
    observe(trace, TERM).steps.at(-1)!.bytes
  );
  const [time, bytes] = [ours / theirs, ourBytes / theirBytes];
  printRow(
    trace.name,
    ours.toFixed(2),
    theirs.toFixed(2),
    time.toFixed(2),
    `${ourBytes}`,
    `${theirBytes}`,
    bytes.toFixed(2),
  );
  return { name: trace.name, time, bytes };
}

function measurePeers(trace: Trace): void {
  const cells = Object.values(PEERS).flatMap((peer) => {
    const runs = Array.from({ length: 5 }, () => playOnPeer(peer, trace)).slice(2);
    return [median(runs.map((run) => run.milliseconds)).toFixed(0), `${runs[0]!.bytes}`];
  });
  printRow(trace.name, ...cells);
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { chart: { type: "string" } } });
const generated = workloads();
const traces = [...generated, ...await Promise.all(positionals.map(readTrace))];

printRow("load", "ms", "ncurses ms", "ratio", "bytes", "ncurses", "ratio");
const rows = traces.map(timeBoth).map((times, i) => report(traces[i]!, times));
const [time = 0, bytes = 0] = (["time", "bytes"] as const).map((key) => geometricMean(rows.map((row) => row[key])));
printRow("geometric mean", "", "", time.toFixed(2), "", "", bytes.toFixed(2));
if (values.chart) Deno.writeTextFileSync(values.chart, chart([...rows, { name: "mean", time, bytes }]));

reportScaling();
// Loaded last, so that they weigh on no other figure.
const { isExpressible, PEERS, playOnPeer } = await import("./peers.ts");
console.log();
printRow("load", "blessed ms", "bytes", "term-kit ms", "bytes");
generated.filter(isExpressible).forEach(measurePeers);
// The peers leave listeners on standard input.
Deno.exit();
