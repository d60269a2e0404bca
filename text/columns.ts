/** Counting the columns of one line of text that has no sequences. */
import { clusterEnd, columnsAt, FIRST_COMBINING, TAB, TAB_SIZE, tabColumns } from "./unicode.ts";

/** What decides how wide text is. */
export interface Metrics {
  readonly tabSize: number;
  readonly ambiguousWide: boolean;
}

/** The part of a text that fits somewhere: the offset where it ends, and the columns that it takes. */
export interface Fit {
  readonly end: number;
  readonly columns: number;
}

/** The most whole clusters from `start` to `end` that fit in `room` columns. Tab stops count from `start`. */
export function fit(text: string, start: number, end: number, room: number, metrics: Metrics): Fit {
  let at = start;
  let columns = 0;
  while (at < end) {
    const from = at;
    at = asciiEnd(text, at, room - columns < end - at ? at + room - columns : end);
    columns += at - from;
    if (at === end) break;
    // The last letter is measured again, with the marks that may follow it.
    if (at > from && text.charCodeAt(at) >= FIRST_COMBINING && clusterEnd(text, at - 1) > at) at--, columns--;
    const next = clusterEnd(text, at);
    const width = text.charCodeAt(at) === TAB
      ? tabColumns(columns, metrics.tabSize)
      : columnsAt(text, at, next, metrics.ambiguousWide);
    if (columns + width > room) break;
    columns += width;
    at = next;
  }
  return { end: at, columns };
}

/** Where the printable ASCII from `at` on ends, `stop` at most. */
export function asciiEnd(text: string, at: number, stop: number): number {
  while (at < stop && text.charCodeAt(at) - 0x20 >>> 0 < 0x5f) at++;
  return at;
}

/** The columns of all of `text`. */
export function columnsOf(text: string, ambiguousWide: boolean, tabSize = TAB_SIZE): number {
  return fit(text, 0, text.length, Infinity, { tabSize, ambiguousWide }).columns;
}
