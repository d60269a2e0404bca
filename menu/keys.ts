/** The usual keys of a menu. An addition to ncurses. */
import { strict } from "../base/strict.ts";
import {
  KEY_BACKSPACE,
  KEY_BTAB,
  KEY_DOWN,
  KEY_END,
  KEY_HOME,
  KEY_LEFT,
  KEY_NPAGE,
  KEY_PPAGE,
  KEY_RIGHT,
  KEY_UP,
} from "../mod.ts";
import { keyCode } from "../widget/input.ts";
import { liveMenu } from "./_menu.ts";
import { type Menu, O_ONEVALUE } from "./handle.ts";
import * as R from "./requests.ts";

const [TAB, SPACE] = [0x09, 0x20];

const REQUESTS = new Map<number, number>([
  [KEY_UP, R.REQ_UP_ITEM],
  [KEY_DOWN, R.REQ_DOWN_ITEM],
  [KEY_LEFT, R.REQ_LEFT_ITEM],
  [KEY_RIGHT, R.REQ_RIGHT_ITEM],
  [KEY_PPAGE, R.REQ_SCR_UPAGE],
  [KEY_NPAGE, R.REQ_SCR_DPAGE],
  [KEY_HOME, R.REQ_FIRST_ITEM],
  [KEY_END, R.REQ_LAST_ITEM],
  [TAB, R.REQ_NEXT_MATCH],
  [KEY_BTAB, R.REQ_PREV_MATCH],
  [KEY_BACKSPACE, R.REQ_BACK_PATTERN],
]);

/**
 * The request that a key from `getch` or `get_wch` usually stands for, or else the key itself. It knows the arrows,
 * Page Up and Down, Home, End, Tab, Shift-Tab and Backspace, and Space where several items can be selected.
 *
 * @example
 * ```ts no-run
 * import { get_wch } from "@tscurses/curses";
 * import { type Menu, menu_driver, menu_request_by_key } from "@tscurses/curses/menu";
 *
 * async function step(menu: Menu): Promise<void> {
 *   menu_driver(menu, menu_request_by_key(menu, await get_wch()));
 * }
 * ```
 */
export function menu_request_by_key(menu: Menu | null, key: number | string): number | string {
  if (strict.on) return strict.call("menu_request_by_key", menu_request_by_key, arguments);
  const code = keyCode(key);
  if (code === SPACE && liveMenu(menu)?.has(O_ONEVALUE) === false) return R.REQ_TOGGLE_ITEM;
  return REQUESTS.get(code) ?? key;
}
