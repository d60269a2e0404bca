/** Laying text out in rows. */
import { fit, type Metrics } from "./columns.ts";
import { blanksEnd, blanksStart, lastBreak, rowEnd } from "./line_breaks.ts";
import { clusterEnd } from "./unicode.ts";

/** A part of a line, by its offsets in a text. */
export interface Row {
  readonly start: number;
  readonly end: number;
  /** The blank columns before it. */
  readonly indent: number;
  /** For its tabs, whose stops count from the start of the line: the columns of the line that come before it. */
  readonly column: number;
  readonly lineEnd: number;
}

const LINE_END = /[\r\n]/g;

/** Where the line that starts at `start` ends: at LF, CR LF, CR, or the end of the text. */
export function lineEnd(text: string, start: number): number {
  LINE_END.lastIndex = start;
  return LINE_END.test(text) ? LINE_END.lastIndex - 1 : text.length;
}

/** Indentation goes if it leaves no room, or would make a word break that fits without it. */
function keepsIndentation(
  text: string,
  start: number,
  word: number,
  end: number,
  width: number,
  metrics: Metrics,
): boolean {
  const breaksWord = (limit: number): boolean => limit < end && lastBreak(text, word, limit) === word;
  const limit = fit(text, start, end, width, metrics).end;
  return limit > word && (!breaksWord(limit) || breaksWord(fit(text, word, end, width, metrics).end));
}

/**
 * The first `most` rows of `text` when it is wrapped, with `indent` before all but the first. The blanks at a break
 * belong to neither row. A row has at least one cluster, and the indent gives way to that.
 */
export function wrappedRows(text: string, width: number, indent: number, most: number, metrics: Metrics): Row[] {
  const rows: Row[] = [];
  const hasTabs = text.includes("\t");
  indent = Math.min(indent, width - 1);
  for (let line = 0, end; line <= text.length; line = end + (text.startsWith("\r\n", end) ? 2 : 1)) {
    end = lineEnd(text, line);
    const word = blanksEnd(text, line, end);
    let before = rows.length === 0 ? 0 : indent;
    const isIndented = word > line && word < end;
    let start = isIndented && !keepsIndentation(text, line, word, end, width - before, metrics) ? word : line;
    let counted = line;
    let column = 0;
    do {
      if (hasTabs) column = fit(text, counted, counted = start, Infinity, metrics, column).columns;
      let stop = fit(text, start, end, column + width - before, metrics, column).end;
      const isBreak = stop < end;
      if (isBreak && word < end) {
        const first = Math.max(start, word);
        if (stop > first) stop = rowEnd(text, first, stop);
        else [stop, before] = [clusterEnd(text, first), Math.max(before - 1, 0)];
      }
      const next = blanksEnd(text, stop, end);
      if (isBreak) stop = blanksStart(text, start, stop);
      rows.push({ start, end: stop, indent: stop > start ? before : 0, column, lineEnd: end });
      if (rows.length === most) return rows;
      start = next;
      before = indent;
    } while (start < end);
  }
  return rows;
}
