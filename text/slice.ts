/** Cutting text by columns. */
import { strict } from "../base/strict.ts";
import { cover, fit, type Metrics } from "./columns.ts";
import { Excerpt, fillAfter, renditionAt, styledLike } from "./excerpt.ts";
import { metricsOf, readText, refuse, type TextOptions } from "./options.ts";
import { lineEnd } from "./rows.ts";
import { shownPlain, type ShownText } from "./shown_text.ts";

/** How text is cut short. */
export interface TruncateOptions extends TextOptions {
  /** Which part is left out, and so where the ellipsis stands; the end by default. */
  cut?: "start" | "middle" | "end";
}

/** How much of the room goes to the text before the ellipsis. */
const HEAD_SHARE = { start: 0, middle: 0.5, end: 1 };
/** Text with one of these may take more room while it is drawn than it does in the end. */
const GOES_BACK = /\r(?!\n)|[\b]|\x1b8|(\x1b\[|\x9b)([\d;]*[A-HZ`u]|[12]K)/;

/** What `change` makes of each line. Only `ansi` gives a text more than one, as in `textWidth`. */
function eachLine(plain: string, ansi: boolean | undefined, change: (start: number, end: number) => string): string {
  let end = ansi ? lineEnd(plain, 0) : plain.length;
  let result = change(0, end);
  while (end < plain.length) result += `\n${change(end + 1, end = lineEnd(plain, end + 1))}`;
  return result;
}

/** The line from `start` to `end` in `room` columns and those of the ellipsis, less what does not fit. */
function shortenedLine(
  shown: ShownText,
  [start, end]: [number, number],
  room: number,
  ellipsis: ShownText,
  cut: keyof typeof HEAD_SHARE,
  metrics: Metrics,
): string {
  const { plain } = shown;
  const head = fit(plain, start, cut === "start" ? start : end, Math.ceil(room * HEAD_SHARE[cut]), metrics);
  const line = new Excerpt().copy(shown, start, head.end, metrics);
  const total = cut === "end" ? 0 : fit(plain, start, end, Infinity, metrics).columns;
  const tail = cut === "end" ? { end, columns: 0 } : cover(plain, start, end, total - room + head.columns, metrics);
  const beside = cut === "start" ? Math.min(tail.end, end - 1) : Math.max(head.end - 1, start);
  line.copy(styledLike(ellipsis, shown, beside), 0, ellipsis.plain.length, metrics);
  return line.copy(shown, tail.end, end, metrics, tail.columns).close();
}

/**
 * As much of `text` as fits in `columns` without splitting a cluster. If anything is left out, `ellipsis` stands in its
 * place, provided that fits. With `ansi`, each line is cut by itself, and then closes its own styles.
 *
 * @example
 * ```ts
 * import { truncateText } from "@tscurses/curses";
 * console.log(truncateText("日本語です", 6, "…")); // 日本…
 * console.log(truncateText("/usr/local/bin/deno", 10, "…", { cut: "start" })); // …/bin/deno
 * console.log(truncateText("\x1b[31mred alert\x1b[0m", 4, "…", { ansi: true })); // red…, in red
 * ```
 */
export function truncateText(text: string, columns: number, ellipsis?: string, options?: TruncateOptions): string;
/** {@linkcode truncateText} without an ellipsis. */
export function truncateText(text: string, columns: number, options: TruncateOptions): string;
export function truncateText(
  text: string,
  columns: number,
  end?: string | TruncateOptions,
  options?: TruncateOptions,
): string {
  if (strict.on) return strict.call("truncateText", truncateText, arguments);
  if (typeof end === "object") options ??= end;
  const metrics = metricsOf(options);
  const cut = options?.cut ?? "end";
  const isCut = cut === "end" || cut === "start" || cut === "middle" ||
    refuse("cut", cut, '"start", "middle" or "end"');
  if (typeof text !== "string" || !(columns >= 0) || !metrics || !isCut) return "";
  const [ansi, width] = [options?.ansi, Math.trunc(columns)];
  const shown = readText(text, ansi, metrics);
  const { plain } = shown;
  let ellipsis = readText(typeof end === "string" ? end : "", ansi, metrics);
  let room = width - fit(ellipsis.plain, 0, ellipsis.plain.length, Infinity, metrics).columns;
  if (room < 0) [ellipsis, room] = [readText("", false, metrics), width];

  if (!ansi && cut === "end") {
    // The result starts as the text does, tabs and all, so that its length is an offset in the text.
    const head = fit(text, 0, text.length, room, metrics);
    if (fit(text, head.end, text.length, width, metrics, head.columns).end === text.length) return text;
    return text.slice(0, head.end) + new Excerpt().copy(ellipsis, 0, ellipsis.plain.length, metrics).close();
  }
  let isWhole = true;
  const result = eachLine(plain, ansi, (start, end) => {
    const kept = fit(plain, start, end, width, metrics);
    if (kept.end === end) {
      return new Excerpt().copy(shown, start, end, metrics).close(fillAfter(shown, end, kept.columns, width));
    }
    isWhole = false;
    return shortenedLine(shown, [start, end], room, ellipsis, cut, metrics);
  });
  return isWhole && !(ansi && GOES_BACK.test(text)) ? text : result;
}

/**
 * The columns of `text` from `from` up to `to`, or to its end. Half of a wide character becomes a blank, and so do tabs.
 * With `ansi`, each line is cut by itself, and opens and closes its own styles.
 *
 * @example
 * ```ts
 * import { sliceText } from "@tscurses/curses";
 * console.log(sliceText("日本語です", 1, 6)); // " 本語"
 * console.log(sliceText("\x1b[31mred alert\x1b[0m", 4, 9, { ansi: true })); // alert, in red
 * ```
 */
export function sliceText(text: string, from: number, to?: number, options?: TextOptions): string {
  if (strict.on) return strict.call("sliceText", sliceText, arguments);
  const metrics = metricsOf(options);
  const [left, right] = [Math.max(Math.trunc(from), 0), Math.trunc(to ?? Infinity)];
  if (typeof text !== "string" || !metrics || !(left < right)) return "";
  const shown = readText(text, options?.ansi, metrics);
  const { plain } = shown;
  return eachLine(plain, options?.ansi, (start, end) => {
    const line = new Excerpt();
    const skipped = cover(plain, start, end, left, metrics);
    const half = Math.min(skipped.columns, right) - left;
    if (half > 0) line.add(" ".repeat(half), renditionAt(shown, skipped.end - 1));
    if (skipped.columns >= right) return line.close();
    const kept = fit(plain, skipped.end, end, right, metrics, skipped.columns);
    line.copy(shown, skipped.end, kept.end, metrics, skipped.columns);
    if (kept.end === end) return line.close(fillAfter(shown, end, kept.columns, right));
    return line.add(" ".repeat(right - kept.columns), renditionAt(shown, kept.end)).close();
  });
}

/**
 * The text that a terminal would show for another program's output, without its styles. What was overwritten or erased
 * is gone, lines end with `\n`, and tabs are spaces.
 *
 * @example
 * ```ts
 * import { stripAnsi } from "@tscurses/curses";
 * console.log(stripAnsi("fetching\r\x1b[K\x1b[32mok\x1b[0m")); // ok
 * ```
 */
export function stripAnsi(text: string, options?: Omit<TextOptions, "ansi">): string {
  if (strict.on) return strict.call("stripAnsi", stripAnsi, arguments);
  const metrics = metricsOf(options);
  if (typeof text !== "string" || !metrics) return "";
  const plain = shownPlain(text, metrics.tabSize, metrics.ambiguousWide);
  if (!plain.includes("\t")) return plain;
  const shown = readText(plain, false, metrics);
  return eachLine(plain, true, (start, end) => new Excerpt().copy(shown, start, end, metrics).close());
}
