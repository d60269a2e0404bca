/** panel: windows that overlap, in a stack. */
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { is_linetouched, touchline, touchwin } from "../draw/touch.ts";
import { leavingListeners } from "../screen/placing.ts";
import { wnoutrefresh } from "../screen/refresh.ts";
import { isOpenScreen, perScreen, screenOf, type ScreenState } from "../screen/state.ts";
import { currentScreen } from "../screen/variables.ts";
import { mvwin, wsyncdown } from "../screen/window.ts";
import type { Screen, Window } from "../window/handle.ts";
import { isOpen, type Surface } from "../window/surface.ts";

/** C's `PANEL *`. */
export interface Panel {
  /** Tells panels from other objects. */
  readonly [Symbol.toStringTag]: "Panel";
}

/** The visible panels of a screen, from the bottom up. */
const deckOf = perScreen((): Card[] => []);

/** The screens that have had a panel. */
const screensInUse = new WeakSet<ScreenState>();

class Card implements Panel {
  window: Surface;
  userData: unknown = null;
  deleted = false;

  constructor(window: Surface) {
    this.window = window;
  }

  get [Symbol.toStringTag](): "Panel" {
    return "Panel";
  }

  get deck(): Card[] {
    return deckOf(screenOf(this.window));
  }
}

function isLive(panel: Panel | null): panel is Card {
  return panel instanceof Card && !panel.deleted;
}

/** `stdscr`, which lies under every panel, and the windows of the visible panels. */
function layersOf(screen: ScreenState): Surface[] {
  return [screen.stdscr, ...deckOf(screen).map(({ window }) => window)].filter(isOpen);
}

/** Touches the lines of `win` that lie under or over lines `first` to `end - 1` of `other`. */
function touchOverlap(win: Surface, other: Surface, first: number, end: number): void {
  // Windows that only meet can still share a wide character.
  if (win.left > other.left + other.columns || other.left > win.left + win.columns) return;
  const top = Math.max(other.top + first - win.top, 0);
  touchline(win, top, other.top + end - win.top - top);
}

/** Makes the next update redraw what a panel covers, before it goes elsewhere. */
function uncover(card: Card): void {
  if (!card.deck.includes(card)) return;
  for (const layer of layersOf(screenOf(card.window))) touchOverlap(layer, card.window, 0, card.window.lines);
}

function uncoverPanelsOf(win: Surface): void {
  deckOf(screenOf(win)).filter((card) => card.window === win).forEach(uncover);
}

function withdraw(card: Card): void {
  uncover(card);
  if (card.deck.includes(card)) card.deck.splice(card.deck.indexOf(card), 1);
}

function restack(panel: Panel | null, place: "push" | "unshift"): Status {
  if (!isLive(panel)) return ERR;
  withdraw(panel);
  panel.deck[place](panel);
  touchwin(panel.window);
  return OK;
}

/** Makes a panel for `win`, on top of the others. A pad cannot have one. */
export function new_panel(win: Window | null): Panel | null {
  if (strict.on) return strict.call("new_panel", new_panel, arguments);
  if (!isOpen(win) || win.isPad) return null;
  const card = new Card(win);
  screensInUse.add(screenOf(win));
  leavingListeners(screenOf(win)).add(uncoverPanelsOf);
  top_panel(card);
  return card;
}

/** Removes a panel. Its window stays. */
export function del_panel(panel: Panel | null): Status {
  if (strict.on) return strict.call("del_panel", del_panel, arguments, { fails: "without a panel" });
  if (!isLive(panel)) return ERR;
  withdraw(panel);
  panel.deleted = true;
  return OK;
}

/** Puts a panel on top, showing it if it was hidden. */
export function top_panel(panel: Panel | null): Status {
  if (strict.on) return strict.call("top_panel", top_panel, arguments, { fails: "without a panel" });
  return restack(panel, "push");
}

/** Puts a panel at the bottom, showing it if it was hidden. */
export function bottom_panel(panel: Panel | null): Status {
  if (strict.on) return strict.call("bottom_panel", bottom_panel, arguments, { fails: "without a panel" });
  return restack(panel, "unshift");
}

/** Same as {@linkcode top_panel}. */
export function show_panel(panel: Panel | null): Status {
  if (strict.on) return strict.call("show_panel", show_panel, arguments, { fails: "without a panel" });
  return top_panel(panel);
}

