/** Brings one line of the terminal up to date. */
import { A_ALTCHARSET } from "../window/attributes.ts";
import * as cell from "../window/cell.ts";
import { sendCharacter } from "./characters.ts";
import { sendColoredLetters } from "./colored_letters.ts";
import type { Display } from "./display.ts";
import { erasableEnd, eraseRest, eraseRun, SHORTEST_ERASURE } from "./erase.ts";
import { holdsWide } from "./quirks.ts";
import { shiftLine } from "./shift.ts";

// Optimised code has local constants built in, but must load imported ones at each use.
const { BLANK, CLUSTER, LAST_PLAIN, TRAIL, WIDE } = cell;

/** A shorter run of one character is cheaper to send than to repeat. */
const SHORTEST_REPEAT = 7;
/** A shorter change is cheaper to send than to make by shifting. */
const SHORTEST_SHIFT = 6;
/** The bit of a style that `sendPlainText` cannot serve. */
const NOT_PLAIN = A_ALTCHARSET;

/** Updates line `y`, which can differ only in columns `from` to `to - 1`. */
export function updateLine(display: Display, y: number, from: number, to: number): void {
  const { wanted: { cells, glyphs, styles, columns }, shown, cursor, pen } = display;
  const { cells: shownCells, glyphs: shownGlyphs, styles: shownStyles } = shown;
  const line = y * columns;
  let at = cells.firstDifference(line + from, line + to, shownCells, 0);
  if (at === line + to) return;
  let end = cells.differenceEnd(at, line + to, shownCells, 0);
  if (glyphs[at] === TRAIL) at--;
  if (display.quirks.overwritesWideBadly && holdsWide(shown, at, end)) {
    eraseRest(display, y, at);
    end = line + columns;
  } else if (end - at >= SHORTEST_SHIFT && display.mayShiftCharacters && shiftLine(display, y, at, end)) {
    end = cells.differenceEnd(at, line + columns, shownCells, 0);
  }
  // The last column needs care, so it is left to `sendCharacter`.
  const lastColumn = line + columns - 1;
  // A run of blanks that was not worth erasing is not looked at again.
  let erasableFrom = at;

  while (at < end) {
    const glyph = glyphs[at]!;
    const style = styles[at]!;
    if (glyph === shownGlyphs[at] && (style === shownStyles[at] || display.isUpToDate(at))) {
      at = style === shownStyles[at] ? at + 1 : acceptLookalikes(display, at, end);
      at = cells.firstDifference(at, end, shownCells, 0);
      continue;
    }
    const mayErase = glyph === BLANK && at >= erasableFrom &&
      (at + SHORTEST_ERASURE > end ? end > lastColumn : glyphs[at + SHORTEST_ERASURE - 1] === BLANK);
    if (mayErase) {
      erasableFrom = erasableEnd(display, at, end);
      if (erasableFrom > at && eraseRun(display, y, at, erasableFrom, end)) {
        at = erasableFrom;
        continue;
      }
      if (erasableFrom === at) erasableFrom = cells.runEnd(at, end);
    }
    const limit = end < lastColumn ? end : lastColumn;
    if (glyph >= BLANK && glyph <= LAST_PLAIN && at < lastColumn && !(style & NOT_PLAIN)) {
      if (cursor.x !== at - line || cursor.y !== y) cursor.moveTo(y, at - line);
      if (style !== pen.style) {
        if (glyph === BLANK) pen.selectForBlanks(style);
        else pen.select(style);
      }
      at = sendPlainText(display, at, limit, erasableFrom);
      if (styles[at] !== styles[at + 1]) at = sendColoredLetters(display, at, limit);
      cursor.x = at - line;
    } else {
      if (glyph === TRAIL) at--;
      const disturbed = line + sendCharacter(display, y, at - line);
      if (disturbed > end) end = disturbed;
      at += glyphs[at]! & WIDE ? 2 : 1;
      // A cluster, or a character of wide or uncertain width, needs its care each time.
      const wasSimple = cursor.x === at - line && glyph > BLANK && glyph < CLUSTER;
      if (wasSimple && glyphs[at] === glyph) at = sendAgain(display, at, limit);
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

/** Sends the character before `start` again for each stale cell that equals it, as in a box. Returns where they end. */
function sendAgain({ wanted: { glyphs, styles }, shown, cursor, out }: Display, start: number, limit: number): number {
  const glyph = glyphs[start - 1]!;
  const style = styles[start - 1]!;
  let at = start;
  for (; at < limit && glyphs[at] === glyph && styles[at] === style && shown.glyphs[at] !== glyph; at++) {
    shown.glyphs[at] = glyph;
    shown.styles[at] = style;
  }
  out.repeatCharacter(at - start);
  cursor.x += at - start;
  return at;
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
    if (style !== penStyle || glyph < BLANK || glyph > LAST_PLAIN) break;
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
