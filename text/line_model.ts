/**
 * Lines in memory for sequences to act on. Most lines are only ever added to, and are kept as runs of text. One is taken
 * apart into cells when something first goes back over it.
 */
import { ERASE_LINE, type Token } from "./sequences.ts";
import { PLAIN, type Rendition, type StyleKeeper } from "./sgr.ts";
import type { Styled, StyleRuns } from "./style_runs.ts";
import { Teletype, WIDEST_TERMINAL } from "./teletype.ts";
import { clusterEnd, columnsAt, marksEnd, shortened } from "./unicode.ts";

const NO_LIMIT = 2 ** 30 - 1;

export class LineModel extends Teletype {
  readonly #runs: StyleRuns | undefined;
  #ambiguousWide = false;
  #margin = WIDEST_TERMINAL;
  /** The lines that have ended, and then the current one unless it is in cells. */
  #plain = "";
  /** The current line's part of that text. */
  #line = "";
  #isInCells = false;
  /** The second half of a wide character has no text. */
  #cells: Styled[] = [];
  /** What lies past the last cell. */
  #fill = PLAIN;

  /** The styles of the lines go to `runs`, if they are wanted. */
  constructor(styles: StyleKeeper, runs?: StyleRuns) {
    super(styles);
    this.#runs = runs;
  }

  /**
   * Motion to the right stops at `margin`, the terminal's width, unless the text has gone further. A line is broken at
   * `longestLine` columns.
   */
  configure(tabSize: number, ambiguousWide: boolean, margin = WIDEST_TERMINAL, longestLine = NO_LIMIT): void {
    this.tabSize = tabSize;
    this.#ambiguousWide = ambiguousWide;
    this.#margin = margin;
    this.columns = longestLine;
  }

  /** Hands over the lines that have ended, and keeps the current one unless `all` are wanted. */
  take(all: boolean): string {
    if (all) this.#closeLine();
    else this.#toCells();
    const plain = this.#plain;
    this.#plain = "";
    return plain;
  }

