/**
 * The low-level routines of `curs_kernel`.
 *
 * @module
 */

export * from "./cursor.ts";
export * from "./modes.ts";
export * from "./napms.ts";
export * from "./ripoffline.ts";
