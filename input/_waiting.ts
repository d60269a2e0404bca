/** Lets reads sleep until something happens, and share the event loop. The tty is listened to only while one sleeps. */
import { LONGEST_TIMER, nextTurn, sleep } from "../tty/time.ts";
import type { Tty } from "../tty/tty.ts";

/** How long a screen's reads may go on, with input always at hand, before other screens, timers and signals get in. */
const SLICE_MS = 2;
/** Deno looks at sockets and signals in few of its turns, unless it has gone idle. So this often a turn is a timer's. */
const REST_EVERY_MS = 8;

export class Waiting {
  /** Stands in for every wait for the event loop, where that has been taken over by fake timers. */
  turnOverride: (() => Promise<void>) | null = null;
  readonly #tty: Tty;
  readonly #hasRoom: () => boolean;
  readonly #sleepers = new Set<(timedOut: boolean) => void>();
  #turnedAt = performance.now();
  #restedAt = this.#turnedAt;
  /** Something has happened since the last known turn. */
  #wasWoken = false;

  /** Without room, input is left in the stream, whose own back-pressure then stops the sender. */
  constructor(tty: Tty, hasRoom: () => boolean) {
    this.#tty = tty;
    this.#hasRoom = hasRoom;
  }

  /** Being woken is no proof of a turn: a stream that always has data answers from the queue of promises. */
  get isTurnDue(): boolean {
    return performance.now() > this.#turnedAt + SLICE_MS;
  }

  /** Lets the event loop turn. */
  async turn(): Promise<void> {
    if (this.turnOverride) await this.turnOverride();
    else if (performance.now() < this.#restedAt + REST_EVERY_MS) await nextTurn();
    else {
      await sleep(1);
      this.#restedAt = performance.now();
    }
    this.#noteTurn();
  }

  wake(): void {
    this.#wasWoken = true;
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
        if (timedOut === true) this.#noteTurn();
        resolve(timedOut === true);
      };
      // A timer can fire before input that came in time has been noticed.
      const lookAndFinish = (): void => void (this.turnOverride?.() ?? this.#tty.catchUp()).then(() => finish(true));
      this.#sleepers.add(finish);
      signal?.addEventListener("abort", finish);
      const listen = (): void => {
        if (!this.#sleepers.has(finish)) return;
        this.#tty.setWaiting(this.#hasRoom());
        if (milliseconds <= 0) lookAndFinish();
        else timer = setTimeout(lookAndFinish, Math.min(Math.ceil(milliseconds), LONGEST_TIMER));
      };
      // Here a turn delays no key, as it would between a key's arrival and its read.
      if (this.#wasWoken && this.isTurnDue) this.turn().then(listen);
      else listen();
    });
  }

  #noteTurn(): void {
    this.#turnedAt = performance.now();
    this.#wasWoken = false;
  }
}
