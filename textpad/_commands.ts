/** What a box can be told to do. A command has readline's name, where readline has such a command. */
import type { Editor, Run } from "./_editor.ts";
import type { Cluster } from "./_rows.ts";
import { blankWordStart, firstWord, wordEnd, wordStart } from "./_words.ts";

/** The name of a command that moves the caret. With `select-` before it, the command selects what it passes. */
export type TextboxMotion =
  | "backward-char"
  | "forward-char"
  | "backward-word"
  | "forward-word"
  | "beginning-of-line"
  | "end-of-line"
  | "beginning-of-text"
  | "end-of-text"
  | "previous-line"
  | "next-line"
  | "previous-page"
  | "next-page";

/** The name of something that a key can do in a `Textbox`. */
export type TextboxCommand =
  | TextboxMotion
  | `select-${TextboxMotion}`
  | "select-all"
  | "previous-history"
  | "next-history"
  | "backward-delete-char"
  | "delete-char"
  | "backward-kill-word"
  | "unix-word-rubout"
  | "kill-word"
  | "unix-line-discard"
  | "kill-line"
  | "copy-region-as-kill"
  | "yank"
  | "yank-pop"
  | "transpose-chars"
  | "transpose-words"
  | "upcase-word"
  | "downcase-word"
  | "capitalize-word"
  | "undo"
  | "redo"
  | "accept-suggestion"
  | "newline"
  | "submit";

/** What commands need to know besides the text. */
interface Surroundings {
  /** The window's. */
  readonly height: number;
  readonly suggestion: string;
}

type Command = (editor: Editor, surroundings: Surroundings) => unknown;
/** Finds a place in the text, seen from the caret. */
type Place = (editor: Editor) => number;

export const previous: Place = ({ rows, caret }) => caret === 0 ? 0 : rows.clusterAt(caret - 1).start;
export const next: Place = ({ rows, caret, buffer }) => Math.min(rows.clusterAt(caret).end, buffer.length);
export const lineStart: Place = ({ buffer, caret }) => buffer.lineStart(caret);
export const lineEnd: Place = ({ buffer, caret }) => buffer.lineEnd(caret);
const textEnd: Place = ({ buffer }) => buffer.length;

/** Where the cluster in `column` starts, or the last one if they end before that. */
export function offsetAtColumn(clusters: Iterable<Cluster>, column: number): number {
  let offset = 0;
  for (const { start, columns } of clusters) {
    offset = start;
    if ((column -= columns) < 0) break;
  }
  return offset;
}

/** Moves down by up to `count` rows, or up if that is negative. False if there is no row in that direction. */
export function moveByRows(editor: Editor, count: number, anchor?: number): boolean {
  const { rows, caret } = editor;
  const row = rows.rowAt(caret);
  const target = rows.count(Math.max(row + count, 0) + 1) - 1;
  if (!editor.isMultiline || target === row) return false;
  const goal = editor.goal ?? rows.columnAt(caret);
  editor.moveTo(offsetAtColumn(rows.clusters(target), goal), anchor);
  editor.goal = goal;
  return true;
}

const go = (place: Place): Command => (editor) => editor.moveTo(place(editor));
const select = (place: Place): Command => (editor) => editor.moveTo(place(editor), editor.anchor);

/** Past the first or the last row, it only drops a selection. Without one it goes `steps` back in the history. */
function goByRows(editor: Editor, count: number, steps: number): void {
  if (moveByRows(editor, count)) return;
  if (editor.hasSelection) editor.moveTo(editor.caret);
  else if (steps !== 0) editor.recall(steps);
}

function selectRows(editor: Editor, count: number): void {
  if (!moveByRows(editor, count, editor.anchor)) editor.moveTo(count < 0 ? 0 : textEnd(editor), editor.anchor);
}

/** At the end of the text, a motion to the right runs on into the suggestion, and takes as much as it passes. */
function goOrAccept(place: Place, passed = (suggestion: string): string => suggestion): Command {
  return (editor, { suggestion }) => {
    if (editor.hasSelection || suggestion === "" || editor.caret < textEnd(editor)) editor.moveTo(place(editor));
    else editor.insert(passed(suggestion));
  };
}

/** What is selected, or else what lies between the caret and `place`. */
function rangeTo(editor: Editor, place: Place): [from: number, to: number] {
  const other = editor.hasSelection ? editor.anchor : place(editor);
  return [Math.min(editor.caret, other), Math.max(editor.caret, other)];
}

const remove = (place: Place, run: Run): Command => (editor) => editor.replace(...rangeTo(editor, place), "", run);

/** Swaps the clusters on both sides of the caret, or at the end of a line the last two. */
function transposeClusters(editor: Editor): void {
  const { rows, caret } = editor;
  const second = rows.clusterAt(rows.clusterAt(caret).text === "\n" ? previous(editor) : caret);
  const first = second.start > 0 ? rows.clusterAt(second.start - 1) : null;
  if (!first || first.text === "\n" || second.text === "\n") return editor.pass();
  editor.replace(first.start, second.end, second.text + first.text);
}

