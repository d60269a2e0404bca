/** The opaque types that users hold, and their options. */

/** C's `MENU *`. */
export interface Menu {
  /** Tells menus from other objects. */
  readonly [Symbol.toStringTag]: "Menu";
}

/** C's `ITEM *`: one choice in a menu. */
export interface Item {
  /** Tells items from other objects. */
  readonly [Symbol.toStringTag]: "Item";
}

/** C's `Menu_Hook`. While one runs, routines that would move the cursor or unpost the menu give `E_BAD_STATE`. */
export type MenuHook = (menu: Menu) => void;

/** Menu option: the choice is the current item. Turn it off to let people select several. */
export const O_ONEVALUE = 0x01;
/** Menu option: descriptions show beside the names. */
export const O_SHOWDESC = 0x02;
/** Menu option: items fill each row in turn, not each column. */
export const O_ROWMAJOR = 0x04;
/** Menu option: the pattern matches names in any case. */
export const O_IGNORECASE = 0x08;
/** Menu option: the cursor follows the pattern along the name. */
export const O_SHOWMATCH = 0x10;
/** Menu option: the cursor stops at the edges instead of going round. */
export const O_NONCYCLIC = 0x20;
/** Menu option: a mouse event outside the outer window goes back to the input queue, where you must take it. */
export const O_MOUSE_MENU = 0x40;

/** Item option: it can be selected. The cursor visits it either way. */
export const O_SELECTABLE = 0x01;
