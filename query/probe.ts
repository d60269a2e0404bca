/**
 * Asks the terminal questions. Each batch of queries ends with one that every terminal answers, so that its reply marks
 * the end. Replies are heard as they arrive, ahead of any keys that wait to be read; the decoder then drops them.
 */
import type { ScreenState } from "../screen/state.ts";
import { toByteString } from "../terminfo/bytes.ts";
import { sleepSync } from "../tty/time.ts";
import { ESC } from "../update/output.ts";

export const QUERY_IDENTITY = "\x1b[c";
export const QUERY_MODEL = "\x1b[>c";
const IDENTITY = /^\x1b\[\?[\d;]*c$/;
/** The primary attributes or the secondary ones. */
const ATTRIBUTES = /^\x1b\[[?>][\d;]*c$/;
const [SAVE_CURSOR, RESTORE_CURSOR] = ["\x1b7", "\x1b8"];
/** A whole control sequence or control string. */
const SEQUENCE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|[P\]_][ -~]*(?:\x07|\x1b\\))/g;
const LONGEST_REPLY = 512;
/** How long replies may take from a terminal that has given none yet, and from one that has. */
const [FIRST_PATIENCE_MS, PATIENCE_MS] = [1000, 3000];
/** How much longer than the last batch took an exit waits for a question that may have no answer. */
const ASIDE_PATIENCE_MS = 150;

/** Is given each sequence that arrives while its batch is the oldest unanswered one, and null at the batch's end. */
export type ReplyListener = (sequence: string | null) => void;

/** A question that may never be answered, so that no batch must wait behind it. */
interface Aside {
  readonly listener: ReplyListener;
  readonly askedAt: number;
  isOverdue: boolean;
}

export class Probe {
  readonly #screen: ScreenState;
  /** The batches whose last reply has not arrived, oldest first. */
  readonly #awaited: ReplyListener[] = [];
  #aside: Aside | null = null;
  /** The number of replies with attributes that are awaited, or that the decoder has not passed. */
  #undecoded = 0;
  /** The reply that ended the last batch, and how long it took. */
  #lastEnd = "";
  #roundTrip = 0;
  /** The start of a reply whose end has not arrived. */
  #partial = "";
  #askedAt = 0;
  #hasAnswered = false;
  #gaveUp = false;
  #canCollect: boolean | undefined;

  constructor(screen: ScreenState) {
    this.#screen = screen;
  }

  /** Whether there may be replies among the input. */
  get isOpen(): boolean {
    return this.#undecoded > 0 || this.#aside !== null;
  }

  /** Whether replies should be on their way. */
  get isAwaiting(): boolean {
    return this.#awaited.length > 0 && !this.#gaveUp || this.#aside?.isOverdue === false;
  }

  /** Whether the terminal has had time to answer, and never has. */
  get isMute(): boolean {
    return this.#gaveUp && !this.#hasAnswered;
  }

  get hasAnswered(): boolean {
    return this.#hasAnswered;
  }

  /** When to stop waiting for the replies, on the clock of `performance.now`. */
  get deadline(): number {
    return this.#askedAt + (this.#hasAnswered ? PATIENCE_MS : FIRST_PATIENCE_MS);
  }

  /** Whether the terminal is the screen's, and in a mode in which it does not echo replies. */
  get isReady(): boolean {
    const { terminal } = this.#screen;
    return terminal.active && terminal.hasKeys && terminal.modes.current.input !== "cooked";
  }

  /** Whether replies can be taken back without the event loop, as an exit requires. */
  get canCollect(): boolean {
    if (this.#canCollect === undefined) {
      const poller = this.#screen.terminal.tty.openPoller();
      poller?.close();
      this.#canCollect = Boolean(poller);
    }
    return this.#canCollect;
  }

