/** What every kind of read has in common. */
import { screenOf, type ScreenState } from "../screen/internal.ts";
import { wrefresh } from "../screen/refresh.ts";
import { CARRIAGE_RETURN, LINE_FEED } from "../text/unicode.ts";
import type { Surface } from "../window/surface.ts";
import type { Token } from "./_decoder.ts";
import { keyboardOf, type Read } from "./_keyboard.ts";

/** A character or byte, or a key code. */
export type Keystroke = Extract<Token, { type: "text" | "code" }>;

/** Refreshes `win` if it has changed, so that the user sees what the read is about. */
export function refreshBeforeRead(win: Surface): void {
  if (!win.isPad && (win.moved || win.damage.any)) wrefresh(win);
}

/** The deadline of a read that starts now. */
export function deadlineFor(win: Surface): number {
  const delay = screenOf(win).terminal.modes.current.halfDelay || win.readDelay;
  return delay < 0 ? Infinity : delay === 0 ? 0 : performance.now() + delay;
}

/** Whether Return reads as a line feed. */
export function translatesReturn(screen: ScreenState): boolean {
  const { newline, input } = screen.terminal.modes.current;
  return newline && input !== "raw";
}

/** Reads a byte or a character, without echo or line editing. */
export async function readKeystroke(read: Read): Promise<Keystroke | null> {
  const screen = screenOf(read.win);
  const keyboard = keyboardOf(screen);
  const token = await keyboard.read(read) as Keystroke | null;
  if (token?.type === "code" && token.mouse) keyboard.clicks.delivered = token.mouse;
  if (token?.type !== "text") return token;
  if (token.code === CARRIAGE_RETURN && translatesReturn(screen)) return { type: "text", code: LINE_FEED };
  return keyboard.eightBits || read.unit !== "byte" ? token : { type: "text", code: token.code & 0x7f };
}
