/** What a box shows besides its text. The program is asked only when its answer can have changed. */
import { runAs } from "../base/strict.ts";
import type { ScreenState } from "../screen/state.ts";
import { onScreen } from "../widget/screens.ts";
import type { Editor } from "./_editor.ts";
import { demand, isRange, type StyledRange, type TextboxOptions, type TextRange } from "./_options.ts";

export class Hints {
  readonly placeholder: string;
  readonly #screen: ScreenState;
  readonly #editor: Editor;
  readonly #highlight: TextboxOptions["highlight"];
  readonly #suggest: TextboxOptions["suggest"];
  #suggested: { revision: number; text: string } | null = null;
  #highlighted: { revision: number; shown: TextRange; ranges: StyledRange[] } | null = null;

  constructor(screen: ScreenState, editor: Editor, { placeholder = "", highlight, suggest }: TextboxOptions) {
    // A plain screen would print either as if it had been typed.
    const { isPlain } = screen.terminal;
    this.placeholder = isPlain ? "" : placeholder;
    this.#screen = screen;
    this.#editor = editor;
    // Either would tell an onlooker something of a secret.
    this.#highlight = editor.isMasked ? undefined : highlight;
    this.#suggest = editor.isMasked || isPlain ? undefined : suggest;
  }

  get suggestion(): string {
    const [suggest, editor] = [this.#suggest, this.#editor];
    if (!suggest) return "";
    if (this.#suggested?.revision !== editor.revision) {
      const text = this.#ask(() => suggest(editor.text)) ?? "";
      demand(typeof text === "string", "suggest must return a string or nothing");
      this.#suggested = { revision: editor.revision, text: editor.normalized(text) };
    }
    return this.#suggested.text;
  }

  /** The ranges that reach into `shown`. */
  highlights(shown: TextRange): StyledRange[] {
    const [highlight, editor, last] = [this.#highlight, this.#editor, this.#highlighted];
    if (!highlight) return [];
    const { start, end } = shown;
    if (last?.revision === editor.revision && last.shown.start === start && last.shown.end === end) return last.ranges;
    const ranges: StyledRange[] = [];
    this.#ask(() => {
      const all = highlight(editor.text, { start, end }) ?? [];
      demand(typeof all[Symbol.iterator] === "function", "highlight must return ranges or nothing");
      for (const range of all) {
        demand(isRange(range), "each range from highlight must have a start and an end");
        if (range.end > start && range.start < end) ranges.push(range);
      }
    });
    this.#highlighted = { revision: editor.revision, shown, ranges };
    return ranges;
  }

  /** Shows no suggestion until the text changes. */
  dismissSuggestion(): void {
    this.#suggested = { revision: this.#editor.revision, text: "" };
  }

  /** Makes the next look ask the program again. */
  forget(): void {
    this.#suggested = this.#highlighted = null;
  }

  #ask<Answer>(question: () => Answer): Answer {
    return onScreen(this.#screen, () => runAs("program", question));
  }
}
