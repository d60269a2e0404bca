/** curs_refresh: from windows to the terminal. */
import { isIndex, isInt } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { TRAIL } from "../window/cell.ts";
import { copyChanges } from "../window/copy.ts";
import { passDamageUp, takeDamageDown } from "../window/family.ts";
import type { Window } from "../window/handle.ts";
import { isOpen, type Surface, type Viewport } from "../window/surface.ts";
import { screenOf } from "./state.ts";
import { currentScreen, stdscr } from "./variables.ts";

/** Copies the changed parts of a window into `newscr`. */
export function copyToScreen(win: Surface): void {
  const { newscr } = win.owner;
  if (win.parent) takeDamageDown(win);
  const { damage, glyphs, left, origin, stride } = win;
  if (damage.top >= damage.bottom) return;
  const top = win.top + win.rippedAbove;
  const bottom = top + damage.bottom < newscr.lines ? damage.bottom : newscr.lines - top;
  const room = newscr.columns - left;
  const { from: firsts, to: ends } = damage;
  for (let y = damage.top; y < bottom; y++) {
    let from = firsts[y]!;
    let to = ends[y]! < room ? ends[y]! : room;
    if (from >= to) continue;
    // Wide characters go whole, even one that a subwindow has half of.
    const line = origin + y * stride;
    if (glyphs[line + from] === TRAIL && left + from > 0) from--;
    if (glyphs[line + to] === TRAIL && to < room) to++;
    copyChanges(win, line + from, to - from, newscr, top + y, left + from);
  }
  // Lines below the screen stay touched, as in ncurses.
  if (bottom < damage.bottom) damage.cleanLines(damage.top, bottom);
  else damage.clean();
}

/** Passes a window's output options, and its cursor if that is at (y, x) on the screen, to the next update. */
function passOptions(win: Surface, y: number, x: number): void {
  const { newscr, display } = screenOf(win);
  if (win.clearOnRefresh) newscr.clearOnRefresh = true;
  if (win.mayMoveLines) display.mayMoveLines = true;
  if (win.mayShiftCharacters) display.mayShiftCharacters = true;
  win.clearOnRefresh = win.moved = false;
  newscr.leaveCursor = win.leaveCursor;
  if (win.leaveCursor) return;
  newscr.cursorY = y < newscr.lines ? y : newscr.lines - 1;
  newscr.cursorX = x < newscr.columns ? x : newscr.columns - 1;
}

/**
 * Copies the part of a pad that is in view, changed or not. The pad and the screen may have shrunk since it was set.
 */
function queuePad(pad: Surface, { 0: padY, 1: padX, 2: top, 3: left, 4: bottom, 5: right }: Viewport): Status {
  const { newscr, rippedAbove } = screenOf(pad);
  const lines = Math.min(bottom + 1 - top, newscr.lines - rippedAbove - top, pad.lines - padY);
  const columns = Math.min(right + 1 - left, newscr.columns - left, pad.columns - padX);
  if (lines < 1 || columns < 1) return ERR;
  for (let i = 0; i < lines; i++) {
    copyChanges(pad, pad.index(padY + i, padX), columns, newscr, rippedAbove + top + i, left);
  }
  pad.damage.cleanLines(padY, padY + lines);
  pad.top = top;
  pad.left = left;
  const y = pad.cursorY - padY;
  const x = pad.cursorX - padX;
  if (isIndex(y, lines) && isIndex(x, columns)) passOptions(pad, rippedAbove + top + y, left + x);
  else passOptions(pad, newscr.cursorY, newscr.cursorX);
  return OK;
}

/** Queues the changes in `win` for the next {@linkcode doupdate}. A pad goes where it was last shown, if anywhere. */
export function wnoutrefresh(win: Window | null): Status {
  if (strict.on) return strict.call("wnoutrefresh", wnoutrefresh, arguments);
  if (!isOpen(win)) return ERR;
  if (win.isPad) return win.viewport ? queuePad(win, win.viewport) : ERR;
  if (win === win.owner.newscr) return OK;
  copyToScreen(win);
  passOptions(win, win.top + win.rippedAbove + win.cursorY, win.left + win.cursorX);
  return OK;
}

/** Sends what has been queued, as one write. An unchanged screen sends nothing. `ERR` if the write fails. */
export function doupdate(): Status {
  if (strict.on) return strict.call("doupdate", doupdate, arguments);
  return currentScreen?.update() ? OK : ERR;
}

/** Shows `win`: {@linkcode wnoutrefresh}, then {@linkcode doupdate}. For `curscr` it repaints the whole screen. */
export function wrefresh(win: Window | null): Status {
  if (strict.on) return strict.call("wrefresh", wrefresh, arguments);
  if (!isOpen(win)) return ERR;
  const screen = screenOf(win);
  if (win === screen.curscr) win.clearOnRefresh = true;
  else if (wnoutrefresh(win) === ERR) return ERR;
  return screen.update() ? OK : ERR;
}

/** {@linkcode wrefresh} on `stdscr`. */
export function refresh(): Status {
  if (strict.on) return strict.call("refresh", refresh, arguments);
  return wrefresh(stdscr);
}

/**
 * Says that `count` lines of `win` from `first` on are garbled on the terminal, so the next refresh sends them whole.
 */
export function wredrawln(win: Window | null, first: number, count: number): Status {
  if (strict.on) return strict.call("wredrawln", wredrawln, arguments);
  if (!isOpen(win) || !isInt(first) || !isInt(count) || count <= -1 || first >= win.lines) return ERR;
  const { newscr, updater } = screenOf(win);
  const start = Math.max(first | 0, 0);
  const end = Math.min(start + (count | 0), win.lines);
  const top = win.top + win.rippedAbove;
  const right = Math.min(win.left + win.columns, newscr.columns);
  win.damage.touchLines(start, end);
  for (let y = top + start; y < Math.min(top + end, newscr.lines) && win.left < right; y++) {
    updater.distrust(y, win.left, right);
  }
  return OK;
}

/** {@linkcode wredrawln} for all of `win`. */
export function redrawwin(win: Window | null): Status {
  if (strict.on) return strict.call("redrawwin", redrawwin, arguments);
  return isOpen(win) ? wredrawln(win, 0, win.lines) : ERR;
}

/** Every routine that changes cells ends with this. It does what `immedok` and `syncok` ask, and returns `OK`. */
export function changed(win: Surface): typeof OK {
  if (win.refreshAtOnce || win.syncAtOnce || win.codec.crowded) followUp(win);
  return OK;
}

function followUp(win: Surface): void {
  if (win.refreshAtOnce) wrefresh(win);
  if (win.syncAtOnce) passDamageUp(win);
  tidy(win);
}

/** Frees the clusters and styles that are no longer used, if that is due. For routines that skip `changed`. */
export function tidy({ codec, owner }: Surface): void {
  if (codec.crowded) codec.sweep(owner.windows);
}

/** Ends a routine that has drawn, or tried to, and fails. */
export function failed(win: Surface): typeof ERR {
  tidy(win);
  return ERR;
}
