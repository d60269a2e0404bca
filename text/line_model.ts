/**
 * Lines in memory for sequences to act on. Most lines are only ever added to, and are kept as runs of text. One is taken
 * apart into cells when something first goes back over it.
 */
import { ERASE_LINE, type Token } from "./sequences.ts";
import { PLAIN, type Rendition } from "./sgr.ts";
import { marksEnd, Teletype, WIDEST_TERMINAL } from "./teletype.ts";
import { clusterEnd, columnsAt, shortened } from "./unicode.ts";

/** What text with sequences would show. */
export interface ShownText {
  /** Its only controls are LF and tabs, and a line that was gone back over has blanks for its tabs. */
  readonly plain: string;
  /** Where in `plain` each rendition starts, from 0 up. */
  readonly starts: readonly number[];
  readonly renditions: readonly Rendition[];
  /** By the offset of a line's end: the background that erasing gave the rest of the line. */
  readonly fills: ReadonlyMap<number, Rendition> | null;
}

/** The second half of a wide character has no text. */
type Cell = readonly [text: string, rendition: Rendition];

const NO_LIMIT = 2 ** 30 - 1;

export class LineModel extends Teletype {
  #ambiguousWide = false;
  #margin = WIDEST_TERMINAL;
  /** The lines that have ended, and then the current one unless it is in cells. */
  #plain = "";
  #starts = [0];
  #renditions = [PLAIN];
  #fills: Map<number, Rendition> | null = null;
  /** The current line's part of that text. */
  #line = "";
  #isInCells = false;
  #cells: Cell[] = [];
  /** What lies past the last cell. */
  #fill = PLAIN;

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
  take(all: boolean): ShownText {
    if (all) this.#closeLine();
    else this.#toCells();
    const shown = { plain: this.#plain, starts: this.#starts, renditions: this.#renditions, fills: this.#fills };
    this.#plain = "";
    this.#starts = [0];
    this.#renditions = [PLAIN];
    this.#fills = null;
    return shown;
  }

  #append(text: string, rendition: Rendition): void {
    const starts = this.#starts;
    const renditions = this.#renditions;
    const last = renditions.length - 1;
    if (rendition !== renditions[last]) {
      const at = this.#plain.length + this.#line.length;
      if (starts[last] === at) renditions[last] = rendition;
      else {
        starts.push(at);
        renditions.push(rendition);
      }
    }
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
    const line = this.#line;
    const starts = this.#starts;
    const renditions = this.#renditions;
    const offset = this.#plain.length;
    let first = starts.length - 1;
    while (starts[first]! > offset) first--;
    const runs = renditions.slice(first);
    const ends = starts.splice(first + 1);
    renditions.length = first + 1;
    this.#line = "";
    this.#isInCells = true;
    this.x = 0;
    for (const [i, rendition] of runs.entries()) {
      this.replay(line.slice((ends[i - 1] ?? offset) - offset, (ends[i] ?? Infinity) - offset), rendition);
    }
  }

  /** Moves the current line to those that have ended. */
  #closeLine(): void {
    if (this.#isInCells) {
      for (const [text, rendition] of this.#cells) if (text !== "") this.#append(text, rendition);
      if (this.#fill !== PLAIN) (this.#fills ??= new Map()).set(this.#plain.length + this.#line.length, this.#fill);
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
    super.moveTo(x);
    this.#lengthen(this.x);
  }

  protected clusterAt(x: number): string {
    return this.#cells[x]?.[0] ?? " ";
  }

  #lengthen(length: number): void {
    while (this.#cells.length < length) this.#cells.push([" ", this.#fill]);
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
    const cells = this.#cells;
    const reachesEdge = to >= this.#edge();
    this.#cut(from, to, blank);
    if (blank !== this.#fill) this.#lengthen(reachesEdge ? from : to);
    if (reachesEdge) this.#fill = blank;
    if (to >= cells.length && blank === this.#fill) cells.splice(from);
    else cells.fill([" ", blank], from, to);
  }

  protected shift(count: number, blank: Rendition): void {
    const { x } = this;
    const cells = this.#cells;
    const distance = Math.min(Math.abs(count), this.#edge() - x, WIDEST_TERMINAL);
    // What is inserted pushes as much over the edge.
    const from = count > 0 ? this.#edge() - distance : x;
    this.#cut(x, count > 0 ? from : x + distance, blank);
    cells.splice(from, distance);
    if (count < 0 || x >= cells.length && blank === this.#fill) return;
    this.#lengthen(x);
    cells.splice(x, 0, ...new Array<Cell>(distance).fill([" ", blank]));
  }
}
