/** The requests of `form_driver`. They start just above `KEY_MAX`. */

/** Turns one page on, or from the last to the first. */
export const REQ_NEXT_PAGE = 512;
/** Turns one page back, or from the first to the last. */
export const REQ_PREV_PAGE = 513;
/** Turns to page 0. */
export const REQ_FIRST_PAGE = 514;
/** Turns to the final page. */
export const REQ_LAST_PAGE = 515;
/** Goes one field on in the page's list, and round at its end. */
export const REQ_NEXT_FIELD = 516;
/** Goes one field back in the page's list, and round at its start. */
export const REQ_PREV_FIELD = 517;
/** Goes to the start of the page's list. */
export const REQ_FIRST_FIELD = 518;
/** Goes to the end of the page's list. */
export const REQ_LAST_FIELD = 519;
/** Goes one field on in reading order. */
export const REQ_SNEXT_FIELD = 520;
/** Goes one field back in reading order. */
export const REQ_SPREV_FIELD = 521;
/** Goes to the top left field. */
export const REQ_SFIRST_FIELD = 522;
/** Goes to the bottom right field. */
export const REQ_SLAST_FIELD = 523;
/** Goes left among the fields that start on this line. */
export const REQ_LEFT_FIELD = 524;
/** Goes right among the fields that start on this line. */
export const REQ_RIGHT_FIELD = 525;
/** Goes to a field on the nearest line above that has one. */
export const REQ_UP_FIELD = 526;
/** Goes to a field on the nearest line below that has one. */
export const REQ_DOWN_FIELD = 527;
/** Goes one character on, across the ends of rows. */
export const REQ_NEXT_CHAR = 528;
/** Goes one character back, across the ends of rows. */
export const REQ_PREV_CHAR = 529;
/** Goes to column 0 of the row below. */
export const REQ_NEXT_LINE = 530;
/** Goes to column 0 of the row above. */
export const REQ_PREV_LINE = 531;
/** Goes to the start of the following word. */
export const REQ_NEXT_WORD = 532;
/** Goes to the start of the word before this one. */
export const REQ_PREV_WORD = 533;
/** Goes to where the field's text starts. */
export const REQ_BEG_FIELD = 534;
/** Goes just past the field's text. */
export const REQ_END_FIELD = 535;
/** Goes to where the row's text starts. */
export const REQ_BEG_LINE = 536;
/** Goes just past the row's text. */
export const REQ_END_LINE = 537;
/** Goes one character left within the row. */
export const REQ_LEFT_CHAR = 538;
/** Goes one character right within the row. */
export const REQ_RIGHT_CHAR = 539;
/** Goes one row up. */
export const REQ_UP_CHAR = 540;
/** Goes one row down. */
export const REQ_DOWN_CHAR = 541;
/** Breaks the row at the cursor; in overlay mode, erases the rest of it. See also `O_NL_OVERLOAD`. */
export const REQ_NEW_LINE = 542;
/** Opens a gap of one column. */
export const REQ_INS_CHAR = 543;
/** Opens an empty row. */
export const REQ_INS_LINE = 544;
/** Removes the character under the cursor. */
export const REQ_DEL_CHAR = 545;
/** Removes the character before the cursor, or joins two rows. See also `O_BS_OVERLOAD`. */
export const REQ_DEL_PREV = 546;
/** Removes the cursor's row. */
export const REQ_DEL_LINE = 547;
/** Removes the word under the cursor, and the blanks after it. */
export const REQ_DEL_WORD = 548;
/** Erases the rest of the row. */
export const REQ_CLR_EOL = 549;
/** Erases the rest of the field. */
export const REQ_CLR_EOF = 550;
/** Erases all of the field. */
export const REQ_CLR_FIELD = 551;
/** Makes typing replace text. */
export const REQ_OVL_MODE = 552;
/** Makes typing push text aside, as it does at first. */
export const REQ_INS_MODE = 553;
/** Scrolls down by one row. */
export const REQ_SCR_FLINE = 554;
/** Scrolls up by one row. */
export const REQ_SCR_BLINE = 555;
/** Scrolls down by the field's height. */
export const REQ_SCR_FPAGE = 556;
/** Scrolls up by the field's height. */
export const REQ_SCR_BPAGE = 557;
/** Scrolls down by half the field's height. */
export const REQ_SCR_FHPAGE = 558;
/** Scrolls up by half the field's height. */
export const REQ_SCR_BHPAGE = 559;
/** Scrolls right by one column. */
export const REQ_SCR_FCHAR = 560;
/** Scrolls left by one column. */
export const REQ_SCR_BCHAR = 561;
/** Scrolls right by the field's width. */
export const REQ_SCR_HFLINE = 562;
/** Scrolls left by the field's width. */
export const REQ_SCR_HBLINE = 563;
/** Scrolls right by half the field's width. */
export const REQ_SCR_HFHALF = 564;
/** Scrolls left by half the field's width. */
export const REQ_SCR_HBHALF = 565;
/** Checks the field against its type, without leaving it. */
export const REQ_VALIDATION = 566;
/** Puts the type's following value in the field. */
export const REQ_NEXT_CHOICE = 567;
/** Puts the type's preceding value in the field. */
export const REQ_PREV_CHOICE = 568;

/** The lowest form request. */
export const MIN_FORM_COMMAND = 512;
/** The highest form request. */
export const MAX_FORM_COMMAND = 568;
