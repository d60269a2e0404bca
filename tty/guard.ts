/**
 * Decides who owns the process's terminal when a signal, an exit, a child or another screen claims it. Each case is a
 * loan: the screens hand the terminal over, and take it back if the process lives on.
 */
import { type Claim, Claims } from "./claims.ts";
import { type Platform, type SignalName, type Undo, undoAll } from "./platform.ts";
import { muteListeners, sharedGuard, shareGuard } from "./replacements.ts";
import { runtime } from "./runtime.ts";
import { nextTurn, repeatInBackground, sleep, sleepSync } from "./time.ts";

/** `brief` is a loan that the screen expects to outlive. After a `final` one, what it showed should stay. */
export type Loan = "brief" | "final";

/** A terminal in curses mode. */
export interface Guarded extends Claim {
  /** The signals that the program handles by itself. */
  readonly ownSignals: readonly SignalName[];
  /** Whether it reads keys. If not, Ctrl+C is a real signal on every runtime. */
  readonly hasKeys: boolean;
  /**
   * Hands the terminal over as the shell left it, until the returned function is called. It is contested after a signal,
   * which may have stopped or ended a wrapper too, so that the shell has the tty already.
   */
  lend(loan: Loan, isContested?: boolean): Undo;
  /** With `isSignalled`, the terminal has said that it was resized, even if its size is the same. */
  checkSize(isSignalled: boolean): void;
}

const SIGNAL_NUMBERS = { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15, SIGTSTP: 20 };
/** The shell's status for a process that a signal has ended is this plus the signal's number. */
const SIGNALLED = 128;
const SIZE_POLL_MS = 250;
/** Deno carries out a signal's default action on another thread. Meanwhile the program must not draw again. */
const DYING_MS = 500;
/** Signals that arrive this close together may be dispatched in any order. */
const DISPATCH_MS = 30;
const LONGEST_SETTLING_MS = 1000;
/** Handing a terminal over takes less than this, unless the process is stopped meanwhile. */
const HANDOVER_MS = 5;
/** On a busy machine, a signal that another thread has taken can be this much later than one sent after it. */
const LATE_SIGNAL_MS = 250;
const SECOND_PRESS_MS = 2000;

let ownGuard: Guard | undefined;

/** Its listeners exist only while it has a terminal to guard. */
export class Guard {
  readonly platform: Platform;
  readonly #terminals = new Set<Guarded>();
  readonly claims = new Claims();
  #stopListening: Undo | null = null;
  #stopShielding: Undo | null = null;
  /** How many calls of `hearOut` are under way. */
  #hearings = 0;
  #continuedAt = -Infinity;
  #stopping = false;

  constructor(platform: Platform) {
    this.platform = platform;
  }

  add(terminal: Guarded): void {
    if (!this.#terminals.has(terminal)) {
      this.#terminals.add(terminal);
      this.#listen();
    }
    this.claims.add(terminal);
    this.#reviewShield();
  }

