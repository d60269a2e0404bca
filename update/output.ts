/** The reused buffer that a frame is written into. */

export const ESC = 0x1b;
const BRACKET = 0x5b;
const SEMICOLON = 0x3b;
const ZERO = 0x30;
const LONGEST_COMMAND = "\x1b[32767;32767H".length;
const FIRST_SIZE = 4096;
const NOTHING = new Uint8Array(0);

/** 1 or 0, without a branch, which would often be mispredicted. */
function isAbove(value: number, limit: number): number {
  return limit - value >>> 31;
}

/** How many decimal digits a position or a count has. */
export function digits(value: number): number {
  return 1 + isAbove(value, 9) + isAbove(value, 99) + isAbove(value, 999) + isAbove(value, 9999);
}

/** Stores the digits of `value` from index `at` on, and returns the index after them. */
export function writeNumber(bytes: Uint8Array, at: number, value: number): number {
  const tens = value / 10 | 0;
  const hundreds = tens / 10 | 0;
  if (hundreds > 9) at = writeNumber(bytes, at, hundreds);
  else {
    // A leading zero is stored too, and then written over.
    bytes[at] = ZERO + hundreds;
    at += isAbove(value, 99);
  }
  bytes[at] = ZERO + tens - 10 * hundreds;
  at += isAbove(value, 9);
  bytes[at] = ZERO + value - 10 * tens;
  return at + 1;
}

export class Output {
  /** Kept at hand, since a view of it is quicker to make than a `subarray`. */
  private buffer = new ArrayBuffer(FIRST_SIZE);
  bytes: Uint8Array = new Uint8Array(this.buffer);
  length = 0;
  /** Up to this length, there is room for any one command or character. */
  private limit = FIRST_SIZE - LONGEST_COMMAND;

  /** Makes room for `count` more bytes. It may replace `bytes`. */
  reserve(count: number): void {
    if (this.length + count <= this.limit) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.bytes);
    this.buffer = larger.buffer;
    this.bytes = larger;
    this.limit = larger.length - LONGEST_COMMAND;
  }

  /** Appends a string that holds one byte in each character. */
  sequence(text: string): void {
    const start = this.length;
    const count = text.length;
    if (start + count > this.limit) this.reserve(count);
    const { bytes } = this;
    for (let i = 0; i < count; i++) bytes[start + i] = text.charCodeAt(i);
    this.length = start + count;
  }

  /** Appends such a string `count` times. */
  repeatSequence(text: string, count: number): void {
    for (let i = 0; i < count; i++) this.sequence(text);
  }

  /** Starts a control sequence. */
  csi(): void {
    if (this.length > this.limit) this.reserve(0);
    const { bytes, length } = this;
    bytes[length] = ESC;
    bytes[length + 1] = BRACKET;
    this.length = length + 2;
  }

  /** Appends a control sequence with one parameter, or with two if `second` is not 0. */
  command(first: number, second: number, final: number): void {
    let at = this.length;
    if (at > this.limit) this.reserve(0);
    const { bytes } = this;
    bytes[at++] = ESC;
    bytes[at++] = BRACKET;
    at = writeNumber(bytes, at, first);
    if (second !== 0) {
      bytes[at++] = SEMICOLON;
      at = writeNumber(bytes, at, second);
    }
    bytes[at++] = final | 0;
    this.length = at;
  }

  /** Appends a parameter of a control sequence, and a semicolon. */
  parameter(value: number): void {
    if (this.length > this.limit) this.reserve(0);
    const end = writeNumber(this.bytes, this.length, value);
    this.bytes[end] = SEMICOLON;
    this.length = end + 1;
  }

  /** Appends a character in UTF-8. */
  codePoint(code: number): void {
    let at = this.length;
    if (at > this.limit) this.reserve(0);
    const { bytes } = this;
    const continuations = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes[at++] = continuations === 0 ? code : 0xff80 >> continuations | code >> 6 * continuations;
    for (let i = continuations - 1; i >= 0; i--) bytes[at++] = 0x80 | code >> 6 * i & 0x3f;
    this.length = at;
  }

  /** Appends the last character `count` more times. */
  repeatCharacter(count: number): void {
    this.reserve(4 * count);
    const { bytes, length } = this;
    let size = 1;
    while (bytes[length - size]! >> 6 === 0b10) size++;
    const end = length + count * size;
    for (let at = length; at < end; at++) bytes[at] = bytes[at - size]!;
    this.length = end;
  }

  /** Empties the buffer. The result is good until the next write. */
  take(): Uint8Array {
    const { length } = this;
    this.length = 0;
    return length === 0 ? NOTHING : new Uint8Array(this.buffer, 0, length);
  }
}
