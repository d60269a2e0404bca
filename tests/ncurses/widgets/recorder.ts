/** Makes calls to this library and notes them, so that replay.c can make the same calls to ncurses. */
import { assertEquals } from "@std/assert";
import { spawnSync } from "node:child_process";
import * as c from "../../../mod.ts";
import { Rig } from "../../support/screen.ts";
import { compileC, ROOT, scratchFolder } from "../../support/tools.ts";

export const [LINES, COLUMNS] = [12, 40];

const WINDOW_BACKGROUNDS = [0x20, 0x20 | c.COLOR_PAIR(3), 0x2e | c.COLOR_PAIR(4) | c.A_BLINK];

/** Seeded random choices. */
export class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed, 0x9e3779b9) | 1;
  }

  /** A whole number from `low` to `high`. */
  int(low: number, high: number): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return low + (this.#state >>> 4) % (high - low + 1);
  }

  chance(percent: number): boolean {
    return this.int(0, 99) < percent;
  }

  pick<T>(choices: ArrayLike<T>): T {
    return choices[this.int(0, choices.length - 1)]!;
  }

  text(alphabet: ArrayLike<string>, shortest: number, longest: number): string {
    return Array.from({ length: this.int(shortest, longest) }, () => this.pick(alphabet)).join("");
  }
}

function screenText(hiddenOnBlanks: number): string {
  const cursor = c.getyx(c.newscr);
  let shown = String(cursor);
  for (let y = 0; y < LINES; y++) {
    let style = 0;
    shown += "|";
    for (const { text, attrs, pair } of c.mvwin_wchstr(c.newscr, y, 0)!) {
      const bits = (attrs | c.COLOR_PAIR(pair)) & ~(text === " " || text === "_" ? hiddenOnBlanks : 0);
      if (bits !== style) shown += `{${((style = bits) >>> 8).toString(16)}}`;
      shown += text;
    }
  }
  c.wmove(c.newscr, ...cursor);
  return shown;
}

export class Recorder {
  readonly calls: string[] = [];
  readonly results: string[] = [];
  /** What hooks have reported during the call in progress. */
  hookLog = "";
  readonly #objects: unknown[] = [c.stdscr];
  readonly #variables: Map<unknown, string>;

  /** `variables` are objects that C knows by name. */
  constructor(variables: Record<string, unknown> = {}) {
    this.#variables = new Map(Object.entries(variables).map(([name, value]) => [value, name]));
  }

  /** Calls `routine`, and expects the same of the C routine of that name. */
  call<Args extends unknown[], Result>(routine: (...args: Args) => Result, ...args: Args): Result {
    const result = routine(...args);
    this.#note(routine.name, args, ...this.#describe(result));
    return result;
  }

  /** Expects the same cursor and cells once `win` is refreshed, but for some attributes of blank cells. */
  screen(win: c.Window | null, hiddenOnBlanks = 0): void {
    this.call(c.wnoutrefresh, win);
    this.#note("print_screen", [hiddenOnBlanks], "v", screenText(hiddenOnBlanks));
  }

  /**
   * Gives a menu or form a framed subwindow of `size`, or leaves it on `stdscr`. Either may have colours and attributes
   * of its own. Returns the outer window.
   */
  frame(
    dice: Dice,
    setWin: (win: c.Window | null) => void,
    setSub: (win: c.Window | null) => void,
    size: [lines: number, columns: number] = [LINES - 3, COLUMNS - 4],
  ): c.Window | null {
    this.#paint(dice, c.stdscr);
    this.screen(c.stdscr);
    if (dice.chance(30)) return c.stdscr;
    const win = this.call(c.newwin, LINES - 1, COLUMNS - 2, 1, 1);
    this.#paint(dice, win);
    setWin(win);
    const sub = this.call(c.derwin, win, ...size, 1, 1);
    if (dice.chance(30)) this.#paint(dice, sub);
    setSub(sub);
    return win;
  }

