/** form_field_attributes, form_field_just and form_field_opts: how a field looks and behaves. */
import { strict } from "../base/strict.ts";
import { A_NORMAL, ERR } from "../mod.ts";
import { isAttributes, isCount, isFlags, padOf } from "../widget/arguments.ts";
import { E_BAD_ARGUMENT, E_CURRENT, E_OK, type ResultCode } from "../widget/codes.ts";
import { ALL_FIELD_OPTIONS, fieldOrDefaults, type FieldState, type Settings } from "./_field.ts";
import { type Field, JUSTIFY_RIGHT, NO_JUSTIFICATION, O_PUBLIC, O_VISIBLE } from "./handle.ts";

/** All the settings that drawing depends on. */
function lookOf(
  { settings: { fore, back, pad, justification, options }, justified, strippedColumns }: FieldState,
): string {
  return [fore, back, pad, justification, options & (O_VISIBLE | O_PUBLIC), justified, strippedColumns].join();
}

function configure(field: Field | null, change: Partial<Settings> | false): ResultCode {
  const state = fieldOrDefaults(field);
  if (!state || !change) return E_BAD_ARGUMENT;
  const before = lookOf(state);
  Object.assign(state.settings, change);
  if (lookOf(state) !== before) state.form?.redraw(state);
  return E_OK;
}

/** Sets the attributes of the field's text, which add to those of its background; `A_NORMAL` at first. */
export function set_field_fore(field: Field | null, attrs: number): ResultCode {
  if (strict.on) return strict.call("set_field_fore", set_field_fore, arguments);
  return configure(field, isAttributes(attrs) && { fore: attrs | 0 });
}

/** What {@linkcode set_field_fore} set. */
export function field_fore(field: Field | null): number {
  if (strict.on) return strict.call("field_fore", field_fore, arguments);
  return fieldOrDefaults(field)?.settings.fore ?? A_NORMAL;
}

/** Sets the attributes of the whole field; `A_NORMAL` at first. `A_UNDERLINE` shows people where to type. */
export function set_field_back(field: Field | null, attrs: number): ResultCode {
  if (strict.on) return strict.call("set_field_back", set_field_back, arguments);
  return configure(field, isAttributes(attrs) && { back: attrs | 0 });
}

/** What {@linkcode set_field_back} set. */
export function field_back(field: Field | null): number {
  if (strict.on) return strict.call("field_back", field_back, arguments);
  return fieldOrDefaults(field)?.settings.back ?? A_NORMAL;
}

/** Sets what the field's blanks are drawn as: a character of one column, as a string or a code point. */
export function set_field_pad(field: Field | null, character: number | string): ResultCode {
  if (strict.on) return strict.call("set_field_pad", set_field_pad, arguments);
  const pad = padOf(character);
  return configure(field, pad !== null && { pad });
}

/** The code point that {@linkcode set_field_pad} set, or `ERR`. */
export function field_pad(field: Field | null): number {
  if (strict.on) return strict.call("field_pad", field_pad, arguments);
  return fieldOrDefaults(field)?.settings.pad.codePointAt(0) ?? ERR;
}

/** Sets where the text of a one-row field shows while the cursor is elsewhere: `NO_JUSTIFICATION` or a `JUSTIFY_*`. */
export function set_field_just(field: Field | null, justification: number): ResultCode {
  if (strict.on) return strict.call("set_field_just", set_field_just, arguments);
  const known = isCount(justification, JUSTIFY_RIGHT);
  return configure(field, known && { justification: justification | 0 });
}

/** What {@linkcode set_field_just} set. */
export function field_just(field: Field | null): number {
  if (strict.on) return strict.call("field_just", field_just, arguments);
  return fieldOrDefaults(field)?.settings.justification ?? NO_JUSTIFICATION;
}

/** Sets the field's `O_*` options. `E_CURRENT` while the cursor of a posted form is in it. */
export function set_field_opts(field: Field | null, options: number): ResultCode {
  if (strict.on) return strict.call("set_field_opts", set_field_opts, arguments);
  const state = fieldOrDefaults(field);
  if (isFlags(options) && state?.form?.isEditing(state)) return E_CURRENT;
  return configure(field, isFlags(options) && { options: options & ALL_FIELD_OPTIONS });
}

/** The field's options. */
export function field_opts(field: Field | null): number {
  if (strict.on) return strict.call("field_opts", field_opts, arguments);
  return fieldOrDefaults(field)?.settings.options ?? 0;
}

/** {@linkcode set_field_opts}, adding to those it has. */
export function field_opts_on(field: Field | null, options: number): ResultCode {
  if (strict.on) return strict.call("field_opts_on", field_opts_on, arguments);
  return isFlags(options) ? set_field_opts(field, field_opts(field) | options) : E_BAD_ARGUMENT;
}

/** {@linkcode set_field_opts}, taking from those it has. */
export function field_opts_off(field: Field | null, options: number): ResultCode {
  if (strict.on) return strict.call("field_opts_off", field_opts_off, arguments);
  return isFlags(options) ? set_field_opts(field, field_opts(field) & ~options) : E_BAD_ARGUMENT;
}
