/**
 * Asks the terminal what it can do. Each batch of queries ends with one that every terminal answers, so that its reply
 * marks the end. Nothing is asked unless the replies could be taken back synchronously, as `Deno.exit` requires.
 */
import { featuresOfName, isEmulator, type ScreenState } from "../screen/internal.ts";
import { runtime } from "../tty/runtime.ts";
import { sleepSync } from "../tty/time.ts";
import type { ByteQueue } from "./_byte_queue.ts";

export const QUERY_NAME = "\x1b[>0q";
export const QUERY_SYNCHRONIZED_OUTPUT = "\x1b[?2026$p";
export const QUERY_KITTY_KEYBOARD = "\x1b[?u";
const QUERY_IDENTITY = "\x1b[c";
const IDENTITY = /\x1b\[\?[\d;]*c/g;
/** How long after asking an exit still waits for the replies. */
const REPLY_PATIENCE_MS = 300;

export class Probe {
  readonly #screen: ScreenState;
  /** Batches whose last reply the decoder has not seen. */
  #open = 0;
  /** Whether replies may still be on their way from the terminal. */
  #inFlight = false;
  #askedAt = 0;

  constructor(screen: ScreenState) {
    this.#screen = screen;
  }

  get isOpen(): boolean {
    return this.#open > 0;
  }

  ask(queries: string): void {
    const { terminal, entry, parts } = this.#screen;
    // These print part of a query that they do not know.
    const garbles = !isEmulator(entry, parts.name) || runtime.env("TERM_PROGRAM") === "Apple_Terminal" ||
      /^screen/.test(parts.name);
    const poller = garbles || !terminal.active || terminal.modes.current.input === "cooked"
      ? null
      : terminal.tty.openPoller();
    if (!poller) return;
    poller.close();
    this.#open++;
    this.#inFlight = true;
    this.#askedAt = performance.now();
    terminal.send(queries + QUERY_IDENTITY);
  }

  replied(sequence: string): void {
    const screen = this.#screen;
    const mode = /^\x1b\[\?2026;(\d)\$y$/.exec(sequence)?.[1];
    if (mode) screen.learnFeatures({ synchronizedOutput: mode === "1" || mode === "2" });
    else if (/^\x1b\[\?\d+u$/.test(sequence)) screen.learnFeatures({ kittyKeyboard: true });
    else if (sequence.startsWith("\x1bP>|")) screen.learnFeatures(featuresOfName(sequence.slice(4)));
    else if (sequence.match(IDENTITY) && this.#open > 0) {
      this.#open--;
      this.#inFlight &&= this.#open > 0;
    }
  }

  /** Takes the outstanding replies from the terminal into `queue`, so that the shell does not get them. */
  collect(queue: ByteQueue): void {
    const poller = this.#inFlight ? this.#screen.terminal.tty.openPoller() : null;
    this.#inFlight = false;
    if (!poller) return;
    const count = (): number => queue.text().match(IDENTITY)?.length ?? 0;
    for (let missing = this.#open - count(); missing > 0;) {
      // One byte at a time, to leave what was typed after the last reply.
      const bytes = poller.read(1);
      if (!bytes || bytes.length === 0 && performance.now() > this.#askedAt + REPLY_PATIENCE_MS) break;
      if (bytes.length === 0) sleepSync(1);
      queue.append(bytes);
      if (bytes[0] === 0x63) missing = this.#open - count();
    }
    poller.close();
  }
}
