/** Which cells of a window have changed since it was last refreshed: one range of columns for each line. */

const CLEAN = 0xffff;

export class Damage {
  /** The first changed column of each line. Plain arrays make a window far quicker to create than typed ones. */
  declare from: number[];
  /** The column after the last changed one, or 0 for a clean line. */
  declare to: number[];
  /** Lines outside `top` to `bottom - 1` are clean, so a small change never costs a scan of all lines. */
  top = 0;
  bottom = 0;
  private lines = 0;
  private columns = 0;
  /** Lines outside these have changed from edge to edge, so touching all of a long pad again costs nothing. */
  private cleanedTop = 0;
  private cleanedBottom = 0;

  /** Starts with everything changed. */
  constructor(lines: number, columns: number) {
    this.from = new Array<number>(lines);
    this.to = new Array<number>(lines);
    this.resize(lines, columns);
  }

  /** Takes a new size, with everything changed. */
  resize(lines: number, columns: number): void {
    let kept = columns === this.columns ? Math.min(this.lines, lines) : 0;
    if (lines > this.to.length) {
      this.from = new Array<number>(2 * lines);
      this.to = new Array<number>(2 * lines);
      kept = 0;
    }
    this.lines = lines;
    this.columns = columns;
    this.cleanedBottom = Math.min(this.cleanedBottom, kept);
    this.touchLines(0, kept);
    this.mark(kept, lines, 0, columns);
    this.top = 0;
    this.bottom = lines;
  }

  /** Becomes like `other`, which has the same size. */
  copy(other: Damage): void {
    this.clean();
    for (let y = other.top; y < other.bottom; y++) if (other.to[y] !== 0) this.touch(y, other.from[y]!, other.to[y]!);
  }

  /** Whether any line has changed. */
  get any(): boolean {
    for (let y = this.top; y < this.bottom; y++) if (this.to[y] !== 0) return true;
    return false;
  }

  touch(y: number, from: number, to: number): void {
    if (from < this.from[y]!) this.from[y] = from | 0;
    if (to > this.to[y]!) this.to[y] = to | 0;
    if (y < this.top) this.top = y;
    if (y >= this.bottom) this.bottom = y + 1;
  }

  touchLines(top: number, bottom: number): void {
    const { cleanedTop, cleanedBottom } = this;
    this.mark(top > cleanedTop ? top : cleanedTop, bottom < cleanedBottom ? bottom : cleanedBottom, 0, this.columns);
    if (top <= cleanedTop) this.cleanedTop = Math.max(bottom, cleanedTop);
    else if (bottom >= cleanedBottom) this.cleanedBottom = Math.min(top, cleanedBottom);
    if (top < this.top) this.top = top;
    if (bottom > this.bottom) this.bottom = bottom;
  }

  cleanLines(top: number, bottom: number): void {
    if (top >= bottom) return;
    this.mark(top, bottom, CLEAN, 0);
    const hadNone = this.cleanedTop >= this.cleanedBottom;
    if (hadNone || top < this.cleanedTop) this.cleanedTop = top;
    if (hadNone || bottom > this.cleanedBottom) this.cleanedBottom = bottom;
  }

  clean(): void {
    this.cleanLines(this.top, this.bottom);
    this.top = this.lines;
    this.bottom = 0;
  }

  /** A loop, since V8 gives an array another shape after a `fill` of all of it, and two shapes slow every use. */
  private mark(top: number, bottom: number, first: number, end: number): void {
    const { from, to } = this;
    for (let y = top; y < bottom; y++) {
      from[y] = first;
      to[y] = end;
    }
  }
}
