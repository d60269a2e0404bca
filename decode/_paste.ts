/** Where a bracketed paste ends, or is cut. */
import { toByteString } from "../terminfo/bytes.ts";
import { signalOfKey } from "../tty/signal_keys.ts";
import { ESC } from "../update/output.ts";

export const [PASTE_START, PASTE_END] = ["\x1b[200~", "\x1b[201~"];
/** The longest text of one paste event, in UTF-16 units. */
export const MAX_PASTE = 4_194_304;
const [LINE_FEED, CARRIAGE_RETURN] = [0x0a, 0x0d];
/** Room for a few keys in the kitty protocol. */
const TAIL = 128;
const LAST_KEYS = /(\x03|\x1b\[[\d:;]+[u~])+$/;

/** How much of the end mark stands at `at`. */
function markLength(bytes: Uint8Array, at: number): number {
  let length = 0;
  while (length < PASTE_END.length && bytes[at + length] === PASTE_END.charCodeAt(length)) length++;
  return length;
}

/** Looks at each byte of a paste once, as more and more of it arrives. */
export class PasteScanner {
  #at = 0;
  #units = 0;
  /** How many bytes the character under way still lacks. */
  #lacking = 0;

  /** Call when the front of the input has been taken. */
  restart(): void {
    this.#at = this.#units = this.#lacking = 0;
  }

  /** The bytes of the next event, and whether the end mark follows them. Null if more must come first. */
  scan(bytes: Uint8Array): { length: number; isLast: boolean } | null {
    let [at, units, lacking] = [this.#at, this.#units, this.#lacking];
    for (; at < bytes.length; at++) {
      const byte = bytes[at]!;
      if (lacking > 0 && (byte & 0xc0) === 0x80) {
        lacking--;
        continue;
      }
      const marked = byte === ESC ? markLength(bytes, at) : 0;
      if (marked === PASTE_END.length) return { length: at, isLast: true };
      if (at + marked === bytes.length) break;
      lacking = byte < 0xc2 ? 0 : byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
      units += lacking === 3 ? 2 : 1;
      if (units <= MAX_PASTE) continue;
      // The halves of a CR LF would be a line's end each.
      return { length: byte === LINE_FEED && bytes[at - 1] === CARRIAGE_RETURN ? at - 1 : at, isLast: false };
    }
    [this.#at, this.#units, this.#lacking] = [at, units, lacking];
    return null;
  }
}

/** Turns CR and CR LF into LF, in place. A regular expression would hold up a server for a tenth of a second. */
export function withLineFeeds(bytes: Uint8Array): Uint8Array {
  let length = bytes.indexOf(CARRIAGE_RETURN);
  if (length < 0) return bytes;
  for (let at = length; at < bytes.length; at++) {
    const isReturn = bytes[at] === CARRIAGE_RETURN;
    bytes[length++] = isReturn ? LINE_FEED : bytes[at]!;
    if (isReturn && bytes[at + 1] === LINE_FEED) at++;
  }
  return bytes.subarray(0, length);
}

/** Where the keys at the end of `bytes` start, if Ctrl+C is among them; or else -1. */
export function findInterrupt(bytes: Uint8Array): number {
  const keys = LAST_KEYS.exec(toByteString(bytes.subarray(-TAIL)))?.[0] ?? "";
  const interrupts = keys.match(/\x03|[^u~]+[u~]/g)?.some((key) => signalOfKey(key) === "SIGINT");
  return interrupts ? bytes.length - keys.length : -1;
}
