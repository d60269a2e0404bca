/** curs_insch, curs_ins_wch, curs_insstr and curs_ins_wstr: inserting before the cursor, which stays where it is. */
import { changed } from "../screen/refresh.ts";
import { stdscr } from "../screen/variables.ts";
import { textClusters } from "../text/measure.ts";
import { controlName, firstCharacters, isControl } from "../text/unicode.ts";
import { A_CHARTEXT, type CChar, type Chtype } from "../window/attributes.ts";
import { BLANK } from "../window/cell.ts";
import {
  collectByte,
  glyphOfText,
  isCChar,
  isChtype,
  renderGlyph,
  renderStyle,
  styleOfCChar,
  styleOfChtype,
} from "../window/characters.ts";
import type { Window } from "../window/handle.ts";
import { isBits, isInt } from "../window/numbers.ts";
import { ERR, OK, type Status } from "../window/status.ts";
import { isOpen, type Surface, widthOf } from "../window/surface.ts";
import { movesCursor, tabWidth, writeControl } from "./_write.ts";
import { wmove } from "./move.ts";

function insertGlyph(win: Surface, glyph: number, style: number): void {
  const { cursorY, cursorX } = win;
  const end = Math.min(cursorX + widthOf(glyph), win.columns);
  if (cursorX === end) return;
  const fits = end - cursorX === widthOf(glyph);
  win.shift(cursorY, cursorX, end - cursorX, win.backgroundGlyph, win.backgroundStyle);
  if (fits) win.put(cursorY, cursorX, renderGlyph(win, glyph, style), renderStyle(win, style));
  win.cursorX = end;
}

function insertCluster(win: Surface, cluster: string, style: number): void {
  const code = cluster.charCodeAt(0);
  if (cluster === "\t") {
    for (let count = Math.min(tabWidth(win), win.columns); count > 0; count--) insertGlyph(win, BLANK, style);
  } else if (movesCursor(code)) {
    writeControl(win, code, style);
  } else if (isControl(code)) {
    for (const character of controlName(code)) insertGlyph(win, character.charCodeAt(0), style);
  } else {
    insertGlyph(win, glyphOfText(win, cluster), style);
  }
}

function insertText(win: Surface, text: string, style: number): Status {
  const { cursorY, cursorX } = win;
  for (const cluster of textClusters(text)) insertCluster(win, cluster, style);
  win.cursorY = cursorY;
  win.cursorX = cursorX;
  return changed(win);
}

/** Inserts a character. The rest of the line moves right, and its end is lost. */
export function winsch(win: Window | null, ch: Chtype, attrs: number = 0): Status {
  if (!isOpen(win) || !isChtype(ch) || !isBits(attrs)) return ERR;
  let text: string | null = typeof ch === "string" ? ch : String.fromCharCode(ch & A_CHARTEXT);
  if (typeof ch === "number" && ch & 0x80) text = collectByte(win, ch & A_CHARTEXT);
  return text === null ? ERR : insertText(win, text, styleOfChtype(win, ch, attrs));
}

/** {@linkcode winsch} on `stdscr`. */
export function insch(ch: Chtype, attrs?: number): Status {
  return winsch(stdscr, ch, attrs);
}

/** Moves the cursor, then calls {@linkcode winsch}. */
export function mvwinsch(win: Window | null, y: number, x: number, ch: Chtype, attrs?: number): Status {
  return wmove(win, y, x) === OK ? winsch(win, ch, attrs) : ERR;
}

/** {@linkcode mvwinsch} on `stdscr`. */
export function mvinsch(y: number, x: number, ch: Chtype, attrs?: number): Status {
  return mvwinsch(stdscr, y, x, ch, attrs);
}

/** Like {@linkcode winsch}, for a `cchar_t`. */
export function wins_wch(win: Window | null, ch: CChar): Status {
  return isOpen(win) && isCChar(ch) ? insertText(win, ch.text || "\0", styleOfCChar(win, ch)) : ERR;
}

