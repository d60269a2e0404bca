/** Colours that can be read on black and on white, which the basic cyan, green and yellow cannot. */
export const INKS = { blue: 32, green: 64, orange: 166, purple: 134, grey: 244 };

export { drawKeys } from "./key_row.ts";
