/** Lets reads sleep until something happens. The tty is listened to only while one does. */
import { LONGEST_TIMER } from "../tty/time.ts";
import type { Tty } from "../tty/tty.ts";

export class Waiting {
  readonly #tty: Tty;
  readonly #sleepers = new Set<(timedOut: boolean) => void>();

  constructor(tty: Tty) {
    this.#tty = tty;
  }

  wake(): void {
    for (const sleeper of [...this.#sleepers]) sleeper(false);
  }

  /** Resolves at the next `wake` or on abort; or, with true, once the time is up and the tty has been looked at. */
  sleep(milliseconds: number, signal: AbortSignal | undefined): Promise<boolean> {
    return new Promise((resolve) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const finish = (timedOut: unknown): void => {
        if (!this.#sleepers.delete(finish)) return;
        clearTimeout(timer);
        signal?.removeEventListener("abort", finish);
        if (this.#sleepers.size === 0) this.#tty.setWaiting(false);
        resolve(timedOut === true);
      };
      // A timer can fire before input that came in time has been noticed.
      const lookAndFinish = (): void => void this.#tty.catchUp().then(() => finish(true));
      this.#sleepers.add(finish);
      signal?.addEventListener("abort", finish);
      this.#tty.setWaiting(true);
      if (milliseconds <= 0) lookAndFinish();
      else timer = setTimeout(lookAndFinish, Math.min(Math.ceil(milliseconds), LONGEST_TIMER));
    });
  }
}
