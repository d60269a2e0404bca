/** What a whole text with escape sequences would show on a terminal that is wide enough for each of its lines. */
import { LineModel, type ShownText } from "./line_model.ts";

export type { ShownText };

/** One serves all calls, since making it would cost more than reading a short text. */
let model: LineModel | undefined;

/** `margin` is the terminal's width, if that is known. */
export function shownText(text: string, tabSize: number, ambiguousWide: boolean, margin?: number): ShownText {
  model ??= new LineModel();
  model.begin();
  model.configure(tabSize, ambiguousWide, margin);
  model.write(text);
  return model.takeAll();
}

/** The same without the styles. */
export function shownPlain(text: string, tabSize: number, ambiguousWide: boolean): string {
  return shownText(text, tabSize, ambiguousWide).plain;
}
