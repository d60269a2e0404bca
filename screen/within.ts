/** Running code for one screen, so that nothing of it reaches another. */
import { activate, activeTerminal } from "../terminfo/active.ts";
import type { Screen } from "../window/handle.ts";
import { isOpenScreen } from "./state.ts";
import { currentScreen, defaults, makeCurrent } from "./variables.ts";

/** Whether the running code belongs to one screen. If none is current then, it must not set the defaults of all. */
export let isConfined = false;

/** Calls `action` with `screen` current or, if that is not open, with none. */
export function within<Result>(screen: Screen | null, action: () => Result): Result {
  const previous = currentScreen, previousTerminal = activeTerminal, wasConfined = isConfined;
  const { tabSize, escapeDelay } = defaults;
  makeCurrent(isOpenScreen(screen) ? screen : null);
  if (!currentScreen) activate(null);
  isConfined = true;
  try {
    return action();
  } finally {
    isConfined = wasConfined;
    defaults.tabSize = tabSize;
    defaults.escapeDelay = escapeDelay;
    makeCurrent(isOpenScreen(previous) ? previous : null);
    activate(previous?.deleted && previous.info === previousTerminal ? null : previousTerminal);
  }
}
