/** What a program says of a picture. */

/** Decoded pixels, in the shape of the web's `ImageData`. */
export interface ImagePixels {
  /** Four bytes for each pixel (red, green, blue and opacity), row by row from the top left. */
  readonly data: Uint8Array | Uint8ClampedArray;
  /** The pixels in a row. */
  readonly width: number;
  /** The rows. */
  readonly height: number;
}

/** `"contain"` shows the whole picture, `"cover"` crops it to fill its box, and `"fill"` stretches it. */
export type ImageFit = "contain" | "cover" | "fill";
