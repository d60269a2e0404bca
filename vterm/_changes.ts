/** Which of an emulator's lines in view may have changed since they were last copied. */
import { onLinesWritten } from "./_internals.ts";
import type { VtermEmulator } from "./emulator.ts";

export class Changes {
  readonly #emulator: VtermEmulator;
  readonly #subscriptions: { dispose(): void }[];
  /** Without word from the emulator, every line may always have changed. */
  readonly #isTold: boolean;
  #first = 0;
  #last = Infinity;
  #viewportY = 0;

  constructor(emulator: VtermEmulator) {
    this.#emulator = emulator;
    const noteAll = (): void => this.#note(0, Infinity);
    const written = onLinesWritten(emulator, (range) => range ? this.#note(range.start, range.end) : noteAll());
    this.#isTold = written !== undefined;
    // Its methods `clear`, `resize` and `reset` change lines too, and each has one of these events.
    this.#subscriptions = written
      ? [written, emulator.onScroll(noteAll), emulator.onResize(noteAll), emulator.buffer.onBufferChange(noteAll)]
      : [];
  }

  /** The first and the last such line. After the call, none counts as changed. */
  take(): [first: number, last: number] {
    const { viewportY } = this.#emulator.buffer.active;
    if (!this.#isTold || viewportY !== this.#viewportY) this.#note(0, Infinity);
    const range: [number, number] = [this.#first, this.#last];
    [this.#first, this.#last, this.#viewportY] = [Infinity, -1, viewportY];
    return range;
  }

  dispose(): void {
    for (const subscription of this.#subscriptions) subscription.dispose();
  }

  #note(first: number, last: number): void {
    this.#first = Math.min(this.#first, first);
    this.#last = Math.max(this.#last, last);
  }
}
