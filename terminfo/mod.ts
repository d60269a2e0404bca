/**
 * Terminal capabilities, with or without a screen.
 *
 * @module
 */

export { ERR, OK, type Status } from "../base/status.ts";
export { cur_term, type TerminalInfo } from "./active.ts";
export { use_extended_names } from "./database.ts";
export * from "./name_arrays.ts";
export * from "./termcap.ts";
export * from "./terminfo.ts";
