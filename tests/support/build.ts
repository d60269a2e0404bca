/** The npm build, for scripts that import it. */
import { denoRun } from "./pty.ts";
import { ROOT } from "./tools.ts";

/** Builds the package into `dist` in `folder`, and returns whether that worked. */
export function buildPackage(folder: string): boolean {
  Deno.writeTextFileSync(`${folder}/package.json`, `{ "type": "module" }`);
  const args = denoRun("-A", `${ROOT}/tools/build.mjs`, `${folder}/dist`).slice(1);
  return new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).outputSync().success;
}
