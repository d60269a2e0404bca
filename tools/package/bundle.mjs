/** Bundles the library as minified JavaScript with source maps. The npm package and the JSR package both hold this. */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build, stop } from "esbuild";
import { minify } from "terser";
import { withConstants, withoutNamespaces } from "./constants.mjs";
import { withEagerFunctions, withoutMarks } from "./eager.mjs";
import { withPureStatements } from "./pure.mjs";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const config = JSON.parse(readFileSync(`${root}/deno.json`, "utf8"));
export const entryPoints = Object.values(config.exports).map((path) => resolve(root, path));

/** Node prints the whole line on which an error was thrown. */
const LONGEST_LINE = 160;

// Each subpath is made to import all of `mod.ts`, which so becomes one chunk that they share, state and all. One large
// chunk starts sooner than several, because the garbage collector does not copy its text.
function load({ path }) {
  const isSubpath = basename(path) === "mod.ts" && path !== resolve(root, "mod.ts");
  const source = withoutNamespaces(readFileSync(path, "utf8"));
  return { contents: isSubpath ? `import "../mod.ts";${source}` : source, loader: "ts" };
}

function minified(name, code, map, preamble) {
  return minify(withEagerFunctions(withPureStatements(withConstants(code))), {
    module: true,
    ecma: 2020,
    // Rewriting the code itself would undo what the busiest loops were tuned for.
    compress: false,
    // Only local variables are shortened, so that a stack trace can be read without the map.
    mangle: { module: false, toplevel: false, keep_fnames: true, keep_classnames: true },
    // V8 reads a source of ASCII alone faster.
    format: { comments: false, ascii_only: true, preserve_annotations: true, max_line_len: LONGEST_LINE, preamble },
    sourceMap: { content: map, includeSources: true, url: `${name}.map`, asObject: true },
  });
}

/**
 * Writes the chunks into `outDir`. With `besideSource`, the folder is to hold the source too: each entry takes its
 * types from there, and the maps need no copy of it.
 */
export async function bundle(outDir, { besideSource = false } = {}) {
  const { outputFiles } = await build({
    plugins: [{ name: "library", setup: (build) => build.onLoad({ filter: /\.ts$/ }, load) }],
    entryPoints,
    absWorkingDir: root,
    outbase: root,
    // Nothing is written there. It makes the paths in the maps the same wherever the checkout is.
    outdir: root,
    bundle: true,
    splitting: true,
    // The package says that importing it does nothing, which would drop the import that `load` adds.
    ignoreAnnotations: true,
    format: "esm",
    target: "es2022",
    sourcemap: "external",
    write: false,
  });
  await stop();
  const texts = new Map(outputFiles.map(({ path, text }) => [path, text]));
  for (const [path, text] of texts) {
    if (path.endsWith(".map")) continue;
    const types = besideSource && basename(path) === "mod.js" ? '/* @ts-self-types="./mod.ts" */' : undefined;
    const { code, map } = await minified(basename(path), text, texts.get(`${path}.map`), types);
    const sourceOf = (name) => readFileSync(join(dirname(path), ...name.split("/")), "utf8");
    map.sourcesContent = besideSource ? undefined : map.sources.map(sourceOf);
    const target = join(outDir, relative(root, path));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, withoutMarks(code));
    writeFileSync(`${target}.map`, JSON.stringify(map));
  }
}
