/** curs_opaque: reading a window's options back. Each test is false if there is no window. */
import { strict } from "../base/strict.ts";
import type { Window } from "../window/handle.ts";
import { isOpen } from "../window/surface.ts";

/** Whether `clearok` is on. */
export function is_cleared(win: Window | null): boolean {
  if (strict.on) return strict.call("is_cleared", is_cleared, arguments);
  return isOpen(win) && win.clearOnRefresh;
}

/** Whether `idlok` is on. */
export function is_idlok(win: Window | null): boolean {
  if (strict.on) return strict.call("is_idlok", is_idlok, arguments);
  return isOpen(win) && win.mayMoveLines;
}

/** Whether `idcok` is on. */
export function is_idcok(win: Window | null): boolean {
  if (strict.on) return strict.call("is_idcok", is_idcok, arguments);
  return isOpen(win) && win.mayShiftCharacters;
}

/** Whether `immedok` is on. */
export function is_immedok(win: Window | null): boolean {
  if (strict.on) return strict.call("is_immedok", is_immedok, arguments);
  return isOpen(win) && win.refreshAtOnce;
}

/** Whether `keypad` is on. */
export function is_keypad(win: Window | null): boolean {
  if (strict.on) return strict.call("is_keypad", is_keypad, arguments);
  return isOpen(win) && win.decodeKeys;
}

/** Whether `leaveok` is on. */
export function is_leaveok(win: Window | null): boolean {
  if (strict.on) return strict.call("is_leaveok", is_leaveok, arguments);
  return isOpen(win) && win.leaveCursor;
}

/** Whether reads never wait. */
export function is_nodelay(win: Window | null): boolean {
  if (strict.on) return strict.call("is_nodelay", is_nodelay, arguments);
  return isOpen(win) && win.readDelay === 0;
}

/** Whether `notimeout` is on. */
export function is_notimeout(win: Window | null): boolean {
  if (strict.on) return strict.call("is_notimeout", is_notimeout, arguments);
  return isOpen(win) && win.noEscapeTimer;
}

/** Whether it is a pad. */
export function is_pad(win: Window | null): boolean {
  if (strict.on) return strict.call("is_pad", is_pad, arguments);
  return isOpen(win) && win.isPad;
}

/** Whether `scrollok` is on. */
export function is_scrollok(win: Window | null): boolean {
  if (strict.on) return strict.call("is_scrollok", is_scrollok, arguments);
  return isOpen(win) && win.mayScroll;
}

/** Whether it is a subwindow. */
export function is_subwin(win: Window | null): boolean {
  if (strict.on) return strict.call("is_subwin", is_subwin, arguments);
  return isOpen(win) && win.parent !== null;
}

/** Whether `syncok` is on. */
export function is_syncok(win: Window | null): boolean {
  if (strict.on) return strict.call("is_syncok", is_syncok, arguments);
  return isOpen(win) && win.syncAtOnce;
}

/** How long a read waits, as `wtimeout` set it. */
export function wgetdelay(win: Window | null): number {
  if (strict.on) return strict.call("wgetdelay", wgetdelay, arguments, { fails: "never" });
  return isOpen(win) ? win.readDelay : 0;
}

/** The window that `win` is a subwindow of, if any. */
export function wgetparent(win: Window | null): Window | null {
  if (strict.on) return strict.call("wgetparent", wgetparent, arguments, { fails: "never" });
  return isOpen(win) ? win.parent : null;
}

/** The first and last line of the scrolling region, or null if there is no window. */
export function wgetscrreg(win: Window | null): [top: number, bottom: number] | null {
  if (strict.on) return strict.call("wgetscrreg", wgetscrreg, arguments);
  return isOpen(win) ? [win.scrollTop, win.scrollBottom] : null;
}
