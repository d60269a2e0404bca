/** The part of a box's text that its window shows. */
import { clamp } from "../base/numbers.ts";
import { wcursyncup, wmove, wsyncup } from "../mod.ts";
import { screenOf } from "../screen/state.ts";
import type { Surface } from "../window/surface.ts";
import { offsetAtColumn } from "./_commands.ts";
import type { Editor } from "./_editor.ts";
import type { Hints } from "./_hints.ts";
import {
  type Lines,
  paintHighlights,
  paintPlaceholder,
  paintSelection,
  paintSuggestion,
  paintText,
  stretchesOf,
} from "./_paint.ts";
import type { Cluster } from "./_rows.ts";

/** A single line is not wrapped, but rows still tell where its clusters start. These are this wide. */
const UNWRAPPED_WIDTH = 64;

/** The first of `clusters` that fit in `width`. */
function fitting(clusters: Iterable<Cluster>, width: number): Cluster[] {
  const taken: Cluster[] = [];
  for (const cluster of clusters) {
    if ((width -= cluster.columns) < 0) break;
    taken.push(cluster);
  }
  return taken;
}

export class View {
  readonly win: Surface;
  readonly editor: Editor;
  readonly hints: Hints;
  /** The first row that shows, or in a single line the first offset. */
  #first = 0;

  constructor(win: Surface, editor: Editor, hints: Hints) {
    this.win = win;
    this.editor = editor;
    this.hints = hints;
  }

  /** Makes the rows follow the window's width. */
  fit(): void {
    const { win, editor: { rows, isMultiline } } = this;
    const [width, tabSize] = isMultiline ? [win.columns, screenOf(win).tabSize] : [UNWRAPPED_WIDTH, 1];
    rows.reshape(width, tabSize, win.codec.ambiguousWide);
  }

  /**
   * Scrolls as little as shows the caret, paints the whole window, and puts the cursor at the caret. With `fillsUp`, a
   * text that just fills the window shows whole, as in Python, and a caret after it stands on the last cell.
   */
  draw(fillsUp: boolean): void {
    const { win, editor } = this;
    this.fit();
    const lines = (fillsUp ? this.#wholeText() : null) ??
      (editor.isMultiline ? this.#scrollRows() : [this.#scrollLine()]);
    this.#paint(lines);
    const [cursor] = stretchesOf(lines, { start: editor.caret, end: editor.caret + 1 });
    if (cursor) wmove(win, cursor.y, cursor.x);
    else wmove(win, lines.length - 1, win.columns - 1);
    wsyncup(win);
    wcursyncup(win);
  }

  /** The place in the text that is nearest to a cell, which may lie outside the window. */
  offsetAt(y: number, x: number): number {
    const { rows, isMultiline } = this.editor;
    if (isMultiline) return offsetAtColumn(rows.clusters(rows.count(Math.max(this.#first + y, 0) + 1) - 1), x);
    return x < 0 ? offsetAtColumn(rows.before(this.#first), -x - 1) : offsetAtColumn(rows.from(this.#first), x);
  }

  #paint(lines: Lines): void {
    const { win, hints, editor: { buffer: { length }, range: [start, end], isMultiline } } = this;
    const last = lines.findLast((line) => line.length > 0)?.at(-1);
    const shown = { start: lines[0]?.[0]?.start ?? 0, end: Math.min(last?.end ?? 0, length) };
    const [highlights, suggestion] = [hints.highlights(shown), hints.suggestion];
    paintText(win, lines);
    paintHighlights(win, lines, highlights, length);
    if (start < end) paintSelection(win, lines, { start, end });
    if (suggestion !== "") {
      const [after] = stretchesOf(lines, { start: length, end: length + 1 });
      if (after) paintSuggestion(win, after.y, after.x, suggestion, isMultiline);
    } else if (length === 0 && hints.placeholder !== "") {
      paintPlaceholder(win, hints.placeholder, isMultiline && win.lines > 1);
    }
  }

  /** All of the text, if it fits when the cell after it need not. */
  #wholeText(): Lines | null {
    const { win, editor: { rows, buffer: { length }, isMultiline } } = this;
    const lines = isMultiline
      ? Array.from({ length: win.lines }, (_, y) => rows.clusters(y))
      : [fitting(rows.from(0), win.columns)];
    const last = lines.at(-1)!.at(-1);
    if (last?.end !== length || last.text === "\n") return null;
    this.#first = 0;
    return lines;
  }

  #scrollRows(): Cluster[][] {
    const { win: { lines }, editor: { rows, caret } } = this;
    const row = rows.rowAt(caret);
    const top = clamp(this.#first, row - lines + 1, row);
    // No line stays empty while there is text above to show.
    this.#first = Math.max(rows.count(top + lines) - lines, 0);
    return Array.from({ length: lines }, (_, y) => rows.clusters(this.#first + y));
  }

  #scrollLine(): Cluster[] {
    const { win: { columns }, editor: { rows, caret, buffer } } = this;
    const earliestShowing = (offset: number): number =>
      fitting(rows.before(offset + 1), columns).at(-1)?.start ?? offset;
    // What Backspace would take stays in sight.
    const first = clamp(this.#first, earliestShowing(caret), Math.max(caret - 1, 0));
    const shown = fitting(rows.from(first), columns);
    const reachesEnd = shown.at(-1)?.start === buffer.length;
    this.#first = reachesEnd ? earliestShowing(buffer.length) : first;
    return this.#first === first ? shown : fitting(rows.from(this.#first), columns);
  }
}
