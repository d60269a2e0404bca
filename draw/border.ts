/** curs_border and curs_border_set: boxes and lines. None of them moves the cursor. */
import { isInt } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { changed, failed } from "../screen/refresh.ts";
import { stdscr } from "../screen/variables.ts";
import {
  ACS_HLINE,
  ACS_LLCORNER,
  ACS_LRCORNER,
  ACS_ULCORNER,
  ACS_URCORNER,
  ACS_VLINE,
  WACS_HLINE,
  WACS_LLCORNER,
  WACS_LRCORNER,
  WACS_ULCORNER,
  WACS_URCORNER,
  WACS_VLINE,
} from "../window/acs.ts";
import type { CChar, Chtype } from "../window/attributes.ts";
import { BLANK, WIDE } from "../window/cell.ts";
import {
  glyphOfChtype,
  glyphOfText,
  isCChar,
  isChtype,
  renderGlyph,
  renderStyle,
  styleOfCChar,
  styleOfChtype,
} from "../window/characters.ts";
import type { Window } from "../window/handle.ts";
import { isOpen, type Surface, widthOf } from "../window/surface.ts";
import { wmove } from "./move.ts";

/** A rendered character. */
interface Stroke {
  readonly glyph: number;
  readonly style: number;
}

const BOX_BITS = [ACS_VLINE, ACS_VLINE, ACS_HLINE, ACS_HLINE, ACS_ULCORNER, ACS_URCORNER, ACS_LLCORNER, ACS_LRCORNER];
const BOX_CHARS = [
  WACS_VLINE,
  WACS_VLINE,
  WACS_HLINE,
  WACS_HLINE,
  WACS_ULCORNER,
  WACS_URCORNER,
  WACS_LLCORNER,
  WACS_LRCORNER,
];

function stroke(win: Surface, glyph: number, style: number): Stroke {
  return { glyph: renderGlyph(win, glyph, style), style: renderStyle(win, style) };
}

function strokeOfChtype(win: Surface, ch: Chtype): Stroke {
  return stroke(win, glyphOfChtype(win, ch), styleOfChtype(win, ch));
}

function strokeOfCChar(win: Surface, ch: CChar): Stroke {
  return stroke(win, glyphOfText(win, ch.text), styleOfCChar(win, ch));
}

/** Fills columns `from` to `to - 1`. A column that a wide character leaves over becomes a blank. */
function drawAcross(win: Surface, y: number, from: number, to: number, { glyph, style }: Stroke): void {
  if (from >= to) return;
  win.fill(y, from, to, glyph & WIDE ? BLANK : glyph, style);
  if (glyph & WIDE) { for (let x = from; x + 2 <= to; x += 2) win.put(y, x, glyph, style); }
}

function drawDown(win: Surface, top: number, bottom: number, x: number, { glyph, style }: Stroke): void {
  const fitted = x + widthOf(glyph) > win.columns ? BLANK : glyph;
  for (let y = top; y < bottom; y++) win.put(y, x, fitted, style);
}

/** Draws down the left edge if `right` is 0, or else the right one. */
function drawSide(win: Surface, top: number, bottom: number, right: number, line: Stroke): void {
  drawDown(win, top, bottom, right === 0 ? 0 : Math.max(win.columns - widthOf(line.glyph), 0), line);
}

/** `strokes` are in the order of the arguments of `wborder`. */
function drawBorder(win: Surface, strokes: Stroke[]): Status {
  const { lines, columns } = win;
  drawAcross(win, 0, 0, columns, strokes[2]!);
  drawAcross(win, lines - 1, 0, columns, strokes[3]!);
  for (let right = 0; right < 2; right++) {
    drawSide(win, 1, lines - 1, right, strokes[right]!);
    drawSide(win, 0, 1, right, strokes[4 + right]!);
    drawSide(win, lines - 1, lines, right, strokes[6 + right]!);
  }
  return changed(win);
}

function horizontalLine(win: Surface, line: Stroke, count: number): Status {
  drawAcross(
    win,
    win.cursorY,
    win.cursorX,
    Math.min(win.cursorX + (count | 0) * widthOf(line.glyph), win.columns),
    line,
  );
  return changed(win);
}

function verticalLine(win: Surface, line: Stroke, count: number): Status {
  drawDown(win, win.cursorY, Math.min(win.cursorY + (count | 0), win.lines), win.cursorX, line);
  return changed(win);
}

