/** The lines that an inline screen takes below the prompt. Each function appends to the display's output. */
import type { Display } from "../update/display.ts";
import { quirksOf } from "../update/quirks.ts";
import { BLANK, TRAIL, UNKNOWN } from "../window/cell.ts";
import type { Surface } from "../window/surface.ts";

/** More lines than a terminal has. */
const ALL_BELOW = 999;

/** Scrolls the terminal as far as it takes to fit the screen, which starts on the cursor's line or a fresh one. */
export function makeRoom({ out, shown, cursor, controls }: Display, onFreshLine: boolean): void {
  // A line's worth of spaces wraps only if the line already had text.
  if (onFreshLine && controls.wraps && !controls.wrapsAtOnce) out.sequence(" ".repeat(shown.columns));
  out.sequence(`\r${"\n".repeat(shown.lines - 1)}`);
  cursor.place(shown.lines - 1, 0);
  shown.clearOnRefresh = true;
}

/** Erases the screen's lines, and leaves the cursor at the start of the first. */
export function vacate(display: Display): void {
  const { out, shown, cursor, controls, pen } = display;
  cursor.forget();
  cursor.moveTo(0, 0);
  pen.reset();
  if (quirksOf(display).keepsLinesJoined) controls.deleteLines.write(out, ALL_BELOW);
  // From the terminal's top left corner, tmux would first save all that it erases to the scrollback.
  const below = shown.lines > 1 ? `\n${controls.eraseBelow}` : "";
  out.sequence(controls.eraseToEnd + below);
  if (below !== "") controls.up.write(out, 1);
  shown.fillLines(0, shown.lines, BLANK, 0);
}

/** Leaves the screen in the scrollback, less the empty lines at its end. */
export function moveBelowText({ out, shown, cursor }: Display, staysOnLine: boolean): void {
  const last = shown.glyphs.findLastIndex((glyph) => glyph > BLANK && glyph !== UNKNOWN);
  cursor.moveTo(Math.floor(Math.max(last, 0) / shown.columns), 0);
  if (last >= 0 && !staysOnLine) out.sequence("\r\n");
}

/** The columns of line `y` up to its last cell that is not a plain blank. */
function usedColumns(image: Surface, y: number): number {
  const line = image.index(y, 0);
  let end = image.columns;
  while (end > 0 && image.glyphs[line + end - 1] === BLANK && image.styles[line + end - 1] === 0) end--;
  return end;
}

/**
 * Erases whole each line that is about to get shorter. Terminals count cells that were once written as part of a line,
 * and `followRewrap` must know how long they take each to be.
 */
export function eraseShortenedLines(display: Display, distrust: (y: number) => void): void {
  const { shown, wanted, cursor, pen, out, controls } = display;
  if (shown.clearOnRefresh || controls.eraseToEnd === "") return;
  for (let y = wanted.damage.top; y < wanted.damage.bottom; y++) {
    if (usedColumns(wanted, y) >= usedColumns(shown, y)) continue;
    cursor.moveTo(y, 0);
    pen.reset();
    out.sequence(controls.eraseToEnd);
    distrust(y);
    shown.fillLines(y, y + 1, BLANK, 0);
  }
}

/** The rows that the first `used` cells of line `y` take on a terminal of `columns` columns. */
function rowsOf(shown: Surface, y: number, used: number, columns: number): number {
  let rows = 1;
  for (let end = columns; end < used; end += columns, rows++) {
    if (shown.glyphs[shown.index(y, end)] === TRAIL && columns > 1) end--;
  }
  return rows;
}

/** Notes how far below the screen's top the cursor is, now that the terminal has only `columns` columns. */
export function followRewrap(display: Display, columns: number): void {
  const { shown, cursor } = display;
  const { rewraps } = quirksOf(display);
  if (!rewraps || columns >= shown.columns) return;
  const { y, x } = cursor;
  let row = y;
  for (let line = rewraps === "from the end" ? shown.lines - 1 : y - 1; line >= 0; line--) {
    if (line !== row) row += rowsOf(shown, line, usedColumns(shown, line), columns) - 1;
  }
  if (rewraps === "all") {
    row += rowsOf(shown, y, Math.min(x < 0 ? Infinity : x + 1, usedColumns(shown, y)), columns) - 1;
  }
  cursor.place(row, x);
}
