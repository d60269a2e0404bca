/**
 * Lines in memory for sequences to act on. Most lines are only ever added to, and are kept as runs of text. One is taken
 * apart into cells when something first goes back over it.
 */
import type { Token } from "./sequences.ts";
import { PLAIN, type Rendition, UNSET } from "./sgr.ts";
import { Teletype, WIDEST_TERMINAL } from "./teletype.ts";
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

const NO_LIMIT = 2 ** 30 - 1;

export class LineModel extends Teletype {
  private ambiguousWide = false;
  private margin = WIDEST_TERMINAL;
  /** The lines that have ended, and then the current one unless it is in cells. */
  private plain = "";
  private starts = [0];
  private renditions = [PLAIN];
  private fills: Map<number, Rendition> | null = null;
  /** The current line's part of that text. */
  private line = "";
  private isInCells = false;
  private cells: string[] = [];
  private cellRenditions: Rendition[] = [];
  /** What lies past the last cell. */
  private fill = PLAIN;

  /** Starts on a new text. */
  begin(): void {
    this.restart();
  }

  /**
   * Motion to the right stops at `margin`, the terminal's width, unless the text has gone further. A line is broken at
   * `longestLine` columns.
   */
  configure(tabSize: number, ambiguousWide: boolean, margin = WIDEST_TERMINAL, longestLine = NO_LIMIT): void {
    this.tabSize = tabSize;
    this.ambiguousWide = ambiguousWide;
    this.margin = margin;
    this.columns = longestLine;
  }

  write(chunk: string): void {
    this.read(chunk);
  }

  /** Hands over the lines that have ended, and keeps the current one. */
  takeLines(): ShownText {
    this.toCells();
    return this.take();
  }

  /** Hands over all of the text. */
  takeAll(): ShownText {
    this.closeLine();
    return this.take();
  }

  private take(): ShownText {
    const { plain, starts, renditions, fills } = this;
    this.plain = "";
    this.starts = [0];
    this.renditions = [PLAIN];
    this.fills = null;
    return { plain, starts, renditions, fills };
  }

  private append(text: string, rendition: Rendition): void {
    const { starts, renditions } = this;
    const last = renditions.length - 1;
    if (rendition !== renditions[last]) {
      const at = this.plain.length + this.line.length;
      if (starts[last] === at) renditions[last] = rendition;
      else {
        starts.push(at);
        renditions.push(rendition);
      }
    }
    this.line += text;
  }

  /** Whether the line, as runs, has room for more characters however wide they are. */
  private mayAppend(count: number): boolean {
    return !this.isInCells && (this.line.length + count) * (this.tabSize + 1) < this.columns;
  }

  protected override type(): void {
    const { text, start, end, rendition } = this.reader;
    if (this.mayAppend(end - start)) return this.append(text.slice(start, end), rendition);
    this.toCells();
    super.type();
  }

  protected override obey(token: Token): void {
    const { reader } = this;
    // A terminal skips the cells under a tab, and so paints nothing there.
    if (token === "tab" && this.mayAppend(1)) return this.append("\t", PLAIN);
    // grep and gcc erase to the end of the line after every change of colour.
    const erasesNothing = token === "erase line" && reader.parameter(0) === 0 && reader.rendition.background === UNSET;
    if (erasesNothing && !this.isInCells) return;
    if (token !== "new line") this.toCells();
    super.obey(token);
  }

  private toCells(): void {
    if (this.isInCells) return;
    const { line, starts, renditions } = this;
    const offset = this.plain.length;
    let first = starts.length - 1;
    while (starts[first]! > offset) first--;
    const runs = renditions.slice(first);
    const ends = starts.splice(first + 1);
    renditions.length = first + 1;
    this.line = "";
    this.isInCells = true;
    this.x = 0;
    for (const [i, rendition] of runs.entries()) {
      this.replay(line.slice((ends[i - 1] ?? offset) - offset, (ends[i] ?? Infinity) - offset), rendition);
    }
  }

  /** Moves the current line to those that have ended. */
  private closeLine(): void {
    if (this.isInCells) {
      const { cells, cellRenditions, fill } = this;
      for (let x = 0; x < cells.length; x++) if (cells[x] !== "") this.append(cells[x]!, cellRenditions[x]!);
      if (fill !== PLAIN) (this.fills ??= new Map()).set(this.plain.length + this.line.length, fill);
      this.cells = [];
      this.cellRenditions = [];
      this.fill = PLAIN;
      this.isInCells = false;
    }
    this.plain += this.line;
    this.line = "";
  }

  protected feedLine(): void {
    this.closeLine();
    this.plain += "\n";
  }

  protected override moveTo(x: number): void {
    super.moveTo(Math.min(x, Math.max(this.margin - 1, this.cells.length)));
  }

  protected override tabTo(x: number): void {
    super.moveTo(x);
    this.lengthen(this.x);
  }

  protected clusterAt(x: number): string {
    return this.cells[x] ?? " ";
  }

  private lengthen(length: number): void {
    while (this.cells.length < length) {
      this.cells.push(" ");
      this.cellRenditions.push(this.fill);
    }
  }

  /** If a wide character lies across the left edge of column `x`, blanks both its halves. */
  private cut(x: number): void {
    if (x < this.cells.length && this.cells[x] === "") this.cells[x - 1] = this.cells[x] = " ";
  }

  protected print(text: string, start: number, end: number, rendition: Rendition): void {
    for (let at = start, next; at < end; at = next) {
      next = Math.min(clusterEnd(text, at), end);
      const width = columnsAt(text, at, next, this.ambiguousWide);
      if (this.x + width > this.columns) {
        this.feedLine();
        this.toCells();
      }
      const { x, cells, cellRenditions } = this;
      this.lengthen(x);
      this.cut(x);
      this.cut(x + width);
      for (let i = 0; i < width; i++) {
        cells[x + i] = i === 0 ? shortened(text.slice(at, next)) : "";
        cellRenditions[x + i] = rendition;
      }
      this.x += width;
    }
  }

  protected reprint(cluster: string): void {
    this.print(cluster, 0, cluster.length, this.cellRenditions[this.x] ?? this.fill);
  }

  protected erase(from: number, to: number, blank: Rendition): void {
    const { cells, cellRenditions } = this;
    this.cut(from);
    this.cut(to);
    const reachesEdge = to >= Math.max(this.margin, cells.length);
    if (blank !== this.fill) this.lengthen(reachesEdge ? from : to);
    if (reachesEdge) this.fill = blank;
    if (to >= cells.length && blank === this.fill) cells.length = cellRenditions.length = Math.min(from, cells.length);
    cells.fill(" ", from, to);
    cellRenditions.fill(blank, from, to);
  }

  protected shift(count: number, blank: Rendition): void {
    const { x, cells, cellRenditions } = this;
    const edge = Math.max(this.margin, cells.length);
    const distance = Math.min(Math.abs(count), edge - x, WIDEST_TERMINAL);
    if (blank !== this.fill) this.lengthen(edge);
    if (x >= cells.length) return;
    this.cut(x);
    this.cut(count > 0 ? edge - distance : x + distance);
    // As on a terminal, what is pushed over the edge is lost, and blanks come in from there.
    const [removedAt, addedAt] = count > 0 ? [edge - distance, x] : [x, edge - distance];
    cells.splice(removedAt, distance);
    cellRenditions.splice(removedAt, distance);
    if (count < 0 && blank === this.fill) return;
    cells.splice(addedAt, 0, ...new Array<string>(distance).fill(" "));
    cellRenditions.splice(addedAt, 0, ...new Array<Rendition>(distance).fill(blank));
  }
}
