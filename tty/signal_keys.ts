/** Finds Ctrl+C, Ctrl+\ and Ctrl+Z in input, for devices that do not turn them into signals themselves. */
import type { SignalName } from "./platform.ts";

/** By the key's code point, and so by its control character's too, which has the same low five bits. */
const SIGNALS: Record<number, SignalName> = { 0x63: "SIGINT", 0x5c: "SIGQUIT", 0x7a: "SIGTSTP" };
const PLAIN_KEYS = "\x03\x1c\x1a";
const CANDIDATE = /[\x03\x1c\x1a]|\x1b\[[\d:;]+[u~]/g;
const KITTY_KEY = /^\x1b\[(\d+)(?::\d*(?::(\d+))?)?;(\d+)(?::[12])?(?:;[\d:]*)?u$/;
const XTERM_KEY = /^\x1b\[27;5;(\d+)~$/;
const [CTRL, LOCKS] = [4, 64 | 128];
const LONGEST_KEY = 40;

/** The signal of a key, given as its control character or its whole sequence. A release has none. */
export function signalOfKey(key: string): SignalName | undefined {
  if (key.length === 1) return Object.entries(SIGNALS).find(([code]) => (+code & 0x1f) === key.charCodeAt(0))?.[1];
  const [, own, base, modifiers = CTRL + 1] = KITTY_KEY.exec(key) ?? XTERM_KEY.exec(key) ?? [];
  // On a layout for another script, the Latin key in the same place counts.
  const code = Number(own) > 0x7f ? Number(base) : Number(own);
  return (Number(modifiers) - 1 & ~LOCKS) === CTRL ? SIGNALS[code] : undefined;
}

export class SignalKeys {
  #tail = "";

  /** Calls `raise` for each such key, and returns `bytes` without the plain ones. The decoder drops the others. */
  filter(bytes: Uint8Array, raise: (signal: SignalName) => void): Uint8Array {
    const seen = this.#tail.length;
    const text = this.#tail + new TextDecoder("latin1").decode(bytes);
    this.#tail = text.slice(-LONGEST_KEY);
    const keys = [...text.matchAll(CANDIDATE)].filter((key) => key.index + key[0].length > seen);
    const signals = keys.flatMap(([key]) => signalOfKey(key) ?? []);
    signals.forEach((signal) => raise(signal));
    return signals.length === 0 ? bytes : bytes.filter((byte) => !PLAIN_KEYS.includes(String.fromCharCode(byte)));
  }
}
