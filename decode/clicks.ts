/** Turns presses and releases into the events that a program's mouse mask asks for. */
import type { MouseEvent, MouseInput } from "./event_types.ts";
import {
  BUTTON1_CLICKED,
  BUTTON1_PRESSED,
  BUTTON1_RELEASED,
  BUTTON1_TRIPLE_CLICKED,
  BUTTON_ALT,
  BUTTON_CTRL,
  BUTTON_SHIFT,
  REPORT_MOUSE_POSITION,
} from "./mouse_buttons.ts";

const DEFAULT_INTERVAL_MS = 166;
export const BITS_PER_BUTTON = 5;

function bitOf(button1Bit: number, button: number): number {
  return button >= 1 && button <= 5 ? button1Bit << BITS_PER_BUTTON * (button - 1) : 0;
}

export class Clicks {
  mask = 0;
  /** The longest pause within a click, or between the clicks of a double one. */
  interval = DEFAULT_INTERVAL_MS;
  /** Events that are settled, oldest first. */
  readonly ready: MouseEvent[] = [];
  /** What `getmouse` gives next. */
  delivered: MouseEvent | null = null;
  /** Presses and releases of one button in one place, which more could yet turn into a higher click. */
  #gesture: { press: MouseInput; clicks: number; isDown: boolean } | null = null;

  get undecided(): boolean {
    return this.#gesture !== null;
  }

  add(report: MouseInput): void {
    const gesture = this.#gesture;
    const { action, button, y, x } = report;
    const continues = gesture && gesture.press.button === button && gesture.press.y === y && gesture.press.x === x &&
      action === (gesture.isDown ? "release" : "press");
    if (continues) {
      gesture.isDown = !gesture.isDown;
      if (!gesture.isDown && !this.#wantsMoreThan(++gesture.clicks, button)) this.settle();
      return;
    }
    this.settle();
    if (action === "press" && this.interval > 0 && this.#wantsMoreThan(0, button)) {
      this.#gesture = { press: report, clicks: 0, isDown: true };
    } else if (action === "move") this.#emit(report, REPORT_MOUSE_POSITION);
    else this.#emit(report, bitOf(action === "release" ? BUTTON1_RELEASED : BUTTON1_PRESSED, button));
  }

  /** Decides what the gesture so far was. */
  settle(): void {
    if (!this.#gesture) return;
    const { press, clicks, isDown } = this.#gesture;
    this.#gesture = null;
    const emit = (button1Bit: number): boolean => this.#emit(press, bitOf(button1Bit, press.button));
    for (let left = clicks; left > 0;) {
      let count = left;
      while (count > 0 && !emit(BUTTON1_CLICKED << count - 1)) count--;
      if (count === 0) [BUTTON1_PRESSED, BUTTON1_RELEASED].forEach(emit);
      left -= count || 1;
    }
    if (isDown) emit(BUTTON1_PRESSED);
  }

  #wantsMoreThan(clicks: number, button: number): boolean {
    const higher = (BUTTON1_TRIPLE_CLICKED << 1) - (BUTTON1_CLICKED << clicks);
    return (this.mask & bitOf(higher, button)) !== 0;
  }

  /** False if the mask leaves it out. */
  #emit({ y, x, shift, alt, ctrl }: MouseInput, bit: number): boolean {
    if (!(this.mask & bit)) return false;
    const held = (shift ? BUTTON_SHIFT : 0) | (alt ? BUTTON_ALT : 0) | (ctrl ? BUTTON_CTRL : 0);
    this.ready.push({ id: 0, y, x, z: 0, bstate: bit | held });
    return true;
  }
}
