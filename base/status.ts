/** What routines return. */

/** The result of a routine that succeeded. */
export const OK = 0;
/** The result of a routine that failed. */
export const ERR: -1 = -1 as const;
/** C's name for `true`. */
export const TRUE = true;
/** C's name for `false`. */
export const FALSE = false;

/** `OK` or `ERR`. */
export type Status = typeof OK | typeof ERR;
