/** What reads report. */

/** The keys that were held. */
export interface Modifiers {
  /** Shift. */
  shift: boolean;
  /** Alt or Meta. */
  alt: boolean;
  /** Ctrl. */
  ctrl: boolean;
}

/** A key press. */
export interface KeyInput extends Modifiers {
  /** Tells it from other events. */
  type: "key";
  /** In lower case: a character such as `"a"`, or a word such as `"enter"`, `"space"`, `"up"`, `"pageup"` or `"f1"`. */
  name: string;
  /** What the key types; "" for other keys, and with Ctrl or Alt. */
  text: string;
}

/** Something done with the mouse, at a place on the screen. */
export interface MouseInput extends Modifiers {
  /** Tells it from other events. */
  type: "mouse";
  /** What happened. */
  action: "press" | "release" | "move" | "wheel";
  /** 1 to 3 for left, middle and right; 4 to 7 for the wheel up, down, left and right; 0 for none. */
  button: number;
  /** The line, counting ripped-off ones. */
  y: number;
  /** The column. */
  x: number;
}

/** What `getevent` gives. A resize carries the new `LINES` and `COLS`. */
export type TerminalEvent =
  | KeyInput
  | MouseInput
  | { type: "paste"; text: string }
  | { type: "resize"; lines: number; columns: number }
  | { type: "focus"; focused: boolean };

/** C's `MEVENT`. */
export interface MouseEvent {
  /** Which device: always 0. */
  id: number;
  /** The line, counting ripped-off ones. */
  y: number;
  /** The column. */
  x: number;
  /** Always 0. */
  z: number;
  /** What happened, as `BUTTON*` bits. */
  bstate: number;
}

/** Options of a read. */
export interface ReadOptions {
  /** Cancels the read, which then rejects with the signal's reason. No input is lost. */
  signal?: AbortSignal;
}
