/** form_field_buffer: the text of a field. */
import { strict } from "../base/strict.ts";
import { isCount } from "../widget/arguments.ts";
import { E_BAD_ARGUMENT, E_OK, type ResultCode } from "../widget/codes.ts";
import { isPrintable } from "../widget/text.ts";
import { fieldOrDefaults, liveField } from "./_field.ts";
import { type Field, O_INPUT_LIMIT } from "./handle.ts";

/**
 * Replaces the text of a buffer; number 0 is the one that shows. The text fills row after row, and a newline ends a row
 * early. A field grows for it if it may, and the rest is cut off. Any other control character is `E_BAD_ARGUMENT`.
 */
export function set_field_buffer(field: Field | null, buffer: number, text: string): ResultCode {
  if (strict.on) return strict.call("set_field_buffer", set_field_buffer, arguments);
  const state = liveField(field);
  if (!state || !isCount(buffer, state.shape.extraBuffers)) return E_BAD_ARGUMENT;
  if (typeof text !== "string" || !isPrintable(text.replaceAll("\n", ""))) return E_BAD_ARGUMENT;
  state.write(buffer | 0, text);
  return E_OK;
}

/**
 * The text of a buffer: its rows end to end, each filled out with spaces. Buffer 0 has what has been typed so far, so
 * send `REQ_VALIDATION` before you trust that of the current field.
 *
 * @example
 * ```ts
 * import { field_buffer, new_field, set_field_buffer } from "@tscurses/curses/form";
 * const name = new_field(1, 8, 0, 0);
 * set_field_buffer(name, 0, "Zoë");
 * console.log(field_buffer(name, 0)?.trimEnd()); // Zoë
 * ```
 */
export function field_buffer(field: Field | null, buffer: number): string | null {
  if (strict.on) return strict.call("field_buffer", field_buffer, arguments);
  const state = liveField(field);
  return state && isCount(buffer, state.shape.extraBuffers) ? state.sheet.text(buffer | 0) : null;
}

/** Sets or clears the flag that {@linkcode field_status} reads. */
export function set_field_status(field: Field | null, changed: boolean): ResultCode {
  if (strict.on) return strict.call("set_field_status", set_field_status, arguments);
  const state = fieldOrDefaults(field);
  if (!state) return E_BAD_ARGUMENT;
  state.changed = Boolean(changed);
  return E_OK;
}

/** Whether the field's text has been set, or has passed a check, since the flag was cleared. */
export function field_status(field: Field | null): boolean {
  if (strict.on) return strict.call("field_status", field_status, arguments);
  return fieldOrDefaults(field)?.changed ?? false;
}

/**
 * Limits the growth of a field without `O_STATIC`: in columns if it has one row, or else in rows. 0 lifts the limit.
 * One below the present size is `E_BAD_ARGUMENT`, unless the field has `O_INPUT_LIMIT`, when it cuts the field down.
 */
export function set_max_field(field: Field | null, limit: number): ResultCode {
  if (strict.on) return strict.call("set_max_field", set_max_field, arguments);
  const state = liveField(field);
  if (!state || !isCount(limit)) return E_BAD_ARGUMENT;
  limit |= 0;
  if (limit > 0 && limit < state.extent) {
    if (!state.has(O_INPUT_LIMIT)) return E_BAD_ARGUMENT;
    if (state.oneLine) state.sheet.shrink(1, limit);
    else state.sheet.shrink(limit, state.sheet.columns);
    for (const linked of state.linked) linked.form?.redraw(linked);
  }
  state.settings.limit = limit;
  return E_OK;
}
