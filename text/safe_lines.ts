/** Making text that carries sequences safe to send to a terminal. */
import { columnsOf } from "./columns.ts";
import { PLAIN, type Rendition, transition, withLink } from "./sgr.ts";
import { type ShownText, shownText } from "./shown_text.ts";
import { TAB_SIZE, tabColumns } from "./unicode.ts";

/** What the terminal that gets the lines is like. */
export interface SafeLineOptions {
  /** It has styles; true by default. */
  styles?: boolean;
  /** It has hyperlinks too; false by default. */
  links?: boolean;
  ambiguousWide?: boolean;
  /** Its width. Without it, a background that should reach the edge ends with the text. */
  columns?: number;
  /** Erasing leaves the current background. Otherwise blanks carry a background to the edge. */
  erasesInColor?: boolean;
}

/**
 * The lines that `text` would show, so one that ends with a line feed gives an empty last line. Each opens and closes its
 * own styles, with sequences written here, and has no other control character.
 */
export function safeLines(text: string, options: SafeLineOptions = {}): string[] {
  return writtenLines(shownText(text, TAB_SIZE, options.ambiguousWide ?? false, options.columns), options);
}

/** The same for text that has been read. */
export function writtenLines({ plain, starts, renditions, fills }: ShownText, options: SafeLineOptions): string[] {
  const { styles = true, links = false, ambiguousWide = false } = options;
  let run = 0;
  let offset = 0;
  return plain.split("\n").map((line) => {
    const end = offset + line.length;
    const fill = styles ? fills?.get(end) : undefined;
    const needsColumn = fill !== undefined || line.includes("\t");
    let written = "";
    let current = PLAIN;
    let column = 0;
    for (let at = offset, stop; at < end; at = stop) {
      while ((starts[run + 1] ?? Infinity) <= at) run++;
      stop = Math.min(starts[run + 1] ?? end, end);
      const rendition = !styles ? PLAIN : links ? renditions[run]! : withLink(renditions[run]!, "");
      written += transition(current, current = rendition);
      if (!needsColumn) written += plain.slice(at, stop);
      else {
        for (const part of plain.slice(at, stop).split(/(\t)/)) {
          const columns = part === "\t" ? tabColumns(column, TAB_SIZE) : columnsOf(part, ambiguousWide);
          written += part === "\t" ? " ".repeat(columns) : part;
          column += columns;
        }
      }
    }
    offset = end + 1;
    return written + lineEnd(current, fill, column, options);
  });
}

/** What closes a line of `used` columns, and gives the rest of it the background `fill`. */
function lineEnd(current: Rendition, fill: Rendition | undefined, used: number, options: SafeLineOptions): string {
  const { columns, erasesInColor } = options;
  // At the end of a full row, some terminals would erase its last character.
  if (!fill || !columns || used > 0 && used % columns === 0) return transition(current, PLAIN);
  const rest = erasesInColor ? "\x1b[K" : " ".repeat(columns - used % columns);
  return transition(current, fill) + rest + transition(fill, PLAIN);
}
