/** A true-colour gradient that fills the screen and changes in each frame, on each runtime. */
import { table } from "./markdown.ts";
import { outputOf, type Runtime, RUNTIME_NAMES, RUNTIMES } from "./processes.ts";
import { fastestOf, median } from "./statistics.ts";

type Way = [name: string, milliseconds: number[]];

/** `built` holds the npm build. */
export function gradientTable(built: string, passes: number): string {
  const args = [`${import.meta.dirname}/gradient.mjs`, `${built}/dist/mod.js`];
  let names: string[] = [];
  const timesOn = (runtime: Runtime): number[] => {
    const ways: Way[] = JSON.parse(outputOf([...RUNTIMES[runtime], ...args]));
    names = ways.map(([name]) => name);
    return ways.map(([, milliseconds]) => median(milliseconds));
  };
  const results = fastestOf(passes, () => RUNTIME_NAMES.map(timesOn));
  return table(
    ["Colours set by", ...RUNTIME_NAMES.map((name) => `${name}, ms`)],
    names.map((name, way) => [name, ...results.map((times) => times[way]!.toFixed(2))]),
  );
}
