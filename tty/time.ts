/** Waiting. */
import { attempt } from "./platform.ts";

/** Timers treat anything longer as 1 ms. */
export const LONGEST_TIMER = 0x7fffffff;

export type Timer = ReturnType<typeof setTimeout>;
const host = globalThis as { setImmediate?(callback: () => void): unknown; Deno?: { unrefTimer(timer: Timer): void } };

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

export function sleepSync(milliseconds: number): void {
  if (!(milliseconds > 0)) return;
  const end = performance.now() + milliseconds;
  if (attempt(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds), null)) return;
  // A web page may not wait on its main thread.
  while (performance.now() < end);
}

/** Calls `action` when the event loop has finished its present turn. */
export function afterTurn(action: () => void): void {
  (host.setImmediate ?? setTimeout)(action);
}

/** Resolves once the event loop has looked for input and signals. */
export function nextTurn(): Promise<void> {
  // One immediate can run before the loop polls again; the second cannot.
  return host.setImmediate ? new Promise((resolve) => afterTurn(() => afterTurn(resolve))) : sleep(0);
}

/** On Deno the first use of `clearTimeout` loads Node's timers, which would delay the first frame. */
export function cancelTimer(timer: Timer | undefined): void {
  if (timer !== undefined) clearTimeout(timer);
}

/** Keeps a timer from keeping the process alive. */
export function inBackground(timer: Timer): Timer {
  if (typeof timer === "number") host.Deno?.unrefTimer(timer);
  else (timer as { unref(): void }).unref();
  return timer;
}

/** Calls `action` again and again without keeping the process alive, until the returned function is called. */
export function repeatInBackground(milliseconds: number, action: () => void): () => void {
  const timer = inBackground(setInterval(action, milliseconds));
  return () => clearInterval(timer);
}
