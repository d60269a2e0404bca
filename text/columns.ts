/** Counting the columns of text that has no sequences. */
import { clusterEnd, columnsAt, FIRST_COMBINING, TAB, TAB_SIZE, tabColumns } from "./unicode.ts";

/** What decides how wide text is. */
export interface Metrics {
  readonly tabSize: number;
  readonly ambiguousWide: boolean;
}

/** The part of a text that fits somewhere: the offset where it ends, and the columns up to there. */
export interface Fit {
  readonly end: number;
  readonly columns: number;
}

/** Where the printable ASCII from `at` on ends, `stop` at most. */
export function asciiEnd(text: string, at: number, stop: number): number {
  while (at < stop && text.charCodeAt(at) - 0x20 >>> 0 < 0x5f) at++;
  return at;
}

/** The columns of the cluster or the tab from `start` to `end`, which has `columns` before it. */
export function columnsAfter(columns: number, text: string, start: number, end: number, metrics: Metrics): number {
  if (text.charCodeAt(start) === TAB) return tabColumns(columns, metrics.tabSize);
  return columnsAt(text, start, end, metrics.ambiguousWide);
}

/** The most whole clusters from `start` to `end` that fit in `room` columns, of which `columns` are already taken. */
export function fit(text: string, start: number, end: number, room: number, metrics: Metrics, columns = 0): Fit {
  let at = start;
  while (at < end) {
    const from = at;
    at = asciiEnd(text, at, room - columns < end - at ? at + room - columns : end);
    columns += at - from;
    if (at === end) break;
    // The last letter is measured again, with the marks that follow it.
    if (at > from && text.charCodeAt(at) >= FIRST_COMBINING && clusterEnd(text, at - 1) > at) at--, columns--;
    const next = clusterEnd(text, at);
    const width = columnsAfter(columns, text, at, next, metrics);
    if (columns + width > room) break;
    columns += width;
    at = next;
  }
  return { end: at, columns };
}

/** The fewest whole clusters from `start` to `end` that cover `count` columns, or all of them. */
export function cover(text: string, start: number, end: number, count: number, metrics: Metrics, columns = 0): Fit {
  if (count <= columns) return { end: start, columns };
  const within = fit(text, start, end, count, metrics, columns);
  if (within.columns === count || within.end === end) return within;
  const next = clusterEnd(text, within.end);
  return { end: next, columns: within.columns + columnsAfter(within.columns, text, within.end, next, metrics) };
}

/** The columns of all of `text`. */
export function columnsOf(text: string, ambiguousWide: boolean, tabSize = TAB_SIZE): number {
  return fit(text, 0, text.length, Infinity, { tabSize, ambiguousWide }).columns;
}
