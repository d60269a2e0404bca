/** curs_kernel: sleeping. */
import { isInt } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { sleep, sleepSync } from "../tty/time.ts";

/** Sleeps for at least `milliseconds`, while timers, input and signals go on. It needs no screen. */
export async function napms(milliseconds: number): Promise<Status> {
  if (strict.on) return strict.call("napms", napms, arguments, { needs: "nothing" });
  if (!isInt(milliseconds)) return ERR;
  const deadline = performance.now() + milliseconds;
  // Timers count whole milliseconds from a cached clock, and so can fire early.
  do {
    await sleep(Math.max(Math.ceil(deadline - performance.now()), 0));
  } while (performance.now() < deadline);
  return OK;
}

/** Sleeps by blocking. Nothing else runs meanwhile, and Ctrl+C takes effect only at the program's next `await`. */
export function napmsSync(milliseconds: number): Status {
  if (strict.on) return strict.call("napmsSync", napmsSync, arguments);
  if (!isInt(milliseconds)) return ERR;
  sleepSync(milliseconds);
  return OK;
}
