/**
 * Writes at the cursor: wrapping, scrolling, control characters and clusters. Each function returns false if the text
 * ran into the bottom of a window that may not scroll. A `style` is the text's own, unless the name says rendered.
 */
import { wrefresh } from "../screen/refresh.ts";
import { screenOf } from "../screen/state.ts";
import * as unicode from "../text/unicode.ts";
import * as cell from "../window/cell.ts";
import * as characters from "../window/characters.ts";
import { type Surface, widthOf } from "../window/surface.ts";

// Optimised code has local constants built in, but must load imported ones at each use.
const { gatherByte, glyphOfCluster, isAlternate, isLinePiece, renderGlyph, renderStyle } = characters;
const { BLANK, CLUSTER, isPlainText, LAST_PLAIN, TRAIL, WIDE } = cell;
const { BACKSPACE, CARRIAGE_RETURN, FIRST_COMBINING, LINE_FEED, LONGEST_CLUSTER, MAY_JOIN, TAB, ZERO_WIDTH } = unicode;
const { byteName, clusterEnd, codeAt, DOUBLE_WIDTH, extendCluster, isControl, shortened, traitsOf } = unicode;

const FIRST_C1 = 0x80;
/** In place of an index into a text: it ran into the bottom. */
const FAILED = -1;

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

function writeRendered(win: Surface, glyph: number, style: number): boolean {
  if (glyph & WIDE && win.cursorX === win.columns - 1) {
    if (win.columns < 2) return false;
    win.put(win.cursorY, win.cursorX, win.backgroundGlyph, renderStyle(win, 0));
    if (!wrap(win)) return false;
  }
  win.put(win.cursorY, win.cursorX, glyph, style);
  return (win.cursorX += widthOf(glyph)) < win.columns || wrap(win);
}

/** Writes a glyph of one column, as it is. */
export function writeNarrow(win: Surface, glyph: number, style: number): boolean {
  const { glyphs, cursorY, cursorX } = win;
  const at = win.origin + cursorY * win.stride + cursorX;
  if (glyphs[at]! & (WIDE | TRAIL)) win.claim(cursorY, cursorX, cursorX + 1);
  glyphs[at] = (glyph === BLANK ? renderGlyph(win, glyph, style) : glyph) | 0;
  win.styles[at] = renderStyle(win, style) | 0;
  win.damage.touch(cursorY, cursorX, cursorX + 1);
  return (win.cursorX = cursorX + 1) < win.columns || wrap(win);
}

function writeName(win: Surface, byte: number, style: number): boolean {
  for (const character of byteName(byte)) if (!writeNarrow(win, character.charCodeAt(0), style)) return false;
  return true;
}

/** Writes the byte in a `chtype`. One that cannot be UTF-8 shows by name, or as a blank if it is printable ASCII. */
export function writeByte(win: Surface, byte: number, style: number): boolean {
  if (byte < FIRST_C1 && win.partialCharacter === null && !isAlternate(win, style)) {
    return isControl(byte) ? writeControl(win, byte, style) : writeNarrow(win, byte, style);
  }
  const text = gatherByte(win, byte);
  if (text === null) {
    return byte < BLANK || byte > LAST_PLAIN ? writeName(win, byte, style) : writeNarrow(win, BLANK, style);
  }
  if (text === "" || text === "\0") {
    win.damage.touch(win.cursorY, win.cursorX, win.cursorX + 1);
    return true;
  }
  return byte < FIRST_C1 ? writeNarrow(win, byte, style) : writeCharacter(win, text, style);
}

/** Writes the text of a `cchar_t`. */
export function writeCharacter(win: Surface, text: string, style: number): boolean {
  const code = text.charCodeAt(0);
  const isLiteral = code < FIRST_C1 ? !isControl(code) || isAlternate(win, style) : isLinePiece(code);
  return isLiteral && text.length === 1 ? writeNarrow(win, code, style) : writeText(win, text, style);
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
  for (let i = 0; i < count; i++) if (!writeNarrow(win, BLANK, style)) return false;
  return true;
}

/** Whether a control character moves the cursor, rather than being drawn by name. */
export function movesCursor(code: number): boolean {
  return code === LINE_FEED || code === CARRIAGE_RETURN || code === BACKSPACE;
}

