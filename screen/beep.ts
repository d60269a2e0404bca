/** curs_beep, and pausing the output. */
import { activeTerminal } from "../terminfo/active.ts";
import { sendPadded } from "../terminfo/padding.ts";
import { sleepSync } from "../tty/time.ts";
import { isInt } from "../window/numbers.ts";
import { ERR, OK, type Status } from "../window/status.ts";
import { currentScreen } from "./variables.ts";

const LONGEST_DELAY_MS = 30_000;

function alertWith(...capabilities: string[]): Status {
  const screen = currentScreen;
  const text = capabilities.map((name) => screen?.entry.string(name)).find(Boolean);
  if (!screen || !text) return ERR;
  return sendPadded(text, 1, false, (bytes) => screen.terminal.tty.write(bytes)) ? OK : ERR;
}

/** Sounds the bell, or flashes if the terminal has none. */
export function beep(): Status {
  return alertWith("bel", "flash");
}

/** Flashes the screen, or sounds the bell if the terminal cannot. It blocks while the flash lasts, about 100 ms. */
export function flash(): Status {
  return alertWith("flash", "bel");
}

/** Pauses the output by blocking, for 30 seconds at most. */
export function delay_output(milliseconds: number): Status {
  if (!activeTerminal || !isInt(milliseconds) || milliseconds < 0) return ERR;
  sleepSync(Math.min(milliseconds, LONGEST_DELAY_MS));
  return OK;
}
