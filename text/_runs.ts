/** Tables with a value for each code point, which are stored small and unpacked as far as they are used. */

export interface Runs {
  readonly values: readonly number[];
  /** For each run of code points with one value: its length, unless that is 1, and a letter, `a` for the first value. */
  readonly runs: string;
}

export const CODE_LIMIT = 0x110000;
/** Added to each unpacked value, since 0 means that it has not been unpacked. */
export const UNPACKED = 0x100;

const ZERO = 0x30;
const FIRST_LETTER = 0x61;
const BLOCK = 0x1000;

/** Fills in the block of `cache` that has `code`, and returns the entry for that. */
export function unpack({ values, runs }: Runs, cache: Uint16Array, code: number): number {
  const first = code - code % BLOCK;
  for (let i = 0, start = 0, length = 0; start < first + BLOCK; i++) {
    const letter = runs.charCodeAt(i);
    if (letter < FIRST_LETTER) {
      length = length * 10 + letter - ZERO;
      continue;
    }
    const end = start + (length || 1);
    const value = values[letter - FIRST_LETTER]! | UNPACKED;
    if (end > first) cache.fill(value, Math.max(start, first), Math.min(end, first + BLOCK));
    start = end;
    length = 0;
  }
  return cache[code]!;
}
