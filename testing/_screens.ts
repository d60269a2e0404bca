/** The screens that run on one test terminal, one after another or one inside another, and the streams between. */
import { runAs } from "../base/strict.ts";
import { ByteQueue } from "../decode/byte_queue.ts";
import { keyboardOf } from "../input/keyboard.ts";
import { delscreen, startAsStandard } from "../screen/initscr.ts";
import type { ScreenOptions } from "../screen/options.ts";
import type { ScreenState } from "../screen/state.ts";
import { set_escdelay } from "../screen/threads.ts";
import { toByteString } from "../terminfo/bytes.ts";
import { stripAnsi } from "../text/slice.ts";
import { Picture } from "./_picture.ts";
import { realTurn } from "./_real_time.ts";

export class Screens {
  /** All that has gone out as text. */
  scrollback = "";
  /** The outermost first. */
  #pictures: Picture[] = [];
  /** Inline screens whose last lines have not joined the scrollback. */
  readonly #unscrolled = new Set<Picture>();
  readonly #hear: (output: string) => void;
  readonly #input = new ByteQueue();
  #inputEnded = false;
  readonly #readers: (() => void)[] = [];

  /** `hear` is given all that the screens write. */
  constructor(hear: (output: string) => void) {
    this.#hear = hear;
  }

  /** The one that shows: the innermost that is open, or else the last to have ended. */
  get top(): Picture {
    return this.#pictures.findLast(({ screen }) => !screen.deleted) ?? this.#pictures[0]!;
  }

  get open(): ScreenState[] {
    return this.#pictures.map(({ screen }) => screen).filter(({ deleted }) => !deleted);
  }

  /** How many bytes have been sent that no read has come to. */
  get unread(): number {
    return this.#input.length + keyboardOf(this.top.screen).unread;
  }

  /** Throws as `initscr` does. */
  start(term: string, options: ScreenOptions, isInner: boolean): ScreenState {
    if (!isInner) this.deleteAll();
    this.print("");
    let picture: Picture | null = null;
    const writeSync = (bytes: Uint8Array): number => {
      picture?.keep();
      if (picture) this.#hear(toByteString(bytes));
      // A screen that is uncovered repaints, and gets the keys that the inner one has left.
      this.#wakeReaders();
      return bytes.length;
    };
    const input = { read: (buffer: Uint8Array) => this.#read(picture!, buffer) };
    const screen = runAs("library", () => startAsStandard(term, { writeSync }, input, options));
    picture = new Picture(screen);
    this.#pictures = isInner ? [...this.#pictures, picture] : [picture];
    if (screen.display.inline && !screen.terminal.isPlain) this.#unscrolled.add(picture);
    screen.terminal.printed = (text) => this.print(text);
    keyboardOf(screen).waiting.turnOverride = realTurn;
    // Input arrives whole here, so nothing is gained by waiting for more.
    runAs("library", () => set_escdelay(0));
    return screen;
  }

  /** What comes after an inline screen starts below the lines that it has left. */
  print(text: string): void {
    runAs("library", () => {
      for (const picture of this.#unscrolled) {
        if (picture.screen.deleted && this.#unscrolled.delete(picture)) {
          this.scrollback += picture.text().replace(/.$/s, "$&\n");
        }
      }
      this.scrollback += stripAnsi(text);
    });
  }

  send(text: string): void {
    this.#input.append(new TextEncoder().encode(text));
    this.#wakeReaders();
  }

  endInput(): void {
    this.#inputEnded = true;
    this.#wakeReaders();
  }

  deleteAll(): void {
    for (const screen of this.open.reverse()) runAs("library", () => delscreen(screen));
  }

  #wakeReaders(): void {
    for (const wake of this.#readers.splice(0)) wake();
  }

  /** A read cannot be taken back, so that of a screen which is covered or deleted must leave the input alone. */
  async #read(picture: Picture, buffer: Uint8Array): Promise<number | null> {
    while (this.#input.length === 0 ? !this.#inputEnded : picture !== this.top || picture.screen.deleted) {
      await new Promise<void>((resolve) => this.#readers.push(resolve));
    }
    const bytes = this.#input.peek(buffer.length);
    buffer.set(bytes);
    this.#input.drop(bytes.length);
    return bytes.length || null;
  }
}
