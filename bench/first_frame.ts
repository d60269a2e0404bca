/** What the start-up figure times. */
import { addstr, endwin, initscr, refresh } from "../mod.ts";

initscr();
addstr("Hello");
refresh();
endwin();
