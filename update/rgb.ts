/** Colours given as red, green and blue, and the nearest that a palette has. */
import { clamp, isIndex } from "../base/numbers.ts";
import { strict } from "../base/strict.ts";
import type { Entry } from "../terminfo/entry.ts";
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
export const [BLACK, WHITE] = [0, 7];
const DARK_COLORS = [0, 1, 4, 5, 8, 12];
/** A colour whose parts differ by less than this counts as a grey. */
const GREY_SPREAD = 40;
/** Colours that are closer than this were not meant as text and its background, but as shades, as in a gradient. */
const LEGIBLE_DISTANCE = 64;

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
  if (strict.on) return strict.call("rgb", rgb, arguments, { needs: "nothing" });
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
  strict.cause =
    "a colour is out of range. Give a number from 0 to 255, an rgb() colour, or -1 for the terminal's own.";
  return NaN;
}

/** The usual look of one of the 256 indexed colours. */
export function rgbOfIndex(index: number): number {
  if (index < CUBE_START) return RGB_FLAG | BASIC_COLORS[index]!;
  if (index >= GREY_START) return RGB_FLAG | (8 + 10 * (index - GREY_START)) * 0x010101;
  const place = index - CUBE_START;
  return RGB_FLAG | CUBE_LEVELS[place / 36 | 0]! << 16 | CUBE_LEVELS[(place / 6 | 0) % 6]! << 8 |
    CUBE_LEVELS[place % 6]!;
}

/** The square of the distance between two `rgb` colours. */
function distance(color: number, other: number): number {
  const red = (color >> 16 & 0xff) - (other >> 16 & 0xff);
  const green = (color >> 8 & 0xff) - (other >> 8 & 0xff);
  const blue = (color & 0xff) - (other & 0xff);
  return red * red + green * green + blue * blue;
}

function nearestLevel(value: number): number {
  return value < 48 ? 0 : value < 115 ? 1 : (value - 35) / 40 | 0;
}

/** The index nearest to `color` on a terminal with `count` colours. */
export function nearestIndex(color: number, count: number): number {
  const red = color >> 16 & 0xff;
  const green = color >> 8 & 0xff;
  const blue = color & 0xff;
  const mean = (red + green + blue) / 3;
  if (count === 256) {
    // Themes change the first sixteen, so only the cube and the greys are trusted.
    const cube = CUBE_START + 36 * nearestLevel(red) + 6 * nearestLevel(green) + nearestLevel(blue);
    const grey = GREY_START + clamp(Math.round((mean - 8) / 10), 0, 23);
    return distance(color, rgbOfIndex(grey)) < distance(color, rgbOfIndex(cube)) ? grey : cube;
  }
  const choices = count >= 16 && count < 256 ? 16 : Math.min(count, 8);
  // Of eight colours, the nearest to a middle grey is yellow.
  const isGrey = Math.max(red, green, blue) - Math.min(red, green, blue) < GREY_SPREAD;
  if (choices === 8 && isGrey) return mean < 128 ? BLACK : WHITE;
  let best = 0;
  for (let index = 1; index < choices; index++) {
    if (distance(color, BASIC_COLORS[index]!) < distance(color, BASIC_COLORS[best]!)) best = index;
  }
  return best;
}

/**
 * The colour for text that was wanted in `foreground` on `background`, and whose nearest colours are `ink` on `paper`. It
 * is `ink`, unless that would hide text which was meant to be read.
 */
export function legibleInk(ink: number, paper: number, foreground: number, background: number): number {
  if (foreground < 0 || ink === foreground && paper === background) return ink;
  // The terminal's own background is often black, and its own foreground shows on it in any case.
  if (paper < 0) return ink === BLACK ? DEFAULT_COLOR : ink;
  if (ink !== paper) return ink;
  const exact = (color: number): number => isRgb(color) ? color : rgbOfIndex(color & 0xff);
  if (distance(exact(foreground), exact(background)) < LEGIBLE_DISTANCE ** 2) return ink;
  return DARK_COLORS.includes(paper) ? WHITE : BLACK;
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