/** Takes a panel off the screen, until {@linkcode show_panel}. */
export function hide_panel(panel: Panel | null): Status {
  if (strict.on) return strict.call("hide_panel", hide_panel, arguments, { fails: "without a panel" });
  if (!isLive(panel)) return ERR;
  withdraw(panel);
  return OK;
}

/** Whether a panel is hidden; `ERR` if there is no panel. */
export function panel_hidden(panel: Panel | null): boolean | typeof ERR {
  if (strict.on) return strict.call("panel_hidden", panel_hidden, arguments, { fails: "without a panel" });
  return isLive(panel) ? !panel.deck.includes(panel) : ERR;
}

/** Moves a panel's window. Use it instead of `mvwin`, which would leave a copy behind. */
export function move_panel(panel: Panel | null, y: number, x: number): Status {
  if (strict.on) return strict.call("move_panel", move_panel, arguments);
  if (!isLive(panel)) return ERR;
  uncover(panel);
  return mvwin(panel.window, y, x);
}

/** Gives a panel another window of the same screen, keeping its place in the stack. Call it after `wresize` too. */
export function replace_panel(panel: Panel | null, win: Window | null): Status {
  if (strict.on) return strict.call("replace_panel", replace_panel, arguments, { fails: "without a panel" });
  if (!isLive(panel) || !isOpen(win) || win.isPad || win.owner !== panel.window.owner) return ERR;
  // A window that was resized no longer says what it covered.
  if (win === panel.window) layersOf(screenOf(win)).forEach(touchwin);
  uncover(panel);
  panel.window = win;
  return touchwin(win);
}

/** The window of a panel. */
export function panel_window(panel: Panel | null): Window | null {
  if (strict.on) return strict.call("panel_window", panel_window, arguments, { fails: "without a panel" });
  return isLive(panel) ? panel.window : null;
}

function neighbour(panel: Panel, step: number): Panel | null {
  return isLive(panel) && panel.deck.includes(panel) ? panel.deck[panel.deck.indexOf(panel) + step] ?? null : null;
}

/** The visible panel above this one. For null, the bottom one. */
export function panel_above(panel: Panel | null): Panel | null {
  if (strict.on) return strict.call("panel_above", panel_above, arguments);
  return panel ? neighbour(panel, 1) : ground_panel(null);
}

/** The visible panel below this one. For null, the top one. */
export function panel_below(panel: Panel | null): Panel | null {
  if (strict.on) return strict.call("panel_below", panel_below, arguments);
  return panel ? neighbour(panel, -1) : ceiling_panel(null);
}

function visiblePanels(screen: Screen | null): Card[] {
  screen ??= currentScreen;
  return isOpenScreen(screen) ? deckOf(screen) : [];
}

/** The bottom panel of a screen, or for null of the current one. */
export function ground_panel(screen: Screen | null): Panel | null {
  if (strict.on) return strict.call("ground_panel", ground_panel, arguments, { allows: "null" });
  return visiblePanels(screen)[0] ?? null;
}

/** The top panel of a screen, or for null of the current one. */
export function ceiling_panel(screen: Screen | null): Panel | null {
  if (strict.on) return strict.call("ceiling_panel", ceiling_panel, arguments, { allows: "null" });
  return visiblePanels(screen).at(-1) ?? null;
}

/** Keeps any value with a panel. */
export function set_panel_userptr(panel: Panel | null, value: unknown): Status {
  if (strict.on) return strict.call("set_panel_userptr", set_panel_userptr, arguments, { fails: "without a panel" });
  if (!isLive(panel)) return ERR;
  panel.userData = value;
  return OK;
}

/** What {@linkcode set_panel_userptr} kept, or null. */
export function panel_userptr(panel: Panel | null): unknown {
  if (strict.on) return strict.call("panel_userptr", panel_userptr, arguments);
  return isLive(panel) ? panel.userData : null;
}

/**
 * Queues `stdscr` and the visible panels for the next `doupdate`. Use it instead of refreshing their windows. It does
 * nothing until the screen has had a panel.
 */
export function update_panels(): void {
  if (strict.on) return strict.call("update_panels", update_panels, arguments, { needs: "screen" });
  const layers = currentScreen && screensInUse.has(currentScreen) ? layersOf(currentScreen) : [];
  for (const [i, layer] of layers.entries()) {
    wsyncdown(layer);
    const layersAbove = layers.slice(i + 1);
    for (let y = 0; y < layer.lines; y++) {
      if (!is_linetouched(layer, y)) continue;
      for (const above of layersAbove) touchOverlap(above, layer, y, y + 1);
    }
  }
  layers.forEach(wnoutrefresh);
}
