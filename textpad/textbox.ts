/** A text that is edited in a window. */
import { keyboardOf } from "../input/keyboard.ts";
import {
  ERR,
  KEY_ENTER,
  type KeyInput,
  keypad,
  type MouseInput,
  type ReadOptions,
  type TerminalEvent,
  textClusters,
  textWidth,
  wcursyncup,
  wgetch,
  type Window,
  wmouse_trafo,
  wrefresh,
} from "../mod.ts";
import { screenOf } from "../screen/state.ts";
import { CARRIAGE_RETURN, isControl, LINE_FEED } from "../text/unicode.ts";
import { Utf8Gatherer } from "../text/utf8.ts";
import { onScreen } from "../widget/screens.ts";
import { isIndex } from "../base/numbers.ts";
import { isOpen, type Surface } from "../window/surface.ts";
import { commandFor, moveByRows } from "./_commands.ts";
import { Editor } from "./_editor.ts";
import { adoptWindow, gatherRows, linesIn, PythonKeys } from "./_python.ts";
import { View } from "./_view.ts";

/** How a {@linkcode Textbox} starts. */
export interface TextboxOptions {
  /** The text, with the caret at its end. */
  value?: string;
  /** Whether the text can have many lines, and wraps. By default it does if the window has more than one. */
  multiline?: boolean;
  /** What Enter does in a box of many lines; `"newline"` by default. With Shift or Alt it always starts a line. */
  enter?: "newline" | "submit";
  /** Shown dim while there is no text. */
  placeholder?: string;
  /** A character to show for each of the text's; `true` stands for `•`. */
  mask?: string | boolean;
  /** What Up and Down recall, oldest first. The box keeps this very array, and `take` adds to it. */
  history?: string[];
  /** See {@linkcode Textbox.insert_mode}. */
  insert_mode?: boolean;
  /** See {@linkcode Textbox.stripspaces}. */
  stripspaces?: boolean;
}

/** What an event did. An `"ignored"` one is the program's to use: Tab, Escape, Up with nothing above, a resize. */
export type TextboxResult = "submitted" | "changed" | "moved" | "ignored";

/** Is given each key as `wgetch` reads it, and returns the key to act on, or nothing to skip it. */
export type Validator = (key: number) => number | string | null | undefined | false | void;

const [CTRL_G, CTRL_L] = [0x07, 0x0c];
const WHEEL_ROWS: Readonly<Record<number, number>> = { 4: -1, 5: 1 };

function demand(holds: boolean, message: string): asserts holds {
  if (!holds) throw new TypeError(`Textbox: ${message}.`);
}

function maskOf(mask: string | boolean): string {
  if (typeof mask === "boolean") return mask ? "•" : "";
  const isOneCell = textClusters(mask).length === 1 && !isControl(mask.charCodeAt(0)) && textWidth(mask) > 0;
  demand(isOneCell, "mask must be true, false or one visible character");
  return mask;
}

/**
 * Edits a text in the whole of a window, in that window's attributes and background. It draws as the text changes and
 * puts the window's cursor at the caret, but refreshes only in `edit`: read from its window, or refresh that last.
 *
 * @example
 * ```ts no-run
 * import { newwin } from "@tscurses/curses";
 * import { Textbox } from "@tscurses/curses/textpad";
 *
 * const box = new Textbox(newwin(3, 40, 0, 0), { enter: "submit", placeholder: "Ask anything" });
 * box.handle({ type: "paste", text: "two\nlines" });
 * console.log(box.value, box.rowsNeeded(10));
 * ```
 */
export class Textbox {
  /** Whether `do_command` and `edit` insert. As in Python they type over the text by default; `handle` always inserts. */
  insert_mode: boolean;
  /** Whether `gather` leaves out the blanks at the ends of rows, and empty rows at the end. On by default. */
  stripspaces: boolean;
  readonly #win: Surface;
  readonly #editor: Editor;
  readonly #view: View;
  readonly #placeholder: string;
  readonly #entersNewline: boolean;
  readonly #gatherer = new Utf8Gatherer();
  /** Until the program gives it a text or an event, the box takes what is written to its window, as Python's does. */
  #followsWindow = true;
  /** What the window was like when last drawn, while that matters. */
  #drawn: { size: string; text: string; cursor: string } | null = null;

