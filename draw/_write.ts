/**
 * Writes at the cursor: wrapping, scrolling, control characters and clusters. Each function returns false if the text
 * ran into the bottom of a window that may not scroll. A `style` is the text's own, unless the name says rendered.
 */
import { screenOf } from "../screen/internal.ts";
import { wrefresh } from "../screen/refresh.ts";
import {
  BACKSPACE,
  CARRIAGE_RETURN,
  clusterAt,
  clusterEnd,
  codeAt,
  controlName,
  FIRST_COMBINING,
  isControl,
  LINE_FEED,
  MAY_JOIN,
  TAB,
  traitsOf,
  withBase,
  ZERO_WIDTH,
} from "../text/unicode.ts";
import * as cell from "../window/cell.ts";
import { renderGlyph, renderStyle } from "../window/characters.ts";
import { glyphOfCode } from "../window/codec.ts";
import { type Surface, widthOf } from "../window/surface.ts";

// Optimised code has local constants built in, but must load imported ones at each use.
const { BLANK, CLUSTER, isPlainText, mergePlain, RARE, STYLE_ATTRS, TRAIL, WIDE } = cell;

export function scrollRegion(win: Surface, count: number): void {
  win.scroll(win.scrollTop, win.scrollBottom + 1, count, win.backgroundGlyph, win.backgroundStyle);
}

/** False if the cursor is past the end of the window's last line, where there is nothing to clear. */
export function clearToEndOfLine(win: Surface): boolean {
  if (win.wrapped && win.cursorY === win.lines - 1) return false;
  win.wrapped = false;
  // While text is being inserted, the cursor can be past the last column.
  if (win.cursorX === win.columns) return false;
  win.fill(win.cursorY, win.cursorX, win.columns, win.backgroundGlyph, win.backgroundStyle);
  return true;
}

function lineFeed(win: Surface): boolean {
  if (win.cursorY !== win.scrollBottom) win.cursorY = Math.min(win.cursorY + 1, win.lines - 1);
  else if (win.mayScroll) scrollRegion(win, 1);
  else return false;
  return true;
}

function wrap(win: Surface): boolean {
  const fed = lineFeed(win);
  win.wrapped = true;
  win.blocked = !fed;
  win.cursorX = fed ? 0 : win.columns - 1;
  return fed;
}

function advance(win: Surface, x: number): boolean {
  if (x >= win.columns) return wrap(win);
  win.cursorX = x;
  return true;
}

function writeRendered(win: Surface, glyph: number, style: number): boolean {
  if (glyph & WIDE && win.cursorX === win.columns - 1) {
    if (win.columns < 2) return false;
    win.put(win.cursorY, win.cursorX, win.backgroundGlyph, renderStyle(win, 0));
    if (!wrap(win)) return false;
  }
  win.put(win.cursorY, win.cursorX, glyph, style);
  return advance(win, win.cursorX + widthOf(glyph));
}

/** Writes a glyph that is not a control character. */
export function writeGlyph(win: Surface, glyph: number, style: number): boolean {
  return writeRendered(win, renderGlyph(win, glyph, style), renderStyle(win, style));
}

/**
 * Does what `writeGlyph` would for the commonest case, in far fewer steps: a `chtype` of printable ASCII, in a plain
 * style, away from wide characters and the right edge. Returns false, having done nothing, for any other.
 */
export function writeSimpleChtype(win: Surface, ch: number): boolean {
  const { glyphs, cursorY, cursorX, style, backgroundGlyph, backgroundStyle } = win;
  const at = win.index(cursorY, cursorX);
  const code = ch & 0xff;
  const isSimple = isPlainText(code) && cursorX + 1 < win.columns && ((ch | style | backgroundStyle) & RARE) === 0 &&
    (glyphs[at]! & (WIDE | TRAIL)) === 0;
  if (!isSimple) return false;
  glyphs[at] = (ch === BLANK ? backgroundGlyph : code) | 0;
  win.styles[at] = mergePlain(ch & STYLE_ATTRS | ch >> 8 & 0xff, mergePlain(style, backgroundStyle));
  win.damage.touch(cursorY, cursorX, cursorX + 1);
  win.cursorX = cursorX + 1;
  return true;
}

/** The columns from the cursor to the next tab stop. */
export function tabWidth(win: Surface): number {
  const { tabSize } = screenOf(win);
  return tabSize - win.cursorX % tabSize;
}

function writeTab(win: Surface, style: number): boolean {
  const count = tabWidth(win);
  const cannotWrap = !win.mayScroll && win.cursorY === win.scrollBottom;
  if (win.cursorX + count >= win.columns && !cannotWrap) {
    clearToEndOfLine(win);
    return wrap(win);
  }
  for (let i = 0; i < count; i++) if (!writeGlyph(win, BLANK, style)) return false;
  return true;
}

/** Whether a control character moves the cursor, rather than being drawn by name. */
export function movesCursor(code: number): boolean {
  return code === LINE_FEED || code === CARRIAGE_RETURN || code === BACKSPACE;
}

