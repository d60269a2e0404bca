/** The modes in which a terminal sends more than plain keys, and how to keep what they send from the shell. */
import type { ScreenState } from "../screen/state.ts";
import { InlineMouse } from "./_inline_mouse.ts";
import { Inquiry } from "./inquiry.ts";
import type { Probe } from "./probe.ts";

/** The kitty protocol's flags. With the first two, only the keys that were ambiguous change. */
const [DISAMBIGUATE, ALTERNATE_KEYS, EVENT_TYPES, ALL_KEYS, ASSOCIATED_TEXT] = [1, 4, 2, 8, 16];
/** At level 1, keys that have a control character keep it, so that the tty still makes a signal of Ctrl+C. */
const [MODIFY_OTHER_KEYS, RESET_OTHER_KEYS] = ["\x1b[>4;1m", "\x1b[>4m"];
/** After a report of the mouse or the theme, more are likely for this long. */
const BURST_MS = 1000;
/** How long a program that only polls must have run before it gets focus reports that could not be taken back. */
const SETTLED_MS = 250;

/** A terminal takes the last of these that it knows: PuTTY lacks 1003. Without 1006 it uses the old form. */
const MOUSE_MODES = { off: [], buttons: [1006, 1000], motion: [1006, 1000, 1002, 1003] };
export type MouseTracking = keyof typeof MOUSE_MODES;
type ModeName = "focus" | "mouse" | "paste" | "theme";

function setModes(modes: readonly number[]): string {
  return modes.map((mode) => `\x1b[?${mode}h`).join("");
}

function resetModes(modes: readonly number[]): string {
  return modes.map((mode) => `\x1b[?${mode}l`).reverse().join("");
}

export class Reports {
  /** The program has read an event. */
  readsEvents = false;
  /** Is told of each report that a read has come to. */
  watcher: ((report: string) => void) | null = null;
  /** Null on a full screen. */
  readonly inlineMouse: InlineMouse | null;
  readonly inquiry: Inquiry;
  readonly #screen: ScreenState;
  readonly #probe: Probe;
  readonly #modes = new Map<ModeName, readonly number[]>();
  #kittyFlags = 0;
  #modifiesOtherKeys = false;
  #wantsReleases = false;
  #eventsSince = 0;
  /** VTE reports the focus as soon as it is asked to. No query has gone out behind that report yet. */
  #focusReportDue = false;
  /** `leaving` has stopped the reports. Resuming starts them again, but `reset_prog_mode` does not. */
  #silenced = false;
  #reportedAt = -Infinity;
  #readAt = -Infinity;

