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

/** The keys that were held with a key. The rarer ones are absent unless they were. */
export interface KeyModifiers extends Modifiers {
  /** Super: the Windows or Command key. */
  super?: true;
  /** Hyper. */
  hyper?: true;
  /** Meta, which also sets `alt`. */
  meta?: true;
}

/** The names that a US keyboard's keys have in events. */
// deno-fmt-ignore
export type KnownKeyName =
  | "enter" | "tab" | "escape" | "backspace" | "space" | "up" | "down" | "left" | "right" | "home" | "end" | "pageup"
  | "pagedown" | "insert" | "delete" | "begin" | "menu" | "pause" | "printscreen"
  | `f${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12}` | `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`
  | "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j" | "k" | "l" | "m"
  | "n" | "o" | "p" | "q" | "r" | "s" | "t" | "u" | "v" | "w" | "x" | "y" | "z";

/** A key's name. Any string can be one; the usual ones are listed for editors to complete. */
export type KeyName = KnownKeyName | string & Record<never, never>;

/** A key press. */
export interface KeyInput extends KeyModifiers {
  /** Tells it from other events. */
  type: "key";
  /** In lower case: a character such as `"a"`, or a word such as `"enter"`, `"space"`, `"up"`, `"pageup"` or `"f1"`. */
  name: KeyName;
  /** What the key types; "" for other keys, for a release, and with any modifier but Shift. */
  text: string;
  /** Present while `key_releases` is on. */
  action?: "press" | "repeat" | "release";
}

/** Something done with the mouse, at a place on the screen. */
export interface MouseInput extends Modifiers {
  /** Tells it from other events. */
  type: "mouse";
  /** What happened. */
  action: "press" | "release" | "move" | "wheel";
  /** 1 to 3 for left, middle and right; 4 to 7 for the wheel up, down, left and right; 0 for none. */
  button: number;
  /** The line, counting ripped-off ones. A drag that leaves an inline screen has lines outside it. */
  y: number;
  /** The column. */
  x: number;
}

/** The terminal's own colours. */
export interface Theme {
  /** Whether the background is dark. */
  dark: boolean;
  /** An `rgb` colour, or -1 if the terminal tells only its background. */
  foreground: number;
  /** An `rgb` colour. */
  background: number;
}

/**
 * What `getevent` gives. A resize carries the new `LINES` and `COLS`. A theme comes only after `term_theme`, and a user
 * event only from `post_event`.
 */
export type TerminalEvent =
  | KeyInput
  | MouseInput
  | { type: "paste"; text: string }
  | { type: "resize"; lines: number; columns: number }
  | { type: "focus"; focused: boolean }
  | { type: "theme" } & Theme
  | { type: "user"; data: unknown };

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
