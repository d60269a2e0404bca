/** Plays a trace on both libraries, and looks for anything that tells them apart. */
import { Emulator } from "../support/emulator.ts";
import * as ncurses from "./ncurses.ts";
import * as player from "./player.ts";
import { has, type Trace } from "./trace.ts";

const RETURNS_NOTHING = /^(idcok|immedok|wbkgdset|wbkgrndset|wsyncup|wsyncdown|wcursyncup|update_panels|describe)$/;
const UPDATES = /^(wrefresh|doupdate|prefresh|wechochar|wecho_wchar|slk_refresh|slk_clear|slk_restore)$/;

function firstUnequal(ours: string[], theirs: string[], what: string): string | null {
  const i = theirs.findIndex((value, i) => value !== ours[i]);
  return i < 0 ? null : `${what} ${i} is "${ours[i]}", in ncurses "${theirs[i]}"`;
}

/** Describes the first difference in results, cursors, window contents or screens; null if there is none. */
export function firstDifference(trace: Trace, term = "xterm-256color"): string | null {
  const [theirs, ours] = [ncurses.observe(trace, term), player.observe(trace, term)];
  const [reference, shown] = [new Emulator(trace.lines, trace.columns), new Emulator(trace.lines, trace.columns)];
  let [theirsFed, oursFed, described] = [0, 0, 0];
  for (const [i, call] of trace.calls.entries()) {
    const [want, got] = [theirs.steps[i]!, ours.steps[i]!];
    let difference: string | null = null;
    if (!RETURNS_NOTHING.test(call[0]) && want.result !== got.result) {
      difference = `it returned ${got.result}, in ncurses ${want.result}`;
    } else if (has(call[1], "win") && call[1].win >= 0 && (want.y !== got.y || want.x !== got.x)) {
      difference = `the cursor is ${got.y},${got.x}, in ncurses ${want.y},${want.x}`;
    } else if (call[0] === "describe") {
      const [mine, other] = [ours, theirs].map((run) => run.descriptions[described]!.split("|"));
      difference = firstUnequal(mine!, other!, "field");
      described++;
    } else if (UPDATES.test(call[0]) && want.result === 0) {
      reference.write(theirs.output.subarray(theirsFed, theirsFed = want.bytes));
      shown.write(ours.output.subarray(oursFed, oursFed = got.bytes));
      difference = firstUnequal(shown.looks.join("|").split("|"), reference.looks.join("|").split("|"), "screen cell");
      if (!theirs.leaveok[i]) {
        difference ??= firstUnequal([`${shown.cursor}`], [`${reference.cursor}`], "screen cursor");
      }
    }
    if (difference) return `${trace.name}, call ${i} ${JSON.stringify(call)}: ${difference}`;
  }
  return null;
}
