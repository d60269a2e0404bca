/** The options that the text helpers and `addtext` share: checking them, and reading a text as they say. */
import { strict } from "../base/strict.ts";
import type { Metrics } from "./columns.ts";
import { PLAIN } from "./sgr.ts";
import { type ShownText, shownText } from "./shown_text.ts";
import { TAB_SIZE } from "./unicode.ts";

/** How text is read. */
export interface TextOptions {
  /** The text is another program's output: it counts as what a terminal would show for it, styles included. */
  ansi?: boolean;
  /** The columns from one tab stop to the next: 8 by default, and `TABSIZE` for `addtext`. */
  tabSize?: number;
  /** Characters such as `○` and `→` take two columns, as on a screen that has `features.ambiguousWide`. */
  ambiguousWide?: boolean;
}

/** No window is wider, and this bounds the blanks that one tab or one indent can ask for. */
const MOST_BLANKS = 32767;

const USUAL_METRICS: Metrics = { tabSize: TAB_SIZE, ambiguousWide: false };
const ONE_RUN = [0];
const ONLY_PLAIN = [PLAIN];

/** Tells strict mode what an option should have been. */
export function refuse(name: string, value: unknown, wanted: string): false {
  strict.cause = `${name} is ${typeof value === "string" ? `"${value}"` : String(value)}. Give ${wanted}.`;
  return false;
}

/** Whether an option that counts columns or lines is absent, or in its range once its fraction is dropped. */
export function isCount(name: string, value: number | undefined, least: number, most = MOST_BLANKS): boolean {
  if (value === undefined || typeof value === "number" && Math.trunc(value) >= least && value <= most) return true;
  return refuse(name, value, most === Infinity ? `${least} or more` : `${least} to ${most}`);
}

/** What `options` say of widths, with `usual` for the rest; null if that makes no sense. */
export function metricsOf(options: TextOptions | undefined, usual = USUAL_METRICS): Metrics | null {
  const tabSize = options?.tabSize;
  const ambiguousWide = options?.ambiguousWide;
  if (tabSize === undefined && ambiguousWide === undefined) return usual;
  if (!isCount("tabSize", tabSize, 1)) return null;
  return {
    tabSize: Math.trunc(tabSize ?? usual.tabSize),
    ambiguousWide: Boolean(ambiguousWide ?? usual.ambiguousWide),
  };
}

/** Without `ansi`, a sequence or a control character is text like any other. */
export function readText(text: string, ansi: boolean | undefined, metrics: Metrics): ShownText {
  if (ansi) return shownText(text, metrics.tabSize, metrics.ambiguousWide);
  return { plain: text, starts: ONE_RUN, renditions: ONLY_PLAIN, fills: null };
}
