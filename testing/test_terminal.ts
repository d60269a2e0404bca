/** The terminal of `./testing`. */
import { runAs } from "../base/strict.ts";
import type { KeyInput, KeyModifiers, KeyName } from "../decode/event_types.ts";
import { bitsOf, keyPress } from "../decode/key_press.ts";
import { exactSequence } from "../decode/kitty_keys.ts";
import { REPORT_MOUSE_POSITION } from "../decode/mouse_buttons.ts";
import { classicSequence } from "../decode/xterm_keys.ts";
import { keyboardOf } from "../input/keyboard.ts";
import { isDark } from "../query/theme.ts";
import { redirectInitscr } from "../screen/initscr.ts";
import type { ScreenOptions } from "../screen/options.ts";
import { followTerminal } from "../screen/resizeterm.ts";
import type { ScreenState } from "../screen/state.ts";
import type { Screen } from "../window/handle.ts";
import type { Picture, TestCell } from "./_picture.ts";
import { realSleep, realTurn } from "./_real_time.ts";
import { Screens } from "./_screens.ts";

/** Less than the five seconds after which test runners give up, with a message that says nothing of the screen. */
const WAIT_MS = 3000;
const POLL_MS = 5;
/** A read can need a few turns of the event loop to be sure that an Escape stands alone. */
const QUIET_TURNS = 6;
/** The bit of a mouse report that marks motion. */
const MOTION = 32;

/** How a {@linkcode TestTerminal} starts. It has 24 lines and 80 columns unless told otherwise. */
export interface TestTerminalOptions extends ScreenOptions {
  /** The terminal's name; `xterm-256color` by default. */
  term?: string;
  /** The terminal's own colours, given by `rgb`. Without them, `term_theme` gives null. */
  theme?: { foreground: number; background: number };
}

function mouseReport(bits: number, y: number, x: number, final: "M" | "m"): string {
  return `\x1b[<${bits};${Math.trunc(x) + 1};${Math.trunc(y) + 1}${final}`;
}

/**
 * Makes a screen in memory current, and makes `initscr` and `wrapper` start theirs on it too, until it is disposed. It
 * shows what has been refreshed, also after the program has ended. Each method that gives input resolves once the
 * program has had its turn.
 */
export class TestTerminal implements Disposable {
  readonly #screens: Screens;
  readonly #options: TestTerminalOptions;
  readonly #restoreInitscr: () => void;

