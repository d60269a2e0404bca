/** Makes an emulator measure characters as today's programs do. */
import { codeWidth } from "../text/unicode.ts";
import type { VtermEmulator } from "./emulator.ts";

const [BUILT_IN, OURS] = ["6", "curses"];

export function isFlagHalf(code: number): boolean {
  return code >= 0x1f1e6 && code <= 0x1f1ff;
}

/** As C's `wcwidth`, which is what shells and editors count with. */
function wcwidth(code: number): 0 | 1 | 2 {
  return isFlagHalf(code) ? 1 : codeWidth(code) as 0 | 1 | 2;
}

/** The emulator's form of a code point's traits: the width of its cell, over a bit for joining the cell before. */
function charProperties(code: number, preceding: number): number {
  const width = wcwidth(code);
  const widthBefore = preceding >> 1 & 3;
  return width === 0 && widthBefore > 0 ? widthBefore << 1 | 1 : width << 1;
}

/** Its own table is of Unicode 6, in which emoji have one column. One that the program has chosen stays. */
export function useCurrentWidths({ unicode }: VtermEmulator): void {
  if (unicode.activeVersion !== BUILT_IN) return;
  unicode.register({ version: OURS, wcwidth, charProperties });
  unicode.activeVersion = OURS;
}
