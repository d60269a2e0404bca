/** Measuring and cutting text by columns, the way windows lay it out. */
import { clusterEnd, clusterWidth, isControl, summedWidth } from "./unicode.ts";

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
  const clusters: string[] = [];
  if (typeof text !== "string") return clusters;
  for (let start = 0, end; start < text.length; start = end) {
    end = clusterEnd(text, start);
    clusters.push(text.slice(start, end));
  }
  return clusters;
}

function columnsOf(cluster: string): number {
  if (isControl(cluster.charCodeAt(0))) return 2;
  return summedWidth(cluster) === 0 ? 0 : clusterWidth(cluster);
}

/** The columns that `text` takes. A control character counts as its two-column name, such as `^A`. */
export function textWidth(text: string): number {
  return textClusters(text).reduce((width, cluster) => width + columnsOf(cluster), 0);
}

/**
 * The longest start of `text` that fits in `columns` without splitting a cluster. If anything is cut, the result ends
 * with `ellipsis`, provided that fits.
 *
 * @example
 * ```ts
 * import { truncateText } from "@tscurses/curses";
 * console.log(truncateText("日本語です", 6, "…")); // 日本…
 * ```
 */
export function truncateText(text: string, columns: number, ellipsis = ""): string {
  if (typeof text !== "string" || !(columns >= 0)) return "";
  if (!ellipsis || textWidth(ellipsis) > columns) ellipsis = "";
  const roomBeforeEllipsis = columns - textWidth(ellipsis);
  let cut = 0;
  for (let start = 0, end, width = 0; start < text.length; start = end) {
    end = clusterEnd(text, start);
    width += columnsOf(text.slice(start, end));
    if (width > columns) return text.slice(0, cut) + ellipsis;
    if (width <= roomBeforeEllipsis) cut = end;
  }
  return text;
}
