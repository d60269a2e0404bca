/** Shorthand for the tests of forms. */
import { assertEquals } from "@std/assert";
import * as f from "../../../form/mod.ts";

/** A field at the top left that does not skip on when full, with these options off as well. */
export function fieldOf(rows: number, columns: number, optionsOff = 0): f.Field {
  const field = f.new_field(rows, columns, 0, 0)!;
  f.field_opts_off(field, f.O_AUTOSKIP | optionsOff);
  return field;
}

export function posted(...fields: (f.Field | null)[]): f.Form {
  const form = f.new_form(fields)!;
  assertEquals(f.post_form(form), f.E_OK);
  return form;
}

/** Sends requests, and text one code point at a time, as a terminal would. Returns the last result. */
export function send(form: f.Form, ...inputs: (number | string)[]): number | undefined {
  return inputs.flatMap<number | string>((input) => typeof input === "string" ? [...input] : input)
    .map((input) => f.form_driver(form, input)).at(-1);
}

export function textOf(field: f.Field | null): string {
  return f.field_buffer(field, 0)!.trimEnd();
}
