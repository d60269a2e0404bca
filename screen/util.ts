/** curs_util: the settings that decide the size of new screens. */
import { sizing } from "./_size.ts";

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
