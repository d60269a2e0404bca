/**
 * libpanel: windows that overlap, in a stack. Each screen has its own.
 *
 * ```ts
 * import { doupdate, newwin } from "@tscurses/curses";
 * import { new_panel, top_panel, update_panels } from "@tscurses/curses/panel";
 *
 * const back = new_panel(newwin(10, 30, 1, 1));
 * new_panel(newwin(10, 30, 4, 8));
 * top_panel(back);
 * update_panels();
 * doupdate();
 * ```
 *
 * @module
 */
export * from "./panel.ts";
