/** What the menu and form routines return, with the values of ncurses' `eti.h`. */

/** It worked. */
export const E_OK = 0;
/** There is nothing to draw on: curses has not started, or the window has been deleted. */
export const E_SYSTEM_ERROR = -1 as const;
/** An argument is missing, freed or out of range. */
export const E_BAD_ARGUMENT = -2 as const;
/** The menu or form must be unposted first. */
export const E_POSTED = -3 as const;
/** The item, field or field type is in use. */
export const E_CONNECTED = -4 as const;
/** The routine may not be called from a hook or a field type's function. */
export const E_BAD_STATE = -5 as const;
/** The menu or form is larger than its subwindow. */
export const E_NO_ROOM = -6 as const;
/** The menu or form must be posted first. */
export const E_NOT_POSTED = -7 as const;
/** The driver has no use for the input, so it is the program's to handle. */
export const E_UNKNOWN_COMMAND = -8 as const;
/** Nothing has that name, or a name that starts with the pattern. */
export const E_NO_MATCH = -9 as const;
/** The item is disabled. */
export const E_NOT_SELECTABLE = -10 as const;
/** The menu has no items, or the form no fields or no current one. */
export const E_NOT_CONNECTED = -11 as const;
/** The request cannot be carried out from where the cursor is. */
export const E_REQUEST_DENIED = -12 as const;
/** The field's type rejects its text. */
export const E_INVALID_FIELD = -13 as const;
/** The field is the current one of a posted form. */
export const E_CURRENT = -14 as const;

/** Number your own commands from one above this: no key or request has such a code. */
export const MAX_COMMAND = 639;

/** `E_OK`, or one of the other `E_*` codes. */
export type ResultCode = 0 | -1 | -2 | -3 | -4 | -5 | -6 | -7 | -8 | -9 | -10 | -11 | -12 | -13 | -14;
