/**
 * A file manager with three columns and previews, also of pictures. Start it with
 * `deno run -A examples/files/main.ts [PATH]`, and press ? for the keys.
 */
import { statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import process from "node:process";
import { isMainThread } from "node:worker_threads";
import { wrapper } from "../../mod.ts";
import { fail, reasonFor } from "../shared/errors.ts";
import { manageFiles } from "./manager.ts";

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    return fail(`Cannot open ${path}: ${reasonFor(error)}.`);
  }
}

// In a bundle, the worker that decodes pictures runs this file too.
if (isMainThread) {
  const path = resolve(process.argv[2] ?? ".");
  const [folder, name] = isFolder(path) ? [path] : [dirname(path), basename(path)];
  await wrapper(() => manageFiles(folder, name), { idlok: true });
}