  #paint(dice: Dice, win: c.Window | null): void {
    this.call(c.wbkgdset, win, dice.pick(WINDOW_BACKGROUNDS));
    this.call(c.wattrset, win, dice.pick([c.A_NORMAL, c.A_NORMAL, c.A_STANDOUT | c.COLOR_PAIR(5)]));
    this.call(c.werase, win);
  }

  /** Queues a mouse event, for a driver to find, and returns its line. */
  click(dice: Dice, columns: number): number {
    const kinds = [c.BUTTON1_CLICKED, c.BUTTON1_DOUBLE_CLICKED, c.BUTTON1_TRIPLE_CLICKED, c.BUTTON3_CLICKED];
    const y = dice.int(0, LINES - 1);
    this.call(queue_click, y, dice.int(0, columns), dice.pick(kinds));
    return y;
  }

  /** Spares ncurses a call that changed nothing here. */
  forgetLastCall(): void {
    this.calls.pop();
    this.results.pop();
  }

  #note(name: string, args: unknown[], kind: string, result: string): void {
    this.calls.push([kind, name, ...args.map((argument) => this.#encode(argument))].join("\t"));
    this.results.push(this.hookLog + result);
    this.hookLog = "";
  }

  #describe(result: unknown): [kind: string, text: string] {
    if (result === undefined) return ["v", ""];
    if (Array.isArray(result)) return [`a${result.length}`, String(result)];
    if (result === null) return ["o0", "null"];
    if (typeof result !== "object") return [typeof result === "number" ? "i" : (typeof result)[0]!, String(result)];
    const known = this.#objects.indexOf(result);
    return [known < 0 ? `n${this.#objects.push(result) - 1}` : `o${known}`, "object"];
  }

  #encode(value: unknown): string {
    if (typeof value === "string") return `s${value}`;
    if (Array.isArray(value)) return `l${value.map((member) => this.#encode(member))}`;
    if (this.#variables.has(value)) return `v${this.#variables.get(value)}`;
    return typeof value === "object" && value ? `o${this.#objects.indexOf(value)}` : `i${Number(value)}`;
  }
}

function queue_click(y: number, x: number, bstate: number): void {
  while (c.getmouse());
  c.flushinp();
  c.ungetmouse({ id: 0, y, x, z: 0, bstate });
}

/** Fails at the first result that differs, showing the calls that led to it. */
function assertSameResults({ calls, results }: Recorder, theirs: string[], seed: number): void {
  const at = results.findIndex((result, i) => result !== theirs[i]);
  if (at < 0) return;
  const changes = calls.slice(0, at).map((call, i) => `${call.replaceAll("\t", " ")} -> ${results[i]}`)
    .filter((call) => /^\S+ (set_|new_|queue|\w*post_|\w+_(field|driver|driver_w|on|off) .* .*->)/.test(call));
  const story = `Seed ${seed}:\n${changes.join("\n")}\nThen ${calls[at]} differs (actual is ours).`;
  assertEquals(results[at]!.split("|"), theirs[at]?.split("|"), story);
}

/**
 * Plays `scenario` for each seed, here and on ncurses. The variable `TOOLKIT_SEEDS`, as in `1-5000`, picks other seeds.
 */
export function compareWithNcurses(seeds: number, scenario: (dice: Dice) => Recorder): void {
  const [first = 1, last = first] = (Deno.env.get("TOOLKIT_SEEDS") ?? `1-${seeds}`).split("-").map(Number);
  using folder = scratchFolder();
  using _rig = new Rig({ lines: LINES, columns: COLUMNS });
  const replay = compileC(`${ROOT}/tests/ncurses/widgets/replay.c`, folder.path, ["menuw", "formw"]);
  c.start_color();
  c.mousemask(c.ALL_MOUSE_EVENTS);
  for (let seed = first; seed <= last; seed++) {
    const recorder = scenario(new Dice(seed));
    const { stdout } = spawnSync(replay, {
      input: `${recorder.calls.join("\n")}\n`,
      env: { LINES: `${LINES}`, COLUMNS: `${COLUMNS}` },
      encoding: "utf8",
      timeout: 30_000,
    });
    assertSameResults(recorder, stdout.split("\n"), seed);
  }
}
