/** Draws the editor: everything, every time. With idlok and idcok, curses works out what has only moved. */
import * as c from "../../mod.ts";
import { drawKeys } from "../shared/key_hints.ts";
import { cellsOf, type Document, TAB_SIZE } from "./document.ts";
import type { Line } from "./file.ts";

/** Among the usual 256 colours. These carry white text. */
export const [BLUE, GREEN, RED] = [25, 29, 124];
/** These can be read on a light terminal as on a dark one. */
const INKS = { blue: 32, green: 64, orange: 166, purple: 134, grey: 244 };

const END_NAMES: Record<string, string> = { "\n": "LF", "\r\n": "CRLF", "\r": "CR" };
const KEYS = [["^S", "save"], ["^T", "shell"], ["^Q", "quit"]] as const;
const SOURCE_FILE = /\.([cm]?[jt]sx?|jsonc?|[ch]|cpp|go|rs|java|py|rb|sh|toml|ya?ml)$/;
/** Comments, strings, numbers and keywords, as most languages write them. */
const TOKEN = new RegExp(
  [
    /(\/\/.*|\/\*.*?(?:\*\/|$)|^\s*\*(?: .*|\/|$)|(?<!\S)#[ !].*)/,
    /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`)/,
    /(\b\d[\w.]*)/,
    /\b(async|await|class|const|def|else|export|fn|for|from|func|function|if|import|let|new|return|while)\b/,
  ].map(({ source }) => source).join("|"),
  "g",
);
const TOKEN_COLORS = [INKS.blue, INKS.green, INKS.orange, INKS.purple];
/** Beyond this, a line is plain: looking for the ends of strings would take too long. */
const LONGEST_COLORED = 2000;

/** White text on a colour. It is made by reversing, which is what remains of it without colours. */
function band(color: number, attrs = c.A_NORMAL): c.AddTextOptions {
  return { attrs: attrs | c.A_REVERSE, foreground: color, background: 231 };
}

export class View {
  readonly path: string;
  readonly document: Document;
  #top = 0;
  /** The first column of the text that shows. */
  #left = 0;

  constructor(path: string, document: Document) {
    this.path = path;
    this.document = document;
  }

  /** The lines between the title and the keys. */
  get height(): number {
    return Math.max(c.LINES - 2, 1);
  }

  draw(notice: [text: string, color: number] | null): void {
    const { lines, row, cell } = this.document;
    const gutter = Math.max(String(lines.length).length, 3) + 2;
    const width = Math.max(c.COLS - gutter, 1);
    this.#top = Math.min(Math.max(this.#top, row - this.height + 1), row);
    // Going sideways moves every line, so it goes by half a screen.
    if (cell.column < this.#left || cell.column + 2 > this.#left + width) {
      this.#left = cell.column + 2 > width ? cell.column - (width >> 1) : 0;
    }
    c.erase();
    for (const [i, line] of lines.slice(this.#top, this.#top + this.height).entries()) {
      const style = this.#top + i === row ? band(BLUE, c.A_BOLD) : { foreground: INKS.grey };
      c.mvaddtext(i + 1, 0, String(this.#top + i + 1), { ...style, width: gutter - 1, align: "right" });
      this.#drawLine(i + 1, gutter, width, line);
    }
    this.#drawTitle();
    if (notice) c.mvaddtext(c.LINES - 1, 0, ` ${notice[0]}`, { ...band(notice[1], c.A_BOLD), width: c.COLS });
    else drawKeys(c.stdscr, c.LINES - 1, 0, KEYS, c.COLS);
    c.move(row - this.#top + 1, gutter + cell.column - this.#left);
  }

  #drawLine(y: number, x: number, width: number, line: Line): void {
    const left = this.#left;
    const mark = (column: number, text: string, style: c.AddTextOptions) =>
      c.mvaddtext(y, x + column - left, text, style);
    c.mvaddtext(y, x, line.text, { skip: left, tabSize: TAB_SIZE });
    if (SOURCE_FILE.test(this.path)) this.#colorTokens(y, x, width, line);
    const end = cellsOf(line).at(-1)!.column;
    if (end > left + width) mark(left + width - 1, "›", band(BLUE));
    else if (line.end !== "" && line.end !== this.document.usualEnd && end >= left && end + 1 < left + width) {
      mark(end + 1, `‹${END_NAMES[line.end]}›`, { foreground: INKS.orange });
    }
    if (left > 0 && end > 0) mark(left - 1, "‹", { foreground: INKS.blue });
  }

  #colorTokens(y: number, x: number, width: number, line: Line): void {
    const columnOf = (index: number): number => cellsOf(line).find(({ at }) => at >= index)!.column - this.#left;
    for (const { 0: token, index, ...groups } of line.text.slice(0, LONGEST_COLORED).matchAll(TOKEN)) {
      const [from, to] = [Math.max(columnOf(index), 0), columnOf(index + token.length)];
      if (from >= width) return;
      const foreground = TOKEN_COLORS.find((_, i) => groups[i + 1] !== undefined);
      if (to > from) c.mvrestyle(y, x + from, to - from, { foreground });
    }
  }

  #drawTitle(): void {
    const { row, index, isModified, usualEnd, contents: { encoding } } = this.document;
    const state = ` ${isModified ? "modified  " : ""}${row + 1}:${index + 1}  ${encoding}  ${END_NAMES[usualEnd]} `;
    const width = Math.max(c.COLS - state.length, 0);
    c.mvaddtext(0, 0, ` ${this.path}`, { ...band(BLUE, c.A_BOLD), width, ellipsis: true });
    c.mvaddtext(0, width, state, band(BLUE));
  }
}
