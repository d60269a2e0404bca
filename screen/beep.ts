/** curs_beep, and pausing the output. */
import { isInt } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { activeTerminal } from "../terminfo/active.ts";
import { fromByteString } from "../terminfo/bytes.ts";
import { sendPadded, stripPadding } from "../terminfo/padding.ts";
import { runtime } from "../tty/runtime.ts";
import { sleepSync } from "../tty/time.ts";
import { screens } from "./state.ts";
import { currentScreen } from "./variables.ts";

const LONGEST_DELAY_MS = 30_000;
const LONGEST_FLASH_MS = 2000;

function alertWith(...capabilities: string[]): Status {
  const screen = currentScreen;
  const text = capabilities.map((name) => screen?.entry.string(name)).find(Boolean);
  if (!screen || !text) return ERR;
  const { terminal } = screen;
  const write = (bytes: Uint8Array): boolean => terminal.write(bytes);
  const blocksNobody = screens.open === 1 && terminal.tty.writesAtOnce && runtime.hasProcess;
  if (blocksNobody) return sendPadded(text, 1, false, write) ? OK : ERR;
  const [, start, delay, end] = /^(.+?)\$<(\d+)[^>]*\/[^>]*>(.+)$/s.exec(text) ?? [];
  // Outside curses mode nothing would end a flash that the screen does not outlive, so it gets no time.
  if (!delay || !terminal.active) return write(fromByteString(stripPadding(text))) ? OK : ERR;
  if (!terminal.isOn("flash")) setTimeout(() => terminal.switchOff("flash"), Math.min(+delay, LONGEST_FLASH_MS));
  terminal.switchOn("flash", stripPadding(start!), stripPadding(end!));
  return OK;
}

/** Sounds the bell, or flashes if the terminal has none. */
export function beep(): Status {
  if (strict.on) return strict.call("beep", beep, arguments);
  return alertWith("bel", "flash");
}

/**
 * Flashes the screen, or sounds the bell if the terminal cannot. A process's only screen blocks while the flash lasts,
 * about 100 ms. With more screens, or on a Node or Web stream, a timer ends it.
 */
export function flash(): Status {
  if (strict.on) return strict.call("flash", flash, arguments);
  return alertWith("flash", "bel");
}

/** Pauses the output by blocking, for 30 seconds at most. */
export function delay_output(milliseconds: number): Status {
  if (strict.on) return strict.call("delay_output", delay_output, arguments, { needs: "terminal" });
  if (!activeTerminal || !isInt(milliseconds) || milliseconds < 0) return ERR;
  sleepSync(Math.min(milliseconds, LONGEST_DELAY_MS));
  return OK;
}
