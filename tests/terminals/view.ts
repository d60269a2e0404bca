/** Reads a terminal's cells from its pixels. */
import type { Box, Picture } from "./picture.ts";

/** A pixel that differs by more than this in some channel is another colour, not a softened edge. */
const CONTRAST = 72;
/** A glyph may hang this far into its neighbours. */
const OVERHANG = 2;

export const ALL_CELLS = Array.from({ length: 24 * 80 }, (_, at): [number, number] => [Math.floor(at / 80), at % 80]);

function contrasts(first: number, second: number): boolean {
  return [0, 8, 16].some((shift) => Math.abs((first >> shift & 0xff) - (second >> shift & 0xff)) > CONTRAST);
}

export class View {
  readonly picture: Picture;
  readonly firstCell: Box;

  /** `firstCell` is where the top-left cell lies in the picture. */
  constructor(picture: Picture, firstCell: Box) {
    this.picture = picture;
    this.firstCell = firstCell;
  }

  box(y: number, x: number, lines = 1, columns = 1): Box {
    const { left, top, width, height } = this.firstCell;
    return { left: left + x * width, top: top + y * height, width: columns * width, height: lines * height };
  }

  /** All the pixels of some cells. */
  cells(y: number, x: number, lines = 1, columns = 1): Picture {
    return this.picture.crop(this.box(y, x, lines, columns));
  }

  /** A cell's commonest colour. */
  background(y: number, x: number): number {
    const counts = new Map<number, number>();
    for (const pixel of this.cells(y, x).pixels) counts.set(pixel & 0xffffff, (counts.get(pixel & 0xffffff) ?? 0) + 1);
    return [...counts].reduce((best, next) => next[1] > best[1] ? next : best)[0];
  }

  hasInk(y: number, x: number): boolean {
    const background = this.background(y, x);
    return this.#middle(y, x).some((pixel) => contrasts(pixel, background));
  }

  /** The line and column of each cell that has ink. */
  inkedCells(): [y: number, x: number][] {
    return ALL_CELLS.filter(([y, x]) => this.hasInk(y, x));
  }

  /** Whether a cell is the same in `other`, apart from what its neighbours may have left at its edges. */
  looksAlike(other: View, y: number, x: number): boolean {
    if (this.cells(y, x).equals(other.cells(y, x))) return true;
    const theirs = other.#middle(y, x);
    return this.background(y, x) === other.background(y, x) &&
      !this.#middle(y, x).some((pixel, i) => contrasts(pixel, theirs[i]!));
  }

  #middle(y: number, x: number): Uint32Array {
    const { left, top, width, height } = this.box(y, x);
    const size = { width: width - 2 * OVERHANG, height: height - 2 * OVERHANG };
    return this.picture.crop({ left: left + OVERHANG, top: top + OVERHANG, ...size }).pixels;
  }
}
