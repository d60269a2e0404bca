/** The terminal's side of `keypad`. */
import type { ScreenState } from "./state.ts";

/** Makes the terminal send the sequences that its entry lists for keys, or stop doing so. */
export function transmitKeys({ terminal, entry }: ScreenState, enabled: boolean): void {
  if (!enabled) terminal.switchOff("keypad");
  else if (!terminal.isOn("keypad")) terminal.switchOn("keypad", entry.sequence("smkx"), entry.sequence("rmkx"));
}
