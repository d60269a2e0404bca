/** What a program can ask of a box, and the checks of that. */
import { type KeyChord, textClusters, textWidth } from "../mod.ts";
import { isControl } from "../text/unicode.ts";
import type { TextboxCommand } from "./_commands.ts";

/** A part of a box's `value`, as `slice` takes it. */
export interface TextRange {
  /** The index of its first character. */
  start: number;
  /** The index after its last. */
  end: number;
}

/** A part of a box's `value`, and the style that it gets on top of the window's. */
export interface StyledRange extends TextRange {
  /** Attributes, such as `A_BOLD`. */
  attrs?: number;
  /** A colour pair. */
  pair?: number;
  /** The text's colour: a number up to 255, an `rgb` colour, or -1 for the terminal's own. */
  foreground?: number;
  /** The colour behind the text, given in the same way. */
  background?: number;
}

/** How a `Textbox` starts. */
export interface TextboxOptions {
  /** The text, with the caret at its end. */
  value?: string;
  /** Whether the text can have many lines, and wraps. By default it does if the window has more than one. */
  multiline?: boolean;
  /** What Enter does in a box of many lines; `"newline"` by default. With Shift or Alt it always starts a line. */
  enter?: "newline" | "submit";
  /** Shown dim while there is no text. */
  placeholder?: string;
  /** A character to show for each of the text's; `true` stands for `•`. A masked box has no highlights or suggestion. */
  mask?: string | boolean;
  /** What Up and Down recall, oldest first. The box keeps this very array, and `take` adds to it. */
  history?: string[];
  /** Changes to the keys: from a chord, as `keyChord` gives it, to a command, or to null to leave the key alone. */
  keys?: Readonly<Partial<Record<KeyChord, TextboxCommand | null>>>;
  /**
   * Gives the styles of parts of the text; a later range is laid over an earlier one. It is called when the text has
   * changed or scrolled, and by `draw`. For a long text, it need only look at the part that is `shown`.
   */
  highlight?: (value: string, shown: TextRange) => Iterable<StyledRange> | null | undefined;
  /** Gives what to show dim after the text, which Right then takes. It is called after each change, and by `draw`. */
  suggest?: (value: string) => string | null | undefined;
  /** Whether `do_command` and `edit` insert, rather than type over the text. */
  insert_mode?: boolean;
  /** Whether `gather` leaves out the blanks at the ends of rows; on by default. */
  stripspaces?: boolean;
}

export function demand(holds: boolean, message: string): asserts holds {
  if (!holds) throw new TypeError(`Textbox: ${message}.`);
}

export function isPlace(index: unknown): index is number {
  return typeof index === "number" && !Number.isNaN(index);
}

export function isRange(range: TextRange | null | undefined): range is TextRange {
  return isPlace(range?.start) && isPlace(range.end);
}

export function checkOptions(options: TextboxOptions): void {
  demand(typeof options === "object" && options !== null, "the options must be an object");
  const { enter = "newline", placeholder = "", history = [], keys = {}, mask = false, highlight, suggest } = options;
  demand(enter === "newline" || enter === "submit", 'enter must be "newline" or "submit"');
  demand(typeof placeholder === "string", "placeholder must be a string");
  demand(Array.isArray(history), "history must be an array of strings");
  demand(Object.prototype.toString.call(keys) === "[object Object]", "keys must be an object from chords to commands");
  demand(typeof mask === "boolean" || isOneCell(mask), "mask must be true, false or one visible character");
  demand(highlight === undefined || typeof highlight === "function", "highlight must be a function");
  demand(suggest === undefined || typeof suggest === "function", "suggest must be a function");
}

function isOneCell(text: string): boolean {
  return typeof text === "string" && textClusters(text).length === 1 && !isControl(text.charCodeAt(0)) &&
    textWidth(text) > 0;
}
