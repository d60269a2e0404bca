/** What to send for a character with `A_ALTCHARSET`. */
import type { Entry } from "../terminfo/entry.ts";
import { isPlainText } from "../window/cell.ts";
import { mayBeImitation } from "./features.ts";

/** The VT100's letters, then those that ncurses adds for double and for thick lines. */
const KEYS = "+,-.0`afghijklmnopqrstuvwxyz{|}~" + "CDBAGFHIRYE" + "LMKJTUVWQXN";
const SYMBOLS = "→←↑↓▮◆▒°±▒☃┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·" + "╔╚╗╝╣╠╩╦═║╬" + "┏┗┓┛┣┫┻┳━┃╋";
/** Where the VT100's set, which xterm has, shows something else. */
const VT100_SYMBOLS = new Map([["h", "␤"], ["i", "␋"]]);

/** Marks a result as a byte of the terminal's alternate set, rather than a code point. */
export const IN_ALTERNATE_SET = 1 << 24;
const IN_ENTRY = 1 << 25;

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
  /** The entry's `acsc`: each letter that its set has, and then the byte to send for it. */
  declare private readonly mapping: string;
  /** What `lookUp` gave for each code, or 0. Most programs use a few. */
  private readonly table = new Int32Array(0x80);

  constructor(entry: Entry) {
    const hasSet = hasAlternateSet(entry);
    this.mapping = hasSet ? entry.string("acsc") ?? "" : "";
    this.usesAlternateSet = hasSet && !mayBeImitation(entry);
  }

  /** `code` must be printable ASCII. */
  translate(code: number): number {
    return (this.table[code] ||= this.lookUp(code)) & ~IN_ENTRY;
  }

  /** Whether the entry's own alternate set has the printable ASCII character `code`. */
  isInEntry(code: number): boolean {
    return ((this.table[code] ||= this.lookUp(code)) & IN_ENTRY) !== 0;
  }

  private lookUp(code: number): number {
    const { mapping } = this;
    const symbol = symbolFor(String.fromCharCode(code));
    for (let i = (mapping.length & ~1) - 2; i >= 0; i -= 2) {
      if (mapping.charCodeAt(i) !== code) continue;
      const sent = mapping.charCodeAt(i + 1);
      if (!isPlainText(sent)) continue;
      if (this.usesAlternateSet) return sent | IN_ALTERNATE_SET | IN_ENTRY;
      return (VT100_SYMBOLS.get(mapping[i + 1]!) ?? symbol).charCodeAt(0) | IN_ENTRY;
    }
    return symbol.charCodeAt(0);
  }
}
