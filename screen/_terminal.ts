/**
 * Takes a terminal over and hands it back. At any moment it has one owner: this screen, the shell after `endwin`, or
 * whoever it is lent to. Whatever is switched on through here is switched off on every way out.
 */
import { toByteString } from "../terminfo/bytes.ts";
import { safeLines } from "../text/safe_lines.ts";
import { captureConsole } from "../tty/console.ts";
import { guard, type Guarded, type Loan } from "../tty/guard.ts";
import type { SignalName, Undo } from "../tty/platform.ts";
import type { Size, Tty } from "../tty/tty.ts";
import type { Display } from "../update/display.ts";
import type { Updater } from "../update/updater.ts";
import { HeldText } from "./_held_text.ts";
import { eraseShortenedLines, followRewrap, makeRoom, moveBelowText, vacate } from "./_inline.ts";
import { deviceMode, type Modes, ModeStore } from "./modes.ts";
import { Switches } from "./_switches.ts";
import type { ScreenOptions } from "./options.ts";

/** How many bytes of bells, queries and the like a stream that is full still gets. */
const OVERFLOW_ALLOWANCE = 4096;

/** What the terminal tells and asks its screen. */
export interface TerminalEvents {
  /** Is called before the terminal is handed back. */
  leaving(mayAsk: boolean): void;
  resized(size: Size): void;
}

export class Terminal implements Guarded {
  readonly tty: Tty;
  /** With `filter`, the line is the cursor's own, and the cursor stays on it. */
  readonly staysOnLine: boolean;
  readonly modes = new ModeStore();
  readonly ownSignals: readonly SignalName[];
  /** Whether the terminal is in curses mode. */
  active = false;
  /** Whether the program has called `endwin`, and not refreshed since. */
  ended = true;
  /** As `curs_set` counts it. */
  cursorVisibility = 1;
  deviceSize: Size | null;
  /** Counts the times that an inline screen may have moved on the terminal. */
  moves = 0;
  readonly #switches = new Switches();
  readonly #held = new HeldText();
  readonly #display: Display;
  readonly #updater: Updater;
  readonly #events: TerminalEvents;
  readonly #capturesConsole: boolean;
  #stopCapturing: Undo | null = null;
  #loans = 0;
  /** A frame was skipped because the stream was full. */
  #frameDue = false;
  #overflow = 0;
  /** An inline screen has given up its lines, and takes new ones at the next frame. */
  #vacated = false;

  constructor(
    tty: Tty,
    display: Display,
    updater: Updater,
    options: ScreenOptions,
    events: TerminalEvents,
    staysOnLine: boolean,
  ) {
    this.tty = tty;
    this.staysOnLine = staysOnLine;
    this.ownSignals = options.ownSignals ?? [];
    this.#capturesConsole = tty.belongsToProcess && options.captureConsole !== false;
    this.#display = display;
    this.#updater = updater;
    this.#events = events;
    this.deviceSize = tty.size();
    tty.drained = () => this.#drained();
  }

  isOn(name: string): boolean {
    return this.#switches.wanted.has(name);
  }

