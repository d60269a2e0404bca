/** Gives terminals back when the process ends, fails or stops, and notices when they change size. */
import type { Platform, SignalName } from "./platform.ts";
import { runtime } from "./runtime.ts";
import { repeatInBackground, sleepSync } from "./time.ts";

/** A terminal in curses mode. */
export interface Guarded {
  /** The signals that the program handles by itself. */
  readonly ownSignals: readonly SignalName[];
  /** Hands the terminal back as the shell left it. */
  pause(): void;
  /** Takes it again and repaints, unless the program has called `endwin` meanwhile. */
  resume(): void;
  checkSize(): void;
}

const SIGNALS: readonly SignalName[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGTSTP"];
const SIZE_POLL_MS = 250;
/** Deno carries out a signal's default action on another thread. Meanwhile the program must not draw again. */
const DYING_MS = 200;

/** Its listeners exist only while it has a terminal to guard. */
export class Guard {
  readonly #terminals = new Set<Guarded>();
  /** Signals that did not end the process when sent again: the program has a listener of its own. */
  readonly #survived = new Set<SignalName>();
  #stops: ((() => void) | null)[] = [];

  constructor(readonly platform: Platform) {}

  add(terminal: Guarded): void {
    if (this.#terminals.has(terminal)) return;
    this.#terminals.add(terminal);
    this.#listen();
  }

  remove(terminal: Guarded): void {
    if (this.#terminals.delete(terminal)) this.#listen();
  }

  #listen(): void {
    const previous = this.#stops;
    const terminals = [...this.#terminals];
    this.#stops = [];
    if (terminals.length > 0) {
      const checkSizes = (): void => terminals.forEach((terminal) => terminal.checkSize());
      const ours = SIGNALS.filter((signal) =>
        !this.#survived.has(signal) && !terminals.some(({ ownSignals }) => ownSignals.includes(signal))
      );
      this.#stops = [
        // Deno would call a listener that is added during the dispatch, so the handling waits for its end.
        ...ours.map((signal) => this.platform.onSignal(signal, () => queueMicrotask(() => this.#handle(signal)))),
        this.platform.onSignal("SIGWINCH", checkSizes) ?? repeatInBackground(SIZE_POLL_MS, checkSizes),
        // The timer runs only if a later listener handles the error, and so keeps the process alive.
        this.platform.onExit(() => this.#pauseAll(), () => setTimeout(this.#pauseAll())),
      ];
    }
    for (const stop of previous) stop?.();
  }

  /** Returns the way back. */
  #pauseAll(): () => void {
    const terminals = [...this.#terminals];
    for (const terminal of terminals.toReversed()) terminal.pause();
    return () => terminals.forEach((terminal) => terminal.resume());
  }

  #handle(signal: SignalName): void {
    const resume = this.#pauseAll();
    if (signal === "SIGTSTP") {
      // Unlike a second SIGTSTP, this stops the process before the next statement.
      this.platform.raise("SIGSTOP", false);
      resume();
      return;
    }
    this.#survived.add(signal);
    this.#listen();
    this.platform.raise(signal, false);
    sleepSync(DYING_MS);
    setTimeout(resume);
  }
}

export const guard: Guard = new Guard(runtime);
