/**
 * A real terminal in a window, on a `Terminal` of `@xterm/headless` that the program installs and feeds.
 *
 * ```ts no-run
 * import xterm from "npm:@xterm/headless@6.0.0";
 * import { newwin, wrapper, wgetevent } from "@tscurses/curses";
 * import { Vterm } from "@tscurses/curses/vterm";
 *
 * await wrapper(async () => {
 *   const emulator = new xterm.Terminal();
 *   const pane = new Vterm(newwin(10, 40, 0, 0), emulator);
 *   await new Promise<void>((done) => emulator.write("\x1b[32mhello\r\n", done));
 *   pane.draw();
 *   await wgetevent(pane.win);
 * });
 * ```
 *
 * @module
 */

export type { EmulatorBuffer, EmulatorCell, EmulatorLine, EmulatorModes, VtermEmulator } from "./emulator.ts";
export { Vterm } from "./vterm.ts";
