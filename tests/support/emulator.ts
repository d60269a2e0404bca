/** xterm.js, as the judge of what a byte stream looks like to a person. */
import xterm from "npm:@xterm/headless@6.0.0";
import unicode11 from "npm:@xterm/addon-unicode11@0.9.0";
import graphemes from "npm:@xterm/addon-unicode-graphemes@0.4.0";

const STYLES = ["Bold", "Dim", "Italic", "Underline", "Blink", "Inverse", "Invisible", "Strikethrough"] as const;

export interface EmulatorOptions {
  /** A line feed also returns the carriage, as on a tty in Deno's raw mode. */
  onlcr?: boolean;
  /** It measures text by grapheme cluster, not by code point. */
  clusters?: boolean;
}

export class Emulator {
  readonly terminal: InstanceType<typeof xterm.Terminal>;

  constructor(lines: number, columns: number, { onlcr = false, clusters = false }: EmulatorOptions = {}) {
    const options = { rows: lines, cols: columns, convertEol: onlcr, allowProposedApi: true, logLevel: "off" } as const;
    this.terminal = new xterm.Terminal(options);
    this.terminal.loadAddon(clusters ? new graphemes.UnicodeGraphemesAddon() : new unicode11.Unicode11Addon());
    if (!clusters) this.terminal.unicode.activeVersion = "11";
  }

  /** xterm.js has no public way to write synchronously, or to read these two states. */
  get #core() {
    type Core = {
      writeSync(data: Uint8Array | string): void;
      coreService: { isCursorHidden: boolean };
      buffer: { scrollTop: number; scrollBottom: number };
    };
    return (this.terminal as unknown as { _core: Core })._core;
  }

  write(data: Uint8Array | string): void {
    this.#core.writeSync(data);
  }

  get cursor(): number[] {
    const { cursorY, cursorX } = this.terminal.buffer.active;
    return [cursorY, Math.min(cursorX, this.terminal.cols - 1)];
  }

  get cursorHidden(): boolean {
    return this.#core.coreService.isCursorHidden;
  }

  get margins(): number[] {
    return [this.#core.buffer.scrollTop, this.#core.buffer.scrollBottom];
  }

  get alternate(): boolean {
    return this.terminal.buffer.active.type === "alternate";
  }

  line(y: number): string {
    return this.#row(y).translateToString().trimEnd();
  }

  /** All lines, less the empty ones at the end. */
  get lines(): string[] {
    return this.text === "" ? [] : this.text.split("\n");
  }

  get text(): string {
    return Array.from({ length: this.terminal.rows }, (_, y) => this.line(y)).join("\n").trimEnd();
  }

  /** The lines that have scrolled off the top, then the visible ones. */
  get history(): string[] {
    const { baseY } = this.terminal.buffer.active;
    return [...Array.from({ length: baseY }, (_, y) => this.line(y - baseY)), ...this.lines];
  }

  cell(y: number, x: number) {
    return this.#row(y).getCell(x)!;
  }

  /** Describes a cell, as in `x fg1 bg4 Bold`, leaving out defaults and the unseen ink of a plain blank. */
  look(y: number, x: number): string {
    const cell = this.cell(y, x);
    if (cell.getWidth() === 0) return "";
    const color = (value: number, isRgb: boolean) => isRgb ? `#${value.toString(16).padStart(6, "0")}` : value;
    const text = cell.getChars() || " ";
    const foreground = cell.isFgDefault() ? [] : [`fg${color(cell.getFgColor(), cell.isFgRGB())}`];
    const background = cell.isBgDefault() ? [] : [`bg${color(cell.getBgColor(), cell.isBgRGB())}`];
    const styles = STYLES.filter((style) => cell[`is${style}`]());
    const hasInk = text !== " " || styles.some((style) => /Inverse|Underline|Strike/.test(style));
    return (hasInk ? [text, ...foreground, ...background, ...styles] : [text, ...background]).join(" ");
  }

  /** The look of every cell, one string for each line. */
  get looks(): string[] {
    const { rows, cols } = this.terminal;
    return Array.from({ length: rows }, (_, y) => Array.from({ length: cols }, (_, x) => this.look(y, x)).join("|"));
  }

  #row(y: number) {
    const buffer = this.terminal.buffer.active;
    return buffer.getLine(buffer.baseY + y)!;
  }
}
