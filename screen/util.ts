/** curs_util: the settings that decide the size of new screens. */
import { strict } from "../base/strict.ts";
import { sizing } from "./_size.ts";

/** Says whether new screens take their size from the terminal and from LINES and COLUMNS, or from terminfo alone. */
export function use_env(enabled: boolean): void {
  if (strict.on) return strict.call("use_env", use_env, arguments, { needs: "nothing" });
  sizing.fromEnvironment = Boolean(enabled);
}

/** Says whether the size that the terminal reports wins over LINES and COLUMNS, for new screens. */
export function use_tioctl(enabled: boolean): void {
  if (strict.on) return strict.call("use_tioctl", use_tioctl, arguments, { needs: "nothing" });
  sizing.deviceFirst = Boolean(enabled);
}

/** Makes new screens one line high, on the line where the cursor is. */
export function filter(): void {
  if (strict.on) return strict.call("filter", filter, arguments, { needs: "nothing" });
  sizing.oneLine = true;
}

/** Cancels {@linkcode filter}. */
export function nofilter(): void {
  if (strict.on) return strict.call("nofilter", nofilter, arguments, { needs: "nothing" });
  sizing.oneLine = false;
}
