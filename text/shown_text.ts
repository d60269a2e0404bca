/** What a whole text with escape sequences would show on a terminal that is wide enough for each of its lines. */
import { LineModel } from "./line_model.ts";
import { NO_STYLES, Styles } from "./sgr.ts";
import { type ShownText, StyleRuns } from "./style_runs.ts";

export type { ShownText };

/** Each serves all calls, since making one would cost more than reading a short text. */
let styledModel: LineModel | undefined;
let runs: StyleRuns | undefined;
let plainModel: LineModel | undefined;

function read(model: LineModel, text: string, tabSize: number, ambiguousWide: boolean, margin?: number): string {
  model.restart();
  model.configure(tabSize, ambiguousWide, margin);
  model.read(text);
  return model.take(true);
}

/** `margin` is the terminal's width, if that is known. */
export function shownText(text: string, tabSize: number, ambiguousWide: boolean, margin?: number): ShownText {
  runs ??= new StyleRuns();
  return runs.take(read(styledModel ??= new LineModel(new Styles(), runs), text, tabSize, ambiguousWide, margin));
}

/** The same without the styles. */
export function shownPlain(text: string, tabSize: number, ambiguousWide: boolean): string {
  return read(plainModel ??= new LineModel(NO_STYLES), text, tabSize, ambiguousWide);
}

/** The width of a text that has nothing but printable ASCII and SGR, as most have; -1 for any other. */
export function simpleWidth(text: string): number {
  let width = 0;
  for (let at = 0; at < text.length; at++) {
    let code = text.charCodeAt(at);
    if (code >= 0x20 && code < 0x7f) width++;
    else {
      if (code !== 0x1b || text[++at] !== "[") return -1;
      do code = text.charCodeAt(++at); while (code >= 0x30 && code <= 0x3b);
      if (code !== 0x6d) return -1;
    }
  }
  return width;
}
