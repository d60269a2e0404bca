/** The way from a display to its device, and what gives way when the reader falls behind. */
import type { Tty } from "../tty/tty.ts";
import type { Display } from "../update/display.ts";
import type { Updater } from "../update/updater.ts";

/** How many bytes of bells, queries and the like a stream that is full still gets. */
const OVERFLOW_ALLOWANCE = 4096;

export class Outlet {
  /** A frame has been put off, and is to be sent as soon as it can be. */
  frameDue = false;
  readonly #tty: Tty;
  readonly #display: Display;
  readonly #updater: Updater;
  /** A plain screen sends text alone. */
  readonly #dropsSequences: boolean;
  #overflow = 0;

  constructor(tty: Tty, display: Display, updater: Updater, dropsSequences: boolean, drained: () => void) {
    this.#tty = tty;
    this.#display = display;
    this.#updater = updater;
    this.#dropsSequences = dropsSequences;
    tty.drained = () => {
      this.#overflow = 0;
      drained();
    };
  }

  /** Sends what the display has buffered, even to a full stream. After a failure the next update starts afresh. */
  transmit(bytes: Uint8Array = this.#display.out.take()): boolean {
    if (bytes.length === 0 || this.#dropsSequences || this.#tty.write(bytes)) return true;
    this.#display.shown.clearOnRefresh = true;
    return false;
  }

  /** Sends bytes that are no frame, of which a full stream gets only a few. */
  offer(bytes: Uint8Array): boolean {
    if (!this.#tty.full || (this.#overflow += bytes.length) <= OVERFLOW_ALLOWANCE) return this.transmit(bytes);
    this.#display.shown.clearOnRefresh = this.#updater.disturbed = true;
    return false;
  }
}
