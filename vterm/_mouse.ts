/** Tells the program in an emulator of the mouse, as far as it has asked. */
import { clamp } from "../base/numbers.ts";
import { runAs } from "../base/strict.ts";
import type { MouseInput } from "../decode/event_types.ts";
import { wmouse_trafo } from "../input/mouse.ts";
import { screenOf } from "../screen/state.ts";
import type { Surface } from "../window/surface.ts";
import { inputBinary, mouseEncodingOf } from "./_internals.ts";
import { sequenceOfKey } from "./_keys.ts";
import type { EmulatorModes, VtermEmulator } from "./emulator.ts";

const [WHEEL_UP, WHEEL_DOWN, FIRST_EXTRA] = [4, 5, 8];
const LINES_PER_NOTCH = 3;
/** The parts of a report's first number. */
const [NO_BUTTON, WITH_SHIFT, WITH_ALT, WITH_CTRL, MOVED, WHEEL, EXTRA_BUTTON] = [3, 4, 8, 16, 32, 64, 128];
/** The oldest form adds this to each number, and sends it as one byte. */
const BYTE_OFFSET = 32;
const USUAL_CELL_PIXELS = [16, 8] as const;

function buttonCode(button: number): number {
  if (button === 0) return NO_BUTTON;
  if (button < WHEEL_UP) return button - 1;
  return button < FIRST_EXTRA ? WHEEL + button - WHEEL_UP : EXTRA_BUTTON + button - FIRST_EXTRA;
}

function isWanted({ action, button }: MouseInput, mode: EmulatorModes["mouseTrackingMode"]): boolean {
  if (action === "move") return mode === "any" || mode === "drag" && button !== 0;
  return mode === "x10" ? action === "press" : mode !== "none";
}

export class MouseReporter {
  readonly #win: Surface;
  readonly #emulator: VtermEmulator;
  /** While a button that went down inside is held: how far the screen's places lie from the window's. */
  #drag: [down: number, across: number] | null = null;

  constructor(win: Surface, emulator: VtermEmulator) {
    this.#win = win;
    this.#emulator = emulator;
  }

  /** Whether the event was of any use. */
  handle(event: MouseInput): boolean {
    const place = this.#placeOf(event);
    if (!place) return false;
    const { action, button } = event;
    const mode = this.#emulator.modes.mouseTrackingMode;
    if (action === "wheel" && (mode === "none" || mode === "x10")) return this.#scroll(button);
    return isWanted(event, mode) &&
      this.#report(mode === "x10" ? { ...event, shift: false, alt: false, ctrl: false } : event, ...place);
  }

  /** A drag belongs to the window where it began, and stays at its edge when it leaves. */
  #placeOf({ action, button, y, x }: MouseInput): [y: number, x: number] | null {
    const win = this.#win;
    const inside = runAs("library", () => wmouse_trafo(win, y, x, false));
    if (action === "press") this.#drag = inside && [y - inside[0], x - inside[1]];
    if (action !== "release" && (action !== "move" || button === 0)) return inside;
    const drag = this.#drag;
    if (action === "release") this.#drag = null;
    return drag ? [clamp(y - drag[0], 0, win.lines - 1), clamp(x - drag[1], 0, win.columns - 1)] : inside;
  }

  /** The alternate screen has no scrollback, so there the wheel stands for the arrow keys. */
  #scroll(button: number): boolean {
    if (button !== WHEEL_UP && button !== WHEEL_DOWN) return false;
    const emulator = this.#emulator;
    const [name, lines] = button === WHEEL_UP ? ["up", -LINES_PER_NOTCH] : ["down", LINES_PER_NOTCH];
    const key = { type: "key", name, text: "", shift: false, alt: false, ctrl: false } as const;
    if (emulator.buffer.active.type === "normal") emulator.scrollLines(lines);
    else emulator.input(sequenceOfKey(key, emulator.modes).repeat(LINES_PER_NOTCH));
    return true;
  }

  #report({ action, button, shift, alt, ctrl }: MouseInput, y: number, x: number): boolean {
    const emulator = this.#emulator;
    const encoding = mouseEncodingOf(emulator);
    const flags = (shift ? WITH_SHIFT : 0) | (alt ? WITH_ALT : 0) | (ctrl ? WITH_CTRL : 0) |
      (action === "move" ? MOVED : 0);
    if (encoding !== "DEFAULT") {
      const pixels = screenOf(this.#win).features.cellPixels ?? USUAL_CELL_PIXELS;
      const [height, width] = encoding === "SGR_PIXELS" ? pixels : [1, 1];
      const final = action === "release" ? "m" : "M";
      emulator.input(`\x1b[<${buttonCode(button) | flags};${x * width + 1};${y * height + 1}${final}`);
      return true;
    }
    const code = (action === "release" ? NO_BUTTON : buttonCode(button)) | flags;
    const bytes = [code, x + 1, y + 1].map((number) => number + BYTE_OFFSET);
    const [highest, report] = [Math.max(...bytes), `\x1b[M${String.fromCharCode(...bytes)}`];
    if (highest >= 0x80) return highest <= 0xff && inputBinary(emulator, report);
    emulator.input(report);
    return true;
  }
}
