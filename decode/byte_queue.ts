/** Input that has arrived and not been decoded. */
import { toByteString } from "../terminfo/bytes.ts";

const ROOMY = 1 << 20;

export class ByteQueue {
  #bytes = new Uint8Array(256);
  #start = 0;
  #end = 0;

  get length(): number {
    return this.#end - this.#start;
  }

  /** -1 past the end. */
  at(index: number): number {
    return index < this.length ? this.#bytes[this.#start + index]! : -1;
  }

  /** The first `count` bytes, good until the next change. */
  peek(count = this.length): Uint8Array {
    return this.#bytes.subarray(this.#start, Math.min(this.#start + count, this.#end));
  }

  text(count = this.length): string {
    return toByteString(this.peek(count));
  }

  drop(count: number): void {
    this.#start += count;
    // The room that a long paste took is given back.
    if (this.#bytes.length > ROOMY && this.length < this.#bytes.length >> 4) this.#relocate(0, 0);
  }

  append(bytes: Uint8Array): void {
    if (this.#end + bytes.length > this.#bytes.length) this.#relocate(0, bytes.length);
    this.#bytes.set(bytes, this.#end);
    this.#end += bytes.length;
  }

  prepend(bytes: Uint8Array): void {
    if (bytes.length > this.#start) this.#relocate(bytes.length, 0);
    this.#bytes.set(bytes, this.#start -= bytes.length);
  }

  /** Doubling keeps a long paste linear. */
  #relocate(before: number, after: number): void {
    const content = this.peek();
    this.#bytes = new Uint8Array(Math.max(2 * (before + content.length + after), 256));
    this.#bytes.set(content, before);
    [this.#start, this.#end] = [before, before + content.length];
  }
}

/** Also knows where the input paused, which tells keys that a person typed from a sequence that a terminal sent. */
export class InputQueue extends ByteQueue {
  /** How many bytes have ever been appended. */
  total = 0;
  /** For each pause, oldest first, what `total` was. */
  readonly #pauses: number[] = [];

  override append(bytes: Uint8Array): void {
    super.append(bytes);
    this.total += bytes.length;
  }

  /** How many bytes at the front came without a pause between them; Infinity if none has followed them yet. */
  get burst(): number {
    this.#forgetPassed();
    return (this.#pauses[0] ?? Infinity) - (this.total - this.length);
  }

  /** Whether the input has paused since its last byte. */
  get isPaused(): boolean {
    return this.#pauses.at(-1) === this.total;
  }

  notePause(): void {
    this.#forgetPassed();
    if (this.length > 0 && !this.isPaused) this.#pauses.push(this.total);
  }

  #forgetPassed(): void {
    while (this.#pauses[0]! <= this.total - this.length) this.#pauses.shift();
  }
}
