/** curs_getch and curs_get_wch: reading one key. */
import { isIndex } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { runAs, strict } from "../base/strict.ts";
import { ByteQueue } from "../decode/byte_queue.ts";
import { decodeUtf8, type Unit } from "../decode/decoder.ts";
import type { ReadOptions } from "../decode/event_types.ts";
import { KEY_BACKSPACE, KEY_MOUSE, KEY_RESIZE } from "../decode/keys.ts";
import { characterLength } from "../decode/syntax.ts";
import { wechochar } from "../draw/addch.ts";
import { perScreen, screenOf } from "../screen/state.ts";
import { currentScreen, stdscr } from "../screen/variables.ts";
import { CARRIAGE_RETURN, codeAt, LINE_FEED } from "../text/unicode.ts";
import type { Window } from "../window/handle.ts";
import { isOpen } from "../window/surface.ts";
import { type Eventually, whenReady } from "./_eventually.ts";
import { echoes, echoLineEnd, LineEditor } from "./_line_editor.ts";
import { deadlineFor, type Keystroke, movedTo, readKeystroke, refreshBeforeRead, translatesReturn } from "./_read.ts";
import { startRead } from "./_unawaited.ts";
import { currentKeyboard, keyboardOf, type Read } from "./keyboard.ts";

/** Under `nocbreak`: the line being typed, and the rest of the last one entered. */
const linesOf = perScreen(() => ({ editor: new LineEditor(), entered: new ByteQueue() }));

async function readFromLine(read: Read): Promise<Keystroke | null> {
  const { win, unit } = read;
  const lines = linesOf(screenOf(win));
  const { entered } = lines;
  while (entered.length === 0) {
    const key = await readKeystroke({ ...read, unit: "character" });
    if (key?.type === "code" && (key.code === KEY_RESIZE || key.code === KEY_MOUSE)) return key;
    const isLast = !key && keyboardOf(screenOf(win)).exhausted && lines.editor.text !== "";
    if (!key && !isLast) return null;
    if (!key || lines.editor.accept(key, win)) {
      entered.append(new TextEncoder().encode(lines.editor.text + (key ? "\n" : "")));
      lines.editor = new LineEditor();
      if (key && echoes(win)) echoLineEnd(win);
    }
    refreshBeforeRead(win);
  }
  const length = unit === "byte" ? 1 : characterLength(entered, true);
  const code = unit === "byte" ? entered.at(0) : decodeUtf8(entered.peek(length)).codePointAt(0)!;
  entered.drop(length);
  return { type: "text", code };
}

function echoKey(win: Window, { type, code }: Keystroke, unit: Unit): void {
  if (type === "text") wechochar(win, unit === "byte" ? code : String.fromCodePoint(code));
  else if (code === KEY_BACKSPACE) wechochar(win, "\b");
}

/** Echoes and translates a key, as the modes say. */
function processed(key: Keystroke | null, { win, unit }: Read): Keystroke | null {
  if (!key || key.isPushedBack) return key;
  const screen = screenOf(win);
  if (echoes(win)) runAs("library", () => echoKey(win, key, unit));
  if (key.type !== "text") return key;
  if (key.code === CARRIAGE_RETURN && translatesReturn(screen)) return { type: "text", code: LINE_FEED };
  return unit !== "byte" || keyboardOf(screen).eightBits ? key : { type: "text", code: key.code & 0x7f };
}

function readKey(win: Window | null, unit: Unit, options: ReadOptions | undefined): Eventually<Keystroke | null> {
  if (!isOpen(win)) return null;
  const screen = screenOf(win);
  refreshBeforeRead(win);
  const read: Read = { win, unit, deadline: deadlineFor(win), signal: options?.signal };
  const usesLines = screen.terminal.modes.current.input === "line" || linesOf(screen).entered.length > 0;
  if (usesLines && !keyboardOf(screen).hasPushedBack) return readFromLine(read);
  return whenReady(readKeystroke(read), (key) => processed(key, read));
}

function codeOf(key: Keystroke | null): number {
  return key?.code ?? ERR;
}

function characterOrCodeOf(key: Keystroke | null): string | number {
  return key?.type === "text" ? String.fromCodePoint(key.code) : codeOf(key);
}

/**
 * Refreshes `win` if it has changed, and reads a byte or, with `keypad` on, a `KEY_*` code. Text beyond ASCII comes as
 * the bytes of its UTF-8; {@linkcode wget_wch} gives whole characters.
 *
 * @returns `ERR` on a timeout, and once at the end of input. After that, a read that would wait rejects.
 */
