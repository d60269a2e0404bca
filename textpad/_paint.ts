/** Drawing rows of clusters, and the styles on top of them. */
import { runAs } from "../base/strict.ts";
import {
  A_COLOR,
  A_DIM,
  A_REVERSE,
  A_UNDERLINE,
  type AddTextOptions,
  COLOR_CYAN,
  getattrs,
  getbkgd,
  mvwaddtext,
  mvwrestyle,
  type StyleChange,
} from "../mod.ts";
import { screenOf } from "../screen/state.ts";
import { attributesLostToColor, supportedAttributes } from "../terminfo/video.ts";
import { fit } from "../text/columns.ts";
import type { Surface } from "../window/surface.ts";
import type { StyledRange, TextRange } from "./_options.ts";
import type { Cluster } from "./_rows.ts";

/** The clusters of each line of the window. */
export type Lines = readonly (readonly Cluster[])[];

/** Cells next to each other in one line. */
interface Stretch {
  y: number;
  x: number;
  columns: number;
  text: string;
}

/** Where the clusters that start in a range are drawn. */
export function stretchesOf(lines: Lines, { start, end }: TextRange): Stretch[] {
  const stretches: Stretch[] = [];
  for (const [y, clusters] of lines.entries()) {
    if (clusters.length === 0 || clusters[0]!.start >= end || clusters.at(-1)!.start < start) continue;
    const stretch = { y, x: 0, columns: 0, text: "" };
    for (const cluster of clusters) {
      if (cluster.start >= end) break;
      if (cluster.start < start) stretch.x += cluster.columns;
      else {
        stretch.columns += cluster.columns;
        stretch.text += cluster.shown;
      }
    }
    if (stretch.columns > 0) stretches.push(stretch);
  }
  return stretches;
}

/** Paints the whole window. */
export function paintText(win: Surface, lines: Lines): void {
  for (let y = 0; y < win.lines; y++) {
    let text = "";
    for (const { shown } of lines[y] ?? []) text += shown;
    mvwaddtext(win, y, 0, text, { width: win.columns });
  }
}

/** `length` is the text's: the cell after it belongs to no range. */
export function paintHighlights(win: Surface, lines: Lines, ranges: readonly StyledRange[], length: number): void {
  const placed = ranges.flatMap((range) =>
    stretchesOf(lines, { start: range.start, end: Math.min(range.end, length) }).map((at) => ({ range, at }))
  );
  const restyle = ({ y, x, columns }: Stretch, change: StyleChange): unknown =>
    runAs("program", () => mvwrestyle(win, y, x, columns, change));
  for (const { range: { pair, foreground, background }, at } of placed) {
    if (pair) mvwaddtext(win, at.y, at.x, at.text, { pair });
    if (foreground !== undefined || background !== undefined) restyle(at, { foreground, background });
  }
  // Attributes come last, since drawing in a pair wipes out those of earlier ranges.
  for (const { range: { attrs }, at } of placed) if (attrs) restyle(at, { on: attrs });
}

/** Reversing needs no colours, and stands out from any. */
export function paintSelection(win: Surface, lines: Lines, range: TextRange): void {
  const change: StyleChange = (getattrs(win) | getbkgd(win)) & A_REVERSE ? { off: A_REVERSE } : { on: A_REVERSE };
  for (const { y, x, columns } of stretchesOf(lines, range)) mvwrestyle(win, y, x, columns, change);
}

/** How a hint is told from the text: dim, or else underlined, or else in colour, or else between brackets. */
function hintLook(win: Surface, text: string): [text: string, style: AddTextOptions] {
  const { entry, palette } = screenOf(win);
  const available = supportedAttributes(entry);
  const attrs = available & A_DIM || available & A_UNDERLINE;
  const isColored = palette.started && (!palette.allowsDefault || (getattrs(win) | getbkgd(win)) & A_COLOR);
  if (isColored && attrs & attributesLostToColor(entry)) return [text, { foreground: COLOR_CYAN }];
  return [attrs ? text : `[${text}]`, { attrs }];
}

export function paintPlaceholder(win: Surface, placeholder: string, wraps: boolean): void {
  const [text, style] = hintLook(win, placeholder);
  mvwaddtext(win, 0, 0, text, { ...style, height: wraps ? win.lines : undefined, ellipsis: true });
}

/** Starts at (y, x), and with `wraps` runs on over the lines below. */
export function paintSuggestion(win: Surface, y: number, x: number, suggestion: string, wraps: boolean): void {
  const [text, style] = hintLook(win, suggestion);
  const metrics = { tabSize: screenOf(win).tabSize, ambiguousWide: win.codec.ambiguousWide };
  const { end } = fit(text, 0, `${text}\n`.indexOf("\n"), win.columns - x, metrics);
  mvwaddtext(win, y, x, text.slice(0, end), style);
  if (!wraps || y + 1 === win.lines) return;
  mvwaddtext(win, y + 1, 0, text.slice(end).replace(/^\n/, ""), { ...style, height: win.lines - y - 1 });
}
