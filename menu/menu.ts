/** menu_new, menu_items and menu_opts: making menus. */
import { strict } from "../base/strict.ts";
import { ERR } from "../mod.ts";
import { isFlags, listOf } from "../widget/arguments.ts";
import { E_BAD_ARGUMENT, E_OK, E_POSTED, type ResultCode } from "../widget/codes.ts";
import {
  ALL_MENU_OPTIONS,
  defaultMenu,
  type ItemState,
  liveItem,
  liveMenu,
  menuOrDefaults,
  MenuState,
} from "./_menu.ts";
import { type Item, type Menu, O_ONEVALUE, O_ROWMAJOR } from "./handle.ts";

/** Makes a menu of `items`, which may be null or empty for now. Null where {@linkcode set_menu_items} would fail. */
export function new_menu(items: readonly (Item | null)[] | null): Menu | null {
  if (strict.on) return strict.call("new_menu", new_menu, arguments);
  const menu = new MenuState(defaultMenu());
  return set_menu_items(menu, items) === E_OK ? menu : null;
}

/** Ends the life of a menu that is not posted. Its items are free to join another. */
export function free_menu(menu: Menu | null): ResultCode {
  if (strict.on) return strict.call("free_menu", free_menu, arguments);
  const result = set_menu_items(menu, null);
  if (result === E_OK) liveMenu(menu)!.freed = true;
  return result;
}

/**
 * Replaces the items of a menu that is not posted. The list is copied, and may end with a null, as in C.
 * `E_BAD_ARGUMENT` if an item is there twice or belongs to another menu.
 */
export function set_menu_items(menu: Menu | null, items: readonly (Item | null)[] | null): ResultCode {
  if (strict.on) return strict.call("set_menu_items", set_menu_items, arguments);
  const state = liveMenu(menu);
  const list = listOf(items === null ? [] : items, (item): item is ItemState => liveItem(item) !== null);
  if (!state || !list) return E_BAD_ARGUMENT;
  if (state.posted) return E_POSTED;
  if (new Set(list).size < list.length || list.some((item) => item.menu && item.menu !== state)) return E_BAD_ARGUMENT;
  state.connect(list);
  if (state.has(O_ONEVALUE)) state.deselectAll();
  return E_OK;
}

/** A copy of the menu's list of items. */
export function menu_items(menu: Menu | null): Item[] | null {
  if (strict.on) return strict.call("menu_items", menu_items, arguments);
  return liveMenu(menu)?.items.slice() ?? null;
}

/** How many items the menu has, or `ERR`. */
export function item_count(menu: Menu | null): number {
  if (strict.on) return strict.call("item_count", item_count, arguments);
  return liveMenu(menu)?.items.length ?? ERR;
}

/** Sets the `O_*` options of a menu that is not posted. Changing `O_ROWMAJOR` goes back to the first item. */
export function set_menu_opts(menu: Menu | null, options: number): ResultCode {
  if (strict.on) return strict.call("set_menu_opts", set_menu_opts, arguments);
  const state = menuOrDefaults(menu);
  if (!state || !isFlags(options)) return E_BAD_ARGUMENT;
  if (state.posted) return E_POSTED;
  const changed = state.options ^ options;
  state.options = options & ALL_MENU_OPTIONS;
  state.measure();
  if (changed & O_ROWMAJOR) state.arrange();
  if (state.has(O_ONEVALUE)) state.deselectAll();
  return E_OK;
}

/** The menu's options. */
export function menu_opts(menu: Menu | null): number {
  if (strict.on) return strict.call("menu_opts", menu_opts, arguments);
  return menuOrDefaults(menu)?.options ?? 0;
}

/** {@linkcode set_menu_opts}, adding to those it has. */
export function menu_opts_on(menu: Menu | null, options: number): ResultCode {
  if (strict.on) return strict.call("menu_opts_on", menu_opts_on, arguments);
  return isFlags(options) ? set_menu_opts(menu, menu_opts(menu) | options) : E_BAD_ARGUMENT;
}

/** {@linkcode set_menu_opts}, taking from those it has. */
export function menu_opts_off(menu: Menu | null, options: number): ResultCode {
  if (strict.on) return strict.call("menu_opts_off", menu_opts_off, arguments);
  return isFlags(options) ? set_menu_opts(menu, menu_opts(menu) & ~options) : E_BAD_ARGUMENT;
}
