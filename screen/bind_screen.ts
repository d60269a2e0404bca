/** Routines that stay with one screen, for programs that serve many. */
import { ERR } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import type { Screen } from "../window/handle.ts";
import { withStandardScreen } from "./initscr.ts";
import { currentScreen } from "./variables.ts";
import { within } from "./within.ts";

type Routine = (...values: unknown[]) => unknown;

/** These prepare the next screen, which is another client's. So each has a stand-in that changes nothing. */
const TOO_LATE = new Map<string | symbol, (routine: Routine) => unknown>([
  ["ripoffline", () => ERR],
  ["slk_init", () => ERR],
  ["filter", () => {}],
  ["nofilter", () => {}],
  ["use_env", () => {}],
  ["use_tioctl", () => {}],
  ["use_extended_names", (set) => {
    const setting = set(true);
    set(setting);
    return setting;
  }],
]);

function bind(screen: Screen | null, name: string | symbol, routine: Routine): Routine {
  const standIn = TOO_LATE.get(name);
  if (standIn) return () => standIn(routine);
  // With no screen it would write to the server's own output.
  if (name === "putp") return (text) => within(screen, () => currentScreen ? routine(text) : ERR);
  if (name === "initscr" || name === "wrapper") {
    return (...values) => within(screen, () => withStandardScreen(currentScreen, () => routine(...values)));
  }
  // A proxy is slow to call, so only a class gets one.
  const isClass = Object.getOwnPropertyDescriptor(routine, "prototype")?.writable === false;
  if (!isClass) return (...values) => within(screen, () => routine(...values));
  return new Proxy(routine, {
    construct: (_, values, subclass) => within(screen, () => Reflect.construct(routine, values, subclass)),
  });
}

/**
 * Gives the names of the module `routines`, acting on `screen` whichever is current. Read `LINES`, `stdscr` and their
 * kin from the result each time: they are that screen's. Once the screen is deleted, the routines find no screen.
 * Those that prepare the next screen, such as `ripoffline`, change nothing: call them unbound, just before `newterm`.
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
  if (strict.on) return strict.call("bind_screen", bind_screen<Routines>, arguments, { needs: "nothing" });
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
