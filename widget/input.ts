/** Telling characters from keys and requests, and the names of requests. */
import { KEY_BACKSPACE, KEY_MAX, textClusters } from "../mod.ts";
import { isWithin, MAX_INT } from "./arguments.ts";
import { E_NO_MATCH } from "./codes.ts";

/** Whether a driver can make sense of `input`: an `int`, or a string of one character. */
export function isInput(input: unknown): input is number | string {
  return typeof input === "string" ? textClusters(input).length === 1 : isWithin(input, ~MAX_INT);
}

/** Gathers the bytes of UTF-8 that `getch` gives one at a time. */
export class CharacterReader {
  #bytes: number[] = [];

  /** The character that `input` is or completes; "" while more bytes are due; null if it is no character. */
  read(input: number | string): string | null {
    const before = this.#bytes;
    this.#bytes = [];
    if (typeof input === "string") return input;
    if (!isWithin(input, 0, 0xff)) return null;
    if (input < 0x80) return String.fromCharCode(input);
    const bytes = input >= 0xc0 ? [input] : [...before, input];
    try {
      const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true })
        .decode(Uint8Array.from(bytes), { stream: true });
      if (text === "") this.#bytes = bytes;
      return text;
    } catch {
      return null;
    }
  }
}

/** One code for a key, whether `getch` or `get_wch` read it and whichever byte the terminal's Backspace sends. */
export function keyCode(key: number | string): number {
  const code = typeof key !== "string" ? key : key.length === 1 && key < "\x80" ? key.charCodeAt(0) : NaN;
  return code === 0x08 || code === 0x7f ? KEY_BACKSPACE : code;
}

/** The name of `request`, given a module of `REQ_*` constants. */
export function requestName(requests: Record<string, number>, request: number): string | null {
  if (!isWithin(request, KEY_MAX)) return null;
  const name = Object.keys(requests).find((name) => name.startsWith("REQ_") && requests[name] === (request | 0));
  return name?.slice("REQ_".length) ?? null;
}

/** The reverse of {@linkcode requestName}, in any case. */
export function requestByName(requests: Record<string, number>, name: string): number {
  return (typeof name === "string" ? requests[`REQ_${name.toUpperCase()}`] : null) ?? E_NO_MATCH;
}
