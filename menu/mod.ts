/**
 * ncurses' menu library: lists that people choose from. Routines return `E_OK` or another `E_*` code. As in C, a null
 * menu or item in a routine that sets or reads a setting stands for the defaults that new ones start from.
 *
 * ```ts no-run
 * import { ERR, get_wch, wrapper } from "@tscurses/curses";
 * import * as m from "@tscurses/curses/menu";
 *
 * const drink = await wrapper(async () => {
 *   const menu = m.new_menu(["Coffee", "Tea", "Water"].map((name) => m.new_item(name)));
 *   m.post_menu(menu);
 *   for (let key; (key = await get_wch()) !== "\n" && key !== ERR;) {
 *     m.menu_driver(menu, m.menu_request_by_key(menu, key));
 *   }
 *   return m.item_name(m.current_item(menu));
 * });
 * ```
 *
 * @module
 */

export type { Window } from "../mod.ts";
export * from "../widget/codes.ts";
export * from "./attributes.ts";
export * from "./current.ts";
export * from "./driver.ts";
export * from "./handle.ts";
export * from "./hook.ts";
export * from "./item.ts";
export * from "./keys.ts";
export * from "./menu.ts";
export * from "./post.ts";
export * from "./requests.ts";
