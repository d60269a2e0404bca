/** form_new, form_field and form_opts: making forms. */
import { strict } from "../base/strict.ts";
import { ERR } from "../mod.ts";
import { isFlags, listOf } from "../widget/arguments.ts";
import { E_BAD_ARGUMENT, E_CONNECTED, E_OK, E_POSTED, type ResultCode } from "../widget/codes.ts";
import { type FieldState, liveField } from "./_field.ts";
import { ALL_FORM_OPTIONS, defaultForm, formOrDefaults, FormState, liveForm } from "./_form.ts";
import type { Field, Form } from "./handle.ts";

/** Makes a form of `fields`, which may be null or empty for now. Null where {@linkcode set_form_fields} would fail. */
export function new_form(fields: readonly (Field | null)[] | null): Form | null {
  if (strict.on) return strict.call("new_form", new_form, arguments);
  const form = new FormState(defaultForm());
  return set_form_fields(form, fields) === E_OK ? form : null;
}

/** Ends the life of a form that is not posted. Its fields are free to join another. */
export function free_form(form: Form | null): ResultCode {
  if (strict.on) return strict.call("free_form", free_form, arguments);
  const result = set_form_fields(form, null);
  if (result === E_OK) liveForm(form)!.freed = true;
  return result;
}

/**
 * Replaces the fields of a form that is not posted. The list is copied, and may end with a null, as in C.
 * `E_CONNECTED` if a field is there twice or belongs to another form.
 */
export function set_form_fields(form: Form | null, fields: readonly (Field | null)[] | null): ResultCode {
  if (strict.on) return strict.call("set_form_fields", set_form_fields, arguments);
  const state = liveForm(form);
  const list = listOf(fields === null ? [] : fields, (field): field is FieldState => liveField(field) !== null);
  if (!state || !list) return E_BAD_ARGUMENT;
  if (state.posted) return E_POSTED;
  if (new Set(list).size < list.length || list.some((field) => field.form && field.form !== state)) return E_CONNECTED;
  state.connect(list);
  return E_OK;
}

/** A copy of the form's list of fields. */
export function form_fields(form: Form | null): Field[] | null {
  if (strict.on) return strict.call("form_fields", form_fields, arguments);
  return liveForm(form)?.fields.slice() ?? null;
}

/** How many fields the form has, or `ERR`. */
export function field_count(form: Form | null): number {
  if (strict.on) return strict.call("field_count", field_count, arguments);
  return liveForm(form)?.fields.length ?? ERR;
}

/** Sets the form's options: `O_NL_OVERLOAD` and `O_BS_OVERLOAD`, both on at first. */
export function set_form_opts(form: Form | null, options: number): ResultCode {
  if (strict.on) return strict.call("set_form_opts", set_form_opts, arguments);
  const state = formOrDefaults(form);
  if (!state || !isFlags(options)) return E_BAD_ARGUMENT;
  state.options = options & ALL_FORM_OPTIONS;
  return E_OK;
}

/** The form's options. */
export function form_opts(form: Form | null): number {
  if (strict.on) return strict.call("form_opts", form_opts, arguments);
  return formOrDefaults(form)?.options ?? 0;
}

/** {@linkcode set_form_opts}, adding to those it has. */
export function form_opts_on(form: Form | null, options: number): ResultCode {
  if (strict.on) return strict.call("form_opts_on", form_opts_on, arguments);
  return isFlags(options) ? set_form_opts(form, form_opts(form) | options) : E_BAD_ARGUMENT;
}

/** {@linkcode set_form_opts}, taking from those it has. */
export function form_opts_off(form: Form | null, options: number): ResultCode {
  if (strict.on) return strict.call("form_opts_off", form_opts_off, arguments);
  return isFlags(options) ? set_form_opts(form, form_opts(form) & ~options) : E_BAD_ARGUMENT;
}
