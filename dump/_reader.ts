/** Reads a dump into a new window. */
import type { ScreenState } from "../screen/state.ts";
import { newWindow } from "../screen/window.ts";
import { clusterEnd, withBase } from "../text/unicode.ts";
import { attempt } from "../tty/platform.ts";
import type { ReaderSync } from "../tty/tty.ts";
import { isRgb } from "../update/rgb.ts";
import { A_STANDOUT, type CChar } from "../window/attributes.ts";
import { type Decoration, NO_COLOR, PAIR_LIMIT, UNDECORATED, WIDE } from "../window/cell.ts";
import { backgroundGlyphFor, styleOfCChar } from "../window/characters.ts";
import { isAllowedSize, MAX_SIDE, type Surface, type Viewport } from "../window/surface.ts";
import {
  ATTRIBUTE_NAMES,
  DUMP_MAGIC,
  DUMPED_OPTIONS,
  dumpedWidth,
  HAS_MOVED,
  HAS_WRAPPED,
  IS_PAD,
  VIEWPORT_FIELDS,
} from "./_format.ts";
import { check, LineReader } from "./_lines.ts";

/** In bytes. A cell has room for the longest cluster and every attribute, and a line of the header for a link. */
const [LONGEST_CELL, LONGEST_ROW, LONGEST_HEADER_LINE, LONGEST_HEADER] = [2 ** 12, 2 ** 24, 2 ** 16, 2 ** 26];
const SPARE_CELLS = 4096;
/** The header has at most this many lines beside those about cells, of which each cell can have two. */
const MOST_SETTINGS = 1000;
/** The only bytes of a dump that are not ASCII, also as they come out once it has been saved as UTF-8 text. */
const FIRST_LINE = /^(?:\xef\xbb\xbf)?(?:\x88|\xc2\x88|\xcb\x86|\xef\xbf\xbd){4}ncurses/;
const CELL_PART =
  /\\\{([^}]*)\}|(\\\+)?(?:\\([0-3][0-7]{2})|\\u([\da-fA-F]{4})|\\U([\da-fA-F]{8})|\\([s\\])|([ -[\]-~]))/y;

/** An escape: a change of style or a code point that joins the cell before, which take no cell, or any other. */
const ESCAPE = /(\\\{[^}]*\}?|\\\+(?:\\(?:\d{3}|u\w{4}|U\w{8}|.)|.)?)|\\(?:\d{3}|u\w{4}|U\w{8}|.)/g;

/** Whether a row of `columns` cells can start like this. An editor may have left spaces after the last. */
function mayStartRow(start: string, columns: number): boolean {
  const cells = start.replace(ESCAPE, (_, takesNoCell) => takesNoCell ? "" : "x").length;
  return start.length < LONGEST_ROW && cells <= columns + SPARE_CELLS && start.length <= (cells + 1) * LONGEST_CELL;
}

/** Parses cells, whose style carries over from one row to the next. */
class CellParser {
  attrs = 0;
  pair = 0;

  parse(row: string): CChar[] {
    const cells: CChar[] = [];
    for (CELL_PART.lastIndex = 0; CELL_PART.lastIndex < row.length;) {
      const match = CELL_PART.exec(row);
      check(match);
      const [, mark, joined, octal, short, long, escaped, plain] = match;
      if (mark !== undefined) {
        this.#applyMark(mark);
        continue;
      }
      const text = plain ??
        (escaped ? escaped.replace("s", " ") : characterOf(parseInt(octal ?? short ?? long!, octal ? 8 : 16)));
      if (!joined) cells.push({ text, attrs: this.attrs, pair: this.pair });
      else {
        check(cells.length > 0);
        cells.at(-1)!.text += text;
      }
    }
    return cells;
  }

  #applyMark(mark: string): void {
    this.attrs = 0;
    for (const name of mark.split("|")) {
      if (/^C\d+$/.test(name)) this.pair = Number(name.slice(1));
      else if (ATTRIBUTE_NAMES.includes(name)) this.attrs |= A_STANDOUT << ATTRIBUTE_NAMES.indexOf(name);
      else check(name === "NORMAL");
    }
    check(this.pair < PAIR_LIMIT);
  }
}

function characterOf(code: number): string {
  check(code < 0xd800 || code >= 0xe000 && code < 0x110000);
  return String.fromCodePoint(code);
}

class Header {
  readonly #values = new Map<string, string[]>();

