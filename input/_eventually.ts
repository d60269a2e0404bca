/** Results that are mostly at hand. For a key that has arrived, each promise costs about as much as decoding it. */

/** A result, or the promise of one that has to be waited for. */
export type Eventually<T> = T | Promise<T>;

/** Calls `next` with `value`: at once, unless that has to be waited for. */
export function whenReady<T extends { type: string } | null, Result>(
  value: Eventually<T>,
  next: (value: T) => Result,
): Eventually<Result> {
  return value !== null && "then" in value ? value.then(next) : next(value);
}
