/**
 * Prints, for each job, the microseconds of this library, of each npm package, and on Bun of its built-in function.
 * Usage: helpers.mjs MODULE PEERS ROUNDS
 */
import process from "node:process";
import { pathToFileURL } from "node:url";
import { KINDS, microseconds, SAMPLES, samples } from "./samples.mjs";

const [c, peers] = await Promise.all(process.argv.slice(2, 4).map((path) => import(pathToFileURL(path).href)));
const { Bun } = globalThis;
const HARD = { hard: true };

/** Ours comes first, and Bun's last. */
const jobsWith = (options) => [
  ["`textWidth`", 14, [
    (text) => c.textWidth(text, options),
    (text) => peers.stringWidth(text),
    (text) => peers.fastWidth(text),
    (text) => Bun.stringWidth(text),
  ]],
  ["`truncateText`", 14, [
    (text) => c.truncateText(text, 40, "…", options),
    (text) => peers.cliTruncate(text, 40),
    (text) => Bun.sliceAnsi(text, 0, 40, "…"),
  ]],
  ["`wrapText`", 100, [
    (text) => c.wrapText(text, 60, options),
    (text) => peers.wrapAnsi(text, 60, HARD),
    (text) => peers.fastWrap(text, 60, HARD),
    (text) => Bun.wrapAnsi(text, 60, HARD),
  ]],
];

/** Each result is kept, so that no engine can leave a call out. */
const results = [];
const rows = Object.keys(KINDS).flatMap((kind) =>
  jobsWith(kind === "colour" ? { ansi: true } : undefined).map(([name, words, all]) => {
    const texts = samples(kind, words);
    const jobs = (Bun ? all : all.slice(0, -1)).map((job) => (n) => results[0] = job(texts[n % SAMPLES]));
    const [ours, ...others] = microseconds(jobs, words > 14 ? 16 : 256, Number(process.argv[4]));
    const builtIn = Bun ? others.pop() : null;
    return { name: `${name}, ${kind}`, ours, npm: Math.min(...others), builtIn };
  })
);
console.log(JSON.stringify(rows));
