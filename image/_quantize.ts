/** Gives a picture a palette of its own, and spreads each pixel's error over its neighbours, so that no bands show. */
import { choosePalette, ColorFinder } from "./_palette.ts";
import { blended, isSeen } from "./_sheet.ts";

/** Stands for the colour of a pixel that is left out. */
export const CLEAR = -1;
/** How many sixteenths of an error are passed on. With all, one that the palette cannot make up for would streak. */
const DIFFUSED = 12;

export interface IndexedImage {
  readonly width: number;
  /** As 0xRRGGBB, of the levels that sixel has. */
  readonly palette: readonly number[];
  /** For each pixel, a place in the palette or `CLEAR`. */
  readonly indexes: Int16Array;
  readonly hasClear: boolean;
  /** The colour that it was put in front of. */
  readonly backdrop: number;
}

type Indexing = Pick<IndexedImage, "palette" | "indexes">;

/** Each pixel as 0xRRGGBB in front of `backdrop`, or `CLEAR`. */
function flatten(pixels: Uint8Array, backdrop: number): Int32Array {
  const colors = new Int32Array(pixels.length >> 2);
  for (let i = 0, at = 0; i < colors.length; i++, at += 4) {
    const opacity = pixels[at + 3]!;
    if (opacity === 255) colors[i] = pixels[at]! << 16 | pixels[at + 1]! << 8 | pixels[at + 2]!;
    else colors[i] = isSeen(opacity, backdrop) ? blended(pixels, at, backdrop) : CLEAR;
  }
  return colors;
}

/** The nearest colour that sixel has, whose levels are percentages. */
function inSixelLevels(color: number): number {
  const level = (shift: number): number => Math.round(Math.round((color >> shift & 0xff) / 2.55) * 2.55) << shift;
  return level(16) | level(8) | level(0);
}

/** Keeps every colour, as a chart or an icon should. Null if there are more than `count`. */
function indexExactly(colors: Int32Array, count: number): Indexing | null {
  const palette: number[] = [];
  const places = new Map([[CLEAR, CLEAR]]);
  const indexes = new Int16Array(colors.length);
  for (let i = 0, last = CLEAR, index = CLEAR; i < colors.length; i++) {
    if (colors[i] !== last) {
      last = colors[i]!;
      if (!places.has(last)) {
        const color = inSixelLevels(last);
        if (!palette.includes(color) && palette.push(color) > count) return null;
        places.set(last, palette.indexOf(color));
      }
      index = places.get(last)!;
    }
    indexes[i] = index;
  }
  return { palette, indexes };
}

/** Half of an error goes right, and a quarter each to the pixel below and to the one before that. */
function ditherRow(colors: Int32Array, indexes: Int16Array, errors: Int32Array, finder: ColorFinder): void {
  const { palette } = finder;
  let red = 0, green = 0, blue = 0;
  // `errors` has three numbers for each pixel, and for one more on the left. They are read just before they are replaced.
  for (let x = 0, at = 3; x < colors.length; x++, at += 3) {
    const color = colors[x]!;
    let index = CLEAR;
    if (color === CLEAR) red = green = blue = 0;
    else {
      red = (color >> 16) + ((2 * red + errors[at]!) * DIFFUSED + 32 >> 6);
      green = (color >> 8 & 0xff) + ((2 * green + errors[at + 1]!) * DIFFUSED + 32 >> 6);
      blue = (color & 0xff) + ((2 * blue + errors[at + 2]!) * DIFFUSED + 32 >> 6);
      if ((red | green | blue) & ~0xff) {
        red = red < 0 ? 0 : red > 255 ? 255 : red;
        green = green < 0 ? 0 : green > 255 ? 255 : green;
        blue = blue < 0 ? 0 : blue > 255 ? 255 : blue;
      }
      index = finder.nearest(red, green, blue);
      const shown = palette[index]!;
      red -= shown >> 16;
      green -= shown >> 8 & 0xff;
      blue -= shown & 0xff;
    }
    indexes[x] = index;
    errors[at - 3]! += red;
    errors[at - 2]! += green;
    errors[at - 1]! += blue;
    errors[at] = red;
    errors[at + 1] = green;
    errors[at + 2] = blue;
  }
}

function dither(colors: Int32Array, width: number, count: number): Indexing {
  const finder = new ColorFinder([...new Set(choosePalette(colors, count).map(inSixelLevels))]);
  const indexes = new Int16Array(colors.length);
  const errors = new Int32Array(3 * (width + 1));
  for (let at = 0; at < colors.length; at += width) {
    ditherRow(colors.subarray(at, at + width), indexes.subarray(at, at + width), errors, finder);
  }
  return { palette: [...finder.palette], indexes };
}

/** `pixels`, which have four bytes each, for a terminal with so many colour registers. Clear pixels take one. */
export function quantize(pixels: Uint8Array, width: number, registers: number, backdrop: number): IndexedImage {
  const colors = flatten(pixels, backdrop);
  const hasClear = colors.includes(CLEAR);
  const count = hasClear ? registers - 1 : registers;
  return { ...indexExactly(colors, count) ?? dither(colors, width, count), width, hasClear, backdrop };
}
