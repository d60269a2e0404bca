/** Breaking text into lines. */
import { strict } from "../base/strict.ts";
import { fit } from "./columns.ts";
import { Excerpt, fillAfter } from "./excerpt.ts";
import { isCount, metricsOf, readText, type TextOptions } from "./options.ts";
import { wrappedRows } from "./rows.ts";
import { PLAIN } from "./sgr.ts";

/** How text is wrapped. */
export interface WrapOptions extends TextOptions {
  /** The blank columns before each line but the first. They are part of the width. */
  indent?: number;
}

/**
 * Breaks text into lines of `width` columns at most: at its own line ends, where Unicode's rules allow, and between
 * clusters where a word is too long. The blanks at a break are dropped, and tabs become spaces. A cluster that is wider
 * than `width` gets a line to itself. With `ansi`, each line opens and closes its own styles.
 *
 * @example
 * ```ts
 * import { wrapText } from "@tscurses/curses";
 * console.log(wrapText("a well-known fact", 8)); // [ "a well-", "known", "fact" ]
 * console.log(wrapText("- one two three", 9, { indent: 2 })); // [ "- one two", "  three" ]
 * ```
 * @returns No lines if `text` is not a string, `width` is not a number, or an option makes no sense.
 */
export function wrapText(text: string, width: number, options?: WrapOptions): string[] {
  if (strict.on) return strict.call("wrapText", wrapText, arguments);
  const metrics = metricsOf(options);
  if (typeof text !== "string" || typeof width !== "number" || Number.isNaN(width)) return [];
  if (!metrics || !isCount("indent", options?.indent, 0)) return [];
  const shown = readText(text, options?.ansi, metrics);
  const room = Math.max(Math.trunc(width), 1);
  const rows = wrappedRows(shown.plain, room, (options?.indent ?? 0) | 0, Infinity, metrics);
  return rows.map(({ start, end, indent, column, lineEnd }) => {
    const line = new Excerpt().add(" ".repeat(indent), PLAIN).copy(shown, start, end, metrics, column);
    if (!shown.fills) return line.close();
    const used = indent + fit(shown.plain, start, end, Infinity, metrics, column).columns - column;
    return line.close(fillAfter(shown, lineEnd, used, room));
  });
}