export function wgetch(win: Window | null, options?: ReadOptions): Promise<number> {
  if (strict.on) return strict.call("wgetch", wgetch, arguments);
  return startRead(win, () => whenReady(readKey(win, "byte", options), codeOf));
}

/** {@linkcode wgetch} on `stdscr`. */
export function getch(options?: ReadOptions): Promise<number> {
  if (strict.on) return strict.call("getch", getch, arguments);
  return wgetch(stdscr, options);
}

/** Moves the cursor, then calls {@linkcode wgetch}. */
export function mvwgetch(win: Window | null, y: number, x: number, options?: ReadOptions): Promise<number> {
  if (strict.on) return strict.call("mvwgetch", mvwgetch, arguments);
  return wgetch(movedTo(win, y, x), options);
}

/** {@linkcode mvwgetch} on `stdscr`. */
export function mvgetch(y: number, x: number, options?: ReadOptions): Promise<number> {
  if (strict.on) return strict.call("mvgetch", mvgetch, arguments);
  return mvwgetch(stdscr, y, x, options);
}

/** Like {@linkcode wgetch}, but text comes as a string of one code point. Invalid UTF-8 gives U+FFFD. */
export function wget_wch(win: Window | null, options?: ReadOptions): Promise<string | number> {
  if (strict.on) return strict.call("wget_wch", wget_wch, arguments);
  return startRead(win, () => whenReady(readKey(win, "character", options), characterOrCodeOf));
}

/** {@linkcode wget_wch} on `stdscr`. */
export function get_wch(options?: ReadOptions): Promise<string | number> {
  if (strict.on) return strict.call("get_wch", get_wch, arguments);
  return wget_wch(stdscr, options);
}

/** Moves the cursor, then calls {@linkcode wget_wch}. */
export function mvwget_wch(win: Window | null, y: number, x: number, options?: ReadOptions): Promise<string | number> {
  if (strict.on) return strict.call("mvwget_wch", mvwget_wch, arguments);
  return wget_wch(movedTo(win, y, x), options);
}

/** {@linkcode mvwget_wch} on `stdscr`. */
export function mvget_wch(y: number, x: number, options?: ReadOptions): Promise<string | number> {
  if (strict.on) return strict.call("mvget_wch", mvget_wch, arguments);
  return mvwget_wch(stdscr, y, x, options);
}

/** Makes `key`, a byte, a key code or one character, the next thing read. */
export function ungetch(key: number | string): Status {
  if (strict.on) return strict.call("ungetch", ungetch, arguments);
  if (typeof key === "string") return unget_wch(key);
  if (!isIndex(key, 2 ** 31)) return ERR;
  return currentKeyboard()?.pushBack({ type: key < 0x100 ? "text" : "code", code: key | 0, isPushedBack: true })
    ? OK
    : ERR;
}

/** Makes a character, or the one with this code point, the next thing read. */
export function unget_wch(character: string | number): Status {
  if (strict.on) return strict.call("unget_wch", unget_wch, arguments);
  const isOne = typeof character === "string" && character.length <= 2 && [...character].length === 1;
  const code = isOne ? codeAt(character, 0) : character;
  if (typeof code !== "number" || !isIndex(code, 0x110000)) return ERR;
  return currentKeyboard()?.pushBack({ type: "text", code: code | 0, isCharacter: true, isPushedBack: true })
    ? OK
    : ERR;
}

/**
 * Whether the input of `win`'s screen has ended, and all of it has been read. After a read has failed, this tells a
 * closed connection from a timeout. True if there is no such window.
 */
export function winput_ended(win: Window | null): boolean {
  if (strict.on) return strict.call("winput_ended", winput_ended, arguments);
  return !isOpen(win) || keyboardOf(screenOf(win)).isDrained && linesOf(screenOf(win)).entered.length === 0;
}

/** {@linkcode winput_ended} on `stdscr`. */
export function input_ended(): boolean {
  if (strict.on) return strict.call("input_ended", input_ended, arguments);
  return winput_ended(stdscr);
}

/** Throws away all that has been typed and not read. */
export function flushinp(): Status {
  if (strict.on) return strict.call("flushinp", flushinp, arguments);
  if (!currentScreen) return ERR;
  keyboardOf(currentScreen).discard();
  Object.assign(linesOf(currentScreen), { editor: new LineEditor(), entered: new ByteQueue() });
  return OK;
}