  /** `true` for `options` stands for `{ insert_mode: true }`. Throws a `TypeError` for a bad window or option. */
  constructor(win: Window | null, options: TextboxOptions | boolean = {}) {
    demand(isOpen(win), "the window is null or has been deleted");
    if (typeof options === "boolean") options = { insert_mode: options };
    demand(typeof options === "object" && options !== null, "the options must be an object");
    const { value, multiline = win.lines > 1, enter = "newline", placeholder = "", mask = false } = options;
    const { history = [], insert_mode = false, stripspaces = true } = options;
    demand(enter === "newline" || enter === "submit", 'enter must be "newline" or "submit"');
    demand(typeof placeholder === "string", "placeholder must be a string");
    demand(Array.isArray(history), "history must be an array of strings");
    this.#win = win;
    this.#editor = new Editor(Boolean(multiline), maskOf(mask), history);
    this.#view = new View(win, this.#editor);
    this.#placeholder = placeholder;
    this.#entersNewline = Boolean(multiline) && enter === "newline";
    this.insert_mode = insert_mode;
    this.stripspaces = stripspaces;
    if (value !== undefined) this.value = value;
    else if (placeholder !== "") this.draw();
    else wcursyncup(win);
    keypad(win, true);
  }

  /** The window that it draws in. */
  get win(): Window {
    return this.#win;
  }

  /** The text, with `\n` between lines. Setting it puts the caret at the end, and forgets what could be undone. */
  get value(): string {
    return this.#editor.text;
  }

  set value(text: string) {
    demand(typeof text === "string", "value must be a string");
    this.#change(() => this.#editor.reset(text));
  }

  /** Where the caret is, as an index in `value`. One that is set moves back to the start of its cluster. */
  get caret(): number {
    return this.#editor.caret;
  }

  set caret(index: number) {
    demand(typeof index === "number" && !Number.isNaN(index), "caret must be a number");
    this.#change(() => this.#editor.moveTo(Math.trunc(index)));
  }

  /** What Up and Down recall, oldest first. */
  get history(): string[] {
    return this.#editor.history;
  }

  /** Acts on an event from `getevent`, and draws. */
  handle(event: TerminalEvent | null): TextboxResult {
    if (!isOpen(this.#win) || !event) return "ignored";
    const editor = this.#editor;
    const { revision, caret } = editor;
    let submits = false;
    this.#change(() => {
      if (event.type === "key") submits = this.#press(event);
      else if (event.type === "mouse") this.#point(event);
      else if (event.type === "paste" && typeof event.text === "string") {
        // A line that was copied whole brings its end along.
        editor.insert(editor.isMultiline ? event.text : event.text.replace(/(?:\r\n?|\n)$/, ""));
      }
    });
    if (submits) return "submitted";
    return editor.revision !== revision ? "changed" : editor.caret !== caret ? "moved" : "ignored";
  }

  /** Puts text in at the caret, as one step to undo. */
  insert(text: string): void {
    demand(typeof text === "string", "only a string can be inserted");
    this.#change(() => this.#editor.insert(text));
  }

  /** Empties the box and returns its text, which joins the history unless it is blank, masked or the latest entry. */
  take(): string {
    const { text, history, isMasked } = this.#editor;
    if (isMasked) this.#editor.killed = "";
    else if (/\S/.test(text) && history.at(-1) !== text) history.push(text);
    this.value = "";
    return text;
  }

  /** How many lines a window of this width needs to show the text and the caret, from 1 to `limit`. */
  rowsNeeded(limit: number): number {
    this.#view.fit();
    return this.#editor.isMultiline ? this.#editor.rows.count(Math.max(Math.trunc(limit ?? Infinity) || 1, 1)) : 1;
  }

