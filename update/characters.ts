/** Sends one cell of any kind. Every glyph that is not printable ASCII reaches the terminal through here. */
import { AMBIGUOUS, isControl, isDisputed, isWidthCertain, MAY_JOIN, summedWidth, traitsOf } from "../text/unicode.ts";
import { A_ALTCHARSET } from "../window/attributes.ts";
import { BLANK, CLUSTER, GLYPH_NUMBER, TILE, TRAIL, WIDE } from "../window/cell.ts";
import { type Surface, widthOf } from "../window/surface.ts";
import { NEVER } from "./controls.ts";
import type { Display } from "./display.ts";
import { mayBeImitation } from "./features.ts";
import { IN_ALTERNATE_SET, keyFor } from "./line_drawing.ts";
import { insertCells, insertionCost } from "./shift.ts";

const JOINER = "\u200d";
const AS_EMOJI = "\ufe0f";
/** From here on, what the alternate set has is for drawing, and no letter or sign of running text. */
const FIRST_DRAWING_SYMBOL = 0x23ba;
const LAST_BMP = 0xffff;
const QUESTION_MARK = 0x3f;
const FLAG_LETTER_OFFSET = 0x1f1e6 - 0x41;

/** Sends the wanted character at (y, x), and returns the column up to which the line may have been disturbed. */
export function sendCharacter(display: Display, y: number, x: number): number {
  const { wanted, cursor } = display;
  const at = wanted.index(y, x);
  if (wanted.glyphs[at]! & TILE) {
    display.painter!.send(y, x);
    return x + 1;
  }
  const end = x + widthOf(wanted.glyphs[at]!);
  display.accept(at, at + end - x);
  if (end === wanted.columns && sendAtEdge(display, y, x)) return end;
  cursor.moveTo(y, x);
  if (!hasCertainWidth(wanted, at)) return sendUncertain(display, y, x, end);
  writeCell(display, at);
  cursor.advanceTo(end);
  return end;
}

function hasCertainWidth({ glyphs, codec }: Surface, at: number): boolean {
  const glyph = glyphs[at]!;
  // Terminals that widen ambiguous characters do not agree on which those are.
  const doubts = glyph & WIDE ? MAY_JOIN | AMBIGUOUS : MAY_JOIN;
  if (!(glyph & CLUSTER)) return !(traitsOf(glyph & GLYPH_NUMBER) & doubts) && !isDisputed(glyph & GLYPH_NUMBER);
  const text = codec.text(glyph);
  return isWidthCertain(text) && !(traitsOf(text.codePointAt(0)!) & doubts);
}

/** What to send in place of a narrow glyph that the terminal would make wide, or a line that it cannot read; or 0. */
function standIn({ wanted, features, quirks, lineDrawing }: Display, glyph: number): number {
  if (glyph & WIDE || glyph < 0x80) return 0;
  const code = glyph & CLUSTER ? wanted.codec.text(glyph).codePointAt(0)! : glyph;
  const isTooWide = features.ambiguousWide && (traitsOf(code) & AMBIGUOUS) !== 0;
  const key = isTooWide || quirks.lacksUtf8 && code >= FIRST_DRAWING_SYMBOL ? keyFor(code) : 0;
  return key !== 0 ? lineDrawing.translate(key) : isTooWide ? QUESTION_MARK : 0;
}

/** Whether a wrap from line `y` could scroll the terminal, or lose the cursor for good. */
function mustNotWrap({ wanted, inline }: Display, y: number): boolean {
  return y === wanted.lines - 1 || inline;
}

function writeCell(display: Display, at: number): void {
  const { wanted, out, pen, lineDrawing } = display;
  const glyph = wanted.glyphs[at]!;
  const substitute = lineDrawing.avoidsUnicode ? standIn(display, glyph) : 0;
  const mayBeRewritten = glyph & CLUSTER || glyph > LAST_BMP && display.quirks.widensPictographs;
  if (mayBeRewritten && substitute === 0) return writeCluster(display, at, wanted.codec.text(glyph));
  let style = wanted.styles[at]!;
  let code = glyph & GLYPH_NUMBER;
  if (substitute !== 0) code = substitute;
  // Some routines store control characters as they are. They must never be sent.
  else if (isControl(code)) code = BLANK;
  else if (code < 0x80 && style & A_ALTCHARSET) {
    if (!lineDrawing.isInEntry(code)) style &= ~A_ALTCHARSET;
    code = lineDrawing.translate(code);
  }
  if (code & IN_ALTERNATE_SET) pen.select(style, true);
  else if (code === BLANK) pen.selectForBlanks(style);
  else if (style !== pen.style) pen.select(style);
  out.codePoint(code & ~IN_ALTERNATE_SET);
}

function writeCluster(display: Display, at: number, text: string): void {
  const { wanted, out, pen } = display;
  if (wanted.styles[at] !== pen.style) pen.select(wanted.styles[at]!);
  const { misplacesMarks, countsJoiners, spillsClusters, remeasuresEmoji, widensPictographs } = display.quirks;
  if (widensPictographs) text = withoutNarrowPictographs(text);
  if (misplacesMarks) text = withoutMarks(text);
  else if (countsJoiners) text = text.replaceAll(JOINER, "");
  else if (remeasuresEmoji) text = text.replaceAll(AS_EMOJI, "");
  // What runs past the cell is written over, which these do not survive.
  const mustFit = misplacesMarks || countsJoiners || spillsClusters || remeasuresEmoji;
  if (mustFit) text = fitting(text, widthOf(wanted.glyphs[at]!));
  for (const character of text) out.codePoint(character.codePointAt(0)!);
}

/** The nearest text in which every code point takes room. Most accented letters have such a form. */
function withoutMarks(text: string): string {
  return [...text.normalize("NFC")].filter((character) => summedWidth(character) > 0).join("");
}

