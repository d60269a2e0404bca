/** curs_bkgd and curs_bkgrnd: the character and attributes under everything in a window. */
import { isBits } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { changed, tidy } from "../screen/refresh.ts";
import { screenOf } from "../screen/state.ts";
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
import type { Codec } from "../window/codec.ts";
import type { Window } from "../window/handle.ts";
import { isOpen, type Surface } from "../window/surface.ts";

function setBackground(win: Surface, glyph: number, style: number): void {
  const { codec, backgroundStyle: old } = win;
  const attrs = codec.attrs(win.style) & ~codec.attrs(old) | codec.attrs(style);
  const pair = codec.pair(style) || (codec.pair(old) === 0 ? codec.pair(win.style) : 0);
  win.style = codec.style(attrs, pair, codec.decoration(win.style));
  win.backgroundGlyph = backgroundGlyphFor(glyph);
  win.backgroundStyle = style;
}

/** What becomes of a cell's style when the background goes from `old` to `style`. */
function restyle(codec: Codec, cell: number, old: number, style: number): number {
  const pair = codec.pair(cell);
  return codec.style(
    codec.attrs(cell) & ~codec.attrs(old) | codec.attrs(style),
    pair === 0 || pair === codec.pair(old) ? codec.pair(style) : pair,
    codec.decoration(cell),
  );
}

/** With `keepsCharacters`, only cells that are emptied later get the new character. */
function applyBackground(win: Surface, glyph: number, style: number, keepsCharacters = false): Status {
  const { codec, cells, glyphs, styles, backgroundGlyph: oldGlyph, backgroundStyle: oldStyle } = win;
  if (!screenOf(win).palette.started) style = codec.style(codec.attrs(style), 0);
  if (backgroundGlyphFor(glyph) === oldGlyph && style === oldStyle) return OK;
  setBackground(win, glyph, style);
  win.style = codec.style(codec.attrs(style), codec.pair(win.style), codec.decoration(win.style));

  const newGlyph = keepsCharacters ? oldGlyph : win.backgroundGlyph;
  for (let y = 0; y < win.lines; y++) {
    const lineEnd = cells.characterEnd(win.index(y, win.columns));
    for (let at = cells.characterStart(win.index(y, 0)), end; at < lineEnd; at = end) {
      end = cells.runEnd(at, lineEnd);
      const isBackground = glyphs[at] === oldGlyph && styles[at] === oldStyle;
      cells.fill(at, end, isBackground ? newGlyph : glyphs[at]!, restyle(codec, styles[at]!, oldStyle, style));
    }
  }
  win.damage.touchLines(0, win.lines);
  return changed(win);
}

/** Sets the background for what is drawn and erased from now on. A wide or control character counts as a blank. */
export function wbkgdset(win: Window | null, ch: Chtype, attrs: number = 0): void {
  if (strict.on) return strict.call("wbkgdset", wbkgdset, arguments);
  if (!isOpen(win) || !isChtype(ch) || !isBits(attrs)) return;
  setBackground(win, glyphOfChtype(win, ch), styleOfChtype(win, ch, attrs));
  tidy(win);
}

/** {@linkcode wbkgdset} on `stdscr`. */
export function bkgdset(ch: Chtype, attrs?: number): void {
  if (strict.on) return strict.call("bkgdset", bkgdset, arguments);
  wbkgdset(stdscr, ch, attrs);
}

/** Sets the background, and puts it in place of the old one in every cell. */
export function wbkgd(win: Window | null, ch: Chtype, attrs: number = 0): Status {
  if (strict.on) return strict.call("wbkgd", wbkgd, arguments);
  if (!isOpen(win) || !isChtype(ch) || !isBits(attrs)) return ERR;
  // A byte from 128 on is no whole character in UTF-8, and ncurses puts it in no cell.
  const isHighByte = typeof ch === "number" && (ch & 0x80) !== 0;
  return applyBackground(win, glyphOfChtype(win, ch), styleOfChtype(win, ch, attrs), isHighByte);
}

/** {@linkcode wbkgd} on `stdscr`. */
export function bkgd(ch: Chtype, attrs?: number): Status {
  if (strict.on) return strict.call("bkgd", bkgd, arguments);
  return wbkgd(stdscr, ch, attrs);
}

/** The background as a `chtype`; 0 if there is no window. */
export function getbkgd(win: Window | null): number {
  if (strict.on) return strict.call("getbkgd", getbkgd, arguments);
  return isOpen(win) ? chtypeOf(win, win.backgroundGlyph, win.backgroundStyle) : 0;
}

/** Like {@linkcode wbkgdset}, for a `cchar_t`. */
export function wbkgrndset(win: Window | null, ch: CChar): void {
  if (strict.on) return strict.call("wbkgrndset", wbkgrndset, arguments);
  if (!isOpen(win) || !isCChar(ch)) return;
  setBackground(win, glyphOfText(win, ch.text), styleOfCChar(win, ch));
  tidy(win);
}

/** {@linkcode wbkgrndset} on `stdscr`. */
export function bkgrndset(ch: CChar): void {
  if (strict.on) return strict.call("bkgrndset", bkgrndset, arguments);
  wbkgrndset(stdscr, ch);
}

/** Like {@linkcode wbkgd}, for a `cchar_t`. */
export function wbkgrnd(win: Window | null, ch: CChar): Status {
  if (strict.on) return strict.call("wbkgrnd", wbkgrnd, arguments);
  return isOpen(win) && isCChar(ch) ? applyBackground(win, glyphOfText(win, ch.text), styleOfCChar(win, ch)) : ERR;
}

/** {@linkcode wbkgrnd} on `stdscr`. */
export function bkgrnd(ch: CChar): Status {
  if (strict.on) return strict.call("bkgrnd", bkgrnd, arguments);
  return wbkgrnd(stdscr, ch);
}

/** The background as a `cchar_t`. */
export function wgetbkgrnd(win: Window | null): CChar | null {
  if (strict.on) return strict.call("wgetbkgrnd", wgetbkgrnd, arguments);
  return isOpen(win) ? ccharOf(win, win.backgroundGlyph, win.backgroundStyle) : null;
}

/** {@linkcode wgetbkgrnd} on `stdscr`. */
export function getbkgrnd(): CChar | null {
  if (strict.on) return strict.call("getbkgrnd", getbkgrnd, arguments);
  return wgetbkgrnd(stdscr);
}
