/**
 * Waits that end even under a test runner's fake timers. Those that are installed after this module has loaded never
 * replace the functions kept here. For those that come before, the runtime times an `AbortSignal` by itself.
 */
const { setTimeout, clearTimeout } = globalThis;
const { setImmediate, clearImmediate } = globalThis as unknown as {
  setImmediate?(callback: () => void): unknown;
  clearImmediate(immediate: unknown): void;
};

/** `start` starts a timer that may be a fake, and gives what cancels it. */
function wait(milliseconds: number, start: (finish: () => void) => () => void): Promise<void> {
  return new Promise((resolve) => {
    const backstop = AbortSignal.timeout(milliseconds + 1);
    const finish = (): void => {
      backstop.removeEventListener("abort", finish);
      cancel();
      resolve();
    };
    const cancel = start(finish);
    backstop.addEventListener("abort", finish);
  });
}

export function realSleep(milliseconds: number): Promise<void> {
  return wait(milliseconds, (finish) => {
    const timer = setTimeout(finish, milliseconds);
    return () => clearTimeout(timer);
  });
}

/** Resolves once all promises that can settle have, and the event loop has gone round. */
export function realTurn(): Promise<void> {
  if (!setImmediate) return realSleep(0);
  return wait(0, (finish) => {
    const immediate = setImmediate(finish);
    return () => clearImmediate(immediate);
  });
}
