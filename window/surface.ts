/** The data behind a `Window`: cells, cursor, options and damage. */
import type { Utf8Gatherer } from "../text/utf8.ts";
import { BLANK, TRAIL, WIDE } from "./cell.ts";
import { Cells } from "./cells.ts";
import type { Codec } from "./codec.ts";
import { Damage } from "./damage.ts";
import type { Window } from "./handle.ts";
import { moveLines } from "./storage.ts";

export const MAX_SIDE = 32767;
/** How deep subwindows may nest. */
export const MAX_DEPTH = 1000;
const MAX_CELLS = 2 ** 25;
const NO_CELLS = new Cells(0);

/** Whether a window may have this size. */
export function isAllowedSize(lines: number, columns: number): boolean {
  return lines >= 1 && columns >= 1 && lines <= MAX_SIDE && columns <= MAX_SIDE && lines * columns <= MAX_CELLS;
}

/** A corner of a pad, and the rectangle of the screen that it is shown in, corners included. */
export type Viewport = readonly [padY: number, padX: number, top: number, left: number, bottom: number, right: number];

/** What a window knows of its screen. */
export interface SurfaceOwner {
  readonly codec: Codec;
  readonly windows: Set<Surface>;
  readonly curscr: Surface;
  readonly newscr: Surface;
  /** Whether new windows start with `idlok` on. */
  readonly movesLines: boolean;
}

/** Whether `win` is a window that has not been deleted. */
export function isOpen(win: Window | null | undefined): win is Surface {
  // Every routine starts here, and one field is much quicker to test than `instanceof`.
  return (win as Surface | null | undefined)?.isOpenWindow === true;
}

export class Surface implements Window {
  readonly parent: Surface | null;
  declare readonly owner: SurfaceOwner;
  declare readonly codec: Codec;
  declare readonly damage: Damage;
  /** The ancestor that has no parent, and how many steps up that is. */
  declare readonly root: Surface;
  declare readonly depth: number;
  /** A subwindow has the cells of its root window. Cell (y, x) is at `origin + y * stride + x`. */
  cells = NO_CELLS;
  /** The arrays of `cells`, one step nearer. */
  glyphs = NO_CELLS.glyphs;
  styles = NO_CELLS.styles;
  origin = 0;
  stride = 0;
  lines = 0;
  columns = 0;
  top = 0;
  left = 0;

  cursorY = 0;
  cursorX = 0;
  /** Text has run off the right edge since the cursor was last placed. */
  wrapped = false;
  /** It could not, so the cursor is still on the character last written. */
  blocked = false;
  /** The cursor was placed since the last refresh, so a read refreshes. */
  moved = false;
  /** What new text is drawn with. */
  style = 0;
  backgroundGlyph = BLANK;
  backgroundStyle = 0;
  scrollTop = 0;
  scrollBottom = 0;
  /** A UTF-8 character that is arriving through `waddch`, and where it began. */
  partialCharacter: { readonly bytes: Utf8Gatherer; readonly y: number; readonly x: number } | null = null;

  clearOnRefresh = false;
  mayMoveLines = false;
  mayShiftCharacters = true;
  refreshAtOnce = false;
  leaveCursor = false;
  mayScroll = false;
  syncAtOnce = false;
  decodeKeys = false;
  noEscapeTimer = false;
  /** How long a read waits, in milliseconds; negative for ever. */
  readDelay = -1;

  isPad = false;
  /** Where a pad was last shown. */
  viewport: Viewport | null = null;
  /** The lines ripped off above the area that `top` counts from. */
  rippedAbove = 0;
  parentY = -1;
  parentX = -1;
  readonly children: Surface[] = [];
  isOpenWindow = true;

  /** A subwindow must then be given its place with `attach`. */
  constructor(
    owner: SurfaceOwner,
    lines: number,
    columns: number,
    top = 0,
    left = 0,
    parent: Surface | null = null,
  ) {
    this.parent = parent;
    this.owner = owner;
    this.codec = owner.codec;
    this.lines = lines;
    this.columns = columns;
    this.top = top;
    this.left = left;
    this.root = parent?.root ?? this;
    this.depth = parent ? parent.depth + 1 : 0;
    this.useCells(parent?.cells ?? new Cells(lines * columns), 0, columns);
    this.damage = new Damage(lines, columns);
    this.scrollBottom = lines - 1;
    this.mayMoveLines = owner.movesLines;
    parent?.children.push(this);
    owner.windows.add(this);
  }

  /** Whether this is `curscr` or `newscr`, whose size and place belong to the screen. */
  get isScreenImage(): boolean {
    return this === this.owner.curscr || this === this.owner.newscr;
  }

  get [Symbol.toStringTag](): "Window" {
    return "Window";
  }

