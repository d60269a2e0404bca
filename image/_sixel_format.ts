/**
 * Writes pixels as a sixel string. A band is six rows high and is painted once for each colour in it, with one
 * character for each column's six pixels.
 */
import type { Output } from "../update/output.ts";
import { CLEAR, type IndexedImage } from "./_quantize.ts";
import type { Rectangle } from "./_scale.ts";

export const BAND = 6;
/** The characters for no pixels, a count, a colour, the band's start again, and the next band. */
const [NOTHING, REPEAT, COLOR, RETURN, NEXT_BAND] = [0x3f, 0x21, 0x23, 0x24, 0x2d];
const END = 0;
/** A stroke takes its own character, and at most a colour and a skip before it. */
const STROKE_BYTES = 16;

function writeNumber(bytes: Uint8Array, at: number, value: number): number {
  if (value >= 100) at = writeNumber(bytes, at, value / 10 | 0);
  else if (value >= 10) bytes[at++] = 0x30 + (value / 10 | 0);
  bytes[at] = 0x30 + value % 10;
  return at + 1;
}

function writeRun(bytes: Uint8Array, at: number, character: number, count: number): number {
  if (count <= 3) {
    // There is room, and storing too many is quicker than counting.
    bytes[at] = bytes[at + 1] = bytes[at + 2] = character;
    return at + count;
  }
  bytes[at] = REPEAT;
  at = writeNumber(bytes, at + 1, count);
  bytes[at] = character;
  return at + 1;
}

/** One band, as a list of strokes for each colour. A stroke is the pixels that a colour has in one column. */
class Band {
  /** For each colour: its leftmost stroke, or `END`. */
  declare private readonly first: Int32Array;
  /** For each stroke, counted from 1: the next of its colour, its column, and its pixels. */
  declare private readonly next: Int32Array;
  declare private readonly columns: Int32Array;
  declare private readonly bits: Uint8Array;
  private count = 0;

  constructor(colors: number, width: number) {
    this.first = new Int32Array(colors);
    this.next = new Int32Array(BAND * width + 1);
    this.columns = new Int32Array(BAND * width + 1).fill(-1);
    this.bits = new Uint8Array(BAND * width + 1);
  }

  /** Takes `rows` rows of `width` pixels from index `start` on. */
  gather({ indexes, width: stride }: IndexedImage, start: number, rows: number, width: number): void {
    const { first, next, columns, bits } = this;
    first.fill(END);
    let count = 0;
    for (let x = width - 1; x >= 0; x--) {
      for (let row = 0, at = start + x; row < rows; row++, at += stride) {
        const color = indexes[at]!;
        if (color === CLEAR) continue;
        const stroke = first[color]!;
        if (columns[stroke] === x) bits[stroke]! |= 1 << row;
        else {
          first[color] = ++count;
          next[count] = stroke;
          columns[count] = x;
          bits[count] = 1 << row;
        }
      }
    }
    this.count = count;
  }

  /** `registers` gives each colour's number in the terminal. */
  write(out: Output, registers: Int32Array): void {
    const { first, next, columns, bits } = this;
    out.reserve(STROKE_BYTES * (this.count + 1));
    const { bytes } = out;
    let at = out.length;
    for (let color = 0, x = 0; color < first.length; color++) {
      let stroke = first[color]!;
      if (stroke === END) continue;
      if (columns[stroke]! < x) {
        bytes[at++] = RETURN;
        x = 0;
      }
      bytes[at] = COLOR;
      at = writeNumber(bytes, at + 1, registers[color]!);
      while (stroke !== END) {
        const start = columns[stroke]!;
        const pixels = bits[stroke]!;
        at = writeRun(bytes, at, NOTHING, start - x);
        x = start;
        do {
          stroke = next[stroke]!;
          x++;
        } while (columns[stroke] === x && bits[stroke] === pixels);
        at = writeRun(bytes, at, NOTHING + pixels, x - start);
      }
    }
    out.length = at;
  }
}

/** Defines the colours that `part` has, and returns their registers. The commonest get the shortest numbers. */
function defineColors(out: Output, image: IndexedImage, part: Rectangle): Int32Array {
  const { palette, indexes, width } = image;
  // Shifted by one, for `CLEAR`.
  const uses = new Int32Array(palette.length + 1);
  for (let y = part.top; y < part.top + part.height; y++) {
    for (let at = y * width + part.left, end = at + part.width; at < end; at++) uses[indexes[at]! + 1]!++;
  }
  const used = [...palette.keys()].filter((color) => uses[color + 1]! > 0).sort((a, b) => uses[b + 1]! - uses[a + 1]!);
  const registers = new Int32Array(palette.length);
  let count = 0;
  const define = (color: number): number => {
    out.sequence(`#${count};2;${[16, 8, 0].map((shift) => Math.round((color >> shift & 0xff) / 2.55)).join(";")}`);
    return count++;
  };
  // Konsole has no clear pixels, and gives them the first register's colour.
  if (uses[0]! > 0) define(Math.max(image.backdrop, 0));
  for (const color of used) registers[color] = define(palette[color]!);
  return registers;
}

/** Appends `part` of `image`. Its clear pixels leave the terminal's as they are. */
export function writeSixel(out: Output, image: IndexedImage, part: Rectangle): void {
  const { top, left, height, width } = part;
  out.sequence(`\x1bP0;1;0q"1;1;${width};${height}`);
  const registers = defineColors(out, image, part);
  const band = new Band(image.palette.length, width);
  for (let y = 0; y < height; y += BAND) {
    if (y > 0) out.codePoint(NEXT_BAND);
    band.gather(image, (top + y) * image.width + left, Math.min(BAND, height - y), width);
    band.write(out, registers);
  }
  out.sequence("\x1b\\");
}
