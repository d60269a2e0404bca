/** Sharing the terminal with children and with plain output. */
import { strict } from "../base/strict.ts";
import { guard } from "../tty/guard.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { currentScreen } from "./variables.ts";

/**
 * Lends the terminal out while `action` runs, as for an editor. Meanwhile refreshes send nothing, waiting reads go on
 * waiting, and Ctrl+C reaches only the child. Then the screen is repainted, also after a throw.
 *
 * @example
 * ```ts no-run
 * import { spawn } from "node:child_process";
 * import { once } from "node:events";
 * import { suspend } from "@tscurses/curses";
 * const [status] = await suspend(() => once(spawn("vi", ["notes.txt"], { stdio: "inherit" }), "exit"));
 * ```
 * @returns The result of `action`.
 */
export async function suspend<Result>(action: () => Result | Promise<Result>): Promise<Result> {
  if (strict.on) return strict.call("suspend", suspend<Result>, arguments);
  if (typeof action !== "function") throw new TypeError("suspend needs a function that uses the terminal.");
  const terminal = currentScreen?.terminal;
  const takeBack = terminal?.lend("brief");
  try {
    return await (terminal?.tty.belongsToProcess ? guard.shield(action) : action());
  } finally {
    takeBack?.();
  }
}

/**
 * Puts lines into the scrollback above an inline screen, styled as by `addansi`. A line end is added, as by
 * `console.log`. A full screen holds them until the terminal is given back.
 *
 * @example
 * ```ts no-run
 * import { initscr, print_above } from "@tscurses/curses";
 * initscr({ inline: 1 });
 * print_above("\x1b[32mdone:\x1b[0m the first step");
 * ```
 */
export function print_above(text: string): Status {
  if (strict.on) return strict.call("print_above", print_above, arguments);
  const terminal = currentScreen?.terminal;
  if (!terminal || typeof text !== "string") return ERR;
  return terminal.print(`${terminal.safeText(text)}\n`) ? OK : ERR;
}
