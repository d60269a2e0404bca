/** Drawing text that carries its own styles. */
import { changed } from "../screen/refresh.ts";
import { stdscr } from "../screen/variables.ts";
import { strict } from "../base/strict.ts";
import { parseSpans } from "../text/styled.ts";
import type { Window } from "../window/handle.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { isOpen } from "../window/surface.ts";
import { styleOfRendition } from "./_rendition.ts";
import { writeText } from "./_write.ts";
import { wmove } from "./move.ts";

/**
 * Draws text that carries SGR and hyperlink sequences, as `@std/fmt/colors`, `git --color` and `ls --color` produce.
 * Other sequences are dropped. Each call starts from the window's own style and leaves that as it was. The colours use
 * no pairs, and need no `start_color`.
 *
 * @example
 * ```ts
 * import { stdscr, waddansi } from "@tscurses/curses";
 * waddansi(stdscr, "\x1b[1;31merror:\x1b[0m no such file\n");
 * ```
 */
export function waddansi(win: Window | null, text: string): Status {
  if (strict.on) return strict.call("waddansi", waddansi, arguments);
  if (!isOpen(win) || typeof text !== "string") return ERR;
  const { codec, style } = win;
  let written = true;
  for (const span of parseSpans(text)) {
    win.style = styleOfRendition(codec, style, span.rendition);
    written = writeText(win, span.text, 0);
    if (!written) break;
  }
  win.style = style;
  changed(win);
  return written ? OK : ERR;
}

/** {@linkcode waddansi} on `stdscr`. */
export function addansi(text: string): Status {
  if (strict.on) return strict.call("addansi", addansi, arguments);
  return waddansi(stdscr, text);
}

/** Moves the cursor, then calls {@linkcode waddansi}. */
export function mvwaddansi(win: Window | null, y: number, x: number, text: string): Status {
  if (strict.on) return strict.call("mvwaddansi", mvwaddansi, arguments);
  return wmove(win, y, x) === OK ? waddansi(win, text) : ERR;
}

/** {@linkcode mvwaddansi} on `stdscr`. */
export function mvaddansi(y: number, x: number, text: string): Status {
  if (strict.on) return strict.call("mvaddansi", mvaddansi, arguments);
  return mvwaddansi(stdscr, y, x, text);
}
