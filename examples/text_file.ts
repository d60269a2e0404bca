/** Turns the bytes of a growing text file into lines, for the pager. */

/** A longer line is shown as several, so that all of it can be reached. */
const LONGEST_LINE = 10_000;

/** Two or more bytes that could be one UTF-8 character, or any other byte beyond ASCII. */
const HIGH_BYTES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const UNFINISHED = /([\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/;
const [UTF_8, LATIN_1] = [new TextDecoder("utf-8", { ignoreBOM: true }), new TextDecoder("latin1")];

/** Goes by the byte-order mark, or else by where the zero bytes are. */
function detectUtf16(start: Uint8Array): string | null {
  if (start[0] === 0xff && start[1] === 0xfe) return "utf-16le";
  if (start[0] === 0xfe && start[1] === 0xff) return "utf-16be";
  const zerosAt = (parity: number) => start.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zerosAt(1) > start.length / 8) return "utf-16le";
  return zerosAt(0) > start.length / 8 ? "utf-16be" : null;
}

export class TextFile {
  /** The last one is still open. */
  readonly lines: string[] = [""];
  /** For the status line, since some of this is guessing. */
  encoding = "utf-8";
  #utf16: TextDecoder | null | undefined;
  /** The start of a character whose end has not been read, one byte in each character. */
  #held = "";
  #afterReturn = false;

  /** What is held back at the end of the file, as Latin-1, which it is unless more follows. */
  get heldBack(): string {
    return this.#held;
  }

  append(bytes: Uint8Array): void {
    const isFirst = this.#utf16 === undefined;
    if (isFirst) {
      this.encoding = detectUtf16(bytes) ?? "utf-8";
      this.#utf16 = this.encoding === "utf-8" ? null : new TextDecoder(this.encoding);
    }
    let text = this.#utf16?.decode(bytes, { stream: true }) ?? this.#decodeMixed(bytes);
    if (isFirst) text = text.replace(/^\ufeff/, "");
    if (text === "") return;
    // A CRLF can be split between two reads.
    if (this.#afterReturn) text = text.replace(/^\n/, "");
    this.#afterReturn = text.endsWith("\r");
    for (const line of (this.lines.pop() + text).split(/\r\n?|\n/)) {
      const pieces = line.length > LONGEST_LINE ? line.match(new RegExp(`[^]{1,${LONGEST_LINE}}`, "gu"))! : [line];
      for (const piece of pieces) this.lines.push(piece);
    }
  }

  /** Reads UTF-8, and whatever is not that as Latin-1: one stray byte must not garble the rest of a log. */
  #decodeMixed(bytes: Uint8Array): string {
    const text = this.#held + Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
    this.#held = UNFINISHED.exec(text.slice(-3))?.[0] ?? "";
    return text.slice(0, text.length - this.#held.length).replace(HIGH_BYTES, (found) => {
      if (found.length === 1) this.encoding = "latin-1";
      return (found.length === 1 ? LATIN_1 : UTF_8).decode(Uint8Array.from(found, (byte) => byte.charCodeAt(0)));
    });
  }
}
