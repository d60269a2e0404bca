/** Text as columns, and drawing it. */
import { A_COLOR, textClusters, textWidth, type Window } from "../mod.ts";
import { changed } from "../screen/refresh.ts";
import { currentScreen } from "../screen/variables.ts";
import { WIDE } from "../window/cell.ts";
import { glyphOfText } from "../window/characters.ts";
import { isOpen } from "../window/surface.ts";

/** One string for each column: a cluster, or `TRAIL` after one that takes two. */
export type Cells = readonly string[];

export const TRAIL = "";
export const BLANK = " ";

export function isPrintable(text: unknown): text is string {
  return typeof text === "string" && !/\p{Cc}/u.test(text);
}

export function isAmbiguousWide(): boolean {
  return currentScreen?.codec.ambiguousWide ?? false;
}

/** Lays out printable text for the current screen. A mark with nothing to sit on gets a space, as in a window. */
export function cellsOf(text: string): string[] {
  const cells: string[] = [];
  const options = { ambiguousWide: isAmbiguousWide() };
  for (const cluster of textClusters(text.replace(/\p{Cs}/gu, "\ufffd"))) {
    const width = cluster <= "~" && cluster.length === 1 ? 1 : textWidth(cluster, options);
    cells.push(width === 0 ? BLANK + cluster : cluster);
    if (width === 2) cells.push(TRAIL);
  }
  return cells;
}

export function blanks(count: number): string[] {
  return new Array<string>(Math.max(count, 0)).fill(BLANK);
}

/** Exactly `width` columns from `start` on, with blanks for what is missing or cut in half. */
export function columnsOf(cells: Cells, start: number, width: number): string[] {
  const part = cells.slice(start, start + width);
  if (part[0] === TRAIL) part[0] = BLANK;
  if (width > 0 && cells[start + width] === TRAIL) part[width - 1] = BLANK;
  return part.concat(blanks(width - part.length));
}

/** Text in a form that compares equal whatever its case. Upper case has one sigma, wherever it stands in a word. */
export function foldCase(text: string): string {
  return text.toUpperCase();
}

/** Both sets of attributes, with the colour pair of `over` if it has one. */
export function layered(under: number, over: number): number {
  return (over & A_COLOR ? under & ~A_COLOR : under) | over;
}

/** A stretch of a line in one style. */
export type Run = readonly [cells: Cells, attributes: number];

/**
 * Stores runs in a window as they are, cut off at its edges. The cursor stays, and the window's own attributes and
 * background play no part.
 */
export function drawRuns(win: Window | null, y: number, x: number, runs: readonly Run[]): void {
  if (!isOpen(win) || y >= win.lines) return;
  for (const [cells, attributes] of runs) {
    const style = win.codec.styleOfBits(attributes);
    const shown = columnsOf(cells, 0, Math.min(cells.length, Math.max(win.columns - x, 0)));
    for (let i = 0; i < shown.length; i++, x++) {
      if (shown[i] === TRAIL) continue;
      // A character of ambiguous width keeps the columns that it was laid out with.
      win.put(y, x, glyphOfText(win, shown[i]!) & ~WIDE | (shown[i + 1] === TRAIL ? WIDE : 0), style);
    }
  }
  changed(win);
}