  /** Sends a batch, which with no queries only marks a place in the input. `end` must bring the terminal's identity. */
  ask(queries = "", listener: ReplyListener = () => {}, end = QUERY_IDENTITY): void {
    // A last reply that was lost would make each later one seem to belong to the batch before.
    if (this.#gaveUp) this.#awaited.splice(0).forEach((overdue) => overdue(null));
    this.#awaited.push(listener);
    this.#undecoded++;
    this.#gaveUp = false;
    this.#askedAt = performance.now();
    if (queries !== "") this.#writeKeepingPlace(queries);
    this.#screen.terminal.send(end);
  }

  /** Sends queries that end with one for attributes, to a terminal that may ignore them all. */
  askAside(queries: string, listener: ReplyListener): void {
    this.#aside = { listener, askedAt: performance.now(), isOverdue: false };
    this.#screen.terminal.send(queries);
  }

  /** Takes input as it arrives. */
  hear(bytes: Uint8Array): void {
    if (!this.#isListening || this.#partial === "" && !bytes.includes(ESC)) return;
    const text = this.#partial + toByteString(bytes);
    let end = 0;
    for (const { 0: sequence, index } of text.matchAll(SEQUENCE)) {
      end = index + sequence.length;
      this.#hasAnswered ||= /^\x1b(\[\?|[P\]])/.test(sequence);
      this.#route(sequence);
    }
    const start = text.indexOf("\x1b", Math.max(end, text.length - LONGEST_REPLY));
    this.#partial = start < 0 || !this.#isListening ? "" : text.slice(start);
  }

  /** Says that the decoder has dropped this reply. */
  passed(sequence: string): void {
    if (this.#undecoded > 0 && ATTRIBUTES.test(sequence)) this.#undecoded--;
  }

  /** Says that input has been listened to until now, so that replies that are overdue are not waiting in the tty. */
  listened(): void {
    const now = performance.now();
    if (this.#awaited.length > 0 && now >= this.deadline) this.#gaveUp = true;
    const aside = this.#aside;
    if (!aside) return;
    aside.isOverdue = now >= aside.askedAt + this.#roundTrip + ASIDE_PATIENCE_MS;
    if (now >= aside.askedAt + PATIENCE_MS) this.#aside = null;
  }

  /** Takes the input up to the last outstanding reply from the terminal, so that the shell does not get it. */
  collect(receive: (bytes: Uint8Array) => void): void {
    const poller = this.isAwaiting ? this.#screen.terminal.tty.openPoller() : null;
    if (!poller) return;
    while (this.isAwaiting) {
      // One byte at a time, to leave what was typed after the last reply.
      const bytes = poller.read(1);
      if (!bytes) break;
      if (bytes.length > 0) receive(bytes);
      else {
        this.listened();
        sleepSync(1);
      }
    }
    poller.close();
  }

  get #isListening(): boolean {
    return this.#awaited.length > 0 || this.#aside !== null;
  }

  #route(sequence: string): void {
    const aside = this.#aside;
    aside?.listener(sequence);
    // The terminal's usual last reply is a batch's, if one waits for it.
    const endsAside = aside && ATTRIBUTES.test(sequence) && (this.#awaited.length === 0 || sequence !== this.#lastEnd);
    const endsBatch = !endsAside && IDENTITY.test(sequence);
    if (!endsBatch && ATTRIBUTES.test(sequence)) this.#undecoded++;
    if (endsAside) {
      this.#aside = null;
      return aside.listener(null);
    }
    this.#awaited[0]?.(sequence);
    if (!endsBatch) return;
    this.#lastEnd = sequence;
    this.#roundTrip = Math.min(performance.now() - this.#askedAt, FIRST_PATIENCE_MS);
    this.#awaited.shift()?.(null);
  }

  /** A terminal can take a query for something else: to st, `CSI ? u` restores the cursor and its colours. */
  #writeKeepingPlace(queries: string): void {
    const { out, cursor, pen, inline } = this.#screen.display;
    const { y, x } = cursor;
    // Below a prompt the place cannot be addressed. Elsewhere the saved cursor may be the shell's, for `rmcup`.
    out.sequence(inline ? SAVE_CURSOR + queries + RESTORE_CURSOR : queries);
    pen.resetBlindly();
    cursor.forget();
    if (y >= 0 && x >= 0) cursor.moveTo(y, x);
  }
}