  #append(text: string, rendition: Rendition): void {
    this.#runs?.start(this.#plain.length + this.#line.length, rendition);
    this.#line += text;
  }

  /** Whether the line, as runs, has room for more characters however wide they are. */
  #mayAppend(count: number): boolean {
    return !this.#isInCells && (this.#line.length + count) * (this.tabSize + 1) < this.columns;
  }

  protected override type(): void {
    const { text, start, end } = this.reader;
    if (!this.#mayAppend(end - start)) {
      this.#toCells();
      return super.type();
    }
    // Marks keep the style of what they sit on.
    const first = marksEnd(text, start, end);
    if (first > start && this.#line !== "") this.#line += text.slice(start, first);
    if (first < end) this.#append(text.slice(first, end), this.styles.rendition);
  }

  protected override obey(token: Token): void {
    // A terminal skips the cells under a tab, and so paints nothing there.
    if (token === "tab" && this.#mayAppend(1)) return this.#append("\t", PLAIN);
    // grep and gcc erase to the end of the line after every change of colour.
    const erasesNothing = token === ERASE_LINE && this.reader.parameter(0) === 0 && this.styles.blank === PLAIN;
    if (erasesNothing && !this.#isInCells) return;
    if (token !== "new line") this.#toCells();
    super.obey(token);
  }

  #toCells(): void {
    if (this.#isInCells) return;
    const parts = this.#runs?.takeBack(this.#line, this.#plain.length) ?? [[this.#line, PLAIN]];
    this.#line = "";
    this.#isInCells = true;
    this.x = 0;
    for (const [text, rendition] of parts) this.replay(text, rendition);
  }

  /** Moves the current line to those that have ended. */
  #closeLine(): void {
    if (this.#isInCells) {
      // Added one by one, the cells would take many times the memory of their text.
      const run: string[] = [];
      this.#cells.forEach(([text, rendition], x, cells) => {
        run.push(text);
        if (cells[x + 1]?.[1] !== rendition) this.#append(run.splice(0).join(""), rendition);
      });
      this.#runs?.fill(this.#plain.length + this.#line.length, this.#fill);
      this.#cells = [];
      this.#fill = PLAIN;
      this.#isInCells = false;
    }
    this.#plain += this.#line;
    this.#line = "";
  }

  protected feedLine(): void {
    this.#closeLine();
    this.#plain += "\n";
  }

  /** The line's right edge, as far as motion, erasing and inserting go. */
  #edge(): number {
    return Math.max(this.#margin, this.#cells.length);
  }

  protected override moveTo(x: number): void {
    super.moveTo(Math.min(x, Math.max(this.#margin - 1, this.#cells.length)));
  }

  protected override tabTo(x: number): void {
    super.moveTo(Math.min(x, this.x + WIDEST_TERMINAL));
    this.#lengthen(this.x);
  }

  protected clusterAt(x: number): string {
    return this.#cells[x]?.[0] ?? " ";
  }

  #lengthen(length: number): void {
    const blank: Styled = [" ", this.#fill];
    while (this.#cells.length < length) this.#cells.push(blank);
  }

  /** Blanks both halves of a wide character that lies across the left edge of either column. */
  #cut(from: number, to: number, rendition: Rendition): void {
    for (const x of [from, to]) if (this.clusterAt(x) === "") this.#cells.fill([" ", rendition], x - 1, x + 1);
  }

  protected print(text: string, start: number, end: number, rendition: Rendition): void {
    for (let at = start, next; at < end; at = next) {
      next = Math.min(clusterEnd(text, at), end);
      const width = columnsAt(text, at, next, this.#ambiguousWide);
      if (this.x + width > this.columns) {
        this.feedLine();
        this.#toCells();
      }
      this.#lengthen(this.x);
      this.#cut(this.x, this.x + width, rendition);
      this.#cells[this.x++] = [shortened(text.slice(at, next)), rendition];
      if (width === 2) this.#cells[this.x++] = ["", rendition];
    }
  }

  protected reprint(cluster: string): void {
    this.print(cluster, 0, cluster.length, this.#cells[this.x]?.[1] ?? this.#fill);
  }

  protected erase(from: number, to: number, blank: Rendition): void {
    const { x } = this;
    const cells = this.#cells;
    const reachesEdge = to >= this.#edge();
    if (blank !== this.#fill) this.#lengthen(reachesEdge ? from : to);
    if (reachesEdge) this.#fill = blank;
    if (to >= cells.length && blank === this.#fill) {
      this.#cut(from, to, blank);
      cells.splice(from);
      this.moveTo(x);
    } else {
      // A terminal would have wrapped a longer line, and would change only the cursor's row of it.
      from = Math.max(from, x - WIDEST_TERMINAL);
      to = Math.min(to, x + WIDEST_TERMINAL);
      this.#cut(from, to, blank);
      cells.fill([" ", blank], from, to);
    }
  }

  protected shift(count: number, blank: Rendition): void {
    const { x } = this;
    const cells = this.#cells;
    const edge = Math.min(this.#edge(), x + WIDEST_TERMINAL);
    const distance = Math.min(Math.abs(count), edge - x);
    const blanks = new Array<Styled>(distance).fill([" ", blank]);
    this.#cut(x, edge, blank);
    this.#cut(x, count > 0 ? edge - distance : x + distance, blank);
    if (x >= cells.length && (count < 0 || blank === this.#fill)) return;
    this.#lengthen(x);
    // What is inserted pushes as much over the edge, and what lies beyond the edge stays where it is.
    const moved = count > 0
      ? blanks.concat(cells.slice(x, edge - distance))
      : cells.slice(x + distance, edge).concat(edge < cells.length ? blanks : []);
    cells.splice(x, edge - x, ...moved);
  }
}
