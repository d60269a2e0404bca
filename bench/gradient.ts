/** A true-colour gradient that fills the screen and changes in each frame, on each runtime. */
import { table } from "./markdown.ts";
import { outputOf, type Runtime, RUNTIME_NAMES, RUNTIMES } from "./processes.ts";
import { fastestOf, median } from "./statistics.ts";

type Way = [name: string, milliseconds: number[]];

/** `built` holds the npm build. */
export function gradientTable(built: string, passes: number): string {
  const args = [`${import.meta.dirname}/gradient.mjs`, `${built}/dist/mod.js`];
  const waysOn = (runtime: Runtime): Way[] => JSON.parse(outputOf([...RUNTIMES[runtime], ...args]));
  const runs = Array.from({ length: passes }, () => RUNTIME_NAMES.map(waysOn));
  const names = runs[0]![0]!.map(([name]) => name);
  const medians = (ways: Way[]): number[] => ways.map(([, milliseconds]) => median(milliseconds));
  const results = fastestOf(runs.map((run) => run.map(medians)));
  return table(
    ["Colours set by", ...RUNTIME_NAMES.map((name) => `${name}, ms`)],
    names.map((name, way) => [name, ...results.map((times) => times[way]!.toFixed(2))]),
  );
}
