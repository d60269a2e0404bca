/** Colours given as red, green and blue, and the nearest that a palette has. */
import { strict } from "../base/strict.ts";
import type { Entry } from "../terminfo/entry.ts";
import { clamp, isIndex } from "../base/numbers.ts";
import { NO_COLOR } from "../window/cell.ts";

/** The terminal's own foreground or background. */
export const DEFAULT_COLOR = -1;
/** Marks a colour as 24 bits of red, green and blue. It lies above every colour number. */
export const RGB_FLAG = 1 << 24;

/** xterm's values, the nearest thing to a standard. */
// deno-fmt-ignore
const BASIC_COLORS = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
  0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];
const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];
const [CUBE_START, GREY_START] = [16, 232];

/**
 * A colour from red, green and blue, each 0 to 255. It is accepted wherever a colour number is, and shown as the
 * nearest colour that the terminal has. Values out of range are clamped; NaN gives a colour that routines refuse.
 *
 * @example
 * ```ts
 * import { init_pair, rgb } from "@tscurses/curses";
 * init_pair(1, rgb(255, 128, 0), rgb(20, 20, 30));
 * ```
 */
export function rgb(red: number, green: number, blue: number): number {
  if (strict.on) return strict.call("rgb", rgb, arguments);
  if (Number.isNaN(clamp(red, 0, 255) + clamp(green, 0, 255) + clamp(blue, 0, 255))) return NaN;
  return RGB_FLAG | clamp(red, 0, 255) << 16 | clamp(green, 0, 255) << 8 | clamp(blue, 0, 255);
}

export function isRgb(color: number): boolean {
  return color >= RGB_FLAG && color < 2 * RGB_FLAG;
}

/** An option that takes a colour with no pair, as a style stores it: `NO_COLOR` if it is left out, NaN if it is wrong. */
export function ownColor(color: number | undefined): number {
  if (color === undefined) return NO_COLOR;
  if (typeof color === "number" && (isRgb(color) || isIndex(color, 256) || color === DEFAULT_COLOR)) return color | 0;
  strict.cause = "a colour is out of range. Give a number from 0 to 255, an rgb() colour, or -1 for the terminal's own";
  return NaN;
}

/** The usual look of one of the 256 indexed colours. */
export function rgbOfIndex(index: number): number {
  if (index < CUBE_START) return RGB_FLAG | BASIC_COLORS[index]!;
  if (index >= GREY_START) return RGB_FLAG | (8 + 10 * (index - GREY_START)) * 0x010101;
  const level = (place: number): number => CUBE_LEVELS[Math.floor((index - CUBE_START) / place) % 6]!;
  return rgb(level(36), level(6), level(1));
}

function distance(color: number, index: number): number {
  const other = rgbOfIndex(index);
  const along = (shift: number): number => ((color >> shift & 0xff) - (other >> shift & 0xff)) ** 2;
  return along(16) + along(8) + along(0);
}

function nearestLevel(value: number): number {
  return value < 48 ? 0 : value < 115 ? 1 : Math.floor((value - 35) / 40);
}

/** The index nearest to `color` on a terminal with `count` colours. */
export function nearestIndex(color: number, count: number): number {
  if (count === 256) {
    // Themes change the first sixteen, so only the cube and the greys are trusted.
    const [red, green, blue] = [color >> 16 & 0xff, color >> 8 & 0xff, color & 0xff];
    const cube = CUBE_START + 36 * nearestLevel(red) + 6 * nearestLevel(green) + nearestLevel(blue);
    const grey = GREY_START + clamp(Math.round(((red + green + blue) / 3 - 8) / 10), 0, 23);
    return distance(color, grey) < distance(color, cube) ? grey : cube;
  }
  let best = 0;
  for (let index = 1; index < (count >= 16 && count < 256 ? 16 : Math.min(count, 8)); index++) {
    if (distance(color, index) < distance(color, best)) best = index;
  }
  return best;
}

/** How many of an entry's colour numbers mean what they do among the usual 256. */
export function indexedColorCount(entry: Entry): number {
  const count = entry.number("colors");
  if (count > 256) return Math.max(entry.number("CO"), 8);
  return count === 256 ? count : Math.min(count, 16);
}

/** The number that gives `color`, or the nearest to it, in an entry's `setaf` and `setab`. */
export function numberInEntry(color: number, entry: Entry): number {
  if (!isRgb(color)) return color;
  if (entry.number("colors") < RGB_FLAG) return nearestIndex(color, entry.number("colors"));
  // The lowest numbers are taken, and one step of green cannot be seen.
  const direct = color - RGB_FLAG;
  return direct < indexedColorCount(entry) ? direct + 0x100 : direct;
}
