/** The dashboard's colours, meters and graphs. */
import { A_BOLD, A_REVERSE, mvwaddtext, rgb, type Window } from "../../mod.ts";

/** The colour for a share from 0 to 1. */
export type Gradient = (share: number) => number;

export interface Area {
  y: number;
  x: number;
  lines: number;
  columns: number;
}

function gradient(...stops: number[]): Gradient {
  return (share) => {
    const place = Math.min(Math.max(share, 0), 1) * (stops.length - 1);
    const [from, to] = [stops[Math.floor(place)]!, stops[Math.ceil(place)]!];
    const channel = (shift: number): number =>
      (from >> shift & 0xff) * (1 - place % 1) + (to >> shift & 0xff) * (place % 1);
    return rgb(channel(16), channel(8), channel(0));
  };
}

// Gradients change in hue and not in brightness, between colours of the usual 256: darker shades would turn to grey.
export const DARK = {
  load: gradient(0x00d787, 0x87d75f, 0xffd75f, 0xff875f, 0xff5f87),
  memory: gradient(0xaf5fff, 0xff5fd7, 0xff87af),
  down: gradient(0x0087ff, 0x00d7ff, 0x5fffd7),
  up: gradient(0xff5f87, 0xff875f, 0xffd75f),
  faint: rgb(68, 68, 68),
  label: rgb(148, 148, 148),
};
export type Palette = typeof DARK;
export const LIGHT: Palette = {
  load: gradient(0x00af5f, 0x5faf00, 0xd7af00, 0xff5f00, 0xd7005f),
  memory: gradient(0x8700d7, 0xd700af, 0xff005f),
  down: gradient(0x005fd7, 0x0087d7, 0x00afaf),
  up: gradient(0xd7005f, 0xff5f00, 0xd78700),
  faint: rgb(198, 198, 198),
  label: rgb(98, 98, 98),
};
/** For a terminal that does not tell its background. */
export const EITHER: Palette = {
  ...LIGHT,
  memory: gradient(0xaf5fd7, 0xd75faf, 0xff5f87),
  down: gradient(0x0087d7, 0x00afd7, 0x00afaf),
  faint: rgb(118, 118, 118),
  label: rgb(128, 128, 128),
};

/** White on blue. It is made by reversing, which is what remains of it without colours. */
export const BAND = { attrs: A_BOLD | A_REVERSE, foreground: 25, background: 231 };

const EIGHTHS = " ▁▂▃▄▅▆▇█";

/** A bar, filled from the left up to `share`. */
export function drawMeter(win: Window, area: Omit<Area, "lines">, share: number, color: Gradient, rest: number): void {
  const { y, x, columns } = area;
  for (let i = 0; i < columns; i++) {
    mvwaddtext(win, y, x + i, "■", { foreground: i < Math.round(share * columns) ? color(i / columns) : rest });
  }
}

/** The last `count` of `values`. Until there are that many they are stretched, so that a graph is never part empty. */
function lastStretched(values: number[], count: number): number[] {
  if (values.length >= count) return values.slice(values.length - count);
  return Array.from({ length: count }, (_, i) => {
    const place = i * (values.length - 1) / (count - 1);
    return values[Math.floor(place)]! * (1 - place % 1) + values[Math.ceil(place)]! * (place % 1);
  });
}

/** A column for each of the latest `shares`, over a grid in the colour `rest`. */
export function drawGraph(win: Window, area: Area, shares: number[], color: Gradient, rest: number): void {
  const { y, x, lines, columns } = area;
  if (columns < 1) return;
  const heights = lastStretched(shares, columns).map((share) => Math.max(Math.round(share * lines * 8), 1));
  for (let level = 0; level < lines; level++) {
    const row = y + lines - 1 - level;
    const bars = heights.map((height) => EIGHTHS[Math.min(Math.max(height - 8 * level, 0), 8)]);
    mvwaddtext(win, row, x, bars.join(""), { foreground: color(level / Math.max(lines - 1, 1)) });
    for (let i = 1; i < columns && level % 2 === 1; i += 4) {
      if (bars[i] === " ") mvwaddtext(win, row, x + i, "·", { foreground: rest });
    }
  }
}
