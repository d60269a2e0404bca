/** Numbers for rare values, so that cells stay plain numbers. */

const FIRST_SWEEP = 4096;

/** How many values a table may have before its next sweep. The more the last one kept or scanned, the more. */
export function nextSweep(kept: number, cellsScanned: number): number {
  return Math.max(FIRST_SWEEP, 3 * kept, cellsScanned >> 6);
}

export class Interner<T> {
  readonly #numbers = new Map<string, number>();
  readonly #values: (T | undefined)[] = [];
  readonly #free: number[] = [];
  #sweepAt = FIRST_SWEEP;

  /** Whether enough has been added that a sweep would pay. */
  get crowded(): boolean {
    return this.#numbers.size >= this.#sweepAt;
  }

  /** One more than the highest number given out. */
  get capacity(): number {
    return this.#values.length;
  }

  find(key: string): number | undefined {
    return this.#numbers.get(key);
  }

  /** Gives a number to a value whose key has none. */
  add(key: string, value: T): number {
    const number = this.#free.pop() ?? this.#values.length;
    this.#values[number] = value;
    this.#numbers.set(key, number);
    return number;
  }

  get(number: number): T {
    return this.#values[number]!;
  }

  /** Forgets each value whose flag in `used` is 0, which took a scan of `cellsScanned` cells to learn. */
  sweep(used: Uint8Array, cellsScanned: number): void {
    for (const [key, number] of this.#numbers) {
      if (used[number]) continue;
      this.#numbers.delete(key);
      this.#values[number] = undefined;
      this.#free.push(number);
    }
    this.#sweepAt = nextSweep(this.#numbers.size, cellsScanned);
  }
}
