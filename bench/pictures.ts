/**
 * Photographs of 800 by 600 pixels as sixels, beside other encoders. It needs Debian's `libsixel-bin`, `chafa` and
 * `mate-backgrounds`.
 */
import { Buffer } from "node:buffer";
import jpeg from "npm:jpeg-js@0.4.4";
import { PNG } from "npm:pngjs@7.0.0";
import sixel from "npm:sixel@0.16.0";
import { place, scale } from "../image/_scale.ts";
import { addimage, type ImagePixels } from "../image/mod.ts";
import * as c from "../mod.ts";
import { count, table } from "./markdown.ts";
import { TERM } from "./processes.ts";
import { median, millisecondsOf } from "./statistics.ts";

const [HEIGHT, WIDTH] = [600, 800];
const PHOTOGRAPHS = ["Dune", "LadyBird", "Storm", "TwoWings"];
const RUNS = 7;
/** The side of the squares over which the eye is taken to average. */
const BLUR = 4;

/** Makes ready, and returns what encodes. */
type Encoder = (image: ImagePixels, folder: string) => () => Uint8Array;

function photograph(name: string): ImagePixels {
  const image = jpeg.decode(Deno.readFileSync(`/usr/share/backgrounds/mate/nature/${name}.jpg`), { useTArray: true });
  const box = { top: 0, left: 0, height: HEIGHT, width: WIDTH };
  return { data: scale(image, place(image, "cover", HEIGHT, WIDTH, 1), box), height: HEIGHT, width: WIDTH };
}

/** All of `addimage` and `refresh`, on a new screen. */
const ours: Encoder = (image) => () => {
  let frame: Uint8Array = new Uint8Array(0);
  const writeSync = (bytes: Uint8Array): number => (frame = bytes.length > frame.length ? bytes : frame, bytes.length);
  const features: Partial<c.Features> = { graphics: "sixel", cellPixels: [20, 10] };
  using _screen = c.newterm(TERM, { writeSync }, null, { lines: 40, columns: 100, features });
  addimage(image, { lines: HEIGHT / 20, columns: WIDTH / 10 });
  c.refresh();
  return frame.slice();
};

function tool(...[program, ...args]: string[]): Encoder {
  return ({ data, width, height }, folder) => {
    const path = `${folder}/${program}-${width}.png`;
    const png = Object.assign(new PNG(), { width, height, data: Buffer.from(data) });
    Deno.writeFileSync(path, PNG.sync.write(png, { colorType: 2, deflateLevel: 0, filterType: 0 }));
    const size = program === "chafa" ? ["--size", `${width / 8}x${height / 8}`] : [];
    return () => new Deno.Command(program!, { args: [...args, ...size, path] }).outputSync().stdout;
  };
}

const ENCODERS: Record<string, Encoder> = {
  "This library": ours,
  "`img2sixel`": tool("img2sixel"),
  "`chafa`": tool("chafa", "--format", "sixels", "--stretch", "--font-ratio", "1/1"),
  "npm's `sixel`": ({ data, width, height }) => () =>
    new TextEncoder().encode(sixel.image2sixel(data.slice() as Uint8Array, width, height, 256)),
};

function decoded(bytes: Uint8Array): Uint8Array {
  const [, body = ""] = /\x1bP[\d;]*q([^\x1b]*)/.exec(new TextDecoder().decode(bytes)) ?? [];
  const { data32, width, height } = sixel.decode(body);
  if (width !== WIDTH || height !== HEIGHT) throw new Error(`A sixel has ${width} by ${height} pixels.`);
  return new Uint8Array(data32.buffer, data32.byteOffset, 4 * width * height);
}

/** The root mean square of the differences, in levels of 255, between averages over squares of this side. */
function error(image: ImagePixels, shown: Uint8Array, side: number): number {
  const [across, down] = [WIDTH / side, HEIGHT / side];
  const sums = new Float64Array(3 * across * down);
  for (let i = 0; i < WIDTH * HEIGHT; i++) {
    const square = Math.floor(i / WIDTH / side) * across + Math.floor(i % WIDTH / side);
    for (let channel = 0; channel < 3; channel++) {
      sums[3 * square + channel]! += (image.data[4 * i + channel]! - shown[4 * i + channel]!) / side ** 2;
    }
  }
  return Math.sqrt(sums.reduce((total, sum) => total + sum * sum, 0) / sums.length);
}

/** A table of each encoder's means over the photographs. A tool's time to start is measured and taken off. */
export function pictureEncoding(): string {
  const folder = Deno.makeTempDirSync();
  const images = PHOTOGRAPHS.map(photograph);
  const speck = { data: new Uint8Array(4 * 8 * 8).fill(255), height: 8, width: 8 };
  const time = (encode: () => unknown): number => median(Array.from({ length: RUNS }, () => millisecondsOf(encode)));
  const rows = Object.entries(ENCODERS).map(([name, encoder]) => {
    const start = name.startsWith("`") ? time(encoder(speck, folder)) : 0;
    const results = images.map((image) => {
      const encode = encoder(image, folder);
      const bytes = encode();
      const shown = decoded(bytes);
      return [time(encode) - start, bytes.length, error(image, shown, 1), error(image, shown, BLUR)];
    });
    const mean = (i: number): number => results.reduce((sum, result) => sum + result[i]!, 0) / results.length;
    return [name, mean(0).toFixed(1), count(mean(1)), mean(2).toFixed(2), mean(3).toFixed(2)];
  });
  Deno.removeSync(folder, { recursive: true });
  return table(["Encoder", "Milliseconds", "Bytes", "Error of a pixel", `Error of ${BLUR} by ${BLUR} pixels`], rows);
}

if (import.meta.main) console.log(pictureEncoding());