/** Draws a border just inside the edges of `win`. For each character, 0 is the usual line or corner. */
export function wborder(
  win: Window | null,
  left: Chtype = 0,
  right: Chtype = 0,
  top: Chtype = 0,
  bottom: Chtype = 0,
  topLeft: Chtype = 0,
  topRight: Chtype = 0,
  bottomLeft: Chtype = 0,
  bottomRight: Chtype = 0,
): Status {
  if (strict.on) return strict.call("wborder", wborder, arguments);
  if (!isOpen(win)) return ERR;
  const chars = [left, right, top, bottom, topLeft, topRight, bottomLeft, bottomRight];
  const strokes: Stroke[] = [];
  for (let i = 0; i < chars.length; i++) {
    const ch = chars[i] === 0 ? BOX_BITS[i]! : chars[i]!;
    if (!isChtype(ch)) return failed(win);
    strokes.push(strokeOfChtype(win, ch));
  }
  return drawBorder(win, strokes);
}

/** {@linkcode wborder} on `stdscr`. */
export function border(
  left?: Chtype,
  right?: Chtype,
  top?: Chtype,
  bottom?: Chtype,
  topLeft?: Chtype,
  topRight?: Chtype,
  bottomLeft?: Chtype,
  bottomRight?: Chtype,
): Status {
  if (strict.on) return strict.call("border", border, arguments);
  return wborder(stdscr, left, right, top, bottom, topLeft, topRight, bottomLeft, bottomRight);
}

/** {@linkcode wborder} with the usual corners. */
export function box(win: Window | null, vertical: Chtype = 0, horizontal: Chtype = 0): Status {
  if (strict.on) return strict.call("box", box, arguments);
  return wborder(win, vertical, vertical, horizontal, horizontal);
}

/** Draws up to `count` of `ch` from the cursor rightwards. For the usual line, pass 0. */
export function whline(win: Window | null, ch: Chtype, count: number): Status {
  if (strict.on) return strict.call("whline", whline, arguments);
  const line = ch === 0 ? ACS_HLINE : ch;
  return isOpen(win) && isChtype(line) && isInt(count) ? horizontalLine(win, strokeOfChtype(win, line), count) : ERR;
}

/** {@linkcode whline} on `stdscr`. */
export function hline(ch: Chtype, count: number): Status {
  if (strict.on) return strict.call("hline", hline, arguments);
  return whline(stdscr, ch, count);
}

/** Moves the cursor, then calls {@linkcode whline}. */
export function mvwhline(win: Window | null, y: number, x: number, ch: Chtype, count: number): Status {
  if (strict.on) return strict.call("mvwhline", mvwhline, arguments);
  return wmove(win, y, x) === OK ? whline(win, ch, count) : ERR;
}

/** {@linkcode mvwhline} on `stdscr`. */
export function mvhline(y: number, x: number, ch: Chtype, count: number): Status {
  if (strict.on) return strict.call("mvhline", mvhline, arguments);
  return mvwhline(stdscr, y, x, ch, count);
}

/** Draws up to `count` of `ch` from the cursor downwards. For the usual line, pass 0. */
export function wvline(win: Window | null, ch: Chtype, count: number): Status {
  if (strict.on) return strict.call("wvline", wvline, arguments);
  const line = ch === 0 ? ACS_VLINE : ch;
  return isOpen(win) && isChtype(line) && isInt(count) ? verticalLine(win, strokeOfChtype(win, line), count) : ERR;
}

/** {@linkcode wvline} on `stdscr`. */
export function vline(ch: Chtype, count: number): Status {
  if (strict.on) return strict.call("vline", vline, arguments);
  return wvline(stdscr, ch, count);
}

/** Moves the cursor, then calls {@linkcode wvline}. */
export function mvwvline(win: Window | null, y: number, x: number, ch: Chtype, count: number): Status {
  if (strict.on) return strict.call("mvwvline", mvwvline, arguments);
  return wmove(win, y, x) === OK ? wvline(win, ch, count) : ERR;
}

/** {@linkcode mvwvline} on `stdscr`. */
export function mvvline(y: number, x: number, ch: Chtype, count: number): Status {
  if (strict.on) return strict.call("mvvline", mvvline, arguments);
  return mvwvline(stdscr, y, x, ch, count);
}

