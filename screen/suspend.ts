/** Sharing the terminal with children and with plain output. */
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { safeLines } from "../text/safe_lines.ts";
import { processGuard } from "../tty/guard.ts";
import { sharedGuard } from "../tty/replacements.ts";
import { disposeInnerScreens } from "./initscr.ts";
import { targetWithoutScreen } from "./standard.ts";
import { currentScreen } from "./variables.ts";
import { isConfined } from "./within.ts";

/**
 * Lends the terminal out while `action` runs, as for an editor. Meanwhile refreshes send nothing, waiting reads go on
 * waiting, and Ctrl+C reaches only the child. Then the screen is repainted, also after a throw. `action` may start
 * a screen of its own.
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
  if (strict.on) return strict.call("suspend", suspend<Result>, arguments, { needs: "nothing", runsProgram: true });
  if (typeof action !== "function") throw new TypeError("suspend needs a function that uses the terminal.");
  const screen = currentScreen;
  // Another copy of the package may have a screen.
  if (!screen) return await (!isConfined && sharedGuard() ? processGuard().withChild(action, true) : action());
  const { terminal, calls } = screen;
  const takeBack = terminal.lend("brief");
  calls.suspend++;
  const run = async (): Promise<Result> => {
    try {
      return await action();
    } finally {
      if (--calls.suspend === 0) disposeInnerScreens(screen);
    }
  };
  try {
    return await (terminal.tty.belongsToProcess ? processGuard().withChild(run, terminal.rank !== null) : run());
  } finally {
    takeBack();
  }
}

/**
 * Puts lines into the scrollback above an inline screen, styled as by `addansi`. A line end is added, as by
 * `console.log`. Bytes are read as UTF-8. A full screen holds the lines until the terminal is given back, and with no
 * screen they are printed at once.
 *
 * @example
 * ```ts no-run
 * import { initscr, print_above } from "@tscurses/curses";
 * initscr({ inline: 1 });
 * print_above("\x1b[32mdone:\x1b[0m the first step");
 * ```
 */
export function print_above(text: string | Uint8Array): Status {
  if (strict.on) return strict.call("print_above", print_above, arguments, { needs: "nothing" });
  const target = currentScreen?.terminal ?? targetWithoutScreen();
  const string = ArrayBuffer.isView(text) ? new TextDecoder().decode(text) : text;
  if (!target || typeof string !== "string") return ERR;
  return target.print(`${safeLines(string, target.lineOptions).join("\n")}\n`) ? OK : ERR;
}
