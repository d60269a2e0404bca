/** Breaking text into lines. */
import { strict } from "../base/strict.ts";
import { TAB_SIZE, wrappedRows } from "./layout.ts";
import type { TextOptions } from "./measure.ts";
import { joinSpans, StyledText } from "./styled.ts";

/**
 * Breaks text into lines of `width` columns at most: at its own line ends, between words, and between clusters where a
 * word is too long or the script has no spaces. The blanks at a break are dropped, and tabs become spaces. A cluster
 * that is wider than `width` gets a line to itself. With `ansi`, each line opens and closes its own styles.
 *
 * @example
 * ```ts
 * import { wrapText } from "@tscurses/curses";
 * console.log(wrapText("one two three", 8)); // [ "one two", "three" ]
 * ```
 * @returns No lines if `text` is not a string or `width` is not a number.
 */
export function wrapText(text: string, width: number, options?: TextOptions): string[] {
  if (strict.on) return strict.call("wrapText", wrapText, arguments);
  if (typeof text !== "string" || typeof width !== "number" || Number.isNaN(width)) return [];
  const styled = new StyledText(text, options?.ansi);
  const rows = wrappedRows(styled.plain, Math.max(width, 1), TAB_SIZE);
  return Array.from(rows, (row) => joinSpans(styled.spans(...row, { tabSize: TAB_SIZE })));
}
