/** Follows the size of a terminal. */
import { cancelTimer, inBackground, type Timer } from "../tty/time.ts";
import type { Size, Tty } from "../tty/tty.ts";

/** While a window is dragged, tmux rewraps its lines at once, but tells the program only four times a second. */
const SETTLING_MS = 300;

export class SizeWatch {
  /** What the screen was last told. Null if the device has no size. */
  known: Size | null;
  readonly #tty: Tty;
  readonly #resized: (size: Size, before: Size | null) => void;
  #settling: { timer: Timer; columns: number } | null = null;

  constructor(tty: Tty, resized: (size: Size, before: Size | null) => void) {
    this.#tty = tty;
    this.#resized = resized;
    this.known = tty.size();
  }

  /** Whether the width is changing, so that nobody can tell where the terminal has put its lines. */
  get isSettling(): boolean {
    return this.#settling !== null;
  }

  /** Reports a change now. With `isSignalled`, or after settling, the same size counts as one. */
  check(isSignalled: boolean): void {
    const [size, before, settling] = [this.#tty.size(), this.known, this.#settling];
    cancelTimer(settling?.timer);
    this.#settling = null;
    const isSame = size?.lines === before?.lines && size?.columns === before?.columns;
    if (!size || isSame && !isSignalled && !settling) return;
    this.known = size;
    this.#resized(size, before);
  }

  /** Starts the wait for a steady width afresh, if that has changed, and says whether such a wait is on. */
  awaitSteadyWidth(): boolean {
    const columns = this.known && this.#tty.size()?.columns;
    if (columns && columns !== (this.#settling ?? this.known)!.columns) {
      cancelTimer(this.#settling?.timer);
      const timer = setTimeout(() => {
        const settling = this.#settling;
        this.awaitSteadyWidth();
        if (this.#settling === settling) this.check(false);
      }, SETTLING_MS);
      this.#settling = { timer: inBackground(timer), columns };
    }
    return this.isSettling;
  }
}
