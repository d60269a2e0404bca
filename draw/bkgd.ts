/** curs_bkgd and curs_bkgrnd: the character and attributes under everything in a window. */
import { screenOf } from "../screen/internal.ts";
import { changed } from "../screen/refresh.ts";
import { stdscr } from "../screen/variables.ts";
import type { CChar, Chtype } from "../window/attributes.ts";
import {
  backgroundGlyphFor,
  ccharOf,
  chtypeOf,
  glyphOfChtype,
  glyphOfText,
  isCChar,
  isChtype,
  styleOfCChar,
  styleOfChtype,
} from "../window/characters.ts";
import type { Window } from "../window/handle.ts";
import { isBits } from "../window/numbers.ts";
import { ERR, OK, type Status } from "../window/status.ts";
import { isOpen, type Surface } from "../window/surface.ts";

function setBackground(win: Surface, glyph: number, style: number): void {
  const { codec, backgroundStyle: old } = win;
  const attrs = codec.attrs(win.style) & ~codec.attrs(old) | codec.attrs(style);
  const pair = codec.pair(style) || (codec.pair(old) === 0 ? codec.pair(win.style) : 0);
  win.style = codec.style(attrs, pair, codec.decoration(win.style));
  win.backgroundGlyph = backgroundGlyphFor(glyph);
  win.backgroundStyle = style;
}

function applyBackground(win: Surface, glyph: number, style: number): Status {
  const { codec, glyphs, styles, backgroundGlyph: oldGlyph, backgroundStyle: oldStyle } = win;
  if (!screenOf(win).palette.started) style = codec.style(codec.attrs(style), 0);
  if (backgroundGlyphFor(glyph) === oldGlyph && style === oldStyle) return OK;
  setBackground(win, glyph, style);
  win.style = codec.style(codec.attrs(style), codec.pair(win.style), codec.decoration(win.style));

  const restyle = (cell: number): number => {
    const pair = codec.pair(cell);
    return codec.style(
      codec.attrs(cell) & ~codec.attrs(oldStyle) | codec.attrs(style),
      pair === 0 || pair === codec.pair(oldStyle) ? codec.pair(style) : pair,
      codec.decoration(cell),
    );
  };
  for (let y = 0; y < win.lines; y++) {
    const end = win.cells.characterEnd(win.index(y, win.columns));
    for (let at = win.cells.characterStart(win.index(y, 0)); at < end; at++) {
      if (glyphs[at] === oldGlyph && styles[at] === oldStyle) glyphs[at] = win.backgroundGlyph;
      styles[at] = restyle(styles[at]!);
    }
  }
  win.damage.touchLines(0, win.lines);
  return changed(win);
}

/** Sets the background for what is drawn and erased from now on. A wide or control character counts as a blank. */
export function wbkgdset(win: Window | null, ch: Chtype, attrs: number = 0): void {
  if (isOpen(win) && isChtype(ch) && isBits(attrs)) {
    setBackground(win, glyphOfChtype(win, ch), styleOfChtype(win, ch, attrs));
  }
}

/** {@linkcode wbkgdset} on `stdscr`. */
export function bkgdset(ch: Chtype, attrs?: number): void {
  wbkgdset(stdscr, ch, attrs);
}

/** Sets the background, and puts it in place of the old one in every cell. */
export function wbkgd(win: Window | null, ch: Chtype, attrs: number = 0): Status {
  if (!isOpen(win) || !isChtype(ch) || !isBits(attrs)) return ERR;
  return applyBackground(win, glyphOfChtype(win, ch), styleOfChtype(win, ch, attrs));
}

/** {@linkcode wbkgd} on `stdscr`. */
export function bkgd(ch: Chtype, attrs?: number): Status {
  return wbkgd(stdscr, ch, attrs);
}

/** The background as a `chtype`; 0 if there is no window. */
export function getbkgd(win: Window | null): number {
  return isOpen(win) ? chtypeOf(win, win.backgroundGlyph, win.backgroundStyle) : 0;
}

/** Like {@linkcode wbkgdset}, for a `cchar_t`. */
export function wbkgrndset(win: Window | null, ch: CChar): void {
  if (isOpen(win) && isCChar(ch)) setBackground(win, glyphOfText(win, ch.text), styleOfCChar(win, ch));
}

/** {@linkcode wbkgrndset} on `stdscr`. */
export function bkgrndset(ch: CChar): void {
  wbkgrndset(stdscr, ch);
}

/** Like {@linkcode wbkgd}, for a `cchar_t`. */
export function wbkgrnd(win: Window | null, ch: CChar): Status {
  return isOpen(win) && isCChar(ch) ? applyBackground(win, glyphOfText(win, ch.text), styleOfCChar(win, ch)) : ERR;
}

/** {@linkcode wbkgrnd} on `stdscr`. */
export function bkgrnd(ch: CChar): Status {
  return wbkgrnd(stdscr, ch);
}

/** The background as a `cchar_t`. */
export function wgetbkgrnd(win: Window | null): CChar | null {
  return isOpen(win) ? ccharOf(win, win.backgroundGlyph, win.backgroundStyle) : null;
}

/** {@linkcode wgetbkgrnd} on `stdscr`. */
export function getbkgrnd(): CChar | null {
  return wgetbkgrnd(stdscr);
}
