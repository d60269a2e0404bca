/** A screen's input: what has arrived, and reads that wait for more. */
import type { Clicks } from "../decode/clicks.ts";
import { Decoder, isWhole, type Token, type Unfinished, type Unit } from "../decode/decoder.ts";
import type { ReadOptions, TerminalEvent } from "../decode/event_types.ts";
import { KeyEvents } from "../decode/key_events.ts";
import { KeyTable } from "../decode/key_table.ts";
import { MAX_SEQUENCE } from "../decode/syntax.ts";
import { Probe } from "../query/probe.ts";
import { Reports } from "../query/reports.ts";
import { transmitKeys } from "../screen/keypad.ts";
import type { InputHooks, ScreenState } from "../screen/state.ts";
import { currentScreen } from "../screen/variables.ts";
import { sleep } from "../tty/time.ts";
import type { Surface } from "../window/surface.ts";
import type { Eventually } from "./_eventually.ts";
import { Inbox, RESIZE } from "./_inbox.ts";
import { Waiting } from "./_waiting.ts";

/** How long the rest of something that cannot be a key by itself may take, whatever ESCDELAY is. */
const PATIENCE_MS = 1000;
/** Without `keypad`, an Escape is held back only this long, in case a report follows. */
const REPORT_PATIENCE_MS = 100;
/** How long a paste may stall, and how long when the last thing in it is Ctrl+C. */
const [PASTE_PATIENCE_MS, INTERRUPT_PATIENCE_MS] = [10_000, 250];
/** Bytes further apart than this did not come at a machine's speed. */
const PAUSE_MS = 50;
const HANG_UP_MS = 50;
const BEGUN_KEYS: Unfinished["of"][] = ["escape", "sequence", "position"];

export interface Read extends ReadOptions {
  readonly win: Surface;
  readonly unit: Unit;
  /** When to give up, on the clock of `performance.now`; 0 not to wait at all. */
  readonly deadline: number;
}

export class Keyboard implements InputHooks {
  readonly table: KeyTable;
  readonly keyEvents: KeyEvents;
  readonly probe: Probe;
  readonly reports: Reports;
  readonly clicks: Clicks;
  readonly waiting: Waiting;
  /** `meta` is on. */
  eightBits = true;
  readonly #screen: ScreenState;
  readonly #decoder: Decoder;
  readonly #inbox: Inbox;
  #arrivedAt = 0;
  /** When the first byte of what is unfinished had arrived. */
  #stalledSince: number | null = null;
  /** The number of reads that have had to wait, and have not ended. */
  #readers = 0;
  /** Counts calls of `endwin`, each of which ends the reads under way. */
  #endings = 0;
  #hasReportedEnd = false;

  constructor(screen: ScreenState) {
    const { terminal } = screen;
    this.#screen = screen;
    this.probe = new Probe(screen);
    const reports = this.reports = new Reports(screen, this.probe);
    const table = this.table = new KeyTable(screen.entry);
    const keyEvents = this.keyEvents = new KeyEvents(screen, table, reports);
    const keysSignal = (): boolean => terminal.tty.belongsToProcess && terminal.modes.current.input !== "raw";
    const translatesReturn = (): boolean => terminal.modes.current.newline;
    const decoder = this.#decoder = new Decoder({ table, keyEvents, reports, keysSignal, translatesReturn });
    this.#inbox = new Inbox(decoder, reports);
    this.clicks = this.#inbox.clicks;
    this.waiting = new Waiting(terminal.tty, () => decoder.hasRoom);
    screen.input = this;
    terminal.tty.receiver = (bytes) => this.#receive(bytes);
    for (const bytes of terminal.tty.unclaimed.splice(0)) this.#receive(bytes);
    this.resized();
  }

  /** Whether a read that waits has been told of the end of input. */
  get exhausted(): boolean {
    return this.#hasReportedEnd;
  }

  /** Whether the input has ended, and nothing is left to read. */
  get isDrained(): boolean {
    return this.#inbox.hasEnded && this.#inbox.isEmpty;
  }

  get hasPushedBack(): boolean {
    return this.#inbox.lastPushedBack !== undefined;
  }

