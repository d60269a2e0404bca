/**
 * Editing text in a window.
 *
 * @module
 */

export {};
