/**
 * A text wrapped into rows, worked out only as far as anyone asks. Blanks and line ends take cells like any other
 * cluster, and the text ends with a line end that it does not hold, so that the caret always has a cell to stand on.
 */
import { columnsOf } from "../text/columns.ts";
import { mayBreak, rowEnd } from "../text/line_breaks.ts";
import {
  clusterEnd,
  columnsAt,
  controlName,
  isControl,
  LINE_FEED,
  TAB,
  tabColumns,
  withBase,
} from "../text/unicode.ts";
import type { TextBuffer } from "./_buffer.ts";

export interface Cluster {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** What is drawn for it. */
  readonly shown: string;
  readonly columns: number;
}

/** A row's end can depend on the first clusters of the row this far below. */
const LOOKAHEAD_ROWS = 2;
/** It can also depend on this much text after those, where a dictionary finds the words. */
const LOOKAHEAD_TEXT = 64;

/** The index of the last of some ascending numbers that is `value` at most; 0 if there is none. */
function lastAtMost(numbers: readonly number[], value: number): number {
  let low = 0;
  for (let high = numbers.length - 1; low < high;) {
    const middle = low + high + 1 >> 1;
    if (numbers[middle]! <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

export class Rows {
  readonly #buffer: TextBuffer;
  /** Is drawn for every cluster, unless it is "". */
  readonly #mask: string;
  #width = 1;
  #tabSize = 1;
  #ambiguousWide = false;
  /** Of the first rows, and of the row after those. */
  #starts = [0];
  /**
   * Rows that followed an edit, by their distance from the end of the text, with the earliest last. Once a new row
   * starts where one of these does, the rest need no new look.
   */
  #later: { distance: number; length: number }[] = [];

  constructor(buffer: TextBuffer, mask: string) {
    this.#buffer = buffer;
    this.#mask = mask;
  }

  reshape(width: number, tabSize = 1, ambiguousWide = false): void {
    if (width === this.#width && tabSize === this.#tabSize && ambiguousWide === this.#ambiguousWide) return;
    [this.#width, this.#tabSize, this.#ambiguousWide] = [width, tabSize, ambiguousWide];
    [this.#starts, this.#later] = [[0], []];
  }

  /** Call it before the text from `from` to `to` is replaced. */
  forget(from: number, to: number): void {
    const [starts, later, { length }] = [this.#starts, this.#later, this.#buffer];
    while (later.length > 0 && length - later.at(-1)!.distance < Math.max(to, starts.at(-1)!)) later.pop();
    for (let row = starts.length - 2; row >= 0 && starts[row]! >= to; row--) {
      later.push({ distance: length - starts[row]!, length: starts[row + 1]! - starts[row]! });
    }
    starts.length = Math.max(lastAtMost(starts, from - 1 - LOOKAHEAD_TEXT) - LOOKAHEAD_ROWS, 0) + 1;
  }

  /** How many rows there are, or `limit` if there are more. */
  count(limit: number): number {
    while (this.#starts.length <= limit && this.#starts.at(-1)! <= this.#buffer.length) this.#addRow();
    return Math.min(this.#starts.length - 1, limit);
  }

  has(row: number): boolean {
    return row >= 0 && this.count(row + 1) > row;
  }

  rowAt(offset: number): number {
    while (this.#starts.at(-1)! <= Math.min(offset, this.#buffer.length)) this.#addRow();
    return lastAtMost(this.#starts, Math.min(offset, this.#buffer.length));
  }

  /** None for a row that the text does not have. */
  clusters(row: number): Cluster[] {
    if (!this.has(row)) return [];
    const start = this.#starts[row]!;
    const text = this.#read(start, this.#starts[row + 1]!);
    const clusters: Cluster[] = [];
    for (let at = 0, end, column = 0; at < text.length; at = end) {
      end = clusterEnd(text, at);
      const [cluster, columns] = [text.slice(at, end), this.#columns(text, at, end, column)];
      clusters.push({
        start: start + at,
        end: start + end,
        text: cluster,
        shown: this.#shown(cluster, columns),
        columns,
      });
      column += columns;
    }
    return clusters;
  }

  /** The clusters from the one that holds `offset` on. */
  *from(offset: number): Generator<Cluster, void> {
    for (let row = this.rowAt(offset); this.has(row); row++) {
      yield* this.clusters(row).filter(({ end }) => end > offset);
    }
  }

  /** The clusters that start before `offset`, nearest first. */
  *before(offset: number): Generator<Cluster, void> {
    for (let row = this.rowAt(offset); row >= 0; row--) {
      yield* this.clusters(row).filter(({ start }) => start < offset).reverse();
    }
  }

  clusterAt(offset: number): Cluster {
    return this.from(Math.min(offset, this.#buffer.length)).next().value!;
  }

  columnAt(offset: number): number {
    return this.clusters(this.rowAt(offset)).reduce((sum, { end, columns }) => end > offset ? sum : sum + columns, 0);
  }

  #read(from: number, to: number): string {
    return this.#buffer.slice(from, to) + (to > this.#buffer.length ? "\n" : "");
  }

  #columns(text: string, start: number, end: number, column: number): number {
    const code = text.charCodeAt(start);
    if (code === LINE_FEED) return 1;
    if (this.#mask !== "") return columnsAt(this.#mask, 0, this.#mask.length, this.#ambiguousWide);
    if (code === TAB) return Math.max(Math.min(tabColumns(column, this.#tabSize), this.#width - column), 1);
    if (isControl(code)) return controlName(code).length;
    if (code < 0x80) return columnsAt(text, start, end);
    return columnsOf(withBase(text.slice(start, end)), this.#ambiguousWide);
  }

  #shown(cluster: string, columns: number): string {
    const code = cluster.charCodeAt(0);
    if (this.#mask !== "" && code !== LINE_FEED) return this.#mask;
    if (code === LINE_FEED || code === TAB) return " ".repeat(columns);
    return isControl(code) ? controlName(code) : withBase(cluster);
  }

  #addRow(): void {
    const [start, later] = [this.#starts.at(-1)!, this.#later];
    const distance = this.#buffer.length - start;
    while (later.length > 0 && later.at(-1)!.distance > distance) later.pop();
    let length = later.at(-1)?.distance === distance ? later.pop()!.length : 0;
    for (let reach = 2 * this.#width + 2 * LOOKAHEAD_TEXT; length === 0; reach *= 2) {
      length = this.#rowLength(this.#read(start, start + reach));
    }
    this.#starts.push(start + length);
  }

  /** Of the row at the start of `text`; 0 if it takes more text to tell. */
  #rowLength(text: string): number {
    for (let at = 0, end, column = 0; at < text.length; at = end) {
      end = clusterEnd(text, at);
      column += this.#columns(text, at, end, column);
      if (column > this.#width && at > 0) {
        return end + LOOKAHEAD_TEXT < text.length || text.includes("\n", at) ? this.#breakUpTo(text, at) : 0;
      }
      if (text.charCodeAt(at) === LINE_FEED) return end;
    }
    return 0;
  }

  /** Unlike in wrapped text that is only shown, no blank may run past `limit`. */
  #breakUpTo(text: string, limit: number): number {
    // Breaks between words would give away where a secret has its spaces.
    if (this.#mask !== "") return limit;
    for (let at = limit; at > 0; at--) if (mayBreak(text, at)) return at;
    return rowEnd(text, 0, limit);
  }
}
