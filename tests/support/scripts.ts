/** Small curses programs, written out for a test to run. */
import { cpSync } from "node:fs";
import { buildPackage } from "./build.ts";
import { denoRun, Pty, type PtyOptions } from "./pty.ts";
import { ROOT, scratchFolder, testWith, type Tool } from "./tools.ts";

export const RUNTIMES = ["deno", "node", "bun"] as const;
export type RuntimeName = typeof RUNTIMES[number];

/** Gives a `Deno.test` for tests that need `runtime` and `tools`. */
export function testOn(runtime: RuntimeName, tools: Tool[]): (name: string, body: () => Promise<void>) => void {
  return (name, body) => testWith(runtime === "deno" ? tools : [...tools, runtime], `${runtime}: ${name}`, body);
}

export interface ScriptOptions extends PtyOptions {
  runtime?: RuntimeName;
  /** Deno's permission flags; none by default. */
  flags?: string[];
  /** Another Deno than the one that runs the tests. */
  deno?: string;
  /** A shell command in which `"$@"` runs the script. */
  shell?: string;
}

const folder = scratchFolder();
addEventListener("unload", () => folder[Symbol.dispose]());
let [count, built] = [0, false];

export function libraryFor(runtime: RuntimeName): string {
  return runtime === "node" ? `${builtCopy()}/mod.js` : `${ROOT}/mod.ts`;
}

function builtCopy(): string {
  built ||= buildPackage(folder.path);
  return `${folder.path}/dist`;
}

/** The entry of another copy of the package than the one that scripts get as `c`. */
export function secondCopy(): string {
  cpSync(builtCopy(), `${folder.path}/second`, { recursive: true });
  return `${folder.path}/second/mod.js`;
}

/** The command that runs `source`, which has the library as `c`, and `say` to show a line and refresh. */
export function scriptCommand(source: string, options: ScriptOptions = {}): string[] {
  const { runtime = "deno", flags = [], shell, deno } = options;
  const path = `${folder.path}/script${count++}.mjs`;
  const say = "const say = (text) => (c.addstr(`${text}\\n`), c.refresh());";
  Deno.writeTextFileSync(path, `import * as c from "${libraryFor(runtime)}";\n${say}\n${source}`);
  const command = deno
    ? [deno, "run", "-q", "--no-config", ...flags, path]
    : runtime === "deno"
    ? denoRun(...flags, path)
    : [runtime, path];
  return shell ? ["sh", "-c", shell, "sh", ...command] : command;
}

export function runScript(source: string, options: ScriptOptions = {}): Pty {
  return new Pty(scriptCommand(source, options), options);
}

/** How often a test repeats what depends on a race. `TEST_REPEATS=20` is thorough. */
export const REPEATS = Number(Deno.env.get("TEST_REPEATS") ?? 2);
