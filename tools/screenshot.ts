/** Runs the demo in a pty, and writes what the emulator shows to `docs/demo.svg`. It needs python3. */
import { denoRun, Pty } from "../tests/support/pty.ts";
import { ROOT } from "../tests/support/tools.ts";
import { rgbOfIndex } from "../update/rgb.ts";

const [LINES, COLUMNS, WIDTH, HEIGHT, MARGIN] = [18, 84, 9, 19, 10];
const [INK, PAPER] = ["#d8dee9", "#14161c"];
/** A theme's versions of the first eight colours. */
const THEME = [PAPER, "#f2777a", "#8fd18a", "#f0c674", "#81a2be", "#cc99cc", "#66cccc", INK];

function color(value: number, isRgb: boolean): string {
  const bits = (isRgb ? value : rgbOfIndex(value)) & 0xffffff;
  return !isRgb && THEME[value] || `#${bits.toString(16).padStart(6, "0")}`;
}

await using pty = new Pty(denoRun("-A", "examples/demo.ts"), {
  lines: LINES,
  columns: COLUMNS,
  env: { COLORTERM: "truecolor" },
});
await pty.until(() => / [1-2]\d\d bytes per frame/.test(pty.emulator.text));

const shapes: string[] = [];
for (let y = 0; y < LINES; y++) {
  const top = MARGIN + y * HEIGHT;
  const cells = Array.from({ length: COLUMNS }, (_, x) => {
    const cell = pty.emulator.cell(y, x);
    const ink = cell.isFgDefault() ? INK : color(cell.getFgColor(), cell.isFgRGB());
    const paper = cell.isBgDefault() ? "" : color(cell.getBgColor(), cell.isBgRGB());
    const style = `fill="${ink}"${cell.isBold() ? ' font-weight="bold"' : ""}`;
    return { left: MARGIN + x * WIDTH, text: cell.getChars().trim(), paper, style };
  });
  for (let x = 0, end = 1; x < COLUMNS; x = end++) {
    const { left, paper } = cells[x]!;
    while (cells[end]?.paper === paper) end++;
    if (paper) {
      shapes.push(`<rect x="${left}" y="${top}" width="${(end - x) * WIDTH}" height="${HEIGHT}" fill="${paper}"/>`);
    }
  }
  // Each character is placed by itself, so that the picture does not depend on the viewer's font.
  for (const [style, group] of Map.groupBy(cells.filter(({ text }) => text), (cell) => cell.style)) {
    const spans = group.map(({ left, text }) =>
      `<tspan x="${left}">${text.replace("&", "&amp;").replace("<", "&lt;")}</tspan>`
    );
    shapes.push(`<text y="${top + 14}" ${style}>${spans.join("")}</text>`);
  }
}
const size = `width="${COLUMNS * WIDTH + 2 * MARGIN}" height="${LINES * HEIGHT + 2 * MARGIN}"`;
Deno.writeTextFileSync(
  `${ROOT}/docs/demo.svg`,
  `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="15">
<rect ${size} rx="6" fill="${PAPER}"/>\n${shapes.join("\n")}\n</svg>\n`,
);
