/**
 * The output options of `curs_outopts`, and their getters.
 *
 * @module
 */

export * from "./opaque.ts";
export * from "./outopts.ts";
