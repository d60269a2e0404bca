/** A screenshot. */
import { Buffer } from "node:buffer";
import { crc32, deflateSync } from "node:zlib";

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export class Picture {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint32Array;

  /** Pixels are 0xRRGGBB, row by row. Their top byte means nothing. */
  constructor(width: number, height: number, pixels: Uint32Array) {
    this.width = width;
    this.height = height;
    this.pixels = pixels;
  }

  /** Reads the XWD format, as Xvfb writes it at a depth of 24. */
  static fromXwd(bytes: Uint8Array): Picture {
    const header = new DataView(bytes.buffer, bytes.byteOffset);
    const [headerSize, width, height, colors] = [0, 4, 5, 19].map((field) => header.getUint32(4 * field));
    const start = headerSize! + 12 * colors!;
    const pixels = new Uint32Array(bytes.slice(start, start + 4 * width! * height!).buffer);
    // The top byte means nothing, and differs between pixels that look the same.
    for (let i = 0; i < pixels.length; i++) pixels[i]! &= 0xffffff;
    return new Picture(width!, height!, pixels);
  }

  at(x: number, y: number): number {
    return this.pixels[y * this.width + x]!;
  }

  equals(other: Picture): boolean {
    return Buffer.from(this.pixels.buffer).equals(Buffer.from(other.pixels.buffer));
  }

  crop({ left, top, width, height }: Box): Picture {
    const pixels = new Uint32Array(width * height);
    for (let y = 0, at = top * this.width + left; y < height; y++, at += this.width) {
      pixels.set(this.pixels.subarray(at, at + width), y * width);
    }
    return new Picture(width, height, pixels);
  }

  /** The smallest box around the pixels that pass `test`, or null if none does. */
  boxAround(test: (color: number) => boolean): Box | null {
    let [left, top, right, bottom] = [Infinity, Infinity, -1, -1];
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) {
        if (!test(this.at(x, y))) continue;
        left = Math.min(left, x);
        right = Math.max(right, x);
        top = Math.min(top, y);
        bottom = y;
      }
    }
    return right < 0 ? null : { left, top, width: right - left + 1, height: bottom - top + 1 };
  }

  toPng(): Uint8Array {
    const rowSize = 1 + 3 * this.width;
    const rows = Buffer.alloc(rowSize * this.height);
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) rows.writeUIntBE(this.at(x, y), y * rowSize + 1 + 3 * x, 3);
    }
    const eightBitRgb = Buffer.from([8, 2, 0, 0, 0]);
    return Buffer.concat([
      Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
      chunk("IHDR", Buffer.concat([word(this.width), word(this.height), eightBitRgb])),
      chunk("IDAT", deflateSync(rows, { level: 9 })),
      chunk("IEND", Buffer.alloc(0)),
    ]);
  }
}

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value >>> 0);
  return bytes;
}

function chunk(type: string, data: Uint8Array): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}
