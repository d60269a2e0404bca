/** Waiting. */
import { node } from "./node_api.ts";

/** Timers treat anything longer as 1 ms. */
export const LONGEST_TIMER = 0x7fffffff;

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

export function sleepSync(milliseconds: number): void {
  if (milliseconds > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Resolves once the event loop has looked for input and signals. */
export function nextTurn(): Promise<void> {
  // One immediate can run before the loop polls again; the second cannot.
  return new Promise((resolve) => node.setImmediate(() => node.setImmediate(resolve)));
}

/** Calls `action` again and again without keeping the process alive, until the returned function is called. */
export function repeatInBackground(milliseconds: number, action: () => void): () => void {
  const timer = setInterval(action, milliseconds);
  const { Deno } = globalThis as { Deno?: { unrefTimer(timer: unknown): void } };
  if (typeof timer === "number") Deno?.unrefTimer(timer);
  else (timer as { unref(): void }).unref();
  return () => clearInterval(timer);
}
