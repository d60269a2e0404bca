/** The opaque types that users hold. */

/** C's `WINDOW *`: a window, subwindow or pad. Pass it to routines; `using` deletes it and its subwindows. */
export interface Window extends Disposable {
  /** Tells windows from other objects. */
  readonly [Symbol.toStringTag]: "Window";
}

/** C's `SCREEN *`: a terminal and its windows. `using` calls `endwin` and `delscreen` on it. */
export interface Screen extends Disposable {
  /** Tells screens from other objects. */
  readonly [Symbol.toStringTag]: "Screen";
}
