/** A screen's input: what has arrived, and reads that wait for more. */
import { type InputHooks, type ScreenState, transmitKeys } from "../screen/internal.ts";
import { currentScreen } from "../screen/variables.ts";
import { nextTurn, sleep } from "../tty/time.ts";
import type { Surface } from "../window/surface.ts";
import { Clicks } from "./_clicks.ts";
import { Decoder, type Token, type Unfinished, type Unit } from "./_decoder.ts";
import { KeyTable } from "./_key_table.ts";
import { Probe } from "./_probe.ts";
import { Reports } from "./_reports.ts";
import { MAX_SEQUENCE } from "./_syntax.ts";
import { Waiting } from "./_waiting.ts";
import type { ReadOptions } from "./event_types.ts";
import { KEY_MOUSE, KEY_RESIZE } from "./keys.ts";

/** How long the rest of something that cannot be a key by itself may take, whatever ESCDELAY is. */
const PATIENCE_MS = 1000;
/** Without `keypad`, an Escape is held back only this long, in case a report follows. */
const REPORT_PATIENCE_MS = 100;
const HANG_UP_MS = 50;
const MAX_PUSHED_BACK = 65536;

export interface Read extends ReadOptions {
  readonly win: Surface;
  readonly unit: Unit;
  /** When to give up, on the clock of `performance.now`; 0 not to wait at all. */
  readonly deadline: number;
}

export class Keyboard implements InputHooks {
  readonly table: KeyTable;
  readonly decoder: Decoder;
  readonly reports: Reports;
  readonly clicks = new Clicks();
  /** `meta` is on. */
  eightBits = true;
  readonly #screen: ScreenState;
  readonly #probe: Probe;
  readonly #waiting: Waiting;
  /** The last one is read first. */
  readonly #pushedBack: Token[] = [];
  /** A token that has to wait for the mouse events that it settled. */
  #held: Token | null = null;
  /** Since when the decoder has been waiting for the rest of something. */
  #stalledSince: number | null = null;
  /** Counts calls of `endwin`, each of which ends the reads under way. */
  #endings = 0;
  #input: "open" | "ended" | "end reported" = "open";

