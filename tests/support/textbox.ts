/** A text box to press keys in. */
import { assertEquals } from "@std/assert";
import * as c from "../../mod.ts";
import { TestTerminal } from "../../testing/mod.ts";
import { Textbox } from "../../textpad/mod.ts";

/** A box that fills a terminal. */
export class Scene extends TestTerminal {
  constructor(lines, columns, options, terminalOptions = {}) {
    super({ lines, columns, ...terminalOptions });
    this.box = new Textbox(c.stdscr, options);
  }

  /** Takes keys such as `<ctrl+a>`, and text. Returns what the last one did. */
  keys(keys) {
    return [...keys.matchAll(/<((?:\w+\+)*)([^>]+)>|[^]/gu)].map(([character, held = "", name]) => {
      const [shift, alt, ctrl] = ["shift", "alt", "ctrl"].map((modifier) => held.includes(modifier));
      return this.box.handle({ type: "key", name: name ?? character, text: name ? "" : character, shift, alt, ctrl });
    }).at(-1);
  }

  /** The text with a bar at the caret, and a caret sign at the other end of the selection. */
  get marked() {
    const { value, caret, selection } = this.box;
    const { start, end } = selection ?? { start: caret, end: caret };
    const [open, close] = !selection ? ["|", ""] : caret === start ? ["|", "^"] : ["^", "|"];
    return value.slice(0, start) + open + value.slice(start, end) + close + value.slice(end);
  }

  get shown() {
    c.refresh();
    return [this.text(), ...this.cursor];
  }

  /** The lines of the screen, with a dot for each cell that lacks the attribute. */
  having(attribute) {
    c.refresh();
    const cellsOf = (y) => Array.from({ length: c.COLS }, (_, x) => this.cell(y, x));
    return Array.from(
      { length: c.LINES },
      (_, y) => cellsOf(y).map(({ text, attrs }) => attrs & attribute ? text : ".").join(""),
    );
  }
}

/** Each case is a text, keys, and what `marked` is after them. */
export function assertEdits(cases, options = {}) {
  for (const [value, keys, expected] of cases) {
    using scene = new Scene(3, 20, { value, ...options });
    scene.keys(keys);
    assertEquals(scene.marked, expected, `${value} ${keys}`);
  }
}
