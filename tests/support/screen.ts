/** A curses screen that draws on an emulator and reads what the test types. */
import { delscreen, newterm, type Screen, type ScreenOptions } from "../../mod.ts";
import { Emulator, type EmulatorOptions } from "./emulator.ts";

export type RigOptions = ScreenOptions & EmulatorOptions & { term?: string };

export class Rig {
  readonly emulator: Emulator;
  readonly screen: Screen;
  /** How many writes the screen has made. */
  writes = 0;
  #sent = "";
  readonly #decoder = new TextDecoder();
  readonly #typed: (Uint8Array | null)[] = [];
  #wake = () => {};

  /** The screen is 6 by 20 and an xterm-256color, unless the options say otherwise. It becomes current. */
  constructor({ term = "xterm-256color", lines = 6, columns = 20, onlcr, clusters, ...options }: RigOptions = {}) {
    this.emulator = new Emulator(lines, columns, { onlcr, clusters });
    const writeSync = (bytes: Uint8Array) => {
      this.writes++;
      this.#sent += this.#decoder.decode(bytes, { stream: true });
      this.emulator.write(bytes.slice());
      return bytes.length;
    };
    this.screen = newterm(term, { writeSync }, { read: (buffer) => this.#read(buffer) }, {
      lines,
      columns,
      ...options,
    })!;
  }

  /** What the screen has written since this was last called. */
  sent(): string {
    const sent = this.#sent;
    this.#sent = "";
    return sent;
  }

  /** What the screen writes during `action`. */
  during(action: () => unknown): string {
    this.sent();
    action();
    return this.sent();
  }

  /** Each piece arrives in a read of its own. Null ends the input. */
  type(...pieces: (string | Uint8Array | null)[]): void {
    this.#typed.push(...pieces.map((piece) => typeof piece === "string" ? new TextEncoder().encode(piece) : piece));
    this.#wake();
  }

  [Symbol.dispose](): void {
    delscreen(this.screen);
  }

  async #read(buffer: Uint8Array): Promise<number | null> {
    while (this.#typed.length === 0) await new Promise<void>((resolve) => this.#wake = resolve);
    const piece = this.#typed.shift();
    if (!piece) return null;
    if (piece.length > buffer.length) this.#typed.unshift(piece.subarray(buffer.length));
    buffer.set(piece.subarray(0, buffer.length));
    return Math.min(piece.length, buffer.length);
  }
}
