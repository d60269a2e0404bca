/** Bundles the library as JavaScript, for npm. */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build, stop } from "esbuild";
import { withConstants, withoutNamespaces } from "./constants.mjs";

export const root = fileURLToPath(new URL("..", import.meta.url));
const { exports } = JSON.parse(readFileSync(`${root}/deno.json`, "utf8"));
export const entryPoints = Object.values(exports).map((path) => resolve(root, path));

// Each subpath is made to import all of `mod.ts`, which so becomes one chunk that they share, state and all. One large
// chunk starts sooner than several, because the garbage collector does not copy its text.
function load({ path }) {
  const isSubpath = basename(path) === "mod.ts" && path !== resolve(root, "mod.ts");
  const source = withoutNamespaces(readFileSync(path, "utf8"));
  return { contents: isSubpath ? `import "../mod.ts";\n${source}` : source, loader: "ts" };
}

export async function bundle(outDir) {
  const { outputFiles } = await build({
    plugins: [{ name: "library", setup: (build) => build.onLoad({ filter: /\.ts$/ }, load) }],
    entryPoints,
    outbase: root,
    outdir: outDir,
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  await stop();
  for (const { path, text } of outputFiles) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, withConstants(text));
  }
}
