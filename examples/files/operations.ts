/** Changes to files. None replaces a file that is there. Each gives the name to choose afterwards, or throws. */
import { cp, lstat, mkdir, rename, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join, parse, sep } from "node:path";
import { codeOf } from "../shared/errors.ts";

function exists(path: string): Promise<boolean> {
  return lstat(path).then(() => true, () => false);
}

async function freePath(folder: string, name: string): Promise<string> {
  if (name === "" || name !== basename(name) || name.includes("\0")) throw new Error("that is no name for a file");
  if (await exists(join(folder, name))) throw new Error(`${name} exists`);
  return join(folder, name);
}

/** A name that ends in a slash makes a folder. */
export async function create(folder: string, given: string): Promise<string> {
  const name = given.replace(/\/$/, "");
  const path = await freePath(folder, name);
  await (name === given ? writeFile(path, "", { flag: "wx" }) : mkdir(path));
  return name;
}

export async function renameTo(path: string, name: string): Promise<string> {
  if (name !== basename(path)) await rename(path, await freePath(dirname(path), name));
  return name;
}

/** Of a link, only the link goes. */
export function remove(path: string): Promise<void> {
  return rm(path, { recursive: true });
}

function refuseNesting(source: string, folder: string): void {
  if ((folder + sep).startsWith(source + sep)) throw new Error("a folder cannot go inside itself");
}

/** Where the name is taken, the copy gets a number. */
export async function copyInto(folder: string, source: string): Promise<string> {
  refuseNesting(source, folder);
  const { name: stem, ext, base } = parse(source);
  let name = base;
  for (let number = 2; await exists(join(folder, name)); number++) name = `${stem} ${number}${ext}`;
  await cp(source, join(folder, name), {
    recursive: true,
    force: false,
    verbatimSymlinks: true,
    preserveTimestamps: true,
  });
  return name;
}

export async function moveInto(folder: string, source: string): Promise<string> {
  refuseNesting(source, folder);
  const name = basename(source);
  try {
    if (folder !== dirname(source)) await rename(source, await freePath(folder, name));
  } catch (error) {
    // It is on another disk.
    if (codeOf(error) !== "EXDEV") throw error;
    await copyInto(folder, source);
    await remove(source);
  }
  return name;
}
