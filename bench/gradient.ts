/** A true-colour gradient that fills the screen and changes in each frame, on each runtime. */
import { table } from "./markdown.ts";
import { outputOf, RUNTIME_NAMES, RUNTIMES } from "./processes.ts";
import { median } from "./statistics.ts";

type Way = [name: string, milliseconds: number[]];

/** `built` holds the npm build. */
export function gradientTable(built: string): string {
  const args = [`${import.meta.dirname}/gradient.mjs`, `${built}/dist/mod.js`];
  const results = RUNTIME_NAMES.map((name): Way[] => JSON.parse(outputOf([...RUNTIMES[name], ...args])));
  return table(
    ["Colours set by", ...RUNTIME_NAMES.map((name) => `${name}, ms`)],
    results[0]!.map(([name], way) => [name, ...results.map((ways) => median(ways[way]![1]).toFixed(2))]),
  );
}
