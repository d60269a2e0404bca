/** menu_driver and menu_requestname: acting on input. */
import { strict } from "../base/strict.ts";
import { KEY_MOUSE, textClusters, ungetmouse } from "../mod.ts";
import {
  E_BAD_ARGUMENT,
  E_NO_MATCH,
  E_NOT_SELECTABLE,
  E_OK,
  E_REQUEST_DENIED,
  E_UNKNOWN_COMMAND,
  type ResultCode,
} from "../widget/codes.ts";
import { isInput, readCharacter, requestByName, requestName } from "../widget/input.ts";
import { takeClick } from "../widget/mouse.ts";
import { onScreen } from "../widget/screens.ts";
import { isPrintable } from "../widget/text.ts";
import type { Direction } from "./_grid.ts";
import { itemWidth } from "./_look.ts";
import { findMatch } from "./_match.ts";
import { liveMenu, type MenuState } from "./_menu.ts";
import { type Menu, O_MOUSE_MENU, O_NONCYCLIC, O_ONEVALUE } from "./handle.ts";
import * as R from "./requests.ts";

function goTo(menu: MenuState, index: number | null, topRow?: number): ResultCode {
  if (index === null) return E_REQUEST_DENIED;
  menu.moveTo(index, topRow);
  return E_OK;
}

function neighbour(menu: MenuState, direction: Direction, index: number = menu.current): number | null {
  return menu.grid.neighbour(index, direction, !menu.has(O_NONCYCLIC));
}

function goAlong(menu: MenuState, step: 1 | -1): ResultCode {
  const [next, count] = [menu.current + step, menu.items.length];
  return goTo(menu, menu.has(O_NONCYCLIC) && !menu.items[next] ? null : (next + count) % count);
}

/** Scrolls by up to `rows`, and moves the cursor as far. */
function scroll(menu: MenuState, rows: number): ResultCode {
  const topRow = Math.max(0, Math.min(menu.topRow + rows, menu.lastTopRow));
  if (topRow === menu.topRow) return E_REQUEST_DENIED;
  let index = menu.current;
  for (let left = Math.abs(topRow - menu.topRow); left > 0; left--) {
    index = neighbour(menu, rows < 0 ? "up" : "down", index) ?? index;
  }
  return goTo(menu, index, topRow);
}

function scrollLine(menu: MenuState, step: 1 | -1): ResultCode {
  return neighbour(menu, step < 0 ? "up" : "down") === null ? E_REQUEST_DENIED : scroll(menu, step);
}

function toggle(menu: MenuState): ResultCode {
  const item = menu.items[menu.current]!;
  if (menu.has(O_ONEVALUE)) return E_REQUEST_DENIED;
  if (!item.selectable) return E_NOT_SELECTABLE;
  item.selected = !item.selected;
  return goTo(menu, menu.current);
}

function shortenPattern(menu: MenuState): ResultCode {
  if (menu.pattern === "") return E_REQUEST_DENIED;
  menu.pattern = textClusters(menu.pattern).slice(0, -1).join("");
  return E_OK;
}

function extendPattern(menu: MenuState, character: string): ResultCode {
  const index = findMatch(menu, menu.pattern + character, 1, 0);
  if (index === null) return E_NO_MATCH;
  menu.pattern += character;
  return goTo(menu, index);
}

function goToMatch(menu: MenuState, step: 1 | -1): ResultCode {
  if (menu.pattern === "") return goAlong(menu, step);
  const index = findMatch(menu, menu.pattern, step, 1);
  return index === null ? E_NO_MATCH : goTo(menu, index);
}

