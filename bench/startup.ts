/** The time to a first frame and to the answer to a first key, beside a script that does the same with no library. */
import { ROOT } from "../tests/support/tools.ts";
import { table } from "./markdown.ts";
import { outputOf, type Runtime, RUNTIMES, TERM } from "./processes.ts";
import { median } from "./statistics.ts";

/** These fill the runtimes' caches. */
const UNTIMED_ROUNDS = 2;

const withCurses = (library: string) => `
  import * as c from ${JSON.stringify(library)};
  await c.wrapper(async (stdscr) => {
    c.box(stdscr), c.mvaddstr(1, 2, "READY");
    await c.getch();
    c.mvaddstr(2, 2, "GOTKEY"), c.refresh();
  });`;
const BARE_DENO = `
  const say = (text) => Deno.stdout.writeSync(new TextEncoder().encode(text));
  Deno.stdin.setRaw(true), say("READY");
  await Deno.stdin.read(new Uint8Array(9));
  say("GOTKEY"), Deno.stdin.setRaw(false);`;
const BARE_NODE = `
  process.stdin.setRawMode(true), process.stdout.write("READY");
  process.stdin.once("data", () => (process.stdout.write("GOTKEY"), process.exit()));`;

/** `folder` holds the npm build, whose chunks are those of the package for JSR. */
export function startupTable(folder: string, rounds: number): string {
  const [source, built] = [withCurses(`${ROOT}/mod.ts`), withCurses("./dist/mod.js")];
  // The first script of a runtime is the one that its others are measured against.
  const scripts: [Runtime, string, string][] = [
    ["Deno", "no library", BARE_DENO],
    ["Deno", "a clone's source", source],
    ["Deno", "the package", built],
    ["Node", "no library", BARE_NODE],
    ["Node", "the package", built],
    ["Bun", "no library", BARE_NODE],
    ["Bun", "a clone's source", source],
    ["Bun", "the package", built],
  ];
  const commands = scripts.map(([runtime, , script], i) => {
    Deno.writeTextFileSync(`${folder}/start${i}.mjs`, script);
    return [...RUNTIMES[runtime], `${folder}/start${i}.mjs`];
  });
  const command = ["python3", `${import.meta.dirname}/startup.py`, JSON.stringify(commands)];
  // Loading certificates adds about 40 ms to every start of Node, which would flatter the ratio.
  const { NODE_EXTRA_CA_CERTS: _, ...inherited } = Deno.env.toObject();
  const env = { ...inherited, TERM, DENO_NO_UPDATE_CHECK: "1" };
  const round = (): number[][] => JSON.parse(outputOf(command, { env, clearEnv: true }));
  const results = Array.from({ length: UNTIMED_ROUNDS + rounds }, round).slice(UNTIMED_ROUNDS);
  const time = (script: number, moment: number) => median(results.map((result) => result[script]![moment]!));
  // Two medians could come from spells in which the machine ran at different speeds.
  const ratio = (script: number, bare: number, moment: number) =>
    median(results.map((result) => result[script]![moment]! / result[bare]![moment]!));

  const rows = scripts.map(([runtime, title], i) => {
    const bare = scripts.findIndex(([other]) => other === runtime);
    const cells = (moment: number) => [
      time(i, moment).toFixed(0),
      i === bare ? "" : ratio(i, bare, moment).toFixed(2),
    ];
    return [`${runtime}, ${title}`, ...cells(0), ...cells(1)];
  });
  return table(["Script", "First frame, ms", "Ratio", "First key, ms", "Ratio"], rows);
}
