/** A screen's pictures: what the rest of the library asks of their cells, and their part in an update. */
import { perScreen, screenOf, type ScreenState } from "../screen/state.ts";
import type { PicturePainter, Scroll } from "../update/display.ts";
import { BLANK, NO_COLOR, TILE } from "../window/cell.ts";
import type { CellHolder, Tiles } from "../window/codec.ts";
import type { Surface } from "../window/surface.ts";
import { Blocks } from "./_blocks.ts";
import { Detection } from "./_detect.ts";
import { Gallery } from "./_gallery.ts";
import { Kitty } from "./_kitty.ts";
import type { Protocol, Stage } from "./_protocol.ts";
import { USUAL_CELL } from "./_sheet.ts";
import { sixelHabitsOf } from "./_sixel_terminals.ts";
import { Sixel } from "./_sixel.ts";

class Pictures implements Tiles, PicturePainter, Stage {
  readonly display: Stage["display"];
  readonly gallery: Gallery;
  readonly blocks: Blocks;
  readonly #screen: ScreenState;
  readonly #detection: Detection;
  /** Null for half blocks. */
  #protocol: Protocol | null = null;
  /** All that the look of the pictures on the terminal rests on, as text. Null while they are released. */
  #basis: string | null = null;
  #mayHaveChanged = true;
  #size: string;
  /** tmux may be in another terminal by the time that the screen comes back. */
  #mayHaveMoved = false;

  constructor(screen: ScreenState) {
    this.#screen = screen;
    this.display = screen.display;
    this.gallery = new Gallery(screen, (sheet) => this.#protocol?.forget(sheet));
    this.blocks = new Blocks(screen.display, screen.palette.colorCount > 0 && !screen.terminal.isPlain);
    this.#size = this.#currentSize;
    this.#detection = new Detection(screen, () => this.#learned());
    screen.codec.tiles = screen.display.painter = this;
  }

  text(glyph: number): string {
    return String.fromCharCode(this.blocks.read(this.gallery.tile(glyph), 0).code);
  }

  style(glyph: number, style: number): number {
    const { codec } = this.#screen;
    const { code, foreground, background } = this.blocks.read(this.gallery.tile(glyph), style);
    if (code === BLANK && background === NO_COLOR) return style;
    const plain = codec.colored(codec.style(0, codec.pair(style)), codec.foreground(style), codec.background(style));
    return codec.colored(plain, foreground, background);
  }

  exportTo(target: CellHolder, glyph: number): number {
    return picturesOf(screenOf(target as Surface)).gallery.import(this.gallery.tile(glyph)) || BLANK;
  }

  erasing(): void {
    this.#protocol?.erasing();
    if (this.#size === this.#currentSize && !this.#mayHaveMoved) return;
    this.#size = this.#currentSize;
    this.#mayHaveMoved = false;
    this.#detection.review();
    this.#mayHaveChanged = true;
  }

  begin(): void {
    if (this.#mayHaveChanged) this.#chooseProtocol();
    this.#protocol?.begin();
  }

  mayScroll(scroll: Scroll): boolean {
    return this.#protocol?.mayScroll(scroll) ?? true;
  }

  send(y: number, x: number): void {
    const { display, blocks } = this;
    const at = display.wanted.index(y, x);
    const tile = this.gallery.tile(display.wanted.glyphs[at]!);
    const style = display.wanted.styles[at]!;
    if (!this.#protocol?.send(y, x, tile, style)) blocks.send(y, x, style, tile);
    display.accept(at, at + 1);
  }

  finish(): void {
    if (!this.gallery.isEmpty) this.gallery.sweep();
    this.#protocol?.finish();
  }

  release(): void {
    this.#mayHaveMoved = this.#detection.isInTmux;
    if (!this.#protocol) return;
    const { display: { shown, inline, entry }, gallery, blocks } = this;
    this.#protocol.remove();
    this.#protocol = this.#basis = null;
    this.#mayHaveChanged = true;
    if (!inline && entry.has("rmcup")) return;
    // What stays in the shell must be text.
    this.#forEachShownTile((y, x, at) => {
      blocks.send(y, x, shown.styles[at]!, gallery.tile(shown.glyphs[at]!));
    });
  }

  get #currentSize(): string {
    const { lines, columns } = this.#screen.terminal.tty.size() ?? this.display.shown;
    return `${lines} ${columns}`;
  }

  /** Shows the pictures anew without waiting for the program, which may be waiting for a key. */
  #learned(): void {
    this.#mayHaveChanged = true;
    // Answers are also taken in on the way out, and by now that is over.
    queueMicrotask(() => this.#screen.terminal.active && !this.gallery.isEmpty && this.#screen.update());
  }

  #chooseProtocol(): void {
    const { features: { graphics, cellPixels }, palette, terminal, updater } = this.#screen;
    const { findings, isAsking, isInTmux } = this.#detection;
    // A sixel for cells of another size would leave its box, and tmux passes nothing on while it redraws.
    const mustWait = isAsking && (graphics === "sixel" || isInTmux);
    const way = mustWait || palette.colorCount === 0 ? "none" : graphics;
    const basis = JSON.stringify([way, cellPixels, findings.background, way !== "none" && findings]);
    this.#mayHaveChanged = false;
    if (basis === this.#basis) return;
    this.#basis = basis;
    this.#protocol?.remove();
    this.blocks.terminalBackground = findings.background;
    if (way === "kitty") this.#protocol = new Kitty(this, cellPixels ?? USUAL_CELL, isInTmux, terminal.tty.isTerminal);
    else if (way === "none" || !cellPixels) this.#protocol = null;
    else this.#protocol = new Sixel(this, cellPixels, sixelHabitsOf(findings.name), findings.registers);
    // What the old one has drawn is there until this frame covers it.
    this.display.mayMoveLines = this.display.mayShiftCharacters = false;
    this.#forEachShownTile((y, x) => updater.distrust(y, x, x + 1));
  }

  #forEachShownTile(action: (y: number, x: number, at: number) => void): void {
    const { glyphs, lines, columns } = this.display.shown;
    for (let at = 0; at < lines * columns; at++) {
      if (glyphs[at]! & TILE) action(Math.floor(at / columns), at % columns, at);
    }
  }
}

export const picturesOf: (screen: ScreenState) => { readonly gallery: Gallery } = perScreen((screen) =>
  new Pictures(screen)
);
