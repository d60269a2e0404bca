/** Asks a terminal for its colours, and follows their changes. */
import type { TerminalEvent, Theme } from "../decode/event_types.ts";
import type { ScreenState } from "../screen/state.ts";
import { mayBeImitation } from "../update/features.ts";
import { DEFAULT_COLOR, rgb } from "../update/rgb.ts";
import { type Probe, QUERY_IDENTITY, QUERY_MODEL } from "./probe.ts";
import type { Reports } from "./reports.ts";

/** They end in a bell, since urxvt cuts the other terminator short in its replies. */
const QUERY_COLORS = "\x1b]10;?\x07\x1b]11;?\x07";
const COLOR_REPLY = /^\x1b\](1[01]);rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})/i;
const SCREEN_MODEL = "\x1b[>83;";
/** GNU screen passes the colour query on to its own terminal, so the query that ends the batch must go there too. */
const THROUGH_SCREEN = `\x1bP${QUERY_IDENTITY}\x1b\\`;
const THEME_REPORTS = 2031;
const [DARK_REPORT, LIGHT_REPORT, FOCUS_REPORT] = ["\x1b[?997;1n", "\x1b[?997;2n", "\x1b[I"];

export function isDark(color: number): boolean {
  return 0.299 * (color >> 16 & 0xff) + 0.587 * (color >> 8 & 0xff) + 0.114 * (color & 0xff) < 128;
}

/** What the watch needs of its screen's input. */
interface Listener {
  readonly probe: Probe;
  readonly reports: Reports;
  query(queries: string, listener: (reply: string) => void, end?: string): Promise<void>;
  announce(event: TerminalEvent): void;
}

export class ThemeWatch {
  readonly #screen: ScreenState;
  readonly #input: Listener;
  /** What the program was last told. */
  #known: Theme | null = null;
  /** The query whose reply comes after the colours, or null if the terminal answers nothing. */
  #end: string | null = null;
  /** The one query that is under way. */
  #asking: Promise<Theme | null> | null = null;
  /** The weightiest report that has not been looked into. However many come during a query, they cause one more. */
  #report: string | null = null;
  #isReviewing = false;

  constructor(screen: ScreenState, input: Listener) {
    this.#screen = screen;
    this.#input = input;
  }

  /** Asks, and from the first answer on follows changes. */
  async current(): Promise<Theme | null> {
    const theme = await this.#ask();
    if (!theme || this.#screen.deleted) return theme;
    const { reports } = this.#input;
    reports.setModes("theme", [THEME_REPORTS]);
    reports.watcher = (report) => this.#notice(report);
    this.#known = theme;
    return { ...theme };
  }

  #ask(): Promise<Theme | null> {
    return this.#asking ??= this.#query().finally(() => this.#asking = null);
  }

  async #query(): Promise<Theme | null> {
    const { entry, parts, display } = this.#screen;
    const { probe } = this.#input;
    if (!probe.isReady || display.quirks.queries === "none") return null;
    // A container says xterm whatever its tty ends in.
    const mayBeAnother = /^screen/.test(parts.name) || parts.tty.isTerminal && mayBeImitation(entry);
    if (entry.has("XT") && !mayBeAnother) this.#end = QUERY_IDENTITY;
    this.#end ??= await this.#findEnd();
    if (this.#end === null || !probe.isReady) return null;
    const colors = new Map<string, number>();
    await this.#input.query(QUERY_COLORS, (reply) => {
      const [, which, ...digits] = COLOR_REPLY.exec(reply) ?? [];
      const [red, green, blue] = digits.map((hex) => Math.round(255 * parseInt(hex, 16) / (16 ** hex.length - 1)));
      if (which) colors.set(which, rgb(red!, green!, blue!));
    }, this.#end);
    const background = colors.get("11");
    if (background === undefined) return null;
    return { dark: isDark(background), foreground: colors.get("10") ?? DEFAULT_COLOR, background };
  }

  /**
   * A terminal whose entry does not promise xterm's control strings must first show that it answers at all. tmux goes
   * by the name of GNU screen too, so that one is asked which it is.
   */
  async #findEnd(): Promise<string | null> {
    let isScreen = false;
    const queries = /^screen/.test(this.#screen.parts.name) ? QUERY_MODEL : "";
    await this.#input.query(queries, (reply) => isScreen ||= reply.startsWith(SCREEN_MODEL));
    return isScreen ? THROUGH_SCREEN : this.#input.probe.hasAnswered ? QUERY_IDENTITY : null;
  }

  /** Few terminals report a change, but a user who makes one in the settings comes back to the window afterwards. */
  #notice(report: string): void {
    // The program did not ask, so it may exit before the replies.
    const isAtRisk = this.#screen.terminal.tty.isTerminal && !this.#input.probe.canCollect;
    if (report === DARK_REPORT || report === LIGHT_REPORT) this.#report = report;
    else if (report === FOCUS_REPORT && !isAtRisk) this.#report ??= report;
    if (this.#report !== null && !this.#isReviewing) void this.#reviewAll();
  }

  async #reviewAll(): Promise<void> {
    this.#isReviewing = true;
    for (let report; (report = this.#report) !== null;) {
      this.#report = null;
      this.#review(report, await this.#ask());
    }
    this.#isReviewing = false;
  }

  #review(report: string, answer: Theme | null): void {
    const known = this.#known!;
    const isRecolored = answer && (answer.background !== known.background || answer.foreground !== known.foreground);
    const dark = report === FOCUS_REPORT ? known.dark : report === DARK_REPORT;
    if (!isRecolored && dark === known.dark) return;
    this.#known = isRecolored ? answer : { ...known, dark };
    this.#input.announce({ type: "theme", ...this.#known });
  }
}
