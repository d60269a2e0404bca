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

/** `U8` says that the terminal ignores the set in UTF-8 mode. A set chosen by SGR is a code page, not UTF-8. */
export function hasAlternateSet(entry: Entry): boolean {
  const enter = entry.sequence("smacs");
  return enter !== "" && entry.number("U8") <= 0 && !/\x1b\[[\d;]*m/.test(enter);
}

export class LineDrawing {
  /** Whether the alternate set is used at all. If not, Unicode is. */
  readonly usesAlternateSet: boolean;
  declare private readonly entry: Entry;
  private readonly inEntry = new Uint8Array(0x80);
  private table: Int32Array | null = null;

  constructor(entry: Entry) {
    this.entry = entry;
    this.usesAlternateSet = !mayBeImitation(entry) && hasAlternateSet(entry);
  }

  /** `code` must be ASCII. */
  translate(code: number): number {
    return (this.table ??= this.makeTable())[code]!;
  }

  /** Whether the entry's own alternate set has the ASCII character `code`. */
  isInEntry(code: number): boolean {
    this.table ??= this.makeTable();
    return this.inEntry[code] === 1;
  }

  private makeTable(): Int32Array {
    const table = new Int32Array(0x80);
    for (let code = 0; code < table.length; code++) table[code] = code;
    for (let i = 0; i < KEYS.length; i++) table[KEYS.charCodeAt(i)] = SYMBOLS.charCodeAt(i);
    const pairs = hasAlternateSet(this.entry) ? this.entry.string("acsc") ?? "" : "";
    for (let i = 0; i + 1 < pairs.length; i += 2) {
      const code = pairs.charCodeAt(i);
      const sent = pairs.charCodeAt(i + 1);
      if (code >= 0x80 || sent >= 0x7f || sent < 0x20) continue;
      this.inEntry[code] = 1;
      if (this.usesAlternateSet) table[code] = sent | IN_ALTERNATE_SET;
      else table[code] = VT100_SYMBOLS[pairs[i + 1]!]?.charCodeAt(0) ?? table[code]!;
    }
    return table;
  }
}
