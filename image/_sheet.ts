/** A picture in its box, cut into sheets. Each is scaled, sent and freed by itself, so a long one costs what is seen. */
import { place, type Placement, type Rectangle, scale } from "./_scale.ts";
import type { ImageFit, ImagePixels } from "./types.ts";

/** A sheet has at most `SHEET_SIDE` lines, and as many columns. */
export const SHEET_BITS = 7;
export const SHEET_SIDE = 1 << SHEET_BITS;

/** Stands for a colour behind a picture that the terminal has not told. */
export const UNKNOWN_BACKDROP = -1;

/** In pixels. */
export type CellSize = readonly [height: number, width: number];

/** Stands in until the terminal has told its own. */
export const USUAL_CELL: CellSize = [20, 10];

export interface Picture {
  readonly image: ImagePixels;
  readonly fit: ImageFit;
  readonly lines: number;
  readonly columns: number;
}

export class Sheet {
  readonly picture: Picture;
  /** Its cells, among those of the box. */
  readonly area: Rectangle;
  #halves: { readonly tallness: number; readonly pixels: Uint8Array } | null = null;
  #reach: { readonly cell: CellSize; readonly cells: Rectangle } | null = null;

  constructor(picture: Picture, top: number, left: number) {
    this.picture = picture;
    const [height, width] = [Math.min(picture.lines - top, SHEET_SIDE), Math.min(picture.columns - left, SHEET_SIDE)];
    this.area = { top, left, height, width };
  }

  /** Its pixels, with four bytes each, on a terminal with cells of this size. */
  pixels(cell: CellSize): Uint8Array {
    return this.#scaled(cell, 1);
  }

  /** The same with two pixels for each cell, one above the other. */
  halves(cell: CellSize): Uint8Array {
    const tallness = cell[0] / 2 / cell[1];
    if (this.#halves?.tallness !== tallness) this.#halves = { tallness, pixels: this.#scaled([2, 1], tallness) };
    return this.#halves.pixels;
  }

  /** The cells of the sheet that the picture reaches into. The rectangle may go past the sheet's edges. */
  reach(cell: CellSize): Rectangle {
    if (this.#reach?.cell === cell) return this.#reach.cells;
    const { to } = this.#placement(cell, 1);
    const [top, left] = [Math.floor(to.top / cell[0]), Math.floor(to.left / cell[1])];
    const height = Math.ceil((to.top + to.height) / cell[0]) - top;
    const width = Math.ceil((to.left + to.width) / cell[1]) - left;
    this.#reach = { cell, cells: { top: top - this.area.top, left: left - this.area.left, height, width } };
    return this.#reach.cells;
  }

  #placement([height, width]: CellSize, tallness: number): Placement {
    const { image, fit, lines, columns } = this.picture;
    return place(image, fit, lines * height, columns * width, tallness);
  }

  #scaled(cell: CellSize, tallness: number): Uint8Array {
    return scale(this.picture.image, this.#placement(cell, tallness), inPixels(this.area, cell));
  }
}

/** One cell of a sheet. */
export interface Tile {
  readonly sheet: Sheet;
  readonly y: number;
  readonly x: number;
}

export function inPixels({ top, left, height, width }: Rectangle, cell: CellSize): Rectangle {
  return { top: top * cell[0], left: left * cell[1], height: height * cell[0], width: width * cell[1] };
}

export function contains({ top, left, height, width }: Rectangle, y: number, x: number): boolean {
  return y >= top && y < top + height && x >= left && x < left + width;
}

/** Whether a pixel is drawn. With nothing known to blend it with, a wrong guess would give shapes a fringe. */
export function isSeen(opacity: number, backdrop: number): boolean {
  return opacity >= (backdrop === UNKNOWN_BACKDROP ? 128 : 8);
}

/** How the pixel at index `at` looks in front of the colour `backdrop`, as 0xRRGGBB. */
export function blended(pixels: Uint8Array, at: number, backdrop: number): number {
  const opacity = pixels[at + 3]!;
  if (opacity === 255 || backdrop === UNKNOWN_BACKDROP) {
    return pixels[at]! << 16 | pixels[at + 1]! << 8 | pixels[at + 2]!;
  }
  let color = 0;
  for (let channel = 0; channel < 3; channel++) {
    const behind = backdrop >> 16 - 8 * channel & 0xff;
    color = color << 8 | Math.round(behind + (pixels[at + channel]! - behind) * opacity / 255);
  }
  return color;
}
