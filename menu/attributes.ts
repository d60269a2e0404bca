/** menu_attributes, menu_mark, menu_format and menu_spacing: how a menu looks. */
import { strict } from "../base/strict.ts";
import { A_NORMAL, ERR, TABSIZE } from "../mod.ts";
import { isAttributes, isCount, padOf } from "../widget/arguments.ts";
import { E_BAD_ARGUMENT, E_NOT_CONNECTED, E_OK, E_POSTED, type ResultCode } from "../widget/codes.ts";
import { cellsOf, isPrintable } from "../widget/text.ts";
import type { Look } from "./_look.ts";
import { menuOrDefaults } from "./_menu.ts";
import type { Menu } from "./handle.ts";

const MAX_ROW_PITCH = 3;

function restyle(menu: Menu | null, change: Partial<Look> | false): ResultCode {
  const state = menuOrDefaults(menu);
  if (!state || !change) return E_BAD_ARGUMENT;
  Object.assign(state.look, change);
  state.show();
  return E_OK;
}

/** Sets the attributes of the current item and of selected ones; `A_REVERSE` at first. */
export function set_menu_fore(menu: Menu | null, attrs: number): ResultCode {
  if (strict.on) return strict.call("set_menu_fore", set_menu_fore, arguments);
  return restyle(menu, isAttributes(attrs) && { fore: attrs | 0 });
}

/** What {@linkcode set_menu_fore} set. */
export function menu_fore(menu: Menu | null): number {
  if (strict.on) return strict.call("menu_fore", menu_fore, arguments);
  return menuOrDefaults(menu)?.look.fore ?? A_NORMAL;
}

/** Sets the attributes of the other items, and of the space between them; `A_NORMAL` at first. */
export function set_menu_back(menu: Menu | null, attrs: number): ResultCode {
  if (strict.on) return strict.call("set_menu_back", set_menu_back, arguments);
  return restyle(menu, isAttributes(attrs) && { back: attrs | 0 });
}

/** What {@linkcode set_menu_back} set. */
export function menu_back(menu: Menu | null): number {
  if (strict.on) return strict.call("menu_back", menu_back, arguments);
  return menuOrDefaults(menu)?.look.back ?? A_NORMAL;
}

/** Sets the attributes of disabled items; `A_UNDERLINE` at first. */
export function set_menu_grey(menu: Menu | null, attrs: number): ResultCode {
  if (strict.on) return strict.call("set_menu_grey", set_menu_grey, arguments);
  return restyle(menu, isAttributes(attrs) && { grey: attrs | 0 });
}

/** What {@linkcode set_menu_grey} set. */
export function menu_grey(menu: Menu | null): number {
  if (strict.on) return strict.call("menu_grey", menu_grey, arguments);
  return menuOrDefaults(menu)?.look.grey ?? A_NORMAL;
}

/** Sets the character between names and descriptions: one of a single column, as a string or a code point. */
export function set_menu_pad(menu: Menu | null, character: number | string): ResultCode {
  if (strict.on) return strict.call("set_menu_pad", set_menu_pad, arguments);
  const pad = padOf(character);
  return restyle(menu, pad !== null && { pad });
}

/** The code point that {@linkcode set_menu_pad} set, or `ERR`. */
export function menu_pad(menu: Menu | null): number {
  if (strict.on) return strict.call("menu_pad", menu_pad, arguments);
  return menuOrDefaults(menu)?.look.pad.codePointAt(0) ?? ERR;
}

/**
 * Sets the text before the current item and selected ones; "-" at first, and null or "" for none. While the menu is
 * posted, the new mark must be as wide as the old.
 */
export function set_menu_mark(menu: Menu | null, text: string | null): ResultCode {
  if (strict.on) return strict.call("set_menu_mark", set_menu_mark, arguments);
  if (text !== null && !isPrintable(text)) return E_BAD_ARGUMENT;
  const [state, mark] = [menuOrDefaults(menu), cellsOf(text ?? "")];
  return restyle(menu, (!state?.posted || mark.length === state.look.mark.length) && { mark });
}

/** The mark, or null if there is none. */
export function menu_mark(menu: Menu | null): string | null {
  if (strict.on) return strict.call("menu_mark", menu_mark, arguments);
  return menuOrDefaults(menu)?.look.mark.join("") || null;
}

/**
 * Sets how many rows and columns of items show at most; 16 and 1 at first, and 0 keeps a number as it is. Further rows
 * scroll. The first item becomes current.
 */
export function set_menu_format(menu: Menu | null, rows: number, columns: number): ResultCode {
  if (strict.on) return strict.call("set_menu_format", set_menu_format, arguments);
  const state = menuOrDefaults(menu);
  if (!state || !isCount(rows) || !isCount(columns)) return E_BAD_ARGUMENT;
  if (state.posted) return E_POSTED;
  if (menu && !state.size) return E_NOT_CONNECTED;
  state.format = [rows | 0 || state.format[0], columns | 0 || state.format[1]];
  state.arrange();
  return E_OK;
}

/** What {@linkcode set_menu_format} set. */
export function menu_format(menu: Menu | null): [rows: number, columns: number] | null {
  if (strict.on) return strict.call("menu_format", menu_format, arguments);
  const state = menuOrDefaults(menu);
  return state && [...state.format];
}

/**
 * Sets the columns before a description, the lines that each row takes (3 at most), and the columns between items.
 * Neither gap may exceed `TABSIZE`. 0 stands for the default, 1.
 */
export function set_menu_spacing(menu: Menu | null, description: number, rows: number, columns: number): ResultCode {
  if (strict.on) return strict.call("set_menu_spacing", set_menu_spacing, arguments);
  if (menuOrDefaults(menu)?.posted) return E_POSTED;
  const allowed = isCount(description, TABSIZE) && isCount(rows, MAX_ROW_PITCH) &&
    isCount(columns, TABSIZE);
  return restyle(
    menu,
    allowed && { descriptionGap: description | 0 || 1, rowPitch: rows | 0 || 1, columnGap: columns | 0 || 1 },
  );
}

/** What {@linkcode set_menu_spacing} set. */
export function menu_spacing(menu: Menu | null): [description: number, rows: number, columns: number] | null {
  if (strict.on) return strict.call("menu_spacing", menu_spacing, arguments);
  const look = menuOrDefaults(menu)?.look;
  return look ? [look.descriptionGap, look.rowPitch, look.columnGap] : null;
}
