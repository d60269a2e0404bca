/** What is in a folder, and which of it is chosen. */
import type { Dirent, Stats } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { nameOf, onDisk, whyUnreadable } from "./names.ts";

export interface Entry {
  name: string;
  path: string;
  /** Also for a link to a folder. */
  isFolder: boolean;
  isLink: boolean;
  /** Asked for once the entry is in view, since a folder can hold millions. Null until it is known, or if it cannot be. */
  stats?: Stats | null;
}

const collator = new Intl.Collator("en", { numeric: true });

async function entryOf(folder: string, found: Dirent): Promise<Entry> {
  const name = nameOf(found.name);
  const [path, isLink] = [join(folder, name), found.isSymbolicLink()];
  const target = isLink ? await stat(onDisk(path)).catch(() => null) : found;
  return { name, path, isFolder: target?.isDirectory() ?? false, isLink };
}

export class Folder {
  readonly path: string;
  /** Why it could not be read, if so. */
  problem = "";
  /** Those that are not hidden or filtered out: folders first, and `2` before `10`. */
  entries: Entry[] = [];
  index = 0;
  /** The first entry in view. */
  first = 0;
  #all: Entry[] = [];

  constructor(path: string) {
    this.path = path;
  }

  static async read(path: string, showsHidden: boolean): Promise<Folder> {
    const folder = new Folder(path);
    try {
      const found = await readdir(onDisk(path), { withFileTypes: true, encoding: "latin1" });
      folder.#all = await Promise.all(found.map((one) => entryOf(path, one)));
      folder.#all.sort((a, b) => +b.isFolder - +a.isFolder || collator.compare(a.name, b.name));
    } catch (error) {
      folder.problem = whyUnreadable(path, error);
    }
    folder.show(showsHidden);
    return folder;
  }

  get chosen(): Entry | undefined {
    return this.entries[this.index];
  }

  /** Keeps the entries whose names have `filter`, in any case, and with accents composed or not. */
  show(showsHidden: boolean, filter = ""): void {
    const folded = (text: string): string => text.normalize().toLowerCase();
    const [name, wanted] = [this.chosen?.name, folded(filter)];
    this.entries = this.#all.filter(({ name }) =>
      wanted ? folded(name).includes(wanted) : showsHidden || name[0] !== "."
    );
    this.index = 0;
    this.choose(name);
  }

  /** Does nothing if there is no such entry. */
  choose(name: string | undefined): void {
    const index = this.entries.findIndex((entry) => entry.name === name);
    if (index >= 0) this.index = index;
  }

  moveTo(index: number): void {
    this.index = Math.max(Math.min(index, this.entries.length - 1), 0);
  }

  /** The entries that `lines` lines show, scrolled as little as keeps the chosen one among them. */
  view(lines: number): Entry[] {
    const latest = Math.min(this.first, this.index, this.entries.length - lines);
    this.first = Math.max(latest, this.index - lines + 1, 0);
    return this.entries.slice(this.first, this.first + lines);
  }
}
