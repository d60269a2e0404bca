/** Measuring text by columns, the way windows lay it out. */
import { strict } from "../base/strict.ts";
import { fit } from "./columns.ts";
import { metricsOf, type TextOptions } from "./options.ts";
import { shownPlain, simpleWidth } from "./shown_text.ts";
import { clusterEnd } from "./unicode.ts";

export type { TextOptions };

/** Quicker than a loop over the letters. */
const ONLY_ASCII = /^[ -~]*$/;

/**
 * Splits text into what each cell would hold: grapheme clusters of one or two columns.
 *
 * @example
 * ```ts
 * import { textClusters } from "@tscurses/curses";
 * console.log(textClusters("a🇫🇷").length); // 2
 * ```
 */
export function textClusters(text: string): string[] {
  if (strict.on) return strict.call("textClusters", textClusters, arguments);
  const clusters: string[] = [];
  if (typeof text !== "string") return clusters;
  for (let start = 0, end; start < text.length; start = end) {
    end = clusterEnd(text, start);
    clusters.push(text.slice(start, end));
  }
  return clusters;
}

/**
 * The columns that `text` takes when it is drawn from the first column on. A tab reaches the next tab stop, and another
 * control character counts as its name, such as `^A`. With `ansi`, it is the width of the widest line that would show.
 *
 * @example
 * ```ts
 * import { textWidth } from "@tscurses/curses";
 * console.log(textWidth("日本"), textWidth("\x1b[31mred\x1b[0m", { ansi: true })); // 4 3
 * ```
 */
export function textWidth(text: string, options?: TextOptions): number {
  if (strict.on) return strict.call("textWidth", textWidth, arguments);
  const metrics = metricsOf(options);
  if (typeof text !== "string" || !metrics) return 0;
  if (ONLY_ASCII.test(text)) return text.length;
  if (!options?.ansi) return fit(text, 0, text.length, Infinity, metrics).columns;
  const simple = simpleWidth(text);
  if (simple >= 0) return simple;
  let widest = 0;
  for (const line of shownPlain(text, metrics.tabSize, metrics.ambiguousWide).split("\n")) {
    widest = Math.max(widest, fit(line, 0, line.length, Infinity, metrics).columns);
  }
  return widest;
}
