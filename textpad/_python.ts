/** The ways of Python's `curses.textpad`, where the window is the text, and keys are numbers. */
import { getyx, type KeyInput, mvwinstr, wmove } from "../mod.ts";
import { columnsOf, fit } from "../text/columns.ts";
import type { Surface } from "../window/surface.ts";
import { lineEnd, lineStart, moveByRows, next, previous, type TextboxCommand } from "./_commands.ts";
import type { Editor } from "./_editor.ts";
import type { View } from "./_view.ts";

/** The lines of a window, without the blanks at their ends. */
function linesIn(win: Surface): string[] {
  const cursor = getyx(win);
  const lines = Array.from({ length: win.lines }, (_, y) => mvwinstr(win, y, 0)!.replace(/ +$/, ""));
  wmove(win, ...cursor);
  return lines;
}

/** Makes what the window shows the text, and its cursor the caret. */
function adoptWindow(win: Surface, editor: Editor): void {
  const [cursorY, cursorX] = getyx(win);
  const { ambiguousWide } = win.codec;
  const lines = linesIn(win);
  const count = Math.max(lines.findLastIndex((line) => line !== ""), cursorY) + 1;
  let [text, caret] = ["", 0];
  for (let [y, line] of lines.slice(0, count).entries()) {
    if (y === cursorY) {
      line += " ".repeat(Math.max(cursorX - columnsOf(line, ambiguousWide), 0));
      caret = text.length + fit(line, 0, line.length, cursorX, { tabSize: 1, ambiguousWide }).end;
    }
    // A full line runs on into the next.
    text += y === count - 1 || columnsOf(line, ambiguousWide) === win.columns ? line : `${line}\n`;
  }
  editor.reset(text);
  editor.moveTo(caret);
}

/** Makes a box take what the program writes to its window, as Python's does. */
export class WindowFollower {
  readonly #view: View;
  #drawn: { frame: string; text: string; cursor: string } | null = null;

  constructor(view: View) {
    this.#view = view;
  }

  /** Call it when the box has drawn. */
  noteWindow(): void {
    const { win } = this.#view;
    // A subwindow that has moved shows other cells.
    const frame = `${win.lines} ${win.columns} ${win.parentY} ${win.parentX}`;
    this.#drawn = { frame, text: linesIn(win).join("\n"), cursor: `${win.cursorY} ${win.cursorX}` };
  }

  /** Takes over what the program has done to the window since. What a new size has done to it does not count. */
  follow(): void {
    const { win, editor } = this.#view;
    const before = this.#drawn;
    this.noteWindow();
    const now = this.#drawn!;
    if (before && before.frame !== now.frame) return;
    if (before?.text !== now.text) adoptWindow(win, editor);
    else if (before.cursor !== now.cursor) editor.moveTo(this.#view.offsetAt(win.cursorY, win.cursorX));
  }
}

/** The text as Python gives it: each row, with a line feed unless there can be only one. */
export function gatherRows(win: Surface, editor: Editor, stripsSpaces: boolean): string {
  const finish = (row: string, columns: number): string =>
    stripsSpaces ? row.replace(/(?<! ) +$/, "") : row + " ".repeat(Math.max(win.columns - columns, 0));
  if (!editor.isMultiline) return finish(editor.text, columnsOf(editor.text, win.codec.ambiguousWide, 1));
  const rows: string[] = [];
  for (let row = 0, isWrapped = false; editor.rows.has(row); row++) {
    const clusters = editor.rows.clusters(row);
    const text = clusters.map((cluster) => cluster.text).join("");
    const columns = clusters.reduce((sum, { text, columns }) => text === "\n" ? sum : sum + columns, 0);
    // The end of a full line has a row to itself, which is no empty line.
    if (text !== "\n" || !isWrapped) rows.push(finish(text.replace("\n", ""), columns));
    isWrapped = !text.endsWith("\n");
  }
  if (stripsSpaces) rows.length = rows.findLastIndex((row) => row !== "") + 1;
  else while (rows.length < win.lines) rows.push(finish("", 0));
  return rows.map((row) => `${row}\n`).join("");
}

/** Where Python's keys differ from a box's own. Without `inserts`, text is typed over, and no key splits or joins lines. */
export class PythonKeys {
  readonly win: Surface;
  readonly editor: Editor;
  readonly inserts: boolean;

  constructor(win: Surface, editor: Editor, inserts: boolean) {
    this.win = win;
    this.editor = editor;
    this.inserts = inserts;
  }

  type(text: string): void {
    const { editor } = this;
    const keeps = this.inserts || editor.hasSelection || this.#isAtLineEnd || columnsOf(text, false) === 0;
    if (keeps) editor.insert(text, "typing");
    else editor.replace(editor.caret, next(editor), text, "typing");
  }

  /** Does what Python does for a key that is bound to `command`. False if that is what the command does. */
  press(key: KeyInput, command: TextboxCommand | undefined, isSuggesting: boolean): boolean {
    const { win, editor, inserts } = this;
    const { rows, buffer, caret, isMultiline } = editor;
    const [start, end] = [() => lineStart(editor), () => lineEnd(editor)];
    if (editor.hasSelection) return false;
    if (command === "newline" && isMultiline) this.#newLine();
    else if (command === "forward-char" && this.#isAtLineEnd && win.cursorX < win.columns - 1 && !isSuggesting) {
      editor.insert(" ");
    } else if (command === "backward-delete-char" && !inserts && caret === start()) editor.moveTo(previous(editor));
    else if (command === "delete-char") return !inserts && this.#isAtLineEnd;
    else if (command === "kill-line") return this.#isAtLineEnd && caret > start();
    else if (!command && key.ctrl && key.name === "o" && isMultiline) {
      editor.replace(start(), start(), `${" ".repeat(win.cursorX)}\n`);
      editor.moveTo(editor.caret - 1);
    } else if (command === "next-line" && isMultiline && rows.count(win.lines) < win.lines) {
      if (!moveByRows(editor, 1)) editor.replace(end(), buffer.length, "\n");
    } else return false;
    return true;
  }

  #newLine(): void {
    const { editor } = this;
    if (!this.inserts) editor.moveTo(lineEnd(editor));
    if (this.inserts || editor.caret === editor.buffer.length) editor.insert("\n");
    else editor.moveTo(next(editor));
  }

  get #isAtLineEnd(): boolean {
    return this.editor.rows.clusterAt(this.editor.caret).text === "\n";
  }
}
