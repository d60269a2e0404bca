/** Where the user is, and what is known of it. Whatever arrives later wakes the event loop, which then draws. */
import { type FSWatcher, watch } from "node:fs";
import { stat } from "node:fs/promises";
import { basename, dirname } from "node:path";
import { post_event } from "../../mod.ts";
import { type Entry, Folder } from "./folder.ts";
import { onDisk } from "./names.ts";
import { loadPreview, note, type Preview } from "./preview.ts";

/** What is posted: there is more to draw, or the folder has changed on disk. */
export type News = "loaded" | "changed";

/** Changes come in bursts, and each reload reads the whole folder. */
const RELOAD_DELAY_MS = 250;

export class Browser implements Disposable {
  here = new Folder("");
  /** Null at the root. */
  parent: Folder | null = null;
  preview = note("");
  /** The preview's first line in view. */
  scroll = 0;
  showsHidden = false;
  filter = "";
  #isClosed = false;
  #previewed: Entry | undefined;
  #loading = new AbortController();
  #watcher: FSWatcher | undefined;
  #reloadTimer: ReturnType<typeof setTimeout> | undefined;
  /** The name that was chosen in each folder visited. */
  readonly #lastChosen = new Map<string, string | undefined>();

  async open(path: string, name: string | undefined = this.#lastChosen.get(path)): Promise<void> {
    const before = this.here;
    this.#lastChosen.set(before.path, before.chosen?.name);
    const above = dirname(path);
    [this.here, this.parent] = await Promise.all([
      Folder.read(path, this.showsHidden),
      above === path ? null : Folder.read(above, this.showsHidden || basename(path)[0] === "."),
    ]);
    this.parent?.choose(basename(path));
    if (path === before.path) {
      this.setFilter(this.filter);
      this.here.first = before.first;
      this.here.moveTo(before.index);
    } else {
      this.filter = "";
      this.#watch(path);
    }
    this.here.choose(name);
  }

  /** Reads the folder again. If the chosen entry has gone, its neighbour is chosen. */
  reload(name: string | undefined = this.here.chosen?.name): Promise<void> {
    return this.open(this.here.path, name ?? "");
  }

  async leave(): Promise<void> {
    if (this.parent) await this.open(this.parent.path, basename(this.here.path));
  }

  setFilter(filter: string): void {
    this.here.show(this.showsHidden, this.filter = filter);
  }

  /** Starts loading what the screen lacks: the preview, and the sizes of the `lines` entries in view. */
  fetchMissing(lines: number): void {
    const unknown = this.here.view(lines).filter((entry) => entry.stats === undefined);
    const asked = unknown.map(async (entry) => {
      entry.stats = null;
      entry.stats = await stat(onDisk(entry.path)).catch(() => null);
    });
    if (asked.length > 0) Promise.all(asked).then(() => this.#post("loaded"));
    if (this.here.chosen !== this.#previewed) this.#loadPreview(this.here.chosen);
  }

  [Symbol.dispose](): void {
    this.#isClosed = true;
    this.#loading.abort();
    this.#watcher?.close();
    clearTimeout(this.#reloadTimer);
  }

  /** Work can finish after the user has quit. */
  #post(news: News): void {
    if (!this.#isClosed) post_event(news);
  }

  async #loadPreview(entry: Entry | undefined): Promise<void> {
    const old = this.#previewed;
    this.#previewed = entry;
    this.#loading.abort();
    const { signal } = this.#loading = new AbortController();
    // After a reload, the old preview stays until the new one is there.
    if (entry?.path !== old?.path) [this.preview, this.scroll] = [note(""), 0];
    const preview: Preview = entry ? await loadPreview(entry, this.showsHidden, signal) : note("");
    if (signal.aborted) return;
    if (preview.kind === "folder") preview.folder.choose(this.#lastChosen.get(preview.folder.path));
    this.preview = preview;
    this.#post("loaded");
  }

  #watch(path: string): void {
    this.#watcher?.close();
    const announce = (): void => {
      this.#reloadTimer = undefined;
      this.#post("changed");
    };
    try {
      // Only names are followed. A log that grows would otherwise have the folder read again and again.
      this.#watcher = watch(onDisk(path), (change) => {
        if (change === "rename") this.#reloadTimer ??= setTimeout(announce, RELOAD_DELAY_MS);
      }).on("error", () => {});
    } catch {
      // A folder that cannot be watched is still read again by Ctrl+R.
    }
  }
}
