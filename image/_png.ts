/** Writes pixels as a PNG file, which is the shortest form that kitty's protocol takes. */
import { deflate } from "./_deflate.ts";

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const [WITHOUT_ALPHA, WITH_ALPHA] = [2, 6];
const PAETH_FILTER = 4;
/** A chunk's length, type and checksum. */
const CHUNK_FRAME = 12;

/** `pixels` has four bytes for each. */
export function encodePng(pixels: Uint8Array, height: number, width: number): Uint8Array {
  let opacity = 255;
  for (let at = 3; at < pixels.length; at += 4) opacity &= pixels[at]!;
  const header = new Uint8Array([0, 0, 0, 0, 0, 0, 0, 0, 8, opacity === 255 ? WITHOUT_ALPHA : WITH_ALPHA, 0, 0, 0]);
  new DataView(header.buffer).setUint32(0, width);
  new DataView(header.buffer).setUint32(4, height);
  const data = deflate(filtered(pixels, height, width, opacity === 255 ? 3 : 4));

  const file = new Uint8Array(SIGNATURE.length + 3 * CHUNK_FRAME + header.length + data.length);
  const view = new DataView(file.buffer);
  file.set(SIGNATURE);
  let at = SIGNATURE.length;
  for (const [type, body] of Object.entries({ IHDR: header, IDAT: data, IEND: new Uint8Array(0) })) {
    view.setUint32(at, body.length);
    file.set(new TextEncoder().encode(type), at + 4);
    file.set(body, at + 8);
    view.setInt32(at + 8 + body.length, checksum(file.subarray(at + 4, at + 8 + body.length)));
    at += CHUNK_FRAME + body.length;
  }
  return file;
}

/** Each byte as its difference from the likeliest of its neighbours on the left, above, and between the two. */
function filtered(pixels: Uint8Array, height: number, width: number, channels: number): Uint8Array {
  const rowSize = 1 + channels * width;
  const rows = new Uint8Array(height * rowSize);
  for (let y = 0; y < height; y++) {
    rows[y * rowSize] = PAETH_FILTER;
    for (let channel = 0; channel < channels; channel++) {
      let from = 4 * y * width + channel;
      for (let x = 0, to = y * rowSize + 1 + channel, left = 0, corner = 0; x < width; x++, from += 4, to += channels) {
        const above = y === 0 ? 0 : pixels[from - 4 * width]!;
        const offLeft = Math.abs(above - corner);
        const offAbove = Math.abs(left - corner);
        const offCorner = Math.abs(left + above - 2 * corner);
        const guess = offLeft <= offAbove && offLeft <= offCorner ? left : offAbove <= offCorner ? above : corner;
        left = pixels[from]!;
        corner = above;
        rows[to] = left - guess;
      }
    }
  }
  return rows;
}

let crcTable: Int32Array | undefined;

function checksum(bytes: Uint8Array): number {
  const table = crcTable ??= Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = value >>> 1 ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = table[(crc ^ bytes[at]!) & 0xff]! ^ crc >>> 8;
  return ~crc;
}
