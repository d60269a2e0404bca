/** The reused buffer that a frame is written into. */

export const ESC = 0x1b;
const BRACKET = 0x5b;
const SEMICOLON = 0x3b;
const ZERO = 0x30;
const LONGEST_COMMAND = "\x1b[32767;32767H".length;

/** How many decimal digits a number that is not negative has. */
export function digits(value: number): number {
  return value < 10 ? 1 : value < 100 ? 2 : value < 1000 ? 3 : value < 10000 ? 4 : 5;
}

/** Stores the digits of `value` from index `at` on, and returns the index after them. */
function writeNumber(bytes: Uint8Array, at: number, value: number): number {
  if (value >= 100) return writeLongNumber(bytes, at, value);
  // A leading zero is overwritten, because a branch on it would often be mispredicted.
  const tens = value / 10 | 0;
  bytes[at] = ZERO + tens;
  at += Number(value >= 10);
  bytes[at] = ZERO + value - 10 * tens;
  return at + 1;
}

function writeLongNumber(bytes: Uint8Array, at: number, value: number): number {
  const end = at + digits(value);
  for (let i = end - 1; i >= at; i--, value = value / 10 | 0) bytes[i] = ZERO + value % 10;
  return end;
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
    this.bytes[this.length++] = value | 0;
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
    const { bytes, length } = this;
    bytes[length] = ESC;
    bytes[length + 1] = BRACKET;
    this.length = length + 2;
  }

  /** Appends a control sequence with up to two parameters. One that is 0 is left out. */
  command(first: number, second: number, final: number): void {
    this.reserve(LONGEST_COMMAND);
    const { bytes } = this;
    let at = this.length;
    bytes[at++] = ESC;
    bytes[at++] = BRACKET;
    if (first !== 0) at = writeNumber(bytes, at, first);
    if (second !== 0) {
      bytes[at++] = SEMICOLON;
      at = writeNumber(bytes, at, second);
    }
    bytes[at++] = final | 0;
    this.length = at;
  }

  /** Appends a parameter of a control sequence, and a semicolon. */
  parameter(value: number): void {
    this.reserve(LONGEST_COMMAND);
    const end = writeNumber(this.bytes, this.length, value);
    this.bytes[end] = SEMICOLON;
    this.length = end + 1;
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
