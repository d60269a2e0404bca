/** Changes to files. None replaces a file that is there. Each gives the name to choose afterwards, or throws. */
import { constants } from "node:fs";
import * as fs from "node:fs/promises";
import { basename, dirname, join, parse, sep } from "node:path";
import { codeOf } from "../shared/errors.ts";
import { nameOf, onDisk } from "./names.ts";

function exists(path: string): Promise<boolean> {
  return fs.lstat(onDisk(path)).then(() => true, () => false);
}

async function freePath(folder: string, name: string): Promise<string> {
  if (name === "" || name !== basename(name) || name.includes("\0")) throw new Error("that is no name for a file");
  if (await exists(join(folder, name))) throw new Error(`${name} exists`);
  return join(folder, name);
}

/** A name that ends in a slash makes a folder. */
export async function create(folder: string, given: string): Promise<string> {
  const name = given.replace(/\/$/, "");
  const path = onDisk(await freePath(folder, name));
  await (name === given ? fs.writeFile(path, "", { flag: "wx" }) : fs.mkdir(path));
  return name;
}

export async function renameTo(path: string, name: string): Promise<string> {
  if (name !== basename(path)) await fs.rename(onDisk(path), onDisk(await freePath(dirname(path), name)));
  return name;
}

/** Of a link, only the link goes. */
export function remove(path: string): Promise<void> {
  return fs.rm(onDisk(path), { recursive: true });
}

/** By the true paths, since `folder` may have been reached through a link. */
async function refuseNesting(source: string, folder: string): Promise<void> {
  const truePath = async (path: string): Promise<string> => nameOf(await fs.realpath(onDisk(path), "latin1"));
  const outer = join(await truePath(dirname(source)), basename(source));
  if ((await truePath(folder) + sep).startsWith(outer + sep)) throw new Error("a folder cannot go inside itself");
}

/** `fs.cp` takes only names that are UTF-8. A link is copied as a link. */
async function copy(source: string, target: string): Promise<void> {
  const [from, to] = [onDisk(source), onDisk(target)];
  const stats = await fs.lstat(from);
  if (stats.isSymbolicLink()) return await fs.symlink(onDisk(nameOf(await fs.readlink(from, "latin1"))), to);
  if (stats.isFile()) await fs.copyFile(from, to, constants.COPYFILE_EXCL);
  else if (!stats.isDirectory()) throw new Error("a device, a pipe or a socket cannot be copied");
  else {
    const names = (await fs.readdir(from, "latin1")).map(nameOf);
    await fs.mkdir(to);
    for (const name of names) await copy(join(source, name), join(target, name));
    await fs.chmod(to, stats.mode);
  }
  await fs.utimes(to, stats.atime, stats.mtime);
}

/** Where the name is taken, the copy gets a number. */
export async function copyInto(folder: string, source: string): Promise<string> {
  await refuseNesting(source, folder);
  const { name: stem, ext, base } = parse(source);
  let name = base;
  for (let number = 2; await exists(join(folder, name)); number++) name = `${stem} ${number}${ext}`;
  await copy(source, join(folder, name));
  return name;
}

export async function moveInto(folder: string, source: string): Promise<string> {
  await refuseNesting(source, folder);
  const name = basename(source);
  try {
    if (folder !== dirname(source)) await fs.rename(onDisk(source), onDisk(await freePath(folder, name)));
  } catch (error) {
    // It is on another disk.
    if (codeOf(error) !== "EXDEV") throw error;
    await copyInto(folder, source);
    await remove(source);
  }
  return name;
}
