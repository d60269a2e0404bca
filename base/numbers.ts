/** Checks on the numbers that users pass where C takes an `int`. Fractions count as their whole part. */

/** Whether `value` is one of 0 to `limit - 1`. */
export function isIndex(value: number, limit: number): boolean {
  return value > -1 && value < limit;
}

/** Whether `value` fits C's `int`. */
export function isInt(value: number): boolean {
  return value > -0x80000001 && value < 0x80000000;
}

/** Whether `value` is 32 bits, signed or not. */
export function isBits(value: number): boolean {
  return value >= -0x80000000 && value <= 0xffffffff;
}

/** The nearest number to `value` from `low` to `high`. */
export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}
