/** The cells that `wchgat` and `wrestyle` change. */
import type { Surface } from "../window/surface.ts";

/** The column after `count` cells from the cursor on, within the line. A count of -1 reaches the right edge. */
export function spanEnd({ cursorX, columns }: Surface, count: number): number {
  return (count | 0) === -1 ? columns : Math.min(cursorX + (count | 0), columns);
}
