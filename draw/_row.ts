/** Storing a row of laid-out text in a window's cells. Nothing here wraps, scrolls or moves the cursor. */
import { columnsAfter, type Metrics } from "../text/columns.ts";
import { runAt } from "../text/excerpt.ts";
import { PLAIN, type Rendition } from "../text/sgr.ts";
import type { ShownText } from "../text/shown_text.ts";
import { clusterEnd, controlName, FIRST_COMBINING, isControl, TAB, traitsOf, ZERO_WIDTH } from "../text/unicode.ts";
import { BLANK, TRAIL, WIDE } from "../window/cell.ts";
import { glyphOfCluster, renderGlyph, renderStyle } from "../window/characters.ts";
import type { Surface } from "../window/surface.ts";
import { styleOfRendition } from "./_rendition.ts";

/** The style of text that has `rendition`, where the program has asked for `own`. */
export function styleOfRun(win: Surface, own: number, rendition: Rendition): number {
  if (rendition === PLAIN) return renderStyle(win, own);
  const { codec } = win;
  return codec.merge(styleOfRendition(codec, codec.merge(own, win.style), rendition), win.backgroundStyle);
}

/** A part of a text, the column of its line in which it starts, and the columns that it takes. */
export interface Stretch {
  readonly shown: ShownText;
  readonly start: number;
  readonly end: number;
  readonly column: number;
  readonly columns: number;
}

/** Fills exactly the columns of `stretch`, from the cell at index `first` on, which must have been claimed. */
export function storeStretch(win: Surface, first: number, stretch: Stretch, own: number, metrics: Metrics): void {
  const { glyphs, styles, codec } = win;
  const { shown, end } = stretch;
  const { plain, starts, renditions } = shown;
  let cell = first;
  for (let at = stretch.start, run = runAt(shown, at); at < end; run++) {
    const stop = run + 1 < starts.length && starts[run + 1]! < end ? starts[run + 1]! : end;
    const style = styleOfRun(win, own, renditions[run]!) | 0;
    while (at < stop) {
      const code = plain.charCodeAt(at);
      if (code >= 0x20 && code < 0x7f && (at + 1 === end || plain.charCodeAt(at + 1) < FIRST_COMBINING)) {
        glyphs[cell] = code;
        styles[cell++] = style;
        at++;
        continue;
      }
      const next = clusterEnd(plain, at);
      const columns = columnsAfter(stretch.column + cell - first, plain, at, next, metrics);
      // A mark with nothing to sit on takes no room.
      if (columns > 0) {
        if (code === TAB) glyphs.fill(BLANK, cell, cell + columns);
        else if (isControl(code) && columns === 2) {
          for (let i = 0; i < 2; i++) glyphs[cell + i] = controlName(code).charCodeAt(i);
        } else {
          while (traitsOf(plain.codePointAt(at)!) & ZERO_WIDTH) at += plain.codePointAt(at)! > 0xffff ? 2 : 1;
          const glyph = glyphOfCluster(codec, plain, at, next);
          glyphs[cell] = columns === 2 ? glyph | WIDE : glyph & ~WIDE;
          if (columns === 2) glyphs[cell + 1] = TRAIL;
        }
        for (let i = 0; i < columns; i++) styles[cell++] = style;
      }
      at = next;
    }
  }
  if (win.backgroundGlyph !== BLANK) {
    for (let i = first; i < cell; i++) {
      glyphs[i] = renderGlyph(win, glyphs[i]!, own);
    }
  }
}
