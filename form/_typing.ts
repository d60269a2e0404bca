/** Putting characters in a field, and wrapping its words. Each function returns whether there was room. */
import { textClusters, textWidth } from "../mod.ts";
import { BLANK, type Cells, cellsOf } from "../widget/text.ts";
import type { Caret } from "./_caret.ts";
import type { FieldState } from "./_field.ts";
import { spliced, startOf, textStart, trimmed, widthAt, wordStart } from "./_line.ts";
import { O_BLANK, O_WRAP } from "./handle.ts";

/** Puts `cells` at the start of `row`, passing the words that they push out on to the rows below. */
function pushDown(field: FieldState, row: number, cells: Cells): boolean {
  const lines = [...field.sheet.lines];
  const { columns } = field.sheet;
  for (; field.reachRow(row); row++) {
    const line = lines[row] ?? [];
    const fits = line.length === 0 || cells.length + line.length <= columns;
    const kept = fits ? line.length : wordStart(line, textStart(line, Math.max(columns - cells.length, 0)));
    lines[row] = trimmed(cells.concat(line.slice(0, kept)));
    if (fits) {
      field.sheet.lines = Array.from(lines, (line) => line ?? []);
      return true;
    }
    cells = line.slice(kept).concat(BLANK);
  }
  return false;
}

/** Makes `line` the cursor's row, less what must move to the next. The cursor stays with its character. */
function layOut(caret: Caret, line: Cells): boolean {
  const { field, row } = caret;
  const { columns } = caret.sheet;
  const wraps = field.has(O_WRAP) && !caret.onFinalRow && line.length >= columns;
  if (wraps) field.reachRow(row + 1);
  const word = wraps ? wordStart(line, line.length) : 0;
  // With no word to move, only what a wide character has pushed over the edge does.
  const split = word || startOf(line, columns);
  if (split < line.length && !pushDown(field, row + 1, line.slice(split).concat(word ? BLANK : []))) return false;
  caret.line = line.slice(0, split);
  return caret.column < split || caret.place(row + 1, caret.column - split);
}

/** Puts one character at the cursor, which stays on it. */
export function put(caret: Caret, cells: Cells, overlay: boolean): boolean {
  const { field, line, column } = caret;
  if (!overlay && !field.reachColumn(line.length)) return false;
  const changed = spliced(line, column, overlay ? cells.length : 0, cells);
  if (field.oneLine ? !field.reachColumn(changed.length - 1) : cells.length > caret.sheet.columns) return false;
  return layOut(caret, changed);
}

/** Runs `change`, and takes it back if it fails. */
function atomically(caret: Caret, change: () => boolean): boolean {
  const { row, column, sheet: { lines } } = caret;
  if (change()) return true;
  caret.sheet.lines = lines;
  caret.place(row, column);
  return false;
}

/** Whether `text` is more of the character at the cursor, as an accent or a skin tone is. */
export function continues(caret: Caret, text: string): boolean {
  return textClusters(caret.character + text).length === 1;
}

/** Goes back to the character that `text` continues. False if it starts a new one. */
function backToBase(caret: Caret, text: string): boolean {
  const { row, column } = caret;
  if (!caret.onTyped && !caret.back()) return false;
  if (continues(caret, text)) return true;
  caret.place(row, column);
  return false;
}

/** Types one character, or one more part of the last. The cursor ends up on it. */
export function type(caret: Caret, text: string, overlay: boolean): boolean {
  return atomically(caret, () => {
    if (backToBase(caret, text)) {
      const { line, column } = caret;
      const cells = cellsOf(caret.character + text);
      if (overlay || cells.length === widthAt(line, column)) return put(caret, cells, true);
      caret.line = spliced(line, column, widthAt(line, column));
      return put(caret, cells, false);
    }
    if (textWidth(text) === 0) return false;
    if (caret.field.has(O_BLANK) && caret.atStart && !caret.field.edited) caret.sheet.lines = [];
    return put(caret, cellsOf(text), overlay);
  });
}
