/** Making text that carries sequences safe to send to a terminal. */
import { linesOf, TAB_SIZE } from "./layout.ts";
import { joinSpans, StyledText } from "./styled.ts";

/** Which sequences {@linkcode safeLines} keeps. */
export interface SafeLineOptions {
  /** SGR; on by default. */
  styles?: boolean;
  /** Hyperlinks, provided that styles are kept; off by default. */
  links?: boolean;
}

/**
 * Splits text at LF, CR LF and CR, so a text that ends with one gives an empty last line. Each line opens and closes
 * its own styles, with sequences written here. Other sequences are dropped, tabs become spaces, and other control
 * characters their names.
 */
export function safeLines(text: string, { styles = true, links = false }: SafeLineOptions = {}): string[] {
  const styled = new StyledText(text, true, links);
  return Array.from(linesOf(styled.plain), (line) => {
    const spans = styled.spans(...line, { tabSize: TAB_SIZE, named: true });
    return styles ? joinSpans(spans) : spans.map((span) => span.text).join("");
  });
}
