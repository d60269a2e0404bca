/** The requests of `menu_driver`. They start just above `KEY_MAX`. */

/** Goes one column left. */
export const REQ_LEFT_ITEM = 512;
/** Goes one column right. */
export const REQ_RIGHT_ITEM = 513;
/** Goes one row up. */
export const REQ_UP_ITEM = 514;
/** Goes one row down. */
export const REQ_DOWN_ITEM = 515;
/** Scrolls back by one row, taking the cursor along. */
export const REQ_SCR_ULINE = 516;
/** Scrolls on by one row, taking the cursor along. */
export const REQ_SCR_DLINE = 517;
/** Scrolls on by as many rows as show. */
export const REQ_SCR_DPAGE = 518;
/** Scrolls back by as many rows as show. */
export const REQ_SCR_UPAGE = 519;
/** Goes to the start of the list. */
export const REQ_FIRST_ITEM = 520;
/** Goes to the end of the list. */
export const REQ_LAST_ITEM = 521;
/** Goes one further in the list. */
export const REQ_NEXT_ITEM = 522;
/** Goes one back in the list. */
export const REQ_PREV_ITEM = 523;
/** Flips the value of the current item, in a menu without `O_ONEVALUE`. */
export const REQ_TOGGLE_ITEM = 524;
/** Forgets what has been typed. */
export const REQ_CLEAR_PATTERN = 525;
/** Forgets the last character typed. */
export const REQ_BACK_PATTERN = 526;
/** Searches forward for another name that starts with the pattern. */
export const REQ_NEXT_MATCH = 527;
/** Searches backward for another name that starts with the pattern. */
export const REQ_PREV_MATCH = 528;

/** The lowest menu request. */
export const MIN_MENU_COMMAND = 512;
/** The highest menu request. */
export const MAX_MENU_COMMAND = 528;
