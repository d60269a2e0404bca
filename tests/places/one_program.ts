/** A program with a picture and a live terminal, which gets back what is typed. It knows nothing of where it runs. */
import xterm from "@xterm/headless";
import { mvwaddimage } from "../../image/mod.ts";
import type * as curses from "../../mod.ts";
import { Vterm } from "../../vterm/mod.ts";

/** Red above blue. */
const PICTURE = { data: new Uint8Array([255, 0, 0, 255, 0, 0, 255, 255]), width: 1, height: 2 };

export function main(c: typeof curses): Promise<void> {
  return c.wrapper(async (stdscr) => {
    const emulator = new xterm.Terminal();
    using pane = new Vterm(c.newwin(3, 30, 0, 6), emulator);
    mvwaddimage(stdscr, 0, 0, PICTURE, { lines: 1, columns: 4, fit: "fill" });
    c.refresh();
    c.immedok(pane.win, true);
    emulator.onData((data) => emulator.write(data));
    emulator.write("\x1b[32mlive:\x1b[m ");
    for await (const event of c.events(pane.win)) {
      if (c.keyChord(event) === "q") break;
      pane.handle(event);
    }
  });
}
