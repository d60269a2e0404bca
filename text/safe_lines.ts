/** Making text that carries sequences safe to send to a terminal. */
import { columnsOf } from "./columns.ts";
import { Excerpt } from "./excerpt.ts";
import { PLAIN, withLink } from "./sgr.ts";
import { type ShownText, shownText } from "./shown_text.ts";
import { TAB_SIZE } from "./unicode.ts";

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
export function writtenLines(text: ShownText, options: SafeLineOptions): string[] {
  const { styles = true, links = false, ambiguousWide = false, columns, erasesInColor } = options;
  const renditions = text.renditions.map((rendition) => !styles ? PLAIN : links ? rendition : withLink(rendition, ""));
  const shown = { ...text, renditions };
  const metrics = { tabSize: TAB_SIZE, ambiguousWide };
  let end = -1;
  return text.plain.split("\n").map((plain) => {
    const line = new Excerpt().copy(shown, end + 1, end += plain.length + 1, metrics);
    const fill = styles ? text.fills?.get(end) : undefined;
    if (!fill || !columns) return line.close();
    const used = columnsOf(plain, ambiguousWide);
    // At the end of a full row, some terminals would erase its last character.
    if (used > 0 && used % columns === 0) return line.close();
    return erasesInColor ? line.close(fill) : line.add(" ".repeat(columns - used % columns), fill).close();
  });
}
