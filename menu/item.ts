/** mitem_new, mitem_name, mitem_opts, mitem_value, mitem_visible and mitem_userptr: single items. */
import { strict } from "../base/strict.ts";
import { isFlags } from "../widget/arguments.ts";
import { E_BAD_ARGUMENT, E_CONNECTED, E_OK, E_REQUEST_DENIED, type ResultCode } from "../widget/codes.ts";
import { isPrintable } from "../widget/text.ts";
import { setUserData } from "../widget/widget.ts";
import { defaultItem, itemOrDefaults, ItemState, liveItem } from "./_menu.ts";
import { type Item, O_ONEVALUE, O_SELECTABLE } from "./handle.ts";

/**
 * Makes an item. Null if the name is empty or has a control character. A description that has one is left out.
 *
 * @example
 * ```ts
 * import { item_name, new_item } from "@tscurses/curses/menu";
 * console.log(item_name(new_item("Tea", "with milk"))); // Tea
 * ```
 */
export function new_item(name: string, description: string | null = null): Item | null {
  if (strict.on) return strict.call("new_item", new_item, arguments);
  if (!isPrintable(name) || name === "" || description !== null && typeof description !== "string") return null;
  return new ItemState(name, isPrintable(description) ? description : "", defaultItem());
}

/** Ends the life of an item. `E_CONNECTED` while it is in a menu. */
export function free_item(item: Item | null): ResultCode {
  if (strict.on) return strict.call("free_item", free_item, arguments);
  const state = liveItem(item);
  if (!state) return E_BAD_ARGUMENT;
  if (state.menu) return E_CONNECTED;
  state.freed = true;
  return E_OK;
}

/** The name that the item was made with. */
export function item_name(item: Item | null): string | null {
  if (strict.on) return strict.call("item_name", item_name, arguments);
  return liveItem(item)?.name ?? null;
}

/** The description, or null if it has none. */
export function item_description(item: Item | null): string | null {
  if (strict.on) return strict.call("item_description", item_description, arguments);
  return liveItem(item)?.description || null;
}

/** Sets the item's only option, `O_SELECTABLE`. Without it the item is drawn grey, and loses its value. */
export function set_item_opts(item: Item | null, options: number): ResultCode {
  if (strict.on) return strict.call("set_item_opts", set_item_opts, arguments);
  const state = itemOrDefaults(item);
  if (!state || !isFlags(options)) return E_BAD_ARGUMENT;
  state.selectable = (options & O_SELECTABLE) !== 0;
  state.selected &&= state.selectable;
  state.menu?.show();
  return E_OK;
}

/** The item's options. */
export function item_opts(item: Item | null): number {
  if (strict.on) return strict.call("item_opts", item_opts, arguments);
  return itemOrDefaults(item)?.options ?? 0;
}

/** {@linkcode set_item_opts}, adding to those it has. */
export function item_opts_on(item: Item | null, options: number): ResultCode {
  if (strict.on) return strict.call("item_opts_on", item_opts_on, arguments);
  return isFlags(options) ? set_item_opts(item, item_opts(item) | options) : E_BAD_ARGUMENT;
}

/** {@linkcode set_item_opts}, taking from those it has. */
export function item_opts_off(item: Item | null, options: number): ResultCode {
  if (strict.on) return strict.call("item_opts_off", item_opts_off, arguments);
  return isFlags(options) ? set_item_opts(item, item_opts(item) & ~options) : E_BAD_ARGUMENT;
}

/** Selects or deselects the item. `E_REQUEST_DENIED` if it is disabled, or its menu has `O_ONEVALUE`. */
export function set_item_value(item: Item | null, selected: boolean): ResultCode {
  if (strict.on) return strict.call("set_item_value", set_item_value, arguments);
  const state = itemOrDefaults(item);
  if (!state) return E_BAD_ARGUMENT;
  if (!state.selectable || state.menu?.has(O_ONEVALUE)) return E_REQUEST_DENIED;
  state.selected = Boolean(selected);
  state.menu?.show();
  return E_OK;
}

/** Whether the item is selected. */
export function item_value(item: Item | null): boolean {
  if (strict.on) return strict.call("item_value", item_value, arguments);
  return itemOrDefaults(item)?.selected ?? false;
}

/** Whether the item is in one of the rows that a posted menu shows. */
export function item_visible(item: Item | null): boolean {
  if (strict.on) return strict.call("item_visible", item_visible, arguments);
  const state = liveItem(item);
  if (!state?.menu?.posted) return false;
  const { grid, topRow, visibleRows } = state.menu;
  const [row] = grid.placeOf(state.index);
  return row >= topRow && row < topRow + visibleRows;
}

/** Keeps any value of yours with the item. */
export function set_item_userptr(item: Item | null, value: unknown): ResultCode {
  if (strict.on) return strict.call("set_item_userptr", set_item_userptr, arguments);
  return setUserData(itemOrDefaults(item), value);
}

/** What {@linkcode set_item_userptr} set. */
export function item_userptr(item: Item | null): unknown {
  if (strict.on) return strict.call("item_userptr", item_userptr, arguments);
  return itemOrDefaults(item)?.userData ?? null;
}
