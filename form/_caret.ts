/** The cursor inside a field, and the part of the field that shows. Each move returns whether it could be made. */
import { BLANK, type Cells, columnsOf, TRAIL } from "../widget/text.ts";
import type { FieldState } from "./_field.ts";
import { startOf, textEnd, textStart, widthAt, wordEnd, wordStart } from "./_line.ts";
import type { Sheet } from "./_sheet.ts";

export class Caret {
  readonly field: FieldState;
  row = 0;
  column = 0;
  topRow = 0;
  leftColumn = 0;
  /** Whether the last input was a character that left the cursor on it, at the very end of the field. */
  onTyped = false;
  /** Whether scrolling waits for the next input, so that the character just typed stays in view. */
  lingering = false;
  /** If the last input was a character that filled another field and so led here: the cursor there, and the character. */
  skippedFrom: { caret: Caret; character: string } | null = null;

  constructor(field: FieldState) {
    this.field = field;
  }

  get sheet(): Sheet {
    return this.field.sheet;
  }

  get line(): Cells {
    return this.sheet.line(this.row);
  }

  set line(cells: Cells) {
    this.sheet.splice(this.row, 1, cells);
  }

  get character(): string {
    return this.line[this.column] ?? BLANK;
  }

  get atStart(): boolean {
    return this.row === 0 && this.column === 0;
  }

  /** Whether there is no row below, and the field cannot grow one. */
  get onFinalRow(): boolean {
    return this.row === this.sheet.rows - 1 && (this.field.oneLine || !this.field.growable);
  }

  get hasTextAhead(): boolean {
    const { height, width } = this.field.shape;
    return this.field.oneLine
      ? this.line.length > this.leftColumn + width
      : this.sheet.lines.length > this.topRow + height;
  }

  /** Goes to the nearest place that the field has, and to the start of the character there. */
  place(row: number, column: number): true {
    this.row = Math.min(row, this.sheet.rows - 1);
    this.column = startOf(this.line, Math.min(column, this.sheet.columns - 1));
    return true;
  }

  /** Scrolls until the whole character at the cursor shows. */
  reveal(): void {
    const { height, width } = this.field.shape;
    this.place(this.row, this.column);
    this.topRow = Math.min(this.row, Math.max(this.topRow, this.row - height + 1));
    const end = this.column + (this.lingering ? 0 : widthAt(this.line, this.column));
    this.leftColumn = Math.min(this.column, Math.max(this.leftColumn, end - width));
  }

  right(): boolean {
    const column = this.column + widthAt(this.line, this.column);
    return this.field.reachColumn(column) && this.place(this.row, column);
  }

  left(): boolean {
    return this.column > 0 && this.place(this.row, this.column - 1);
  }

  down(column: number = this.column): boolean {
    return this.field.reachRow(this.row + 1) && this.place(this.row + 1, column);
  }

  up(column: number = this.column): boolean {
    return this.row > 0 && this.place(this.row - 1, column);
  }

  forward(): boolean {
    return this.right() || this.down(0);
  }

  back(): boolean {
    return this.left() || this.up(Infinity);
  }

  nextWord(): boolean {
    return this.#seek((text, at) => textStart(text, wordEnd(text, at) < this.#size ? wordEnd(text, at) : at));
  }

  previousWord(): boolean {
    return this.#seek((text, at) => {
      const end = textEnd(text, at);
      return wordStart(text, end === at ? textEnd(text, wordStart(text, at)) : end);
    });
  }

  toTextStart(): boolean {
    return this.#seek((text) => textStart(text));
  }

  toTextEnd(): boolean {
    return this.#seek((text) => Math.min(textEnd(text), this.#size - 1));
  }

  /** Scrolls by up to `rows`, and moves the cursor as far. */
  scrollDown(rows: number): boolean {
    const distance = within(rows, this.topRow, this.sheet.rows - this.field.shape.height);
    this.topRow += distance;
    return distance !== 0 && this.place(this.row + distance, this.column);
  }

  /** Scrolls by up to `columns`, and moves the cursor as far. */
  scrollRight(columns: number): boolean {
    const distance = within(columns, this.leftColumn, this.sheet.columns - this.field.shape.width);
    const column = Math.max(this.column + distance, 0);
    this.leftColumn += distance;
    // Going back to the start of a wide character would undo the scroll.
    return distance !== 0 && this.place(this.row, distance > 0 && this.line[column] === TRAIL ? column + 1 : column);
  }

  get #size(): number {
    return this.sheet.rows * this.sheet.columns;
  }

  /** Goes where `find` says, in the text of all rows end to end: a word can run on from one row to the next. */
  #seek(find: (text: Cells, at: number) => number): true {
    const { lines, columns } = this.sheet;
    const at = find(lines.flatMap((line) => columnsOf(line, 0, columns)), this.row * columns + this.column);
    return this.place(Math.floor(at / columns), at % columns);
  }
}

/** As much of `distance` as keeps `start` from 0 to `last`. */
function within(distance: number, start: number, last: number): number {
  return distance < 0 ? Math.max(distance, -start) : Math.max(Math.min(distance, last - start), 0);
}