export function writeControl(win: Surface, code: number, style: number): boolean {
  if (code === TAB) return writeTab(win, style);
  if (!movesCursor(code)) {
    const name = controlName(code);
    return writeGlyph(win, name.charCodeAt(0), style) && writeGlyph(win, name.charCodeAt(1), style);
  }
  if (code === BACKSPACE) {
    if (win.cursorX > 0) win.placeCursor(win.cursorY, win.cursorX - 1);
    return true;
  }
  if (code === LINE_FEED) {
    const cleared = clearToEndOfLine(win);
    if (!lineFeed(win)) {
      // The call fails, but the line has changed.
      if (cleared && win.refreshAtOnce) wrefresh(win);
      return false;
    }
  }
  win.placeCursor(win.cursorY, 0);
  return true;
}

/** The cell that the last character went into, as far as the cursor tells; null at the top left corner. */
function previousCell(win: Surface): [y: number, x: number] | null {
  let y = win.cursorY;
  let x = win.blocked ? win.cursorX : win.cursorX - 1;
  if (x < 0) [y, x] = [y - 1, win.columns - 1];
  if (y >= 0 && win.glyphs[win.index(y, x)] === TRAIL) x--;
  return y < 0 || x < 0 ? null : [y, x];
}

/**
 * Adds to the previous cell as much of `text` as continues its cluster. Returns how much that was, or -1 for failure.
 */
function joinPrevious(win: Surface, text: string): number {
  const isMark = (traitsOf(text.codePointAt(0)!) & ZERO_WIDTH) !== 0;
  const place = win.cursorX > 0 || win.wrapped || isMark ? previousCell(win) : null;
  if (!place) return isMark ? clusterEnd(text, 0) : 0;
  const at = win.index(...place);
  const old = win.glyphs[at]!;
  const style = win.styles[at]!;
  const before = isControl(old) ? " " : win.codec.text(old);
  const end = clusterEnd(before + text, 0) - before.length;
  if (end <= 0) return 0;
  const glyph = win.codec.glyph(before + text.slice(0, end));
  if (widthOf(glyph) <= widthOf(old)) {
    win.put(...place, glyph | old & WIDE, style);
    return end;
  }
  [win.cursorY, win.cursorX] = place;
  return writeRendered(win, glyph, style) ? end : -1;
}

/** Whether a text that starts with `code` could continue the cluster before the cursor. */
function mayContinue(win: Surface, code: number): boolean {
  if (code < 0xa0) return false;
  if (traitsOf(code) & (ZERO_WIDTH | MAY_JOIN)) return true;
  if (win.blocked || win.cursorX === 0) return win.wrapped;
  const at = win.index(win.cursorY, win.cursorX);
  return ((win.glyphs[at - 1]! | win.glyphs[Math.max(at - 2, 0)]!) & CLUSTER) !== 0;
}

/** Writes printable ASCII from `start` on, as far as it goes on this line. Returns where it stopped. */
function writePlainRun(win: Surface, text: string, start: number, style: number, blank: number): number {
  const { glyphs, cursorY, cursorX } = win;
  const offset = win.index(cursorY, cursorX) - start;
  if (glyphs[offset + start] === TRAIL) win.cut(cursorY, cursorX);
  const limit = Math.min(text.length, start + win.columns - cursorX);
  const i = win.cells.storeAscii(text, start, limit, offset, style);
  // Kept out of that loop, where a branch on each space would be mispredicted.
  if (blank !== BLANK) {
    for (let at = offset + start; at < offset + i; at++) if (glyphs[at] === BLANK) glyphs[at] = blank;
  }
  let end = cursorX + i - start;
  if (glyphs[offset + i] === TRAIL) {
    glyphs[offset + i] = BLANK;
    end = Math.min(end + 1, win.columns);
  }
  win.damage.touch(cursorY, cursorX, end);
  return i;
}

/** Writes any text. */
export function writeText(win: Surface, text: string, style: number): boolean {
  if (text === "") return true;
  const rendered = renderStyle(win, style);
  const blank = renderGlyph(win, BLANK, style);
  let i = mayContinue(win, text.codePointAt(0)!) ? joinPrevious(win, text) : 0;
  if (i < 0) return false;
  while (i < text.length) {
    const code = text.charCodeAt(i);
    let end = i + 1;
    if (isPlainText(code) && !mayJoinAt(text, end)) {
      end = writePlainRun(win, text, i, rendered, blank);
      // The last letter is written again, with the marks that follow it.
      if (mayJoinAt(text, end)) end--;
      if (!advance(win, win.cursorX + end - i)) return false;
    } else if (isControl(code)) {
      if (!writeControl(win, code, style)) return false;
    } else if (traitsOf(code) & ZERO_WIDTH) {
      const joined = joinPrevious(win, text.slice(i, clusterEnd(text, i)));
      if (joined < 0) return false;
      end = i + Math.max(joined, 1);
    } else {
      end = clusterEnd(text, i);
      if (!writeRendered(win, glyphAt(win, text, i, end), rendered)) return false;
    }
    i = end;
  }
  return true;
}

/** Whether the character at `index` may belong with the one before it. */
function mayJoinAt(text: string, index: number): boolean {
  return index < text.length && text.charCodeAt(index) >= FIRST_COMBINING &&
    (traitsOf(text.codePointAt(index)!) & (ZERO_WIDTH | MAY_JOIN)) !== 0;
}

function glyphAt(win: Surface, text: string, start: number, end: number): number {
  if (end - start > 1) return win.codec.glyph(withBase(clusterAt(text, start, end)));
  return glyphOfCode(codeAt(text, start));
}
