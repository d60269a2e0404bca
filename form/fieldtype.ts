/** form_fieldtype and form_field_validation: making field types, and giving them to fields. */
import { strict } from "../base/strict.ts";
import { isCallback } from "../widget/arguments.ts";
import { E_BAD_ARGUMENT, E_CONNECTED, E_OK, type ResultCode } from "../widget/codes.ts";
import { fieldOrDefaults } from "./_field.ts";
import { liveType, type Rules, TypeState, Validator } from "./_type.ts";
import type { Field, FieldType } from "./handle.ts";

/**
 * Gives a field a type, with the arguments that the type takes; null takes the type away. `E_BAD_ARGUMENT` if one is
 * wrong, missing or left over.
 */
export function set_field_type(field: Field | null, type: FieldType | null, ...args: unknown[]): ResultCode {
  if (strict.on) return strict.call("set_field_type", set_field_type, arguments);
  const [state, wanted] = [fieldOrDefaults(field), liveType(type)];
  const validator = state && wanted && state.onScreen(() => Validator.create(wanted, args));
  if (!state || type !== null && !validator) return E_BAD_ARGUMENT;
  const previous = state.validator;
  state.validator = validator;
  state.onScreen(() => previous?.release());
  return E_OK;
}

/** What {@linkcode set_field_type} set. */
export function field_type(field: Field | null): FieldType | null {
  if (strict.on) return strict.call("field_type", field_type, arguments);
  return fieldOrDefaults(field)?.validator?.type ?? null;
}

/** What the field's type made of its arguments. For a linked type, a list with one value for each alternative. */
export function field_arg(field: Field | null): unknown {
  if (strict.on) return strict.call("field_arg", field_arg, arguments);
  return fieldOrDefaults(field)?.validator?.argument ?? null;
}

/**
 * Makes a type from a check on the whole field, which may also rewrite it, and one on each character typed. Either may
 * be null, but not both. Their `argument` comes from {@linkcode set_fieldtype_arg}.
 *
 * @example
 * ```ts
 * import { field_buffer, new_field, new_fieldtype, set_field_type } from "@tscurses/curses/form";
 * const colour = new_fieldtype(
 *   (field) => field_buffer(field, 0)?.trim().length === 6,
 *   (character) => /[0-9a-f]/i.test(character),
 * );
 * set_field_type(new_field(1, 6, 0, 0), colour);
 * ```
 */
export function new_fieldtype<Argument = unknown>(
  checkField: ((field: Field, argument: Argument) => boolean) | null,
  checkCharacter: ((character: string, argument: Argument) => boolean) | null = null,
): FieldType | null {
  if (strict.on) return strict.call("new_fieldtype", new_fieldtype<Argument>, arguments);
  if (!isCallback(checkField) || !isCallback(checkCharacter) || !checkField && !checkCharacter) return null;
  return new TypeState({ checkField, checkCharacter } as Rules);
}

/** Makes a type that accepts what either accepts. It takes the arguments of the first, then those of the second. */
export function link_fieldtype(first: FieldType | null, second: FieldType | null): FieldType | null {
  if (strict.on) return strict.call("link_fieldtype", link_fieldtype, arguments);
  const [left, right] = [liveType(first), liveType(second)];
  if (!left || !right) return null;
  left.users++;
  right.users++;
  return new TypeState({}, [left, right]);
}

/** Ends the life of a type. `E_CONNECTED` for a built-in one, and while a field or a linked type uses it. */
export function free_fieldtype(type: FieldType | null): ResultCode {
  if (strict.on) return strict.call("free_fieldtype", free_fieldtype, arguments);
  const state = liveType(type);
  if (!state) return E_BAD_ARGUMENT;
  if (state.builtIn || state.users > 0) return E_CONNECTED;
  state.freed = true;
  for (const part of state.parts) part.users--;
  return E_OK;
}

/** Adds rules to a type that {@linkcode new_fieldtype} made. */
function extend(type: FieldType | null, rules: Rules | false): ResultCode {
  const state = liveType(type);
  if (!state || state.builtIn || state.parts.length > 0 || !rules) return E_BAD_ARGUMENT;
  Object.assign(state.rules, rules);
  return E_OK;
}

/**
 * Lets a type of your own take arguments. `make` removes those it needs from the front of the list that
 * {@linkcode set_field_type} was given, as C's `va_arg` would, and returns the `argument` of the type's other
 * functions. `copy` is called when a field is made from another, and `free` when one loses the type.
 */
export function set_fieldtype_arg<Argument>(
  type: FieldType | null,
  make: (args: unknown[]) => Argument,
  copy: ((argument: Argument) => Argument) | null = null,
  free: ((argument: Argument) => void) | null = null,
): ResultCode {
  if (strict.on) return strict.call("set_fieldtype_arg", set_fieldtype_arg<Argument>, arguments);
  const valid = typeof make === "function" && isCallback(copy) && isCallback(free);
  return extend(type, valid && { makeArgument: make, copyArgument: copy, freeArgument: free } as Rules);
}

/**
 * Lets a type of your own answer `REQ_NEXT_CHOICE` and `REQ_PREV_CHOICE`. Each function sets the field's buffer and
 * returns true, or returns false to deny the request.
 */
export function set_fieldtype_choice<Argument = unknown>(
  type: FieldType | null,
  next: (field: Field, argument: Argument) => boolean,
  previous: (field: Field, argument: Argument) => boolean,
): ResultCode {
  if (strict.on) return strict.call("set_fieldtype_choice", set_fieldtype_choice<Argument>, arguments);
  return extend(type, typeof next === "function" && typeof previous === "function" && { next, previous } as Rules);
}
