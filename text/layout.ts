/** What the text box still imports from here. */
import { mayBreak as mayBreakAt } from "./line_breaks.ts";

export { columnsAt, tabColumns } from "./unicode.ts";

export function mayBreak(text: string, _previous: number, at: number): boolean {
  return mayBreakAt(text, at);
}
