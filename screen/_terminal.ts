/**
 * Takes a terminal over and hands it back. Who has it is one value, an `Ownership`. Whatever is switched on through here
 * is switched off on every way out.
 */
import type { SafeLineOptions } from "../text/safe_lines.ts";
import { type Captor, capture } from "../tty/capture.ts";
import { LAST, type Rank } from "../tty/claims.ts";
import { type Guarded, type Loan, processGuard } from "../tty/guard.ts";
import type { SignalName, Undo } from "../tty/platform.ts";
import type { Size, Tty } from "../tty/tty.ts";
import type { Display } from "../update/display.ts";
import type { Updater } from "../update/updater.ts";
import { captorFor } from "./_captor.ts";
import { HeldText } from "./_held_text.ts";
import { InlineLayout } from "./_inline.ts";
import { FullLayout, type Layout } from "./_layout.ts";
import { Outlet } from "./_outlet.ts";
import { isOnScreen, lent, type Ownership, takenBack, wishing, wishOf } from "./_ownership.ts";
import { PlainLayout } from "./_plain_layout.ts";
import { Resizing } from "./_resizing.ts";
import { affectsInput, type Switch, Switches, wayOut } from "./_switches.ts";
import { lineOptionsOf } from "./line_options.ts";
import type { LineTarget } from "./line_printer.ts";
import { deviceMode, type Modes, ModeStore } from "./modes.ts";
import type { ScreenOptions } from "./options.ts";
import type { TextSink } from "./output_stream.ts";

/** What a terminal is made from. */
export interface TerminalParts {
  readonly tty: Tty;
  readonly options: ScreenOptions;
  readonly isPlain: boolean;
  /** Whether it is a screen of `initscr` or `wrapper`, which has the process's terminal to itself. */
  readonly isStandard: boolean;
  /** With `filter`, the line is the cursor's own, and the cursor stays on it. */
  readonly staysOnLine: boolean;
}

/** What the terminal tells and asks its screen. */
export interface TerminalEvents {
  /** Is called before the terminal is handed back. */
  leaving(mayAsk: boolean): void;
  resized(size: Size): void;
}

export class Terminal implements Guarded, LineTarget {
  readonly tty: Tty;
  readonly isPlain: boolean;
  /** False if the screen reads lines or nothing. Then it neither sends queries nor changes what keys send. */
  readonly hasKeys: boolean;
  readonly staysOnLine: boolean;
  readonly modes = new ModeStore();
  readonly ownSignals: readonly SignalName[];
  readonly resizing: Resizing;
  readonly unfinished = new Set<TextSink>();
  /** As `curs_set` counts it. */
  cursorVisibility = 1;
  /** Is told of all that goes out as text: printed lines, and the frames of a plain screen. */
  printed: (text: string) => void = () => {};
  #state: Ownership = { is: "ended" };
  readonly #standing: Rank | null;
  readonly #switches = new Switches();
  readonly #display: Display;
  readonly #updater: Updater;
  readonly #events: TerminalEvents;
  readonly #layout: Layout;
  readonly #outlet: Outlet;
  readonly #held: HeldText;
  readonly #captor: Captor | null;
  #stopCapturing: Undo | null = null;

