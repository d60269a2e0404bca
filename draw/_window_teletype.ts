/** A window's cells, for text with sequences to act on. */
import { screenOf } from "../screen/state.ts";
import type { Rendition } from "../text/sgr.ts";
import { Teletype } from "../text/teletype.ts";
import { clusterEnd, codeAt } from "../text/unicode.ts";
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
    const { codec } = this.win;
    const style = this.styleOf(rendition);
    for (let at = start, next; at < end && !this.isFull; at = next) {
      if (isAscii) {
        if (!this.makeRoom(1)) return;
        next = Math.min(end, at + this.columns - this.x);
        this.putAscii(text, at, next, style);
      } else {
        next = Math.min(clusterEnd(text, at), end);
        this.put(next - at > 1 ? glyphOfCluster(codec, text, at, next) : codec.glyphOfCode(codeAt(text, at)), style);
      }
    }
  }

  protected reprint(cluster: string): void {
    const { win } = this;
    this.put(glyphOfCluster(win.codec, cluster, 0, cluster.length), win.styles[win.index(this.y, this.x)]!);
  }

  protected clusterAt(x: number): string {
    const { win } = this;
    const glyph = win.glyphs[win.index(this.y, x)]!;
    // Other routines can leave a control character in a cell, and a subwindow can start on half of a wide one.
    return glyph < BLANK || glyph === TRAIL && x === 0 ? " " : win.codec.text(glyph);
  }

  protected erase(from: number, to: number, blank: Rendition): void {
    this.win.fill(this.y, from, to, this.win.backgroundGlyph, this.blankStyle(blank));
  }

  protected shift(count: number, blank: Rendition): void {
    this.win.shift(this.y, this.x, count, this.win.backgroundGlyph, this.blankStyle(blank));
  }

  /** False if a character of this width can go nowhere. */
  private makeRoom(width: number): boolean {
    const { x, columns } = this;
    if (x + width <= columns) return true;
    if (width > columns) return false;
    if (!this.reader.wraps) {
      this.x = columns - 1;
      return width === 1;
    }
    if (x < columns) this.win.put(this.y, x, this.win.backgroundGlyph, this.styleOf(this.reader.rendition));
    this.x = columns;
    this.feedLine();
    if (!this.isFull) this.x = 0;
    return !this.isFull;
  }

  private put(glyph: number, style: number): void {
    if (!this.makeRoom(widthOf(glyph))) return;
    this.win.put(this.y, this.x, glyph === BLANK ? this.win.backgroundGlyph : glyph, style);
    this.x += widthOf(glyph);
  }

  private putAscii(text: string, start: number, end: number, style: number): void {
    const { win, x } = this;
    const { glyphs, styles, backgroundGlyph } = win;
    const offset = win.claim(this.y, x, x + end - start) - start | 0;
    for (let i = start; i < end; i++) {
      glyphs[offset + i] = text.charCodeAt(i);
      styles[offset + i] = style | 0;
    }
    if (backgroundGlyph !== BLANK) {
      for (let at = offset + start; at < offset + end; at++) if (glyphs[at] === BLANK) glyphs[at] = backgroundGlyph;
    }
    this.x = x + end - start;
  }
}
