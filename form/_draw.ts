/** What a field looks like. */
import type { Window } from "../mod.ts";
import { changed } from "../screen/refresh.ts";
import { BLANK, blanks, type Cells, columnsOf, drawRuns, layered } from "../widget/text.ts";
import { isOpen } from "../window/surface.ts";
import type { Caret } from "./_caret.ts";
import type { FieldState } from "./_field.ts";
import { JUSTIFY_CENTER, JUSTIFY_RIGHT, O_PUBLIC } from "./handle.ts";

/** The text of a one-line field as it shows while the cursor is elsewhere, and the column where it starts. */
function justify(field: FieldState): [line: Cells, indent: number] {
  const line = field.sheet.line(0).slice(field.strippedColumns);
  const room = Math.max(field.shape.width - line.length, 0);
  const { justification } = field.settings;
  return [line, justification === JUSTIFY_RIGHT ? room : justification === JUSTIFY_CENTER ? room >> 1 : 0];
}

/** Draws `field`; `caret` is the cursor, if that is in it. */
export function drawField(win: Window | null, field: FieldState, caret: Caret | null): void {
  const { shape: { height, width }, settings: { fore, back, pad } } = field;
  const [topRow, leftColumn] = [caret?.topRow ?? 0, caret?.leftColumn ?? 0];
  const padded = (cells: Cells): Cells => cells.map((cell) => cell === BLANK ? pad : cell);
  for (let y = 0; y < height; y++) {
    const [line, indent] = field.justified && !caret ? justify(field) : [field.sheet.line(topRow + y), 0];
    const shown = field.has(O_PUBLIC) ? Math.min(Math.max(line.length - leftColumn, 0), width) : 0;
    drawRuns(win, field.top + y, field.left, [
      [padded(blanks(indent)), back],
      [padded(columnsOf(line, leftColumn, shown)), layered(back, fore)],
      [padded(blanks(width - indent - shown)), back],
    ]);
  }
}

/** Puts the window's background where `field` is. */
export function eraseField(win: Window | null, { top, left, shape }: FieldState): void {
  if (!isOpen(win) || left >= win.columns) return;
  const [bottom, right] = [Math.min(top + shape.height, win.lines), Math.min(left + shape.width, win.columns)];
  for (let y = top; y < bottom; y++) win.fill(y, left, right, win.backgroundGlyph, win.backgroundStyle);
  changed(win);
}
