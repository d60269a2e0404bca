/** menu_hook and menu_userptr: the program's own functions and data. */
import { strict } from "../base/strict.ts";
import { E_BAD_ARGUMENT, type ResultCode } from "../widget/codes.ts";
import { setUserData } from "../widget/widget.ts";
import { menuOrDefaults } from "./_menu.ts";
import type { Menu, MenuHook } from "./handle.ts";

/** Sets the function to call on posting, and after the current item changes. Null removes it. */
export function set_item_init(menu: Menu | null, hook: MenuHook | null): ResultCode {
  if (strict.on) return strict.call("set_item_init", set_item_init, arguments);
  return menuOrDefaults(menu)?.setHook("memberInit", hook) ?? E_BAD_ARGUMENT;
}

/** What {@linkcode set_item_init} set. */
export function item_init(menu: Menu | null): MenuHook | null {
  if (strict.on) return strict.call("item_init", item_init, arguments);
  return menuOrDefaults(menu)?.hooks.memberInit ?? null;
}

/** Sets the function to call on unposting, and before the current item changes. Null removes it. */
export function set_item_term(menu: Menu | null, hook: MenuHook | null): ResultCode {
  if (strict.on) return strict.call("set_item_term", set_item_term, arguments);
  return menuOrDefaults(menu)?.setHook("memberTerm", hook) ?? E_BAD_ARGUMENT;
}

/** What {@linkcode set_item_term} set. */
export function item_term(menu: Menu | null): MenuHook | null {
  if (strict.on) return strict.call("item_term", item_term, arguments);
  return menuOrDefaults(menu)?.hooks.memberTerm ?? null;
}

/** Sets the function to call on posting, and after the menu scrolls. Null removes it. */
export function set_menu_init(menu: Menu | null, hook: MenuHook | null): ResultCode {
  if (strict.on) return strict.call("set_menu_init", set_menu_init, arguments);
  return menuOrDefaults(menu)?.setHook("viewInit", hook) ?? E_BAD_ARGUMENT;
}

/** What {@linkcode set_menu_init} set. */
export function menu_init(menu: Menu | null): MenuHook | null {
  if (strict.on) return strict.call("menu_init", menu_init, arguments);
  return menuOrDefaults(menu)?.hooks.viewInit ?? null;
}

/** Sets the function to call on unposting, and before the menu scrolls. Null removes it. */
export function set_menu_term(menu: Menu | null, hook: MenuHook | null): ResultCode {
  if (strict.on) return strict.call("set_menu_term", set_menu_term, arguments);
  return menuOrDefaults(menu)?.setHook("viewTerm", hook) ?? E_BAD_ARGUMENT;
}

/** What {@linkcode set_menu_term} set. */
export function menu_term(menu: Menu | null): MenuHook | null {
  if (strict.on) return strict.call("menu_term", menu_term, arguments);
  return menuOrDefaults(menu)?.hooks.viewTerm ?? null;
}

/** Keeps any value of yours with the menu. */
export function set_menu_userptr(menu: Menu | null, value: unknown): ResultCode {
  if (strict.on) return strict.call("set_menu_userptr", set_menu_userptr, arguments);
  return setUserData(menuOrDefaults(menu), value);
}

/** What {@linkcode set_menu_userptr} set. */
export function menu_userptr(menu: Menu | null): unknown {
  if (strict.on) return strict.call("menu_userptr", menu_userptr, arguments);
  return menuOrDefaults(menu)?.userData ?? null;
}