  /** Draws it again, as after the program has resized or erased its window. */
  draw(): void {
    if (!isOpen(this.#win)) return;
    this.#view.draw(this.#placeholder);
    if (this.#followsWindow) this.#drawn = this.#look();
  }

  /** Reads keys until Ctrl+G, Enter where that starts no line, or the end of input. Returns what `gather` does. */
  async edit(validator?: Validator | null, options?: ReadOptions): Promise<string> {
    demand(!validator || typeof validator === "function", "the validator must be a function");
    const win = this.#win;
    this.#followWindow();
    this.draw();
    while (isOpen(win)) {
      const read = await wgetch(win, options);
      if (!isOpen(win)) break;
      const screen = screenOf(win);
      if (read === ERR && (keyboardOf(screen).exhausted || !screen.terminal.active)) break;
      // What `echo` has drawn is no part of the text.
      this.draw();
      const key = validator ? onScreen(screen, () => validator(read)) : read;
      if (key && !this.do_command(key)) break;
      wrefresh(win);
    }
    return this.gather();
  }

  /** Acts on one key from `wgetch` or `wget_wch`, with Python's bindings. Returns 0 if it ends the editing, or else 1. */
  do_command(key: number | string): 0 | 1 {
    if (!isOpen(this.#win)) return 0;
    this.#followWindow();
    const isByte = typeof key === "number" && isIndex(key, 0x100);
    const input = isByte ? this.#gatherer.add(key | 0) : key;
    if (!input) return 1;
    const code = typeof input === "string" ? input.charCodeAt(0) : input;
    const isText = typeof input === "string" && !isControl(code);
    const isEnter = !isText && [LINE_FEED, CARRIAGE_RETURN, KEY_ENTER].includes(code);
    if (code === CTRL_G || isEnter && !this.#entersNewline) return 0;
    const keys = new PythonKeys(this.#win, this.#editor, Boolean(this.insert_mode));
    if (isText) keys.type(input);
    else if (isEnter) keys.newLine();
    else if (code >= 0) keys.press(code);
    this.draw();
    if (code === CTRL_L) wrefresh(this.#win);
    return 1;
  }

  /** The text as Python gives it: row by row as it is wrapped, each with a `\n` in a box of many lines. */
  gather(): string {
    this.#followWindow();
    return gatherRows(this.#win, this.#editor, Boolean(this.stripspaces));
  }

  #change(action: () => void): void {
    this.#followsWindow = false;
    this.#view.fit();
    action();
    this.draw();
  }

  /** Returns whether the key submits. */
  #press(key: KeyInput): boolean {
    const editor = this.#editor;
    const { action, ...held } = key as KeyInput & { action?: string; super?: true; hyper?: true; meta?: true };
    if (action === "release" || held.super || held.hyper) return false;
    if (key.name === "enter" || key.name === "j" && key.ctrl) {
      const isForced = key.shift || key.alt || key.name === "j";
      if (!editor.isMultiline || !isForced && (key.ctrl || !this.#entersNewline)) return true;
      editor.insert("\n", "typing");
    } else if (key.name === "g" && key.ctrl) return true;
    else if (key.text && !key.ctrl && !key.alt) editor.insert(String(key.text), "typing");
    else commandFor(key)?.(editor, this.#win.lines);
    return false;
  }

  #point({ action, button, y, x }: MouseInput): void {
    const place = wmouse_trafo(this.#win, y, x, false);
    if (place && action === "press" && button === 1) this.#editor.moveTo(this.#view.offsetAt(...place));
    if (place && action === "wheel") moveByRows(this.#editor, WHEEL_ROWS[button] ?? 0);
  }

  #look(): { size: string; text: string; cursor: string } {
    const { lines, columns, cursorY, cursorX } = this.#win;
    return { size: `${lines} ${columns}`, text: linesIn(this.#win).join("\n"), cursor: `${cursorY} ${cursorX}` };
  }

  /** Takes over what the program has done to the window since it was drawn. A resize is none of the program's doing. */
  #followWindow(): void {
    this.#view.fit();
    if (!this.#followsWindow || !isOpen(this.#win)) return;
    const [before, now] = [this.#drawn, this.#look()];
    if (before && before.size !== now.size) return;
    if (before?.text !== now.text) adoptWindow(this.#win, this.#editor);
    else if (before.cursor !== now.cursor) {
      this.#editor.moveTo(this.#view.offsetAt(this.#win.cursorY, this.#win.cursorX));
    }
    this.#drawn = now;
  }
}
