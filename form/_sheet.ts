/** The buffers of a field, which linked fields share. Only rows and columns that hold text take memory. */
import { type Cells, columnsOf } from "../widget/text.ts";
import { trimmed } from "./_line.ts";

/** The most columns, over all rows, that a field can have or grow to. */
export const MAX_CELLS = 2 ** 22;

export class Sheet {
  rows: number;
  columns: number;
  readonly #buffers = new Map<number, readonly Cells[]>();

  constructor(rows: number, columns: number) {
    [this.rows, this.columns] = [rows, columns];
  }

  /** The rows of buffer 0, the one that shows, as far as the last with text. */
  get lines(): readonly Cells[] {
    return this.#buffers.get(0) ?? [];
  }

  set lines(lines: readonly Cells[]) {
    this.store(0, lines);
  }

  line(row: number): Cells {
    return this.lines[row] ?? [];
  }

  /** Puts `lines` in place of `count` rows. */
  splice(row: number, count: number, ...lines: Cells[]): void {
    const before = Array.from({ length: row }, (_, i) => this.line(i));
    this.lines = before.concat(lines, this.lines.slice(row + count));
  }

  /** Replaces a buffer with as much of `lines` as fits. */
  store(buffer: number, lines: readonly Cells[]): void {
    const kept = lines.slice(0, this.rows)
      .map((line) => trimmed(line.length > this.columns ? columnsOf(line, 0, this.columns) : line));
    while (kept.at(-1)?.length === 0) kept.pop();
    this.#buffers.set(buffer, kept);
  }

  /** A buffer's rows end to end, each filled out with spaces. */
  text(buffer: number): string {
    const lines = this.#buffers.get(buffer) ?? [];
    const written = lines.map((line) => line.join("") + " ".repeat(this.columns - line.length)).join("");
    return written + " ".repeat((this.rows - lines.length) * this.columns);
  }

  /** The numbers of the buffers that have text, each with its rows. */
  get buffers(): ReadonlyMap<number, readonly Cells[]> {
    return this.#buffers;
  }

  /** Cuts off what lies outside the new size. */
  shrink(rows: number, columns: number): void {
    [this.rows, this.columns] = [rows, columns];
    for (const [buffer, lines] of this.#buffers) this.store(buffer, lines);
  }

  copy(): Sheet {
    const copy = new Sheet(this.rows, this.columns);
    for (const [buffer, lines] of this.#buffers) copy.#buffers.set(buffer, lines);
    return copy;
  }
}