  constructor(screen: ScreenState) {
    const { terminal } = screen;
    this.#screen = screen;
    this.#probe = new Probe(screen);
    this.reports = new Reports(screen, this.#probe);
    this.#waiting = new Waiting(terminal.tty);
    this.table = new KeyTable(screen.entry);
    this.decoder = new Decoder(this.table, {
      expectsReports: () => this.reports.areExpected,
      keysSignal: () => terminal.tty.belongsToProcess && terminal.modes.current.input !== "raw",
      replied: (sequence) => this.#probe.passed(sequence),
    });
    screen.input = this;
    terminal.tty.receiver = (bytes) => this.#receive(bytes);
    for (const bytes of terminal.tty.unclaimed.splice(0)) this.#receive(bytes);
  }

  /** Whether the input has ended, and all of it has been read. */
  get exhausted(): boolean {
    return this.#input === "end reported";
  }

  get readsEvents(): boolean {
    return this.reports.readsEvents;
  }

  leaving(): void {
    this.reports.leaving();
    this.#probe.collect((bytes) => this.#receive(bytes));
  }

  ended(): void {
    this.#endings++;
    this.#waiting.wake();
  }

  resized(): void {
    this.#waiting.wake();
  }

  /** False if there is no room. */
  pushBack(token: Token): boolean {
    if (this.#pushedBack.length >= MAX_PUSHED_BACK) return false;
    this.#pushedBack.push(token);
    this.#waiting.wake();
    return true;
  }

  get hasPushedBack(): boolean {
    return this.#pushedBack.length > 0;
  }

  discard(): void {
    const { tty } = this.#screen.terminal;
    const poller = this.#screen.terminal.modes.current.input === "cooked" ? null : tty.openPoller();
    for (let bytes; (bytes = poller?.read(MAX_SEQUENCE))?.length;) this.#receive(bytes);
    if (poller) poller.close();
    else tty.discardInput();
    // Decoding, rather than dropping the bytes, lets replies be noted, and leaves no tail of one behind.
    for (let final = false, token; (token = this.decoder.next("event", true, final));) {
      final = token.type === "unfinished";
      if (token.type === "unfinished" && token.of === "sequence") break;
    }
    this.clicks.settle();
    this.#pushedBack.length = this.clicks.ready.length = 0;
    this.#held = null;
  }

  /** The next token; null if the time is up, `endwin` was called, or the input has just ended. */
  async read({ win, unit, deadline, signal }: Read): Promise<Token | null> {
    transmitKeys(this.#screen, win.decodeKeys || unit === "event");
    this.reports.reading(unit === "event");
    const endings = this.#endings;
    for (let looked = false, final = false;;) {
      signal?.throwIfAborted();
      if (endings !== this.#endings || !win.isOpenWindow) return null;
      const token = this.#take(win, unit, final || this.#input !== "open");
      if (token && token.type !== "unfinished") return token;
      if (this.#input !== "open") return await this.#reportEnd(deadline);

      const now = performance.now();
      const isStalled = token !== null || this.clicks.undecided;
      this.#stalledSince = isStalled ? this.#stalledSince ?? now : null;
      const giveUp = isStalled ? this.#stalledSince! + this.#patience(win, unit, token) : Infinity;
      // As in ncurses, a key that has begun is waited for even past the read's own timeout.
      const isKeyComing = giveUp < Infinity && token?.of !== "text";
      const until = isKeyComing ? giveUp : Math.min(giveUp, deadline);
      final = looked && now >= giveUp;
      if (final) continue;
      if (looked && !token) this.reports.idle(deadline !== 0);
      if (looked && now >= until) return null;
      await this.#waiting.sleep(looked ? until - now : 0, signal);
      this.#probe.listened();
      looked = true;
    }
  }

  async #reportEnd(deadline: number): Promise<null> {
    if (deadline === 0) await nextTurn();
    else if (this.#input === "ended") {
      this.#input = "end reported";
      // A terminal's input ends when it hangs up. SIGHUP is on its way then, and should be what ends the process.
      if (this.#screen.terminal.tty.isTerminal) await sleep(HANG_UP_MS);
    } else throw new Error("The screen's input has ended, so no key can come. Stop reading after the first ERR.");
    return null;
  }

  #receive(bytes: Uint8Array | null): void {
    if (bytes) {
      this.decoder.queue.append(bytes);
      this.#probe.hear(bytes);
    } else if (this.#input === "open") this.#input = "ended";
    this.#stalledSince = null;
    this.#waiting.wake();
  }

  #patience(win: Surface, unit: Unit, unfinished: Unfinished | null): number {
    const { escapeDelay } = this.#screen;
    if (!unfinished) return this.clicks.interval;
    if (unfinished.of === "escape" && unit !== "event" && !win.decodeKeys) {
      return Math.min(escapeDelay, REPORT_PATIENCE_MS);
    }
    if (win.noEscapeTimer && unfinished.of !== "text") return Infinity;
    return unfinished.of === "escape" ? escapeDelay : Math.max(escapeDelay, PATIENCE_MS);
  }

  #takePushedBack(unit: Unit): Token {
    const token = this.#pushedBack.pop()!;
    if (unit !== "byte" || token.type !== "text" || !token.isCharacter) return token;
    for (const code of new TextEncoder().encode(String.fromCodePoint(token.code)).reverse()) {
      this.#pushedBack.push({ type: "text", code });
    }
    return this.#pushedBack.pop()!;
  }

  #take(win: Surface, unit: Unit, final: boolean): Token | Unfinished | null {
    const { clicks } = this;
    if (this.#screen.resizePending) {
      this.#screen.resizePending = false;
      return { type: "code", code: KEY_RESIZE };
    }
    if (this.#pushedBack.length > 0) return this.#takePushedBack(unit);
    while (clicks.ready.length === 0) {
      const token = this.#held ?? this.decoder.next(unit, win.decodeKeys || unit === "event", final);
      this.#held = null;
      const isWhole = token !== null && token.type !== "unfinished";
      if (isWhole) this.#stalledSince = null;
      if (isWhole) this.reports.received(token.type === "mouse" || token.type === "focus");
      if (token?.type === "mouse" && unit !== "event") clicks.add(token);
      else if (!clicks.undecided || !isWhole && !final) return token;
      else {
        clicks.settle();
        if (isWhole) this.#held = token;
      }
    }
    return { type: "code", code: KEY_MOUSE, mouse: clicks.ready.shift()! };
  }
}

export function keyboardOf(screen: ScreenState): Keyboard {
  return (screen.input ?? new Keyboard(screen)) as Keyboard;
}

/** The keyboard of the current screen, if there is one. */
export function currentKeyboard(): Keyboard | null {
  return currentScreen && keyboardOf(currentScreen);
}