  /** Turns a state on, or changes it. `now` is a shorter way there from the state that the terminal is in. */
  switchOn(name: string, on: string, off: string, now = on): void {
    if (this.#switches.wanted.get(name)?.on === on) return;
    this.#switches.wanted.set(name, { on, off });
    this.#sendSwitch(name, now);
  }

  switchOff(name: string, now = this.#switches.wanted.get(name)?.off ?? ""): void {
    if (this.#switches.wanted.delete(name)) this.#sendSwitch(name, now);
  }

  /** Writes at once, if the terminal is in curses mode. */
  send(sequence: string): boolean {
    if (!this.active) return true;
    this.#display.out.sequence(sequence);
    return this.flush();
  }

  /** Writes what has been buffered. After a failure the next update starts afresh. */
  flush(): boolean {
    const { out } = this.#display;
    return out.length === 0 || this.write(out.take());
  }

  /** Writes bytes that are no frame. A terminal that is lent out gets none, and a full stream only a few. */
  write(bytes: Uint8Array): boolean {
    if (this.#loans > 0) return true;
    if (!this.tty.full || (this.#overflow += bytes.length) <= OVERFLOW_ALLOWANCE) return this.#transmit(bytes);
    this.#display.shown.clearOnRefresh = this.#updater.disturbed = true;
    return false;
  }

  /** Sends one frame, resuming first if need be, or leaves it for later. False if it could not be written. */
  update(): boolean {
    if (!this.active) this.enter();
    this.#frameDue = !this.active || this.tty.full;
    return this.#frameDue || this.#sendFrame();
  }

  /** Prints lines, which must be safe, above an inline screen or once the terminal is the shell's. */
  print(text: string): boolean {
    this.#held.add(text);
    if (this.active) return !this.#display.inline || this.update();
    return this.#loans > 0 || this.tty.full || this.#printHeld();
  }

  /** Puts modes in force. False, with nothing changed, if the device refuses. */
  applyModes(modes: Modes): boolean {
    const accepted = this.#loans > 0 || this.tty.setMode(deviceMode(modes));
    if (accepted) this.modes.current = modes;
    this.#updateGuard();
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
    return this.applyModes({ ...this.modes.current, input: this.modes.shell });
  }

  /** Starts curses mode, or resumes it, as soon as the terminal can be had. The next update repaints everything. */
  enter(): void {
    const { out, entry, shown, cursor, inline, lineDrawing } = this.#display;
    const modes = this.ended ? this.modes.program : this.modes.current;
    this.ended = false;
    // The listeners come first, so that no signal can find the terminal changed and unguarded.
    this.#updateGuard();
    this.applyModes(modes);
    if (this.#loans > 0 || this.tty.full) return;
    this.checkSize();
    this.active = true;
    if (this.#capturesConsole) this.#captureConsole();
    if (inline) this.#takeLines(!this.staysOnLine);
    else {
      out.sequence(entry.sequence("smcup"));
      cursor.forget();
    }
    if (lineDrawing.usesAlternateSet) out.sequence(entry.sequence("enacs"));
    out.sequence(this.#switches.catchUp());
    shown.clearOnRefresh = true;
    this.#transmit(out.take());
  }

  /** `endwin`. False if the terminal could not be restored. */
  end(): boolean {
    const written = this.#leave(null);
    this.ended = true;
    const restored = this.applyShellMode();
    if (this.#loans === 0) this.#printHeld();
    return restored && written;
  }

  /** Lets go of an ended terminal for good. */
  close(): void {
    this.applyModes({ ...this.modes.current, input: "cooked" });
    this.tty.close();
  }

  lend(loan: Loan, isContested = false): Undo {
    if (this.#loans === 0) {
      this.#leave(loan, isContested);
      // Reading a tty that the shell has taken stops the process, so all output has gone first.
      if (isContested) this.#events.leaving(false);
      this.tty.setLent(true);
      this.tty.setMode("cooked");
    }
    if (this.#loans++ === 0 || loan === "final") this.#printHeld();
    return () => {
      if (--this.#loans > 0) return;
      this.tty.setLent(false);
      if (!this.ended) return void this.update();
      this.#printHeld();
      this.applyModes(this.modes.current);
    };
  }

  checkSize(): void {
    const [size, old] = [this.tty.size(), this.deviceSize];
    if (!size || size.lines === old?.lines && size.columns === old.columns) return;
    this.deviceSize = size;
    this.moves++;
    if (this.#display.inline && this.active && old && size.columns < old.columns) {
      followRewrap(this.#display, size.columns);
    }
    this.#events.resized(size);
  }

  /** Call while the pictures still have their old size. */
  beforeResize(columns: number): void {
    const display = this.#display;
    if (!display.inline) return display.cursor.forget();
    if (!this.active || this.#vacated) return;
    // On a stream, this call is the only word that the terminal has changed.
    if (!this.deviceSize) followRewrap(display, columns);
    vacate(display);
    this.#vacated = true;
    this.#transmit(display.out.take());
  }

  #sendSwitch(name: string, sequence: string): void {
    if (!this.active || this.tty.full) return;
    this.#switches.markSent(name);
    this.send(sequence);
  }

  #transmit(bytes: Uint8Array): boolean {
    if (bytes.length === 0 || this.tty.write(bytes)) return true;
    this.#display.shown.clearOnRefresh = true;
    return false;
  }

  #sendFrame(): boolean {
    const display = this.#display;
    if (display.inline) this.#prepareInlineFrame();
    this.#updater.update();
    return this.#transmit(display.out.take());
  }

  #prepareInlineFrame(): void {
    const display = this.#display;
    if (!this.#held.isEmpty) {
      if (!this.#vacated) vacate(display);
      this.#vacated = true;
      display.out.sequence(toByteString(new TextEncoder().encode(this.#held.take())));
    }
    if (this.#vacated) this.#takeLines(false);
    else eraseShortenedLines(display, (y) => this.#updater.distrust(y, 0, display.shown.columns));
  }

  #takeLines(onFreshLine: boolean): void {
    makeRoom(this.#display, onFreshLine);
    this.#vacated = false;
    this.moves++;
  }

  #drained(): void {
    this.#overflow = 0;
    if (this.#loans > 0) return;
    if (this.active) this.send(this.#switches.catchUp());
    if (this.ended) this.#printHeld();
    else if (this.#frameDue) this.update();
  }

  #captureConsole(): void {
    const { inline } = this.#display;
    this.#stopCapturing = captureConsole({
      wants: (descriptor) => this.tty.shows(descriptor),
      take: (text) => this.print(inline ? this.safeText(text) : text),
    });
  }

  /** `text` with no sequences but the styles that the terminal has. */
  safeText(text: string): string {
    const { palette, features } = this.#display;
    return safeLines(text, { styles: palette.colorCount > 0, links: features.hyperlinks }).join("\n");
  }

  #printHeld(): boolean {
    return this.#held.isEmpty || this.#transmit(new TextEncoder().encode(this.#held.take()));
  }

  #leave(loan: Loan | null, isContested = false): boolean {
    if (!this.active) return true;
    const display = this.#display;
    const { out, entry, shown, cursor, inline } = display;
    // Where the picture stays, it should be the last one.
    if (this.#frameDue && (inline || !entry.has("rmcup"))) this.#sendFrame();
    if (!isContested) this.#events.leaving(true);
    this.#updater.release();
    if (!inline) cursor.moveTo(shown.lines - 1, 0);
    else if (loan === "brief" && !this.#vacated) vacate(display);
    else if (!this.#vacated) moveBelowText(display, this.staysOnLine);
    out.sequence(this.#switches.undo());
    // Without an alternate screen, a message would be printed over the last line.
    if (!inline) out.sequence(entry.sequence("rmcup") || (loan || !this.#held.isEmpty ? "\r\n" : ""));
    this.active = this.#frameDue = false;
    this.#stopCapturing?.();
    return this.#transmit(out.take());
  }

  #updateGuard(): void {
    if (!this.tty.belongsToProcess) return;
    if (!this.ended || this.modes.current.input !== "cooked") guard.add(this);
    else guard.remove(this);
  }
}
