/** Frames as applications draw them, beside OpenTUI, and the text helpers beside npm's packages and Bun's own. */
import { buildPackage } from "../tests/support/build.ts";
import { Emulator } from "../tests/support/emulator.ts";
import { scratchFolder } from "../tests/support/tools.ts";
import { count, table } from "./markdown.ts";
import { install, OPENTUI, PEER_ENVIRONMENT, VERSIONS } from "./peers/measure.ts";
import { outputOf, RUNTIME_NAMES, RUNTIMES } from "./processes.ts";
import { fastestOf, geometricMean } from "./statistics.ts";
import { COLUMNS, LINES, SCENES } from "./text/samples.mjs";

/** Each package's version, and what helpers.mjs takes from it. */
const PACKAGES = {
  "string-width": ["8.3.0", "default as stringWidth"],
  "fast-string-width": ["3.0.2", "default as fastWidth"],
  "cli-truncate": ["6.2.1", "default as cliTruncate"],
  "wrap-ansi": ["10.0.2", "default as wrapAnsi"],
  "fast-wrap-ansi": ["0.2.4", "wrapAnsi as fastWrap"],
} as const;

const SCRIPTS = `${import.meta.dirname}/text`;
const ratio = (value: number): string => `${value.toFixed(value < 1 ? 2 : 1)}x`;
/** A ratio of our time to another's stands out where we lose. */
const verdict = (value: number): string => value > 1 ? `**${ratio(value)}**` : ratio(value);

/** Draws a scene in a new process, whose output goes to the file `output`. */
function draw(folder: string, runtime: string[], module: string, scene: string, rounds: number, output: string): void {
  const command = [...runtime, `${SCRIPTS}/frames.mjs`, module, scene, `${rounds}`, `${folder}/result`];
  const env = { ...PEER_ENVIRONMENT, NODE_PATH: `${folder}/node_modules` };
  outputOf(["sh", "-c", `exec "$@" >${output} </dev/null`, "sh", ...command], { cwd: folder, env });
}

/** How each text of the scene's third frame starts. The two libraries wrap and cut in their own ways further on. */
function picture(folder: string, module: string, scene: string): string {
  draw(folder, RUNTIMES.Bun, module, scene, 0, "output");
  const emulator = new Emulator(LINES, COLUMNS, { onlcr: true });
  const output = Deno.readTextFileSync(`${folder}/output`);
  emulator.write(new TextEncoder().encode(output.split("\x1b[?1049l")[0]));
  return emulator.lines.filter((_, y) => y % 5 === 0).map((line) => /^\S*/.exec(line)![0].slice(0, 2)).join();
}

/** Microseconds for each frame of the npm build in `built`. */
export function framesTable(built: string, rounds: number, passes: number): string {
  using folder = scratchFolder();
  install(folder.path, { "@opentui/core": VERSIONS["@opentui/core"] });
  const module = `${built}/dist/mod.js`;
  const time = (runtime: string[], module: string, scene: string): number => {
    draw(folder.path, runtime, module, scene, rounds, "/dev/null");
    return Number(Deno.readTextFileSync(`${folder.path}/result`));
  };
  const scenes = Object.keys(SCENES);
  for (const scene of scenes) {
    const [ours, theirs] = [module, "opentui"].map((module) => picture(folder.path, module, scene));
    if (ours !== theirs || !/\p{L}/u.test(ours!)) throw new Error(`${scene} shows ${ours} here, ${theirs} on OpenTUI.`);
  }
  const timesOf = (scene: string): number[] => [
    time(RUNTIMES.Bun, "opentui", scene),
    ...RUNTIME_NAMES.map((name) => time(RUNTIMES[name], module, scene)),
  ];
  const tables = Array.from({ length: passes }, () => scenes.map(timesOf));
  const rows = fastestOf(tables).map(([peer, ...times]) => ({ peer: peer!, times }));
  return table(
    ["Frame, µs (to a plain one)", ...RUNTIME_NAMES, `${OPENTUI}, on Bun`, "Ours to OpenTUI's"],
    rows.map(({ times, peer }, y) => [
      scenes[y]!,
      ...times.map((time, i) => `${count(time)} (${ratio(time / rows[0]!.times[i]!)})`),
      count(peer),
      verdict(times[RUNTIME_NAMES.indexOf("Bun")]! / peer),
    ]),
  );
}

type Job = { name: string; ours: number; npm: number; builtIn: number };

/** The time of each helper of the npm build in `built`, as a ratio to the fastest package and to Bun's own function. */
export function helpersTable(built: string, rounds: number): string {
  using folder = scratchFolder();
  const packages = Object.entries(PACKAGES);
  install(folder.path, Object.fromEntries(packages.map(([name, [version]]) => [name, version])));
  const exports = packages.map(([name, [, taken]]) => `export { ${taken} } from "${name}";`);
  Deno.writeTextFileSync(`${folder.path}/entry.mjs`, exports.join("\n"));
  // In one file, they load in the same way on all three runtimes.
  outputOf(["bun", "build", "entry.mjs", "--target=node", "--outfile=peers.mjs"], { cwd: folder.path });
  const args = [`${SCRIPTS}/helpers.mjs`, `${built}/dist/mod.js`, `${folder.path}/peers.mjs`, `${rounds}`];
  const results = RUNTIME_NAMES.map((name): Job[] => JSON.parse(outputOf([...RUNTIMES[name], ...args])));
  const columns = [
    ...results.map((jobs) => jobs.map(({ ours, npm }) => ours / npm)),
    results[RUNTIME_NAMES.indexOf("Bun")]!.map(({ ours, builtIn }) => ours / builtIn),
  ];
  const head = ["Helper", "Deno, µs", ...RUNTIME_NAMES.map((name) => `To npm, on ${name}`), "To Bun's own"];
  return table(head, [
    ...results[0]!.map(({ name, ours }, i) => [name, ours.toFixed(2), ...columns.map((ratios) => verdict(ratios[i]!))]),
    ["Geometric mean", "", ...columns.map((ratios) => verdict(geometricMean(ratios)))],
  ]);
}

if (import.meta.main) {
  using folder = scratchFolder();
  if (!buildPackage(folder.path)) throw new Error("The npm build failed.");
  const rounds = Number(Deno.args[0] ?? 9);
  console.log(`${framesTable(folder.path, rounds, 1)}\n\n${helpersTable(folder.path, rounds)}`);
}
