/**
 * The `./image` library.
 *
 * @module
 */
export {};
