/** Puts together the characters that a program sends as UTF-8, one byte at a time. */

/** The lowest code point that takes 2 to 6 bytes. Like the C library, this waits for the end of the obsolete forms. */
const LOWEST_CODES = [0x80, 0x800, 0x10000, 0x200000, 0x4000000];

export class Utf8Gatherer {
  #code = 0;
  #lowest = 0;
  #missing = 0;

  /**
   * Takes the next byte. Returns the character once it is whole, "" while it is not, and null if the bytes are not
   * UTF-8. The byte that shows that is dropped with those before it.
   */
  add(byte: number): string | null {
    if (this.#missing === 0) return byte < 0x80 ? String.fromCharCode(byte) : this.#start(byte);
    if (byte >> 6 !== 0b10) {
      this.reset();
      return null;
    }
    const code = this.#code = this.#code << 6 | byte & 0x3f;
    if (--this.#missing > 0) return "";
    const isSurrogate = code >= 0xd800 && code < 0xe000;
    return code < this.#lowest || code > 0x10ffff || isSurrogate ? null : String.fromCodePoint(code);
  }

  /** Drops the part that has come. */
  reset(): void {
    this.#missing = 0;
  }

  #start(byte: number): "" | null {
    if (byte < 0xc2 || byte > 0xfd) return null;
    this.#missing = Math.clz32(~byte << 24) - 1;
    this.#code = byte & 0x3f >> this.#missing;
    this.#lowest = LOWEST_CODES[this.#missing - 1]!;
    return "";
  }
}
