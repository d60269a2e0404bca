/** A stream of another program's output into a window. */
import { strict } from "../base/strict.ts";
import { type OutputStream, outputStream } from "../screen/output_stream.ts";
import type { Window } from "../window/handle.ts";
import { isOpen } from "../window/surface.ts";
import { Pane } from "./_pane.ts";

/**
 * Shows a tool's output in `win` as a terminal would, from the window's cursor on, however it is cut into chunks. It
 * follows styles, links, overstriking, erasing, and the cursor motion of bars that redraw in place. The window's
 * scrolling region scrolls, with or without `scrollok`. Nothing is refreshed, unless `immedok` is on. For full-screen
 * programs, such as editors, use `./vterm`.
 *
 * @example
 * ```ts
 * import { ansi_stream, newwin, wrefresh } from "@tscurses/curses";
 * const pane = newwin(10, 40, 0, 0);
 * const stream = ansi_stream(pane);
 * stream?.write("\x1b[33mfetching");
 * stream?.write("\r\x1b[K\x1b[32mok\x1b[0m\n");
 * wrefresh(pane);
 * ```
 * @returns `null` if there is no window.
 */
export function ansi_stream(win: Window | null): OutputStream | null {
  if (strict.on) return strict.call("ansi_stream", ansi_stream, arguments);
  return isOpen(win) ? outputStream("ansi_stream", new Pane(win)) : null;
}
