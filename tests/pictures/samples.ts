/** Generated pictures. */
import type { ImagePixels } from "../../image/mod.ts";

export type Pixel = [red: number, green: number, blue: number, opacity?: number];

export function painted(width: number, height: number, pixel: (x: number, y: number) => Pixel): ImagePixels {
  const data = new Uint8ClampedArray(4 * width * height);
  for (let i = 0; i < width * height; i++) {
    const [red, green, blue, opacity = 255] = pixel(i % width, Math.floor(i / width));
    data.set([red, green, blue, opacity], 4 * i);
  }
  return { data, width, height };
}

export const flat = (width: number, height: number, pixel: Pixel) => painted(width, height, () => pixel);

/** Changes slowly, so that a cell's half block is near each of its pixels. No part is grey, black or white. */
export function waves(width: number, height: number, seed = 0): ImagePixels {
  return painted(width, height, (x, y) => [
    170 + 60 * Math.sin(seed + 3 * x / width),
    60 + 30 * Math.sin(2 * seed + 3 * y / height),
    130 + 90 * Math.sin(3 * seed + 2 * x / width + 2 * y / height),
  ]);
}

/** Green, with a soft edge, and nothing in its corners. */
export function disc(side: number): ImagePixels {
  return painted(side, side, (x, y) => [20, 200, 60, 2000 * (0.5 - Math.hypot(x / side - 0.5, y / side - 0.5))]);
}

export function seeded(seed: number): (limit: number) => number {
  return (limit) => ((seed = Math.imul(seed, 1103515245) + 12345 >>> 0) >>> 8) % limit;
}

export function noise(width: number, height: number, seed = 1): ImagePixels {
  const below = seeded(seed);
  return painted(width, height, () => [below(256), below(256), below(256)]);
}
