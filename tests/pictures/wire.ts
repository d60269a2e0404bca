/** Reads the pictures in what a screen has sent, with decoders that are not the library's. */
import { Buffer } from "node:buffer";
import { PNG } from "npm:pngjs@7.0.0";
import sixel from "npm:sixel@0.16.0";
import type { ImagePixels } from "../../image/mod.ts";

export function sixelsIn(sent: string): ImagePixels[] {
  return [...sent.matchAll(/\x1bP[\d;]*q("[^\x1b]*)\x1b\\/g)].map(([, body]) => {
    const { data32, width, height } = sixel.decode(body!, { fillColor: 0 });
    return { data: new Uint8Array(data32.buffer, data32.byteOffset, 4 * width * height), width, height };
  });
}

/** Follows kitty's commands. It gives the files that were sent, and the ids that the terminal still has. */
export function kittyIn(sent: string): { files: Buffer[]; held: Set<string> } {
  const [files, held]: [Buffer[], Set<string>] = [[], new Set()];
  let data = "";
  for (const [, keys, payload = ""] of sent.matchAll(/\x1b_G([^;\x1b]*)(?:;([^\x1b]*))?\x1b\\/g)) {
    const { a, d, i, m, q } = Object.fromEntries(keys!.split(",").map((pair) => pair.split("=")));
    if (q !== "2" || payload.length > 4096) throw new Error(`This would be answered or refused: ${keys}`);
    if (a === "T") held.add(i);
    if (a === "d" && d === "I") held.delete(i);
    data += payload;
    if (m !== "0") continue;
    files.push(Buffer.from(data, "base64"));
    data = "";
  }
  return { files, held };
}

export const decodePng = (file: Buffer): ImagePixels => PNG.sync.read(file);

export const pixelAt = (
  { data, width }: ImagePixels,
  x: number,
  y: number,
) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))];
