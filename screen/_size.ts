/** Decides how large a screen is. */
import type { Entry } from "../terminfo/entry.ts";
import { startError } from "../tty/errors.ts";
import { runtime } from "../tty/runtime.ts";
import type { Size, Tty } from "../tty/tty.ts";
import { isAllowedSize } from "../window/surface.ts";
import type { ScreenOptions } from "./options.ts";

/** The settings that apply to screens yet to be made. */
export const sizing = { fromEnvironment: true, deviceFirst: false, oneLine: false };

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
    throw startError(
      "OPTION",
      `A screen cannot be ${lines} by ${columns}. Give 1 to 32767 lines and columns, 2^25 cells at most.`,
    );
  }
  return affordableSize(tty, { lines, columns });
}

/** A screen on a stream has at most this many lines by this many columns, or as many cells in another shape. */
const STREAM_SIDE = 1024;

/** A client can announce any size, and each cell costs the server memory and time. */
export function affordableSize(tty: Tty, { lines, columns }: Size): Size {
  if (tty.belongsToProcess) return { lines, columns };
  const fitted = Math.min(columns, Math.max(Math.floor(STREAM_SIDE ** 2 / lines), STREAM_SIDE));
  return { lines: Math.min(lines, Math.floor(STREAM_SIDE ** 2 / fitted)), columns: fitted };
}
