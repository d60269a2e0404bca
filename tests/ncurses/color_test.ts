/** Programs for 256 colours on terminals with 8, played on the system's ncurses and on this library. */
import { assertEquals } from "@std/assert";
import { A_ALTCHARSET, A_BOLD, A_REVERSE, COLOR_PAIR } from "../../mod.ts";
import { testWith } from "../support/tools.ts";
import { firstDifference } from "./difference.ts";
import { type Call, Dice, type Trace } from "./trace.ts";

const SEEDS = Number(Deno.env.get("SEEDS") ?? 15);
const [LINES, COLUMNS] = [8, 40];
const STDSCR = { win: 0 };
/** These terminals have 64 pairs, and ncurses keeps 81. */
const PAIRS = [1, 2, 7, 63, 64, 80, 81, 177, 255];

/** Definitions that may be out of range, and two screens of words in those pairs. */
function randomColors(seed: number): Trace {
  const dice = new Dice(seed);
  const color = () => dice.pick([dice.below(8), dice.below(8), dice.below(8), 8, 200]);
  const calls: Call[] = [["start_color"], ...PAIRS.map((pair): Call => ["init_pair", pair, color(), color()])];
  if (dice.below(2)) calls.push(["use_default_colors"]);
  for (const letters of ["abc", "xyz"]) {
    for (let y = 0; y < LINES - 1; y++) {
      calls.push(["wmove", STDSCR, y, 0]);
      // ncurses sends every cell of a line only if all have changed, and what a missing pair shows depends on that.
      for (let x = 0; x < COLUMNS; x += 4) {
        const attrs = dice.pick([0, 0, 0, A_BOLD, A_REVERSE]) | COLOR_PAIR(dice.pick([0, ...PAIRS]));
        calls.push(["wattrset", STDSCR, attrs], ["wcolor_set", STDSCR, dice.pick([-1, -1, ...PAIRS]), null]);
        calls.push(["waddstr", STDSCR, letters]);
        calls.push([
          "waddch",
          STDSCR,
          letters.charCodeAt(0) + (letters === "abc" ? 9 : 0) | dice.pick([0, A_ALTCHARSET]),
        ]);
      }
    }
    calls.push(["wrefresh", STDSCR]);
  }
  return { name: `colours ${seed}`, lines: LINES, columns: COLUMNS, calls };
}

for (const term of ["linux", "screen", "xterm"]) {
  testWith(["ncurses"], `pairs and colours that ${term} lacks give the results and screens of ncurses`, () => {
    for (let seed = 1; seed <= SEEDS; seed++) assertEquals(firstDifference(randomColors(seed), term), null);
  });
}
