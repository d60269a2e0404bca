/** The terminal of `./testing`. */
import { type TextStyle, underlineShapes } from "../draw/textstyle.ts";
import type { KeyInput, KeyModifiers } from "../decode/event_types.ts";
import { bitsOf, keyPress } from "../decode/key_press.ts";
import { ByteQueue } from "../decode/byte_queue.ts";
import { classicSequence } from "../decode/xterm_keys.ts";
import { exactSequence } from "../decode/kitty_keys.ts";
import { isDark } from "../input/theme_watch.ts";
import { keyboardOf } from "../input/keyboard.ts";
import { napms } from "../kernel/napms.ts";
import { delscreen, newterm, redirectInitscr } from "../screen/initscr.ts";
import { isOpenScreen, type ScreenState } from "../screen/state.ts";
import type { ScreenOptions } from "../screen/options.ts";
import { followTerminal } from "../screen/resizeterm.ts";
import { set_escdelay } from "../screen/threads.ts";
import { toByteString } from "../terminfo/bytes.ts";
import { isControl } from "../text/unicode.ts";
import { nextTurn } from "../tty/time.ts";
import { symbolFor } from "../update/line_drawing.ts";
import { DEFAULT_COLOR } from "../update/rgb.ts";
import { A_ALTCHARSET, type CChar } from "../window/attributes.ts";
import { NO_COLOR } from "../window/cell.ts";
import type { Screen } from "../window/handle.ts";
import { isIndex } from "../base/numbers.ts";
import type { Surface } from "../window/surface.ts";

/** How a {@linkcode TestTerminal} starts. It has 24 lines and 80 columns unless told otherwise. */
export interface TestTerminalOptions extends ScreenOptions {
  /** The terminal's name; `xterm-256color` by default. */
  term?: string;
  /** The terminal's own colours, given by `rgb`. Without them, `term_theme` gives null. */
  theme?: { foreground: number; background: number };
}

/** One cell of a {@linkcode TestTerminal}. */
export interface TestCell extends CChar, TextStyle {
  /** A colour number, an `rgb` colour, or -1 for the terminal's own. */
  foreground: number;
  /** Likewise. */
  background: number;
}

/** What a screen showed, which outlasts the screen. */
type Picture = Pick<Surface, "glyphs" | "styles" | "lines" | "columns" | "cursorY" | "cursorX">;

/**
 * Makes a screen in memory current, and makes `initscr` and `wrapper` start theirs on it too, until it is disposed. It
 * shows what has been refreshed, also after the program has ended. Each method that gives input resolves once the
 * program has had its turn.
 */
export class TestTerminal implements Disposable {
  #screen!: ScreenState;
  #lastPicture!: Picture;
  readonly #options: TestTerminalOptions;
  readonly #restoreInitscr: () => void;
  readonly #input = new ByteQueue();
  #wakeReader: () => void = () => {};
  #inputEnded = false;