export function writeControl(win: Surface, code: number, style: number): boolean {
  if (code === TAB) return writeTab(win, style);
  if (!movesCursor(code)) return writeName(win, code, style);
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
 * Adds to the previous cell as much of `text` as continues its cluster. Returns how much that was, or `FAILED`.
 */
function joinPrevious(win: Surface, text: string): number {
  const isMark = (traitsOf(text.codePointAt(0)!) & ZERO_WIDTH) !== 0;
  const place = win.cursorX > 0 || win.wrapped || isMark ? previousCell(win) : null;
  if (!place) return isMark ? clusterEnd(text, 0) : 0;
  const at = win.index(...place);
  const old = win.glyphs[at]!;
  const style = win.styles[at]!;
  const before = isControl(old) ? " " : win.codec.text(old);
  const end = extendCluster(before + text, 0, before.length) - before.length;
  if (end === 0 || before.length >= LONGEST_CLUSTER) return end;
  const glyph = win.codec.glyph(shortened(before + text.slice(0, end)));
  if (widthOf(glyph) <= widthOf(old)) {
    win.put(...place, glyph | old & WIDE, style);
    return end;
  }
  [win.cursorY, win.cursorX] = place;
  return writeRendered(win, glyph, style) ? end : FAILED;
}

/** Whether a text that starts with `code` could continue the cluster before the cursor. */
function mayContinue(win: Surface, code: number): boolean {
  if (traitsOf(code) & (ZERO_WIDTH | MAY_JOIN)) return true;
  if (win.blocked || win.cursorX === 0) return win.wrapped;
  const at = win.index(win.cursorY, win.cursorX);
  return ((win.glyphs[at - 1]! | win.glyphs[Math.max(at - 2, 0)]!) & CLUSTER) !== 0;
}

/**
 * Writes printable ASCII from `start` on, as far as it goes on this line, and leaves the cursor to the caller. Returns
 * where it stopped.
 */
function writePlainRun(win: Surface, text: string, start: number, style: number): number {
  const { glyphs, styles, cursorY, cursorX, columns } = win;
  // As plain integers, these need no check or conversion in the loop.
  const offset = win.origin + cursorY * win.stride + cursorX - start | 0;
  const room = start + columns - cursorX;
  const stop = (text.length < room ? text.length : room) | 0;
  const rendered = renderStyle(win, style) | 0;
  if (glyphs[offset + start] === TRAIL) win.cut(cursorY, cursorX);
  let i = start | 0;
  for (; i < stop; i++) {
    const code = text.charCodeAt(i);
    if (code < BLANK || code > LAST_PLAIN) break;
    glyphs[offset + i] = code;
    styles[offset + i] = rendered;
  }
  // Kept out of that loop, where a branch on each space would be mispredicted.
  if (win.backgroundGlyph !== BLANK) {
    for (let at = offset + start; at < offset + i; at++) glyphs[at] = renderGlyph(win, glyphs[at]!, style);
  }
  let end = cursorX + i - start;
  if (glyphs[offset + i] === TRAIL) {
    glyphs[offset + i] = BLANK;
    end = Math.min(end + 1, columns);
  }
  win.damage.touch(cursorY, cursorX, end);
  return i;
}

/**
 * Writes characters of two columns from `start` on, for as long as they stand alone and the line has room to spare.
 * Returns where it stopped.
 */
function writeWideRun(win: Surface, text: string, start: number, style: number): number {
  const { glyphs, styles, cursorY, cursorX } = win;
  const stop = Math.min(text.length, start + (win.columns - cursorX - 1 >> 1));
  let end = start;
  while (end < stop && traitsOf(text.charCodeAt(end)) === DOUBLE_WIDTH) end++;
  if (end > start && end < text.length && mayJoinAt(text, end)) end--;
  if (end === start) return start;
  const rendered = renderStyle(win, style) | 0;
  let at = win.claim(cursorY, cursorX, win.cursorX += 2 * (end - start)) | 0;
  for (let i = start; i < end; i++, at += 2) {
    glyphs[at] = text.charCodeAt(i) | WIDE;
    glyphs[at + 1] = TRAIL;
    styles[at] = styles[at + 1] = rendered;
  }
  return end;
}

/** Writes any text. A C1 control takes one cell, which shows as a blank, as in ncurses. */
export function writeText(win: Surface, text: string, style: number): boolean {
  const { length } = text;
  // Programs often print one letter at a time.
  if (length === 1 && isPlainText(text.charCodeAt(0))) return writeNarrow(win, text.charCodeAt(0), style);
  let i = 0;
  while (i < length && i !== FAILED) {
    const code = text.charCodeAt(i);
    let end = code >= BLANK && code <= LAST_PLAIN ? writePlainRun(win, text, i, style) : i;
    // The last letter is written again, with the marks that follow it.
    if (end > i && end < length && mayJoinAt(text, end)) end--;
    if (end === i) i = writeCluster(win, text, i, style);
    else i = (win.cursorX += end - i) < win.columns || wrap(win) ? end : FAILED;
  }
  return i !== FAILED;
}

/** Writes the cluster, the wide characters or the control character at `start`. Returns where that ends, or `FAILED`. */
function writeCluster(win: Surface, text: string, start: number, style: number): number {
  const code = codeAt(text, start);
  if (isControl(code)) {
    const written = code < FIRST_C1 ? writeControl(win, code, style) : writeNarrow(win, code, style);
    return written ? start + 1 : FAILED;
  }
  if (start === 0 && code > LAST_PLAIN && mayContinue(win, code)) {
    const joined = joinPrevious(win, text);
    if (joined !== 0) return joined;
  }
  const wideEnd = traitsOf(code) === DOUBLE_WIDTH ? writeWideRun(win, text, start, style) : start;
  if (wideEnd > start) return wideEnd;
  const end = clusterEnd(text, start);
  if (traitsOf(code) & ZERO_WIDTH) {
    const joined = joinPrevious(win, text.slice(start, end));
    return joined === FAILED ? FAILED : start + Math.max(joined, 1);
  }
  const glyph = end - start > 1 ? glyphOfCluster(win.codec, text, start, end) : win.codec.glyphOfCode(code);
  return writeRendered(win, glyph, renderStyle(win, style)) ? end : FAILED;
}

/** Whether the character at `index` may belong with the one before it. */
function mayJoinAt(text: string, index: number): boolean {
  return text.charCodeAt(index) >= FIRST_COMBINING &&
    (traitsOf(text.codePointAt(index)!) & (ZERO_WIDTH | MAY_JOIN)) !== 0;
}
