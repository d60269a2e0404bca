/** Keeps a screen right while its terminal changes size. */
import type { Size } from "../tty/tty.ts";
import type { Layout, LayoutParts } from "./_layout.ts";
import type { Outlet } from "./_outlet.ts";
import { SizeWatch } from "./_size_watch.ts";

interface Terminal {
  readonly active: boolean;
  readonly isPlain: boolean;
  update(): boolean;
}

export class Resizing {
  readonly #terminal: Terminal;
  readonly #parts: LayoutParts;
  readonly #layout: Layout;
  readonly #outlet: Outlet;
  readonly #watch: SizeWatch;

  /** `resize` fits the screen's pictures and windows to a new size. */
  constructor(terminal: Terminal, parts: LayoutParts, layout: Layout, outlet: Outlet, resize: (size: Size) => void) {
    this.#terminal = terminal;
    this.#parts = parts;
    this.#layout = layout;
    this.#outlet = outlet;
    this.#watch = new SizeWatch(parts.tty, (size, before) => {
      if (terminal.active) layout.rewrapped?.(size.columns);
      resize(size);
      // As when a session is attached again, the terminal may show anything.
      const isSame = size.columns === before?.columns && size.lines === before.lines;
      if (isSame) parts.display.shown.clearOnRefresh = outlet.frameDue = true;
      if (terminal.active && outlet.frameDue) terminal.update();
    });
  }

  /** Follows the terminal's size, once that is steady. With `isSignalled`, the same size counts as a change. */
  check(isSignalled: boolean): void {
    if (!this.awaitsSteadyWidth()) this.#watch.check(isSignalled && !this.#terminal.isPlain);
  }

  /** Lines that are drawn while the terminal rewraps them could not be found again. */
  awaitsSteadyWidth(): boolean {
    return this.#terminal.active && this.#layout.rewrapped !== undefined && this.#watch.awaitSteadyWidth();
  }

  /** Finds the screen's lines as the present width has wrapped them, and goes on waiting for a steady one. */
  findLines(): void {
    if (this.awaitsSteadyWidth()) this.#layout.rewrapped?.(this.#parts.tty.size()?.columns ?? Infinity);
  }

  /** Takes the present width for the steady one, since the last frame is due. */
  stopWaiting(): void {
    if (this.#watch.isSettling) this.#watch.check(false);
  }

  /** Call while the pictures still have their old size. */
  beforeResize(columns: number): void {
    const { active } = this.#terminal;
    // On a stream, this call is the only word that the terminal has changed.
    const width = !this.#watch.known ? columns : this.#watch.isSettling ? this.#parts.tty.size()?.columns : undefined;
    if (active && width) this.#layout.rewrapped?.(width);
    this.#layout.beforeResize?.(active);
    if (active) this.#outlet.transmit();
  }
}
