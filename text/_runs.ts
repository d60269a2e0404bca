/** Tables with a value for each code point, which are stored small and unpacked as far as they are used. */

/**
 * For each value, the code points that have it: the lengths of the runs without it and with it, in turn. A length is a
 * letter from `FINAL` on, after any number of leading digits from `LEADING` on. A code point's values are
 * combined by exclusive or.
 */
export type Runs = readonly (readonly [value: number, lengths: string])[];

export const LEADING = 0x23;
export const FINAL = 0x3c;
export const LEADING_BASE = FINAL - LEADING;
export const FINAL_BASE = 0x7f - FINAL;

export const CODE_LIMIT = 0x110000;
/** Added to each unpacked value, since 0 means that it has not been unpacked. */
export const UNPACKED = 0x100;

/** No more than this is unpacked on either side, so that the memory for unused planes is never touched. */
const REACH = 0x2000;

/** Fills in the run of equal entries around `code` in `cache`, and returns that entry. */
export function unpack(table: Runs, cache: Uint16Array, code: number): number {
  let entry = UNPACKED;
  let from = Math.max(code - REACH, 0);
  let to = code + REACH;
  for (const [value, lengths] of table) {
    for (let i = 0, end = 0, leading = 0; i < lengths.length; i++) {
      const letter = lengths.charCodeAt(i);
      if (letter < FINAL) {
        leading = leading * LEADING_BASE + letter - LEADING;
        continue;
      }
      end += leading * FINAL_BASE + letter - FINAL;
      leading = 0;
      if (end > code) {
        to = Math.min(to, end);
        break;
      }
      entry ^= value;
      if (end > from) from = end;
    }
  }
  cache.fill(entry, from, to);
  return entry;
}
