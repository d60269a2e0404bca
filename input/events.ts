/** Reading input as events, with modifiers. */
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { BITS_PER_BUTTON } from "../decode/clicks.ts";
import type { Token } from "../decode/decoder.ts";
import type { MouseEvent, MouseInput, ReadOptions, TerminalEvent } from "../decode/event_types.ts";
import { KEY_RESIZE } from "../decode/keys.ts";
import { BUTTON_ALT, BUTTON_CTRL, BUTTON_SHIFT } from "../decode/mouse_buttons.ts";
import { screenOf, type ScreenState } from "../screen/state.ts";
import { currentScreen, stdscr } from "../screen/variables.ts";
import type { Window } from "../window/handle.ts";
import { isOpen, type Surface } from "../window/surface.ts";
import { deadlineFor, refreshBeforeRead } from "./_read.ts";
import { startRead } from "./_unawaited.ts";
import { type Keyboard, keyboardOf } from "./keyboard.ts";

const ACTIONS = ["release", "press"] as const;

/** What `ungetmouse` pushed back, as an event. */
function mouseInputOf({ y, x, bstate }: MouseEvent): MouseInput {
  const bit = 31 - Math.clz32(bstate & BUTTON_CTRL - 1);
  const button = bit < 0 ? 0 : Math.floor(bit / BITS_PER_BUTTON) + 1;
  const action = button === 0 ? "move" : button > 3 ? "wheel" : ACTIONS[bit % BITS_PER_BUTTON] ?? "press";
  const held = (modifier: number): boolean => (bstate & modifier) !== 0;
  return {
    type: "mouse",
    action,
    button,
    y,
    x,
    shift: held(BUTTON_SHIFT),
    alt: held(BUTTON_ALT),
    ctrl: held(BUTTON_CTRL),
  };
}

/** A key that was pushed back, or a click that `getch` had begun to read, is no event yet. */
function eventOf(token: Token, screen: ScreenState): TerminalEvent {
  const { keyEvents } = keyboardOf(screen);
  if (token.type === "text") return keyEvents.ofCharacter(String.fromCodePoint(token.code));
  if (token.type !== "code") return token;
  if (token.code === KEY_RESIZE) return { type: "resize", lines: screen.lines, columns: screen.columns };
  return token.mouse ? mouseInputOf(token.mouse) : keyEvents.ofCode(token.code);
}

async function readEvent(win: Surface, deadline: number, options?: ReadOptions): Promise<TerminalEvent | null> {
  const screen = screenOf(win);
  const keyboard = keyboardOf(screen);
  refreshBeforeRead(win);
  const token = await keyboard.read({ win, unit: "event", deadline, signal: options?.signal });
  const event = token && eventOf(token, screen);
  return event?.type === "key" && keyboard.reports.wantsReleases
    ? { ...event, action: event.action ?? "press" }
    : event;
}

/**
 * Refreshes `win` if it has changed, and reads an event. It never echoes, and needs no `keypad`. The first call turns
 * on focus reports and the kitty keyboard protocol, where the terminal has them.
 *
 * @returns Null where `wgetch` gives `ERR`.
 */
export function wgetevent(win: Window | null, options?: ReadOptions): Promise<TerminalEvent | null> {
  if (strict.on) return strict.call("wgetevent", wgetevent, arguments);
  return startRead(win, () => isOpen(win) ? readEvent(win, deadlineFor(win), options) : null);
}

/** {@linkcode wgetevent} on `stdscr`. */
export function getevent(options?: ReadOptions): Promise<TerminalEvent | null> {
  if (strict.on) return strict.call("getevent", getevent, arguments);
  return wgetevent(stdscr, options);
}

/**
 * The events of `win`, without timeouts. The loop ends at the end of input, on abort, or on an `endwin` while it waits.
 *
 * @example
 * ```ts no-run
 * import { events, stdscr } from "@tscurses/curses";
 * for await (const event of events(stdscr)) {
 *   if (event.type === "key" && event.name === "enter" && event.shift) break;
 * }
 * ```
 */
export function events(win: Window | null = stdscr, options?: ReadOptions): AsyncGenerator<TerminalEvent, void> {
  if (strict.on) return strict.call("events", events, arguments);
  return eventsOf(win, options);
}

function mayGiveEvents(keyboard: Keyboard): boolean {
  return !keyboard.exhausted || keyboard.hasPosted;
}

async function* eventsOf(win: Window | null, options?: ReadOptions): AsyncGenerator<TerminalEvent, void> {
  while (isOpen(win) && mayGiveEvents(keyboardOf(screenOf(win)))) {
    const event = await readEvent(win, Infinity, options).catch((error) => {
      if (options?.signal?.aborted) return null;
      throw error;
    });
    if (!event) return;
    yield event;
  }
}

/** Makes a paste arrive as one event, where the terminal can. `getch` gets its text, with no keys decoded in it. */
export function bracketed_paste(enabled: boolean): Status {
  if (strict.on) return strict.call("bracketed_paste", bracketed_paste, arguments);
  if (!currentScreen) return ERR;
  keyboardOf(currentScreen).reports.setModes("paste", enabled && currentScreen.features.bracketedPaste ? [2004] : []);
  return OK;
}

/**
 * Makes key events carry an `action`. Where the terminal has the kitty keyboard protocol, a key that is held then gives
 * `"repeat"` and one that goes up `"release"`; elsewhere each is a `"press"`. `getch` never sees a release.
 */
export function key_releases(enabled: boolean): Status {
  if (strict.on) return strict.call("key_releases", key_releases, arguments);
  if (!currentScreen) return ERR;
  keyboardOf(currentScreen).reports.reportReleases(Boolean(enabled));
  return OK;
}
