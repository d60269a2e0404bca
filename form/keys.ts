/** The usual keys of a form. An addition to ncurses. */
import { strict } from "../base/strict.ts";
import {
  KEY_BACKSPACE,
  KEY_BTAB,
  KEY_DC,
  KEY_DOWN,
  KEY_END,
  KEY_ENTER,
  KEY_HOME,
  KEY_IC,
  KEY_LEFT,
  KEY_NPAGE,
  KEY_PPAGE,
  KEY_RIGHT,
  KEY_UP,
} from "../mod.ts";
import { keyCode } from "../widget/input.ts";
import type { Caret } from "./_caret.ts";
import { liveForm } from "./_form.ts";
import type { Form } from "./handle.ts";
import * as R from "./requests.ts";

const control = (letter: string): number => letter.charCodeAt(0) & 0x1f;
const [TAB, NEWLINE, RETURN] = [0x09, 0x0a, 0x0d];

const REQUESTS = new Map<number, number>([
  [TAB, R.REQ_NEXT_FIELD],
  [KEY_BTAB, R.REQ_PREV_FIELD],
  [KEY_NPAGE, R.REQ_NEXT_PAGE],
  [KEY_PPAGE, R.REQ_PREV_PAGE],
  [KEY_LEFT, R.REQ_PREV_CHAR],
  [KEY_RIGHT, R.REQ_NEXT_CHAR],
  [KEY_HOME, R.REQ_BEG_LINE],
  [KEY_END, R.REQ_END_LINE],
  [KEY_BACKSPACE, R.REQ_DEL_PREV],
  [KEY_DC, R.REQ_DEL_CHAR],
  [control("A"), R.REQ_BEG_LINE],
  [control("E"), R.REQ_END_LINE],
  [control("K"), R.REQ_CLR_EOL],
  [control("U"), R.REQ_CLR_FIELD],
  [control("N"), R.REQ_NEXT_CHOICE],
  [control("P"), R.REQ_PREV_CHOICE],
]);

/** The keys that act within a field where they can, and otherwise leave it. */
function requestAt(caret: Caret | null | undefined, code: number): number | undefined {
  const hasRowBelow = caret && !caret.onFinalRow;
  if (code === KEY_UP) return caret?.row ? R.REQ_UP_CHAR : R.REQ_UP_FIELD;
  // A field that grows always has room below, so Down leaves it where its text ends.
  if (code === KEY_DOWN) return caret && caret.row + 1 < caret.sheet.lines.length ? R.REQ_DOWN_CHAR : R.REQ_DOWN_FIELD;
  // On the last row, REQ_NEW_LINE in overlay mode would erase the text after the cursor.
  if ([NEWLINE, RETURN, KEY_ENTER].includes(code)) return hasRowBelow ? R.REQ_NEW_LINE : R.REQ_NEXT_FIELD;
}

/**
 * The request that a key from `getch` or `get_wch` usually stands for, or else the key itself. It knows Tab, Shift-Tab,
 * Enter, the arrows, Page Up and Down, Home, End, Backspace, Delete and Insert; Ctrl-A, E, K and U for editing; and
 * Ctrl-N and P for choices.
 *
 * @example
 * ```ts no-run
 * import { get_wch } from "@tscurses/curses";
 * import { type Form, form_driver, form_request_by_key } from "@tscurses/curses/form";
 *
 * async function step(form: Form): Promise<void> {
 *   form_driver(form, form_request_by_key(form, await get_wch()));
 * }
 * ```
 */
export function form_request_by_key(form: Form | null, key: number | string): number | string {
  if (strict.on) return strict.call("form_request_by_key", form_request_by_key, arguments);
  const [state, code] = [liveForm(form), keyCode(key)];
  if (code === KEY_IC) return state?.overlay ? R.REQ_INS_MODE : R.REQ_OVL_MODE;
  return REQUESTS.get(code) ?? requestAt(state?.caret, code) ?? key;
}
