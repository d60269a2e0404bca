/** curs_kernel: the cursor of the virtual screen and of the terminal. */
import { isIndex, isInt } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { perScreen } from "../screen/state.ts";
import { currentScreen } from "../screen/variables.ts";

const [INVISIBLE_CURSOR, NORMAL_CURSOR] = [0, 1];
const [HIDE, SHOW] = ["\x1b[?25l", "\x1b[?25h"];

/** The capabilities for each visibility, and the last visible one that was sent in full. */
const cursorOf = perScreen(({ entry }) => ({
  sequences: ["civis", "cnorm", "cvvis"].map((name) => entry.sequence(name)),
  lastVisible: NORMAL_CURSOR,
}));

/**
 * Where the next update will leave the cursor, counting ripped-off lines; `[-1, -1]` under `leaveok`.
 *
 * @example Drawing without disturbing the program's cursor
 * ```ts
 * import { doupdate, getsyx, newwin, setsyx, waddstr, wnoutrefresh } from "@tscurses/curses";
 * const clock = newwin(1, 8, 0, 0);
 * const [y, x] = getsyx();
 * waddstr(clock, "12:00");
 * wnoutrefresh(clock);
 * setsyx(y, x);
 * doupdate();
 * ```
 */
export function getsyx(): [y: number, x: number] {
  if (strict.on) return strict.call("getsyx", getsyx, arguments);
  const image = currentScreen?.newscr;
  return !image || image.leaveCursor ? [-1, -1] : [image.cursorY, image.cursorX];
}

/** Sets what {@linkcode getsyx} returns. Two times -1 turns `leaveok` on. A place off the screen is ignored. */
export function setsyx(y: number, x: number): void {
  if (strict.on) return strict.call("setsyx", setsyx, arguments);
  const image = currentScreen?.newscr;
  if (!image) return;
  if (Math.trunc(y) === -1 && Math.trunc(x) === -1) image.leaveCursor = true;
  else if (isIndex(y, image.lines) && isIndex(x, image.columns)) {
    image.leaveCursor = false;
    image.placeCursor(y | 0, x | 0);
  }
}

/**
 * Makes the cursor invisible (0), normal (1) or very visible (2). `endwin` makes it normal, and resuming undoes that.
 *
 * @returns The previous visibility, or `ERR` if the terminal lacks this one.
 */
export function curs_set(visibility: number): number {
  if (strict.on) return strict.call("curs_set", curs_set, arguments, { ranges: { visibility: [0, 2] } });
  if (!currentScreen || !isIndex(visibility, 3)) return ERR;
  visibility |= 0;
  const { terminal } = currentScreen;
  const previous = terminal.cursorVisibility;
  if (visibility === previous) return previous;
  const cursor = cursorOf(currentScreen);
  const hide = cursor.sequences[INVISIBLE_CURSOR]!;
  const normal = cursor.sequences[NORMAL_CURSOR]!;
  const sequence = cursor.sequences[visibility]!;
  if (sequence === "") return ERR;

  // Where hiding changes nothing else, showing need not either. Elsewhere `cvvis` may not undo `civis`.
  const showing = hide === HIDE ? SHOW : normal;
  const restoresOnly = previous === INVISIBLE_CURSOR && hide === HIDE && visibility === cursor.lastVisible;
  const unhides = previous === INVISIBLE_CURSOR && sequence !== normal && !/\x1b\[\?(\d+;)*25h/.test(sequence);
  const now = restoresOnly ? SHOW : unhides ? showing + sequence : sequence;
  if (visibility === NORMAL_CURSOR) terminal.switchOff("cursor", now);
  else terminal.switchOn("cursor", sequence, normal, now);
  if (visibility !== INVISIBLE_CURSOR) cursor.lastVisible = visibility;
  terminal.cursorVisibility = visibility;
  return previous;
}

/**
 * Moves the terminal's cursor at once. The old place is accepted for C's sake: the motion is absolute, so it is right
 * whatever that was.
 */
export function mvcur(oldY: number, oldX: number, y: number, x: number): Status {
  if (strict.on) return strict.call("mvcur", mvcur, arguments);
  if (!currentScreen || !isInt(oldY) || !isInt(oldX)) return ERR;
  const { display, terminal, curscr } = currentScreen;
  if (!isIndex(y, curscr.lines) || !isIndex(x, curscr.columns) || display.inline && !terminal.active) return ERR;
  display.cursor.forget();
  display.cursor.moveTo(y | 0, x | 0);
  curscr.placeCursor(y | 0, x | 0);
  return terminal.flush() ? OK : ERR;
}
