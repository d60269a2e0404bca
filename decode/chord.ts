/** Keys with their modifiers, as one string. */
import { strict } from "../base/strict.ts";
import type { KnownKeyName, TerminalEvent } from "./event_types.ts";

/** What {@linkcode keyChord} gives. Any string is accepted; the usual ones are listed for editors to complete. */
export type KeyChord =
  | `${"" | "ctrl+"}${"" | "alt+"}${"" | "shift+"}${"" | "super+"}${KnownKeyName}`
  | string & Record<never, never>;

const MODIFIERS = ["ctrl", "alt", "shift", "super", "hyper"] as const;

/**
 * A key event as one string, such as `"ctrl+d"`, `"alt+enter"` or `"shift+up"`. The modifiers come in the order ctrl,
 * alt, shift, super, hyper. A capital letter is `"shift+a"`. Any other event, and null, gives `""`.
 *
 * @example
 * ```ts no-run
 * import { events, keyChord } from "@tscurses/curses";
 * for await (const event of events()) {
 *   if (keyChord(event) === "ctrl+d") break;
 * }
 * ```
 */
export function keyChord(event: TerminalEvent | null): KeyChord {
  if (strict.on) return strict.call("keyChord", keyChord, arguments);
  if (event?.type !== "key") return "";
  return MODIFIERS.reduceRight((chord, modifier) => event[modifier] ? `${modifier}+${chord}` : chord, event.name);
}
