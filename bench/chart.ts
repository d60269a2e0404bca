/** Draws the ratios to ncurses as an SVG bar chart. */

export interface Ratios {
  name: string;
  time: number;
  bytes: number;
}

const [LABELS, PANEL, UNIT, ROW, TOP] = [90, 300, 240, 20, 34];

export function chart(rows: Ratios[]): string {
  const height = TOP + rows.length * ROW + 24;
  const panel = (key: "time" | "bytes", left: number, color: string) => [
    `<text x="${left}" y="20" font-weight="bold">${
      key === "time" ? "Time" : "Bytes"
    }, against ncurses (shorter is better)</text>`,
    ...rows.flatMap((row, i) => [
      `<rect x="${left}" y="${TOP + i * ROW}" width="${(row[key] * UNIT).toFixed(0)}" height="14" fill="${color}"/>`,
      `<text x="${left + 4}" y="${TOP + i * ROW + 11}" fill="#fff" font-size="11">${row[key].toFixed(2)}</text>`,
    ]),
    `<path d="M${left + UNIT} ${TOP - 4}V${height - 22}" stroke="#444" stroke-dasharray="3"/>`,
    `<text x="${left + UNIT}" y="${height - 8}" text-anchor="middle">ncurses</text>`,
  ];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${
      LABELS + 2 * PANEL
    }" height="${height}" font-family="sans-serif" font-size="12">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    ...rows.map(({ name }, i) => `<text x="8" y="${TOP + i * ROW + 11}">${name.replace(/[^\w.-]/g, "_")}</text>`),
    ...panel("time", LABELS, "#2563a8"),
    ...panel("bytes", LABELS + PANEL, "#2b7a4b"),
    "</svg>\n",
  ].join("\n");
}
