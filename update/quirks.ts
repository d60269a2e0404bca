/** Faults and habits of terminals that the library allows for. `screen/_known_terminals.ts` says which has which. */
import { TRAIL, UNKNOWN } from "../window/cell.ts";
import type { Surface } from "../window/surface.ts";

export interface Quirks {
  /** Puts a combining mark in the next cell, over what was there. */
  readonly misplacesMarks?: true;
  /** Gives a zero-width joiner a column but draws it with no width, which pulls the rest of the line left. */
  readonly countsJoiners?: true;
  /** Draws a cluster over as many cells as its parts would take, which hides what is later written there. */
  readonly spillsClusters?: true;
  /** Gives an emoji of several parts two columns, and draws it on a terminal that gives it another number. */
  readonly remeasuresEmoji?: true;
  /** Stores half a flag, or a pictograph such as U+1F3F3, in one cell and draws it in two. */
  readonly widensPictographs?: true;
  /** Gives each half of a flag two columns, when it measures by code point. */
  readonly widensFlags?: true;
  /** Loses the cursor's column on entering a line at the second half of a wide character that ends it. */
  readonly losesColumn?: true;
  /** Gives the lines that scroll in no background colour, though it erases with one. */
  readonly scrollsInPlain?: true;
  /** Wraps before a combining mark that follows the last column, or puts it on the character before. */
  readonly failsAtLastMark?: true;
  /** Wraps before a wide character that does not fit, even with wrapping off. */
  readonly alwaysWraps?: true;
  /** With wrapping off, loses all but the first code point of an emoji that reaches the last column or the one before. */
  readonly joinsOnlyWithWrap?: true;
  /** Damages wide characters on a line in which characters are inserted or deleted. */
  readonly shiftsWideBadly?: true;
  /** Colours the wrong cells when characters are deleted with a background colour. */
  readonly deletesColorBadly?: true;
  /** Erases too much or too little of a line that holds a wide character. */
  readonly erasesWideBadly?: true;
  /** Pulls the rest of the line left when half of a wide character is written over. */
  readonly overwritesWideBadly?: true;
  /** Remembers that rows were once one line after they are erased, though not after they are deleted. */
  readonly keepsLinesJoined?: true;
  /** Takes shape 0 for a blinking block, not for the user's own. Its own is a steady block. */
  readonly blinksOnReset?: true;
  /** What brings back the title that it starts with, since it cannot save one. */
  readonly firstTitle?: string;
  /** Passes a sequence on to the terminal outside only in a device control string. */
  readonly wrapsPassthrough?: true;
  /** Tells more keys apart when it is asked for xterm's `modifyOtherKeys`. Others may take the request for an SGR. */
  readonly modifiesOtherKeys?: true;
  /** What it may be asked, if not everything: it prints or misreads part of any other query. */
  readonly queries?: "none" | "attributes";
  /** May not read UTF-8. This one comes from the locale, not from the table. */
  readonly lacksUtf8?: true;
  /**
   * Which lines it breaks when it narrows: all, or all but the cursor's. `from the end` goes up from the last line,
   * skips any that it finds the cursor on, and moves the cursor down for each new row, even one below it. An inline
   * screen erases as many rows as that makes, so too much here erases the user's lines, while too little only leaves
   * a copy.
   */
  readonly rewraps?: "all" | "other lines" | "from the end";
}

/** Whether the cells from index `start` to `end - 1` may hold any part of a wide character. */
export function holdsWide({ glyphs }: Surface, start: number, end: number): boolean {
  return glyphs.subarray(start, end + 1).some((glyph) => glyph === TRAIL || glyph === UNKNOWN);
}
