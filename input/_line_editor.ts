/** The line that a user is typing, with erase and kill, echoed into a window. */
import { ERR } from "../base/status.ts";
import { runAs } from "../base/strict.ts";
import { KEY_BACKSPACE, KEY_DOWN, KEY_ENTER, KEY_LEFT, KEY_MOUSE } from "../decode/keys.ts";
import { waddstr } from "../draw/addstr.ts";
import { wmove } from "../draw/move.ts";
import { screenOf } from "../screen/state.ts";
import { ERASE_CHARACTER, KILL_CHARACTER } from "../screen/termattrs.ts";
import { CARRIAGE_RETURN, joins, LINE_FEED } from "../text/unicode.ts";
import type { Surface } from "../window/surface.ts";
import { type Keystroke, refreshBeforeRead } from "./_read.ts";

/** The most code points in a line, whatever the program asks for. Only a flood comes near it. */
const MAX_LINE = 1 << 20;
/** A cluster is erased in parts of this many UTF-16 units, since each new character is compared with all of it. */
const MAX_CLUSTER = 256;

export class LineEditor {
  readonly limit: number;
  /** Each cluster typed, and how many cells its echo moved the cursor on. */
  readonly #clusters: string[] = [];
  readonly #cells: number[] = [];
  #length = 0;

  /** `limit` counts code points. */
  constructor(limit = Infinity) {
    this.limit = Math.min(limit, MAX_LINE);
  }

  get text(): string {
    return this.#clusters.join("");
  }

  /** Takes one keystroke, and returns whether it ends the line. */
  accept({ type, code }: Keystroke, win: Surface): boolean {
    const isKey = type === "code";
    if (isKey ? code === KEY_ENTER || code === KEY_DOWN : code === LINE_FEED || code === CARRIAGE_RETURN) return true;
    if (isKey ? code === KEY_BACKSPACE || code === KEY_LEFT : code === ERASE_CHARACTER) {
      this.#erase(win);
    } else if (!isKey && code === KILL_CHARACTER) {
      if (this.#length > 0) this.#wipe(win, this.#cells.splice(0).reduce((sum, cells) => sum + cells, 0));
      this.#clusters.length = this.#length = 0;
    } else if (isKey || this.#length >= this.limit) {
      const screen = screenOf(win);
      if (code !== KEY_MOUSE) screen.terminal.send(screen.entry.sequence("bel"));
    } else {
      this.#append(code, win);
    }
    return false;
  }

  #append(code: number, win: Surface): void {
    const character = String.fromCodePoint(code);
    const before = offsetOf(win);
    // As in ncurses, a line that is echoed ends before the last cell of a window that cannot scroll.
    if (echoes(win) && runAs("library", () => waddstr(win, character)) === ERR) return wipeBackTo(win, before);
    // A scroll takes the cursor back by a line.
    const cells = offsetOf(win) - before + (offsetOf(win) < before && character !== "\b" ? win.columns : 0);
    const last = this.#clusters.at(-1);
    const isJoined = last !== undefined && last.length < MAX_CLUSTER && joins(last, code);
    this.#clusters.push(isJoined ? this.#clusters.pop() + character : character);
    this.#cells.push(isJoined ? this.#cells.pop()! + cells : cells);
    this.#length++;
  }

  #erase(win: Surface): void {
    const [cluster, cells = 0] = [this.#clusters.pop(), this.#cells.pop()];
    if (!cluster) return;
    this.#length -= [...cluster].length;
    this.#wipe(win, cells);
  }

  #wipe(win: Surface, cells: number): void {
    if (echoes(win)) wipeBackTo(win, Math.max(offsetOf(win) - cells, 0));
  }
}

/** Blanks the cells from `start` up to the cursor, and puts the cursor there. */
function wipeBackTo(win: Surface, start: number): void {
  const { columns } = win;
  for (let offset = offsetOf(win) - (win.blocked ? 0 : 1); offset >= start; offset--) {
    win.put(Math.floor(offset / columns), offset % columns, win.backgroundGlyph, win.backgroundStyle);
  }
  win.placeCursor(Math.floor(start / columns), start % columns);
}

function offsetOf(win: Surface): number {
  return win.cursorY * win.columns + win.cursorX;
}

export function echoes(win: Surface): boolean {
  return screenOf(win).terminal.modes.current.echo && !win.isPad && win.isOpenWindow;
}

/** Goes to the start of the next line. Only a line that was entered scrolls to make one. */
export function echoLineEnd(win: Surface, isEntered = true): void {
  const scrolls = isEntered && echoes(win) && win.mayScroll && win.cursorY === win.scrollBottom;
  runAs("library", () => scrolls ? waddstr(win, "\n") : wmove(win, Math.min(win.cursorY + 1, win.lines - 1), 0));
  refreshBeforeRead(win);
}
