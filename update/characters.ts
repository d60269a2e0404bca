/** Sends one cell of any kind. Every glyph that is not printable ASCII reaches the terminal through here. */
import { DISPUTED, isControl, isWidthCertain, MAY_JOIN, summedWidth, traitsOf } from "../text/unicode.ts";
import { A_ALTCHARSET } from "../window/attributes.ts";
import { BLANK, CLUSTER, GLYPH_NUMBER, TRAIL } from "../window/cell.ts";
import { widthOf } from "../window/surface.ts";
import { NEVER } from "./controls.ts";
import type { Display } from "./display.ts";
import { IN_ALTERNATE_SET } from "./line_drawing.ts";
import { insertCells, insertionCost } from "./shift.ts";

/** Sends the wanted character at (y, x), and returns the column up to which the line may have been disturbed. */
export function sendCharacter(display: Display, y: number, x: number): number {
  const { wanted, controls, cursor } = display;
  const at = wanted.index(y, x);
  const end = x + widthOf(wanted.glyphs[at]!);
  display.accept(at, at + end - x);
  if (end === wanted.columns && controls.wrapsAtOnce && (y === wanted.lines - 1 || display.inline)) {
    sendCorner(display, y, x);
    return end;
  }
  cursor.moveTo(y, x);
  const glyph = wanted.glyphs[at]!;
  const certain = glyph & CLUSTER
    ? isWidthCertain(wanted.codec.text(glyph))
    : !(traitsOf(glyph & GLYPH_NUMBER) & (DISPUTED | MAY_JOIN));
  if (!certain) return sendUncertain(display, y, x, end);
  writeCell(display, at);
  cursor.advanceTo(end);
  return end;
}

function writeCell({ wanted, out, pen, lineDrawing }: Display, at: number): void {
  const glyph = wanted.glyphs[at]!;
  const style = wanted.styles[at]!;
  if (glyph & CLUSTER) {
    if (style !== pen.style) pen.select(style);
    for (const character of wanted.codec.text(glyph)) out.codePoint(character.codePointAt(0)!);
    return;
  }
  let code = glyph & GLYPH_NUMBER;
  // Some routines store control characters as they are. They must never be sent.
  if (isControl(code)) code = BLANK;
  else if (code < 0x80 && wanted.codec.attrs(style) & A_ALTCHARSET) code = lineDrawing.translate(code);
  if (code & IN_ALTERNATE_SET) pen.select(style, true);
  else if (style !== pen.style) pen.select(style);
  out.codePoint(code & ~IN_ALTERNATE_SET);
}

/**
 * Sends a cluster that a terminal may measure whole, or code point by code point. Either way the text after it lands
 * in its column, since the cursor is placed afresh and the cells that it may have run into are sent again.
 */
function sendUncertain(display: Display, y: number, x: number, end: number): number {
  const { wanted, controls, cursor, out, pen } = display;
  const at = wanted.index(y, x);
  if (end - x === 2) {
    // It may cover one column only.
    pen.selectForBlanks(wanted.styles[at]!);
    out.sequence("  ");
    cursor.advanceTo(end);
    cursor.moveTo(y, x);
  }
  const text = wanted.codec.text(wanted.glyphs[at]!);
  const reach = x + Math.max(summedWidth(text), 2);
  const overflows = reach > wanted.columns && controls.wraps;
  // Not every entry lists the switch, but every terminal with ECMA-48 addressing and such characters has it.
  const [wrapOn, wrapOff] = controls.address.isStandard ? ["\x1b[?7h", "\x1b[?7l"] : controls.wrapMode;
  if (overflows) out.sequence(wrapOff);
  writeCell(display, at);
  if (overflows) out.sequence(wrapOn);
  cursor.advanceTo(wanted.columns);
  const disturbed = Math.min(reach, wanted.columns);
  if (disturbed > end) display.distrust(y, end, disturbed);
  return Math.max(disturbed, end);
}

/** Fills the last cell of a terminal that would scroll if it were simply written. It stays empty if nothing helps. */
function sendCorner(display: Display, y: number, x: number): void {
  const { wanted, controls, cursor, out } = display;
  const at = wanted.index(y, x);
  const [wrapOn, wrapOff] = controls.wrapMode;
  if (wrapOn !== "" && wrapOff !== "") {
    cursor.moveTo(y, x);
    out.sequence(wrapOff);
    writeCell(display, at);
    out.sequence(wrapOn);
    cursor.forget();
    return;
  }
  // Write it in its neighbour's place, and push it into the corner by inserting the neighbour.
  const width = wanted.glyphs[at - 1] === TRAIL ? 2 : 1;
  if (x === 0 || !display.mayShiftCharacters || insertionCost(controls, width) >= NEVER) return;
  cursor.moveTo(y, x - width);
  writeCell(display, at);
  cursor.forget();
  insertCells(display, y, x - width, width);
  cursor.moveTo(y, x - width);
  writeCell(display, at - width);
  display.accept(at - width, at);
  cursor.forget();
}
