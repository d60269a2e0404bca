/** Finds Ctrl+C, Ctrl+\ and Ctrl+Z in input, for devices that do not turn them into signals themselves. */
import type { SignalName } from "./platform.ts";

const SIGNALS: Record<string, SignalName> = {
  "\x03": "SIGINT",
  "\x1c": "SIGQUIT",
  "\x1a": "SIGTSTP",
  "99": "SIGINT",
  "92": "SIGQUIT",
  "122": "SIGTSTP",
};
/** The plain bytes, or the kitty protocol's form with Ctrl and perhaps Caps Lock or Num Lock. */
const SIGNAL_KEY = /[\x03\x1c\x1a]|\x1b\[(99|92|122);(?:5|69|133|197)u/g;
const LONGEST_KEY = 10;

export class SignalKeys {
  #tail = "";

  /** Calls `raise` for each such key, and returns `bytes` without the plain ones. The decoder drops the others. */
  filter(bytes: Uint8Array, raise: (signal: SignalName) => void): Uint8Array {
    const seen = this.#tail.length;
    const text = this.#tail + new TextDecoder("latin1").decode(bytes);
    this.#tail = text.slice(-LONGEST_KEY);
    const keys = [...text.matchAll(SIGNAL_KEY)].filter((key) => key.index + key[0].length > seen);
    for (const key of keys) raise(SIGNALS[key[1] ?? key[0]]!);
    return keys.length === 0 ? bytes : bytes.filter((byte) => byte !== 0x03 && byte !== 0x1c && byte !== 0x1a);
  }
}
