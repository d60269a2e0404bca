/** What to send for a character with `A_ALTCHARSET`. */
import type { Entry } from "../terminfo/entry.ts";
import { mayBeImitation } from "./features.ts";

/** The VT100's letters, then those that ncurses adds for double and for thick lines. */
const KEYS = "+,-.0`afghijklmnopqrstuvwxyz{|}~" + "CDBAGFHIRYE" + "LMKJTUVWQXN";
const SYMBOLS = "→←↑↓▮◆▒°±▒☃┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·" + "╔╚╗╝╣╠╩╦═║╬" + "┏┗┓┛┣┫┻┳━┃╋";
/** Where the VT100's set, which xterm has, shows something else. */
const VT100_SYMBOLS: Record<string, string> = { h: "␤", i: "␋" };

/** Marks a result as a byte of the terminal's alternate set, rather than a code point. */
export const IN_ALTERNATE_SET = 1 << 24;

/** The Unicode character that a letter of the alternate set stands for, or else the letter. */
export function symbolFor(key: string): string {
  return key.length === 1 ? SYMBOLS[KEYS.indexOf(key)] ?? key : key;
}

export class LineDrawing {
  /** Whether the alternate set is used at all. If not, Unicode is. */
  readonly usesAlternateSet: boolean;
  readonly #table = new Int32Array(0x80);

  constructor(entry: Entry) {
    const enter = entry.sequence("smacs");
    // `U8` says that the terminal ignores the set in UTF-8 mode. A set chosen by SGR is a code page, not UTF-8.
    const hasSet = enter !== "" && entry.number("U8") <= 0 && !/\x1b\[[\d;]*m/.test(enter);
    this.usesAlternateSet = hasSet && !mayBeImitation(entry);
    for (let code = 0; code < 0x80; code++) this.#table[code] = symbolFor(String.fromCharCode(code)).charCodeAt(0);
    for (const [, key, byte] of hasSet ? (entry.string("acsc") ?? "").matchAll(/(.)(.)/gs) : []) {
      const [code, sent] = [key!.charCodeAt(0), byte!.charCodeAt(0)];
      if (code >= 0x80 || sent >= 0x7f || sent < 0x20) continue;
      if (this.usesAlternateSet) this.#table[code] = sent | IN_ALTERNATE_SET;
      else if (VT100_SYMBOLS[byte!]) this.#table[code] = VT100_SYMBOLS[byte!]!.charCodeAt(0);
    }
  }

  /** `code` must be ASCII. */
  translate(code: number): number {
    return this.#table[code]!;
  }
}
