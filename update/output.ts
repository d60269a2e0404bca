/** The reused buffer that a frame is written into. */

export const ESC = 0x1b;
const BRACKET = 0x5b;
const SEMICOLON = 0x3b;
const ZERO = 0x30;
const LONGEST_COMMAND = "\x1b[32767;32767H".length;
const FIRST_SIZE = 4096;
const NOTHING = new Uint8Array(0);

/** How many decimal digits a number that is not negative has. */
export function digits(value: number): number {
  return value < 10 ? 1 : value < 100 ? 2 : value < 1000 ? 3 : value < 10000 ? 4 : 5;
}

/** Stores the digits of `value` from index `at` on, and returns the index after them. */
function writeNumber(bytes: Uint8Array, at: number, value: number): number {
  if (value < 10) {
    bytes[at] = ZERO + value;
    return at + 1;
  }
  const units = value % 10;
  const tens = (value - units) / 10 | 0;
  if (tens < 10) bytes[at++] = ZERO + tens;
  else at = writeNumber(bytes, at, tens);
  bytes[at] = ZERO + units;
  return at + 1;
}

export class Output {
  bytes: Uint8Array = new Uint8Array(FIRST_SIZE);
  length = 0;
  /** Up to this length, there is room for any one command or character. */
  private limit = FIRST_SIZE - LONGEST_COMMAND;

  /** Makes room for `count` more bytes. It may replace `bytes`. */
  reserve(count: number): void {
    if (this.length + count <= this.limit) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.bytes);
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
    return length === 0 ? NOTHING : this.bytes.subarray(0, length);
  }
}
