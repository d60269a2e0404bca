/** Copies an emulator's lines into a window, and only those that have changed. */
import { safeLink } from "../text/sgr.ts";
import { clusterWidth, isControl } from "../text/unicode.ts";
import { RGB_FLAG } from "../update/rgb.ts";
import { A_BLINK, A_BOLD, A_DIM, A_INVIS, A_ITALIC, A_REVERSE, A_UNDERLINE } from "../window/attributes.ts";
import { BLANK, isPlainText, NO_COLOR, UNKNOWN, WIDE } from "../window/cell.ts";
import { Cells } from "../window/cells.ts";
import { glyphOfText } from "../window/characters.ts";
import type { Surface } from "../window/surface.ts";
import { contentsOf, extrasOf } from "./_internals.ts";
import { isFlagHalf } from "./_widths.ts";
import type { EmulatorCell, EmulatorLine, VtermEmulator } from "./emulator.ts";

const REPLACEMENT = 0xfffd;

function attributesOf(cell: EmulatorCell): number {
  return (cell.isBold() && A_BOLD) | (cell.isDim() && A_DIM) | (cell.isItalic() && A_ITALIC) |
    (cell.isUnderline() && A_UNDERLINE) | (cell.isBlink() && A_BLINK) | (cell.isInverse() && A_REVERSE) |
    (cell.isInvisible() && A_INVIS);
}

function areEqual(first: Uint32Array, second: Uint32Array): boolean {
  const { length } = first;
  if (length !== second.length) return false;
  for (let at = 0; at < length; at++) if (first[at] !== second[at]) return false;
  return true;
}

/** It serves one size of the window. */
export class LineCopier {
  readonly lines: number;
  readonly columns: number;
  readonly #win: Surface;
  readonly #emulator: VtermEmulator;
  /** What each line of the emulator held when it was last copied, where those numbers say all of it. */
  readonly #sources: (Uint32Array | undefined)[] = [];
  /** What that left in the window, which the program may have drawn over since. */
  readonly #results: Cells;
  /** Whether the line that is being copied has more than its numbers say. */
  #hasExtras = false;
  /** The last link, as it was given and made safe. Its cells follow each other. */
  #link = ["", ""] as readonly [string, string];

  constructor(win: Surface, emulator: VtermEmulator) {
    this.lines = win.lines;
    this.columns = win.columns;
    this.#win = win;
    this.#emulator = emulator;
    this.#results = new Cells(win.lines * win.columns);
    this.#results.glyphs.fill(UNKNOWN);
  }

  /** Copies those of the lines from `first` to `last` that differ, and any that the program has drawn over. */
  copy(first: number, last: number): void {
    const win = this.#win;
    const buffer = this.#emulator.buffer.active;
    const cell = buffer.getNullCell();
    for (let y = 0; y < this.lines; y++) {
      const start = win.index(y, 0);
      const [end, offset] = [start + this.columns, y * this.columns - start];
      const isIntact = win.cells.firstDifference(start, end, this.#results, offset) === end;
      if (isIntact && (y < first || y > last)) continue;
      const line = buffer.getLine(buffer.viewportY + y);
      if (!line) continue;
      const [contents, source] = [contentsOf(line), this.#sources[y]];
      if (isIntact && contents && source && areEqual(contents, source)) continue;
      this.#hasExtras = false;
      this.#copyLine(y, line, cell);
      this.#sources[y] = this.#hasExtras ? undefined : contents?.slice();
      win.cells.copyTo(start, end, this.#results, offset);
    }
  }

  #copyLine(y: number, line: EmulatorLine, cell: EmulatorCell): void {
    const win = this.#win;
    for (let x = 0; x < this.columns && line.getCell(x, cell);) {
      const style = cell.isAttributeDefault() ? win.backgroundStyle : this.#styleOf(cell);
      const text = cell.getChars();
      const isPlain = text.length === 1 && isPlainText(text.charCodeAt(0));
      const glyph = isPlain ? text.charCodeAt(0) : text === "" ? BLANK : this.#glyphOf(text, line, x, cell);
      const at = win.index(y, x);
      if (win.glyphs[at] !== glyph || win.styles[at] !== style) win.put(y, x, glyph, style);
      x += glyph & WIDE ? 2 : 1;
    }
  }

  /** The emulator may count a character's columns otherwise than we do. Those after it keep their places either way. */
  #glyphOf(text: string, line: EmulatorLine, x: number, cell: EmulatorCell): number {
    const code = text.codePointAt(0)!;
    const first = String.fromCodePoint(code);
    if (isControl(code) || cell.getWidth() === 0) return BLANK;
    this.#hasExtras ||= text !== first;
    const next = x + 1 < this.columns ? line.getCell(x + 1, cell)?.getChars() : undefined;
    if (text === first && isFlagHalf(code) && isFlagHalf(next?.codePointAt(0) ?? 0)) {
      return glyphOfText(this.#win, text + next);
    }
    const glyph = glyphOfText(this.#win, text);
    if (!(glyph & WIDE) || next === "" || next === " ") return glyph;
    // With no room, an emoji shows in its form as text, if it has one.
    return clusterWidth(first) === 1 ? code : REPLACEMENT;
  }

  #styleOf(cell: EmulatorCell): number {
    const { codec, backgroundStyle } = this.#win;
    const foreground = cell.isFgDefault() ? NO_COLOR : cell.getFgColor() | (cell.isFgRGB() ? RGB_FLAG : 0);
    const background = cell.isBgDefault() ? NO_COLOR : cell.getBgColor() | (cell.isBgRGB() ? RGB_FLAG : 0);
    const extras = extrasOf(this.#emulator, cell);
    this.#hasExtras ||= extras !== null;
    if (extras && extras.link !== this.#link[0]) this.#link = [extras.link, safeLink(extras.link)];
    const style = codec.style(attributesOf(cell), 0, {
      foreground,
      background,
      strikethrough: cell.isStrikethrough() !== 0,
      underlineShape: extras?.underlineShape ?? 0,
      underlineColor: extras?.underlineColor ?? NO_COLOR,
      link: extras ? this.#link[1] : "",
    });
    return codec.merge(style, backgroundStyle);
  }
}
