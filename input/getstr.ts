/** curs_getstr and curs_get_wstr: reading a line. */
import { isInt } from "../base/numbers.ts";
import { strict } from "../base/strict.ts";
import type { ReadOptions } from "../decode/event_types.ts";
import { KEY_RESIZE } from "../decode/keys.ts";
import { screenOf } from "../screen/state.ts";
import { stdscr } from "../screen/variables.ts";
import type { Window } from "../window/handle.ts";
import { isOpen } from "../window/surface.ts";
import { echoLineEnd, LineEditor } from "./_line_editor.ts";
import { deadlineFor, type Keystroke, movedTo, readKeystroke, refreshBeforeRead } from "./_read.ts";
import { startRead } from "./_unawaited.ts";
import { keyboardOf } from "./keyboard.ts";

async function readLine(win: Window | null, count: number, options?: ReadOptions): Promise<string | null> {
  if (!isOpen(win) || !isInt(count)) return null;
  const screen = screenOf(win);
  const editor = new LineEditor(count <= -1 ? Infinity : count | 0);
  let resized: Keystroke | null = null;
  try {
    while (true) {
      refreshBeforeRead(win);
      const key = await readKeystroke({ win, unit: "character", deadline: deadlineFor(win), signal: options?.signal });
      if (!key) {
        // After `endwin`, a refresh would take the terminal back.
        if (win.isOpenWindow && !screen.terminal.ended) echoLineEnd(win, false);
        return keyboardOf(screen).exhausted && editor.text || null;
      }
      if (key.type === "code" && key.code === KEY_RESIZE) resized = key;
      else if (editor.accept(key, win)) break;
    }
  } finally {
    if (resized) keyboardOf(screen).pushBack(resized);
  }
  echoLineEnd(win);
  return editor.text;
}

/**
 * Reads a line of at most `count` code points, and never more than 1,048,576, which a negative count stands for.
 * Backspace and Left erase a character, and Ctrl+U the line. A resize meanwhile is reported by the next read.
 *
 * @returns The line without its end; null on a timeout, or at the end of input with nothing typed.
 */
export function wgetnstr(win: Window | null, count: number, options?: ReadOptions): Promise<string | null> {
  if (strict.on) return strict.call("wgetnstr", wgetnstr, arguments);
  return startRead(win, () => readLine(win, count, options));
}

/** {@linkcode wgetnstr} on `stdscr`. */
export function getnstr(count: number, options?: ReadOptions): Promise<string | null> {
  if (strict.on) return strict.call("getnstr", getnstr, arguments);
  return wgetnstr(stdscr, count, options);
}

/** Moves the cursor, then calls {@linkcode wgetnstr}. */
export function mvwgetnstr(
  win: Window | null,
  y: number,
  x: number,
  count: number,
  options?: ReadOptions,
): Promise<string | null> {
  if (strict.on) return strict.call("mvwgetnstr", mvwgetnstr, arguments);
  return wgetnstr(movedTo(win, y, x), count, options);
}

/** {@linkcode mvwgetnstr} on `stdscr`. */
export function mvgetnstr(y: number, x: number, count: number, options?: ReadOptions): Promise<string | null> {
  if (strict.on) return strict.call("mvgetnstr", mvgetnstr, arguments);
  return mvwgetnstr(stdscr, y, x, count, options);
}

/** {@linkcode wgetnstr} with no limit. */
export function wgetstr(win: Window | null, options?: ReadOptions): Promise<string | null> {
  if (strict.on) return strict.call("wgetstr", wgetstr, arguments);
  return wgetnstr(win, -1, options);
}

/** {@linkcode wgetstr} on `stdscr`. */
export function getstr(options?: ReadOptions): Promise<string | null> {
  if (strict.on) return strict.call("getstr", getstr, arguments);
  return wgetstr(stdscr, options);
}

/** Moves the cursor, then calls {@linkcode wgetstr}. */
export function mvwgetstr(win: Window | null, y: number, x: number, options?: ReadOptions): Promise<string | null> {
  if (strict.on) return strict.call("mvwgetstr", mvwgetstr, arguments);
  return wgetstr(movedTo(win, y, x), options);
}

/** {@linkcode mvwgetstr} on `stdscr`. */
export function mvgetstr(y: number, x: number, options?: ReadOptions): Promise<string | null> {
  if (strict.on) return strict.call("mvgetstr", mvgetstr, arguments);
  return mvwgetstr(stdscr, y, x, options);
}

/** Same as {@linkcode wgetnstr}. */
export function wgetn_wstr(win: Window | null, count: number, options?: ReadOptions): Promise<string | null> {
  if (strict.on) return strict.call("wgetn_wstr", wgetn_wstr, arguments);
  return wgetnstr(win, count, options);
}

/** {@linkcode wgetn_wstr} on `stdscr`. */
export function getn_wstr(count: number, options?: ReadOptions): Promise<string | null> {
  if (strict.on) return strict.call("getn_wstr", getn_wstr, arguments);
  return wgetn_wstr(stdscr, count, options);
}

/** Moves the cursor, then calls {@linkcode wgetn_wstr}. */
export function mvwgetn_wstr(
  win: Window | null,
  y: number,
  x: number,
  count: number,
  options?: ReadOptions,
): Promise<string | null> {
  if (strict.on) return strict.call("mvwgetn_wstr", mvwgetn_wstr, arguments);
  return wgetn_wstr(movedTo(win, y, x), count, options);
}

/** {@linkcode mvwgetn_wstr} on `stdscr`. */
export function mvgetn_wstr(y: number, x: number, count: number, options?: ReadOptions): Promise<string | null> {
  if (strict.on) return strict.call("mvgetn_wstr", mvgetn_wstr, arguments);
  return mvwgetn_wstr(stdscr, y, x, count, options);
}

/** Same as {@linkcode wgetstr}. */
export function wget_wstr(win: Window | null, options?: ReadOptions): Promise<string | null> {
  if (strict.on) return strict.call("wget_wstr", wget_wstr, arguments);
  return wgetstr(win, options);
}

/** {@linkcode wget_wstr} on `stdscr`. */
export function get_wstr(options?: ReadOptions): Promise<string | null> {
  if (strict.on) return strict.call("get_wstr", get_wstr, arguments);
  return wget_wstr(stdscr, options);
}

/** Moves the cursor, then calls {@linkcode wget_wstr}. */
export function mvwget_wstr(win: Window | null, y: number, x: number, options?: ReadOptions): Promise<string | null> {
  if (strict.on) return strict.call("mvwget_wstr", mvwget_wstr, arguments);
  return wget_wstr(movedTo(win, y, x), options);
}

/** {@linkcode mvwget_wstr} on `stdscr`. */
export function mvget_wstr(y: number, x: number, options?: ReadOptions): Promise<string | null> {
  if (strict.on) return strict.call("mvget_wstr", mvget_wstr, arguments);
  return mvwget_wstr(stdscr, y, x, options);
}
