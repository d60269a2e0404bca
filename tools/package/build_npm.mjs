/** Compiles the library to JavaScript with type declarations, for npm. Usage: node tools/package/build_npm.mjs [FOLDER] */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import process from "node:process";
import ts from "typescript";
import { bundle, entryPoints, root } from "./bundle.mjs";

const outDir = resolve(process.argv[2] ?? `${root}/dist`);
if (process.argv[2] === undefined) rmSync(outDir, { recursive: true, force: true });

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

await bundle(outDir);
