/** The errors with which a screen refuses to start. */

/**
 * `TERMINAL`: there is none, or it is unknown or unfit. `OPTION`: an option has an impossible value. `WORKER`: the
 * thread cannot have the terminal. `SCREEN`: the screen that the routines are bound to cannot be used.
 */
type Cause = "TERMINAL" | "OPTION" | "WORKER" | "SCREEN";

/** `message` is for users to read, and names the cause and the remedy. */
export function startError(cause: Cause, message: string): Error {
  return Object.assign(new Error(message), { code: `ERR_CURSES_${cause}` });
}
