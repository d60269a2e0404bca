/** mitem_current and menu_pattern: where in a menu the cursor is. */
import { strict } from "../base/strict.ts";
import { ERR } from "../mod.ts";
import { isCount } from "../widget/arguments.ts";
import { E_BAD_ARGUMENT, E_BAD_STATE, E_NO_MATCH, E_NOT_CONNECTED, E_OK, type ResultCode } from "../widget/codes.ts";
import { findMatch } from "./_match.ts";
import { liveItem, liveMenu, type MenuState } from "./_menu.ts";
import type { Item, Menu } from "./handle.ts";

/** Runs `move` if the menu's cursor may be moved now. */
function ifMovable(menu: Menu | null, move: (menu: MenuState) => ResultCode): ResultCode {
  const state = liveMenu(menu);
  if (!state) return E_BAD_ARGUMENT;
  return state.busy ? E_BAD_STATE : state.size ? move(state) : E_NOT_CONNECTED;
}

/** Goes to an item. One that is out of view comes as near to the top as it can. */
function jumpTo(menu: MenuState, index: number): void {
  const [row] = menu.grid.placeOf(index);
  menu.moveTo(index, row < menu.topRow + menu.visibleRows ? menu.topRow : Math.min(row, menu.lastTopRow));
}

/** Moves the cursor to one of the menu's items, scrolling if need be. */
export function set_current_item(menu: Menu | null, item: Item | null): ResultCode {
  if (strict.on) return strict.call("set_current_item", set_current_item, arguments);
  const target = liveItem(item);
  if (!target || target.menu !== menu) return E_BAD_ARGUMENT;
  return ifMovable(menu, (state) => {
    if (target.index !== state.current) state.pattern = "";
    jumpTo(state, target.index);
    return E_OK;
  });
}

/** The item that the cursor is on. */
export function current_item(menu: Menu | null): Item | null {
  if (strict.on) return strict.call("current_item", current_item, arguments);
  const state = liveMenu(menu);
  return state?.items[state.current] ?? null;
}

/** Scrolls so that `row` is at the top, and makes its first item current. The rows from there on must fill the menu. */
export function set_top_row(menu: Menu | null, row: number): ResultCode {
  if (strict.on) return strict.call("set_top_row", set_top_row, arguments);
  return ifMovable(menu, (state) => {
    if (!isCount(row, state.lastTopRow)) return E_BAD_ARGUMENT;
    if ((row | 0) === state.topRow) return E_OK;
    state.pattern = "";
    state.moveTo(state.grid.indexAt(row | 0, 0)!, row | 0);
    return E_OK;
  });
}

/** The first row that shows, or `ERR`. */
export function top_row(menu: Menu | null): number {
  if (strict.on) return strict.call("top_row", top_row, arguments);
  const state = liveMenu(menu);
  return state?.size ? state.topRow : ERR;
}

/** The item's place in its menu's list, or `ERR` if it is in none. */
export function item_index(item: Item | null): number {
  if (strict.on) return strict.call("item_index", item_index, arguments);
  const state = liveItem(item);
  return state?.menu ? state.index : ERR;
}

/**
 * Goes to the first item, from the current one on, whose name starts with `pattern`. If there is none, the result is
 * `E_NO_MATCH`, the cursor stays, and the pattern is left empty.
 */
export function set_menu_pattern(menu: Menu | null, pattern: string): ResultCode {
  if (strict.on) return strict.call("set_menu_pattern", set_menu_pattern, arguments);
  if (typeof pattern !== "string") return E_BAD_ARGUMENT;
  return ifMovable(menu, (state) => {
    const index = findMatch(state, pattern, 1, 0);
    state.pattern = index === null ? "" : pattern;
    jumpTo(state, index ?? state.current);
    return index === null ? E_NO_MATCH : E_OK;
  });
}

/** What has been typed towards an item's name. */
export function menu_pattern(menu: Menu | null): string | null {
  if (strict.on) return strict.call("menu_pattern", menu_pattern, arguments);
  return liveMenu(menu)?.pattern ?? null;
}
