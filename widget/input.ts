/** Telling characters from keys and requests, and the names of requests. */
import { isInt } from "../base/numbers.ts";
import { KEY_BACKSPACE, textClusters } from "../mod.ts";
import type { Utf8Gatherer } from "../text/utf8.ts";
import { isCount } from "./arguments.ts";
import { E_NO_MATCH } from "./codes.ts";

/** Whether a driver can make sense of `input`: an `int`, or a string of one character. */
export function isInput(input: unknown): input is number | string {
  return typeof input === "string" ? textClusters(input).length === 1 : typeof input === "number" && isInt(input);
}

/**
 * The character that `input` is or completes, since `getch` gives UTF-8 a byte at a time. It is "" while more bytes are
 * due, and null if `input` is no character.
 */
export function readCharacter(gatherer: Utf8Gatherer, input: number | string): string | null {
  const isByte = isCount(input, 0xff);
  // A character that was cut short must not take the next one with it.
  if (!isByte || input >> 6 !== 0b10) gatherer.reset();
  return isByte ? gatherer.add(input | 0) : typeof input === "string" ? input : null;
}

/** One code for a key, whether `getch` or `get_wch` read it and whichever byte the terminal's Backspace sends. */
export function keyCode(key: number | string): number {
  const code = typeof key !== "string" ? key : key.length === 1 && key < "\x80" ? key.charCodeAt(0) : NaN;
  return code === 0x08 || code === 0x7f ? KEY_BACKSPACE : code;
}

/** The name of `request`, given a module of `REQ_*` constants. */
export function requestName(requests: Record<string, number>, request: number): string | null {
  if (!isCount(request)) return null;
  const name = Object.keys(requests).find((name) => name.startsWith("REQ_") && requests[name] === (request | 0));
  return name?.slice("REQ_".length) ?? null;
}

/** The reverse of {@linkcode requestName}, in any case. */
export function requestByName(requests: Record<string, number>, name: string): number {
  return (typeof name === "string" ? requests[`REQ_${name.toUpperCase()}`] : null) ?? E_NO_MATCH;
}