  /** Throws if the options describe no possible terminal. */
  constructor(options: TestTerminalOptions = {}) {
    this.#options = { term: "xterm-256color", lines: 24, columns: 80, ...options };
    this.#start({});
    this.#restoreInitscr = redirectInitscr((programOptions) => {
      delscreen(this.#screen);
      return this.#start(programOptions);
    });
  }

  /** The screen, for `set_term`. */
  get screen(): Screen {
    return this.#screen;
  }

  /** Where the cursor is, or null while it is hidden. */
  get cursor(): [y: number, x: number] | null {
    return this.#screen.terminal.cursorVisibility === 0 ? null : [this.#picture.cursorY, this.#picture.cursorX];
  }

  /** The text of one line, without the blanks at its end. Line-drawing characters come as Unicode. */
  line(y: number): string {
    return Array.from({ length: this.#picture.columns }, (_, x) => this.cell(y, x).text).join("").trimEnd();
  }

  /** All lines, without the empty ones at the end. */
  text(): string {
    return Array.from({ length: this.#picture.lines }, (_, y) => this.line(y)).join("\n").trimEnd();
  }

  /** The text and style of a cell. The right half of a wide character has no text. Throws outside the screen. */
  cell(y: number, x: number): TestCell {
    const { glyphs, styles, lines, columns } = this.#picture;
    if (!isIndex(y, lines) || !isIndex(x, columns)) {
      throw new RangeError(`${y},${x} is outside the ${lines} by ${columns} screen.`);
    }
    const { codec, palette } = this.#screen;
    const at = (y | 0) * columns + (x | 0);
    const [glyph, style] = [glyphs[at]!, styles[at]!];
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

  /** Types text, which may hold control characters and escape sequences. */
  type(text: string): Promise<void> {
    this.#send(text);
    return this.settle();
  }

  /** Presses a key, named as `getevent` names it. Throws for an unknown name. */
  press(name: string, modifiers: Partial<KeyModifiers> = {}): Promise<void> {
    return this.#sendKey(keyPress(name, bitsOf(modifiers)));
  }

  /** Lets a key go. Nothing arrives unless `key_releases` is on. Throws for an unknown name. */
  release(name: string, modifiers: Partial<KeyModifiers> = {}): Promise<void> {
    return this.#sendKey({ ...keyPress(name, bitsOf(modifiers)), action: "release" });
  }

  /** Changes the terminal's own colours, given by `rgb`, and reports that to a program that has called `term_theme`. */
  setTheme(foreground: number, background: number): Promise<void> {
    Object.assign(this.#options, { theme: { foreground, background } });
    const isWatched = this.#screen.terminal.isOn("theme");
    return this.type(isWatched ? `\x1b[?997;${isDark(background) ? 1 : 2}n` : "");
  }

  /** Pastes text. */
  paste(text: string): Promise<void> {
    return this.type(this.#screen.terminal.isOn("paste") ? `\x1b[200~${text}\x1b[201~` : text);
  }

  /** Clicks button 1, 2 or 3, or turns the wheel up (4) or down (5). Nothing arrives unless `mousemask` is set. */
  click(y: number, x: number, button: number = 1): Promise<void> {
    const report = `\x1b[<${button > 3 ? 60 + button : button - 1};${x + 1};${y + 1}`;
    return this.type(!this.#screen.terminal.isOn("mouse") ? "" : button > 3 ? `${report}M` : `${report}M${report}m`);
  }

  /** Changes the terminal's size. */
  resize(lines: number, columns: number): Promise<void> {
    Object.assign(this.#options, { lines, columns });
    if (!this.#screen.deleted) followTerminal(this.#screen, { lines, columns });
    return this.settle();
  }

  /** Ends the input, as a closed connection would. */
  endInput(): Promise<void> {
    this.#inputEnded = true;
    return this.type("");
  }

  /** Gives the program a turn, long enough for it to handle all input unless it waits for something else. */
  async settle(): Promise<void> {
    await napms(1);
    for (let turn = 0; turn < 4; turn++) await nextTurn();
  }

  /** Deletes the screen, and gives `initscr` back to the process's terminal. */
  [Symbol.dispose](): void {
    delscreen(this.#screen);
    this.#restoreInitscr();
  }

  get #picture(): Picture {
    return this.#screen.deleted ? this.#lastPicture : this.#screen.curscr;
  }

  #sendKey(key: KeyInput): Promise<void> {
    const exact = exactSequence(key);
    if (exact === "") throw new RangeError(`No key is named ${JSON.stringify(key.name)}.`);
    // Only a program that reads events can be told of every modifier.
    if (keyboardOf(this.#screen).reports.readsEvents) return this.type(exact);
    return this.type(key.action ? "" : classicSequence({ key }) || (/^f\d/.test(key.name) ? exact : ""));
  }

  /** Answers the queries of `term_theme`, and that for the cursor of an inline screen, which starts on the first row. */
  #answer(output: string): void {
    const { theme } = this.#options;
    const reply = (which: number, color: number): string =>
      `\x1b]${which};rgb:${(color & 0xffffff).toString(16).padStart(6, "0").match(/../g)!.join("/")}\x07`;
    const colors = theme && output.includes("\x1b]11;?")
      ? reply(10, theme.foreground) + reply(11, theme.background)
      : "";
    const cursor = output.includes("\x1b[6n") && this.#screen.display.cursor;
    const position = cursor ? `\x1b[${cursor.y + 1};${Math.max(cursor.x, 0) + 1}R` : "";
    if (output.includes("\x1b[c")) this.#send(`${colors}${position}\x1b[?62c`);
  }

  #send(text: string): void {
    this.#input.append(new TextEncoder().encode(text));
    this.#wakeReader();
  }

  #start(programOptions: ScreenOptions): ScreenState {
    const { term, theme: _, ...options } = this.#options;
    const writeSync = (bytes: Uint8Array): number => {
      if (this.#screen?.deleted === false) this.#lastPicture = { ...this.#screen.curscr };
      this.#answer(toByteString(bytes));
      return bytes.length;
    };
    const screen = newterm(term, { writeSync }, { read: (buffer) => this.#read(buffer) }, {
      ...programOptions,
      ...options,
    });
    if (!isOpenScreen(screen)) throw new Error(`There can be no terminal like ${JSON.stringify(this.#options)}.`);
    this.#lastPicture = { ...screen.curscr };
    // Input arrives whole here, so nothing is gained by waiting for more.
    set_escdelay(0);
    return this.#screen = screen;
  }

  async #read(buffer: Uint8Array): Promise<number | null> {
    while (this.#input.length === 0 && !this.#inputEnded) {
      await new Promise<void>((resolve) => this.#wakeReader = resolve);
    }
    const bytes = this.#input.peek(buffer.length);
    buffer.set(bytes);
    this.#input.drop(bytes.length);
    return bytes.length || null;
  }
}
