/** What the menu and form routines return, with the values of ncurses' `eti.h`. */

/** It worked. */
export const E_OK = 0;
/** There is nothing to draw on: curses has not started, or the window has been deleted. */
export const E_SYSTEM_ERROR: ResultCode = -1;
/** An argument is missing, freed or out of range. */
export const E_BAD_ARGUMENT: ResultCode = -2;
/** The menu or form must be unposted first. */
export const E_POSTED: ResultCode = -3;
/** The item, field or field type is in use. */
export const E_CONNECTED: ResultCode = -4;
/** The routine may not be called from a hook or a field type's function. */
export const E_BAD_STATE: ResultCode = -5;
/** The form is larger than its subwindow. */
export const E_NO_ROOM: ResultCode = -6;
/** The menu or form must be posted first. */
export const E_NOT_POSTED: ResultCode = -7;
/** The driver has no use for the input, so it is the program's to handle. */
export const E_UNKNOWN_COMMAND: ResultCode = -8;
/** Nothing has that name, or a name that starts with the pattern. */
export const E_NO_MATCH: ResultCode = -9;
/** The item is disabled. */
export const E_NOT_SELECTABLE: ResultCode = -10;
/** The menu has no items, or the form no fields or no current one. */
export const E_NOT_CONNECTED: ResultCode = -11;
/** The request cannot be carried out from where the cursor is. */
export const E_REQUEST_DENIED: ResultCode = -12;
/** The field's type rejects its text. */
export const E_INVALID_FIELD: ResultCode = -13;
/** The field is the current one of a posted form. */
export const E_CURRENT: ResultCode = -14;

/** Number your own commands from one above this: no key or request has such a code. */
export const MAX_COMMAND = 639;

/** `E_OK`, or one of the other `E_*` codes. */
export type ResultCode = 0 | -1 | -2 | -3 | -4 | -5 | -6 | -7 | -8 | -9 | -10 | -11 | -12 | -13 | -14;
