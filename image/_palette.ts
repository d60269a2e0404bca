/** Chooses the colours that suit a picture, and finds the nearest of them. A colour is 0xRRGGBB. */

/** About this many pixels are looked at. More gave no better palette. */
const SAMPLES = 40_000;

/** Some of the samples, which one colour is to stand for. */
interface Group {
  readonly colors: Int32Array;
  readonly mean: number;
  /** The summed squares of their distances from the mean. */
  readonly error: number;
  /** The channel along which they are spread most, as its place in a colour, and their mean along it. */
  readonly shift: number;
  readonly middle: number;
}

function groupOf(colors: Int32Array): Group {
  let red = 0, green = 0, blue = 0, redSquares = 0, greenSquares = 0, blueSquares = 0;
  for (let i = 0; i < colors.length; i++) {
    const r = colors[i]! >> 16, g = colors[i]! >> 8 & 0xff, b = colors[i]! & 0xff;
    red += r;
    green += g;
    blue += b;
    redSquares += r * r;
    greenSquares += g * g;
    blueSquares += b * b;
  }
  const count = colors.length;
  const means = [blue / count, green / count, red / count] as const;
  const errors = [blueSquares - blue * means[0], greenSquares - green * means[1], redSquares - red * means[2]] as const;
  const widest = errors.indexOf(Math.max(...errors));
  const mean = Math.round(means[2]) << 16 | Math.round(means[1]) << 8 | Math.round(means[0]);
  return { colors, mean, error: errors[0] + errors[1] + errors[2], shift: 8 * widest, middle: means[widest]! };
}

function halve({ colors, shift, middle }: Group): Group[] {
  const limit = Math.floor(middle);
  let below = 0;
  for (let i = 0; i < colors.length; i++) {
    const color = colors[i]!;
    colors[i] = colors[below]!;
    colors[below] = color;
    // Without a branch, which would be mispredicted half of the time.
    below += (color >> shift & 0xff) - limit - 1 >>> 31;
  }
  return [groupOf(colors.subarray(0, below)), groupOf(colors.subarray(below))];
}

/** Pixels from all over the picture, at uneven steps so that no pattern is missed. Negative ones are passed over. */
function sample(colors: Int32Array): Int32Array {
  const step = Math.ceil(colors.length / SAMPLES);
  const samples = new Int32Array(SAMPLES);
  let count = 0;
  for (let at = 0; at + step <= colors.length; at += step) {
    const color = colors[at + (Math.imul(at, 0x9e3779b1) >>> 8) % step]!;
    if (color >= 0) samples[count++] = color;
  }
  const isMostlyClear = step > 1 && count < SAMPLES / 8;
  return isMostlyClear ? sample(colors.filter((color) => color >= 0)) : samples.subarray(0, count);
}

/** At most `count` colours for a picture that has some. The group with the most error is halved until there are enough. */
export function choosePalette(colors: Int32Array, count: number): number[] {
  const groups = [groupOf(sample(colors))];
  while (groups.length < count) {
    let worst = 0;
    for (let i = 1; i < groups.length; i++) if (groups[i]!.error > groups[worst]!.error) worst = i;
    if (groups[worst]!.error === 0) break;
    groups.splice(worst, 1, ...halve(groups[worst]!));
  }
  return groups.map(({ mean }) => mean);
}

export class ColorFinder {
  /** In the order of their green, so that a search can stop where that alone is too far off. */
  declare readonly palette: Int32Array;
  /** For each green: the first colour that has as much. */
  private readonly starts = new Int16Array(256);
  /** For each colour, by its upper six bits of each channel: the place of the nearest plus one, or 0. */
  private readonly known = new Int16Array(1 << 18);

  constructor(palette: readonly number[]) {
    this.palette = Int32Array.from(palette).sort((a, b) => (a & 0xff00) - (b & 0xff00));
    for (let green = 0, at = 0; green < 256; green++) {
      while (at < palette.length && (this.palette[at]! >> 8 & 0xff) < green) at++;
      this.starts[green] = at;
    }
  }

  nearest(red: number, green: number, blue: number): number {
    const key = red >> 2 << 12 | green >> 2 << 6 | blue >> 2;
    return (this.known[key]! || (this.known[key] = this.search(red & ~3 | 2, green & ~3 | 2, blue & ~3 | 1) + 1)) - 1;
  }

  private search(red: number, green: number, blue: number): number {
    const { palette } = this;
    let best = 0;
    let least = 1 << 20;
    for (let step = 1; step >= -1; step -= 2) {
      for (let at = this.starts[green]! + (step >> 1); at >= 0 && at < palette.length; at += step) {
        const color = palette[at]!;
        const g = (color >> 8 & 0xff) - green;
        if (g * g >= least) break;
        const r = (color >> 16) - red, b = (color & 0xff) - blue;
        const distance = r * r + g * g + b * b;
        if (distance >= least) continue;
        least = distance;
        best = at;
      }
    }
    return best;
  }
}
