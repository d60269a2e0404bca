/** An event loop on a clock of its own. A seed decides how late each turn is, and in what order input is noticed. */
import { setImmediate } from "node:timers";

interface Timer {
  at: number;
  readonly every: number | null;
  readonly action: () => void;
  unref(): void;
}

export class EventLoop {
  now = 0;
  isRunning = true;
  /** Each gives what to do now, if anything, as a descriptor does when it is polled. */
  readonly sources = new Set<() => (() => void) | null>();
  readonly #random: (below: number) => number;
  readonly #timers = new Set<Timer>();
  readonly #immediates: (() => void)[] = [];
  readonly #ticks: (() => void)[] = [];

  constructor(random: (below: number) => number) {
    this.#random = random;
  }

  /** What code on this loop gets for the globals of these names. */
  get globals() {
    const start = (action: () => void, delay = 1, every: number | null = null) => {
      const timer = { at: this.now + Math.max(delay, 1), every, action, unref() {} };
      return this.#timers.add(timer), timer;
    };
    const clear = (timer: Timer) => void this.#timers.delete(timer);
    return {
      setTimeout: (action: () => void, delay?: number) => start(action, delay),
      setInterval: (action: () => void, delay: number) => start(action, delay, delay),
      clearTimeout: clear,
      clearInterval: clear,
      setImmediate: (action: () => void) => this.#immediates.push(action),
      performance: { now: () => this.now += 0.001 },
      Atomics: { wait: (_: unknown, __: number, ___: number, delay: number) => (this.now += delay, "timed-out") },
    };
  }

  nextTick(action: () => void): void {
    this.#ticks.push(action);
  }

  /** Node's phases: timers, input and signals, immediates. With nothing to do, time passes, up to `limit`. */
  async turn(limit: number): Promise<void> {
    let calls = 0;
    const call = async (action: (() => void) | null) => {
      if (!action) return;
      calls++;
      for (let batch = [action]; batch.length > 0; batch = this.#ticks.splice(0)) {
        batch.forEach((it) => it());
        await new Promise((resolve) => setImmediate(resolve));
      }
    };
    for (const timer of [...this.#timers].filter(({ at }) => at <= this.now).sort((a, b) => a.at - b.at)) {
      if (!this.#timers.has(timer)) continue;
      if (timer.every === null) this.#timers.delete(timer);
      else timer.at = this.now + timer.every;
      await call(timer.action);
    }
    for (const sources = [...this.sources]; sources.length > 0 && this.isRunning;) {
      await call(sources.splice(this.#random(sources.length), 1)[0]!());
    }
    for (const action of this.#immediates.splice(0)) await call(action);
    if (calls > 0) this.now += this.#random(40) === 0 ? this.#random(30) : this.#random(3) / 4;
    else this.now = Math.max(this.now, Math.min(limit, ...[...this.#timers].map(({ at }) => at)));
  }
}
