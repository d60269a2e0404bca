/** Reads the compiled entries that `tic` writes, described in term(5). */
import { fromByteString, toByteString } from "./bytes.ts";
import { type Capabilities, Entry } from "./entry.ts";
import { FLAG_NAMES, NUMBER_NAMES, STRING_NAMES } from "./names.ts";

const MAGIC_16_BIT = 0o432;
const MAGIC_32_BIT = 0o1036;
/** `tic` writes no more than this. */
export const MAX_ENTRY_BYTES = 32768;

class Reader {
  readonly bytes: Uint8Array;
  offset = 0;
  readonly #view: DataView;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get remaining(): number {
    return this.bytes.length - this.offset;
  }

  /** Reads `count` signed little-endian numbers of `size` bytes. */
  numbers(count: number, size: number): number[] {
    const start = this.#take(count * size);
    const view = this.#view;
    const read = size === 1 ? view.getInt8 : size === 2 ? view.getInt16 : view.getInt32;
    const numbers = new Array<number>(count);
    for (let i = 0; i < count; i++) numbers[i] = read.call(view, start + i * size, true);
    return numbers;
  }

  text(length: number): string {
    const start = this.#take(length);
    return toByteString(this.bytes.subarray(start, start + length));
  }

  align(): void {
    this.offset += this.offset & 1;
  }

  #take(length: number): number {
    if (length < 0) throw new Error("a section has a negative size");
    if (length > this.remaining) throw new Error("it ends too soon");
    return (this.offset += length) - length;
  }
}

function stringAt(table: string, offset: number): string {
  const end = table.indexOf("\0", offset);
  if (end < 0) throw new Error("a string lies outside its table");
  return table.slice(offset, end);
}

/** The sections that both halves of an entry have. A negative number or offset means absent or cancelled. */
interface Sections {
  readonly flags: readonly number[];
  readonly numbers: readonly number[];
  readonly offsets: readonly number[];
  readonly table: string;
}

type Names = readonly string[];

function collect(
  into: Capabilities,
  sections: Sections,
  flagNames: Names,
  numberNames: Names,
  stringNames: Names,
): void {
  const { flags, numbers, offsets, table } = sections;
  for (let i = 0; i < flagNames.length; i++) if (flags[i] === 1) into.set(flagNames[i]!, true);
  for (let i = 0; i < numberNames.length; i++) if (numbers[i]! >= 0) into.set(numberNames[i]!, numbers[i]!);
  for (let i = 0; i < stringNames.length; i++) {
    if (offsets[i]! >= 0) into.set(stringNames[i]!, stringAt(table, offsets[i]!));
  }
}

function readExtended(reader: Reader, numberSize: number, into: Capabilities): void {
  const [flagCount = 0, numberCount = 0, stringCount = 0, , tableSize = 0] = reader.numbers(5, 2);
  const flags = reader.numbers(flagCount, 1);
  reader.align();
  const numbers = reader.numbers(numberCount, numberSize);
  const offsets = reader.numbers(stringCount, 2);
  const nameOffsets = reader.numbers(flagCount + numberCount + stringCount, 2);
  const table = reader.text(tableSize);
  // The names follow the values in one table, and count from where those end.
  let nameStart = 0;
  for (const offset of offsets) if (offset >= 0) nameStart += stringAt(table, offset).length + 1;
  const names = nameOffsets.map((offset) => offset < 0 ? "" : stringAt(table, nameStart + offset));
  collect(into, { flags, numbers, offsets, table }, names.splice(0, flagCount), names.splice(0, numberCount), names);
}

/** Throws an `Error` that says what is wrong if `bytes` are not a whole entry. */
export function parseEntry(bytes: Uint8Array, withExtended = true): Entry {
  if (bytes.length > MAX_ENTRY_BYTES) throw new Error("it is too large");
  const reader = new Reader(bytes);
  const [magic, namesSize = 0, flagCount = 0, numberCount = 0, stringCount = 0, tableSize = 0] = reader.numbers(6, 2);
  if (magic !== MAGIC_16_BIT && magic !== MAGIC_32_BIT) throw new Error("it is not a compiled terminfo entry");
  const numberSize = magic === MAGIC_16_BIT ? 2 : 4;
  const capabilities: Capabilities = new Map();

  const names = reader.text(namesSize).split("\0")[0]!;
  const flags = reader.numbers(flagCount, 1);
  reader.align();
  const numbers = reader.numbers(numberCount, numberSize);
  const offsets = reader.numbers(stringCount, 2);
  const table = reader.text(tableSize);
  collect(capabilities, { flags, numbers, offsets, table }, FLAG_NAMES, NUMBER_NAMES, STRING_NAMES);
  reader.align();
  if (withExtended && reader.remaining > 0) readExtended(reader, numberSize, capabilities);
  return new Entry(names, capabilities);
}

/** Whether `text` is a compiled entry as `infocmp -Q1` or `-Q2` writes it. */
export function isEncodedEntry(text: string): boolean {
  return text.startsWith("hex:") || text.startsWith("b64:");
}

/** The bytes of such an entry. Throws an `Error` that says what is wrong with it. */
export function decodeEntry(text: string): Uint8Array {
  const digits = text.slice("hex:".length).replace(/\s|=+\s*$/g, "");
  if (text.startsWith("hex:")) {
    if (/[^\da-f]/i.test(digits) || digits.length % 2 === 1) throw new Error("it is not hexadecimal");
    return Uint8Array.from(digits.match(/../g) ?? [], (pair) => parseInt(pair, 16));
  }
  if (/[^\w+/-]/.test(digits) || digits.length % 4 === 1) throw new Error("it is not base 64");
  return fromByteString(atob(digits.replaceAll("-", "+").replaceAll("_", "/")));
}