  get hasPosted(): boolean {
    return this.#inbox.hasPosted;
  }

  /** How many bytes have arrived that no read has come to. */
  get unread(): number {
    return this.#decoder.queue.length;
  }

  leaving(mayAsk: boolean): void {
    this.reports.leaving(mayAsk);
    this.probe.collect((bytes) => this.#receive(bytes));
  }

  ended(): void {
    this.#endings++;
    this.waiting.wake();
  }

  /** As in ncurses, a resize is pushed back like a key, but those of a window being dragged count as one. */
  resized(): void {
    const screen = this.#screen;
    this.reports.inlineMouse?.distrust();
    if (!screen.resizePending) return;
    screen.resizePending = false;
    const size = this.#inbox.lastPushedBack === RESIZE ? screen.terminal.tty.size() : null;
    const followsDevice = size?.columns === screen.columns &&
      (screen.display.inline || size.lines === screen.newscr.lines);
    if (!followsDevice) this.pushBack(RESIZE);
  }

  /** False if there is no room. */
  pushBack(token: Token): boolean {
    this.waiting.wake();
    return this.#inbox.pushBack(token);
  }

  /** Queues `event` for reads of events. False if there is no room. */
  post(event: TerminalEvent): boolean {
    this.waiting.wake();
    return this.#inbox.post(event);
  }

  /** Posts `event` in place of an unread one of its type. */
  announce(event: TerminalEvent): void {
    this.waiting.wake();
    this.#inbox.announce(event);
  }

  discard(): void {
    const { tty } = this.#screen.terminal;
    const poller = this.#screen.terminal.modes.current.input === "cooked" ? null : tty.openPoller();
    for (let bytes; (bytes = poller?.read(MAX_SEQUENCE))?.length;) this.#receive(bytes);
    if (poller) poller.close();
    else tty.discardInput();
    this.#inbox.discard();
    this.#stalledSince = null;
  }

  /** Sends queries, and listens until they are answered or overdue. Keys that come meanwhile are kept for reads. */
  async query(queries: string, listener: (reply: string) => void, end?: string): Promise<void> {
    const endings = this.#endings;
    let answered = false;
    this.probe.ask(queries, (reply) => reply === null ? answered = true : listener(reply), end);
    const { deadline } = this.probe;
    while (!answered && !this.#inbox.hasEnded && endings === this.#endings) {
      const left = deadline - performance.now();
      const isQuiet = await this.#listen(left, undefined);
      if (left <= 0 && (isQuiet || left < -PATIENCE_MS)) return;
    }
  }

  /** The next token; null if the time is up, `endwin` was called, or the input has just ended. */
  read(read: Read): Eventually<Token | null> {
    const { win, unit, signal } = read;
    signal?.throwIfAborted();
    if (!win.isOpenWindow) return null;
    transmitKeys(this.#screen, win.decodeKeys || unit === "event");
    this.reports.reading(unit === "event");
    if (unit === "event" && this.#inbox.isKeyDue) return this.#listen(0, signal).then(() => this.#wait(read));
    const token = this.#take(win, unit, false);
    if (!isWhole(token)) return this.#wait(read);
    return this.waiting.isTurnDue ? this.waiting.turn().then(() => token) : token;
  }

  async #wait({ win, unit, deadline, signal }: Read): Promise<Token | null> {
    const { queue } = this.#decoder;
    const endings = this.#endings;
    this.#readers++;
    try {
      // Time proves nothing while input may lie unnoticed, so it counts only after a look that found none.
      for (let looked = false, quietAt = -Infinity, final = false;;) {
        signal?.throwIfAborted();
        if (endings !== this.#endings || !win.isOpenWindow) return null;
        const token = this.#take(win, unit, final || this.#inbox.hasEnded);
        if (isWhole(token)) return token;
        if (token?.of === "work") {
          if (this.waiting.isTurnDue) await this.waiting.turn();
          [quietAt, final] = [-Infinity, false];
          continue;
        }
        if (this.#inbox.hasEnded) return await this.#reportEnd(deadline);
        if (looked && !token) this.reports.idle(deadline !== 0);

        const giveUp = this.#giveUpAt(win, unit, token);
        final = quietAt >= giveUp;
        if (final) continue;
        // As in ncurses, a key that has begun is waited for even past the read's own timeout.
        const isKeyComing = giveUp < Infinity && (!token || BEGUN_KEYS.includes(token.of));
        const until = isKeyComing ? giveUp : Math.min(giveUp, deadline);
        const now = performance.now();
        if (looked && now >= until && until < giveUp) return null;
        const pauseAt = queue.length > 0 && !queue.isPaused ? this.#arrivedAt + PAUSE_MS : Infinity;
        const wakeAt = !looked && this.reports.hasWorkWhenIdle ? now : Math.min(until, pauseAt);
        if (deadline === Infinity && !token) this.#screen.terminal.beforeWait();
        const isQuiet = await this.#listen(wakeAt - now, signal);
        quietAt = isQuiet ? Math.max(wakeAt, now) : -Infinity;
        if (quietAt >= pauseAt) queue.notePause();
        looked = true;
      }
    } finally {
      this.#readers--;
    }
  }

  /** Waits for something to happen. True if nothing did. */
  async #listen(milliseconds: number, signal: AbortSignal | undefined): Promise<boolean> {
    const { queue } = this.#decoder;
    const before = queue.total;
    const isQuiet = await this.waiting.sleep(milliseconds, signal) && queue.total === before;
    this.reports.listened();
    return isQuiet;
  }

  async #reportEnd(deadline: number): Promise<null> {
    if (deadline === 0) await this.waiting.turn();
    else if (!this.#hasReportedEnd) {
      this.#hasReportedEnd = true;
      // A terminal's input ends when it hangs up. SIGHUP is on its way then, and should be what ends the process.
      if (this.#screen.terminal.tty.isTerminal) await sleep(HANG_UP_MS);
    } else throw new Error("The screen's input has ended, so no key can come. Stop reading after the first ERR.");
    return null;
  }

  #receive(bytes: Uint8Array | null): void {
    if (bytes) {
      const now = performance.now();
      if (this.#readers === 0 && now > this.#arrivedAt + PAUSE_MS) this.#decoder.queue.notePause();
      this.#arrivedAt = now;
      this.#decoder.queue.append(bytes);
      this.probe.hear(bytes);
    } else this.#inbox.hasEnded = true;
    this.waiting.wake();
  }

  /** When to stop waiting for the rest of what is unfinished, or for the next click of a double one. */
  #giveUpAt(win: Surface, unit: Unit, unfinished: Unfinished | null): number {
    const { escapeDelay } = this.#screen;
    const last = this.#arrivedAt;
    this.#stalledSince = unfinished ? this.#stalledSince ?? last : null;
    if (!unfinished) return this.clicks.undecided ? last + this.clicks.interval : Infinity;
    const { of } = unfinished;
    if (of === "position") return this.probe.deadline;
    if (of === "paste" || of === "interrupt") {
      return last + (of === "paste" ? PASTE_PATIENCE_MS : INTERRUPT_PATIENCE_MS);
    }
    if (of === "escape" && unit !== "event" && !win.decodeKeys) {
      return this.#stalledSince! + Math.min(escapeDelay, REPORT_PATIENCE_MS);
    }
    if (win.noEscapeTimer && of !== "text") return Infinity;
    return of === "escape" ? this.#stalledSince! + escapeDelay : last + Math.max(escapeDelay, PATIENCE_MS);
  }

  #take(win: Surface, unit: Unit, final: boolean): Token | Unfinished | null {
    const before = this.unread;
    const token = this.#inbox.take(unit, win.decodeKeys || unit === "event", final);
    if (this.unread !== before) this.#stalledSince = null;
    if (token?.type === "code" && token.mouse && unit !== "event") this.clicks.delivered = token.mouse;
    return token;
  }
}

export function keyboardOf(screen: ScreenState): Keyboard {
  return (screen.input ?? new Keyboard(screen)) as Keyboard;
}

/** The keyboard of the current screen, if there is one. */
export function currentKeyboard(): Keyboard | null {
  return currentScreen && keyboardOf(currentScreen);
}
