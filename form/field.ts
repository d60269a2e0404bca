/** form_field_new, form_field_info and form_field_userptr: making fields. */
import { strict } from "../base/strict.ts";
import { isCount } from "../widget/arguments.ts";
import { E_BAD_ARGUMENT, E_CONNECTED, E_OK, type ResultCode } from "../widget/codes.ts";
import { setUserData } from "../widget/widget.ts";
import { MAX_SIDE } from "../window/surface.ts";
import { defaultField, fieldFrom, fieldOrDefaults, FieldState, liveField } from "./_field.ts";
import { MAX_CELLS } from "./_sheet.ts";
import type { Field } from "./handle.ts";

function areCounts(...values: number[]): boolean {
  return values.every((value) => isCount(value, MAX_SIDE));
}

function placed(field: FieldState, top: number, left: number): FieldState {
  return Object.assign(field, { top: top | 0, left: left | 0 });
}

/**
 * Makes a field that shows `height` rows of `width` columns at (top, left) in its form's subwindow. It can scroll to
 * `offscreenRows` more, and has `extraBuffers` buffers for your own use. Null if a number is negative or above 32,767,
 * or the field would have no cell or more than 2^22.
 */
export function new_field(
  height: number,
  width: number,
  top: number,
  left: number,
  offscreenRows: number = 0,
  extraBuffers: number = 0,
): Field | null {
  if (strict.on) return strict.call("new_field", new_field, arguments);
  if (!areCounts(height, width, top, left, offscreenRows, extraBuffers) || height < 1 || width < 1) return null;
  const shape = {
    height: height | 0,
    width: width | 0,
    offscreenRows: offscreenRows | 0,
    extraBuffers: extraBuffers | 0,
  };
  if ((shape.height + shape.offscreenRows) * shape.width > MAX_CELLS) return null;
  return placed(fieldFrom(defaultField(), shape), top, left);
}

/** Makes a field at (top, left) with the settings of `field` and a copy of its buffers. */
export function dup_field(field: Field | null, top: number, left: number): Field | null {
  if (strict.on) return strict.call("dup_field", dup_field, arguments);
  const model = liveField(field);
  if (!model || !areCounts(top, left)) return null;
  return Object.assign(placed(new FieldState(model.shape, model), top, left), { sheet: model.sheet.copy() });
}

/** Like {@linkcode dup_field}, but the two share their buffers. An edit shows in the other once it passes its check. */
export function link_field(field: Field | null, top: number, left: number): Field | null {
  if (strict.on) return strict.call("link_field", link_field, arguments);
  const model = liveField(field);
  if (!model || !areCounts(top, left)) return null;
  const link = Object.assign(placed(new FieldState(model.shape, model), top, left), {
    sheet: model.sheet,
    linked: model.linked,
  });
  model.linked.add(link);
  return link;
}

/** Ends the life of a field. `E_CONNECTED` while it is in a form. */
export function free_field(field: Field | null): ResultCode {
  if (strict.on) return strict.call("free_field", free_field, arguments);
  const state = liveField(field);
  if (!state) return E_BAD_ARGUMENT;
  if (state.form) return E_CONNECTED;
  state.freed = true;
  state.linked.delete(state);
  state.validator?.release();
  return E_OK;
}

/** Gives a field another place. `E_CONNECTED` while it is in a form. */
export function move_field(field: Field | null, top: number, left: number): ResultCode {
  if (strict.on) return strict.call("move_field", move_field, arguments);
  const state = liveField(field);
  if (!state || !areCounts(top, left)) return E_BAD_ARGUMENT;
  if (state.form) return E_CONNECTED;
  placed(state, top, left);
  return E_OK;
}

/** The arguments of {@linkcode new_field} that would make a field like this. */
export function field_info(
  field: Field | null,
): [height: number, width: number, top: number, left: number, offscreenRows: number, extraBuffers: number] | null {
  if (strict.on) return strict.call("field_info", field_info, arguments);
  const state = liveField(field);
  if (!state) return null;
  const { height, width, offscreenRows, extraBuffers } = state.shape;
  return [height, width, state.top, state.left, offscreenRows, extraBuffers];
}

/** The size that the field has grown to, and the limit that `set_max_field` set. */
export function dynamic_field_info(field: Field | null): [rows: number, columns: number, limit: number] | null {
  if (strict.on) return strict.call("dynamic_field_info", dynamic_field_info, arguments);
  const state = liveField(field);
  return state && [state.sheet.rows, state.sheet.columns, state.settings.limit];
}

/** Keeps any value of yours with the field. */
export function set_field_userptr(field: Field | null, value: unknown): ResultCode {
  if (strict.on) return strict.call("set_field_userptr", set_field_userptr, arguments);
  return setUserData(fieldOrDefaults(field), value);
}

/** What {@linkcode set_field_userptr} set. */
export function field_userptr(field: Field | null): unknown {
  if (strict.on) return strict.call("field_userptr", field_userptr, arguments);
  return fieldOrDefaults(field)?.userData ?? null;
}
