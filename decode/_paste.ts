/** Where a bracketed paste ends. */
import { toByteString } from "../terminfo/bytes.ts";
import { signalOfKey } from "../tty/signal_keys.ts";
import { ESC } from "../update/output.ts";

export const [PASTE_START, PASTE_END] = ["\x1b[200~", "\x1b[201~"];
/** Room for a few keys in the kitty protocol. */
const TAIL = 128;
const LAST_KEYS = /(\x03|\x1b\[[\d:;]+u)+$/;

/** The index of the paste's end mark, looking from `from` on; -1 if it has not come. */
export function findPasteEnd(bytes: Uint8Array, from: number): number {
  let end = bytes.indexOf(ESC, from);
  while (end >= 0 && toByteString(bytes.subarray(end, end + PASTE_END.length)) !== PASTE_END) {
    end = bytes.indexOf(ESC, end + 1);
  }
  return end;
}

/** Where the keys at the end of `bytes` start, if Ctrl+C is among them; or else -1. */
export function findInterrupt(bytes: Uint8Array): number {
  const keys = LAST_KEYS.exec(toByteString(bytes.subarray(-TAIL)))?.[0] ?? "";
  const interrupts = keys.match(/\x03|[^u]+u/g)?.some((key) => signalOfKey(key) === "SIGINT");
  return interrupts ? bytes.length - keys.length : -1;
}
