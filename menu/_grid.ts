/** The rows and columns that a menu's items fall into. Items are known by their index. */

export type Direction = "left" | "right" | "up" | "down";

export class Grid {
  readonly rows: number;
  readonly columns: number;
  readonly #count: number;
  readonly #rowMajor: boolean;
  /** A run is a row of a row-major grid, or else a column. Only the last can be short. */
  readonly #run: number;

  constructor(count: number, mostColumns: number, rowMajor: boolean) {
    this.#count = count;
    this.#rowMajor = rowMajor;
    this.rows = Math.ceil(count / mostColumns);
    this.columns = rowMajor ? Math.min(count, mostColumns) : Math.ceil(count / this.rows);
    this.#run = rowMajor ? this.columns : this.rows;
  }

  placeOf(index: number): [row: number, column: number] {
    const [run, offset] = [Math.floor(index / this.#run), index % this.#run];
    return this.#rowMajor ? [run, offset] : [offset, run];
  }

  indexAt(row: number, column: number): number | null {
    const index = this.#rowMajor ? row * this.#run + column : column * this.#run + row;
    return column >= 0 && column < this.columns && index < this.#count ? index : null;
  }

  neighbour(index: number, direction: Direction, cyclic: boolean): number | null {
    const [row, column] = this.placeOf(index);
    const [lastRow, lastIndex] = [this.rows - 1, this.#count - 1];
    const round = (target: number | null): number | null => cyclic ? target : null;
    switch (direction) {
      case "left":
        return this.indexAt(row, column - 1) ?? round(this.#lastInRow(row));
      case "right":
        return this.indexAt(row, column + 1) ?? round(this.indexAt(row, 0));
      case "up":
        return row > 0 ? this.indexAt(row - 1, column) : round(this.indexAt(lastRow, column) ?? lastIndex);
      case "down":
        if (row === lastRow) return round(this.indexAt(0, column));
        return this.indexAt(row + 1, column) ?? (this.#rowMajor ? round(lastIndex) : this.#lastInRow(row + 1));
    }
  }

  #lastInRow(row: number): number | null {
    return this.indexAt(row, this.columns - 1) ??
      (this.#rowMajor ? this.#count - 1 : this.indexAt(row, this.columns - 2));
  }
}
