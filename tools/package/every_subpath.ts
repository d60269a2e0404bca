import { addstr, endwin, initscr, newwin, refresh, type Window } from "@tscurses/curses";
import { new_field } from "@tscurses/curses/form";
import * as image from "@tscurses/curses/image";
import { napms } from "@tscurses/curses/kernel";
import { new_item } from "@tscurses/curses/menu";
import { scrollok } from "@tscurses/curses/outopts";
import { new_panel } from "@tscurses/curses/panel";
import { tigetnum } from "@tscurses/curses/terminfo";
import { TestTerminal } from "@tscurses/curses/testing";
import { Textbox } from "@tscurses/curses/textpad";
import * as vterm from "@tscurses/curses/vterm";

const stdscr: Window = initscr();
const made = [new_panel(newwin(1, 1, 0, 0)), new_item("a", ""), new_field(1, 5, 0, 0, 0, 0), TestTerminal, Textbox];
addstr(
  ["drawn", [...made, image, vterm].every(Boolean), scrollok(stdscr, true), await napms(1), tigetnum("colors")].join(
    ":",
  ),
);
refresh();
endwin();

// The types must be the library's own, and not `any`.
// @ts-expect-error A number is no text.
export const mistake = () => addstr(1);
