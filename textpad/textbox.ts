/** A text that is edited in a window. */
import { isIndex } from "../base/numbers.ts";
import { runAs } from "../base/strict.ts";
import { pressOfCharacter } from "../decode/key_press.ts";
import { keyboardOf } from "../input/keyboard.ts";
import {
  ERR,
  keyChord,
  type KeyInput,
  keypad,
  type ReadOptions,
  type TerminalEvent,
  wcursyncup,
  wgetch,
  type Window,
  wrefresh,
} from "../mod.ts";
import { screenOf } from "../screen/state.ts";
import { Utf8Gatherer } from "../text/utf8.ts";
import { onScreen } from "../widget/screens.ts";
import { isOpen, type Surface } from "../window/surface.ts";
import { runCommand, type TextboxCommand } from "./_commands.ts";
import { Editor } from "./_editor.ts";
import { Hints } from "./_hints.ts";
import { Keymap } from "./_keymap.ts";
import { checkOptions, demand, isPlace, isRange, type TextboxOptions, type TextRange } from "./_options.ts";
import { Pointer } from "./_pointer.ts";
import { gatherRows, PythonKeys, WindowFollower } from "./_python.ts";
import { View } from "./_view.ts";

/**
 * What an event did. `"moved"` is for the caret and the selection. An `"ignored"` one is the program's to use: Tab, Escape,
 * Up with nothing above, a resize.
 */
export type TextboxResult = "submitted" | "changed" | "moved" | "ignored";

