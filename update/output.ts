/** The reused buffer that a frame is written into. */

export const ESC = 0x1b;
export const SEMICOLON = 0x3b;

/** How many decimal digits a number that is not negative has. */
export function digits(value: number): number {
  return value < 10 ? 1 : value < 100 ? 2 : value < 1000 ? 3 : value < 10000 ? 4 : 5;
}

export class Output {
  bytes: Uint8Array = new Uint8Array(4096);
  length = 0;

  /** Makes room for `count` more bytes. It may replace `bytes`. */
  reserve(count: number): void {
    if (this.length + count > this.bytes.length) this.#grow(count);
  }

  byte(value: number): void {
    this.reserve(1);
    this.bytes[this.length++] = value;
  }

  /** Appends a string that holds one byte in each character. */
  sequence(text: string): void {
    this.reserve(text.length);
    const { bytes, length } = this;
    for (let i = 0; i < text.length; i++) bytes[length + i] = text.charCodeAt(i);
    this.length = length + text.length;
  }

  /** Starts a control sequence. */
  csi(): void {
    this.reserve(2);
    this.bytes[this.length++] = ESC;
    this.bytes[this.length++] = 0x5b;
  }

  number(value: number): void {
    const count = digits(value);
    this.reserve(count);
    for (let at = this.length + count - 1; at >= this.length; at--) {
      this.bytes[at] = 0x30 + value % 10;
      value = value / 10 | 0;
    }
    this.length += count;
  }

  /** Appends a character in UTF-8. */
  codePoint(code: number): void {
    if (code < 0x80) return this.byte(code);
    const continuations = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    this.reserve(4);
    this.bytes[this.length++] = 0xff80 >> continuations | code >> 6 * continuations;
    for (let i = continuations - 1; i >= 0; i--) this.bytes[this.length++] = 0x80 | code >> 6 * i & 0x3f;
  }

  /** Empties the buffer. The result is good until the next write. */
  take(): Uint8Array {
    const taken = this.bytes.subarray(0, this.length);
    this.length = 0;
    return taken;
  }

  #grow(count: number): void {
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.bytes);
    this.bytes = larger;
  }
}