/** Draws a border just inside the edges of `win`. For each character, null is the usual line or corner. */
export function wborder_set(
  win: Window | null,
  left: CChar | null = null,
  right: CChar | null = null,
  top: CChar | null = null,
  bottom: CChar | null = null,
  topLeft: CChar | null = null,
  topRight: CChar | null = null,
  bottomLeft: CChar | null = null,
  bottomRight: CChar | null = null,
): Status {
  if (strict.on) return strict.call("wborder_set", wborder_set, arguments);
  const chars = [left, right, top, bottom, topLeft, topRight, bottomLeft, bottomRight].map((ch, i) =>
    ch ?? BOX_CHARS[i]!
  );
  if (!isOpen(win) || !chars.every(isCChar)) return ERR;
  return drawBorder(win, chars.map((ch) => strokeOfCChar(win, ch)));
}

/** {@linkcode wborder_set} on `stdscr`. */
export function border_set(
  left?: CChar | null,
  right?: CChar | null,
  top?: CChar | null,
  bottom?: CChar | null,
  topLeft?: CChar | null,
  topRight?: CChar | null,
  bottomLeft?: CChar | null,
  bottomRight?: CChar | null,
): Status {
  if (strict.on) return strict.call("border_set", border_set, arguments);
  return wborder_set(stdscr, left, right, top, bottom, topLeft, topRight, bottomLeft, bottomRight);
}

/** {@linkcode wborder_set} with the usual corners. */
export function box_set(win: Window | null, vertical: CChar | null = null, horizontal: CChar | null = null): Status {
  if (strict.on) return strict.call("box_set", box_set, arguments);
  return wborder_set(win, vertical, vertical, horizontal, horizontal);
}

/** Draws up to `count` of `ch` from the cursor rightwards. For the usual line, pass null. */
export function whline_set(win: Window | null, ch: CChar | null, count: number): Status {
  if (strict.on) return strict.call("whline_set", whline_set, arguments);
  const line = ch ?? WACS_HLINE;
  return isOpen(win) && isCChar(line) && isInt(count) ? horizontalLine(win, strokeOfCChar(win, line), count) : ERR;
}

/** {@linkcode whline_set} on `stdscr`. */
export function hline_set(ch: CChar | null, count: number): Status {
  if (strict.on) return strict.call("hline_set", hline_set, arguments);
  return whline_set(stdscr, ch, count);
}

/** Moves the cursor, then calls {@linkcode whline_set}. */
export function mvwhline_set(win: Window | null, y: number, x: number, ch: CChar | null, count: number): Status {
  if (strict.on) return strict.call("mvwhline_set", mvwhline_set, arguments);
  return wmove(win, y, x) === OK ? whline_set(win, ch, count) : ERR;
}

/** {@linkcode mvwhline_set} on `stdscr`. */
export function mvhline_set(y: number, x: number, ch: CChar | null, count: number): Status {
  if (strict.on) return strict.call("mvhline_set", mvhline_set, arguments);
  return mvwhline_set(stdscr, y, x, ch, count);
}

/** Draws up to `count` of `ch` from the cursor downwards. For the usual line, pass null. */
export function wvline_set(win: Window | null, ch: CChar | null, count: number): Status {
  if (strict.on) return strict.call("wvline_set", wvline_set, arguments);
  const line = ch ?? WACS_VLINE;
  return isOpen(win) && isCChar(line) && isInt(count) ? verticalLine(win, strokeOfCChar(win, line), count) : ERR;
}

/** {@linkcode wvline_set} on `stdscr`. */
export function vline_set(ch: CChar | null, count: number): Status {
  if (strict.on) return strict.call("vline_set", vline_set, arguments);
  return wvline_set(stdscr, ch, count);
}

/** Moves the cursor, then calls {@linkcode wvline_set}. */
export function mvwvline_set(win: Window | null, y: number, x: number, ch: CChar | null, count: number): Status {
  if (strict.on) return strict.call("mvwvline_set", mvwvline_set, arguments);
  return wmove(win, y, x) === OK ? wvline_set(win, ch, count) : ERR;
}

/** {@linkcode mvwvline_set} on `stdscr`. */
export function mvvline_set(y: number, x: number, ch: CChar | null, count: number): Status {
  if (strict.on) return strict.call("mvvline_set", mvvline_set, arguments);
  return mvwvline_set(stdscr, y, x, ch, count);
}
