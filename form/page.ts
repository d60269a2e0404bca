/** form_page and form_new_page: pages, and which field is current. */
import { strict } from "../base/strict.ts";
import { ERR } from "../mod.ts";
import { isCount } from "../widget/arguments.ts";
import { E_BAD_ARGUMENT, E_BAD_STATE, E_CONNECTED, E_OK, E_REQUEST_DENIED, type ResultCode } from "../widget/codes.ts";
import { fieldOrDefaults, type FieldState, liveField } from "./_field.ts";
import { type FormState, liveForm } from "./_form.ts";
import type { Field, Form } from "./handle.ts";

function goTo(form: FormState, field: FieldState, alreadyThere: boolean): ResultCode {
  if (form.busy) return E_BAD_STATE;
  if (form.posted) return alreadyThere ? E_OK : form.leaveFor(() => field, field.page !== form.pageNumber);
  form.focus(field);
  return E_OK;
}

/**
 * Moves the cursor to a field, turning to its page. `E_INVALID_FIELD` if the field that it is in fails its check, and
 * `E_REQUEST_DENIED` for one that is invisible, inactive or not in this form.
 */
export function set_current_field(form: Form | null, field: Field | null): ResultCode {
  if (strict.on) return strict.call("set_current_field", set_current_field, arguments);
  const [state, target] = [liveForm(form), liveField(field)];
  if (!state || !target) return E_BAD_ARGUMENT;
  return target.form === state && target.selectable ? goTo(state, target, target === state.current) : E_REQUEST_DENIED;
}

/** The field that the cursor is in. */
export function current_field(form: Form | null): Field | null {
  if (strict.on) return strict.call("current_field", current_field, arguments);
  return liveForm(form)?.current ?? null;
}

/** Leaves the form with no current field, without a check or a hook. It takes no input until it has one again. */
export function unfocus_current_field(form: Form | null): ResultCode {
  if (strict.on) return strict.call("unfocus_current_field", unfocus_current_field, arguments);
  const state = liveForm(form);
  if (!state) return E_BAD_ARGUMENT;
  if (state.busy) return E_BAD_STATE;
  if (!state.current) return E_REQUEST_DENIED;
  state.focus(null);
  state.restoreCursor();
  return E_OK;
}

/** Turns to a page, counted from 0. `E_INVALID_FIELD` if the current field fails its check. */
export function set_form_page(form: Form | null, page: number): ResultCode {
  if (strict.on) return strict.call("set_form_page", set_form_page, arguments);
  const state = liveForm(form);
  if (!state || !isCount(page, state.pages.length - 1)) return E_BAD_ARGUMENT;
  return goTo(state, state.entrance(page | 0), (page | 0) === state.pageNumber);
}

/** The number of the current page, or `ERR` if there is none. */
export function form_page(form: Form | null): number {
  if (strict.on) return strict.call("form_page", form_page, arguments);
  const state = liveForm(form);
  return state?.size ? state.pageNumber : ERR;
}

/** The field's place in its form's list, or `ERR` if it is in none. */
export function field_index(field: Field | null): number {
  if (strict.on) return strict.call("field_index", field_index, arguments);
  const state = liveField(field);
  return state?.form ? state.index : ERR;
}

/** Makes the field the first of a new page. `E_CONNECTED` once it is in a form. */
export function set_new_page(field: Field | null, startsPage: boolean): ResultCode {
  if (strict.on) return strict.call("set_new_page", set_new_page, arguments);
  const state = fieldOrDefaults(field);
  if (!state) return E_BAD_ARGUMENT;
  if (state.form) return E_CONNECTED;
  state.startsPage = Boolean(startsPage);
  return E_OK;
}

/** What {@linkcode set_new_page} set. */
export function new_page(field: Field | null): boolean {
  if (strict.on) return strict.call("new_page", new_page, arguments);
  return fieldOrDefaults(field)?.startsPage ?? false;
}
