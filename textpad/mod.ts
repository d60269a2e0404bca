/**
 * Editing text in a window, by events or as with Python's `curses.textpad`.
 *
 * ```ts no-run
 * import { events, newwin, wrapper } from "@tscurses/curses";
 * import { Textbox } from "@tscurses/curses/textpad";
 *
 * const name = await wrapper(async () => {
 *   const box = new Textbox(newwin(1, 30, 0, 0), { placeholder: "Your name" });
 *   for await (const event of events(box.win)) if (box.handle(event) === "submitted") break;
 *   return box.value;
 * });
 * ```
 *
 * @module
 */

export { rectangle } from "./rectangle.ts";
export type { TextboxCommand, TextboxMotion } from "./_commands.ts";
export type { StyledRange, TextboxOptions, TextRange } from "./_options.ts";
export { Textbox, type TextboxResult, type Validator } from "./textbox.ts";