  /** Throws if the options describe no possible terminal. */
  constructor(options: TestTerminalOptions = {}) {
    this.#options = { term: "xterm-256color", lines: 24, columns: 80, ...options };
    const screens = this.#screens = new Screens((output) => this.#answer(output));
    const start = (programOptions: ScreenOptions, isInner: boolean): ScreenState => {
      const { term, theme: _, ...options } = this.#options;
      return screens.start(term || "xterm-256color", { ...programOptions, ...options }, isInner);
    };
    try {
      // No other screen can run on a dumb terminal.
      start(this.#options.term === "dumb" ? { plain: true } : {}, false);
    } catch (cause) {
      throw new Error(`There can be no terminal like ${JSON.stringify(this.#options)}.`, { cause });
    }
    this.#restoreInitscr = redirectInitscr(start, (text) => screens.print(text));
  }

  /** The screen, for `set_term`. */
  get screen(): Screen {
    return this.#screen;
  }

  /** Where the cursor is, or null while it is hidden. */
  get cursor(): [y: number, x: number] | null {
    return this.#screen.terminal.cursorVisibility === 0 ? null : this.#picture.cursor;
  }

  /** The text of one line, without the blanks at its end. Line-drawing characters come as Unicode. */
  line(y: number): string {
    return runAs("library", () => this.#picture.line(y));
  }

  /** All lines, without the empty ones at the end. */
  text(): string {
    return runAs("library", () => this.#picture.text());
  }

  /** The text and style of a cell. The right half of a wide character has no text. Throws outside the screen. */
  cell(y: number, x: number): TestCell {
    return runAs("library", () => this.#picture.cell(y, x));
  }

  /** The lines that have been printed above the screen, without their styles, as {@linkcode TestTerminal.text} has them. */
  scrollback(): string {
    return this.#screens.scrollback.replace(/\n$/, "");
  }

  /**
   * Resolves once the screen, or else the scrollback, has this text or matches this pattern. After `timeout`
   * milliseconds of real time, 3000 by default, it rejects with an error that holds what they showed.
   */
  async waitFor(wanted: string | RegExp, { timeout = WAIT_MS }: { timeout?: number } = {}): Promise<void> {
    if (typeof wanted !== "string" && typeof wanted?.test !== "function") {
      throw new TypeError("waitFor takes a string or a RegExp.");
    }
    const has = (text: string): boolean =>
      typeof wanted === "string" ? text.includes(wanted) : text.search(wanted) >= 0;
    // A prompt such as "Name: " ends in a blank, which `text` leaves out.
    const shows = (text: string): boolean => has(text) || typeof wanted === "string" && has(text.replace(/$/gm, " "));
    // The clocks may be fakes, so time is counted by the naps.
    for (let waited = 0; !shows(this.text()) && !shows(this.scrollback()); waited += POLL_MS) {
      if (!(waited < timeout)) {
        const name = typeof wanted === "string" ? JSON.stringify(wanted) : wanted;
        const above = this.scrollback() &&
          `\nThe last lines above it:\n${this.scrollback().split("\n").slice(-10).join("\n")}`;
        throw new Error(
          `${name} did not appear within ${timeout} ms. The screen showed:\n${this.text() || "(nothing)"}${above}`,
        );
      }
      await realSleep(POLL_MS);
    }
  }

  /** Types text, which may hold control characters and escape sequences. */
  type(text: string): Promise<void> {
    this.#screens.send(text);
    return this.settle();
  }

  /** Presses a key, named as `getevent` names it. Throws for an unknown name. */
  press(name: KeyName, modifiers: Partial<KeyModifiers> = {}): Promise<void> {
    return this.#sendKey(keyPress(name, bitsOf(modifiers)));
  }

  /** Lets a key go. Nothing arrives unless `key_releases` is on. Throws for an unknown name. */
  release(name: KeyName, modifiers: Partial<KeyModifiers> = {}): Promise<void> {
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
    if (button > 3) return this.#sendMouse(mouseReport(60 + button, y, x, "M"));
    return this.#sendMouse(mouseReport(button - 1, y, x, "M") + mouseReport(button - 1, y, x, "m"));
  }

  /**
   * Presses a button, moves, and releases it. As on a real terminal, nothing arrives unless `mousemask` is set, and the
   * move only if the mask has `REPORT_MOUSE_POSITION`.
   */
  async drag(fromY: number, fromX: number, toY: number, toX: number, button: number = 1): Promise<void> {
    // A program may ask for motion only once the button is down.
    await this.#sendMouse(mouseReport(button - 1, fromY, fromX, "M"));
    const hearsMoves = keyboardOf(this.#screen).clicks.mask & REPORT_MOUSE_POSITION;
    const move = hearsMoves && (toY !== fromY || toX !== fromX) ? mouseReport(MOTION + button - 1, toY, toX, "M") : "";
    await this.#sendMouse(move + mouseReport(button - 1, toY, toX, "m"));
  }

  /** Changes the terminal's size. */
  resize(lines: number, columns: number): Promise<void> {
    Object.assign(this.#options, { lines, columns });
    for (const screen of this.#screens.open) runAs("library", () => followTerminal(screen, { lines, columns }));
    return this.settle();
  }

  /** Ends the input, as a closed connection would. */
  endInput(): Promise<void> {
    this.#screens.endInput();
    return this.settle();
  }

  /** Gives the program a turn, long enough for it to handle all input unless it waits for something else. */
  async settle(): Promise<void> {
    await realSleep(1);
    // The library pauses for a turn now and then while it works through a long input.
    for (let quiet = 0; quiet < QUIET_TURNS; quiet++) {
      const before = this.#screens.unread;
      await realTurn();
      if (this.#screens.unread !== before) quiet = 0;
    }
  }

  /** Deletes the screen, and gives `initscr` back to the process's terminal. */
  [Symbol.dispose](): void {
    this.#screens.deleteAll();
    this.#restoreInitscr();
  }

  get #screen(): ScreenState {
    return this.#picture.screen;
  }

  get #picture(): Picture {
    return this.#screens.top;
  }

  #sendMouse(reports: string): Promise<void> {
    return this.type(this.#screen.terminal.isOn("mouse") ? reports : "");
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
    if (output.includes("\x1b[c")) this.#screens.send(`${colors}${position}\x1b[?62c`);
  }
}
