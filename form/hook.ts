/** form_hook and form_userptr: the program's own functions and data. */
import { strict } from "../base/strict.ts";
import { E_BAD_ARGUMENT, type ResultCode } from "../widget/codes.ts";
import { setUserData } from "../widget/widget.ts";
import { formOrDefaults } from "./_form.ts";
import type { Form, FormHook } from "./handle.ts";

/** Sets the function to call on posting, and after the current field changes. Null removes it. */
export function set_field_init(form: Form | null, hook: FormHook | null): ResultCode {
  if (strict.on) return strict.call("set_field_init", set_field_init, arguments);
  return formOrDefaults(form)?.setHook("memberInit", hook) ?? E_BAD_ARGUMENT;
}

/** What {@linkcode set_field_init} set. */
export function field_init(form: Form | null): FormHook | null {
  if (strict.on) return strict.call("field_init", field_init, arguments);
  return formOrDefaults(form)?.hooks.memberInit ?? null;
}

/** Sets the function to call on unposting, and before the current field changes. Null removes it. */
export function set_field_term(form: Form | null, hook: FormHook | null): ResultCode {
  if (strict.on) return strict.call("set_field_term", set_field_term, arguments);
  return formOrDefaults(form)?.setHook("memberTerm", hook) ?? E_BAD_ARGUMENT;
}

/** What {@linkcode set_field_term} set. */
export function field_term(form: Form | null): FormHook | null {
  if (strict.on) return strict.call("field_term", field_term, arguments);
  return formOrDefaults(form)?.hooks.memberTerm ?? null;
}

/** Sets the function to call on posting, and after the page turns. Null removes it. */
export function set_form_init(form: Form | null, hook: FormHook | null): ResultCode {
  if (strict.on) return strict.call("set_form_init", set_form_init, arguments);
  return formOrDefaults(form)?.setHook("viewInit", hook) ?? E_BAD_ARGUMENT;
}

/** What {@linkcode set_form_init} set. */
export function form_init(form: Form | null): FormHook | null {
  if (strict.on) return strict.call("form_init", form_init, arguments);
  return formOrDefaults(form)?.hooks.viewInit ?? null;
}

/** Sets the function to call on unposting, and before the page turns. Null removes it. */
export function set_form_term(form: Form | null, hook: FormHook | null): ResultCode {
  if (strict.on) return strict.call("set_form_term", set_form_term, arguments);
  return formOrDefaults(form)?.setHook("viewTerm", hook) ?? E_BAD_ARGUMENT;
}

/** What {@linkcode set_form_term} set. */
export function form_term(form: Form | null): FormHook | null {
  if (strict.on) return strict.call("form_term", form_term, arguments);
  return formOrDefaults(form)?.hooks.viewTerm ?? null;
}

/** Keeps any value of yours with the form. */
export function set_form_userptr(form: Form | null, value: unknown): ResultCode {
  if (strict.on) return strict.call("set_form_userptr", set_form_userptr, arguments);
  return setUserData(formOrDefaults(form), value);
}

/** What {@linkcode set_form_userptr} set. */
export function form_userptr(form: Form | null): unknown {
  if (strict.on) return strict.call("form_userptr", form_userptr, arguments);
  return formOrDefaults(form)?.userData ?? null;
}