const ACTIONS: Record<number, (menu: MenuState) => ResultCode> = {
  [R.REQ_LEFT_ITEM]: (menu) => goTo(menu, neighbour(menu, "left")),
  [R.REQ_RIGHT_ITEM]: (menu) => goTo(menu, neighbour(menu, "right")),
  [R.REQ_UP_ITEM]: (menu) => goTo(menu, neighbour(menu, "up")),
  [R.REQ_DOWN_ITEM]: (menu) => goTo(menu, neighbour(menu, "down")),
  [R.REQ_SCR_ULINE]: (menu) => scrollLine(menu, -1),
  [R.REQ_SCR_DLINE]: (menu) => scrollLine(menu, 1),
  [R.REQ_SCR_DPAGE]: (menu) => scroll(menu, menu.visibleRows),
  [R.REQ_SCR_UPAGE]: (menu) => scroll(menu, -menu.visibleRows),
  [R.REQ_FIRST_ITEM]: (menu) => goTo(menu, 0),
  [R.REQ_LAST_ITEM]: (menu) => goTo(menu, menu.items.length - 1),
  [R.REQ_NEXT_ITEM]: (menu) => goAlong(menu, 1),
  [R.REQ_PREV_ITEM]: (menu) => goAlong(menu, -1),
  [R.REQ_TOGGLE_ITEM]: toggle,
  [R.REQ_CLEAR_PATTERN]: () => E_OK,
  [R.REQ_BACK_PATTERN]: shortenPattern,
  [R.REQ_NEXT_MATCH]: (menu) => goToMatch(menu, 1),
  [R.REQ_PREV_MATCH]: (menu) => goToMatch(menu, -1),
};

const KEEP_PATTERN = [R.REQ_BACK_PATTERN, R.REQ_NEXT_MATCH, R.REQ_PREV_MATCH];

function perform(menu: MenuState, request: number): ResultCode {
  const action = ACTIONS[request];
  if (!action) return E_UNKNOWN_COMMAND;
  if (!KEEP_PATTERN.includes(request)) menu.pattern = "";
  return action(menu);
}

function itemAt(menu: MenuState, y: number, x: number): number | null {
  const row = y / menu.look.rowPitch;
  if (!Number.isInteger(row) || row >= menu.visibleRows || x % menu.columnPitch >= itemWidth(menu.look)) return null;
  return menu.grid.indexAt(menu.topRow + row, Math.floor(x / menu.columnPitch));
}

function followMouse(menu: MenuState): ResultCode {
  const { outside, click } = takeClick(
    menu,
    [R.REQ_SCR_ULINE, R.REQ_SCR_UPAGE, R.REQ_FIRST_ITEM],
    [R.REQ_SCR_DLINE, R.REQ_SCR_DPAGE, R.REQ_LAST_ITEM],
  );
  if (!click) {
    if (outside && menu.has(O_MOUSE_MENU)) ungetmouse(outside);
    return E_REQUEST_DENIED;
  }
  if (click.request) return perform(menu, click.request);
  const index = itemAt(menu, click.y, click.x);
  if (index === null) return E_REQUEST_DENIED;
  menu.pattern = "";
  menu.moveTo(index);
  if (click.count !== 2) return E_OK;
  toggle(menu);
  return E_UNKNOWN_COMMAND;
}

function handle(menu: MenuState, input: number | string): ResultCode {
  const character = readCharacter(menu.gatherer, input);
  if (character === "") return E_OK;
  if (character !== null) return isPrintable(character) ? extendPattern(menu, character) : E_UNKNOWN_COMMAND;
  const code = Number(input) | 0;
  return code === KEY_MOUSE ? onScreen(menu.screen, () => followMouse(menu)) : perform(menu, code);
}

/**
 * Gives a posted menu one piece of input: a `REQ_*` request, `KEY_MOUSE`, or a character to add to the pattern. A
 * character is a string, as from `get_wch`, or a byte of UTF-8, as from `getch`.
 *
 * @returns `E_UNKNOWN_COMMAND` for any other key, and for a double click on an item.
 */
export function menu_driver(menu: Menu | null, input: number | string): ResultCode {
  if (strict.on) return strict.call("menu_driver", menu_driver, arguments);
  const state = liveMenu(menu);
  if (!state || !isInput(input)) return E_BAD_ARGUMENT;
  if (state.driverRefusal) return state.driverRefusal;
  const result = handle(state, input);
  state.restoreCursor();
  return result;
}

/** The name of a request, less its `REQ_`. Null if it is none. */
export function menu_request_name(request: number): string | null {
  if (strict.on) return strict.call("menu_request_name", menu_request_name, arguments);
  return requestName(R, request);
}

/** The request that {@linkcode menu_request_name} calls `name`, in any case; or `E_NO_MATCH`. */
export function menu_request_by_name(name: string): number {
  if (strict.on) return strict.call("menu_request_by_name", menu_request_by_name, arguments);
  return requestByName(R, name);
}
