/** Reads the terminal's mouse reports, in the SGR form and the old one. */
import type { MouseInput } from "./event_types.ts";
import { ALT, CTRL, modifiersOf, SHIFT } from "./key_press.ts";

export class MouseReports {
  #lastButton = 1;

  /** Null if the sequence is no mouse report. */
  read(sequence: string): MouseInput | null {
    const sgr = /^\x1b\[<(\d{1,3});(\d{1,5});(\d{1,5})([Mm])$/.exec(sequence);
    if (!sgr && !sequence.startsWith("\x1b[M")) return null;
    // In the old form a coordinate past 223 wraps around, or is sent as 0.
    const field = (i: number): number => sgr ? Number(sgr[i + 1]) : sequence.charCodeAt(3 + i) - 32 & 0xff;
    const [bits, x, y] = [field(0), field(1), field(2)];
    const low = bits & 3;
    let button = bits & 128 ? 8 + low : bits & 64 ? 4 + low : low === 3 ? 0 : low + 1;
    let action: MouseInput["action"] = bits & 32 ? "move" : bits & 64 ? "wheel" : "press";
    if (sgr ? sgr[4] === "m" : action === "press" && button === 0) {
      // The old form does not say which button went up.
      [action, button] = ["release", button || this.#lastButton];
    }
    if (action === "press") this.#lastButton = button;
    const held = modifiersOf(bits >> 2 & (SHIFT | ALT | CTRL));
    return { type: "mouse", action, button, y: Math.max(y - 1, 0), x: Math.max(x - 1, 0), ...held };
  }
}
