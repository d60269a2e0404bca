/** curs_mouse: choosing mouse events, and reading them. */
import { isBits, isIndex, isInt } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { Clicks } from "../decode/clicks.ts";
import type { MouseEvent } from "../decode/event_types.ts";
import { KEY_MOUSE } from "../decode/keys.ts";
import { ALL_MOUSE_EVENTS, REPORT_MOUSE_POSITION } from "../decode/mouse_buttons.ts";
import { currentScreen, stdscr } from "../screen/variables.ts";
import type { Window } from "../window/handle.ts";
import { isOpen } from "../window/surface.ts";
import { currentKeyboard, keyboardOf } from "./keyboard.ts";

/** Whether the terminal reports the mouse. */
export function has_mouse(): boolean {
  if (strict.on) return strict.call("has_mouse", has_mouse, arguments);
  return currentScreen !== null && currentScreen.entry.has("kmous");
}

/**
 * Chooses the mouse events to report; 0 turns the mouse off. With `keypad` on, each makes a read give `KEY_MOUSE`.
 *
 * @example
 * ```ts no-run
 * import { BUTTON1_CLICKED, getch, getmouse, KEY_MOUSE, mousemask } from "@tscurses/curses";
 * mousemask(BUTTON1_CLICKED);
 * if (await getch() === KEY_MOUSE) console.log(getmouse()?.x);
 * ```
 * @returns The events that will be reported, and the previous mask.
 */
export function mousemask(mask: number): [granted: number, previous: number] {
  if (strict.on) return strict.call("mousemask", mousemask, arguments);
  if (!currentScreen) return [0, 0];
  const { clicks, reports } = keyboardOf(currentScreen);
  const previous = clicks.mask;
  if (!has_mouse() || !isBits(mask)) return [0, previous];
  clicks.mask = mask & (ALL_MOUSE_EVENTS | REPORT_MOUSE_POSITION);
  reports.trackMouse(clicks.mask === 0 ? "off" : clicks.mask & REPORT_MOUSE_POSITION ? "motion" : "buttons");
  return [clicks.mask, previous];
}

/** The event behind the last `KEY_MOUSE`, once. */
export function getmouse(): MouseEvent | null {
  if (strict.on) return strict.call("getmouse", getmouse, arguments);
  const clicks = currentKeyboard()?.clicks;
  if (!clicks) return null;
  const event = clicks.delivered;
  clicks.delivered = null;
  return event;
}

/** Makes the next read give `KEY_MOUSE` with this event. {@linkcode getmouse} can take it at once, too. */
export function ungetmouse(event: MouseEvent): Status {
  if (strict.on) return strict.call("ungetmouse", ungetmouse, arguments);
  const keyboard = currentKeyboard();
  if (!keyboard || !isInt(event?.y) || !isInt(event.x) || !isBits(event.bstate)) return ERR;
  const mouse = { id: event.id | 0, y: event.y | 0, x: event.x | 0, z: event.z | 0, bstate: event.bstate | 0 };
  if (!keyboard.pushBack({ type: "code", code: KEY_MOUSE, mouse })) return ERR;
  keyboard.clicks.delivered = mouse;
  return OK;
}

/** Sets the longest pause within a click, and returns the previous one. 0 turns clicks off; -1 only asks. */
export function mouseinterval(milliseconds: number): number {
  if (strict.on) return strict.call("mouseinterval", mouseinterval, arguments, { fails: "never" });
  const clicks = currentKeyboard()?.clicks ?? new Clicks();
  const previous = clicks.interval;
  if (isIndex(milliseconds, 2 ** 31)) clicks.interval = milliseconds | 0;
  return previous;
}

/** Whether a place on the screen, as a mouse event gives it, is inside `win`. */
export function wenclose(win: Window | null, y: number, x: number): boolean {
  if (strict.on) return strict.call("wenclose", wenclose, arguments);
  return wmouse_trafo(win, y, x, false) !== null;
}

/** Converts a place in `win` to one on the screen, or the other way. Null if it is outside the window. */
export function wmouse_trafo(
  win: Window | null,
  y: number,
  x: number,
  toScreen: boolean,
): [y: number, x: number] | null {
  if (strict.on) return strict.call("wmouse_trafo", wmouse_trafo, arguments, { allows: "any place" });
  if (!isOpen(win) || !isInt(y) || !isInt(x)) return null;
  const [padY, padX, top, left, bottom, right] = win.viewport ??
    [0, 0, win.top, win.left, win.top + win.lines - 1, win.left + win.columns - 1];
  const [down, across] = [top + win.rippedAbove - padY, left - padX];
  const [innerY, innerX] = toScreen ? [y | 0, x | 0] : [(y | 0) - down, (x | 0) - across];
  if (!isIndex(innerY - padY, bottom - top + 1) || !isIndex(innerX - padX, right - left + 1)) return null;
  return toScreen ? [innerY + down, innerX + across] : [innerY, innerX];
}

/** {@linkcode wmouse_trafo} on `stdscr`. */
export function mouse_trafo(y: number, x: number, toScreen: boolean): [y: number, x: number] | null {
  if (strict.on) return strict.call("mouse_trafo", mouse_trafo, arguments, { allows: "any place" });
  return wmouse_trafo(stdscr, y, x, toScreen);
}
