/** The npm build, for scripts that import it. */
import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { denoRun } from "./pty.ts";
import { lockFolder, ROOT } from "./tools.ts";

/** Many test files need the build, so it is kept here for as long as nothing that it is made of changes. */
const CACHE = `${ROOT}/.cache/build`;

function fingerprint(): string {
  const hash = createHash("sha256");
  const { publish } = JSON.parse(readFileSync(`${ROOT}/deno.json`, "utf8"));
  for (const name of [...publish.include, "tools/package", "deno.json", "package.json"]) {
    const path = `${ROOT}/${name}`;
    const files = statSync(path).isFile() ? [path] : readdirSync(path).sort().map((file) => `${path}/${file}`);
    for (const file of files) hash.update(file).update(readFileSync(file));
  }
  return hash.digest("hex").slice(0, 16);
}

function bundleInto(folder: string): boolean {
  const script = `import { bundle } from "${pathToFileURL(`${ROOT}/tools/package/bundle.mjs`)}";
    await bundle(${JSON.stringify(folder)});`;
  const args = denoRun("-A", `data:text/javascript,${encodeURIComponent(script)}`).slice(1);
  return new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).outputSync().success;
}

/** Builds the package's JavaScript into `dist` in `folder`, and returns whether that worked. */
export function buildPackage(folder: string): boolean {
  Deno.writeTextFileSync(`${folder}/package.json`, `{ "type": "module" }`);
  using _lock = lockFolder(CACHE);
  const built = `${CACHE}/${fingerprint()}`;
  if (!existsSync(built)) {
    Deno.removeSync(CACHE, { recursive: true });
    if (!bundleInto(`${CACHE}/unfinished`)) return false;
    Deno.renameSync(`${CACHE}/unfinished`, built);
  }
  cpSync(built, `${folder}/dist`, { recursive: true });
  return true;
}
