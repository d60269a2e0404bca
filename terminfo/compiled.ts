/** Reads the compiled entries that `tic` writes, described in term(5). */
import { toByteString } from "./bytes.ts";
import { type Capabilities, Entry } from "./entry.ts";
import { FLAG_NAMES, NUMBER_NAMES, STRING_NAMES } from "./names.ts";

const MAGIC_16_BIT = 0o432;
const MAGIC_32_BIT = 0o1036;
/** `tic` writes no more than this. */
export const MAX_ENTRY_BYTES = 32768;

class Reader {
  offset = 0;
  readonly #view: DataView;

  constructor(readonly bytes: Uint8Array) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get remaining(): number {
    return this.bytes.length - this.offset;
  }

  /** Reads `count` signed little-endian numbers of `size` bytes. */
  numbers(count: number, size: number): number[] {
    const start = this.#take(count * size);
    const read = size === 1 ? this.#view.getInt8 : size === 2 ? this.#view.getInt16 : this.#view.getInt32;
    const numbers: number[] = [];
    for (let i = 0; i < count; i++) numbers.push(read.call(this.#view, start + i * size, true));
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

/** The string at `offset` in a table; null for the negative offsets that mean absent or cancelled. */
function stringAt(table: string, offset: number): string | null {
  if (offset < 0) return null;
  const end = table.indexOf("\0", offset);
  if (end < 0) throw new Error("a string lies outside its table");
  return table.slice(offset, end);
}

function collect(into: Capabilities, names: readonly string[], values: (boolean | number | string | null)[]): void {
  for (let i = 0; i < values.length && i < names.length; i++) {
    const value = values[i]!;
    const absent = value === null || value === false || typeof value === "number" && value < 0;
    if (!absent) into.set(names[i]!, value);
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
  const strings = offsets.map((offset) => stringAt(table, offset));
  // The names follow the values in one table, and count from where those end.
  const nameTable = table.slice(strings.reduce((size, text) => text === null ? size : size + text.length + 1, 0));
  const names = nameOffsets.map((offset) => stringAt(nameTable, offset) ?? "");
  collect(into, names, [...flags.map((flag) => flag === 1), ...numbers, ...strings]);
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
  collect(capabilities, FLAG_NAMES, reader.numbers(flagCount, 1).map((flag) => flag === 1));
  reader.align();
  collect(capabilities, NUMBER_NAMES, reader.numbers(numberCount, numberSize));
  const offsets = reader.numbers(stringCount, 2);
  const table = reader.text(tableSize);
  collect(capabilities, STRING_NAMES, offsets.map((offset) => stringAt(table, offset)));
  reader.align();
  if (withExtended && reader.remaining > 0) readExtended(reader, numberSize, capabilities);
  return new Entry(names, capabilities);
}
