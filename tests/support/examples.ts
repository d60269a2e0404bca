/** Running the examples on each runtime. */
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { denoRun, type Pty } from "./pty.ts";
import type { RuntimeName } from "./scripts.ts";
import { lockFolder, ROOT } from "./tools.ts";

/** Inside the checkout, so that a bundle finds the packages there. */
const BUNDLES = `${ROOT}/.cache/examples`;
const bundles = new Map<string, string>();
addEventListener("unload", () => bundles.forEach((path) => Deno.removeSync(path)));

/** Node and Bun look for the examples' packages in `node_modules`, which a fresh clone lacks. */
function installPackages(): void {
  using _lock = lockFolder(BUNDLES);
  const { devDependencies } = JSON.parse(Deno.readTextFileSync(`${ROOT}/package.json`));
  if (Object.keys(devDependencies).every((name) => existsSync(`${ROOT}/node_modules/${name}`))) return;
  execFileSync("npm", ["install", "--silent", "--ignore-scripts", "--no-package-lock"], { cwd: ROOT });
}

function bundle(source: string): string {
  if (!bundles.has(source)) {
    const path = Deno.makeTempFileSync({ dir: BUNDLES, suffix: ".mjs" });
    const options = ["--bundle", "--packages=external", "--platform=node", "--format=esm", "--target=node20"];
    execFileSync(`${ROOT}/node_modules/.bin/esbuild`, [source, ...options, "--log-level=warning", `--outfile=${path}`]);
    bundles.set(source, path);
  }
  return bundles.get(source)!;
}

/** Node 24 runs the examples as they are. Node 20 needs them compiled. */
function nodeRunsTypeScript(): boolean {
  return execFileSync("node", ["-p", "parseInt(process.versions.node) >= 24"], { encoding: "utf8" }).includes("true");
}

/** A program of several files has a folder. */
export function exampleSource(name: string): string {
  const path = `${ROOT}/examples/${name}`;
  return existsSync(path) ? `${path}/main.ts` : `${path}.ts`;
}

/** The command that runs an example. `flags` are Deno's permissions. */
export function exampleCommand(name: string, runtime: RuntimeName = "deno", flags = ["-A"]): string[] {
  const source = exampleSource(name);
  if (runtime === "deno") return denoRun(...flags, source);
  installPackages();
  return [runtime, runtime === "node" && !nodeRunsTypeScript() ? bundle(source) : source];
}

/** Presses the key that starts a shell, uses that, and leaves it. */
export async function visitShell(pty: Pty, key: string): Promise<void> {
  pty.type(key);
  await pty.until(() => !pty.emulator.alternate);
  pty.type("echo shell$((1 + 1))\r");
  await pty.shows("shell2");
  pty.type("exit\r");
  await pty.until(() => pty.emulator.alternate);
}
