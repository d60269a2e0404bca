/** Routines that stay with one screen, for programs that serve many. */
import { activate, activeTerminal } from "../terminfo/active.ts";
import type { Screen } from "../window/handle.ts";
import { isOpenScreen } from "./_state.ts";
import { withStandardScreen } from "./initscr.ts";
import { currentScreen, makeCurrent } from "./variables.ts";

/** Calls `action` with `screen` current or, if that is not open, with none. */
function within<Result>(screen: Screen | null, action: () => Result): Result {
  const [previous, previousTerminal] = [currentScreen, activeTerminal];
  makeCurrent(isOpenScreen(screen) ? screen : null);
  if (!currentScreen) activate(null);
  try {
    return action();
  } finally {
    makeCurrent(isOpenScreen(previous) ? previous : null);
    activate(previous?.deleted && previous.info === previousTerminal ? null : previousTerminal);
  }
}

type Routine = (...values: unknown[]) => unknown;

function bind(screen: Screen | null, name: string | symbol, routine: Routine): Routine {
  const starts = name === "initscr" || name === "wrapper";
  const run = <Result>(action: () => Result): Result =>
    within(screen, starts ? () => withStandardScreen(currentScreen, action) : action);
  return new Proxy(routine, {
    apply: (_, __, values) => run(() => routine(...values)),
    construct: (_, values) => run(() => Reflect.construct(routine, values)),
  });
}

/**
 * Gives the names of the module `routines`, acting on `screen` whichever is current. Read `LINES`, `stdscr` and their
 * kin from the result each time: they are that screen's. Once the screen is deleted, the routines find no screen.
 *
 * @example
 * ```ts
 * import * as curses from "@tscurses/curses";
 * using screen = curses.newterm("xterm", new WritableStream(), null, { lines: 24, columns: 80 });
 * const c = curses.bind_screen(screen, curses);
 * await c.napms(1);
 * c.mvaddstr(c.LINES - 1, 0, "On this screen, whatever has happened meanwhile");
 * c.refresh();
 * ```
 */
export function bind_screen<Routines extends object>(screen: Screen | null, routines: Routines): Routines {
  if (Object(routines) !== routines) throw new TypeError("bind_screen needs a module, as `import * as` gives it.");
  // Each is bound at its first use, since a server has many screens and a program uses few of the names.
  const bound = new Map<string | symbol, Routine>();
  const get = (_: object, name: string | symbol): unknown => {
    const known = bound.get(name);
    if (known) return known;
    const value = within(screen, () => Reflect.get(routines, name));
    return typeof value === "function" ? bound.set(name, bind(screen, name, value as Routine)).get(name) : value;
  };
  return new Proxy(Object.create(null), {
    get,
    set: () => false,
    has: (_, name) => name in routines,
    ownKeys: () => Object.keys(routines),
    getOwnPropertyDescriptor: (target, name) =>
      name in routines ? { get: () => get(target, name), enumerable: true, configurable: true } : undefined,
  });
}
