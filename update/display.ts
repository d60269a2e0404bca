/** What the steps of an update share: the two pictures, and the state of the terminal between them. */
import type { Entry } from "../terminfo/entry.ts";
import { BLANK, TRAIL, UNKNOWN, WIDE } from "../window/cell.ts";
import type { Surface } from "../window/surface.ts";
import { Controls } from "./controls.ts";
import { Cursor } from "./cursor.ts";
import type { Features } from "./features.ts";
import { LineDrawing } from "./line_drawing.ts";
import { Output } from "./output.ts";
import type { Palette } from "./palette.ts";
import { NO_STYLE, Pen } from "./pen.ts";
import type { Quirks } from "./quirks.ts";
import { Stylist } from "./stylist.ts";

/** A scroll of lines `top` to `bottom - 1`, where a positive `count` moves their text up. */
export interface Scroll {
  readonly top: number;
  readonly bottom: number;
  readonly count: number;
  readonly by: "margins" | "lines";
}

/** How `./image` takes part in an update. */
export interface PicturePainter {
  /** Is called before a frame's lines are updated. */
  begin(): void;
  /** Is called just before the screen's lines are erased. */
  erasing(): void;
  /** Whether the pictures on the terminal would come to no harm. */
  mayScroll(scroll: Scroll): boolean;
  /** Sends the wanted cell at (y, x), which is a `TILE`, or notes it for `finish`. */
  send(y: number, x: number): void;
  finish(): void;
  /** Takes its pictures out of the terminal. */
  release(): void;
}

export class Display {
  readonly entry: Entry;
  readonly features: Features;
  /** Replaced when the terminal says what it is. */
  quirks: Quirks;
  readonly palette: Palette;
  readonly shown: Surface;
  readonly wanted: Surface;
  readonly inline: boolean;
  readonly out = new Output();
  readonly controls: Controls;
  readonly stylist: Stylist;
  readonly pen: Pen;
  readonly cursor: Cursor;
  readonly lineDrawing: LineDrawing;
  /** Whether a window with `idcok` has been refreshed into this frame. */
  mayShiftCharacters = false;
  /** Whether one with `idlok` has. */
  mayMoveLines = false;
  /** Whether blanks may be made by erasing in this frame. In tmux that removes a picture beside them. */
  mayErase = true;
  /** Set by the first `addimage`. */
  painter: PicturePainter | null = null;

  /** `shown` is `curscr` and `wanted` is `newscr`. They have one size, so an index means the same cell in both. */
  constructor(
    entry: Entry,
    features: Features,
    palette: Palette,
    shown: Surface,
    wanted: Surface,
    inline: boolean,
    quirks: Quirks,
  ) {
    this.quirks = quirks;
    this.entry = entry;
    this.features = features;
    this.palette = palette;
    this.shown = shown;
    this.wanted = wanted;
    this.inline = inline;
    this.controls = new Controls(entry);
    this.stylist = new Stylist(entry, shown.codec, palette, features);
    this.pen = new Pen(this.out, entry, this.stylist);
    this.cursor = new Cursor(this.out, this.controls, this.pen, shown, inline, this);
    this.lineDrawing = new LineDrawing(entry, !quirks.lacksUtf8, features.ambiguousWide);
  }

  /** Whether the terminal already shows the cell at `index`, or something that looks the same. */
  isUpToDate(index: number): boolean {
    const { shown, wanted } = this;
    const glyph = wanted.glyphs[index]!;
    if (glyph !== shown.glyphs[index]) return false;
    const style = wanted.styles[index]!;
    return style === shown.styles[index] || this.stylist.looksAlike(glyph, style, shown.styles[index]!);
  }

  /** Notes that the terminal now shows the wanted cells from index `start` to `end - 1`. */
  accept(start: number, end: number): void {
    this.wanted.cells.copyTo(start, end, this.shown.cells, 0);
  }

  /** Makes the next update send columns `from` to `to - 1` of line `y`, whatever is believed to be there. */
  distrust(y: number, from: number, to: number): void {
    const { shown, wanted } = this;
    const line = shown.index(y, 0);
    // A character that has just been accepted may have left the second half of an old one after it.
    const splitsWide = shown.glyphs[line + from] === TRAIL && shown.glyphs[line + from - 1]! & WIDE;
    const start = line + from - (splitsWide ? 1 : 0);
    const end = shown.cells.characterEnd(line + to);
    shown.glyphs.fill(UNKNOWN, start, end);
    wanted.damage.touch(y, start - line, end - line);
  }
}

/** The glyph of the cells that `Pen.selectForErasing` promised in `style`. */
export function erasedGlyph(style: number): number {
  return style === NO_STYLE ? UNKNOWN : BLANK;
}

/** Their style. */
export function erasedStyle(style: number): number {
  return style === NO_STYLE ? 0 : style;
}
