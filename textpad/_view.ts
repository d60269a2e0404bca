/** The part of a box's text that its window shows. */
import { A_DIM, mvwaddtext, wcursyncup, wmove, wsyncup } from "../mod.ts";
import { screenOf } from "../screen/state.ts";
import { clamp } from "../base/numbers.ts";
import type { Surface } from "../window/surface.ts";
import { offsetAtColumn } from "./_commands.ts";
import type { Editor } from "./_editor.ts";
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
  /** The first row that shows, or in a single line the first offset. */
  #first = 0;

  constructor(win: Surface, editor: Editor) {
    this.win = win;
    this.editor = editor;
  }

  /** Makes the rows follow the window's width. */
  fit(): void {
    const { win, editor: { rows, isMultiline } } = this;
    if (isMultiline) rows.reshape(win.columns, screenOf(win).tabSize);
    else rows.reshape(UNWRAPPED_WIDTH, 1);
  }

  /** Scrolls as little as shows the caret, paints the whole window, and puts the cursor at the caret. */
  draw(placeholder: string): void {
    const { win, editor } = this;
    this.fit();
    const lines = editor.isMultiline ? this.#scrollRows() : [this.#scrollLine()];
    let [cursorY, cursorX] = [0, 0];
    for (let y = 0; y < win.lines; y++) {
      let [text, x] = ["", 0];
      for (const { start, shown, columns } of lines[y] ?? []) {
        if (start === editor.caret) [cursorY, cursorX] = [y, x];
        text += shown;
        x += columns;
      }
      mvwaddtext(win, y, 0, text, { width: win.columns });
    }
    if (editor.buffer.length === 0) {
      const height = editor.isMultiline && win.lines > 1 ? win.lines : undefined;
      mvwaddtext(win, 0, 0, placeholder, { height, ellipsis: true, attrs: A_DIM });
    }
    wmove(win, cursorY, cursorX);
    wsyncup(win);
    wcursyncup(win);
  }

  /** The place in the text that is nearest to a cell of the window. */
  offsetAt(y: number, x: number): number {
    const { rows, isMultiline } = this.editor;
    const clusters = isMultiline ? rows.clusters(rows.count(this.#first + y + 1) - 1) : rows.from(this.#first);
    return offsetAtColumn(clusters, x);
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
