/** How lines that are printed outside a screen must be written for its terminal. */
import type { SafeLineOptions } from "../text/safe_lines.ts";
import type { Display } from "../update/display.ts";

export function lineOptionsOf({ entry, features, palette, shown }: Display, isPlain: boolean): SafeLineOptions {
  if (isPlain) return { styles: false, ambiguousWide: features.ambiguousWide };
  return {
    styles: palette.colorCount > 0,
    links: features.hyperlinks,
    ambiguousWide: features.ambiguousWide,
    columns: shown.columns,
    erasesInColor: entry.flag("bce"),
  };
}
