/** The lines that an inline screen takes below the prompt. */
import type { Loan } from "../tty/guard.ts";
import type { Display } from "../update/display.ts";
import type { Quirks } from "../update/quirks.ts";
import { BLANK, TRAIL, UNKNOWN } from "../window/cell.ts";
import type { Surface } from "../window/surface.ts";
import { type Layout, type LayoutParts, linesForTerminal, writeLines } from "./_layout.ts";

/** More lines than a terminal has. */
const ALL_BELOW = 999;
const HABITS = ["all", "other lines", "from the end"] as const;

/** Scrolls the terminal as far as it takes to fit the screen, which starts on the cursor's line or a fresh one. */
function makeRoom({ out, shown, cursor, controls }: Display, onFreshLine: boolean): void {
  // A line's worth of spaces wraps only if the line already had text.
  if (onFreshLine && controls.wraps && !controls.wrapsAtOnce) out.sequence(" ".repeat(shown.columns));
  out.sequence(`\r${"\n".repeat(shown.lines - 1)}`);
  cursor.place(shown.lines - 1, 0);
  shown.clearOnRefresh = true;
}

/** Erases the screen's lines, and leaves the cursor at the start of the first. */
function vacate(display: Display): void {
  display.painter?.erasing?.();
  const { out, shown, cursor, controls, pen } = display;
  cursor.forget();
  cursor.moveTo(0, 0);
  pen.reset();
  if (display.quirks.keepsLinesJoined) controls.deleteLines.write(out, ALL_BELOW);
  // From the terminal's top left corner, tmux would first save all that it erases to the scrollback.
  const below = shown.lines > 1 ? `\n${controls.eraseBelow}` : "";
  out.sequence(controls.eraseToEnd + below);
  if (below !== "") controls.up.write(out, 1);
  shown.fillLines(0, shown.lines, BLANK, 0);
}

/** Leaves the screen in the scrollback, less the empty lines at its end. */
function moveBelowText({ out, shown, cursor }: Display, staysOnLine: boolean): void {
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
 * and `rowsGained` must know how long they take each to be.
 */
function eraseShortenedLines(display: Display, distrust: (y: number) => void): void {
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

/** How much further below the screen's top the cursor is, now that the terminal has only `columns` columns. */
function rowsGained({ shown, cursor: { y, x } }: Display, columns: number, rewraps: Quirks["rewraps"]): number {
  let row = y;
  for (let line = rewraps === "from the end" ? shown.lines - 1 : y - 1; line >= 0; line--) {
    if (line !== row) row += rowsOf(shown, line, usedColumns(shown, line), columns) - 1;
  }
  if (rewraps === "all") {
    row += rowsOf(shown, y, Math.min(x < 0 ? Infinity : x + 1, usedColumns(shown, y)), columns) - 1;
  }
  return row - y;
}

export class InlineLayout implements Layout {
  readonly printsAbove = true;
  moves = 0;
  readonly #parts: LayoutParts;
  readonly #staysOnLine: boolean;
  /** `rewrapped` lines have been found again after a narrowing. After `vacated` ones, the next frame takes new ones. */
  #lines: "taken" | "rewrapped" | "vacated" = "vacated";
  /** While the terminal's habit is unknown: for each habit, the rows of old copies that lie directly above. */
  readonly #leftovers = new Map<Quirks["rewraps"], number>();

  constructor(parts: LayoutParts, staysOnLine: boolean) {
    this.#parts = parts;
    this.#staysOnLine = staysOnLine;
  }

  take(onFreshLine = !this.#staysOnLine): void {
    makeRoom(this.#parts.display, onFreshLine);
    this.#lines = "taken";
    this.moves++;
  }

  frame(text: string): boolean {
    const { display, updater, tty, printed } = this.#parts;
    const { out, wanted, shown, cursor } = display;
    if (this.#lines === "taken" && display.quirks.rewraps) this.#reclaim();
    if (this.#lines === "rewrapped") this.#erase();
    if (text !== "") {
      this.vacate();
      const bytes = linesForTerminal(text);
      out.reserve(bytes.length);
      out.bytes.set(bytes, out.length);
      out.length += bytes.length;
      printed(text);
    }
    // Where the screen does not read, the tty echoes what is typed, and so moves the cursor along its line.
    if (tty.inputUse === "none" && wanted.damage.any) cursor.forget();
    if (this.#lines === "vacated") this.take(false);
    else eraseShortenedLines(display, (y) => updater.distrust(y, 0, shown.columns));
    updater.update();
    return true;
  }

  leave(loan: Loan | null): boolean {
    const { display, updater } = this.#parts;
    updater.release();
    this.#leftovers.clear();
    if (loan === "brief" || this.#lines === "rewrapped") this.#erase();
    else if (this.#lines === "taken") moveBelowText(display, this.#staysOnLine);
    return true;
  }

  finish(): void {}

  write(text: string): boolean {
    this.#leftovers.clear();
    return writeLines(this.#parts, text);
  }

  rewrapped(columns: number): void {
    const { display } = this.#parts;
    this.moves++;
    // Widening may join the rows of a copy again.
    if (columns > display.shown.columns) this.#leftovers.clear();
    if (this.#lines !== "taken" || columns >= display.shown.columns) return;
    const { rewraps } = display.quirks;
    // Until the habit is known, a copy may stay, but no line of the user's is erased.
    for (const habit of rewraps ? [rewraps] : HABITS) {
      this.#leftovers.set(habit, (this.#leftovers.get(habit) ?? 0) + rowsGained(display, columns, habit));
    }
    if (rewraps) this.#reclaim();
    this.#lines = "rewrapped";
  }

  /** Counts the rows of old copies as the screen's own, so that they are erased with it. */
  #reclaim(): void {
    const { cursor, quirks } = this.#parts.display;
    const rows = this.#leftovers.get(quirks.rewraps);
    this.#leftovers.clear();
    if (!rows) return;
    cursor.place(cursor.y + rows, cursor.x);
    this.#lines = "rewrapped";
  }

  beforeResize(isOnScreen: boolean): void {
    if (isOnScreen) this.#erase();
  }

  /** Text will come between the screen and its old copies. */
  vacate(): void {
    this.#leftovers.clear();
    this.#erase();
  }

  #erase(): void {
    if (this.#lines !== "vacated") vacate(this.#parts.display);
    this.#lines = "vacated";
  }
}
