/** Waiting for streams and timers in this process. */
import { assert } from "@std/assert";

const PATIENCE_MS = Number(Deno.env.get("TEST_PATIENCE_MS") ?? 60_000);

export async function until(condition: () => unknown, what = () => String(condition)): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  while (!condition()) {
    if (Date.now() > deadline) assert(false, `Waited in vain for ${what()}`);
    await new Promise((resolve) => setTimeout(resolve, 1));
  }
}
