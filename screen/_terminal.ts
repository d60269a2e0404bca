/** Takes a terminal over and hands it back. Whatever is switched on through here is switched off on every way out. */
import { guard, type Guarded } from "../tty/guard.ts";
import type { SignalName } from "../tty/platform.ts";
import type { Size, Tty } from "../tty/tty.ts";
import type { Display } from "../update/display.ts";
import type { Updater } from "../update/updater.ts";
import { BLANK, UNKNOWN } from "../window/cell.ts";
import { deviceMode, type Modes, ModeStore } from "./_modes.ts";

/** A state of the terminal: how to get into it, and how to get out. */
interface Switch {
  readonly on: string;
  readonly off: string;
}

/** What the terminal tells its screen. */
export interface TerminalEvents {
  /** Is called before the terminal is handed back. */
  leaving(): void;
  /** The terminal is back after a stop, and shows nothing. */
  repaint(): void;
  resized(size: Size): void;
}

export class Terminal implements Guarded {
  readonly modes = new ModeStore();
  /** Whether the terminal is in curses mode. */
  active = false;
  /** Whether the program has called `endwin`, and not refreshed since. */
  ended = false;
  /** As `curs_set` counts it. */
  cursorVisibility = 1;
  readonly #switches = new Map<string, Switch>();
  readonly #display: Display;
  readonly #updater: Updater;
  readonly #events: TerminalEvents;
  #deviceSize: Size | null;
  /** What a pause interrupted. */
  #paused: { modes: Modes; active: boolean } | null = null;

  constructor(
    readonly tty: Tty,
    display: Display,
    updater: Updater,
    readonly ownSignals: readonly SignalName[],
    events: TerminalEvents,
    /** With `filter`, the line is the cursor's own, and the cursor stays on it. */
    readonly staysOnLine: boolean,
  ) {
    this.#display = display;
    this.#updater = updater;
    this.#events = events;
    this.#deviceSize = tty.size();
  }

  isOn(name: string): boolean {
    return this.#switches.has(name);
  }

  /** Turns a state on, or changes it. `now` is a shorter way there from the state that the terminal is in. */
  switchOn(name: string, on: string, off: string, now = on): void {
    if (this.#switches.get(name)?.on === on) return;
    this.#switches.set(name, { on, off });
    this.send(now);
  }

  switchOff(name: string, now = this.#switches.get(name)?.off ?? ""): void {
    if (this.#switches.delete(name)) this.send(now);
  }

  /** Writes at once, if the terminal is in curses mode. */
  send(sequence: string): boolean {
    if (!this.active) return true;
    this.#display.out.sequence(sequence);
    return this.flush();
  }

  /** Writes what has been buffered. After a failure the next update starts afresh. */
  flush(): boolean {
    const { out, shown } = this.#display;
    if (out.length === 0 || this.tty.write(out.take())) return true;
    shown.clearOnRefresh = true;
    return false;
  }

  /** Puts modes in force. False, with nothing changed, if the device refuses. */
  applyModes(modes: Modes): boolean {
    const accepted = this.tty.setMode(deviceMode(modes));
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
    this.#events.leaving();
    if (this.active) this.#updater.release();
    this.flush();
    this.modes.defined = null;
    return this.applyModes({ ...this.modes.current, input: this.modes.shell });
  }

  /** Starts curses mode, or resumes it. The next update repaints everything. */
  enter(): void {
    const { out, entry, shown, cursor, inline, lineDrawing } = this.#display;
    const modes = this.#paused && !this.ended ? this.#paused.modes : this.modes.program;
    this.#paused = null;
    this.ended = false;
    this.checkSize();
    this.active = true;
    // The listeners come first, so that no signal can find the terminal changed and unguarded.
    this.#updateGuard();
    this.applyModes(modes);
    if (inline) this.makeRoom(!this.staysOnLine);
    else {
      out.sequence(entry.sequence("smcup"));
      cursor.forget();
    }
    if (lineDrawing.usesAlternateSet) out.sequence(entry.sequence("enacs"));
    for (const { on } of this.#switches.values()) out.sequence(on);
    shown.clearOnRefresh = true;
  }

  /** `endwin`. False if the terminal could not be restored. */
  end(): boolean {
    const written = this.#leave();
    this.ended = true;
    return this.applyShellMode() && written;
  }

  pause(): void {
    this.#paused ??= { modes: this.modes.current, active: this.active };
    const { entry, inline } = this.#display;
    // Without an alternate screen, a message would be printed over the last line.
    this.#leave(inline || entry.has("rmcup") ? "" : "\r\n");
    this.applyModes({ ...this.modes.current, input: "cooked" });
  }

  resume(): void {
    const paused = this.#paused;
    if (!paused) return;
    if (paused.active && !this.ended) return this.#events.repaint();
    this.#paused = null;
    if (!paused.active) this.applyModes(paused.modes);
  }

  checkSize(): void {
    const [size, old] = [this.tty.size(), this.#deviceSize];
    if (!size || size.lines === old?.lines && size.columns === old.columns) return;
    this.#deviceSize = size;
    this.#events.resized(size);
  }

  /**
   * Scrolls the terminal as far as it takes to fit an inline screen, which starts on the cursor's line or a fresh one.
   */
  makeRoom(onFreshLine: boolean): void {
    const { out, shown, cursor, controls } = this.#display;
    // A line's worth of spaces wraps only if the line already had text.
    if (onFreshLine && controls.wraps && !controls.wrapsAtOnce) out.sequence(" ".repeat(shown.columns));
    out.sequence(`\r${"\n".repeat(shown.lines - 1)}`);
    cursor.place(shown.lines - 1, 0);
  }

  #leave(parting = ""): boolean {
    if (!this.active) return true;
    const { out, entry, shown, cursor, inline } = this.#display;
    this.#events.leaving();
    this.#updater.release();
    if (inline) this.#moveBelowText();
    else cursor.moveTo(shown.lines - 1, 0);
    for (const { off } of [...this.#switches.values()].reverse()) out.sequence(off);
    out.sequence((inline ? "" : entry.sequence("rmcup")) + parting);
    this.active = false;
    return this.flush();
  }

  /** An inline screen stays in the scrollback, less the empty lines at its end. */
  #moveBelowText(): void {
    const { out, shown, cursor } = this.#display;
    const last = shown.glyphs.findLastIndex((glyph) => glyph > BLANK && glyph !== UNKNOWN);
    cursor.moveTo(Math.floor(Math.max(last, 0) / shown.columns), 0);
    if (last >= 0 && !this.staysOnLine) out.sequence("\r\n");
  }

  #updateGuard(): void {
    if (!this.tty.belongsToProcess) return;
    if (this.active || this.modes.current.input !== "cooked") guard.add(this);
    else guard.remove(this);
  }
}