/** {@linkcode wins_wch} on `stdscr`. */
export function ins_wch(ch: CChar): Status {
  return wins_wch(stdscr, ch);
}

/** Moves the cursor, then calls {@linkcode wins_wch}. */
export function mvwins_wch(win: Window | null, y: number, x: number, ch: CChar): Status {
  return wmove(win, y, x) === OK ? wins_wch(win, ch) : ERR;
}

/** {@linkcode mvwins_wch} on `stdscr`. */
export function mvins_wch(y: number, x: number, ch: CChar): Status {
  return mvwins_wch(stdscr, y, x, ch);
}

/** Inserts as much of `text` as fits on the line. */
export function winsstr(win: Window | null, text: string): Status {
  return isOpen(win) && typeof text === "string" ? insertText(win, text, 0) : ERR;
}

/** {@linkcode winsstr} on `stdscr`. */
export function insstr(text: string): Status {
  return winsstr(stdscr, text);
}

/** Moves the cursor, then calls {@linkcode winsstr}. */
export function mvwinsstr(win: Window | null, y: number, x: number, text: string): Status {
  return wmove(win, y, x) === OK ? winsstr(win, text) : ERR;
}

/** {@linkcode mvwinsstr} on `stdscr`. */
export function mvinsstr(y: number, x: number, text: string): Status {
  return mvwinsstr(stdscr, y, x, text);
}

/**
 * Inserts the first `count` code points of `text` and the rest of the last one's cluster; all if `count` is below 1.
 */
export function winsnstr(win: Window | null, text: string, count: number): Status {
  return typeof text === "string" && isInt(count) ? winsstr(win, firstCharacters(text, count | 0 || -1)) : ERR;
}

/** {@linkcode winsnstr} on `stdscr`. */
export function insnstr(text: string, count: number): Status {
  return winsnstr(stdscr, text, count);
}

/** Moves the cursor, then calls {@linkcode winsnstr}. */
export function mvwinsnstr(win: Window | null, y: number, x: number, text: string, count: number): Status {
  return wmove(win, y, x) === OK ? winsnstr(win, text, count) : ERR;
}

/** {@linkcode mvwinsnstr} on `stdscr`. */
export function mvinsnstr(y: number, x: number, text: string, count: number): Status {
  return mvwinsnstr(stdscr, y, x, text, count);
}

/** Same as {@linkcode winsstr}. */
export function wins_wstr(win: Window | null, text: string): Status {
  return winsstr(win, text);
}

/** {@linkcode wins_wstr} on `stdscr`. */
export function ins_wstr(text: string): Status {
  return wins_wstr(stdscr, text);
}

/** Moves the cursor, then calls {@linkcode wins_wstr}. */
export function mvwins_wstr(win: Window | null, y: number, x: number, text: string): Status {
  return wmove(win, y, x) === OK ? wins_wstr(win, text) : ERR;
}

/** {@linkcode mvwins_wstr} on `stdscr`. */
export function mvins_wstr(y: number, x: number, text: string): Status {
  return mvwins_wstr(stdscr, y, x, text);
}

/** Same as {@linkcode winsnstr}. */
export function wins_nwstr(win: Window | null, text: string, count: number): Status {
  return winsnstr(win, text, count);
}

/** {@linkcode wins_nwstr} on `stdscr`. */
export function ins_nwstr(text: string, count: number): Status {
  return wins_nwstr(stdscr, text, count);
}

/** Moves the cursor, then calls {@linkcode wins_nwstr}. */
export function mvwins_nwstr(win: Window | null, y: number, x: number, text: string, count: number): Status {
  return wmove(win, y, x) === OK ? wins_nwstr(win, text, count) : ERR;
}

/** {@linkcode mvwins_nwstr} on `stdscr`. */
export function mvins_nwstr(y: number, x: number, text: string, count: number): Status {
  return mvwins_nwstr(stdscr, y, x, text, count);
}
