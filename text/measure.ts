/** Measuring and cutting text by columns, the way windows lay it out. */
import { strict } from "../base/strict.ts";
import { columnsAt, fittingEnd } from "./layout.ts";
import { joinSpans, StyledText } from "./styled.ts";
import { clusterEnd } from "./unicode.ts";

/** How text is read. */
export interface TextOptions {
  /** Escape sequences take no room, and those that `addansi` draws keep their effect. */
  ansi?: boolean;
}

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

/** The columns that `text` takes. A control character counts as its two-column name, such as `^A`. */
export function textWidth(text: string, options?: TextOptions): number {
  if (strict.on) return strict.call("textWidth", textWidth, arguments);
  if (typeof text !== "string") return 0;
  const plain = options?.ansi ? new StyledText(text, true).plain : text;
  let width = 0;
  for (let start = 0, end; start < plain.length; start = end) {
    end = clusterEnd(plain, start);
    width += columnsAt(plain, start, end);
  }
  return width;
}

/**
 * The longest start of `text` that fits in `columns` without splitting a cluster. If anything is cut, the result ends
 * with `ellipsis`, provided that fits. With `ansi`, a result that was cut closes its own styles.
 *
 * @example
 * ```ts
 * import { truncateText } from "@tscurses/curses";
 * console.log(truncateText("日本語です", 6, "…")); // 日本…
 * console.log(truncateText("\x1b[31mred alert\x1b[0m", 4, "…", { ansi: true })); // red…, in red
 * ```
 */
export function truncateText(text: string, columns: number, ellipsis?: string, options?: TextOptions): string;
/** {@linkcode truncateText} without an ellipsis. */
export function truncateText(text: string, columns: number, options: TextOptions): string;
export function truncateText(text: string, columns: number, end?: string | TextOptions, options?: TextOptions): string {
  if (strict.on) return strict.call("truncateText", truncateText, arguments);
  if (typeof text !== "string" || !(columns >= 0)) return "";
  if (typeof end === "object") options ??= end;
  const styled = options?.ansi ? new StyledText(text, true) : null;
  const plain = styled?.plain ?? text;
  if (fittingEnd(plain, [0, plain.length], columns) === plain.length) return text;
  const ellipsis = typeof end === "string" && textWidth(end, options) <= columns ? end : "";
  const cut = fittingEnd(plain, [0, plain.length], columns - textWidth(ellipsis, options));
  return styled
    ? joinSpans([...styled.spans(0, cut), ...styled.ellipsisAt(cut, ellipsis)])
    : text.slice(0, cut) + ellipsis;
}
