/**
 * The `./vterm` library.
 *
 * @module
 */
export {};
