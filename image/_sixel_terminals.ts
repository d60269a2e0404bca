/** What particular terminals do with a sixel. tests/pictures checks the rows. */

export interface SixelHabits {
  /** A sixel that reaches into this many lines at the bottom scrolls the screen. */
  readonly unsafeLines: number;
  /** Needs mode 8452 for that to hold, which keeps the cursor beside a sixel instead of below it. */
  readonly needsCursorBeside?: true;
  /**
   * Which scrolls of lines without a sixel leave the sixels alone: all, or those made by inserting and deleting lines
   * below them. By default, none.
   */
  readonly safeScrolls?: "all" | "by lines, below";
  /** Remembers only a few sixels to redraw from, erased ones too, and for a new one forgets the topmost. */
  readonly forgetsTopmost?: true;
  /** In pixels. A longer sixel is cut off. */
  readonly longestSide: number;
  /** Takes a last band of fewer than six rows for a whole one, which then reaches into the line below. */
  readonly roundsBands?: true;
  /** Erases the cells just right of a sixel. */
  readonly erasesNextColumn?: true;
  /**
   * Keeps a sixel in one piece, not in its cells. Either text on any of them removes it all, or it stays until kitty's
   * command deletes it.
   */
  readonly removesWhole?: "by text" | "by command";
  /** Past these, it drops the oldest sixel, or the one that is too long. */
  readonly mostShown?: number;
  readonly mostBytes?: number;
}

/** xterm's default. */
const USUAL_SIDE = 1000;

/** By the name that a terminal gives, its TERM, or else its device attributes. */
const KNOWN: readonly (readonly [RegExp, SixelHabits])[] = [
  // Neither trick reaches its last line: mode 80 cuts a sixel off there, and one that is pushed down by inserting a
  // line jumps back when the window is redrawn.
  [/^XTerm\(/, { unsafeLines: 1, longestSide: USUAL_SIDE, safeScrolls: "by lines, below", forgetsTopmost: true }],
  [/^foot/, { unsafeLines: 0, needsCursorBeside: true, longestSide: 4000 }],
  [/^(mlterm|63;1;2;3;4;6;7;15;18;22;29$)/, {
    unsafeLines: 0,
    needsCursorBeside: true,
    longestSide: 4000,
    safeScrolls: "all",
  }],
  // xterm.js, with its add-on for images.
  [/^(xterm\.js|62;4;9;22$)/, { unsafeLines: 0, longestSide: 4000, safeScrolls: "all" }],
  [/^konsole/i, {
    unsafeLines: 1,
    longestSide: 4000,
    roundsBands: true,
    erasesNextColumn: true,
    removesWhole: "by command",
  }],
  [/^tmux/, {
    unsafeLines: 1,
    longestSide: 720,
    roundsBands: true,
    removesWhole: "by text",
    mostShown: 9,
    mostBytes: 1 << 20,
  }],
];

const UNKNOWN: SixelHabits = { unsafeLines: 2, longestSide: USUAL_SIDE };

export function sixelHabitsOf(name: string): SixelHabits {
  return KNOWN.find(([pattern]) => pattern.test(name))?.[1] ?? UNKNOWN;
}
