/** What to send for a character with `A_ALTCHARSET`. */
import type { Entry } from "../terminfo/entry.ts";
import { isPlainText } from "../window/cell.ts";
import { mayBeImitation } from "./features.ts";

/** The VT100's letters, then those that ncurses adds for double and for thick lines. */
const KEYS = "+,-.0`afghijklmnopqrstuvwxyz{|}~" + "CDBAGFHIRYE" + "LMKJTUVWQXN";
const SYMBOLS = "→←↑↓▮◆▒°±▒☃┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·" + "╔╚╗╝╣╠╩╦═║╬" + "┏┗┓┛┣┫┻┳━┃╋";
/** What ncurses shows for the VT100's letters where it has neither a set nor Unicode. */
const IN_ASCII = "><^v#+:'###+++++~---_++++|<>*!fo";
const FIRST_BOX = 0x2500;
/** The letter of the nearest plain line to each of Unicode's box-drawing characters. */
const BOX_KEYS = "qqxxqqxxqqxxllllkkkkmmmmjjjjttttttttuuuuuuuuwwwwwwwwvvvvvvvvnnnn" +
  "nnnnnnnnnnnnqqxxqxlllkkkmmmjjjtttuuuwwwvvvnnnlkjmnnnqxqxqxqxqxqx";
/** Where the VT100's set, which xterm has, shows something else. */
const VT100_SYMBOLS = new Map([["h", "␤"], ["i", "␋"]]);

/** Marks a result as a byte of the terminal's alternate set, rather than a code point. */
export const IN_ALTERNATE_SET = 1 << 24;
const IN_ENTRY = 1 << 25;

/** The Unicode character that a letter of the alternate set stands for, or else the letter. */
export function symbolFor(key: string): string {
  return key.length === 1 ? SYMBOLS[KEYS.indexOf(key)] ?? key : key;
}

/** The VT100's letter for a line or a symbol, or 0 if it has nothing like it. */
export function keyFor(code: number): number {
  return (BOX_KEYS[code - FIRST_BOX] ?? KEYS[SYMBOLS.indexOf(String.fromCodePoint(code))])?.charCodeAt(0) ?? 0;
}

/** `U8` says that the terminal ignores the set in UTF-8 mode. A set chosen by SGR is a code page, not UTF-8. */
export function hasAlternateSet(entry: Entry, inUtf8 = true): boolean {
  const enter = entry.sequence("smacs");
  return enter !== "" && !(inUtf8 && entry.number("U8") > 0) && !/\x1b\[[\d;]*m/.test(enter);
}

export class LineDrawing {
  /** Whether the alternate set is used at all. */
  readonly usesAlternateSet: boolean;
  /** Whether Unicode's lines would be too wide or unreadable, so that ASCII stands in for what the set lacks. */
  readonly avoidsUnicode: boolean;
  /** The entry's `acsc`: each letter that its set has, and then the byte to send for it. */
  declare private readonly mapping: string;
  /** What `lookUp` gave for each code, or 0. Most programs use a few. */
  private readonly table = new Int32Array(0x80);

  constructor(entry: Entry, inUtf8: boolean, ambiguousWide: boolean) {
    // In UTF-8, xterm turns the set into Unicode first, so that its lines are wide too.
    const hasSet = hasAlternateSet(entry, inUtf8) && !(ambiguousWide && inUtf8);
    this.mapping = hasSet ? entry.string("acsc") ?? "" : "";
    this.avoidsUnicode = !inUtf8 || ambiguousWide;
    this.usesAlternateSet = hasSet && (this.avoidsUnicode || !mayBeImitation(entry));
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
    if (!this.avoidsUnicode) return symbol.charCodeAt(0);
    const plain = keyFor(symbol.charCodeAt(0));
    if (plain === 0) return code;
    return plain === code ? IN_ASCII.charCodeAt(KEYS.indexOf(String.fromCharCode(code))) : this.translate(plain);
  }
}
