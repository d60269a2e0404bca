/** What the ways of showing pixels have in common. */
import type { Display, Scroll } from "../update/display.ts";
import type { Blocks } from "./_blocks.ts";
import type { Gallery } from "./_gallery.ts";
import type { CellSize, Sheet, Tile } from "./_sheet.ts";

/** Terminals refuse a picture past about these sizes. */
const [LONGEST_SIDE, MOST_PIXELS] = [10_000, 1 << 25];

/** What a protocol works with. */
export interface Stage {
  readonly display: Display;
  readonly gallery: Gallery;
  readonly blocks: Blocks;
}

/** Shows tiles in pixels, and knows what the terminal holds of them. A frame is `begin`, any `send`s, and `finish`. */
export interface Protocol {
  /** Is called just before the screen is erased. */
  erasing(): void;
  begin(): void;
  mayScroll(scroll: Scroll): boolean;
  /** Sends the cell at (y, x), or notes it for `finish`. False if a half block must stand in. */
  send(y: number, x: number, tile: Tile, style: number): boolean;
  finish(): void;
  /** Says that no window holds `sheet` any more. It may be called between frames. */
  forget(sheet: Sheet): void;
  /** Takes out of the terminal whatever text over the pictures would not. */
  remove(): void;
}

export function isTooLarge({ area }: Sheet, cell: CellSize): boolean {
  const [height, width] = [area.height * cell[0], area.width * cell[1]];
  return Math.max(height, width) > LONGEST_SIDE || height * width > MOST_PIXELS;
}

/** `sequence` in the form that tmux passes on to the terminal outside. */
export function throughTmux(sequence: string): string {
  return `\x1bPtmux;${sequence.replaceAll("\x1b", "\x1b\x1b")}\x1b\\`;
}
