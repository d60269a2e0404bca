/** The npm build, for scripts that import it. */
import { denoRun } from "./pty.ts";
import { ROOT } from "./tools.ts";

/** Builds the package's JavaScript into `dist` in `folder`, and returns whether that worked. */
export function buildPackage(folder: string): boolean {
  Deno.writeTextFileSync(`${folder}/package.json`, `{ "type": "module" }`);
  const script = `import { bundle } from "file://${ROOT}/tools/bundle.mjs"; await bundle("${folder}/dist");`;
  const args = denoRun("-A", `data:text/javascript,${encodeURIComponent(script)}`).slice(1);
  return new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).outputSync().success;
}
