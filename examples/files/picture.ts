/** Decodes PNG and JPEG files. A photograph takes seconds, so this file also runs as a worker, which does the work. */
import { Buffer } from "node:buffer";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { inflateSync } from "node:zlib";
import type { ImagePixels } from "../../image/mod.ts";
import { onDisk } from "./names.ts";

export interface Picture {
  pixels: ImagePixels;
  /** The format, and the size that the file has. */
  description: string;
}

/** A small file can claim any size, and decoding takes about 20 bytes for each pixel. */
const MAX_MEGAPIXELS = 50;
/** No pane is larger. */
const LONGEST_SIDE = 1600;
const ORIENTATION_TAG = 0x112;

/** Goes by the first bytes, since names lie. */
export function formatOf(start: Uint8Array): "PNG" | "JPEG" | null {
  const text = String.fromCharCode(...start.subarray(0, 8));
  return text === "\x89PNG\r\n\x1a\n" ? "PNG" : text.startsWith("\xff\xd8\xff") ? "JPEG" : null;
}

/** How the camera was held, as Exif numbers it: 1 is upright. */
function orientationOf(exif: Uint8Array | undefined): number {
  try {
    const tiff = new DataView(exif!.slice(1).buffer);
    const isLittle = tiff.getUint8(0) === 0x49;
    const directory = tiff.getUint32(4, isLittle);
    for (let i = 0, at = directory + 2; i < tiff.getUint16(directory, isLittle); i++, at += 12) {
      if (tiff.getUint16(at, isLittle) === ORIENTATION_TAG) return tiff.getUint16(at + 8, isLittle);
    }
  } catch {
    // A picture whose notes are missing or damaged is still a picture.
  }
  return 1;
}

/** Turns a picture upright, and leaves out pixels until it is small enough to hand around. */
function uprightAndSmall({ data, width, height }: ImagePixels, orientation: number): ImagePixels {
  const step = Math.ceil(Math.max(width, height) / LONGEST_SIDE);
  const [across, down] = [Math.ceil(width / step), Math.ceil(height / step)];
  const isTurned = orientation >= 5 && orientation <= 8;
  const [flipsX, flipsY] = [[2, 3, 7, 8].includes(orientation), [3, 4, 6, 7].includes(orientation)];
  const result = new Uint8Array(4 * across * down);
  for (let y = 0; y < down; y++) {
    for (let x = 0; x < across; x++) {
      const from = 4 * step * ((flipsY ? down - 1 - y : y) * width + (flipsX ? across - 1 - x : x));
      const to = 4 * (isTurned ? x * down + y : y * across + x);
      for (let channel = 0; channel < 4; channel++) result[to + channel] = data[from + channel]!;
    }
  }
  return { data: result, width: isTurned ? down : across, height: isTurned ? across : down };
}

function packedPixels(png: Buffer): Buffer {
  const parts = [];
  for (let at = 8, length; at + 12 <= png.length; at += length + 12) {
    length = png.readUInt32BE(at);
    if (png.toString("latin1", at + 4, at + 8) === "IDAT") parts.push(png.subarray(at + 8, at + 8 + length));
  }
  return Buffer.concat(parts);
}

async function decodePng(bytes: Buffer): Promise<ImagePixels> {
  const [width, height, isInterlaced] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20), bytes[28] === 1];
  if (width * height > MAX_MEGAPIXELS * 1e6) throw new RangeError("maxResolution");
  // The decoder would unpack all of an interlaced picture's data, however small the picture says it is.
  if (isInterlaced) inflateSync(packedPixels(bytes), { maxOutputLength: (8 * width + 8) * (height + 8) });
  return (await import("pngjs")).default.PNG.sync.read(bytes);
}

async function decodeJpeg(bytes: Buffer): Promise<ImagePixels & { exifBuffer?: Uint8Array }> {
  const limits = { maxResolutionInMP: MAX_MEGAPIXELS, maxMemoryUsageInMB: 25 * MAX_MEGAPIXELS };
  return (await import("jpeg-js")).default.decode(bytes, { useTArray: true, ...limits });
}

/** The picture, or why there is none. */
async function decode(path: string): Promise<Picture | string> {
  try {
    const bytes = Buffer.from(readFileSync(onDisk(path)));
    const format = formatOf(bytes);
    const image: Awaited<ReturnType<typeof decodeJpeg>> = await (format === "PNG" ? decodePng : decodeJpeg)(bytes);
    if (image.width * image.height === 0) return "The picture is empty";
    const pixels = uprightAndSmall(image, orientationOf(image.exifBuffer));
    return { pixels, description: `${format} ${image.width} x ${image.height}` };
  } catch (error) {
    const { message } = error as Error;
    if (message.startsWith("maxResolution")) return `The picture has more than ${MAX_MEGAPIXELS} million pixels`;
    return `The picture cannot be decoded: ${message}`;
  }
}

/** Aborting stops the worker, so a picture that the user has moved on from costs nothing more. */
export async function loadPicture(path: string, signal: AbortSignal): Promise<Picture | string> {
  const worker = new Worker(new URL(import.meta.url), { workerData: path });
  try {
    return (await once(worker, "message", { signal }))[0];
  } finally {
    worker.terminate();
  }
}

if (!isMainThread && typeof workerData === "string") {
  decode(workerData).then((result) => parentPort!.postMessage(result));
}