  [Symbol.dispose](): void {
    if (!this.isOpenWindow) return;
    while (this.children.length > 0) this.children.at(-1)![Symbol.dispose]();
    this.parent?.children.splice(this.parent.children.lastIndexOf(this), 1);
    this.owner.windows.delete(this);
    this.useCells(NO_CELLS, 0, 0);
    this.isOpenWindow = false;
  }

  /** Its subwindows follow. */
  useCells(cells: Cells, origin: number, stride: number): void {
    this.cells = cells;
    this.glyphs = cells.glyphs;
    this.styles = cells.styles;
    this.origin = origin;
    this.stride = stride;
    for (const child of this.children) child.attach(child.parentY, child.parentX);
  }

  /** Makes a subwindow show its parent's cells from (y, x) on. */
  attach(y: number, x: number): void {
    const parent = this.parent!;
    this.parentY = y;
    this.parentX = x;
    this.useCells(parent.cells, parent.index(y, x), parent.stride);
  }

  placeCursor(y: number, x: number): void {
    this.cursorY = y;
    this.cursorX = x;
    this.wrapped = this.blocked = false;
  }

  index(y: number, x: number): number {
    return this.origin + y * this.stride + x;
  }

  /** If a wide character lies across the left edge of column `x`, blanks both its halves. */
  cut(y: number, x: number): void {
    const at = this.index(y, x);
    if (this.glyphs[at] !== TRAIL) return;
    this.glyphs[at - 1] = this.glyphs[at] = BLANK;
    this.damage.touch(y, Math.max(x - 1, 0), Math.min(x + 1, this.columns));
  }

  /** Readies columns `from` to `to - 1` to be overwritten, and returns the index of the first. */
  claim(y: number, from: number, to: number): number {
    const { glyphs } = this;
    const at = this.origin + y * this.stride + from;
    if (glyphs[at] === TRAIL) this.cut(y, from);
    if (glyphs[at + to - from] === TRAIL) this.cut(y, to);
    this.damage.touch(y, from, to);
    return at;
  }

  /** Stores one character. A wide one must have room for both halves. */
  put(y: number, x: number, glyph: number, style: number): void {
    const { glyphs, styles } = this;
    const at = this.origin + y * this.stride + x;
    if ((glyph | glyphs[at]!) & (WIDE | TRAIL)) this.claim(y, x, glyph & WIDE ? x + 2 : x + 1);
    else this.damage.touch(y, x, x + 1);
    glyphs[at] = glyph | 0;
    styles[at] = style | 0;
    if (glyph & WIDE) {
      glyphs[at + 1] = TRAIL;
      styles[at + 1] = style | 0;
    }
  }

  /** Fills columns `from` to `to - 1` with a character of one column. */
  fill(y: number, from: number, to: number, glyph: number, style: number): void {
    const start = this.claim(y, from, to);
    this.cells.fill(start, start + to - from, glyph, style);
  }

  fillLines(top: number, bottom: number, glyph: number, style: number): void {
    if (this.columns === this.root.columns) {
      this.cells.fill(this.index(top, 0), this.index(bottom, 0), glyph, style);
      this.damage.touchLines(top, bottom);
    } else {
      for (let y = top; y < bottom; y++) this.fill(y, 0, this.columns, glyph, style);
    }
  }

  /** Moves lines `top` to `bottom - 1` up by `count`, or down if that is negative, and fills those left empty. */
  scroll(top: number, bottom: number, count: number, glyph: number, style: number): void {
    const distance = Math.min(Math.abs(count), bottom - top);
    const kept = bottom - top - distance;
    const source = count > 0 ? top + distance : top;
    const target = count > 0 ? top : top + distance;
    if (this.columns === this.root.columns) {
      const above = (this.origin - this.root.origin) / this.stride | 0;
      moveLines(this.root, above + top, above + bottom, source - target);
    } else {
      for (let y = top; y < bottom; y++) this.claim(y, 0, this.columns);
      for (let i = 0; i < kept; i++) {
        const line = count > 0 ? i : kept - 1 - i;
        this.cells.move(this.index(target + line, 0), this.index(source + line, 0), this.columns);
      }
    }
    const emptied = count > 0 ? top + kept : top;
    this.fillLines(emptied, emptied + distance, glyph, style);
    this.damage.touchLines(top, bottom);
  }

  /** Inserts `count` cells at (y, x), or deletes them if that is negative, and fills those left empty. */
  shift(y: number, x: number, count: number, glyph: number, style: number): void {
    const distance = Math.min(Math.abs(count), this.columns - x);
    const kept = this.columns - x - distance;
    this.cut(y, count > 0 ? x + kept : x + distance);
    const at = this.claim(y, x, this.columns);
    if (count > 0) this.cells.move(at + distance, at, kept);
    else this.cells.move(at, at + distance, kept);
    const emptied = count > 0 ? at : at + kept;
    this.cells.fill(emptied, emptied + distance, glyph, style);
  }
}

/** The columns that a glyph takes. */
export function widthOf(glyph: number): number {
  return glyph & WIDE ? 2 : 1;
}
