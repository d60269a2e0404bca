/** Joins cells of the screen into the rectangles that are each sent as one sixel. */
import type { Surface } from "../window/surface.ts";
import type { Gallery } from "./_gallery.ts";
import type { Rectangle } from "./_scale.ts";
import type { CellSize } from "./_sheet.ts";
import { BAND } from "./_sixel_format.ts";

/** Cells of the screen, all in one style, that show a rectangle of one sheet. */
export interface Patch extends Rectangle {
  /** Those of its first cell. */
  readonly glyph: number;
  readonly style: number;
}

/** Calls `action` for each cell of `area`, with its index on a screen of `columns` columns. */
export function forEachCell(
  area: Rectangle,
  columns: number,
  action: (at: number, y: number, x: number) => void,
): void {
  for (let y = area.top; y < area.top + area.height; y++) {
    for (let x = area.left; x < area.left + area.width; x++) action(y * columns + x, y, x);
  }
}

export function everyCell(area: Rectangle, columns: number, test: (at: number) => boolean): boolean {
  let passes = true;
  forEachCell(area, columns, (at) => passes &&= test(at));
  return passes;
}

/**
 * Patches that cover the cells of `screen` whose flag in `open` is set, and no others. They are as tall as can be, since
 * some terminals leave a gap below each. It clears the flags.
 */
export function patchesOf(
  screen: Surface,
  open: Uint8Array,
  gallery: Gallery,
  cell: CellSize,
  longest: number,
): Patch[] {
  const { glyphs, styles, columns } = screen;
  const mostColumns = Math.floor(longest / cell[1]);
  // A multiple of six lines is whole bands, and leaves no gap.
  const mostLines = BAND * Math.floor(longest / cell[0] / BAND) || 1;
  const patches: Patch[] = [];
  for (let first = open.indexOf(1); first >= 0; first = open.indexOf(1, first)) {
    const [glyph, style] = [glyphs[first]!, styles[first]!];
    const corner = gallery.tile(glyph);
    const continues = (y: number, x: number): boolean => {
      const at = first + y * columns + x;
      if (!open[at] || styles[at] !== style) return false;
      const tile = gallery.tile(glyphs[at]!);
      return tile.sheet === corner.sheet && tile.y === corner.y + y && tile.x === corner.x + x;
    };
    const heightAt = (x: number): number => {
      let height = 0;
      while (height < mostLines && continues(height, x)) height++;
      return height;
    };
    const [top, left, height] = [Math.floor(first / columns), first % columns, heightAt(0)];
    let width = 1;
    while (width < mostColumns && left + width < columns && heightAt(width) === height) width++;
    const patch = { top, left, height, width, glyph, style };
    forEachCell(patch, columns, (at) => open[at] = 0);
    patches.push(patch);
  }
  return patches;
}
