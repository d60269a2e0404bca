/** Makes an emulator measure characters as today's programs do. */
import { codeWidth } from "../text/unicode.ts";
import { isLinePiece } from "../window/characters.ts";
import type { VtermEmulator } from "./emulator.ts";

const [BUILT_IN, OURS] = ["6", "curses"];

export function isFlagHalf(code: number): boolean {
  return code >= 0x1f1e6 && code <= 0x1f1ff;
}

/** As C's `wcwidth`, which is what shells and editors count with. */
function widthOf(code: number, ambiguousWide: boolean): 0 | 1 | 2 {
  return isFlagHalf(code) || isLinePiece(code) ? 1 : codeWidth(code, ambiguousWide) as 0 | 1 | 2;
}

/** The emulator's form of a code point's traits: the width of its cell, over a bit for joining the cell before. */
function propertiesOf(width: number, preceding: number): number {
  const widthBefore = preceding >> 1 & 3;
  return width === 0 && widthBefore > 0 ? widthBefore << 1 | 1 : width << 1;
}

/** Its own table is of Unicode 6, in which emoji have one column. One that the program has chosen stays. */
export function useCurrentWidths({ unicode }: VtermEmulator, ambiguousWide: boolean): void {
  if (unicode.activeVersion !== BUILT_IN) return;
  unicode.register({
    version: OURS,
    wcwidth: (code) => widthOf(code, ambiguousWide),
    charProperties: (code, preceding) => propertiesOf(widthOf(code, ambiguousWide), preceding),
  });
  unicode.activeVersion = OURS;
}
