/** Stops a loop that starts reads and never awaits them, which no key or signal could end. */
import { perScreen, screenOf } from "../screen/state.ts";
import type { Window } from "../window/handle.ts";
import { isOpen } from "../window/surface.ts";

/** So many unfinished reads of one screen are worth watching. */
const SUSPICIOUS = 20;
/** Too many more without a turn of the event loop; or, for a slow loop, as many again in too long a time. */
const [MAX_READS, MAX_MS] = [10_000, 2000];

class UnfinishedReads {
  #count = 0;
  /** How things stood when the event loop was last known to turn. */
  #watched: { count: number; time: number } | null = null;

  check(): void {
    if (this.#count < SUSPICIOUS) return;
    if (!this.#watched) setTimeout(() => this.#watched = null, 0);
    const { count, time } = this.#watched ??= { count: this.#count, time: performance.now() };
    const added = this.#count - count;
    if (added > MAX_READS || added > SUSPICIOUS && performance.now() > time + MAX_MS) {
      throw new Error(
        `${this.#count} reads were started and none was awaited. A read returns a promise: add await, as in ` +
          "`await getch()`.",
      );
    }
  }

  async run<T>(read: () => T | Promise<T>): Promise<T> {
    this.#count++;
    try {
      return await read();
    } finally {
      this.#count--;
    }
  }
}

const readsOf = perScreen(() => new UnfinishedReads());
let withoutWindow: UnfinishedReads | undefined;

/** Starts a public read of `win`. It throws, rather than rejects, since nobody would look at the promise. */
export function startRead<T>(win: Window | null, read: () => T | Promise<T>): Promise<T> {
  const reads = isOpen(win) ? readsOf(screenOf(win)) : withoutWindow ??= new UnfinishedReads();
  reads.check();
  return reads.run(read);
}
