/** curs_insch, curs_ins_wch, curs_insstr and curs_ins_wstr: inserting before the cursor, which stays where it is. */
import { isBits, isInt } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { changed } from "../screen/refresh.ts";
import { stdscr } from "../screen/variables.ts";
import { byteName, clusterEnd, firstCharacters, isControl, TAB } from "../text/unicode.ts";
import { A_CHARTEXT, type CChar, type Chtype } from "../window/attributes.ts";
import { BLANK } from "../window/cell.ts";
import {
  gatherByte,
  glyphOfCluster,
  isAlternate,
  isCChar,
  isChtype,
  isLinePiece,
  renderGlyph,
  renderStyle,
  styleOfCChar,
  styleOfChtype,
} from "../window/characters.ts";
import type { Window } from "../window/handle.ts";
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
  if (!isControl(code)) {
    insertGlyph(win, glyphOfCluster(win.codec, cluster, 0, cluster.length), style);
  } else if (code === TAB) {
    for (let count = Math.min(tabWidth(win), win.columns); count > 0; count--) insertGlyph(win, BLANK, style);
  } else if (movesCursor(code)) {
    writeControl(win, code, style);
  } else {
    for (const character of byteName(code)) insertGlyph(win, character.charCodeAt(0), style);
  }
}

function insertText(win: Surface, text: string, style: number): Status {
  const { cursorY, cursorX } = win;
  for (let start = 0, end; start < text.length; start = end) {
    end = clusterEnd(text, start);
    insertCluster(win, text.slice(start, end), style);
  }
  win.cursorY = cursorY;
  win.cursorX = cursorX;
  return changed(win);
}

/** Inserts a code as it is, even that of a control character. */
function insertLiteral(win: Surface, code: number, style: number): Status {
  const { cursorX } = win;
  insertGlyph(win, code, style);
  win.cursorX = cursorX;
  return changed(win);
}

/** Inserts the text of a `chtype` or a `cchar_t`. */
function insertCharacter(win: Surface, text: string, style: number): Status {
  const code = text.charCodeAt(0);
  return text.length === 1 && isLinePiece(code) ? insertLiteral(win, code, style) : insertText(win, text, style);
}

function insertByte(win: Surface, byte: number, style: number): Status {
  const isAscii = byte < 0x80;
  if (win.partialCharacter !== null || !isAscii && !isAlternate(win, style)) {
    const text = gatherByte(win, byte);
    if (!isAscii) return insertText(win, text ?? byteName(byte), style);
    if (text === null) return ERR;
  }
  if (!isControl(byte) || isAlternate(win, style)) return insertLiteral(win, byte, style);
  // As in ncurses, a tab or a newline that has attributes goes in by name.
  return insertText(win, style === 0 ? String.fromCharCode(byte) : byteName(byte), style);
}

/**
 * Inserts a character. The rest of the line moves right, and its end is lost.
 *
 * @returns `ERR` also for ASCII that comes in the middle of the bytes of a UTF-8 character.
 */
export function winsch(win: Window | null, ch: Chtype, attrs: number = 0): Status {
  if (strict.on) return strict.call("winsch", winsch, arguments);
  if (!isOpen(win) || !isChtype(ch) || !isBits(attrs)) return ERR;
  const style = styleOfChtype(win, ch, attrs);
  if (typeof ch === "number") return insertByte(win, ch & A_CHARTEXT, style);
  return ch.length === 1 && ch < "\x80" ? insertByte(win, ch.charCodeAt(0), style) : insertCharacter(win, ch, style);
}

/** {@linkcode winsch} on `stdscr`. */
export function insch(ch: Chtype, attrs?: number): Status {
  if (strict.on) return strict.call("insch", insch, arguments);
  return winsch(stdscr, ch, attrs);
}

/** Moves the cursor, then calls {@linkcode winsch}. */
export function mvwinsch(win: Window | null, y: number, x: number, ch: Chtype, attrs?: number): Status {
  if (strict.on) return strict.call("mvwinsch", mvwinsch, arguments);
  return wmove(win, y, x) === OK ? winsch(win, ch, attrs) : ERR;
}

/** {@linkcode mvwinsch} on `stdscr`. */
export function mvinsch(y: number, x: number, ch: Chtype, attrs?: number): Status {
  if (strict.on) return strict.call("mvinsch", mvinsch, arguments);
  return mvwinsch(stdscr, y, x, ch, attrs);
}

/** Like {@linkcode winsch}, for a `cchar_t`. As in ncurses, a control character loses its attributes. */
export function wins_wch(win: Window | null, ch: CChar): Status {
  if (strict.on) return strict.call("wins_wch", wins_wch, arguments);
  if (!isOpen(win) || !isCChar(ch)) return ERR;
  if (ch.text === "") return insertLiteral(win, 0, 0);
  return insertCharacter(win, ch.text, isControl(ch.text.charCodeAt(0)) ? 0 : styleOfCChar(win, ch));
}

/** {@linkcode wins_wch} on `stdscr`. */
export function ins_wch(ch: CChar): Status {
  if (strict.on) return strict.call("ins_wch", ins_wch, arguments);
  return wins_wch(stdscr, ch);
}

