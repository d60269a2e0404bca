/**
 * A terminal in memory, for testing curses programs with no pty and no permissions.
 *
 * ```ts
 * import { addstr, getstr, refresh, wrapper } from "@tscurses/curses";
 * import { TestTerminal } from "@tscurses/curses/testing";
 *
 * using terminal = new TestTerminal({ lines: 5, columns: 30 });
 * const program = wrapper(async () => {
 *   addstr(`Hello, ${await getstr()}`);
 *   refresh();
 * });
 * await terminal.type("Ada\r");
 * await program;
 * console.log(terminal.line(1)); // Hello, Ada
 * ```
 *
 * @module
 */
export type { TestCell } from "./_picture.ts";
export * from "./test_terminal.ts";
