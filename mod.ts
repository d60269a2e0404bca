/**
 * Curses for Deno, in pure TypeScript. Routines and constants have the names, argument order and values of ncurses.
 *
 * ```ts no-run
 * import { addstr, getch, wrapper } from "@tscurses/curses";
 *
 * await wrapper(async () => {
 *   addstr("Press a key");
 *   await getch();
 * });
 * ```
 *
 * @module
 */

export * from "./base/status.ts";
export * from "./decode/chord.ts";
export type * from "./decode/event_types.ts";
export * from "./decode/keys.ts";
export * from "./decode/mouse_buttons.ts";
export * from "./draw/addansi.ts";
export * from "./draw/addch.ts";
export * from "./draw/addchstr.ts";
export * from "./draw/addstr.ts";
export * from "./draw/addtext.ts";
export * from "./draw/ansi_stream.ts";
export * from "./draw/attr.ts";
export * from "./draw/bkgd.ts";
export * from "./draw/border.ts";
export * from "./draw/clear.ts";
export * from "./draw/frame.ts";
export * from "./draw/getcchar.ts";
export * from "./draw/inch.ts";
export * from "./draw/insch.ts";
export * from "./draw/move.ts";
export * from "./draw/overlay.ts";
export * from "./draw/pad.ts";
export * from "./draw/printw.ts";
export * from "./draw/restyle.ts";
export * from "./draw/scroll.ts";
export * from "./draw/slk.ts";
export { type TextStyle, textstyle, wtextstyle } from "./draw/textstyle.ts";
export * from "./draw/touch.ts";
export * from "./dump/scr_dump.ts";
export * from "./input/define_key.ts";
export * from "./input/events.ts";
export * from "./input/getch.ts";
export * from "./input/getstr.ts";
export * from "./input/inopts.ts";
export * from "./input/mouse.ts";
export * from "./input/post_event.ts";
export * from "./input/scanw.ts";
export * from "./input/theme.ts";
export * from "./kernel/mod.ts";
export * from "./outopts/mod.ts";
export * from "./screen/above_stream.ts";
export * from "./screen/appearance.ts";
export * from "./screen/beep.ts";
export * from "./screen/bind_screen.ts";
export {
  assume_default_colors,
  can_change_color,
  COLOR_BLACK,
  COLOR_BLUE,
  color_content,
  COLOR_CYAN,
  COLOR_GREEN,
  COLOR_MAGENTA,
  COLOR_RED,
  COLOR_WHITE,
  COLOR_YELLOW,
  extended_color_content,
  extended_pair_content,
  has_colors,
  init_color,
  init_extended_color,
  init_extended_pair,
  init_pair,
  pair_content,
  reset_color_pairs,
  start_color,
  use_default_colors,
} from "./screen/color.ts";
export { delscreen, endwin, initscr, isendwin, newterm, set_term, wrapper } from "./screen/initscr.ts";
export * from "./screen/new_pair.ts";
export type { ScreenOptions } from "./screen/options.ts";
export * from "./screen/place.ts";
export * from "./screen/plain.ts";
export { doupdate, redrawwin, refresh, wnoutrefresh, wredrawln, wrefresh } from "./screen/refresh.ts";
export { is_term_resized, resize_term, resizeterm } from "./screen/resizeterm.ts";
export * from "./screen/suspend.ts";
export {
  baudrate,
  curses_version,
  erasechar,
  erasewchar,
  has_ic,
  has_il,
  killchar,
  killwchar,
  longname,
  term_attrs,
  term_features,
  termattrs,
  termname,
} from "./screen/termattrs.ts";
export * from "./screen/threads.ts";
export * from "./screen/util.ts";
export { COLOR_PAIRS, COLORS, COLS, curscr, ESCDELAY, LINES, newscr, stdscr, TABSIZE } from "./screen/variables.ts";
export {
  delwin,
  derwin,
  dupwin,
  mvderwin,
  mvwin,
  newwin,
  subwin,
  syncok,
  wcursyncup,
  wresize,
  wsyncdown,
  wsyncup,
} from "./screen/window.ts";
export * from "./strict/use_strict.ts";
export { cur_term, type TerminalInfo } from "./terminfo/active.ts";
export { use_extended_names } from "./terminfo/database.ts";
export * from "./terminfo/terminfo.ts";
export * from "./text/measure.ts";
export * from "./text/slice.ts";
export * from "./text/wrap.ts";
export type { SignalName } from "./tty/platform.ts";
export type {
  NodeReadable,
  NodeWritable,
  Reader,
  ReaderSync,
  ScreenInput,
  ScreenOutput,
  WriterSync,
} from "./tty/tty.ts";
export type { Features } from "./update/features.ts";
export { rgb } from "./update/rgb.ts";
export * from "./window/acs.ts";
export * from "./window/attributes.ts";
export type { Screen, Window } from "./window/handle.ts";
