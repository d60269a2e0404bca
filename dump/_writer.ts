/** Writes a window as a dump. */
import { fromByteString } from "../terminfo/bytes.ts";
import { A_ITALIC, A_STANDOUT } from "../window/attributes.ts";
import { BLANK, isPlainText, TRAIL, UNDECORATED } from "../window/cell.ts";
import type { Codec } from "../window/codec.ts";
import { type Surface, widthOf } from "../window/surface.ts";
import {
  ATTRIBUTE_NAMES,
  decorationKey,
  DUMP_MAGIC,
  DUMPED_OPTIONS,
  dumpedWidth,
  HAS_MOVED,
  HAS_WRAPPED,
  IS_PAD,
  VIEWPORT_FIELDS,
} from "./_format.ts";

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0)!;
  if (character === " " || character === "\\") return character === " " ? "\\s" : "\\\\";
  if (isPlainText(code)) return character;
  if (code < 0x100) return `\\${code.toString(8).padStart(3, "0")}`;
  return code < 0x10000 ? `\\u${code.toString(16).padStart(4, "0")}` : `\\U${code.toString(16).padStart(8, "0")}`;
}

function escapeCluster(cluster: string): string {
  return [...cluster].map(escapeCharacter).join("\\+");
}

/** The mark that changes from one style to another; "" if the format cannot tell them apart. */
function styleMark(codec: Codec, from: number, to: number): string {
  const [attrs, pair] = [codec.attrs(to), codec.pair(to)];
  if (attrs === codec.attrs(from) && pair === codec.pair(from)) return "";
  const listed = ATTRIBUTE_NAMES.filter((_, bit) => attrs & A_STANDOUT << bit);
  // The reader of ncurses 6.4 turns attributes off only at NORMAL, and takes ITALIC, the last name, for that too.
  if (attrs & A_ITALIC) listed.unshift(listed.pop()!);
  if (attrs === 0 || codec.attrs(from) & ~attrs) listed.unshift("NORMAL");
  const names = listed.join("|");
  return `\\{${names}${pair === codec.pair(from) ? "" : `|C${pair}`}}`;
}

function header(win: Surface): string[] {
  const { codec } = win;
  const numbers = (fields: Record<string, number>): string[] =>
    Object.entries(fields).filter(([, value]) => value !== 0).map(([name, value]) => `${name}=${value}`);
  const style = codec.style(codec.attrs(win.style), codec.pair(win.style) & 0xff);
  const decoration = codec.decoration(win.style);
  return [
    `${DUMP_MAGIC} 6.4.20221231`,
    ...numbers({ _cury: win.cursorY, _curx: win.cursorX, _maxy: win.lines - 1, _maxx: win.columns - 1 }),
    ...numbers({ _begy: win.top, _begx: win.left }),
    ...numbers({ _flags: (win.isPad ? IS_PAD : 0) | (win.moved ? HAS_MOVED : 0) | (win.wrapped ? HAS_WRAPPED : 0) }),
    ...style === 0 ? [] : [`_attrs=${styleMark(codec, 0, style)}`],
    ...Object.entries(DUMPED_OPTIONS).filter(([, option]) => win[option]).map(([name]) => `flag=${name}`),
    ...numbers({ _delay: win.readDelay, _regtop: win.scrollTop, _regbottom: win.scrollBottom }),
    ...win.isPad ? VIEWPORT_FIELDS.map((name, i) => `${name}=${win.viewport?.[i] ?? -1}`) : [],
    ...numbers({ _yoffset: win.rippedAbove }),
    `_bkgrnd=${styleMark(codec, 0, win.backgroundStyle)}${escapeCluster(codec.text(win.backgroundGlyph))}`,
    ...numbers({ _color: codec.pair(win.style) }),
    ...decoration === UNDECORATED ? [] : [`_textstyle=${decorationKey(decoration)}`],
  ];
}

export function encodeDump(win: Surface): Uint8Array {
  const { codec, glyphs, styles, columns } = win;
  const styleAt = (at: number): number => codec.styleOfText(glyphs[at]!, styles[at]!);
  const [extras, rows]: [string[], string[]] = [[], []];
  for (let y = 0, previous = 0; y < win.lines; y++) {
    const line = win.index(y, 0);
    let row = `${y + 1}:`;
    for (let x = 0, width, styledTo = 0; x < columns; x += width) {
      const style = styleAt(line + x);
      let glyph = glyphs[line + x]!;
      // A subwindow can have half of a wide character.
      if (glyph === TRAIL || x + widthOf(glyph) > columns) glyph = BLANK;
      const text = codec.text(glyph);
      width = widthOf(glyph);
      row += styleMark(codec, previous, style) + escapeCluster(text);
      previous = style;
      if (width > dumpedWidth(text)) {
        row += "\\s";
        extras.push(`_wide=${y},${x}`);
      }
      if (x < styledTo || codec.decoration(style) === UNDECORATED) continue;
      for (styledTo = x; styledTo < columns && styleAt(line + styledTo) === style;) styledTo++;
      extras.push(`_styled=${y},${x},${styledTo - x},${decorationKey(codec.decoration(style))}`);
    }
    rows.push(row);
  }
  return fromByteString(`${[...header(win), ...extras, "rows:", ...rows].join("\n")}\n`);
}
