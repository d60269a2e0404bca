/** Telling whether a program draws the same pixels again, which it may have changed in place meanwhile. */
import type { ImagePixels } from "./types.ts";

const SAMPLES = 1024;

function wordsOf({ data }: ImagePixels): DataView {
  return new DataView(data.buffer, data.byteOffset, data.length);
}

/** The same for equal pictures, and seldom for others. It looks at only some of the pixels. */
export function fingerprint(image: ImagePixels): string {
  const words = wordsOf(image);
  const step = 4 * (Math.floor(image.width * image.height / SAMPLES) | 1);
  let hash = 0;
  for (let at = 0; at < words.byteLength; at += step) {
    hash = Math.imul(hash ^ hash >>> 15 ^ words.getInt32(at, true), 0x2c1b3c6d) + 1 | 0;
  }
  return `${image.width} ${image.height} ${hash}`;
}

/** Compares two pictures of one size. */
export function haveSamePixels(first: ImagePixels, second: ImagePixels): boolean {
  if (first === second) return true;
  const ours = wordsOf(first);
  const theirs = wordsOf(second);
  for (let at = 0, end = ours.byteLength; at < end; at += 4) {
    if (ours.getInt32(at, true) !== theirs.getInt32(at, true)) return false;
  }
  return true;
}

export function copyOf({ data, width, height }: ImagePixels): ImagePixels {
  return { data: new Uint8Array(data), width, height };
}