  remove(terminal: Guarded): void {
    if (!this.#terminals.delete(terminal)) return;
    // A signal that came while the program blocked would go with its listener.
    if (this.#terminals.size === 0 && this.#hearings === 0) {
      if (this.platform.signals.keepsPending) queueMicrotask(() => processGuard().hearOut());
      else if (!terminal.hasKeys) this.hearOut();
    }
    this.#listen();
    this.claims.remove(terminal);
    this.#reviewShield();
  }

  /** Goes on listening, even with no terminal, until the signals that have arrived have had their effect. */
  async hearOut(): Promise<void> {
    this.#hearings++;
    if (!this.#stopListening) this.#listen();
    await this.#settle();
    if (--this.#hearings === 0 && this.#terminals.size === 0) this.#listen();
  }

  /** Does for Ctrl+C and its kin what a tty in raw mode does not. */
  keyPressed(signal: SignalName): void {
    const { signals, isWindows } = this.platform;
    if (isWindows && signal !== "SIGINT") return;
    const hasListener = signals.isHandled(signal);
    const isHandled = this.#isOwn(signal) || hasListener !== false;
    if (isHandled && signals.send(signal, true)) return void this.hearOut();
    const callListeners = isHandled && signals.imitation(signal);
    if (!callListeners) return hasListener ? this.#awaitSecondPress(signal) : this.#act(signal, true);
    // With no signal to send, the listeners are called. One may end the process outright, by trying to send it again.
    setTimeout(this.#lendAll("brief"));
    callListeners();
  }

  /**
   * Runs `action` while Ctrl+C and Ctrl+\ are for a child alone, as C's `system` does. With `isExclusive`, the child is
   * on the process's own terminal, and the screens there are lent.
   */
  async withChild<Result>(action: () => Result | Promise<Result>, isExclusive: boolean): Promise<Result> {
    const claim = { rank: { since: this.claims.now(), isExclusive } };
    const unshare = shareGuard(this);
    this.claims.add(claim);
    this.#reviewShield();
    try {
      return await action();
    } finally {
      await this.childSignalsPassed();
      this.claims.remove(claim);
      this.#reviewShield();
      unshare();
    }
  }

  /** A child's end can be noticed before the signal that ended it, which another thread may be handling. */
  async childSignalsPassed(): Promise<void> {
    await sleep(DISPATCH_MS);
    await this.#settle();
  }

  /** Only the terminal can reach the program's listener, so it is lent for a while, and signals at the next press. */
  #awaitSecondPress(signal: SignalName): void {
    const takeBack = this.#lendAll("brief");
    const finish = (): void => {
      clearTimeout(timer);
      stop?.();
      takeBack();
    };
    const stop = this.platform.signals.listen(signal, finish);
    const timer = setTimeout(finish, SECOND_PRESS_MS);
  }

  #reviewShield(): void {
    const { signals } = this.platform;
    const previous = this.#stopShielding;
    if (this.claims.isWithChild === (previous !== null)) return;
    const mute = (signal: SignalName): Undo => {
      const listeners = signals.listenersOf(signal);
      return undoAll([signals.listen(signal, () => {}), muteListeners(signal, listeners)]);
    };
    this.#stopShielding = previous ? null : undoAll([mute("SIGINT"), mute("SIGQUIT")]);
    previous?.();
  }

  #isOwn(signal: SignalName): boolean {
    return [...this.#terminals].some(({ ownSignals }) => ownSignals.includes(signal));
  }

  /** Sets up the listeners afresh, leaving `except` to its default action. */
  #listen(except?: SignalName): void {
    const { signals } = this.platform;
    const previous = this.#stopListening;
    const checkSizes = (isSignalled: boolean): void => [...this.#terminals].forEach((it) => it.checkSize(isSignalled));
    const all = Object.keys(SIGNAL_NUMBERS) as SignalName[];
    const ours = all.filter((signal) => signal !== except && !this.#isOwn(signal));
    this.#stopListening = this.#terminals.size === 0 && this.#hearings === 0 ? null : undoAll([
      shareGuard(this),
      ...ours.map((signal) => signals.replaceDefault(signal, () => this.#act(signal, false))),
      signals.listen("SIGWINCH", () => checkSizes(true)) ?? repeatInBackground(SIZE_POLL_MS, () => checkSizes(false)),
      signals.listen("SIGCONT", () => this.#continuedAt = performance.now()),
      // The timer runs only if a later listener handles the error, and so keeps the process alive.
      this.platform.onExit(() => this.#lendAll("final"), () => setTimeout(this.#lendAll("final"))),
    ]);
    previous?.();
  }

  #lendAll(loan: Loan, isContested = false): Undo {
    // The newest has the terminal, and must have left it before the others print what they hold.
    const terminals = this.claims.newestFirst().filter((claim): claim is Guarded => claim.lend !== undefined);
    return undoAll(terminals.map((terminal) => terminal.lend(loan, isContested)));
  }

  /** With `byKey`, nobody has been signalled yet, so the whole job is, once the terminal is fit for the shell. */
  #act(signal: SignalName, byKey: boolean): void {
    if (signal === "SIGTSTP") this.#stop(byKey);
    else this.#die(signal, byKey);
  }

  async #die(signal: SignalName, byKey: boolean): Promise<void> {
    const { signals } = this.platform;
    const mayBeHandled = signals.isHandled(signal) === null;
    const takeBack = this.#lendAll("final", !byKey);
    const restartDelay = signals.restartDelay(signal);
    if (restartDelay > 0) {
      sleepSync(restartDelay);
      await sleep(DISPATCH_MS);
    }
    this.#listen(signal);
    const sent = signals.send(signal, byKey);
    if (sent) sleepSync(DYING_MS);
    // A container's first process, for one, is immune to default actions.
    if (!sent || !mayBeHandled) this.platform.exit(SIGNALLED + SIGNAL_NUMBERS[signal]);
    await sleep(DISPATCH_MS);
    this.#listen();
    takeBack();
  }

  async #stop(byKey: boolean): Promise<void> {
    if (this.#stopping) return;
    this.#stopping = true;
    const { signals } = this.platform;
    const start = performance.now();
    const takeBack = this.#lendAll("brief", !byKey);
    // If a wrapper stopped first, the shell has the tty, and restoring its modes has stopped this process already.
    if (byKey || !await this.#wasContinued(start)) {
      this.#listen("SIGTSTP");
      signals.send(signals.stop, byKey);
      this.#listen();
      await this.#settle();
    }
    this.#continuedAt = -Infinity;
    this.#stopping = false;
    takeBack();
    // After `bg`, taking the terminal has stopped the process once more. That is no stop for the next Ctrl+Z.
    await this.#settle();
    if (!this.#stopping) this.#continuedAt = -Infinity;
  }

  /** Whether the job has been continued since about `start`, when the handover that has just ended began. */
  async #wasContinued(start: number): Promise<boolean> {
    const end = performance.now();
    const deadline = end - start > HANDOVER_MS ? end + LATE_SIGNAL_MS : end;
    const isContinued = (): boolean => this.#continuedAt >= start - DISPATCH_MS;
    await this.#settle();
    while (!isContinued() && performance.now() < deadline) await sleep(HANDOVER_MS);
    return isContinued();
  }

  /** Resolves once the signals that have arrived have been dispatched, which shows by a harmless one sent after them. */
  async #settle(): Promise<void> {
    const { signals } = this.platform;
    await new Promise<void>((resolve) => {
      const finish = (): void => {
        clearTimeout(timer);
        stop?.();
        resolve();
      };
      const stop = signals.listen("SIGURG", finish);
      const timer = setTimeout(finish, stop && signals.send("SIGURG", false) ? LONGEST_SETTLING_MS : DISPATCH_MS);
    });
    await nextTurn();
  }
}

/** The one guard of the process, whichever copy of the package has made it. */
export function processGuard(): Guard {
  return sharedGuard() as Guard | undefined ?? (ownGuard ??= new Guard(runtime));
}
