/**
 * Pictures in windows. A picture is cells like any others: text can cover it, and it scrolls, moves and is erased with
 * them. It shows in pixels where the terminal has kitty's graphics or sixel, and in half blocks elsewhere.
 *
 * @module
 */
export * from "./addimage.ts";
export type { ImageFit, ImagePixels } from "./types.ts";
