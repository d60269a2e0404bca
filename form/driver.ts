/** form_driver, form_data and form_requestname: acting on input. */
import { strict } from "../base/strict.ts";
import { KEY_CODE_YES, KEY_MOUSE, OK } from "../mod.ts";
import { characterOf } from "../widget/arguments.ts";
import {
  E_BAD_ARGUMENT,
  E_NOT_CONNECTED,
  E_OK,
  E_REQUEST_DENIED,
  E_UNKNOWN_COMMAND,
  type ResultCode,
} from "../widget/codes.ts";
import { isInput, readCharacter, requestByName, requestName } from "../widget/input.ts";
import { takeClick } from "../widget/mouse.ts";
import { onScreen } from "../widget/screens.ts";
import { isPrintable } from "../widget/text.ts";
import { perform } from "./_actions.ts";
import type { Caret } from "./_caret.ts";
import { enter } from "./_entry.ts";
import { type FormState, liveForm } from "./_form.ts";
import type { Form } from "./handle.ts";
import { set_current_field } from "./page.ts";
import * as R from "./requests.ts";

function followMouse(form: FormState, caret: Caret): ResultCode {
  const { click } = takeClick(
    form,
    [R.REQ_PREV_FIELD, R.REQ_PREV_PAGE, R.REQ_FIRST_FIELD],
    [R.REQ_NEXT_FIELD, R.REQ_NEXT_PAGE, R.REQ_LAST_FIELD],
  );
  if (!click) return E_REQUEST_DENIED;
  if (click.request) return perform(form, caret, click.request);
  const { y, x } = click;
  const field = form.page.find(({ top, left, shape, selectable }) =>
    selectable && y >= top && y < top + shape.height && x >= left && x < left + shape.width
  );
  if (!field) return E_REQUEST_DENIED;
  const result = set_current_field(form, field);
  return result === E_OK && click.count === 2 ? E_UNKNOWN_COMMAND : result;
}

function handle(form: FormState, caret: Caret, input: number | string): ResultCode {
  const character = readCharacter(form.gatherer, input);
  if (character === "") return E_OK;
  if (character !== null) return isPrintable(character) ? enter(form, caret, character) : E_UNKNOWN_COMMAND;
  const code = Number(input) | 0;
  return code === KEY_MOUSE ? onScreen(form.screen, () => followMouse(form, caret)) : perform(form, caret, code);
}

/**
 * Gives a posted form one piece of input: a `REQ_*` request, `KEY_MOUSE`, or a character to type. A character is a
 * string, as from `get_wch`, or a byte of UTF-8, as from `getch`. An accent or the like joins the character before it.
 *
 * @returns `E_INVALID_FIELD` if the cursor may not leave the field, whose text then stays as typed.
 * `E_UNKNOWN_COMMAND` for any other key, a character that the field's type refuses, and a double click on a field.
 */
export function form_driver(form: Form | null, input: number | string): ResultCode {
  if (strict.on) return strict.call("form_driver", form_driver, arguments);
  const state = liveForm(form);
  if (!state || !isInput(input)) return E_BAD_ARGUMENT;
  if (!state.caret) return E_NOT_CONNECTED;
  if (state.driverRefusal) return state.driverRefusal;
  // The text may have changed under the cursor, through a linked field in another form.
  state.caret.place(state.caret.row, state.caret.column);
  const result = handle(state, state.caret, input);
  state.show();
  return result;
}

/** {@linkcode form_driver}, for what `get_wch` gives. */
export function form_driver_w(form: Form | null, input: number | string): ResultCode;
/** {@linkcode form_driver} as C calls it: `kind` is `OK` for a character or its code point, or `KEY_CODE_YES`. */
export function form_driver_w(form: Form | null, kind: number, input: number | string): ResultCode;
export function form_driver_w(form: Form | null, first: number | string, second?: number | string): ResultCode {
  if (strict.on) return strict.call("form_driver_w", form_driver_w, arguments);
  if (second === undefined) return form_driver(form, first);
  if (first === KEY_CODE_YES && typeof second === "number") return form_driver(form, second);
  const character = typeof second === "string" ? second : characterOf(second);
  return first === OK && character !== null ? form_driver(form, character) : E_BAD_ARGUMENT;
}

/** Whether the current field has text beyond the part that shows. */
export function data_ahead(form: Form | null): boolean {
  if (strict.on) return strict.call("data_ahead", data_ahead, arguments);
  const state = liveForm(form);
  return Boolean(state?.posted && state.caret?.hasTextAhead);
}

/** Whether the current field has scrolled away from its start. */
export function data_behind(form: Form | null): boolean {
  if (strict.on) return strict.call("data_behind", data_behind, arguments);
  const state = liveForm(form);
  return Boolean(state?.posted && (state.caret?.topRow || state.caret?.leftColumn));
}

/** The name of a request, less its `REQ_`. Null if it is none. */
export function form_request_name(request: number): string | null {
  if (strict.on) return strict.call("form_request_name", form_request_name, arguments);
  return requestName(R, request);
}

/** The request that {@linkcode form_request_name} calls `name`, in any case; or `E_NO_MATCH`. */
export function form_request_by_name(name: string): number {
  if (strict.on) return strict.call("form_request_by_name", form_request_by_name, arguments);
  return requestByName(R, name);
}
