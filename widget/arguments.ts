/** Checks on what users pass to the toolkits. */
import { A_CHARTEXT, textWidth } from "../mod.ts";
import { isPrintable } from "./text.ts";

/** The most lines or columns that a window can have. */
export const MAX_SIDE = 32767;
export const MAX_INT = 0x7fffffff;

/** Whether `value` is a number from `low` to `high`, once its fraction is dropped. */
export function isWithin(value: unknown, low: number, high: number = MAX_INT): value is number {
  return typeof value === "number" && Math.trunc(value) >= low && Math.trunc(value) <= high;
}

/** Whether `value` is 32 bits, signed or not. */
export function isBits(value: unknown): value is number {
  return isWithin(value, ~MAX_INT, 0xffffffff);
}

/** Whether `value` is attributes and a colour pair, with no character. */
export function isAttributes(value: unknown): value is number {
  return isBits(value) && (value & A_CHARTEXT) === 0;
}

/** The character with that code point, if there is one. */
export function characterOf(code: unknown): string | null {
  return isWithin(code, 0, 0x10ffff) ? String.fromCodePoint(code | 0) : null;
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
