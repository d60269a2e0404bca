/** Drawing a picture in a box. */
import { clamp } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { wmove } from "../draw/move.ts";
import { changed } from "../screen/refresh.ts";
import { screenOf } from "../screen/state.ts";
import { stdscr } from "../screen/variables.ts";
import type { Window } from "../window/handle.ts";
import { isOpen, type Surface } from "../window/surface.ts";
import { picturesOf } from "./_pictures.ts";
import { USUAL_CELL } from "./_sheet.ts";
import type { ImageFit, ImagePixels } from "./types.ts";

/**
 * The box that {@linkcode waddimage} draws in. It ends at the window's edges at the latest. With neither side given it
 * reaches them, and with one the other follows from the picture's shape.
 */
export interface AddImageOptions {
  /** The box's lines. */
  lines?: number;
  /** The box's columns. */
  columns?: number;
  /** What to do where the picture's shape is not the box's; `"contain"` by default. */
  fit?: ImageFit;
}

const MOST_PIXELS = 8192 * 8192;
const FITS = ["contain", "cover", "fill"];

function faultOfImage(image: ImagePixels): string {
  const { data, width, height } = Object(image) as ImagePixels;
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    return "the image's width and height must be whole numbers above 0";
  }
  if (width * height > MOST_PIXELS) return `the image has ${width} by ${height} pixels, and may have ${MOST_PIXELS}`;
  if (!ArrayBuffer.isView(data) || !data[Symbol.toStringTag]?.startsWith("Uint8")) {
    return "the image's data must be a Uint8Array or a Uint8ClampedArray";
  }
  const needed = 4 * width * height;
  return data.length === needed ? "" : `the image's data has ${data.length} bytes, and needs ${needed}, 4 for a pixel`;
}

function faultOfOptions(options: AddImageOptions): string {
  if (typeof options !== "object" || options === null) return "the options must be an object";
  const { lines = 0, columns = 0, fit = "contain" } = options;
  if (![lines, columns].every((side) => typeof side === "number" && side > -1)) {
    return "lines and columns must be numbers, and not negative";
  }
  return FITS.includes(fit) ? "" : 'fit must be "contain", "cover" or "fill"';
}

function refuse(cause: string): typeof ERR {
  strict.cause = cause;
  return ERR;
}

function boxSize(win: Surface, image: ImagePixels, options: AddImageOptions): [lines: number, columns: number] {
  const lines = Math.trunc(Math.min(options.lines ?? Infinity, win.lines - win.cursorY));
  const columns = Math.trunc(Math.min(options.columns ?? Infinity, win.columns - win.cursorX));
  if ((options.lines === undefined) === (options.columns === undefined)) return [lines, columns];
  const [height, width] = screenOf(win).features.cellPixels ?? USUAL_CELL;
  const columnsPerLine = image.width * height / (image.height * width);
  if (options.lines === undefined) return [clamp(Math.round(columns / columnsPerLine), 1, lines), columns];
  return [lines, clamp(Math.round(lines * columnsPerLine), 1, columns)];
}

/**
 * Draws a picture, scaled and centred, in a box that starts at the cursor. It replaces every cell of the box and no
 * other, and the window's background shows where the picture is transparent or does not reach. The cursor stays where
 * it is. The pixels are copied, so the program may change them afterwards.
 *
 * @example
 * ```ts
 * import { stdscr } from "@tscurses/curses";
 * import { mvwaddimage } from "@tscurses/curses/image";
 * const redAndBlue = { data: new Uint8Array([255, 0, 0, 255, 0, 0, 255, 255]), width: 2, height: 1 };
 * mvwaddimage(stdscr, 1, 2, redAndBlue, { lines: 4, columns: 16 });
 * ```
 * @returns `ERR`, with nothing drawn, for data of the wrong length, more pixels than 8192 by 8192 has, or an option that
 * makes no sense.
 */
export function waddimage(win: Window | null, image: ImagePixels, options: AddImageOptions = {}): Status {
  if (strict.on) return strict.call("waddimage", waddimage, arguments);
  if (!isOpen(win)) return ERR;
  const fault = faultOfImage(image) || faultOfOptions(options);
  if (fault !== "") return refuse(fault);
  const [lines, columns] = boxSize(win, image, options);
  if (lines === 0 || columns === 0) return OK;
  const picture = { image, fit: options.fit ?? "contain", lines, columns };
  const isDrawn = picturesOf(screenOf(win)).gallery.draw(picture, win, win.cursorY, win.cursorX);
  return isDrawn ? changed(win) : refuse("the screen's windows hold too many pictures");
}

/** {@linkcode waddimage} on `stdscr`. */
export function addimage(image: ImagePixels, options?: AddImageOptions): Status {
  if (strict.on) return strict.call("addimage", addimage, arguments);
  return waddimage(stdscr, image, options);
}

/** Moves the cursor, then calls {@linkcode waddimage}. */
export function mvwaddimage(
  win: Window | null,
  y: number,
  x: number,
  image: ImagePixels,
  options?: AddImageOptions,
): Status {
  if (strict.on) return strict.call("mvwaddimage", mvwaddimage, arguments);
  return wmove(win, y, x) === OK ? waddimage(win, image, options) : ERR;
}

/** {@linkcode mvwaddimage} on `stdscr`. */
export function mvaddimage(y: number, x: number, image: ImagePixels, options?: AddImageOptions): Status {
  if (strict.on) return strict.call("mvaddimage", mvaddimage, arguments);
  return mvwaddimage(stdscr, y, x, image, options);
}
