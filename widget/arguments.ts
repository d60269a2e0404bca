/** Checks on what users pass to menus and forms. */
import { isBits, isIndex, isInt } from "../base/numbers.ts";
import { A_CHARTEXT, textWidth } from "../mod.ts";
import { isPrintable } from "./text.ts";

/** Whether `value` is a number from 0 to `most`, once its fraction is dropped. */
export function isCount(value: unknown, most: number = Infinity): value is number {
  return typeof value === "number" && isInt(value) && isIndex(value, most + 1);
}

/** Whether `value` is a set of option or attribute bits. */
export function isFlags(value: unknown): value is number {
  return typeof value === "number" && isBits(value);
}

/** Whether `value` is attributes and a colour pair, with no character. */
export function isAttributes(value: unknown): value is number {
  return isFlags(value) && (value & A_CHARTEXT) === 0;
}

/** The character with that code point, if there is one. */
export function characterOf(code: unknown): string | null {
  return isCount(code, 0x10ffff) ? String.fromCodePoint(code | 0) : null;
}

/** `pad` as a string, if it is one printable code point of one column. */
export function padOf(pad: number | string): string | null {
  const text = typeof pad === "string" ? pad : characterOf(pad);
  return text !== null && /^\P{Cs}$/u.test(text) && isPrintable(text) && textWidth(text) === 1 ? text : null;
}

/** The members of a list that may end with a null, as C's do. Null if it is no list, or `isMember` refuses one. */
export function listOf<Member>(list: unknown, isMember: (value: unknown) => value is Member): Member[] | null {
  if (!Array.isArray(list)) return null;
  const members: Member[] = [];
  const length = list.at(-1) === null ? list.length - 1 : list.length;
  for (let i = 0; i < length; i++) {
    if (!isMember(list[i])) return null;
    members.push(list[i]);
  }
  return members;
}

/** Whether `value` is a function, or null for none. */
export function isCallback(value: unknown): boolean {
  return value === null || typeof value === "function";
}
