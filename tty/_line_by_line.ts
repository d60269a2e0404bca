/** Input for a plain screen: a line for each wait, so that each question is printed before its answer is read. */
import { LINE_FEED } from "../text/unicode.ts";
import type { Demand, Receiver, Source } from "./_sources.ts";

const RETURN = 0x0d;

export class LineByLine implements Source {
  readonly #source: Source;
  readonly #receive: Receiver;
  /** A terminal has the whole line already, but gives it key by key. */
  readonly #awaitsLineEnd: boolean;
  #pending: Uint8Array = new Uint8Array(0);
  #hasEnded = false;
  #demand: Demand = "none";

  constructor(open: (receive: Receiver) => Source, receive: Receiver, isTerminal: boolean) {
    this.#receive = receive;
    this.#awaitsLineEnd = isTerminal;
    this.#source = open((bytes) => {
      if (bytes) {
        const joined = new Uint8Array(this.#pending.length + bytes.length);
        joined.set(this.#pending);
        joined.set(bytes, this.#pending.length);
        this.#pending = joined;
      } else this.#hasEnded = true;
      this.#deliver();
    });
  }

  get isMidKey(): boolean {
    return this.#source.isMidKey ?? false;
  }

  setDemand(demand: Demand): void {
    this.#demand = demand;
    const isReady = this.#hasEnded || this.#lineLength() > 0;
    this.#source.setDemand(isReady ? "none" : demand);
    if (isReady) queueMicrotask(() => this.#deliver());
  }

  close(): void {
    this.#source.close?.();
  }

  #lineLength(): number {
    const pending = this.#pending;
    const end = pending.indexOf(LINE_FEED) + 1;
    return end || (this.#awaitsLineEnd && !this.#hasEnded && pending.at(-1) !== RETURN ? 0 : pending.length);
  }

  #deliver(): void {
    const length = this.#lineLength();
    if (this.#demand === "none" || length === 0 && !this.#hasEnded) return;
    const line = this.#pending.subarray(0, length);
    this.#pending = this.#pending.subarray(length);
    this.#receive(length > 0 ? line : null);
  }
}
