/** Runs the benchmark, or parts of it, and prints Markdown. docs/performance.md has the method. */
import { parseArgs } from "node:util";
import { readTrace } from "../tests/ncurses/trace.ts";
import { buildPackage } from "../tests/support/build.ts";
import { denoRun } from "../tests/support/pty.ts";
import { ROOT, scratchFolder } from "../tests/support/tools.ts";
import { applicationLoads } from "./applications.ts";
import { bytesTable, countBytes, type Traffic } from "./bytes.ts";
import { gradientTable } from "./gradient.ts";
import { fillIn, linesAsTable } from "./markdown.ts";
import { peerTables } from "./peers/measure.ts";
import { conditions, outputOf } from "./processes.ts";
import { serverTable } from "./server.ts";
import { startupTable } from "./startup.ts";
import { headline, ratioChart } from "./summary.ts";
import { framesTable, helpersTable } from "./text.ts";
import { timeTable, timeTrace, type Timing } from "./time.ts";
import { workloads } from "./workloads.ts";

/** The pages that may have places for results. */
const PAGES = ["docs/performance.md", "README.md"].map((path) => `${ROOT}/${path}`);

let timings: Timing[] | undefined;
let traffic: Traffic[] | undefined;
let isBuilt = false;

const PARTS: Record<string, () => string> = {
  time: () => timeTable(timings = traces.map((trace) => timeTrace(trace, built(), rounds(5)))),
  bytes: () => bytesTable(traffic = traces.map(countBytes)),
  startup: () => startupTable(built(), rounds(21)),
  peers: () => peerTables(traces, rounds(5)),
  frames: () => framesTable(built(), rounds(9), rounds(5)),
  text: () => helpersTable(built(), rounds(9)),
  gradient: () => gradientTable(built(), rounds(5)),
  streams: () => script("streams.ts"),
  pictures: () => script("pictures.ts"),
  scaling: () => script("scaling.ts"),
  textbox: () => script("textbox.ts"),
  server: serverTable,
  floods: () => script("floods.ts"),
};

function quit(problem: string): never {
  console.error(`${problem}
Usage: npm run bench -- [--write] [--quick] [--load NAME|FILE]... [PART...]
  PART     ${Object.keys(PARTS).join(", ")}; all by default
  --write  puts the results into the docs
  --quick  measures once, where it would take a median or the fastest
  --load   plays this load or recording, in place of all the loads`);
  Deno.exit(2);
}

function readArguments() {
  const options = {
    write: { type: "boolean" },
    quick: { type: "boolean" },
    load: { type: "string", multiple: true },
  } as const;
  try {
    const { values, positionals } = parseArgs({ allowPositionals: true, options });
    const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
    if (unknown) quit(`There is no part "${unknown}".`);
    if (values.write && (values.load || values.quick)) quit("The docs take only full measurements of all the loads.");
    return { ...values, parts: positionals.length > 0 ? positionals : Object.keys(PARTS) };
  } catch (error) {
    quit((error as Error).message);
  }
}

function rounds(usual: number): number {
  return flags.quick ? 1 : usual;
}

/** The folder that holds the npm build. */
function built(): string {
  isBuilt ||= buildPackage(folder.path);
  if (!isBuilt) throw new Error("The npm build failed.");
  return folder.path;
}

/** Runs a benchmark that is a script of its own, in a process of its own. */
function script(name: string): string {
  return linesAsTable(outputOf(denoRun("-A", "--v8-flags=--expose-gc", `${import.meta.dirname}/${name}`)));
}

function writeIntoDocs(sections: Record<string, string>): void {
  for (const page of PAGES) Deno.writeTextFileSync(page, fillIn(Deno.readTextFileSync(page), sections));
  outputOf([Deno.execPath(), "fmt", "-q", ...PAGES], { cwd: ROOT });
}

const flags = readArguments();
const loads = [...workloads(), ...applicationLoads()];
const find = (name: string) =>
  loads.find((load) => load.name === name) ??
    readTrace(name).catch((error) => quit(`"${name}" is neither a load nor a recording: ${error.message}`));
const traces = flags.load ? await Promise.all(flags.load.map(find)) : loads;
using folder = scratchFolder();

function report(name: string, measure: () => string): void {
  const start = performance.now();
  const section = measure();
  console.log(`## ${name} (${((performance.now() - start) / 1000).toFixed(0)} s)\n\n${section}\n`);
  if (flags.write) writeIntoDocs({ [name]: section });
}

function summarize(timings: Timing[], traffic: Traffic[]): void {
  report("headline", () => headline(timings, traffic));
  if (flags.write) Deno.writeTextFileSync(`${ROOT}/docs/performance.svg`, ratioChart(timings, traffic));
}

report("conditions", conditions);
for (const name of flags.parts) {
  report(name, PARTS[name]!);
  if (timings && traffic && !flags.load && (name === "time" || name === "bytes")) summarize(timings, traffic);
}
