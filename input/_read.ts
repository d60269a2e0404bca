/** What every kind of read has in common. */
import { OK } from "../base/status.ts";
import { runAs } from "../base/strict.ts";
import type { Token } from "../decode/decoder.ts";
import { wmove } from "../draw/move.ts";
import { wrefresh } from "../screen/refresh.ts";
import { screenOf, type ScreenState } from "../screen/state.ts";
import type { Window } from "../window/handle.ts";
import type { Surface } from "../window/surface.ts";
import type { Eventually } from "./_eventually.ts";
import { keyboardOf, type Read } from "./keyboard.ts";

/** A character or byte, or a key code. */
export type Keystroke = Extract<Token, { type: "text" | "code" }>;

/** Refreshes `win` if it has changed, so that the user sees what the read is about. */
export function refreshBeforeRead(win: Surface): void {
  if (!win.isPad && (win.moved || win.damage.any)) runAs("library", () => wrefresh(win));
}

/** For the `mv` forms: `win` with its cursor moved or, if that fails, null, which makes the read fail. */
export function movedTo(win: Window | null, y: number, x: number): Window | null {
  return wmove(win, y, x) === OK ? win : null;
}

/** The deadline of a read that starts now. */
export function deadlineFor(win: Surface): number {
  const delay = screenOf(win).terminal.modes.current.halfDelay || win.readDelay;
  return delay < 0 ? Infinity : delay === 0 ? 0 : performance.now() + delay;
}

/** Whether Return reads as a line feed. */
export function translatesReturn(screen: ScreenState): boolean {
  return screen.terminal.modes.current.newline;
}

/** Reads a byte or a character as it was typed: without echo, line editing or translation. */
export function readKeystroke(read: Read): Eventually<Keystroke | null> {
  return keyboardOf(screenOf(read.win)).read(read) as Eventually<Keystroke | null>;
}
