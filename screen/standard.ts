/** The screens of `initscr` and `wrapper`: where they come from, and which of them is the innermost. */
import { offerConsoleText } from "../tty/capture.ts";
import { runtime } from "../tty/runtime.ts";
import { writeAll } from "../tty/transfer.ts";
import type { LineTarget } from "./line_printer.ts";
import type { ScreenOptions } from "./options.ts";
import type { ScreenState } from "./state.ts";
import { isConfined } from "./within.ts";

/** The process's terminal, or what stands in for it. */
export interface StandardPlace {
  /** Those that are not deleted, the outermost first. */
  readonly screens: ScreenState[];
  /** Makes a screen, in place of the process's own. `isInner` says that an earlier one stays. */
  readonly create?: (options: ScreenOptions, isInner: boolean) => ScreenState;
  /** There can be no other screen than the one in `screens`. */
  readonly isBound?: boolean;
  /** Takes the lines that are printed while there is no screen. */
  readonly print?: (text: string) => void;
  /** The standard stream that those go to otherwise: the one that the last screen was on. */
  descriptor?: number;
}

export let place: StandardPlace = { screens: [] };

/** Puts `other` in place until the returned function is called. */
export function usePlace(other: StandardPlace): () => void {
  const previous = place;
  place = other;
  return () => {
    place = previous;
    forgetDeletedScreens();
  };
}

export function forgetDeletedScreens(): void {
  const { screens } = place;
  screens.splice(0, Infinity, ...screens.filter(({ deleted }) => !deleted));
}

/** Where lines go while there is no screen. Null in a web page, and for routines bound to a deleted screen. */
export function targetWithoutScreen(): LineTarget | null {
  const { print, descriptor = 1 } = place;
  if (isConfined) return null;
  if (print) return { lineOptions: {}, print: (text) => (print(text), true) };
  if (!runtime.hasProcess) return null;
  const styles = runtime.isTerminal(descriptor) && !runtime.noColor() && runtime.env("TERM") !== "dumb";
  const writeSync = (bytes: Uint8Array): number => runtime.write(descriptor, bytes);
  return {
    lineOptions: { styles },
    print: (text) => offerConsoleText(descriptor, text) || writeAll({ writeSync }, new TextEncoder().encode(text)),
  };
}
