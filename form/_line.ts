/** One row of a field. Columns past its end are blank, and rows are replaced, never changed. */
import { BLANK, blanks, type Cells, columnsOf, TRAIL } from "../widget/text.ts";

export function isBlank(line: Cells, column: number): boolean {
  return (line[column] ?? BLANK) === BLANK;
}

/** The width of the character that starts at `column`. */
export function widthAt(line: Cells, column: number): number {
  return line[column + 1] === TRAIL ? 2 : 1;
}

/** Where the character that covers `column` starts. */
export function startOf(line: Cells, column: number): number {
  return line[column] === TRAIL ? column - 1 : column;
}

/** Just past the last text before `end`; 0 if there is none. */
export function textEnd(line: Cells, end: number = line.length): number {
  while (end > 0 && isBlank(line, end - 1)) end--;
  return end;
}

/** The first text from `start` on; `start` if there is none. */
export function textStart(line: Cells, start = 0): number {
  let column = start;
  while (line[column] === BLANK) column++;
  return column < line.length ? column : start;
}

/** Just past the last blank before `end`; 0 if there is none. */
export function wordStart(line: Cells, end: number): number {
  while (end > 0 && !isBlank(line, end - 1)) end--;
  return end;
}

/** The first blank from `start` on. */
export function wordEnd(line: Cells, start: number): number {
  while (!isBlank(line, start)) start++;
  return start;
}

export function trimmed(line: Cells): Cells {
  return isBlank(line, line.length - 1) ? line.slice(0, textEnd(line)) : line;
}

/** The line with `cells` in place of `count` columns. What is left of a wide character becomes a blank. */
export function spliced(line: Cells, column: number, count: number, cells: Cells = []): Cells {
  const rest = line.slice(column + count);
  if (rest[0] === TRAIL) rest[0] = BLANK;
  return trimmed(columnsOf(line, 0, column).concat(cells, rest));
}

/** Breaks text into rows of `width` columns, moving a wide character that would be cut to the next. */
export function rowsOf(cells: Cells, width: number): Cells[] {
  const rows: Cells[] = [];
  let start = 0;
  do {
    const end = startOf(cells, start + width);
    // In a single column there is no room for a wide character.
    rows.push(end > start ? cells.slice(start, end) : blanks(1));
    start = end > start ? end : start + 2;
  } while (start < cells.length);
  return rows;
}
