/** Asks a terminal for its colours, and follows their changes. */
import { isEmulator } from "../screen/detect.ts";
import { perScreen, type ScreenState } from "../screen/state.ts";
import { DEFAULT_COLOR, rgb } from "../update/rgb.ts";
import { keyboardOf } from "./keyboard.ts";
import { QUERY_IDENTITY } from "../query/probe.ts";
import type { Theme } from "../decode/event_types.ts";

/** They end in a bell, since urxvt cuts the other terminator short in its replies. */
const QUERY_COLORS = "\x1b]10;?\x07\x1b]11;?\x07";
const COLOR_REPLY = /^\x1b\](1[01]);rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})/i;
const [QUERY_MODEL, SCREEN_MODEL] = ["\x1b[>c", "\x1b[>83;"];
/** GNU screen passes the colour query on to its own terminal, so the query that ends the batch must go there too. */
const THROUGH_SCREEN = `\x1bP${QUERY_IDENTITY}\x1b\\`;
const THEME_REPORTS = 2031;
const [DARK_REPORT, LIGHT_REPORT, FOCUS_REPORT] = ["\x1b[?997;1n", "\x1b[?997;2n", "\x1b[I"];

export function isDark(color: number): boolean {
  return 0.299 * (color >> 16 & 0xff) + 0.587 * (color >> 8 & 0xff) + 0.114 * (color & 0xff) < 128;
}

class ThemeWatch {
  readonly #screen: ScreenState;
  /** What the program was last told. */
  #known: Theme | null = null;
  /** The query whose reply comes after the colours. */
  #end: Promise<string> | undefined;

  constructor(screen: ScreenState) {
    this.#screen = screen;
  }

  /** Asks, and from the first answer on follows changes. */
  async current(): Promise<Theme | null> {
    const theme = await this.#ask();
    if (!theme || this.#screen.deleted) return theme;
    const { reports } = keyboardOf(this.#screen);
    reports.setModes("theme", [THEME_REPORTS]);
    reports.watcher = (report) => void this.#review(report);
    this.#known = theme;
    return { ...theme };
  }

  async #ask(): Promise<Theme | null> {
    const { entry, parts } = this.#screen;
    const keyboard = keyboardOf(this.#screen);
    if (!keyboard.probe.isReady || !isEmulator(entry, parts.name)) return null;
    const end = /^screen/.test(parts.name) ? await (this.#end ??= this.#findEnd()) : QUERY_IDENTITY;
    if (!keyboard.probe.isReady) return null;
    const colors = new Map<string, number>();
    await keyboard.query(QUERY_COLORS, (reply) => {
      const [, which, ...digits] = COLOR_REPLY.exec(reply) ?? [];
      const [red, green, blue] = digits.map((hex) => Math.round(255 * parseInt(hex, 16) / (16 ** hex.length - 1)));
      if (which) colors.set(which, rgb(red!, green!, blue!));
    }, end);
    const background = colors.get("11");
    if (background === undefined) return null;
    return { dark: isDark(background), foreground: colors.get("10") ?? DEFAULT_COLOR, background };
  }

  /** tmux goes by the name of GNU screen too, so the terminal is asked which it is. */
  async #findEnd(): Promise<string> {
    let isScreen = false;
    await keyboardOf(this.#screen).query(QUERY_MODEL, (reply) => isScreen ||= reply.startsWith(SCREEN_MODEL));
    return isScreen ? THROUGH_SCREEN : QUERY_IDENTITY;
  }

  /** Few terminals report a change, but a user who makes one in the settings comes back to the window afterwards. */
  async #review(report: string): Promise<void> {
    if (report !== DARK_REPORT && report !== LIGHT_REPORT && report !== FOCUS_REPORT) return;
    const keyboard = keyboardOf(this.#screen);
    // The program did not ask, so it may exit before the replies.
    const isAtRisk = this.#screen.terminal.tty.isTerminal && !keyboard.probe.canCollect;
    if (report === FOCUS_REPORT && isAtRisk) return;
    const answer = await this.#ask();
    const known = this.#known!;
    const isRecolored = answer && (answer.background !== known.background || answer.foreground !== known.foreground);
    const dark = report === FOCUS_REPORT ? known.dark : report === DARK_REPORT;
    if (!isRecolored && dark === known.dark) return;
    this.#known = isRecolored ? answer : { ...known, dark };
    keyboard.announce({ type: "theme", ...this.#known });
  }
}

export const themeWatchOf = perScreen((screen) => new ThemeWatch(screen));