  constructor(parts: TerminalParts, display: Display, updater: Updater, events: TerminalEvents) {
    const { tty, options, isPlain, staysOnLine } = parts;
    this.tty = tty;
    this.isPlain = isPlain;
    this.hasKeys = tty.inputUse === "keys";
    this.staysOnLine = staysOnLine;
    this.ownSignals = options.ownSignals ?? [];
    this.#standing = tty.belongsToProcess && !tty.isElsewhere
      ? { since: processGuard().claims.now(), isExclusive: parts.isStandard }
      : null;
    this.#display = display;
    this.#updater = updater;
    this.#events = events;
    const layoutParts = { tty, display, updater, printed: (text: string) => this.printed(text) };
    this.#layout = isPlain
      ? new PlainLayout(layoutParts)
      : display.inline
      ? new InlineLayout(layoutParts, staysOnLine)
      : new FullLayout(layoutParts);
    this.#outlet = new Outlet(tty, display, updater, isPlain, () => this.#drained());
    this.resizing = new Resizing(this, layoutParts, this.#layout, this.#outlet, events.resized);
    this.#held = new HeldText(this.#layout.printsAbove);
    this.#captor = captorFor(this, options, display.inline);
  }

  /** Whether the terminal shows this screen now. */
  get active(): boolean {
    return isOnScreen(this.#state);
  }

  /** Whether the program has called `endwin`, and not refreshed since. A loan does not count. */
  get ended(): boolean {
    return wishOf(this.#state) === "ended";
  }

  /** An ended screen gives way to all others, so that what it prints waits for them. */
  get rank(): Rank | null {
    return this.#standing && (this.ended ? LAST : this.#standing);
  }

  /** Counts the times that an inline screen may have moved on the terminal. */
  get moves(): number {
    return this.#layout.moves;
  }

  get lineOptions(): SafeLineOptions {
    return lineOptionsOf(this.#display, this.isPlain);
  }

  // Modes

  isOn(name: string): boolean {
    return this.#switches.wanted.has(name);
  }

  /** Turns a state on, or changes it. `now` is a shorter way there from the state that the terminal is in. */
  switchOn(name: string, on: string, off: Switch["off"], now = on): void {
    if (this.#switches.wanted.get(name)?.on === on || !this.hasKeys && affectsInput(name)) return;
    this.#switches.wanted.set(name, { on, off });
    this.#sendSwitch(name, now);
  }

  switchOff(name: string, now?: string): void {
    const state = this.#switches.wanted.get(name);
    if (!state) return;
    this.#switches.wanted.delete(name);
    this.#sendSwitch(name, now ?? wayOut(state));
  }

  /** Puts modes in force. False, with nothing changed, if the device refuses. */
  applyModes(modes: Modes): boolean {
    // The listeners come first, so that no signal can find the terminal changed and unguarded.
    if (modes.input !== "cooked") this.#guard(true);
    const accepted = this.#state.is === "lent" || this.tty.setMode(deviceMode(modes));
    if (accepted) this.modes.current = modes;
    if (wishOf(this.#state) === "shell mode" && modes.input !== this.modes.shell) this.#wish("drawing");
    this.#guard();
    return accepted;
  }

  /** Changes the program's modes. After `endwin` the device is the shell's, so it gets them only on resuming. */
  changeModes(change: Partial<Modes>): boolean {
    const { current, program } = this.modes;
    const input = this.ended ? current.input : change.input ?? current.input;
    if (!this.applyModes({ ...current, ...change, input })) return false;
    this.modes.program = { ...program, ...change };
    return true;
  }

  applyShellMode(): boolean {
    this.#events.leaving(true);
    if (this.active) this.#updater.release();
    this.flush();
    this.modes.defined = null;
    if (!this.ended) this.#wish("shell mode");
    return this.applyModes({ ...this.modes.current, input: this.modes.shell });
  }

  // Output

  /** Writes at once, if the terminal shows this screen. A plain screen refuses. */
  send(sequence: string): boolean {
    if (this.isPlain) return false;
    if (!this.active) return true;
    this.#display.out.sequence(sequence);
    return this.flush();
  }

  /** Writes what has been buffered. After a failure the next update starts afresh. */
  flush(): boolean {
    const { out } = this.#display;
    return out.length === 0 || this.write(out.take());
  }

  /** Writes bytes that are no frame. A terminal that somebody else has gets none, and a full stream only a few. */
  write(bytes: Uint8Array): boolean {
    return this.#isAnothers || this.#outlet.offer(bytes);
  }

  /** Sends one frame, resuming first if need be, or leaves it for later. False if it could not be written. */
  update(): boolean {
    this.tty.noticeSignalKeys(false);
    if (!this.active) this.enter();
    const mustWait = !this.active || this.tty.full || this.resizing.awaitsSteadyWidth();
    return (this.#outlet.frameDue = mustWait) || this.#sendFrame();
  }

  /** Prints text, which must be safe for an inline screen, above that or once the terminal is the shell's. */
  print(text: string): boolean {
    const { printsAbove } = this.#layout;
    if (this.#state.is === "shell mode" && !printsAbove) return this.#layout.write(text);
    this.#held.add(text);
    const isWritten = this.active ? !printsAbove || this.update() : this.#printHeldIfFree();
    this.#held.limit();
    return isWritten;
  }

  /** Takes an inline screen's lines off the terminal, for text that goes there past the capture, until the next frame. */
  makeWay(): void {
    if (!this.#layout.vacate || !this.active) return;
    this.resizing.findLines();
    this.#layout.vacate();
    this.#outlet.transmit();
    this.#outlet.frameDue = true;
    queueMicrotask(() => this.active && this.#outlet.frameDue && this.update());
  }

  /** Call before a read waits with no time limit. */
  beforeWait(): void {
    if (this.active && !this.tty.full) this.#layout.beforeWait?.();
  }

  // Changing hands

  /** Starts curses mode, or resumes it, as soon as the terminal can be had. The next update repaints everything. */
  enter(): void {
    const { out, entry, shown, lineDrawing } = this.#display;
    const modes = this.ended ? this.modes.program : this.modes.current;
    if (this.ended) this.#wish("drawing");
    this.#guard();
    this.applyModes(modes);
    if (this.#state.is !== "returning" || this.tty.full) return;
    const { wish } = this.#state;
    this.resizing.check(false);
    this.#state = { is: wish };
    this.#stopCapturing = this.#captor && capture(this.#captor);
    this.#layout.take();
    if (lineDrawing.usesAlternateSet) out.sequence(entry.sequence("enacs"));
    out.sequence(this.#switches.catchUp());
    shown.clearOnRefresh = true;
    this.#outlet.transmit();
  }

  /** `endwin`. False if the terminal could not be restored. */
  end(): boolean {
    const isWritten = this.#leave(null);
    if (!this.#isAnothers) this.#printHeld();
    this.#wish("ended");
    return this.applyShellMode() && isWritten;
  }

  /** Lets go of an ended terminal for good. */
  close(): void {
    this.applyModes({ ...this.modes.current, input: "cooked" });
    this.tty.close();
  }

  lend(loan: Loan, isContested = false): Undo {
    this.#leave(loan, isContested);
    const isFirst = this.#state.is !== "lent";
    if (isFirst) {
      // Reading a tty that the shell has taken stops the process, so all output has gone first.
      if (isContested) this.#events.leaving(false);
      this.tty.setLent(true);
      this.tty.setMode("cooked");
    }
    const mayPrint = loan === "final" || !this.#isAnothers;
    this.#state = lent(this.#state);
    if (loan === "final") this.#finishLines();
    if (mayPrint) this.#printHeld();
    return () => {
      this.#state = takenBack(this.#state);
      if (this.#state.is === "lent") return;
      this.tty.setLent(false);
      if (!this.ended) return void this.update();
      this.#printHeldIfFree();
      this.applyModes(this.modes.current);
    };
  }

  checkSize(isSignalled: boolean): void {
    this.resizing.check(isSignalled);
  }

  /** An ended screen is not lent, but another or a child may have the terminal all the same. */
  get #isAnothers(): boolean {
    const { is } = this.#state;
    return is === "lent" || is === "ended" && this.#standing !== null && processGuard().claims.isOutranked(LAST);
  }

  #wish(wish: "drawing" | "shell mode" | "ended"): void {
    this.#state = wishing(this.#state, wish);
  }

  /** By default, for as long as an exit would have something to put right or to print. */
  #guard(isNeeded = !this.ended || this.modes.current.input !== "cooked" || !this.#held.isEmpty): void {
    if (!this.tty.belongsToProcess) return;
    if (isNeeded) processGuard().add(this);
    else processGuard().remove(this);
  }

  #sendSwitch(name: string, sequence: string): void {
    if (!this.active || this.tty.full) return;
    this.#switches.markSent(name);
    this.send(sequence);
  }

  #sendFrame(): boolean {
    const isPrinted = this.#layout.frame(this.#layout.printsAbove ? this.#held.take() : "");
    return this.#outlet.transmit() && isPrinted;
  }

  #drained(): void {
    if (this.active) this.send(this.#switches.catchUp());
    if (this.ended) this.#printHeldIfFree();
    else if (this.#outlet.frameDue) this.update();
  }

  #printHeld(): boolean {
    return this.#held.isEmpty || this.#layout.write(this.#held.take());
  }

  #printHeldIfFree(): boolean {
    const isWritten = this.#isAnothers || this.tty.full || this.#printHeld();
    this.#guard();
    return isWritten;
  }

  #finishLines(): void {
    for (const printer of [...this.unfinished]) printer.flush(true);
  }

  /** Takes the screen off the terminal, and leaves it `returning`. */
  #leave(loan: Loan | null, isContested = false): boolean {
    if (loan !== "brief") this.#finishLines();
    if (this.active && !isContested) this.tty.noticeSignalKeys(true);
    if (this.active) this.resizing.stopWaiting();
    // Where the picture stays, it should be the last one.
    const pictureStays = this.#layout.printsAbove || !this.#display.entry.has("rmcup");
    if (this.active && this.#outlet.frameDue && pictureStays) this.#sendFrame();
    if (this.active && !isContested) this.#events.leaving(true);
    // Each of those steps may have read a Ctrl+C or a Ctrl+Z, for which the screen has left already.
    const { is } = this.#state;
    if (is !== "drawing" && is !== "shell mode") return true;
    const isPrinted = this.#layout.leave(loan);
    this.#display.out.sequence(this.#switches.undo());
    this.#layout.finish(loan !== null || !this.#held.isEmpty);
    this.#state = { is: "returning", wish: is };
    this.#outlet.frameDue = false;
    this.#stopCapturing?.();
    return this.#outlet.transmit() && isPrinted;
  }
}