/** Is given each key as `wgetch` reads it, and returns the key to act on, or nothing to skip it. */
export type Validator = (key: number) => number | string | null | undefined | false | void;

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
  readonly #keymap: Keymap;
  readonly #pointer: Pointer;
  readonly #gatherer = new Utf8Gatherer();
  /** Until the program gives it a text or an event, the box takes what is written to its window, as Python's does. */
  #follower: WindowFollower | null;
  /** Whether its input comes through `handle`, rather than in Python's way. */
  #takesEvents = false;

  /** `true` for `options` stands for `{ insert_mode: true }`. Throws a `TypeError` for a bad window or option. */
  constructor(win: Window | null, options: TextboxOptions | boolean = {}) {
    demand(isOpen(win), "the window is null or has been deleted");
    if (typeof options === "boolean") options = { insert_mode: options };
    checkOptions(options);
    const { value, multiline = win.lines > 1, enter = "newline", mask = false, history = [], keys = {} } = options;
    const { insert_mode = false, stripspaces = true } = options;
    this.#win = win;
    this.#editor = new Editor(Boolean(multiline), mask === true ? "•" : mask || "", history);
    this.#view = new View(win, this.#editor, new Hints(screenOf(win), this.#editor, options));
    this.#keymap = new Keymap(keys, enter);
    this.#pointer = new Pointer(this.#view);
    this.#follower = new WindowFollower(this.#view);
    this.insert_mode = insert_mode;
    this.stripspaces = stripspaces;
    if (value !== undefined) this.value = value;
    else if (options.placeholder || this.#view.hints.suggestion) this.#draw();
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

  /** Where the caret is, as an index in `value`. Setting it drops the selection, and never splits a cluster. */
  get caret(): number {
    return this.#editor.caret;
  }

  set caret(index: number) {
    demand(isPlace(index), "caret must be a number");
    this.#change(() => this.#editor.moveTo(Math.trunc(index)));
  }

  /**
   * What is selected, as indices in `value` with `start` before `end`, or null. Setting it puts the caret at `end`,
   * which may then be the lesser. Both ends move back to the start of their cluster.
   */
  get selection(): TextRange | null {
    const [start, end] = this.#editor.range;
    return start < end ? { start, end } : null;
  }

  set selection(range: TextRange | null) {
    demand(range === null || isRange(range), "selection must be null or have a start and an end");
    const { start, end } = range ?? { start: this.caret, end: this.caret };
    this.#change(() => this.#editor.moveTo(Math.trunc(end), Math.trunc(start)));
  }

  /** What Up and Down recall, oldest first. */
  get history(): string[] {
    return this.#editor.history;
  }

  /** Acts on an event from `getevent`, and draws. */
  handle(event: TerminalEvent | null): TextboxResult {
    if (!isOpen(this.#win) || !event) return "ignored";
    const editor = this.#editor;
    const { revision, caret, anchor } = editor;
    this.#takesEvents = true;
    if (this.#change(() => this.#actOn(event))) return "submitted";
    if (editor.revision !== revision) return "changed";
    return editor.caret !== caret || editor.anchor !== anchor ? "moved" : "ignored";
  }

  /** Puts text in at the caret or in place of the selection, as one step to undo. */
  insert(text: string): void {
    demand(typeof text === "string", "only a string can be inserted");
    this.#change(() => this.#editor.insert(text));
  }

  /** Empties the box and returns its text, which joins the history unless it is blank, masked or the latest entry. */
  take(): string {
    const { text, history, isMasked } = this.#editor;
    if (isMasked) this.#editor.killed.clear();
    else if (/\S/.test(text) && history.at(-1) !== text) history.push(text);
    this.value = "";
    return text;
  }

  /** How many lines a window of this width needs to show the text and the caret, from 1 to `limit`. */
  rowsNeeded(limit: number): number {
    this.#view.fit();
    return this.#editor.isMultiline ? this.#editor.rows.count(Math.max(Math.trunc(limit ?? Infinity) || 1, 1)) : 1;
  }

  /** Draws it again, as after the program has resized or erased its window, and asks `highlight` and `suggest` anew. */
  draw(): void {
    this.#view.hints.forget();
    this.#draw();
  }

  /** Reads keys until Ctrl+G, Enter where that starts no line, or the end of input. Returns what `gather` does. */
  async edit(validator?: Validator | null, options?: ReadOptions): Promise<string> {
    demand(!validator || typeof validator === "function", "the validator must be a function");
    const win = this.#win;
    this.#takesEvents = false;
    this.#followWindow();
    this.draw();
    while (isOpen(win)) {
      const read = await wgetch(win, options);
      if (!isOpen(win)) break;
      const screen = screenOf(win);
      // Taken before the validator runs, which may call `endwin` for a while, as for a shell.
      const { ended } = screen.terminal;
      if (read === ERR && (keyboardOf(screen).exhausted || ended)) break;
      // What `echo` has drawn is no part of the text.
      this.#draw();
      const key = validator ? onScreen(screen, () => validator(read)) : read;
      if (key && !this.do_command(key) || ended) break;
      wrefresh(win);
    }
    return this.gather();
  }

  /** Acts on one key from `wgetch` or `wget_wch`, with Python's bindings. Returns 0 if it ends the editing, or else 1. */
  do_command(key: number | string): 0 | 1 {
    if (!isOpen(this.#win)) return 0;
    this.#takesEvents = false;
    this.#followWindow();
    const isByte = typeof key === "number" && isIndex(key, 0x100);
    const input = isByte ? this.#gatherer.add(key | 0) : key;
    if (!input) return 1;
    const press = this.#pressOf(input);
    const submits = press !== null && this.#pressAsPython(press);
    this.#draw();
    if (keyChord(press) === "ctrl+l") wrefresh(this.#win);
    return submits ? 0 : 1;
  }

  /** The text as Python gives it: row by row as it is wrapped, each with a `\n` in a box of many lines. */
  gather(): string {
    this.#followWindow();
    return gatherRows(this.#win, this.#editor, Boolean(this.stripspaces));
  }

  #draw(): void {
    if (!isOpen(this.#win)) return;
    runAs("library", () => {
      this.#view.draw(!this.#takesEvents);
      this.#follower?.noteWindow();
    });
  }

  #followWindow(): void {
    this.#view.fit();
    if (isOpen(this.#win)) runAs("library", () => this.#follower?.follow());
  }

  #change<Result>(action: () => Result): Result {
    this.#follower = null;
    this.#view.fit();
    const result = runAs("library", action);
    this.#draw();
    return result;
  }

  /** This and the next three return whether the text is submitted. */
  #actOn(event: TerminalEvent): boolean {
    const editor = this.#editor;
    if (event.type === "key") return this.#press(event);
    if (event.type === "mouse") this.#pointer.handle(event);
    else if (event.type === "paste" && typeof event.text === "string") {
      // A line that was copied whole brings its end along.
      editor.insert(editor.isMultiline ? event.text : event.text.replace(/(?:\r\n?|\n)$/, ""));
    }
    return false;
  }

  #run(command: TextboxCommand): boolean {
    const { hints } = this.#view;
    const submits = runCommand(command, this.#editor, { height: this.#win.lines, suggestion: hints.suggestion });
    // What stays on the screen is the answer alone.
    if (submits) hints.dismissSuggestion();
    return submits;
  }

  #press(key: KeyInput): boolean {
    if (key.action === "release") return false;
    const command = this.#keymap.commandFor(key);
    const isText = command === undefined && key.text && !(key.ctrl || key.alt || key.super || key.hyper);
    if (isText) this.#editor.insert(String(key.text), "typing");
    return command ? this.#run(command) : false;
  }

  #pressAsPython(key: KeyInput): boolean {
    const command = this.#keymap.commandFor(key);
    if (command === null) return false;
    const python = new PythonKeys(this.#win, this.#editor, Boolean(this.insert_mode));
    if (!command && key.text) python.type(key.text);
    else if (!python.press(key, command, this.#view.hints.suggestion !== "") && command) return this.#run(command);
    return false;
  }

  /** What `wgetch` or `wget_wch` gave, as an event. */
  #pressOf(input: number | string): KeyInput | null {
    // These routines give Enter as a line feed.
    if (typeof input === "string") return pressOfCharacter(/^[\r\n]/.test(input) ? "\r" : input);
    return input >= 0 ? keyboardOf(screenOf(this.#win)).keyEvents.ofCode(input) : null;
  }
}
