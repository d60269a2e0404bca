/** Turns the bytes of a growing text file into lines, for the pager. */

/** A longer line is shown as several, so that all of it can be reached. */
const LONGEST_LINE = 10_000;

/** Goes by the byte-order mark, then by where the zero bytes are, then by whether the bytes are valid UTF-8. */
function detectEncoding(start: Uint8Array): string {
  if (start[0] === 0xff && start[1] === 0xfe) return "utf-16le";
  if (start[0] === 0xfe && start[1] === 0xff) return "utf-16be";
  const zerosAt = (parity: number) => start.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zerosAt(1) > start.length / 8) return "utf-16le";
  return zerosAt(0) > start.length / 8 ? "utf-16be" : "utf-8";
}

export class TextFile {
  /** The last one is still open. */
  readonly lines: string[] = [""];
  #decoder: TextDecoder | undefined;
  #held = new Uint8Array();
  #afterReturn = false;

  get encoding(): string {
    return this.#decoder?.encoding ?? "utf-8";
  }

  append(bytes: Uint8Array): void {
    let text = this.#decode(bytes);
    if (text === "") return;
    // A CRLF can be split between two reads.
    if (this.#afterReturn) text = text.replace(/^\n/, "");
    this.#afterReturn = text.endsWith("\r");
    for (const line of (this.lines.pop() + text).split(/\r\n?|\n/)) {
      const pieces = line.length > LONGEST_LINE ? line.match(new RegExp(`[^]{1,${LONGEST_LINE}}`, "gu"))! : [line];
      for (const piece of pieces) this.lines.push(piece);
    }
  }

  #decode(bytes: Uint8Array): string {
    const encoding = this.#decoder?.encoding ?? detectEncoding(bytes);
    this.#decoder ??= new TextDecoder(encoding, { fatal: encoding === "utf-8" });
    const held = this.#held;
    this.#held = bytes.slice(bytes.findLastIndex((byte) => byte < 0x80) + 1);
    try {
      return this.#decoder.decode(bytes, { stream: true });
    } catch {
      // Latin-1 looks like UTF-8 until its first accent, which can be far into the file. The status line says so.
      this.#decoder = new TextDecoder("latin1");
      const unfinished = new TextDecoder().decode(held).endsWith("\ufffd") ? held : new Uint8Array();
      return this.#decoder.decode(unfinished) + this.#decoder.decode(bytes);
    }
  }
}
