/** Running the examples on each runtime. */
import { assert } from "@std/assert";
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { denoRun, type Pty } from "./pty.ts";
import type { RuntimeName } from "./scripts.ts";
import { ROOT, scratchFolder } from "./tools.ts";

const folder = scratchFolder();
addEventListener("unload", () => folder[Symbol.dispose]());
const bundles = new Map<string, string>();

function bundle(source: string): string {
  if (!bundles.has(source)) {
    const path = `${folder.path}/${bundles.size}.mjs`;
    const options = [source, "--bundle", "--platform=node", "--format=esm", "--target=node20", `--outfile=${path}`];
    const args = ["run", "-qA", "--no-config", "npm:esbuild@0.28.2", "--log-level=warning", ...options];
    assert(new Deno.Command(Deno.execPath(), { args, cwd: folder.path, stderr: "inherit" }).outputSync().success);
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
