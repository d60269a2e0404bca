/** Decides how large a new screen is. */
import type { Entry } from "../terminfo/entry.ts";
import { runtime } from "../tty/runtime.ts";
import type { Size, Tty } from "../tty/tty.ts";
import { isAllowedSize } from "../window/surface.ts";
import type { ScreenOptions } from "./options.ts";

/** The settings that apply to screens yet to be made. */
export const sizing = { fromEnvironment: true, deviceFirst: false, oneLine: false };

/** Says whether new screens take their size from the terminal and from LINES and COLUMNS, or from terminfo alone. */
export function use_env(enabled: boolean): void {
  sizing.fromEnvironment = Boolean(enabled);
}

/** Says whether the size that the terminal reports wins over LINES and COLUMNS, for new screens. */
export function use_tioctl(enabled: boolean): void {
  sizing.deviceFirst = Boolean(enabled);
}

/** Makes new screens one line high, on the line where the cursor is. */
export function filter(): void {
  sizing.oneLine = true;
}

/** Cancels {@linkcode filter}. */
export function nofilter(): void {
  sizing.oneLine = false;
}

/** The size of the terminal. Throws if the options ask for one that no window can have. */
export function initialSize(entry: Entry, tty: Tty, options: ScreenOptions): Size {
  const { fromEnvironment, deviceFirst } = sizing;
  const device = fromEnvironment || deviceFirst ? tty.size() : null;
  const choose = (side: keyof Size, variable: string, capability: string, fallback: number): number => {
    const candidates = [fromEnvironment ? Number(runtime.env(variable)) : 0, device?.[side] ?? 0];
    if (deviceFirst) candidates.reverse();
    const found = [...candidates, entry.number(capability)].find((value) => isAllowedSize(value, 1));
    return Math.trunc(options[side] ?? found ?? fallback);
  };
  const [lines, columns] = [choose("lines", "LINES", "lines", 24), choose("columns", "COLUMNS", "cols", 80)];
  if (!isAllowedSize(lines, columns)) {
    throw new Error(
      `A screen cannot be ${lines} by ${columns}. Give 1 to 32767 lines and columns, 2^25 cells at most.`,
    );
  }
  if (options.inline !== undefined && !(options.inline >= 1)) {
    throw new Error(`The inline option is ${options.inline}. Give the number of lines to draw in, 1 or more.`);
  }
  return { lines, columns };
}
