/** curs_threads: the settings behind `TABSIZE` and `ESCDELAY`, and running code on a given screen or window. */
import { isInt } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import type { Screen, Window } from "../window/handle.ts";
import { isOpen } from "../window/surface.ts";
import { isOpenScreen } from "./state.ts";
import { currentScreen, defaults, ESCDELAY, makeCurrent, publish } from "./variables.ts";

function configure(setting: "tabSize" | "escapeDelay", value: number, least: number): Status {
  if (!isInt(value) || value < least) return ERR;
  (currentScreen ?? defaults)[setting] = value | 0;
  publish();
  return OK;
}

/** Sets `TABSIZE` for the current screen or, if there is none, for new ones. */
export function set_tabsize(columns: number): Status {
  if (strict.on) {
    return strict.call("set_tabsize", set_tabsize, arguments, { needs: "nothing", ranges: { columns: [1, Infinity] } });
  }
  return configure("tabSize", columns, 1);
}

/** Sets `ESCDELAY` for the current screen or, if there is none, for new ones. */
export function set_escdelay(milliseconds: number): Status {
  if (strict.on) return strict.call("set_escdelay", set_escdelay, arguments, { needs: "nothing" });
  return configure("escapeDelay", milliseconds, 0);
}

/** The value of `ESCDELAY`. */
export function get_escdelay(): number {
  if (strict.on) return strict.call("get_escdelay", get_escdelay, arguments, { needs: "nothing" });
  return ESCDELAY;
}

/** Calls `action` with `screen` current, and returns its result. It is current only until `action` first awaits. */
export function use_screen<Result, Data = undefined>(
  screen: Screen | null,
  action: (screen: Screen, data: Data) => Result,
  data?: Data,
): Result | typeof ERR {
  if (strict.on) {
    return strict.call("use_screen", use_screen<Result, Data>, arguments, { needs: "nothing", runsProgram: true });
  }
  if (!isOpenScreen(screen) || typeof action !== "function") return ERR;
  const previous = currentScreen;
  makeCurrent(screen);
  try {
    return action(screen, data as Data);
  } finally {
    makeCurrent(isOpenScreen(previous) ? previous : null);
  }
}

/** Calls `action` with `win`, and returns its result. JavaScript needs no lock around it. */
export function use_window<Result, Data = undefined>(
  win: Window | null,
  action: (win: Window, data: Data) => Result,
  data?: Data,
): Result | typeof ERR {
  if (strict.on) return strict.call("use_window", use_window<Result, Data>, arguments, { runsProgram: true });
  return isOpen(win) && typeof action === "function" ? action(win, data as Data) : ERR;
}
