/** define_key and its kin: which sequences are keys, and their names. A sequence holds one byte in each character. */
import { isIndex, isInt } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { keyNames } from "../decode/key_names.ts";
import { KEY_MOUSE } from "../decode/keys.ts";
import { MAX_SEQUENCE } from "../decode/syntax.ts";
import { unctrl } from "../draw/getcchar.ts";
import { currentScreen } from "../screen/variables.ts";
import { currentKeyboard, keyboardOf } from "./keyboard.ts";

function isSequence(sequence: unknown): sequence is string {
  return typeof sequence === "string" && sequence !== "" && sequence.length <= MAX_SEQUENCE &&
    !/[^\0-\xff]/.test(sequence);
}

/**
 * Makes `sequence` read as `code`. A null sequence unbinds all of that code's, and a code of 0 unbinds the sequence.
 */
export function define_key(sequence: string | null, code: number): Status {
  if (strict.on) return strict.call("define_key", define_key, arguments);
  const table = currentKeyboard()?.table;
  if (!table || !isInt(code) || sequence !== null && !isSequence(sequence)) return ERR;
  if (sequence !== null && code >= 1) {
    table.bind(sequence, code | 0);
    return OK;
  }
  const sequences = sequence === null ? table.sequencesOf(code | 0) : [sequence];
  return sequences.map((each) => table.unbind(each)).includes(true) ? OK : ERR;
}

/** Turns the decoding of one key off or on. `ERR` if there is no such key, or it is that way already. */
export function keyok(code: number, enabled: boolean): Status {
  if (strict.on) return strict.call("keyok", keyok, arguments);
  const table = currentKeyboard()?.table;
  if (!table || table.sequencesOf(Math.trunc(code)).length === 0 || table.disabled.has(code | 0) === !enabled) {
    return ERR;
  }
  if (enabled) table.disabled.delete(code | 0);
  else table.disabled.add(code | 0);
  return OK;
}

/** The code that `sequence` reads as; 0 if none, and -1 if it is the start of a longer key. */
export function key_defined(sequence: string): number {
  if (strict.on) return strict.call("key_defined", key_defined, arguments);
  const table = currentKeyboard()?.table;
  if (!table || typeof sequence !== "string") return ERR;
  return table.codeOf(sequence) || (table.isPrefix(sequence) ? ERR : 0);
}

/** One of the sequences that read as `code`, counting from 0. The terminal's own comes first. */
export function keybound(code: number, index: number): string | null {
  if (strict.on) return strict.call("keybound", keybound, arguments);
  const table = currentKeyboard()?.table;
  if (!table || table.disabled.has(code)) return null;
  return table.sequencesOf(Math.trunc(code))[Math.trunc(index)] ?? null;
}

/** Whether the terminal's entry lists this key, or the program has defined it. */
export function has_key(code: number): boolean {
  if (strict.on) return strict.call("has_key", has_key, arguments);
  if (!currentScreen) return false;
  if (code === KEY_MOUSE) return currentScreen.entry.has("kmous");
  const { table } = keyboardOf(currentScreen);
  return table.sequencesOf(code).some((sequence) => !table.isAssumed(sequence) && table.codeOf(sequence) !== 0);
}

/** The name of a key code, such as `KEY_UP`, or of a byte, such as `a`, `^A` or `M-a`. Null if it has none. */
export function keyname(code: number): string | null {
  if (strict.on) return strict.call("keyname", keyname, arguments, { needs: "nothing" });
  code = Math.trunc(code);
  if (code === ERR) return "-1";
  if (isIndex(code, 0x100)) return (code >= 0x80 ? "M-" : "") + unctrl(code & 0x7f);
  return currentKeyboard()?.table.nameOf(code) ?? keyNames().get(code)?.name ?? null;
}

/** The printable name of a character, or of the one with this code point. */
export function key_name(character: string | number): string | null {
  if (strict.on) return strict.call("key_name", key_name, arguments, { needs: "nothing" });
  if (typeof character === "string") return unctrl(character);
  return isIndex(character, 0x110000) ? unctrl(String.fromCodePoint(character | 0)) : null;
}
