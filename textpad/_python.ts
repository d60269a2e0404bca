/** The ways of Python's `curses.textpad`, where the window is the text, and keys are numbers. */
import {
  getyx,
  KEY_BACKSPACE,
  KEY_DC,
  KEY_DOWN,
  KEY_END,
  KEY_HOME,
  KEY_LEFT,
  KEY_NPAGE,
  KEY_PPAGE,
  KEY_RIGHT,
  KEY_UP,
  mvwinstr,
  textWidth,
  truncateText,
  wmove,
} from "../mod.ts";
import type { Surface } from "../window/surface.ts";
import { commandNamed, lineEnd, lineStart, moveByRows, next, previous } from "./_commands.ts";
import type { Editor } from "./_editor.ts";

const KEY_NAMES: Readonly<Record<number, string>> = {
  [KEY_LEFT]: "ctrl+b",
  [KEY_RIGHT]: "ctrl+f",
  [KEY_UP]: "ctrl+p",
  [KEY_DOWN]: "ctrl+n",
  [KEY_BACKSPACE]: "ctrl+h",
  [0x7f]: "ctrl+h",
  [KEY_DC]: "ctrl+d",
  [KEY_HOME]: "home",
  [KEY_END]: "end",
  [KEY_PPAGE]: "pageup",
  [KEY_NPAGE]: "pagedown",
};

/** The lines of a window, without the blanks at their ends. */
export function linesIn(win: Surface): string[] {
  const cursor = getyx(win);
  const lines = Array.from({ length: win.lines }, (_, y) => mvwinstr(win, y, 0)!.replace(/ +$/, ""));
  wmove(win, ...cursor);
  return lines;
}

/** Makes what the window shows the text, and its cursor the caret. */
export function adoptWindow(win: Surface, editor: Editor): void {
  const [cursorY, cursorX] = getyx(win);
  const lines = linesIn(win);
  const count = Math.max(lines.findLastIndex((line) => line !== ""), cursorY) + 1;
  let [text, caret] = ["", 0];
  for (let [y, line] of lines.slice(0, count).entries()) {
    if (y === cursorY) {
      line += " ".repeat(Math.max(cursorX - textWidth(line), 0));
      caret = text.length + truncateText(line, cursorX).length;
    }
    // A full line runs on into the next.
    text += y === count - 1 || textWidth(line) === win.columns ? line : `${line}\n`;
  }
  editor.reset(text);
  editor.moveTo(caret);
}

/** The text as Python gives it: each row, with a line feed unless there can be only one. */
export function gatherRows(win: Surface, editor: Editor, stripsSpaces: boolean): string {
  const finish = (row: string): string =>
    stripsSpaces ? row.replace(/(?<! ) +$/, "") : row + " ".repeat(Math.max(win.columns - textWidth(row), 0));
  if (!editor.isMultiline) return finish(editor.text);
  const rows: string[] = [];
  for (let row = 0, isWrapped = false; editor.rows.has(row); row++) {
    const text = editor.rows.clusters(row).map((cluster) => cluster.text).join("");
    // The end of a full line has a row to itself, which is no empty line.
    if (text !== "\n" || !isWrapped) rows.push(finish(text.replace("\n", "")));
    isWrapped = !text.endsWith("\n");
  }
  if (stripsSpaces) rows.length = rows.findLastIndex((row) => row !== "") + 1;
  else while (rows.length < win.lines) rows.push(finish(""));
  return rows.map((row) => `${row}\n`).join("");
}

/** Python's keys on one box. Without `inserts`, text is typed over, and no key splits or joins lines. */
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
    const keeps = this.inserts || this.#isAtLineEnd || textWidth(text) === 0;
    editor.replace(editor.caret, keeps ? editor.caret : next(editor), text, "typing");
  }

  newLine(): void {
    const { editor } = this;
    if (!this.inserts) editor.moveTo(lineEnd(editor));
    if (this.inserts || editor.caret === editor.buffer.length) editor.insert("\n");
    else editor.moveTo(next(editor));
  }

  /** Does what a control character or a key code stands for. */
  press(code: number): void {
    const { win, editor } = this;
    const { rows, buffer, caret } = editor;
    const key = KEY_NAMES[code] ?? (code < 0x20 ? `ctrl+${String.fromCharCode(code + 0x40).toLowerCase()}` : "");
    const [start, end] = [() => lineStart(editor), () => lineEnd(editor)];
    if (key === "ctrl+f" && this.#isAtLineEnd && win.cursorX < win.columns - 1) editor.insert(" ");
    else if (key === "ctrl+h" && !this.inserts && caret === start()) editor.moveTo(previous(editor));
    else if (key === "ctrl+d" && !this.inserts && this.#isAtLineEnd) return;
    else if (key === "ctrl+k" && this.#isAtLineEnd && caret > start()) return;
    else if (key === "ctrl+o" && editor.isMultiline) {
      editor.replace(start(), start(), `${" ".repeat(win.cursorX)}\n`);
      editor.moveTo(editor.caret - 1);
    } else if (key === "ctrl+n" && editor.isMultiline && rows.count(win.lines) < win.lines) {
      if (!moveByRows(editor, 1)) editor.replace(end(), buffer.length, "\n");
    } else commandNamed(key)?.(editor, win.lines);
  }

  get #isAtLineEnd(): boolean {
    return this.editor.rows.clusterAt(this.editor.caret).text === "\n";
  }
}
