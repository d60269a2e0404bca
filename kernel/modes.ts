/** curs_kernel: saving and restoring terminal modes. Each screen has its own save areas. */
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { currentScreen } from "../screen/variables.ts";

/**
 * Saves the current modes for {@linkcode reset_prog_mode}.
 *
 * @example Running another program
 * ```ts no-run
 * import { def_prog_mode, endwin, refresh, reset_prog_mode } from "@tscurses/curses";
 * def_prog_mode();
 * endwin();
 * await new Deno.Command("vi").spawn().status;
 * reset_prog_mode();
 * refresh();
 * ```
 */
export function def_prog_mode(): Status {
  if (strict.on) return strict.call("def_prog_mode", def_prog_mode, arguments);
  if (!currentScreen) return ERR;
  const { modes } = currentScreen.terminal;
  modes.program = modes.defined = modes.current;
  return OK;
}

/** Saves the current modes for {@linkcode reset_shell_mode} and `endwin`. `initscr` has done so already. */
export function def_shell_mode(): Status {
  if (strict.on) return strict.call("def_shell_mode", def_shell_mode, arguments);
  if (!currentScreen) return ERR;
  const { modes } = currentScreen.terminal;
  modes.shell = modes.current.input;
  return OK;
}

/** Puts the terminal in the program's modes. The first refresh after `endwin` does this by itself. */
export function reset_prog_mode(): Status {
  if (strict.on) return strict.call("reset_prog_mode", reset_prog_mode, arguments);
  if (!currentScreen) return ERR;
  const { terminal } = currentScreen;
  terminal.modes.program = terminal.modes.defined ?? terminal.modes.program;
  return terminal.applyModes(terminal.modes.program) ? OK : ERR;
}

/** Puts the terminal in the shell's modes, and leaves the screen as it is. `endwin` does this by itself. */
export function reset_shell_mode(): Status {
  if (strict.on) return strict.call("reset_shell_mode", reset_shell_mode, arguments);
  return currentScreen?.terminal.applyShellMode() ? OK : ERR;
}

/** Saves the current modes for {@linkcode resetty}. */
export function savetty(): Status {
  if (strict.on) return strict.call("savetty", savetty, arguments);
  if (!currentScreen) return ERR;
  const { modes } = currentScreen.terminal;
  modes.saved = modes.current;
  return OK;
}

/** Restores the modes of the last {@linkcode savetty}. If there was none, it changes nothing. */
export function resetty(): Status {
  if (strict.on) return strict.call("resetty", resetty, arguments);
  if (!currentScreen) return ERR;
  const { terminal } = currentScreen;
  const { saved } = terminal.modes;
  if (saved && !terminal.applyModes(saved)) return ERR;
  if (saved && saved.input !== "cooked") terminal.modes.program = saved;
  return OK;
}

/** The old name of {@linkcode def_prog_mode}. */
export function saveterm(): Status {
  if (strict.on) return strict.call("saveterm", saveterm, arguments);
  return def_prog_mode();
}

/** The old name of {@linkcode reset_prog_mode}. */
export function fixterm(): Status {
  if (strict.on) return strict.call("fixterm", fixterm, arguments);
  return reset_prog_mode();
}

/** The old name of {@linkcode reset_shell_mode}. */
export function resetterm(): Status {
  if (strict.on) return strict.call("resetterm", resetterm, arguments);
  return reset_shell_mode();
}
