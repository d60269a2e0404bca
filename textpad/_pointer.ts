/** What the mouse does in a box. */
import { type MouseInput, wmouse_trafo } from "../mod.ts";
import { moveByRows } from "./_commands.ts";
import type { View } from "./_view.ts";

const WHEEL_ROWS: Readonly<Record<number, number>> = { 4: -1, 5: 1 };

export class Pointer {
  readonly #view: View;
  /** While a press that began in the box is held: the cell that it was last seen on, and the window's corner. */
  #drag: { y: number; x: number; top: number; left: number } | null = null;

  constructor(view: View) {
    this.#view = view;
  }

  handle({ action, button, y, x, shift }: MouseInput): void {
    const { win, editor } = this.#view;
    const [place, drag] = [wmouse_trafo(win, y, x, false), this.#drag];
    if (action === "wheel") {
      if (place) moveByRows(editor, WHEEL_ROWS[button] ?? 0, drag ? editor.anchor : undefined);
    } else if (action === "press") {
      this.#drag = place && button === 1 ? { y, x, top: y - place[0], left: x - place[1] } : null;
      if (place && button === 1) editor.moveTo(this.#view.offsetAt(...place), shift ? editor.anchor : undefined);
    } else if (drag) {
      const isHeld = action === "move" && button === 1;
      // The text may have scrolled under a mouse that has not moved, and a click must select nothing.
      const hasMoved = (y !== drag.y || x !== drag.x) && (isHeld || action === "release");
      if (hasMoved) editor.moveTo(this.#view.offsetAt(y - drag.top, x - drag.left), editor.anchor);
      this.#drag = isHeld ? { ...drag, y, x } : null;
    }
  }
}
