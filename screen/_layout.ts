/** Where a screen is on its terminal: on all of it, below the prompt, or nowhere but in plain lines. */
import type { Loan } from "../tty/guard.ts";
import type { Tty } from "../tty/tty.ts";
import type { Display } from "../update/display.ts";
import type { Updater } from "../update/updater.ts";

/** Sequences are appended to the display's output, for the caller to send. */
export interface Layout {
  /** Whether text can be printed while the screen is up. */
  readonly printsAbove: boolean;
  /** Counts the times that the screen may have moved on the terminal. */
  readonly moves: number;
  /** Makes room for the screen. */
  take(): void;
  /** Draws a frame, below `text` if that is not "". False if a write has failed. */
  frame(text: string): boolean;
  /** Puts the cursor where others can go on. `loan` is null for `endwin`. */
  leave(loan: Loan | null): boolean;
  /** The last step of leaving, once all modes are undone. */
  finish(textFollows: boolean): void;
  /** Writes text at the cursor. */
  write(text: string): boolean;
  /** Erases the screen, and leaves the cursor where text can go. Only a layout that takes lines has it. */
  vacate?(): void;
  /** Is told that the terminal has been resized under the screen. Only a layout whose lines get rewrapped has it. */
  rewrapped?(columns: number): void;
  /** Call while the pictures still have their old size. */
  beforeResize?(isOnScreen: boolean): void;
  /** Call before a read waits with no time limit. */
  beforeWait?(): void;
}

/** What every layout works with. */
export interface LayoutParts {
  readonly tty: Tty;
  readonly display: Display;
  readonly updater: Updater;
  /** Is told of all text that goes out as text. */
  readonly printed: (text: string) => void;
}

/** CR LF is right in any mode and on any stream. */
export function linesForTerminal(text: string): Uint8Array {
  return new TextEncoder().encode(text.replace(/\r?\n/g, "\r\n"));
}

export function writeLines({ tty, printed }: LayoutParts, text: string): boolean {
  printed(text);
  return tty.write(linesForTerminal(text));
}

export class FullLayout implements Layout {
  readonly printsAbove = false;
  readonly moves = 0;
  readonly #parts: LayoutParts;

  constructor(parts: LayoutParts) {
    this.#parts = parts;
  }

  take(): void {
    const { out, entry, cursor } = this.#parts.display;
    out.sequence(entry.sequence("smcup"));
    cursor.forget();
  }

  frame(): boolean {
    this.#parts.updater.update();
    return true;
  }

  leave(): boolean {
    const { updater, display: { cursor, shown } } = this.#parts;
    updater.release();
    cursor.moveTo(shown.lines - 1, 0);
    return true;
  }

  finish(textFollows: boolean): void {
    const { out, entry } = this.#parts.display;
    // Without an alternate screen, a message would be printed over the last line.
    out.sequence(entry.sequence("rmcup") || (textFollows ? "\r\n" : ""));
  }

  write(text: string): boolean {
    this.#parts.updater.disturbed = true;
    return writeLines(this.#parts, text);
  }

  beforeResize(): void {
    this.#parts.display.cursor.forget();
  }
}
