/** Fits a picture into a box, and scales it. Each new pixel is the average of the area that it covers. */
import { clamp } from "../base/numbers.ts";
import type { ImageFit, ImagePixels } from "./types.ts";

export interface Rectangle {
  readonly top: number;
  readonly left: number;
  readonly height: number;
  readonly width: number;
}

/** The part `from` of a picture, whose edges may lie inside pixels, fills the whole pixels `to` of a box. */
export interface Placement {
  readonly from: Rectangle;
  readonly to: Rectangle;
}

/** Centres `image` in a box of `height` by `width` pixels, each `tallness` times as high as it is wide. */
export function place(image: ImagePixels, fit: ImageFit, height: number, width: number, tallness: number): Placement {
  const whole = { top: 0, left: 0, height: image.height, width: image.width };
  const box = { top: 0, left: 0, height, width };
  if (fit === "fill") return { from: whole, to: box };
  // Above 1, the picture's shape is wider than the box's.
  const excess = image.width * height * tallness / (image.height * width);
  if (fit === "cover") {
    const [rows, columns] = [image.height * Math.min(excess, 1), image.width / Math.max(excess, 1)];
    const from = { top: (image.height - rows) / 2, left: (image.width - columns) / 2, height: rows, width: columns };
    return { from, to: box };
  }
  const rows = clamp(Math.round(height / excess), 1, height);
  const columns = clamp(Math.round(width * excess), 1, width);
  return { from: whole, to: { top: height - rows >> 1, left: width - columns >> 1, height: rows, width: columns } };
}

/** The pixels in `part` of the box, with four bytes each. Those that the picture does not reach are clear. */
export function scale(image: ImagePixels, { from, to }: Placement, part: Rectangle): Uint8Array {
  const pixels = new Uint8Array(4 * part.height * part.width);
  const top = Math.max(to.top, part.top);
  const bottom = Math.min(to.top + to.height, part.top + part.height);
  const left = Math.max(to.left, part.left);
  const count = Math.min(to.left + to.width, part.left + part.width) - left;
  if (top >= bottom || count <= 0) return pixels;
  const stepY = from.height / to.height;
  const stepX = from.width / to.width;
  const startX = from.left + (left - to.left) * stepX;
  const firstX = Math.floor(startX);
  const isCopy = stepY === 1 && stepX === 1 && startX === firstX && Number.isInteger(from.top);
  const sums = new Float64Array(4 * (Math.min(Math.ceil(startX + count * stepX), image.width) - firstX));
  for (let y = top; y < bottom; y++) {
    const startY = from.top + (y - to.top) * stepY;
    const target = 4 * ((y - part.top) * part.width + left - part.left);
    if (isCopy) {
      const source = 4 * (startY * image.width + firstX);
      pixels.set(image.data.subarray(source, source + 4 * count), target);
      continue;
    }
    sums.fill(0);
    const endY = Math.min(startY + stepY, image.height);
    for (let row = Math.floor(startY); row < endY; row++) {
      const share = (Math.min(row + 1, endY) - Math.max(row, startY)) / stepY;
      addRow(sums, image.data, 4 * (row * image.width + firstX), share);
    }
    averageAcross(sums, startX - firstX, stepX, pixels.subarray(target, target + 4 * count));
  }
  return pixels;
}

/** A colour counts by its opacity, so that what cannot be seen does not tint its neighbours. */
function addRow(sums: Float64Array, data: ImagePixels["data"], start: number, share: number): void {
  for (let i = 0, at = start; i < sums.length; i += 4, at += 4) {
    const weight = share * data[at + 3]!;
    sums[i]! += weight * data[at]!;
    sums[i + 1]! += weight * data[at + 1]!;
    sums[i + 2]! += weight * data[at + 2]!;
    sums[i + 3]! += weight;
  }
}

function averageAcross(sums: Float64Array, start: number, step: number, row: Uint8Array): void {
  const limit = sums.length >> 2;
  for (let at = 0; at < row.length; at += 4) {
    const from = start + (at >> 2) * step;
    const to = Math.min(from + step, limit);
    let red = 0, green = 0, blue = 0, opacity = 0;
    for (let x = from | 0; x < to; x++) {
      const share = (x + 1 < to ? x + 1 : to) - (x > from ? x : from);
      red += share * sums[4 * x]!;
      green += share * sums[4 * x + 1]!;
      blue += share * sums[4 * x + 2]!;
      opacity += share * sums[4 * x + 3]!;
    }
    if (opacity === 0) continue;
    const scale = 1 / opacity;
    row[at] = red * scale + 0.5 | 0;
    row[at + 1] = green * scale + 0.5 | 0;
    row[at + 2] = blue * scale + 0.5 | 0;
    row[at + 3] = opacity / step + 0.5 | 0;
  }
}