  constructor(lines: LineReader) {
    check(FIRST_LINE.test(lines.next(DUMP_MAGIC.length, () => false)));
    const mayGoOn = (start: string): boolean => start.length < LONGEST_HEADER_LINE;
    for (let count = 0, size = 0, cells = 1;; count++) {
      // Each cell takes at least a byte of the rows, which are still to come.
      const line = lines.next(cells, mayGoOn).trimEnd();
      if (line === "rows:") break;
      const equals = line.indexOf("=");
      check(equals > 0 && (size += line.length) < LONGEST_HEADER && count < MOST_SETTINGS + 2 * cells);
      const name = line.slice(0, equals);
      if (!this.#values.has(name)) this.#values.set(name, []);
      this.all(name).push(line.slice(equals + 1));
      if (name === "_maxy" || name === "_maxx") cells = this.lines * this.columns;
    }
  }

  get lines(): number {
    return this.number("_maxy", 0, MAX_SIDE) + 1;
  }

  get columns(): number {
    return this.number("_maxx", 0, MAX_SIDE) + 1;
  }

  all(name: string): string[] {
    return this.#values.get(name) ?? [];
  }

  /** A field that is 0 is left out. */
  number(name: string, least: number, limit: number): number {
    const text = this.all(name)[0] ?? "0";
    check(/^-?\d+$/.test(text) && Number(text) >= least && Number(text) < limit);
    return Number(text);
  }
}

function parseDecoration(key: string): Decoration {
  const match = /^(-?\d+),(-?\d+),([01]),([0-5]),(-?\d+),([!-~]*)$/.exec(key);
  check(match);
  const [foreground = 0, background = 0, strikethrough, underlineShape = 0, underlineColor = 0] = match.slice(1).map(
    Number,
  );
  check([foreground, background, underlineColor].every((color) => isRgb(color) || color >= NO_COLOR && color < 256));
  return {
    foreground,
    background,
    strikethrough: strikethrough === 1,
    underlineShape,
    underlineColor,
    link: match[6]!,
  };
}

/** The glyph of a cell, as wide as the dump says. */
function dumpedGlyph({ codec }: Surface, text: string, width: number): number {
  const marks = text.slice(String.fromCodePoint(text.codePointAt(0)!).length);
  check(marks === "" || !/\p{Cc}/u.test(text));
  // Whatever is joined on, the cell holds one cluster.
  const cluster = withBase(text.slice(0, clusterEnd(text, 0)));
  return codec.glyph(cluster) & ~WIDE | (width === 2 ? WIDE : 0);
}

function fillCells(win: Surface, rows: string[], header: Header): void {
  const { codec, columns } = win;
  const parser = new CellParser();
  const widened = new Set(header.all("_wide"));
  for (const [y, row] of rows.entries()) {
    let [x, skip] = [0, false];
    for (const { text, attrs, pair } of parser.parse(row)) {
      // An editor may have left spaces after the last cell.
      if (x === columns && !skip && text === " " && row.endsWith(" ")) continue;
      const isWidened = !skip && widened.size > 0 && widened.has(`${y},${x}`);
      const width = skip ? 0 : isWidened ? 2 : dumpedWidth(text);
      check(x + width <= columns);
      if (!skip) win.put(y, x, dumpedGlyph(win, text, width), codec.style(attrs, pair));
      [x, skip] = [x + width, isWidened];
    }
    check(x === columns);
  }
  for (const run of header.all("_styled")) {
    const [prefix = "", ...place] = /^(\d+),(\d+),(\d+),/.exec(run) ?? [];
    const [y = NaN, x = NaN, count = NaN] = place.map(Number);
    check(y < win.lines && count > 0 && x + count <= columns);
    const at = win.index(y, x);
    const style = codec.style(
      codec.attrs(win.styles[at]!),
      codec.pair(win.styles[at]!),
      parseDecoration(run.slice(prefix.length)),
    );
    win.styles.fill(style, at, at + count);
  }
}

function applySettings(win: Surface, header: Header): void {
  const { codec, lines, columns } = win;
  win.placeCursor(header.number("_cury", 0, lines), header.number("_curx", 0, columns));
  const flags = header.number("_flags", 0, 0x10000);
  [win.isPad, win.moved, win.wrapped] = [
    (flags & IS_PAD) !== 0,
    (flags & HAS_MOVED) !== 0,
    (flags & HAS_WRAPPED) !== 0,
  ];
  for (const [name, option] of Object.entries(DUMPED_OPTIONS)) win[option] = header.all("flag").includes(name);
  win.readDelay = header.number("_delay", -(2 ** 31), 2 ** 31);
  win.scrollTop = header.number("_regtop", 0, lines);
  win.scrollBottom = header.number("_regbottom", win.scrollTop, lines);
  const viewport = VIEWPORT_FIELDS.map((name) => header.number(name, -1, MAX_SIDE + 1));
  if (win.isPad && !viewport.includes(-1)) win.viewport = viewport as unknown as Viewport;

  const pen = new CellParser();
  pen.parse(header.all("_attrs")[0] ?? "");
  const [textStyle] = header.all("_textstyle");
  const decoration = textStyle ? parseDecoration(textStyle) : UNDECORATED;
  win.style = codec.style(pen.attrs, header.number("_color", 0, PAIR_LIMIT) || pen.pair, decoration);
  const [background] = new CellParser().parse(header.all("_bkgrnd")[0] || "\\s");
  check(background);
  win.backgroundGlyph = backgroundGlyphFor(dumpedGlyph(win, background.text, dumpedWidth(background.text)));
  win.backgroundStyle = styleOfCChar(win, background);
}

function decode(screen: ScreenState, reader: ReaderSync): Surface {
  const source = new LineReader(reader);
  const header = new Header(source);
  const { lines, columns } = header;
  const [top, left] = [header.number("_begy", 0, MAX_SIDE + 1), header.number("_begx", 0, MAX_SIDE + 1)];
  check(isAllowedSize(lines, columns));
  // The rows are read first, so that no memory is taken for cells that the dump only claims to have.
  const rows = Array.from({ length: lines }, (_, y) => {
    const [label, row] = [`${y + 1}:`, source.next((lines - y) * columns, (start) => mayStartRow(start, columns))];
    check(row.startsWith(label) && row.length > columns);
    return row.slice(label.length);
  });
  const win = newWindow(screen, lines, columns, top, left);
  try {
    applySettings(win, header);
    fillCells(win, rows, header);
    return win;
  } catch (error) {
    win[Symbol.dispose]();
    throw error;
  }
}

/** Null if the dump is truncated or damaged, or the reader fails. */
export function decodeDump(screen: ScreenState, source: ReaderSync | Uint8Array): Surface | null {
  if (!(source instanceof Uint8Array)) return attempt(() => decode(screen, source), null);
  let rest = source;
  return decodeDump(screen, {
    readSync(buffer: Uint8Array): number {
      const taken = rest.subarray(0, buffer.length);
      buffer.set(taken);
      rest = rest.subarray(taken.length);
      return taken.length;
    },
  });
}
