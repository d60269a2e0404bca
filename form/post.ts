/** form_post, form_win and form_cursor: putting a form in its windows. */
import { strict } from "../base/strict.ts";
import type { Window } from "../mod.ts";
import { E_BAD_ARGUMENT, type ResultCode } from "../widget/codes.ts";
import { formOrDefaults, liveForm } from "./_form.ts";
import type { Form } from "./handle.ts";

/**
 * Erases the form's subwindow and draws the current page there. It shows at the next refresh or read.
 *
 * @returns `E_NO_ROOM` if the subwindow is smaller than {@linkcode scale_form} says.
 */
export function post_form(form: Form | null): ResultCode {
  if (strict.on) return strict.call("post_form", post_form, arguments);
  return liveForm(form)?.post() ?? E_BAD_ARGUMENT;
}

/** Takes the form down, erasing its subwindow. */
export function unpost_form(form: Form | null): ResultCode {
  if (strict.on) return strict.call("unpost_form", unpost_form, arguments);
  return liveForm(form)?.unpost() ?? E_BAD_ARGUMENT;
}

/** Puts the cursor back in the current field, after you have drawn something else. */
export function pos_form_cursor(form: Form | null): ResultCode {
  if (strict.on) return strict.call("pos_form_cursor", pos_form_cursor, arguments);
  return liveForm(form)?.restoreCursor() ?? E_BAD_ARGUMENT;
}

/** The size that the subwindow needs. Null if the form has no fields. */
export function scale_form(form: Form | null): [lines: number, columns: number] | null {
  if (strict.on) return strict.call("scale_form", scale_form, arguments);
  return liveForm(form)?.size ?? null;
}

/** Sets the outer window, where you draw a border or title and where clicks count. Null stands for `stdscr`. */
export function set_form_win(form: Form | null, win: Window | null): ResultCode {
  if (strict.on) return strict.call("set_form_win", set_form_win, arguments, { allows: "null" });
  return formOrDefaults(form)?.setWindow("win", win) ?? E_BAD_ARGUMENT;
}

/** What {@linkcode set_form_win} set, or else `stdscr`. */
export function form_win(form: Form | null): Window | null {
  if (strict.on) return strict.call("form_win", form_win, arguments);
  return formOrDefaults(form)?.outerWindow ?? null;
}

/** Sets the window that the fields are drawn in, usually a `derwin` of the outer one. Null stands for `stdscr`. */
export function set_form_sub(form: Form | null, sub: Window | null): ResultCode {
  if (strict.on) return strict.call("set_form_sub", set_form_sub, arguments, { allows: "null" });
  return formOrDefaults(form)?.setWindow("sub", sub) ?? E_BAD_ARGUMENT;
}

/** The window that the fields are drawn in. */
export function form_sub(form: Form | null): Window | null {
  if (strict.on) return strict.call("form_sub", form_sub, arguments);
  return formOrDefaults(form)?.subwindow ?? null;
}
