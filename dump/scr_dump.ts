/** curs_scr_dump, putwin and getwin: storing windows and screens, in the text format of ncurses 6. */
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { currentScreen } from "../screen/variables.ts";
import { readFile, writeFile } from "../tty/files.ts";
import { attempt } from "../tty/platform.ts";
import { writeAll } from "../tty/transfer.ts";
import type { ReaderSync, WriterSync } from "../tty/tty.ts";
import { BLANK } from "../window/cell.ts";
import { copyChanges } from "../window/copy.ts";
import type { Window } from "../window/handle.ts";
import { isOpen } from "../window/surface.ts";
import { decodeDump } from "./_reader.ts";
import { encodeDump } from "./_writer.ts";

/** No dump that fits in a string is larger. */
const LARGEST_FILE = 2 ** 29;

/** Writes all of `win` to `output`. Pairs are stored by number, not by their colours. */
export function putwin(win: Window | null, output: WriterSync): Status {
  if (strict.on) return strict.call("putwin", putwin, arguments);
  return isOpen(win) && attempt(() => writeAll(output, encodeDump(win)), false) ? OK : ERR;
}

/** Makes a window from what {@linkcode putwin} wrote, here or in ncurses. Null if that is truncated or damaged. */
export function getwin(input: ReaderSync | Uint8Array): Window | null {
  if (strict.on) return strict.call("getwin", getwin, arguments);
  return currentScreen && decodeDump(currentScreen, input);
}

/**
 * Writes what the terminal shows to a file, which keeps its mode and its links, or to a pipe or a device. A write that
 * fails leaves an older dump whole. On Deno it needs `--allow-write`.
 */
export function scr_dump(path: string): Status {
  if (strict.on) return strict.call("scr_dump", scr_dump, arguments);
  if (!currentScreen || typeof path !== "string") return ERR;
  return writeFile(path, encodeDump(currentScreen.curscr)) ? OK : ERR;
}

/** Fills screen images from a file, as far as it covers them. */
function load(path: string, ...targets: ("curscr" | "newscr")[]): Status {
  const screen = currentScreen;
  if (!screen || typeof path !== "string") return ERR;
  // Such a terminal wipes its screen when curses starts, so the dump cannot be what it shows.
  if (targets.includes("curscr") && screen.entry.flag("nrrmc") && screen.entry.has("rmcup")) return ERR;
  const bytes = readFile(path, LARGEST_FILE);
  const dump = bytes && decodeDump(screen, bytes);
  if (!dump) return ERR;
  for (const image of targets.map((name) => screen[name])) {
    const [lines, columns] = [Math.min(dump.lines, image.lines), Math.min(dump.columns, image.columns)];
    image.fillLines(0, image.lines, BLANK, 0);
    for (let y = 0; y < lines; y++) copyChanges(dump, dump.index(y, 0), columns, image, y, 0);
    image.placeCursor(Math.min(dump.cursorY, lines - 1), Math.min(dump.cursorX, columns - 1));
  }
  if (targets.includes("curscr")) screen.updater.trustShown();
  dump[Symbol.dispose]();
  return OK;
}

/** Makes the next `doupdate` show the screen in a file. `ERR`, with nothing changed, if it is missing or damaged. */
export function scr_restore(path: string): Status {
  if (strict.on) return strict.call("scr_restore", scr_restore, arguments);
  return load(path, "newscr");
}

/** Says that the terminal already shows the screen in a file, so that the next update sends only what differs. */
export function scr_init(path: string): Status {
  if (strict.on) return strict.call("scr_init", scr_init, arguments);
  return load(path, "curscr");
}

/** Both {@linkcode scr_init} and {@linkcode scr_restore}. */
export function scr_set(path: string): Status {
  if (strict.on) return strict.call("scr_set", scr_set, arguments);
  return load(path, "curscr", "newscr");
}
