/**
 * ncurses' form library: fields that people fill in. Routines return `E_OK` or another `E_*` code. As in C, a null form
 * or field in a routine that sets or reads a setting stands for the defaults that new ones start from.
 *
 * ```ts no-run
 * import { ERR, get_wch, wrapper } from "@tscurses/curses";
 * import * as f from "@tscurses/curses/form";
 *
 * const name = await wrapper(async () => {
 *   const field = f.new_field(1, 20, 0, 0);
 *   const form = f.new_form([field]);
 *   f.post_form(form);
 *   for (let key; (key = await get_wch()) !== "\n" && key !== ERR;) {
 *     f.form_driver(form, f.form_request_by_key(form, key));
 *   }
 *   return f.field_buffer(field, 0)?.trim();
 * });
 * ```
 *
 * @module
 */

export type { Window } from "../mod.ts";
export * from "../widget/codes.ts";
export * from "./attributes.ts";
export * from "./buffer.ts";
export * from "./driver.ts";
export * from "./field.ts";
export * from "./fieldtype.ts";
export * from "./form.ts";
export * from "./handle.ts";
export * from "./hook.ts";
export * from "./keys.ts";
export * from "./page.ts";
export * from "./post.ts";
export * from "./requests.ts";
export * from "./types.ts";
