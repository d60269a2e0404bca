/** After any calls, on each terminal, the emulator shows what newscr holds. */
import * as fc from "npm:fast-check@4.11.1";
import { assertEquals } from "@std/assert";
import {
  A_BOLD,
  A_REVERSE,
  A_UNDERLINE,
  COLOR_PAIR,
  derwin,
  dupwin,
  getsyx,
  idlok,
  init_pair,
  mvwaddstr,
  mvwdelch,
  mvwin_wch,
  mvwinsstr,
  newscr,
  newwin,
  pair_content,
  scrollok,
  start_color,
  stdscr,
  textWidth,
  touchwin,
  use_default_colors,
  waddstr,
  wattrset,
  wbkgd,
  wchgat,
  wclrtobot,
  wclrtoeol,
  werase,
  type Window,
  winsdelln,
  wredrawln,
  wrefresh,
  wscrl,
  wsetscrreg,
} from "../../mod.ts";
import { sentence } from "../support/bytes.ts";
import type { Emulator } from "../support/emulator.ts";
import { Rig } from "../support/screen.ts";

const [HEIGHT, WIDTH] = [8, 24];
const TEXTS = ["日本語", "a😀b", "e\u0301", "      ", "\n", "\t", "========", "\x1b[2J", "👨‍👩‍👧", "❤️", "🇫🇷", "👍🏽"];

const nat = (max: number) => fc.nat({ max });
const text = fc.array(fc.oneof(fc.constantFrom(...TEXTS), nat(30).map(sentence)), { maxLength: 4 }).map((parts) =>
  parts.join("")
);
const attrs = fc.tuple(fc.constantFrom(0, 0, A_BOLD, A_REVERSE, A_UNDERLINE), nat(3)).map(([bits, pair]) =>
  bits | COLOR_PAIR(pair)
);

/** A step is a routine that takes a window first, and its other arguments. */
function step<Rest extends unknown[]>(
  routine: (win: Window, ...rest: Rest) => unknown,
  ...rest: { [I in keyof Rest]: fc.Arbitrary<Rest[I]> }
) {
  return fc.tuple(nat(2), fc.tuple<Rest>(...rest)).map(([id, values]) => ({
    run: (windows: Window[]) => routine(windows[id]!, ...values),
    [fc.toStringMethod]: () => `${routine.name}(${id}, ${JSON.stringify(values).slice(1, -1)})`,
  }));
}

function redraw(win: Window, first: number, indent: number) {
  werase(win);
  for (let y = 0; y < HEIGHT; y++) mvwaddstr(win, y, indent, sentence(first + y));
}

function recolor(_: Window, pair: number, foreground: number, background: number) {
  init_pair(pair + 1, foreground - 1, background - 1);
}

const count = fc.integer({ min: -3, max: 3 });
const STEPS = fc.oneof(
  step(mvwaddstr, nat(HEIGHT), nat(WIDTH), text),
  step(waddstr, text),
  step(mvwinsstr, nat(HEIGHT), nat(WIDTH), text),
  step(mvwdelch, nat(HEIGHT), nat(WIDTH)),
  step(redraw, nat(5), nat(3)),
  step(wattrset, attrs),
  step(wbkgd, attrs),
  step(wchgat, nat(WIDTH), attrs, nat(3)),
  step(wscrl, count),
  step(winsdelln, count),
  step(wsetscrreg, nat(3), nat(HEIGHT)),
  step(wclrtobot),
  step(wclrtoeol),
  step(touchwin),
  step(wredrawln, nat(HEIGHT), nat(2)),
  step(recolor, nat(2), nat(8), nat(8)),
  { weight: 6, arbitrary: step(wrefresh) },
);

/** What the emulator should show for a cell of newscr, in the words of `Emulator.look`. */
function expectedLook(image: Window, y: number, x: number, term: string): string {
  const { text, attrs, pair } = mvwin_wch(image, y, x)!;
  const [foreground, background] = pair_content(pair) ?? [-1, -1];
  // The Linux console cannot underline in colour.
  const underlined = attrs & A_UNDERLINE && !(term === "linux" && pair !== 0);
  const styles = [attrs & A_BOLD && "Bold", underlined && "Underline", attrs & A_REVERSE && "Inverse"];
  const hasInk = text !== " " || underlined || attrs & A_REVERSE;
  const colors = [hasInk && foreground >= 0 && `fg${foreground}`, background >= 0 && `bg${background}`];
  return [text, ...colors, ...hasInk ? styles : []].filter(Boolean).join(" ");
}

function assertShowsNewscr(emulator: Emulator, term: string, clusters: boolean): void {
  using image = dupwin(newscr)!;
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH;) {
      const { text } = mvwin_wch(image, y, x)!;
      // A terminal that measures by code point shows some part of an emoji sequence. What counts is the text after it.
      if (clusters || !/\u200d|\ufe0f|\p{Emoji_Modifier}|\p{RI}/u.test(text)) {
        assertEquals(emulator.look(y, x), expectedLook(image, y, x, term), `cell ${y},${x} of\n${emulator.text}`);
      }
      x += textWidth(text);
    }
  }
  assertEquals(emulator.cursor, getsyx());
}

for (const term of ["xterm-256color", "xterm", "screen", "tmux", "tmux-256color", "linux", "vt100"]) {
  Deno.test(`${term} shows what newscr holds`, () => {
    const property = fc.property(
      fc.array(STEPS, { minLength: 30, maxLength: 80 }),
      fc.boolean(),
      fc.boolean(),
      fc.boolean(),
      (steps, onlcr, clusters, repeatCharacter) => {
        using rig = new Rig({ term, lines: HEIGHT, columns: WIDTH, onlcr, clusters, features: { repeatCharacter } });
        start_color();
        use_default_colors();
        for (const pair of [1, 2, 3]) init_pair(pair, pair, pair === 1 ? -1 : 7 - pair);
        const windows = [stdscr, newwin(4, 11, 2, 5)!, derwin(stdscr, 5, 9, 3, 15)!];
        for (const win of windows) (scrollok(win, true), idlok(win, true));
        for (const { run } of steps) {
          const writes = rig.writes;
          run(windows);
          if (rig.writes > writes) assertShowsNewscr(rig.emulator, term, clusters);
        }
      },
    );
    fc.assert(property, { seed: term.length + term.charCodeAt(0), numRuns: Number(Deno.env.get("SEEDS") ?? 60) });
  });
}