/** Swaps the word at or after the caret with the one before it. */
function transposeWords(editor: Editor): void {
  const end = wordEnd(editor);
  const second = wordStart(editor, end);
  const first = wordStart(editor, second);
  const gap = wordEnd(editor, first);
  if (first === second || second < gap) return editor.pass();
  const part = (from: number, to: number): string => editor.buffer.slice(from, to);
  editor.replace(first, end, part(second, end) + part(gap, second) + part(first, gap));
}

function changeCase(change: (text: string, editor: Editor) => string): Command {
  return (editor) => {
    const [from, to] = rangeTo(editor, wordEnd);
    const text = editor.buffer.slice(from, to);
    const changed = change(text, editor);
    if (changed === text && from < to) editor.moveTo(to);
    else editor.replace(from, to, changed);
  };
}

/** Only the first character of each word can become a capital, so that `1st` stays as it is. */
function capitalized(text: string, { isMasked }: Editor): string {
  const words = isMasked ? /([\p{L}\p{N}])(.*)/su : /([\p{L}\p{N}])([\p{L}\p{N}\p{M}]*)/gu;
  return text.toLowerCase().replace(words, (_, first, rest) => first.toUpperCase() + rest);
}

function copySelection(editor: Editor): void {
  if (!editor.hasSelection) return;
  editor.killed.add(editor.buffer.slice(...editor.range));
  editor.moveTo(editor.caret);
}

const COMMANDS: Readonly<Record<TextboxCommand, Command>> = {
  "backward-char": go((editor) => editor.hasSelection ? editor.range[0] : previous(editor)),
  "forward-char": goOrAccept((editor) => editor.hasSelection ? editor.range[1] : next(editor)),
  "backward-word": go(wordStart),
  "forward-word": goOrAccept(wordEnd, firstWord),
  "beginning-of-line": go(lineStart),
  "end-of-line": goOrAccept(lineEnd),
  "beginning-of-text": go(() => 0),
  "end-of-text": go(textEnd),
  "previous-line": (editor) => goByRows(editor, -1, 1),
  "next-line": (editor) => goByRows(editor, 1, -1),
  "previous-page": (editor, { height }) => goByRows(editor, -height, 0),
  "next-page": (editor, { height }) => goByRows(editor, height, 0),
  "select-backward-char": select(previous),
  "select-forward-char": select(next),
  "select-backward-word": select(wordStart),
  "select-forward-word": select(wordEnd),
  "select-beginning-of-line": select(lineStart),
  "select-end-of-line": select(lineEnd),
  "select-beginning-of-text": select(() => 0),
  "select-end-of-text": select(textEnd),
  "select-previous-line": (editor) => selectRows(editor, -1),
  "select-next-line": (editor) => selectRows(editor, 1),
  "select-previous-page": (editor, { height }) => selectRows(editor, -height),
  "select-next-page": (editor, { height }) => selectRows(editor, height),
  "select-all": (editor) => editor.moveTo(textEnd(editor), 0),
  "previous-history": (editor) => editor.recall(1),
  "next-history": (editor) => editor.recall(-1),
  "backward-delete-char": remove(previous, "deleting"),
  "delete-char": remove(next, "deleting"),
  "backward-kill-word": remove(wordStart, "killing"),
  "unix-word-rubout": remove(blankWordStart, "killing"),
  "kill-word": remove(wordEnd, "killing"),
  "unix-line-discard": remove((editor) => Math.min(lineStart(editor), previous(editor)), "killing"),
  "kill-line": remove((editor) => Math.max(lineEnd(editor), next(editor)), "killing"),
  "copy-region-as-kill": copySelection,
  "yank": (editor) => editor.yank(),
  "yank-pop": (editor) => editor.yankOlder(),
  "transpose-chars": transposeClusters,
  "transpose-words": transposeWords,
  "upcase-word": changeCase((text) => text.toUpperCase()),
  "downcase-word": changeCase((text) => text.toLowerCase()),
  "capitalize-word": changeCase(capitalized),
  "undo": (editor) => editor.undo(),
  "redo": (editor) => editor.redo(),
  "accept-suggestion": (editor, { suggestion }) => editor.replace(textEnd(editor), textEnd(editor), suggestion),
  "newline": (editor) => editor.isMultiline && editor.insert("\n", "typing"),
  "submit": () => {},
};

export function isCommand(name: unknown): name is TextboxCommand {
  return typeof name === "string" && Object.hasOwn(COMMANDS, name);
}

/** Returns whether the command submits the text, as `newline` does too where there can be no second line. */
export function runCommand(name: TextboxCommand, editor: Editor, surroundings: Surroundings): boolean {
  COMMANDS[name](editor, surroundings);
  return name === "submit" || name === "newline" && !editor.isMultiline;
}