  constructor(screen: ScreenState, probe: Probe) {
    this.#screen = screen;
    this.#probe = probe;
    this.inquiry = new Inquiry(screen, probe, () => {
      if (this.readsEvents && !this.#silenced) this.#switchKeys();
    });
    this.inlineMouse = screen.display.inline ? new InlineMouse(screen, probe) : null;
  }

  /** Whether the terminal may send sequences that are no keys of its entry. */
  get areExpected(): boolean {
    return this.#probe.isOpen || this.encodesKeys || this.#modes.size > (this.#modes.has("mouse") ? 1 : 0);
  }

  /** Whether `ESC [` is likelier to start a report than to be Alt with a bracket. */
  get areLikely(): boolean {
    return this.#probe.isAwaiting || this.#modes.has("mouse") || this.#modes.has("paste");
  }

  /** Whether replies may be among the input, or yet to come. */
  get mayHoldReplies(): boolean {
    return this.#probe.isOpen && !this.#probe.isMute;
  }

  /** Whether a terminal that is known to answer has yet to. */
  get areRepliesDue(): boolean {
    return this.#probe.isAwaiting && this.#probe.hasAnswered;
  }

  /** Whether `idle` may have something to send. */
  get hasWorkWhenIdle(): boolean {
    const lacksFocus = this.readsEvents && this.#screen.features.focusEvents && !this.#modes.has("focus");
    return lacksFocus || this.#shouldLocate ||
      this.inquiry.mayAsk && (this.inquiry.hasQuestions || this.#focusReportDue && this.#probe.canCollect);
  }

  get usesKitty(): boolean {
    return this.#kittyFlags !== 0;
  }

  /** Whether keys that were one byte may come as sequences. */
  get encodesKeys(): boolean {
    return this.usesKitty || this.#modifiesOtherKeys;
  }

  get wantsReleases(): boolean {
    return this.#wantsReleases;
  }

  /** Turns on these private modes, in place of those that had the same name. */
  setModes(name: ModeName, modes: readonly number[]): void {
    const { terminal } = this.#screen;
    if (String(this.#modes.get(name) ?? []) === String(modes)) return;
    terminal.switchOff(name);
    this.#modes.delete(name);
    if (modes.length === 0) return;
    this.#modes.set(name, modes);
    terminal.switchOn(name, setModes(modes), resetModes(modes));
    this.#focusReportDue ||= name === "focus";
  }

  trackMouse(tracking: MouseTracking): void {
    this.setModes("mouse", MOUSE_MODES[tracking]);
  }

  reportReleases(wanted: boolean): void {
    this.#wantsReleases = wanted;
    if (wanted || this.usesKitty) this.#switchKitty();
  }

  /** Call when a read starts. */
  reading(events: boolean): void {
    if (this.#silenced && this.#probe.isReady) this.#silence(false);
    if (!events || this.readsEvents) return;
    this.readsEvents = true;
    this.inquiry.askForKeyboard();
    this.#eventsSince = performance.now();
    if (!this.#screen.terminal.tty.isTerminal) this.#switchFocus();
    this.#switchKeys();
  }

  /**
   * Call when a read has found no input. Queries wait for this, so that they never delay the first frame, and so that
   * their replies do not land behind what was typed ahead for the shell.
   */
  idle(willWait: boolean): void {
    if (this.#shouldLocate) this.inlineMouse!.locate();
    if (!this.#probe.isReady || !this.hasWorkWhenIdle) return;
    const { mayAsk } = this.inquiry;
    if (
      this.readsEvents &&
      (mayAsk && this.#probe.canCollect || willWait || performance.now() > this.#eventsSince + SETTLED_MS)
    ) {
      this.#switchFocus();
    }
    // Replies on a stream cannot be taken back, so a program that may be about to end does not ask.
    if (!mayAsk || !willWait && !this.#probe.canCollect) return;
    this.#focusReportDue = false;
    this.inquiry.send();
  }

  /** Call when the tty has been listened to until now. */
  listened(): void {
    this.#readAt = performance.now();
    this.#probe.listened();
  }

  /** Call for each report or reply that is decoded. */
  passed(report: string): void {
    this.#probe.passed(report);
    if (/^\x1b\[([<M]|\?997;)/.test(report)) this.#reportedAt = performance.now();
    this.watcher?.(report);
  }

  /**
   * Stops the reports, and marks the end of those under way for the probe to collect. That takes what was typed ahead
   * too, so it is done only when some are likely.
   */
  leaving(mayAsk: boolean): void {
    const probe = this.#probe;
    if (mayAsk && this.#mayBeUnderWay() && probe.isReady && probe.canCollect && !probe.isMute) {
      this.#silence(true);
      probe.ask();
    }
    this.#focusReportDue = this.#modes.has("focus");
  }

  /** Asking ahead saves a click the wait, where an exit before the reply would do no harm. */
  get #shouldLocate(): boolean {
    const { inlineMouse } = this;
    if (!inlineMouse || !this.#modes.has("mouse") || !inlineMouse.isStale || inlineMouse.isAwaiting) return false;
    return !this.#screen.terminal.tty.isTerminal || this.#probe.canCollect;
  }

  #silence(silent: boolean): void {
    const modes = [...this.#modes.values()].flat();
    const kitty = this.#kittyFlags === 0 ? "" : `\x1b[=${silent ? 0 : this.#kittyFlags}u`;
    this.#screen.terminal.send((silent ? resetModes(modes) : setModes(modes)) + kitty);
    this.#silenced = silent;
  }

  #mayBeUnderWay(): boolean {
    const now = performance.now();
    const mouse = this.#modes.get("mouse");
    return this.#focusReportDue || (this.#kittyFlags & EVENT_TYPES) !== 0 || now < this.#reportedAt + BURST_MS ||
      mouse === MOUSE_MODES.motion || mouse !== undefined && now > this.#readAt + BURST_MS;
  }

  #switchFocus(): void {
    if (this.#screen.features.focusEvents && !this.#modes.has("focus")) this.setModes("focus", [1004]);
  }

  /** Asks for the best way that the terminal has of telling keys apart. */
  #switchKeys(): void {
    const { terminal, features, display } = this.#screen;
    this.#modifiesOtherKeys = !features.kittyKeyboard && display.quirks.modifiesOtherKeys === true;
    if (this.#modifiesOtherKeys) terminal.switchOn("other keys", MODIFY_OTHER_KEYS, RESET_OTHER_KEYS);
    else terminal.switchOff("other keys");
    this.#switchKitty();
  }

  #switchKitty(): void {
    const { terminal, features } = this.#screen;
    // Enter, Tab and Backspace have releases only if all keys are sent as sequences, which then must carry their text.
    const flags = DISAMBIGUATE | ALTERNATE_KEYS | (this.#wantsReleases ? EVENT_TYPES | ALL_KEYS | ASSOCIATED_TEXT : 0);
    if (!features.kittyKeyboard || flags === this.#kittyFlags) return;
    terminal.switchOff("kitty keyboard");
    terminal.switchOn("kitty keyboard", `\x1b[>${flags}u`, "\x1b[<u");
    terminal.tty.setKeysEncoded(true);
    this.#kittyFlags = flags;
  }
}
