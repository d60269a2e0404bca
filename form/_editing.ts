/** The requests that remove text, or add and remove rows. Each returns whether it could be carried out. */
import type { Caret } from "./_caret.ts";
import { isBlank, spliced, textStart, widthAt, wordEnd, wordStart } from "./_line.ts";

/** Whether a row can be added below the cursor's without pushing text out. */
function makeRoomForRow({ field, row, sheet }: Caret): boolean {
  return field.reachRow(Math.max(row + 1, sheet.lines.length));
}

export function insertRow(caret: Caret): boolean {
  if (!makeRoomForRow(caret)) return false;
  caret.sheet.splice(caret.row, 0, []);
  return caret.place(caret.row, 0);
}

export function breakRow(caret: Caret, overlay: boolean): boolean {
  const { row, column, line, sheet } = caret;
  if (overlay) return caret.field.reachRow(row + 1) && clearToEndOfRow(caret) && caret.down(0);
  if (!makeRoomForRow(caret)) return false;
  sheet.splice(row, 1, line.slice(0, column), line.slice(column));
  return caret.down(0);
}

export function deleteCharacter(caret: Caret): true {
  caret.line = spliced(caret.line, caret.column, widthAt(caret.line, caret.column));
  return true;
}

export function deletePrevious(caret: Caret, overlay: boolean): boolean {
  if (caret.left()) return deleteCharacter(caret);
  const { row, line, sheet } = caret;
  const above = sheet.line(row - 1);
  if (row === 0 || overlay || above.length + line.length > sheet.columns) return false;
  sheet.splice(row - 1, 2, above.concat(line));
  caret.place(row - 1, above.length);
  // A full row has no line break at its end to remove.
  return above.length < sheet.columns || deleteCharacter(caret);
}

export function deleteRow(caret: Caret): true {
  caret.sheet.splice(caret.row, 1);
  return caret.place(caret.row, 0);
}

export function deleteWord(caret: Caret): boolean {
  const { line, column } = caret;
  if (isBlank(line, column)) return false;
  const start = wordStart(line, column);
  caret.line = spliced(line, start, textStart(line, wordEnd(line, column)) - start);
  return caret.place(caret.row, start);
}

export function clearToEndOfRow(caret: Caret): true {
  caret.line = caret.line.slice(0, caret.column);
  return true;
}

export function clearToEnd(caret: Caret): true {
  caret.sheet.splice(caret.row + 1, Infinity);
  return clearToEndOfRow(caret);
}

export function clearAll(caret: Caret): true {
  caret.sheet.lines = [];
  return caret.place(0, 0);
}
