/**
 * What the writer and the reader of dumps share. The format is ncurses 6's, described in scr_dump(5). What that has no
 * room for goes into extra header lines, which ncurses skips; docs/porting.md describes them.
 */
import { codeWidth } from "../text/unicode.ts";
import type { Decoration } from "../window/cell.ts";

export const DUMP_MAGIC = "\x88\x88\x88\x88ncurses";

/** The names of the attribute bits from `A_STANDOUT` on. */
// deno-fmt-ignore
export const ATTRIBUTE_NAMES = [
  "STANDOUT", "UNDERLINE", "REVERSE", "BLINK", "DIM", "BOLD", "ALTCHARSET", "INVIS", "PROTECT", "HORIZONTAL", "LEFT",
  "LOW", "RIGHT", "TOP", "VERTICAL", "ITALIC",
];

export const DUMPED_OPTIONS = {
  _notimeout: "noEscapeTimer",
  _clear: "clearOnRefresh",
  _leaveok: "leaveCursor",
  _scroll: "mayScroll",
  _idlok: "mayMoveLines",
  _idcok: "mayShiftCharacters",
  _immed: "refreshAtOnce",
  _sync: "syncAtOnce",
  _use_keypad: "decodeKeys",
} as const;

export const VIEWPORT_FIELDS = ["y", "x", "top", "left", "bottom", "right"].map((name) => `_pad._pad_${name}`);

/** Bits of the `_flags` field. */
export const IS_PAD = 16;
export const HAS_MOVED = 32;
export const HAS_WRAPPED = 64;

/** The columns that ncurses gives a cluster: those of its first code point. */
export function dumpedWidth(cluster: string): number {
  return codeWidth(cluster.codePointAt(0)!) === 2 ? 2 : 1;
}

/** A decoration as text: five numbers and the link, with commas between. */
export function decorationKey(d: Decoration): string {
  return `${d.foreground},${d.background},${+d.strikethrough},${d.underlineShape},${d.underlineColor},${d.link}`;
}
