/** Compiles the library to JavaScript with type declarations, for npm. Usage: node tools/build.mjs [FOLDER] */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { build, stop } from "esbuild";
import ts from "typescript";

const root = fileURLToPath(new URL("..", import.meta.url));
const outDir = resolve(process.argv[2] ?? `${root}/dist`);
if (process.argv[2] === undefined) rmSync(outDir, { recursive: true, force: true });

const { exports } = JSON.parse(readFileSync(`${root}/deno.json`, "utf8"));
const entryPoints = Object.values(exports).map((path) => resolve(root, path));
const program = ts.createProgram(entryPoints, {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ES2022,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts", "lib.dom.d.ts"],
  types: [],
  strict: true,
  skipLibCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  allowImportingTsExtensions: true,
  rootDir: root,
  outDir,
});

const problems = ts.getPreEmitDiagnostics(program);
if (problems.length > 0) {
  console.error(ts.formatDiagnostics(problems, ts.createCompilerHost({})));
  process.exit(1);
}

program.emit(undefined, (path, text) => {
  // The compiler leaves `.ts` in the imports of declarations, and drops the library that `using` needs.
  text = text.replace(/("\.\.?\/[^"]*)\.ts"/g, '$1.js"');
  if (/Disposable|Symbol\.dispose/.test(text)) text = `/// <reference lib="esnext.disposable" />\n${text}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
});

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
