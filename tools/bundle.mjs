/** Bundles the library as JavaScript, for npm. */
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build, stop } from "esbuild";

export const root = fileURLToPath(new URL("..", import.meta.url));
const { exports } = JSON.parse(readFileSync(`${root}/deno.json`, "utf8"));
export const entryPoints = Object.values(exports).map((path) => resolve(root, path));

// Each subpath is made to import all of `mod.ts`, which so becomes one chunk that they share, state and all. One large
// chunk starts sooner than several, because the garbage collector does not copy its text.
const wholeCore = {
  name: "whole core",
  setup: (build) =>
    build.onLoad({ filter: /[\\/]mod\.ts$/ }, ({ path }) => {
      const isSubpath = path !== resolve(root, "mod.ts");
      return isSubpath ? { contents: `import "../mod.ts";\n${readFileSync(path, "utf8")}`, loader: "ts" } : undefined;
    }),
};

export async function bundle(outDir) {
  await build({
    plugins: [wholeCore],
    entryPoints,
    outbase: root,
    outdir: outDir,
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
  });
  await stop();
}
