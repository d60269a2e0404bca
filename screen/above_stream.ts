/** A stream of lines into the scrollback. */
import { strict } from "../base/strict.ts";
import { LinePrinter, type LineTarget } from "./line_printer.ts";
import { type OutputStream, outputStream } from "./output_stream.ts";
import { place, targetWithoutScreen } from "./standard.ts";
import { isOpenScreen } from "./state.ts";
import { currentScreen } from "./variables.ts";
import { isConfined } from "./within.ts";

export type { OutputStream };

/** Gives a function that says where a stream that is made now should print. */
function followScreen(): () => LineTarget | null {
  let screen = currentScreen;
  // What was meant for one client of a server must never reach another, or the server's own output.
  if (isConfined || screen && !screen.parts.isStandard) return () => isOpenScreen(screen) ? screen.terminal : null;
  return () => {
    if (!isOpenScreen(screen)) screen = place.screens.at(-1) ?? null;
    return screen ? screen.terminal : targetWithoutScreen();
  };
}

/**
 * A stream into {@linkcode print_above}, for a logger or a child's output. It holds a line until that ends, and prints
 * it as it stood then, so a progress bar leaves only its last state. It may be made before `initscr` and used after the
 * screen has ended: with no screen, lines go to standard output. One that is made for a screen of `newterm` stays with
 * that screen.
 *
 * @example
 * ```ts no-run
 * import { above_stream, initscr } from "@tscurses/curses";
 * initscr({ inline: 1 });
 * const child = new Deno.Command("make", { stdout: "piped" }).spawn();
 * await child.stdout.pipeTo(above_stream().writable);
 * ```
 */
export function above_stream(): OutputStream {
  if (strict.on) return strict.call("above_stream", above_stream, arguments, { needs: "nothing" });
  return outputStream("above_stream", new LinePrinter(followScreen()));
}
