/**
 * Writes the package for JSR: the chunks of the npm build, which start far sooner than the source's many modules, and
 * the source for types and docs. Usage: deno task build:jsr [FOLDER]
 */
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import process from "node:process";
import { bundle, config, root } from "./bundle.mjs";

const outDir = resolve(process.argv[2] ?? `${root}/jsr`);
if (process.argv[2] === undefined) rmSync(outDir, { recursive: true, force: true });

await bundle(outDir, { besideSource: true });
// The README links to the last two.
for (const path of [...config.publish.include, "docs", "examples/README.md"]) {
  cpSync(`${root}/${path}`, `${outDir}/${path}`, { recursive: true });
}

const { name, version, license, compilerOptions } = config;
const exports = Object.fromEntries(
  Object.entries(config.exports).map(([name, path]) => [name, `${path.slice(0, -2)}js`]),
);
// Git ignores this folder, and so would `deno publish`.
const publish = { exclude: ["!."] };
const manifest = { name, version, license, exports, compilerOptions, publish };
writeFileSync(`${outDir}/deno.json`, `${JSON.stringify(manifest, null, 2)}\n`);
