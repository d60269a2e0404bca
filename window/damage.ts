/** Which cells of a window have changed since it was last refreshed: one range of columns for each line. */

const CLEAN = 0xffff;

export class Damage {
  /** The first changed column of each line. */
  declare readonly from: Uint16Array;
  /** The column after the last changed one, or 0 for a clean line. */
  declare readonly to: Uint16Array;
  /** Lines outside `top` to `bottom - 1` are clean, so a small change never costs a scan of all lines. */
  top = 0;
  bottom = 0;

  /** Starts with everything changed. */
  constructor(readonly lines: number, readonly columns: number) {
    this.from = new Uint16Array(lines);
    this.to = new Uint16Array(lines);
    this.touchLines(0, lines);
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
    for (let y = top; y < bottom; y++) {
      this.from[y] = 0;
      this.to[y] = this.columns;
    }
    this.top = Math.min(this.top, top);
    this.bottom = Math.max(this.bottom, bottom);
  }

  cleanLines(top: number, bottom: number): void {
    for (let y = top; y < bottom; y++) {
      this.from[y] = CLEAN;
      this.to[y] = 0;
    }
  }

  clean(): void {
    this.cleanLines(this.top, this.bottom);
    this.top = this.lines;
    this.bottom = 0;
  }
}
