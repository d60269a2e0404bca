/**
 * Says when to search a terminal's input for Ctrl+C, where the device does not signal by itself. What is read cannot be
 * put back, so type-ahead is first left alone for a while: a program that quits is gone by then.
 */
import { cancelTimer, inBackground, type Timer } from "./time.ts";

/** How long input may go unread, and how long reads may lag behind it. */
const UNREAD_MS = 100;
const LAG_MS = 250;
/** A read that has had to wait this long found the terminal empty. */
const DRY_MS = 20;
/** How many bytes are taken in while no read asks for more. The rest waits in the terminal, as it does in C. */
const MAX_TAKEN_AHEAD = 1 << 24;

export class SignalWatch {
  readonly #started: () => void;
  #state: "off" | "reading" | "leaving alone" | "watching" = "off";
  #timer: Timer | undefined;
  #waitBegan = 0;
  #receivedAt = -Infinity;
  #readAt = 0;
  #emptyAt = 0;
  #takenAhead = 0;

  /** `started` is called when `wantsAll` has become true by itself. */
  constructor(started: () => void) {
    this.#started = started;
  }

  /** Whether all input should be taken in as it arrives. */
  get wantsAll(): boolean {
    return this.#state === "watching" && !this.isFull;
  }

  /** Whether so much has been taken in that the search must wait for the program to read it. */
  get isFull(): boolean {
    return this.#takenAhead >= MAX_TAKEN_AHEAD;
  }

  /** Whether input has not been read for too long, as when the program has blocked. */
  get isUnread(): boolean {
    return this.#state !== "off" && performance.now() > this.#readAt + UNREAD_MS;
  }

  /** Whether reads have long been taking keys that were already there, so that Ctrl+C may wait behind many more. */
  get isLagging(): boolean {
    return this.#state === "leaving alone" && this.#readAt > this.#emptyAt + LAG_MS;
  }

  update(isNeeded: boolean, isWaiting: boolean): void {
    if (isWaiting) this.#takenAhead = 0;
    const before = this.#state;
    const state = !isNeeded ? "off" : isWaiting ? "reading" : before === "watching" ? before : "leaving alone";
    if (state === before) return;
    this.#state = state;
    const now = performance.now();
    if (before === "off") this.#readAt = now;
    if (before !== "leaving alone") {
      const tookWaitingKey = before === "reading" && this.#receivedAt >= this.#waitBegan &&
        now < this.#waitBegan + DRY_MS;
      if (!tookWaitingKey) this.#emptyAt = now;
    }
    this.#waitBegan = now;
    cancelTimer(this.#timer);
    if (state !== "leaving alone") return;
    this.#timer = inBackground(setTimeout(() => {
      this.#state = "watching";
      this.#started();
    }, UNREAD_MS));
  }

  received(count: number): void {
    this.#takenAhead += count;
    // What a source hands over as it stops was read earlier.
    if (this.#state !== "leaving alone") this.#receivedAt = this.#readAt = performance.now();
  }

  /** Says that the event loop has looked for input since `time`. If a read waits, none from before is unread. */
  lookedSince(time: number): void {
    if (this.#state === "reading") this.#readAt = Math.max(this.#readAt, time);
  }

  /** Says that everything has just been read. */
  emptied(): void {
    this.#emptyAt = this.#readAt = performance.now();
  }
}
