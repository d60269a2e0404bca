/** The editor's lines and its caret. */
import { term_features, textClusters, textWidth } from "../../mod.ts";
import type { Contents, Line } from "./file.ts";

export const TAB_SIZE = 4;

/** A cluster of a line, which the caret never splits. */
export interface Cell {
  /** Its index in the line's text. */
  at: number;
  column: number;
}

const layouts = new WeakMap<Line, Cell[]>();

/** Ends with an empty cell, for the caret at the end of the line. */
export function cellsOf(line: Line): Cell[] {
  if (!layouts.has(line)) {
    let [at, column] = [0, 0];
    const metrics = { ambiguousWide: term_features()?.ambiguousWide };
    const cells = textClusters(line.text).concat("").map((cluster) => {
      const cell = { at, column };
      at += cluster.length;
      column += cluster === "\t" ? TAB_SIZE - column % TAB_SIZE : textWidth(cluster, metrics);
      return cell;
    });
    layouts.set(line, cells);
  }
  return layouts.get(line)!;
}

export class Document {
  readonly contents: Contents;
  /** The line end that most lines have. */
  readonly usualEnd: string;
  row = 0;
  /** Counts the cells before the caret. */
  index = 0;
  isModified = false;
  /** The column that moves up and down aim for, as long as they follow each other. */
  #goal: number | null = null;

  constructor(contents: Contents) {
    this.contents = contents;
    const count = (end: string): number => contents.lines.filter((line) => line.end === end).length;
    this.usualEnd = ["\n", "\r\n", "\r"].reduce((best, end) => count(end) > count(best) ? end : best);
  }

  get lines(): Line[] {
    return this.contents.lines;
  }

  get cell(): Cell {
    return this.#cells[this.index]!;
  }

  goTo(row: number, index: number): void {
    this.row = Math.max(Math.min(row, this.lines.length - 1), 0);
    this.index = Math.min(index, this.#cells.length - 1);
    this.#goal = null;
  }

  moveByRows(count: number): void {
    const goal = this.#goal ?? this.cell.column;
    this.goTo(this.row + count, 0);
    this.index = this.#cells.findLastIndex(({ column }) => column <= goal);
    this.#goal = goal;
  }

  /** False at the start of the text. */
  stepBack(): boolean {
    if (this.index > 0) this.goTo(this.row, this.index - 1);
    else if (this.row > 0) this.goTo(this.row - 1, Infinity);
    else return false;
    return true;
  }

  stepForward(): void {
    if (this.index + 1 < this.#cells.length) this.goTo(this.row, this.index + 1);
    else if (this.row + 1 < this.lines.length) this.goTo(this.row + 1, 0);
  }

  /** New lines end as the one that they are split from does. */
  insert(inserted: string): void {
    const [{ text, end }, { at }] = [this.lines[this.row]!, this.cell];
    const texts = (text.slice(0, at) + inserted).split(/\r\n?|\n/);
    const last = texts.pop()!;
    const lines = texts.map((text) => ({ text, end: end || this.usualEnd }));
    this.#replace(1, lines.concat({ text: last + text.slice(at), end }), last.length);
  }

  deleteForward(): void {
    const [{ text, end }, below] = [this.lines[this.row]!, this.lines[this.row + 1]];
    const [{ at }, next] = [this.cell, this.#cells[this.index + 1]];
    if (next) this.#replace(1, [{ text: text.slice(0, at) + text.slice(next.at), end }], at);
    else if (below) this.#replace(2, [{ text: text + below.text, end: below.end }], at);
  }

  get #cells(): Cell[] {
    return cellsOf(this.lines[this.row]!);
  }

  /** Replaces `count` lines from the caret's on, and puts the caret at index `caret` of the last new one. */
  #replace(count: number, lines: Line[], caret: number): void {
    const { row, lines: old } = this;
    this.contents.lines = old.slice(0, row).concat(lines, old.slice(row + count));
    this.goTo(row + lines.length - 1, cellsOf(lines.at(-1)!).findIndex(({ at }) => at >= caret));
    this.isModified = true;
  }
}
