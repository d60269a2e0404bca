/** Waiting for another process to get somewhere. */

/** Only a failing test waits this long. It leaves room for a machine that is many times overloaded. */
export const PATIENCE_MS = Number(Deno.env.get("PATIENCE_MS") ?? 90_000);
const POLL_MS = 10;

/** Polls `condition` until it gives something true, and returns that. `what` is for the error if it never does. */
export async function waitFor<T>(
  what: string | (() => string | Promise<string>),
  condition: () => T | Promise<T>,
): Promise<NonNullable<T>> {
  const deadline = Date.now() + PATIENCE_MS;
  for (let pause = POLL_MS;; pause = Math.min(pause + 2, 10 * POLL_MS)) {
    const result = await condition();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(`Waited in vain for ${typeof what === "string" ? what : await what()}`);
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

/** Waits for `promise`, with the same patience. */
export async function within<T>(what: string, promise: Promise<T>): Promise<T> {
  const { promise: late, reject } = Promise.withResolvers<never>();
  const timer = setTimeout(() => reject(new Error(`Waited in vain for ${what}`)), PATIENCE_MS);
  try {
    return await Promise.race([promise, late]);
  } finally {
    clearTimeout(timer);
  }
}
