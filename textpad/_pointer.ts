/** What the mouse does in a box. */
import { type MouseInput, wmouse_trafo } from "../mod.ts";
import { moveByRows } from "./_commands.ts";
import type { View } from "./_view.ts";

const WHEEL_ROWS: Readonly<Record<number, number>> = { 4: -1, 5: 1 };

/** A press that began in the box, and has not been seen to end. */
interface Drag {
  /** The window's corner on the screen. */
  readonly top: number;
  readonly left: number;
  /** Where the selection starts. */
  readonly anchor: number;
  /** The cell that the mouse was last seen on, or null once the wheel has moved the text under it. */
  cell: string | null;
}

export class Pointer {
  readonly #view: View;
  #drag: Drag | null = null;

  constructor(view: View) {
    this.#view = view;
  }

  handle({ action, button, y, x, shift }: MouseInput): void {
    const { win, editor } = this.#view;
    const [place, drag] = [wmouse_trafo(win, y, x, false), this.#drag];
    const cell = `${y} ${x}`;
    if (action === "wheel") {
      if (!place) return;
      // A program's mask may leave releases out, so only a selection shows that the button is still held.
      moveByRows(editor, WHEEL_ROWS[button] ?? 0, drag && editor.hasSelection ? editor.anchor : undefined);
      if (drag) drag.cell = null;
    } else if (action === "press") {
      this.#drag = null;
      if (!place || button !== 1) return;
      editor.moveTo(this.#view.offsetAt(...place), shift ? editor.anchor : undefined);
      this.#drag = { top: y - place[0], left: x - place[1], anchor: editor.anchor, cell };
    } else if (drag) {
      const isHeld = action === "move" && button === 1;
      // The text may have scrolled under a mouse that has not moved, and a click must select nothing.
      const hasMoved = cell !== drag.cell && (isHeld || action === "release");
      if (hasMoved) editor.moveTo(this.#view.offsetAt(y - drag.top, x - drag.left), drag.anchor);
      this.#drag = isHeld ? { ...drag, cell } : null;
    }
  }
}
