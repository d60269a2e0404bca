/** curs_mouse: the bits of a mouse mask, and of an event's `bstate`. */
import { strict } from "../base/strict.ts";

/** Button 1 went up. */
export const BUTTON1_RELEASED: number = 1 << 0;
/** Button 1 went down. */
export const BUTTON1_PRESSED: number = 1 << 1;
/** Button 1 was clicked. */
export const BUTTON1_CLICKED: number = 1 << 2;
/** Button 1 was clicked twice. */
export const BUTTON1_DOUBLE_CLICKED: number = 1 << 3;
/** Button 1 was clicked three times. */
export const BUTTON1_TRIPLE_CLICKED: number = 1 << 4;
/** Button 2 went up. */
export const BUTTON2_RELEASED: number = 1 << 5;
/** Button 2 went down. */
export const BUTTON2_PRESSED: number = 1 << 6;
/** Button 2 was clicked. */
export const BUTTON2_CLICKED: number = 1 << 7;
/** Button 2 was clicked twice. */
export const BUTTON2_DOUBLE_CLICKED: number = 1 << 8;
/** Button 2 was clicked three times. */
export const BUTTON2_TRIPLE_CLICKED: number = 1 << 9;
/** Button 3 went up. */
export const BUTTON3_RELEASED: number = 1 << 10;
/** Button 3 went down. */
export const BUTTON3_PRESSED: number = 1 << 11;
/** Button 3 was clicked. */
export const BUTTON3_CLICKED: number = 1 << 12;
/** Button 3 was clicked twice. */
export const BUTTON3_DOUBLE_CLICKED: number = 1 << 13;
/** Button 3 was clicked three times. */
export const BUTTON3_TRIPLE_CLICKED: number = 1 << 14;
/** Button 4 went up. */
export const BUTTON4_RELEASED: number = 1 << 15;
/** The wheel turned up. */
export const BUTTON4_PRESSED: number = 1 << 16;
/** Button 4 was clicked. */
export const BUTTON4_CLICKED: number = 1 << 17;
/** Button 4 was clicked twice. */
export const BUTTON4_DOUBLE_CLICKED: number = 1 << 18;
/** Button 4 was clicked three times. */
export const BUTTON4_TRIPLE_CLICKED: number = 1 << 19;
/** Button 5 went up. */
export const BUTTON5_RELEASED: number = 1 << 20;
/** The wheel turned down. */
export const BUTTON5_PRESSED: number = 1 << 21;
/** Button 5 was clicked. */
export const BUTTON5_CLICKED: number = 1 << 22;
/** Button 5 was clicked twice. */
export const BUTTON5_DOUBLE_CLICKED: number = 1 << 23;
/** Button 5 was clicked three times. */
export const BUTTON5_TRIPLE_CLICKED: number = 1 << 24;
/** Ctrl was held. */
export const BUTTON_CTRL: number = 1 << 25;
/** Shift was held. */
export const BUTTON_SHIFT: number = 1 << 26;
/** Alt was held. */
export const BUTTON_ALT: number = 1 << 27;
/** The pointer moved. */
export const REPORT_MOUSE_POSITION: number = 1 << 28;
/** Every event but motion. */
export const ALL_MOUSE_EVENTS: number = REPORT_MOUSE_POSITION - 1;

/** The `RELEASED` bit of `button` in `bstate`. */
export function BUTTON_RELEASE(bstate: number, button: number): number {
  if (strict.on) return strict.call("BUTTON_RELEASE", BUTTON_RELEASE, arguments);
  return bstate & BUTTON1_RELEASED << 5 * (button - 1);
}

/** The `PRESSED` bit of `button` in `bstate`. */
export function BUTTON_PRESS(bstate: number, button: number): number {
  if (strict.on) return strict.call("BUTTON_PRESS", BUTTON_PRESS, arguments);
  return bstate & BUTTON1_PRESSED << 5 * (button - 1);
}

/** The `CLICKED` bit of `button` in `bstate`. */
export function BUTTON_CLICK(bstate: number, button: number): number {
  if (strict.on) return strict.call("BUTTON_CLICK", BUTTON_CLICK, arguments);
  return bstate & BUTTON1_CLICKED << 5 * (button - 1);
}

/** The `DOUBLE_CLICKED` bit of `button` in `bstate`. */
export function BUTTON_DOUBLE_CLICK(bstate: number, button: number): number {
  if (strict.on) return strict.call("BUTTON_DOUBLE_CLICK", BUTTON_DOUBLE_CLICK, arguments);
  return bstate & BUTTON1_DOUBLE_CLICKED << 5 * (button - 1);
}

/** The `TRIPLE_CLICKED` bit of `button` in `bstate`. */
export function BUTTON_TRIPLE_CLICK(bstate: number, button: number): number {
  if (strict.on) return strict.call("BUTTON_TRIPLE_CLICK", BUTTON_TRIPLE_CLICK, arguments);
  return bstate & BUTTON1_TRIPLE_CLICKED << 5 * (button - 1);
}
