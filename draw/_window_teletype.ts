/** A window's cells, for text with sequences to act on. */
import { screenOf } from "../screen/state.ts";
import { type Rendition, Styles } from "../text/sgr.ts";
import { Teletype } from "../text/teletype.ts";
import { clusterEnd, codeAt, isControl, LONGEST_CLUSTER } from "../text/unicode.ts";
import { BLANK, TRAIL } from "../window/cell.ts";
import { glyphOfCluster } from "../window/characters.ts";
import { type Surface, widthOf } from "../window/surface.ts";
import { styleOfRendition } from "./_rendition.ts";

/** Unlike `addstr`, and like a terminal, it leaves a full line only when more text comes. */
export abstract class WindowTeletype extends Teletype {
  /** Set from `pickUp` to `putDown`. */
  protected win!: Surface;
  /** The cursor's line. */
  protected y = 0;

  constructor() {
    super(new Styles());
  }

  /** Takes the window's cursor and size as they are now. */
  protected pickUp(win: Surface): void {
    this.win = win;
    this.y = win.cursorY;
    this.x = win.cursorX;
    this.columns = win.columns;
    this.tabSize = screenOf(win).tabSize;
  }

  /** Lets go of the window, which would keep its whole screen alive. */
  protected putDown(): void {
    this.win = null!;
  }

  /** A rendition on top of the window's style and background. */
  protected styleOf(rendition: Rendition): number {
    const { codec, style, backgroundStyle } = this.win;
    const own = styleOfRendition(codec, style, rendition);
    return backgroundStyle === 0 ? own : codec.merge(own, backgroundStyle);
  }

  /** As with `clrtoeol`, an erased cell has the window's background but not its style. */
  protected blankStyle(blank: Rendition): number {
    return styleOfRendition(this.win.codec, this.win.backgroundStyle, blank);
  }

  protected print(text: string, start: number, end: number, rendition: Rendition, isAscii: boolean): void {
    const style = this.styleOf(rendition);
    for (let at = start, next; at < end && !this.isFull; at = next) {
      next = isAscii ? end : looseAsciiEnd(text, at, end);
      if (next > at) this.putAscii(text, at, next, style);
      else {
        next = Math.min(clusterEnd(text, at), end);
        this.putCluster(text, at, next, style);
      }
    }
  }

  private putCluster(text: string, start: number, end: number, style: number): void {
    const { codec } = this.win;
    const glyph = end - start > 1 ? glyphOfCluster(codec, text, start, end) : codec.glyphOfCode(codeAt(text, start));
    const fits = this.makeRoom(widthOf(glyph));
    if (fits) this.put(glyph, style);
    else if (!this.isFull) this.putNarrowStart(text, start, end, style);
    this.omitted = fits ? "" : text.slice(start, end);
  }

  /** A terminal has drawn the start of a cluster, such as a heart, before it reads what makes that too wide. */
  private putNarrowStart(text: string, start: number, end: number, style: number): void {
    const { x } = this;
    let at = start;
    for (const character of text.slice(start, Math.min(end, start + LONGEST_CLUSTER))) {
      const glyph = glyphOfCluster(this.win.codec, text, start, at += character.length);
      if (widthOf(glyph) > 1 || !this.makeRoom(1)) return;
      this.put(glyph, style);
      this.x = x;
    }
  }

  protected reprint(cluster: string): void {
    const { win } = this;
    this.putCluster(cluster, 0, cluster.length, win.styles[win.index(this.y, this.x)]!);
  }

  protected clusterAt(x: number): string {
    const { win } = this;
    const glyph = win.glyphs[win.index(this.y, x)]!;
    // The window can have shrunk, hold a control character that another routine left, or start on half of a wide one.
    return x >= this.columns || isControl(glyph) || glyph === TRAIL && x === 0 ? " " : win.codec.text(glyph);
  }

  protected erase(from: number, to: number, blank: Rendition): void {
    const style = this.blankStyle(blank);
    this.cut(from, to, style);
    this.win.fill(this.y, from, to, this.win.backgroundGlyph, style);
  }

  protected shift(count: number, blank: Rendition): void {
    const { x, columns } = this;
    const style = this.blankStyle(blank);
    this.cut(x, count > 0 ? Math.max(columns - count, x) : Math.min(x - count, columns), style);
    this.win.shift(this.y, x, count, this.win.backgroundGlyph, style);
  }

  /** As on a terminal, what is left of a wide character across either column takes the style of what cuts it. */
  private cut(from: number, to: number, style: number): void {
    const { win, y } = this;
    const line = win.index(y, 0);
    if (from > 0 && win.glyphs[line + from] === TRAIL) win.fill(y, from - 1, from + 1, win.backgroundGlyph, style);
    if (to > 0 && to < this.columns && win.glyphs[line + to] === TRAIL) {
      win.fill(y, to - 1, to + 1, win.backgroundGlyph, style);
    }
  }

  /** False if a character of this width can go nowhere. */
  private makeRoom(width: number): boolean {
    const { x, columns } = this;
    if (x + width <= columns) return true;
    if (width > columns) return false;
    if (!this.reader.wraps) {
      this.moveTo(columns - 1);
      return width === 1;
    }
    if (x < columns) this.put(BLANK, this.styleOf(this.styles.rendition));
    this.x = columns;
    this.feedLine();
    if (!this.isFull) this.x = 0;
    return !this.isFull;
  }

  private put(glyph: number, style: number): void {
    this.cut(this.x, this.x + widthOf(glyph), style);
    this.win.put(this.y, this.x, glyph === BLANK ? this.win.backgroundGlyph : glyph, style);
    this.x += widthOf(glyph);
  }

  private putAscii(text: string, start: number, end: number, style: number): void {
    const { win } = this;
    this.omitted = "";
    for (let at = start, stop; at < end && this.makeRoom(1); at = stop) {
      const { x } = this;
      stop = Math.min(end, at + this.columns - x);
      this.x += stop - at;
      this.cut(x, this.x, style);
      const first = win.claim(this.y, x, this.x);
      copyAscii(text, at, stop, win.glyphs, win.styles, first, style);
      if (win.backgroundGlyph !== BLANK) replaceBlanks(win.glyphs, first, first + stop - at, win.backgroundGlyph);
    }
  }
}

/** Where the ASCII from `start` on ends, less a last character that what follows may join. */
function looseAsciiEnd(text: string, start: number, end: number): number {
  let at = start;
  while (at < end && text.charCodeAt(at) < 0x80) at++;
  return at > start && at < end ? at - 1 : at;
}

function copyAscii(
  text: string,
  start: number,
  end: number,
  glyphs: Int32Array,
  styles: Int32Array,
  first: number,
  style: number,
): void {
  for (let i = start | 0, at = first | 0; i < end; i++, at++) {
    glyphs[at] = text.charCodeAt(i);
    styles[at] = style | 0;
  }
}

function replaceBlanks(glyphs: Int32Array, from: number, to: number, glyph: number): void {
  for (let at = from; at < to; at++) if (glyphs[at] === BLANK) glyphs[at] = glyph;
}
