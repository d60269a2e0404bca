/** Events that a program sends to itself. */
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { currentKeyboard } from "./keyboard.ts";

/**
 * Makes the next read of events give `{ type: "user", data }`, and wakes one that waits. That is how work in the
 * background tells the event loop that there is something to draw. The events come in the order of posting. `getch`
 * does not see them, and `flushinp` leaves them.
 *
 * @example
 * ```ts
 * import { getevent, post_event } from "@tscurses/curses";
 * setTimeout(() => post_event("done"), 10);
 * const event = await getevent(); // { type: "user", data: "done" }
 * ```
 * @returns `OK`, or `ERR` if there is no screen or 65,536 of these events are unread.
 */
export function post_event(data?: unknown): Status {
  if (strict.on) return strict.call("post_event", post_event, arguments, { needs: "nothing" });
  return currentKeyboard()?.post({ type: "user", data }) ? OK : ERR;
}