/** A flag becomes its two letters. */
function withoutNarrowPictographs(text: string): string {
  const isNarrow = /^(?![\0-\u{1f2ff}]|\p{Emoji_Presentation})\p{Emoji}/u.test(text);
  if (isNarrow) return "?";
  return text.replace(/\p{RI}/gu, (half) => String.fromCharCode(half.codePointAt(0)! - FLAG_LETTER_OFFSET));
}

/** The most columns that a terminal gives `text`, with one for each joiner. */
function widestWidth(text: string): number {
  return summedWidth(text) + text.split(JOINER).length - 1;
}

/** The first code points of `text`, as many as no terminal makes wider than `room`. */
function fitting(text: string, room: number): string {
  const kept = [...text];
  while (kept.length > 1 && (widestWidth(kept.join("")) > room || kept.at(-1) === JOINER)) kept.pop();
  return kept.join("");
}

/**
 * Sends a cluster that a terminal may measure whole, or code point by code point. So that the text after it is in
 * its column on both kinds, the cursor is placed afresh and the cells that it may have run into are sent again.
 */
function sendUncertain(display: Display, y: number, x: number, end: number): number {
  const { wanted, controls, cursor, out, pen } = display;
  const { columns } = wanted;
  const at = wanted.index(y, x);
  if (end - x === 2) {
    // It may cover one column only.
    pen.selectForBlanks(wanted.styles[at]!);
    out.sequence("  ");
    cursor.advanceTo(end);
    cursor.moveTo(y, x);
  }
  const isCluster = (wanted.glyphs[at]! & CLUSTER) !== 0;
  const text = wanted.codec.text(wanted.glyphs[at]!);
  const { alwaysWraps, joinsOnlyWithWrap, widensFlags } = display.quirks;
  const isWidenedFlag = widensFlags && /^\p{RI}{2}/u.test(text);
  const reach = x + Math.max(widestWidth(text), isWidenedFlag ? 4 : 2);
  // Some terminals wrap even for a code point that takes no room.
  const overflows = reach + Number(isCluster) > columns && controls.wraps;
  const isCut = overflows && isCluster && mustNotWrap(display, y) && alwaysWraps;
  const stopsWrap = overflows && (!joinsOnlyWithWrap || mustNotWrap(display, y));
  // Not every entry lists the switch, but every terminal with ECMA-48 addressing and such characters has it.
  const [wrapOn, wrapOff] = controls.address.isStandard ? ["\x1b[?7h", "\x1b[?7l"] : controls.wrapMode;
  if (stopsWrap) out.sequence(wrapOff);
  if (isCut) writeCluster(display, at, fitting(text, columns - x));
  else writeCell(display, at);
  if (stopsWrap) out.sequence(wrapOn);
  cursor.advanceTo(columns);
  if (reach > columns && !mustNotWrap(display, y)) {
    // The switch does not stop every terminal. A wide character that did not fit moves down whole.
    cursor.forget();
    display.distrust(y + 1, 0, Math.min(reach - columns + 1, columns));
  }
  const disturbed = Math.min(reach, columns);
  if (disturbed > end) display.distrust(y, end, disturbed);
  return Math.max(disturbed, end);
}

/** Sends the character that ends line `y`, and returns true, if simply writing it could make the terminal wrap. */
function sendAtEdge(display: Display, y: number, x: number): boolean {
  const { wanted, controls, cursor, entry } = display;
  if (controls.wrapsAtOnce && mustNotWrap(display, y)) {
    sendCorner(display, y, x);
    return true;
  }
  const at = wanted.index(y, x);
  if (!(wanted.glyphs[at]! & CLUSTER) || !hasCertainWidth(wanted, at)) return false;
  // Turning the wrap off is no cure for marks, since they would then land on the character before.
  if (!display.quirks.failsAtLastMark) {
    return mustNotWrap(display, y) && mayBeImitation(entry) && pushToEdge(display, y, x);
  }
  if (pushToEdge(display, y, x)) return true;
  cursor.moveTo(y, x);
  writeCluster(display, at, withoutMarks(wanted.codec.text(wanted.glyphs[at]!)));
  cursor.advanceTo(wanted.columns);
  return true;
}

/** Fills the last cell of a terminal that would scroll if it were simply written. It stays empty if nothing helps. */
function sendCorner(display: Display, y: number, x: number): void {
  const { wanted, controls, cursor, out } = display;
  const [wrapOn, wrapOff] = controls.wrapMode;
  if (wrapOn === "" || wrapOff === "") return void pushToEdge(display, y, x);
  cursor.moveTo(y, x);
  out.sequence(wrapOff);
  writeCell(display, wanted.index(y, x));
  out.sequence(wrapOn);
  cursor.forget();
}

/** Writes a line's last character in its neighbour's place, and pushes it on by inserting the neighbour, if it can. */
function pushToEdge(display: Display, y: number, x: number): boolean {
  const { wanted, controls, cursor } = display;
  const at = wanted.index(y, x);
  const width = wanted.glyphs[at - 1] === TRAIL ? 2 : 1;
  if (x === 0 || !display.mayShiftCharacters || insertionCost(controls, width) >= NEVER) return false;
  if (wanted.glyphs[at - width]! & TILE) return false;
  if (wanted.glyphs[at - width]! & CLUSTER && !hasCertainWidth(wanted, at - width)) return false;
  cursor.moveTo(y, x - width);
  writeCell(display, at);
  cursor.forget();
  insertCells(display, y, x - width, width);
  cursor.moveTo(y, x - width);
  writeCell(display, at - width);
  display.accept(at - width, at);
  cursor.forget();
  return true;
}
