/** Draws ratios to ncurses as an SVG bar chart. */

/** Each series has a value for each load. */
export type Panel = { title: string; series: { name: string; values: number[] }[] };

const [LABELS, PANEL, PLOT, TOP, ROW, BAR] = [76, 270, 230, 54, 32, 8];
const COLORS = ["#2563a8", "#2b8a55", "#d9822b"];

/** The scale is logarithmic and bars start at 1, so that half and double are equally long. */
function drawPanel({ title, series }: Panel, left: number, bottom: number): string[] {
  const powers = series.flatMap(({ values }) => values.map(Math.log2));
  const [low, high] = [Math.floor(Math.min(-1, ...powers)), Math.ceil(Math.max(1, ...powers))];
  const xOf = (power: number) => Math.round(left + PLOT * (power - low) / (high - low));
  const grid = Array.from({ length: high - low + 1 }, (_, i) => low + i).flatMap((power) => [
    `<path d="M${xOf(power)} ${TOP - 4}V${bottom}" stroke="${power === 0 ? "#444" : "#e2e2e2"}"/>`,
    `<text x="${xOf(power)}" y="${bottom + 14}" text-anchor="middle" font-size="10">` +
    `${power < 0 ? `1/${2 ** -power}` : 2 ** power}</text>`,
  ]);
  const bars = series.flatMap(({ name, values }, n) => {
    const box = (x: number, y: number, width: number) =>
      `<rect x="${x}" y="${y}" width="${width}" height="${BAR - 1}" fill="${COLORS[n]}"/>`;
    const legend = left + n * Math.floor(PLOT / series.length);
    return [
      box(legend, 32, 10),
      `<text x="${legend + 14}" y="40">${name}</text>`,
      ...values.map((value, row) => {
        const [one, end] = [xOf(0), xOf(Math.log2(value))];
        return box(Math.min(one, end), TOP + row * ROW + n * BAR, Math.max(Math.abs(end - one), 1));
      }),
    ];
  });
  return [`<text x="${left}" y="20" font-weight="bold">${title}</text>`, ...grid, ...bars];
}

export function chart(loads: string[], panels: Panel[]): string {
  const bottom = TOP + loads.length * ROW;
  const width = LABELS + panels.length * PANEL - 20;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${bottom + 44}" ` +
    `font-family="sans-serif" font-size="12">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    ...loads.map((name, i) => `<text x="8" y="${TOP + i * ROW + 15}">${name}</text>`),
    ...panels.flatMap((panel, i) => drawPanel(panel, LABELS + i * PANEL, bottom)),
    `<text x="${width / 2}" y="${bottom + 35}" text-anchor="middle">Ratios to ncurses. Left of 1 is better.</text>`,
    "</svg>\n",
  ].join("\n");
}
