/** menu_post, menu_win and menu_cursor: putting a menu in its windows. */
import { strict } from "../base/strict.ts";
import type { Window } from "../mod.ts";
import { E_BAD_ARGUMENT, type ResultCode } from "../widget/codes.ts";
import { liveMenu, menuOrDefaults } from "./_menu.ts";
import type { Menu } from "./handle.ts";

/**
 * Draws the menu in its subwindow and deselects all items. It shows at the next refresh or read. In a subwindow
 * smaller than {@linkcode scale_menu} says, it is cut off.
 */
export function post_menu(menu: Menu | null): ResultCode {
  if (strict.on) return strict.call("post_menu", post_menu, arguments);
  return liveMenu(menu)?.post() ?? E_BAD_ARGUMENT;
}

/** Takes the menu down, erasing its subwindow. */
export function unpost_menu(menu: Menu | null): ResultCode {
  if (strict.on) return strict.call("unpost_menu", unpost_menu, arguments);
  return liveMenu(menu)?.unpost() ?? E_BAD_ARGUMENT;
}

/** Puts the cursor back in the current item, after you have drawn something else. */
export function pos_menu_cursor(menu: Menu | null): ResultCode {
  if (strict.on) return strict.call("pos_menu_cursor", pos_menu_cursor, arguments);
  return liveMenu(menu)?.restoreCursor() ?? E_BAD_ARGUMENT;
}

/** The size that the subwindow needs. Null if the menu has no items. */
export function scale_menu(menu: Menu | null): [lines: number, columns: number] | null {
  if (strict.on) return strict.call("scale_menu", scale_menu, arguments);
  return liveMenu(menu)?.size ?? null;
}

/** Sets the outer window, where you draw a border or title and where clicks count. Null stands for `stdscr`. */
export function set_menu_win(menu: Menu | null, win: Window | null): ResultCode {
  if (strict.on) return strict.call("set_menu_win", set_menu_win, arguments, { allows: "null" });
  return menuOrDefaults(menu)?.setWindow("win", win) ?? E_BAD_ARGUMENT;
}

/** What {@linkcode set_menu_win} set, or else `stdscr`. */
export function menu_win(menu: Menu | null): Window | null {
  if (strict.on) return strict.call("menu_win", menu_win, arguments);
  return menuOrDefaults(menu)?.outerWindow ?? null;
}

/** Sets the window that the items are drawn in, usually a `derwin` of the outer one. Null stands for the outer one. */
export function set_menu_sub(menu: Menu | null, sub: Window | null): ResultCode {
  if (strict.on) return strict.call("set_menu_sub", set_menu_sub, arguments, { allows: "null" });
  return menuOrDefaults(menu)?.setWindow("sub", sub) ?? E_BAD_ARGUMENT;
}

/** The window that the items are drawn in. */
export function menu_sub(menu: Menu | null): Window | null {
  if (strict.on) return strict.call("menu_sub", menu_sub, arguments);
  return menuOrDefaults(menu)?.subwindow ?? null;
}
