/** Keeping the menus and forms of different screens apart. */
import { perScreen, type ScreenState } from "../screen/state.ts";
import { currentScreen } from "../screen/variables.ts";
import { isConfined, within } from "../screen/within.ts";

/** Runs `action` with `screen` current. Once that is deleted none is, so that nothing lands on another. */
export function onScreen<Result>(screen: ScreenState | null, action: () => Result): Result {
  return !screen || screen === currentScreen ? action() : within(screen, action);
}

/**
 * Returns a function that gives the current screen's defaults. They start as a copy of the common ones, which are those
 * in use while no screen is current. `make` copies its argument, or without one makes the first.
 */
export function defaultsPerScreen<Defaults>(make: (model?: Defaults) => Defaults): () => Defaults {
  let common: Defaults | undefined;
  // What a program sets on its own terminal outlasts that screen, as in C. What a server sets for a client does not.
  let ownScreen: ScreenState | null = null;
  const commonDefaults = (): Defaults => {
    if (ownScreen?.deleted) [common, ownScreen] = [defaultsOf(ownScreen), null];
    return common ??= make();
  };
  const defaultsOf: (screen: ScreenState) => Defaults = perScreen((screen) => {
    const defaults = make(commonDefaults());
    if (screen.parts.tty.belongsToProcess) ownScreen = screen;
    return defaults;
  });
  // The code of a screen that is gone gets a copy to throw away.
  return () => currentScreen ? defaultsOf(currentScreen) : isConfined ? make(commonDefaults()) : commonDefaults();
}
