/** Shows an emulator in a window, and passes it the user's input. */
import { ERR, type Status } from "../base/status.ts";
import { runAs } from "../base/strict.ts";
import type { TerminalEvent } from "../decode/event_types.ts";
import { changed } from "../screen/refresh.ts";
import { screenOf } from "../screen/state.ts";
import type { Window } from "../window/handle.ts";
import { isOpen, type Surface } from "../window/surface.ts";
import { Changes } from "./_changes.ts";
import { cursorOf } from "./_cursor.ts";
import { cursorLookOf } from "./_internals.ts";
import { sequenceOfKey, sequenceOfPaste } from "./_keys.ts";
import { LineCopier } from "./_lines.ts";
import { MouseReporter } from "./_mouse.ts";
import { useCurrentWidths } from "./_widths.ts";
import type { VtermEmulator } from "./emulator.ts";

/** The emulator refuses to be narrower. */
const LEAST_COLUMNS = 2;

/**
 * A terminal in a window. The program writes a pty's output to the emulator and calls {@linkcode Vterm.draw}; it passes
 * events to {@linkcode Vterm.handle}, and writes what the emulator's `onData` gives to the pty.
 */
export class Vterm {
  readonly #win: Surface;
  readonly #emulator: VtermEmulator;
  readonly #changes: Changes;
  readonly #mouse: MouseReporter;
  readonly #subscription: { dispose(): void };
  /** Null once it has been disposed. */
  #copier: LineCopier | null;

  /**
   * Gives the emulator the window's size, turns on its `allowProposedApi`, and replaces its outdated table of widths
   * unless the program has loaded another. Throws a `TypeError` for a bad window or emulator.
   */
  constructor(win: Window | null, emulator: VtermEmulator) {
    if (!isOpen(win)) throw new TypeError("Vterm: the window is null or has been deleted");
    if (typeof emulator?.input !== "function" || typeof emulator.onWriteParsed !== "function") {
      throw new TypeError("Vterm: the emulator must be a Terminal of @xterm/headless, version 6 or later");
    }
    emulator.options.allowProposedApi = true;
    useCurrentWidths(emulator, win.codec.ambiguousWide);
    this.#win = win;
    this.#emulator = emulator;
    this.#copier = new LineCopier(win, emulator);
    this.#changes = new Changes(emulator);
    this.#mouse = new MouseReporter(win, emulator);
    this.#subscription = emulator.onWriteParsed(() => this.#drawIfImmediate());
    this.#followWindow();
  }

  /** The window that it draws in. */
  get win(): Window {
    return this.#win;
  }

  /**
   * Gives the emulator the window's size, and copies the lines that have changed and the cursor's place. The screen's
   * cursor is also hidden or shaped as the emulator's is, unless `leaveok` is on for the window. Refresh the window to
   * show the result. With `immedok`, both happen by themselves whenever the emulator has taken in output.
   *
   * @returns `OK`, or `ERR` once the window has been deleted.
   */
  draw(): Status {
    const copier = this.#followWindow();
    if (!copier) return ERR;
    const win = this.#win;
    copier.copy(...this.#changes.take());
    const { baseY, viewportY, cursorY, cursorX } = this.#emulator.buffer.active;
    const y = baseY - viewportY + cursorY;
    win.placeCursor(Math.min(y, win.lines - 1), Math.min(cursorX, win.columns - 1));
    win.moved = true;
    const look = cursorLookOf(this.#emulator);
    return runAs("library", () => {
      const cursor = cursorOf(screenOf(win));
      if (win.leaveCursor) cursor.takeBack(this);
      else cursor.lend(this, y < win.lines ? look : { ...look, isHidden: true });
      return changed(win);
    });
  }

  /**
   * Passes on a key, a paste, a change of focus, or a mouse event in the window, in the form that the program in the
   * terminal has asked for. Unless that program wants the wheel, the wheel moves through the scrollback.
   *
   * @returns Whether the event was used.
   */
  handle(event: TerminalEvent | null): boolean {
    if (!this.#followWindow() || !event) return false;
    const emulator = this.#emulator;
    const { viewportY } = emulator.buffer.active;
    const isUsed = event.type === "mouse" ? this.#mouse.handle(event) : this.#type(event);
    if (emulator.buffer.active.viewportY !== viewportY) this.#drawIfImmediate();
    return isUsed;
  }

  /** Stops following the emulator, and gives the cursor its earlier look. The window and the emulator stay. */
  [Symbol.dispose](): void {
    this.#copier = null;
    this.#subscription.dispose();
    this.#changes.dispose();
    runAs("library", () => cursorOf(screenOf(this.#win)).takeBack(this));
  }

  #type(event: TerminalEvent): boolean {
    const emulator = this.#emulator;
    const { modes } = emulator;
    if (event.type === "focus") {
      if (modes.sendFocusMode) emulator.input(event.focused ? "\x1b[I" : "\x1b[O", false);
      return modes.sendFocusMode;
    }
    const data = event.type === "key"
      ? sequenceOfKey(event, modes)
      : event.type === "paste"
      ? sequenceOfPaste(event.text, modes)
      : "";
    if (data === "") return false;
    emulator.scrollToBottom();
    emulator.input(data);
    return true;
  }

  /** Output goes on coming after `endwin`, when a refresh would take the terminal back. */
  #drawIfImmediate(): void {
    if (!this.#win.refreshAtOnce) return;
    if (screenOf(this.#win).terminal.ended) this.#followWindow()?.copy(...this.#changes.take());
    else this.draw();
  }

  /** Null if there is nothing left to draw in. */
  #followWindow(): LineCopier | null {
    const [win, emulator] = [this.#win, this.#emulator];
    if (!this.#copier || !win.isOpenWindow) return null;
    const { lines, columns } = win;
    if (this.#copier.lines !== lines || this.#copier.columns !== columns) this.#copier = new LineCopier(win, emulator);
    const width = Math.max(columns, LEAST_COLUMNS);
    if (emulator.rows !== lines || emulator.cols !== width) emulator.resize(width, lines);
    return this.#copier;
  }
}
