/** Turns the bytes of a growing text file into lines, for the pager and the picker. */
import { Buffer, isUtf8 } from "node:buffer";

/** Two or more bytes that could be one UTF-8 character, or any other byte beyond ASCII. */
const HIGH_BYTES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const UNFINISHED = /([\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/;
/** What the cutting of a long line keeps whole: a control sequence or a character. */
const UNIT = "(?:\\x1b\\[[0-?]*[@-~]|[^])";
/** Latin-1 as Windows extends it. Node's `TextDecoder` leaves these bytes as control characters. */
const FROM_0X80 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function latin1(byte: number): string {
  return FROM_0X80[byte - 0x80] ?? String.fromCharCode(byte);
}

/** Goes by the byte-order mark, or else by where the zero bytes are. */
function detectUtf16(start: Uint8Array): string | null {
  if (start[0] === 0xff && start[1] === 0xfe) return "utf-16le";
  if (start[0] === 0xfe && start[1] === 0xff) return "utf-16be";
  const zerosAt = (parity: number) => start.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zerosAt(1) > start.length / 8) return "utf-16le";
  return zerosAt(0) > start.length / 8 ? "utf-16be" : null;
}

type ReturnEnds = "always" | "never" | "if no LF";

export class TextFile {
  readonly longestLine: number;
  readonly stray: (byte: number) => string;
  /** The last one is still open. */
  readonly lines: string[] = [""];
  /** For the status line, since some of this is guessing. */
  encoding = "utf-8";
  #utf16: TextDecoder | null | undefined;
  /** The start of a character whose end has not been read, one byte in each character. */
  #held = "";
  #afterReturn = false;
  #returnEnds: ReturnEnds;

  /**
   * A line over `longestLine` characters becomes several. `stray` gives the text for a byte that is not UTF-8. A lone CR
   * ends a line in files from old Macs, but in a log it starts one again: `returnEnds` says which to assume.
   */
  constructor(longestLine = Infinity, stray: (byte: number) => string = latin1, returnEnds: ReturnEnds = "always") {
    this.#returnEnds = returnEnds;
    this.longestLine = longestLine;
    this.stray = stray;
  }

  /** The last line, with the bytes that are held back at its end. They are stray, unless more follows. */
  get openLine(): string {
    return this.lines.at(-1) + Array.from(this.#held, (byte) => this.stray(byte.charCodeAt(0))).join("");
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
    if (this.#returnEnds === "if no LF" && /[\r\n]/.test(text)) {
      this.#returnEnds = text.includes("\n") ? "never" : "always";
    }
    const endsAtReturn = this.#returnEnds === "always";
    // A CRLF can be split between two reads.
    if (this.#afterReturn) text = text.replace(/^\n/, "");
    this.#afterReturn = endsAtReturn && text.endsWith("\r");
    const { longestLine } = this;
    for (const line of (this.lines.pop() + text).split(endsAtReturn ? /\r\n?|\n/ : /\r?\n/)) {
      const pieces = line.length > longestLine ? line.match(new RegExp(`${UNIT}{1,${longestLine}}`, "gu"))! : [line];
      for (const piece of pieces) this.lines.push(piece);
    }
  }

  /** Reads UTF-8, and whatever is not that as Latin-1: one stray byte must not garble the rest of a log. */
  #decodeMixed(bytes: Uint8Array): string {
    const all = Buffer.concat([Buffer.from(this.#held, "latin1"), bytes]);
    this.#held = UNFINISHED.exec(all.subarray(-3).toString("latin1"))?.[0] ?? "";
    const whole = all.subarray(0, all.length - this.#held.length);
    if (isUtf8(whole)) return whole.toString();
    this.encoding = "latin-1";
    return whole.toString("latin1").replace(HIGH_BYTES, (found) => {
      const sequence = Buffer.from(found, "latin1");
      return isUtf8(sequence) ? sequence.toString() : Array.from(sequence, this.stray).join("");
    });
  }
}
