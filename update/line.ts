/** Brings one line of the terminal up to date. */
import { A_ALTCHARSET } from "../window/attributes.ts";
import * as cell from "../window/cell.ts";
import { widthOf } from "../window/surface.ts";
import { sendCharacter } from "./characters.ts";
import type { Display } from "./display.ts";
import { erasableEnd, eraseRun, SHORTEST_ERASURE } from "./erase.ts";
import { shiftLine } from "./shift.ts";

// Optimised code has local constants built in, but must load imported ones at each use.
const { BLANK, isPlainText, RARE } = cell;

/** A shorter run of one character is cheaper to send than to repeat. */
const SHORTEST_REPEAT = 7;

/** Updates line `y`, which can differ only in columns `from` to `to - 1`. */
export function updateLine(display: Display, y: number, from: number, to: number): void {
  const { wanted, shown } = display;
  const line = wanted.index(y, 0);
  const first = wanted.cells.firstDifference(line + from, line + to, shown.cells, 0);
  if (first === line + to) return;
  const start = wanted.cells.characterStart(first);
  let end = wanted.cells.differenceEnd(first, line + to, shown.cells, 0);
  if (display.mayShiftCharacters && shiftLine(display, y, start, end)) {
    end = wanted.cells.differenceEnd(start, line + wanted.columns, shown.cells, 0);
  }
  paint(display, y, start, end);
}

function paint(display: Display, y: number, start: number, end: number): void {
  const { wanted, shown, cursor, pen } = display;
  const { glyphs, styles } = wanted;
  const { glyphs: shownGlyphs, styles: shownStyles } = shown;
  const line = wanted.index(y, 0);
  // The last column needs care, so it is left to `sendCharacter`.
  const lastColumn = line + wanted.columns - 1;
  // A run of blanks that was not worth erasing is not looked at again.
  let erasableFrom = start;

  for (let at = start; at < end;) {
    const glyph = glyphs[at]!;
    const style = styles[at]!;
    if (glyph === shownGlyphs[at] && (style === shownStyles[at] || display.isUpToDate(at))) {
      at = style === shownStyles[at] ? at + 1 : acceptLookalikes(display, at, end);
      at = wanted.cells.firstDifference(at, end, shown.cells, 0);
      continue;
    }
    if (glyph === BLANK && at >= erasableFrom && mayStartErasure(glyphs, at, end, lastColumn)) {
      erasableFrom = erasableEnd(display, at, end);
      if (erasableFrom > at && eraseRun(display, y, at, erasableFrom, end)) {
        at = erasableFrom;
        continue;
      }
      if (erasableFrom === at) erasableFrom = wanted.cells.runEnd(at, end);
    }
    if (isPlainText(glyph) && at < lastColumn && !(style & (A_ALTCHARSET | RARE))) {
      cursor.moveTo(y, at - line);
      if (glyph === BLANK) pen.selectForBlanks(style);
      else if (style !== pen.style) pen.select(style);
      at = sendPlainText(display, at, end < lastColumn ? end : lastColumn, erasableFrom);
      cursor.x = at - line;
    } else {
      at = wanted.cells.characterStart(at);
      end = Math.max(end, line + sendCharacter(display, y, at - line));
      at += widthOf(glyphs[at]!);
    }
  }
}

/** Accepts the cell at `start`, which differs only in what cannot be seen, and its like. Returns where they end. */
function acceptLookalikes({ wanted, shown }: Display, start: number, limit: number): number {
  const { glyphs, styles } = wanted;
  const { glyphs: shownGlyphs, styles: shownStyles } = shown;
  const glyph = glyphs[start];
  const style = styles[start]!;
  const oldStyle = shownStyles[start];
  let at = start;
  for (; at < limit; at++) {
    if (glyphs[at] !== glyph || shownGlyphs[at] !== glyph || styles[at] !== style || shownStyles[at] !== oldStyle) {
      break;
    }
    shownStyles[at] = style;
  }
  return at;
}

function mayStartErasure(glyphs: Int32Array, at: number, end: number, lastColumn: number): boolean {
  return at + SHORTEST_ERASURE > end ? end > lastColumn : glyphs[at + SHORTEST_ERASURE - 1] === BLANK;
}

/** Sends the cell at `start`, and those after it for as long as nothing needs deciding. Returns where it stopped. */
function sendPlainText(display: Display, start: number, limit: number, erasableFrom: number): number {
  const { wanted: { glyphs, styles }, shown: { glyphs: shownGlyphs, styles: shownStyles }, out } = display;
  const mayRepeat = display.features.repeatCharacter;
  if (mayRepeat) {
    const end = display.wanted.cells.runEnd(start, limit);
    if (repeat(display, start, end)) return end;
  }
  const penStyle = display.pen.style;
  out.reserve(limit - start);
  const { bytes } = out;
  let length = out.length;
  let at = start;
  let glyph = glyphs[at]!;
  let style = styles[at]!;
  while (true) {
    bytes[length++] = glyph;
    shownGlyphs[at] = glyph;
    shownStyles[at] = style;
    if (++at === limit) break;
    glyph = glyphs[at]!;
    style = styles[at]!;
    if (style !== penStyle || !isPlainText(glyph)) break;
    const next = glyphs[at + 1];
    if (glyph === next && (mayRepeat || glyph === BLANK && at >= erasableFrom)) break;
    // One unchanged cell among changed ones is cheapest sent again.
    if (glyph === shownGlyphs[at] && (next === shownGlyphs[at + 1] || at + 1 === limit)) break;
  }
  out.length = length;
  return at;
}

/** Sends a run of one character by the terminal's repeat command, if that is shorter. */
function repeat(display: Display, start: number, end: number): boolean {
  let staleEnd = end;
  while (staleEnd > start && display.isUpToDate(staleEnd - 1)) staleEnd--;
  if (staleEnd - start < SHORTEST_REPEAT) return false;
  const glyph = display.wanted.glyphs[start]!;
  const sequence = display.entry.sequence("rep", glyph, end - start);
  display.out.sequence(sequence || `${String.fromCharCode(glyph)}\x1b[${end - start - 1}b`);
  display.accept(start, end);
  return true;
}
