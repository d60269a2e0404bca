/** Reads back what a screen shows. */
import { isIndex } from "../base/numbers.ts";
import { type TextStyle, underlineShapes } from "../draw/textstyle.ts";
import type { ScreenState } from "../screen/state.ts";
import { isControl } from "../text/unicode.ts";
import { symbolFor } from "../update/line_drawing.ts";
import { DEFAULT_COLOR } from "../update/rgb.ts";
import { A_ALTCHARSET, type CChar } from "../window/attributes.ts";
import { NO_COLOR } from "../window/cell.ts";
import type { Surface } from "../window/surface.ts";

/** One cell of a `TestTerminal`. */
export interface TestCell extends CChar, TextStyle {
  /** A colour number, an `rgb` colour, or -1 for the terminal's own. */
  foreground: number;
  /** Likewise. */
  background: number;
}

type Cells = Pick<Surface, "glyphs" | "styles" | "lines" | "columns" | "cursorY" | "cursorX">;

/** It outlasts the screen. */
export class Picture {
  readonly screen: ScreenState;
  #last: Cells;

  constructor(screen: ScreenState) {
    this.screen = screen;
    this.#last = { ...screen.curscr };
  }

  get cursor(): [y: number, x: number] {
    return [this.#cells.cursorY, this.#cells.cursorX];
  }

  /** Call whenever the screen writes. A deleted screen lets go of its cells. */
  keep(): void {
    if (this.screen.curscr.isOpenWindow) this.#last = { ...this.screen.curscr };
  }

  line(y: number): string {
    return Array.from({ length: this.#cells.columns }, (_, x) => this.cell(y, x).text).join("").trimEnd();
  }

  text(): string {
    return Array.from({ length: this.#cells.lines }, (_, y) => this.line(y)).join("\n").trimEnd();
  }

  cell(y: number, x: number): TestCell {
    const { glyphs, styles, lines, columns } = this.#cells;
    if (!isIndex(y, lines) || !isIndex(x, columns)) {
      throw new RangeError(`${y},${x} is outside the ${lines} by ${columns} screen.`);
    }
    const { codec, palette } = this.screen;
    const at = (y | 0) * columns + (x | 0);
    const glyph = glyphs[at]!;
    const style = codec.styleOfText(glyph, styles[at]!);
    const [attrs, pair, decoration] = [codec.attrs(style), codec.pair(style), codec.decoration(style)];
    const [foreground, background] = palette.started ? palette.given(pair) : [DEFAULT_COLOR, DEFAULT_COLOR];
    const text = isControl(glyph) ? " " : codec.text(glyph);
    return {
      text: attrs & A_ALTCHARSET ? symbolFor(text) : text,
      attrs,
      pair,
      foreground: decoration.foreground === NO_COLOR ? foreground : decoration.foreground,
      background: decoration.background === NO_COLOR ? background : decoration.background,
      ...decoration.strikethrough && { strikethrough: true },
      ...decoration.underlineShape > 0 && { underline: underlineShapes[decoration.underlineShape - 1] },
      ...decoration.underlineColor !== NO_COLOR && { underlineColor: decoration.underlineColor },
      ...decoration.link !== "" && { link: decoration.link },
    };
  }

  get #cells(): Cells {
    return this.screen.deleted ? this.#last : this.screen.curscr;
  }
}