/** Moves the cursor, then calls {@linkcode wins_wch}. */
export function mvwins_wch(win: Window | null, y: number, x: number, ch: CChar): Status {
  if (strict.on) return strict.call("mvwins_wch", mvwins_wch, arguments);
  return wmove(win, y, x) === OK ? wins_wch(win, ch) : ERR;
}

/** {@linkcode mvwins_wch} on `stdscr`. */
export function mvins_wch(y: number, x: number, ch: CChar): Status {
  if (strict.on) return strict.call("mvins_wch", mvins_wch, arguments);
  return mvwins_wch(stdscr, y, x, ch);
}

/** Inserts as much of `text` as fits on the line. */
export function winsstr(win: Window | null, text: string): Status {
  if (strict.on) return strict.call("winsstr", winsstr, arguments);
  return isOpen(win) && typeof text === "string" ? insertText(win, text, 0) : ERR;
}

/** {@linkcode winsstr} on `stdscr`. */
export function insstr(text: string): Status {
  if (strict.on) return strict.call("insstr", insstr, arguments);
  return winsstr(stdscr, text);
}

/** Moves the cursor, then calls {@linkcode winsstr}. */
export function mvwinsstr(win: Window | null, y: number, x: number, text: string): Status {
  if (strict.on) return strict.call("mvwinsstr", mvwinsstr, arguments);
  return wmove(win, y, x) === OK ? winsstr(win, text) : ERR;
}

/** {@linkcode mvwinsstr} on `stdscr`. */
export function mvinsstr(y: number, x: number, text: string): Status {
  if (strict.on) return strict.call("mvinsstr", mvinsstr, arguments);
  return mvwinsstr(stdscr, y, x, text);
}

/**
 * Inserts the first `count` code points of `text` and the rest of the last one's cluster; all if `count` is below 1.
 */
export function winsnstr(win: Window | null, text: string, count: number): Status {
  if (strict.on) return strict.call("winsnstr", winsnstr, arguments);
  return typeof text === "string" && isInt(count) ? winsstr(win, firstCharacters(text, count | 0 || -1)) : ERR;
}

/** {@linkcode winsnstr} on `stdscr`. */
export function insnstr(text: string, count: number): Status {
  if (strict.on) return strict.call("insnstr", insnstr, arguments);
  return winsnstr(stdscr, text, count);
}

/** Moves the cursor, then calls {@linkcode winsnstr}. */
export function mvwinsnstr(win: Window | null, y: number, x: number, text: string, count: number): Status {
  if (strict.on) return strict.call("mvwinsnstr", mvwinsnstr, arguments);
  return wmove(win, y, x) === OK ? winsnstr(win, text, count) : ERR;
}

/** {@linkcode mvwinsnstr} on `stdscr`. */
export function mvinsnstr(y: number, x: number, text: string, count: number): Status {
  if (strict.on) return strict.call("mvinsnstr", mvinsnstr, arguments);
  return mvwinsnstr(stdscr, y, x, text, count);
}

/** Same as {@linkcode winsstr}. */
export function wins_wstr(win: Window | null, text: string): Status {
  if (strict.on) return strict.call("wins_wstr", wins_wstr, arguments);
  return winsstr(win, text);
}

/** {@linkcode wins_wstr} on `stdscr`. */
export function ins_wstr(text: string): Status {
  if (strict.on) return strict.call("ins_wstr", ins_wstr, arguments);
  return wins_wstr(stdscr, text);
}

/** Moves the cursor, then calls {@linkcode wins_wstr}. */
export function mvwins_wstr(win: Window | null, y: number, x: number, text: string): Status {
  if (strict.on) return strict.call("mvwins_wstr", mvwins_wstr, arguments);
  return wmove(win, y, x) === OK ? wins_wstr(win, text) : ERR;
}

/** {@linkcode mvwins_wstr} on `stdscr`. */
export function mvins_wstr(y: number, x: number, text: string): Status {
  if (strict.on) return strict.call("mvins_wstr", mvins_wstr, arguments);
  return mvwins_wstr(stdscr, y, x, text);
}

/** Same as {@linkcode winsnstr}. */
export function wins_nwstr(win: Window | null, text: string, count: number): Status {
  if (strict.on) return strict.call("wins_nwstr", wins_nwstr, arguments);
  return winsnstr(win, text, count);
}

/** {@linkcode wins_nwstr} on `stdscr`. */
export function ins_nwstr(text: string, count: number): Status {
  if (strict.on) return strict.call("ins_nwstr", ins_nwstr, arguments);
  return wins_nwstr(stdscr, text, count);
}

/** Moves the cursor, then calls {@linkcode wins_nwstr}. */
export function mvwins_nwstr(win: Window | null, y: number, x: number, text: string, count: number): Status {
  if (strict.on) return strict.call("mvwins_nwstr", mvwins_nwstr, arguments);
  return wmove(win, y, x) === OK ? wins_nwstr(win, text, count) : ERR;
}

/** {@linkcode mvwins_nwstr} on `stdscr`. */
export function mvins_nwstr(y: number, x: number, text: string, count: number): Status {
  if (strict.on) return strict.call("mvins_nwstr", mvins_nwstr, arguments);
  return mvwins_nwstr(stdscr, y, x, text, count);
}
