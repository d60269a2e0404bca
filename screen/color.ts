/** curs_color and default_colors: colours and pairs. */
import { isIndex, isInt } from "../base/numbers.ts";
import { ERR, OK, type Status } from "../base/status.ts";
import { strict } from "../base/strict.ts";
import { DEFAULT_COLOR, isRgb } from "../update/rgb.ts";
import { pairPoolOf } from "./_pair_pool.ts";
import { perScreen, type ScreenState } from "./state.ts";
import { currentScreen, publish } from "./variables.ts";

/** Black. */
export const COLOR_BLACK = 0;
/** Red. */
export const COLOR_RED = 1;
/** Green. */
export const COLOR_GREEN = 2;
/** Yellow. */
export const COLOR_YELLOW = 3;
/** Blue. */
export const COLOR_BLUE = 4;
/** Magenta. */
export const COLOR_MAGENTA = 5;
/** Cyan. */
export const COLOR_CYAN = 6;
/** White. */
export const COLOR_WHITE = 7;

const FULL_INTENSITY = 1000;
/** What ncurses reports for the first eight colours. */
const NORMAL_INTENSITY = 680;

type Components = [red: number, green: number, blue: number];

const redefinedColors = perScreen(() => new Map<number, Components>());

/** The current screen, if `start_color` has been called on it. */
export function screenInColor(): ScreenState | null {
  return currentScreen?.palette.started ? currentScreen : null;
}

/** `color` as the palette stores it, or NaN if it is not one that the screen accepts. */
export function checkedColor({ palette }: ScreenState, color: number): number {
  if (isRgb(color) || isIndex(color, palette.colorCount)) return color | 0;
  return palette.allowsDefault && isInt(color) && color < 0 ? DEFAULT_COLOR : NaN;
}

/** Whether the terminal has colours. On the process's own terminal, NO_COLOR makes it false. */
export function has_colors(): boolean {
  if (strict.on) return strict.call("has_colors", has_colors, arguments);
  return (currentScreen?.palette.colorCount ?? 0) > 0;
}

/** Whether {@linkcode init_color} works on the terminal. */
export function can_change_color(): boolean {
  if (strict.on) return strict.call("can_change_color", can_change_color, arguments);
  const entry = currentScreen?.entry;
  return entry !== undefined && has_colors() && entry.flag("ccc") && entry.has("initc") && !entry.flag("hls");
}

/**
 * Turns colours on, and sets `COLORS` and `COLOR_PAIRS`. Pair 0 is white on black until {@linkcode use_default_colors}.
 * An inline screen starts as if that had been called, so that it looks like the text around it.
 */
export function start_color(): Status {
  if (strict.on) return strict.call("start_color", start_color, arguments);
  if (!currentScreen) return ERR;
  const { palette, display, terminal } = currentScreen;
  if (display.inline && !terminal.staysOnLine && !palette.allowsDefault) use_default_colors();
  palette.start();
  publish();
  return OK;
}

/**
 * Defines a pair from two colour numbers or `rgb` colours. Text already drawn in it changes at the next update.
 *
 * @example
 * ```ts
 * import { attron, COLOR_BLUE, COLOR_PAIR, COLOR_WHITE, init_pair, start_color } from "@tscurses/curses";
 * start_color();
 * init_pair(1, COLOR_WHITE, COLOR_BLUE);
 * attron(COLOR_PAIR(1));
 * ```
 */
export function init_pair(pair: number, foreground: number, background: number): Status {
  if (strict.on) return strict.call("init_pair", init_pair, arguments, { fails: "by its colours" });
  const screen = screenInColor();
  if (!screen || !isIndex(pair, screen.palette.pairLimit) || pair < 1 && !screen.palette.allowsDefault) return ERR;
  foreground = checkedColor(screen, foreground);
  background = checkedColor(screen, background);
  if (Number.isNaN(foreground + background)) return ERR;
  pairPoolOf(screen).define(pair | 0, foreground, background);
  return OK;
}

/** Same as {@linkcode init_pair}, which has no 16-bit limit here. */
export function init_extended_pair(pair: number, foreground: number, background: number): Status {
  if (strict.on) return strict.call("init_extended_pair", init_extended_pair, arguments, { fails: "by its colours" });
  return init_pair(pair, foreground, background);
}

/** The colours of a pair, as they were given. */
export function pair_content(pair: number): [foreground: number, background: number] | null {
  if (strict.on) return strict.call("pair_content", pair_content, arguments, { fails: "before start_color" });
  const palette = screenInColor()?.palette;
  return palette && isIndex(pair, palette.pairLimit) ? palette.given(pair | 0) : null;
}

/** Same as {@linkcode pair_content}. */
export function extended_pair_content(pair: number): [foreground: number, background: number] | null {
  if (strict.on) {
    return strict.call("extended_pair_content", extended_pair_content, arguments, { fails: "before start_color" });
  }
  return pair_content(pair);
}

/** Makes every pair but 0 undefined. */
export function reset_color_pairs(): void {
  if (strict.on) return strict.call("reset_color_pairs", reset_color_pairs, arguments);
  const screen = screenInColor();
  if (screen) pairPoolOf(screen).reset();
}

/** Changes what a colour number looks like, until `endwin`. Each part is 0 to 1000. */
export function init_color(color: number, red: number, green: number, blue: number): Status {
  if (strict.on) {
    return strict.call("init_color", init_color, arguments, {
      fails: "before start_color",
      ranges: { red: [0, 1000], green: [0, 1000], blue: [0, 1000] },
    });
  }
  const screen = screenInColor();
  if (!screen || !can_change_color() || !isIndex(color, screen.palette.colorCount)) return ERR;
  if (![red, green, blue].every((part) => isIndex(part, FULL_INTENSITY + 1))) return ERR;
  const { entry, terminal } = screen;
  const components: Components = [red | 0, green | 0, blue | 0];
  redefinedColors(screen).set(color | 0, components);
  terminal.switchOn("colors", "", entry.sequence("oc"));
  terminal.switchOn(`color ${color | 0}`, entry.sequence("initc", color, ...components), "");
  return OK;
}

/** Same as {@linkcode init_color}. */
export function init_extended_color(color: number, red: number, green: number, blue: number): Status {
  if (strict.on) {
    return strict.call("init_extended_color", init_extended_color, arguments, {
      fails: "before start_color",
      ranges: { red: [0, 1000], green: [0, 1000], blue: [0, 1000] },
    });
  }
  return init_color(color, red, green, blue);
}

/**
 * The parts of a colour, each 0 to 1000. For a number never redefined they are ncurses' guess, not the terminal's word.
 */
export function color_content(color: number): [red: number, green: number, blue: number] | null {
  if (strict.on) return strict.call("color_content", color_content, arguments, { fails: "before start_color" });
  const screen = screenInColor();
  if (!screen || !(checkedColor(screen, color) >= 0)) return null;
  color |= 0;
  const redefined = redefinedColors(screen).get(color);
  if (redefined) return [...redefined];
  const isDirect = isRgb(color) || screen.entry.has("RGB") && screen.palette.colorCount > 256;
  const part = (i: number): number =>
    isDirect
      ? Math.floor((color >> 16 - 8 * i & 0xff) * FULL_INTENSITY / 0xff)
      : (color >> i & 1) * (color < 8 ? NORMAL_INTENSITY : FULL_INTENSITY);
  return [part(0), part(1), part(2)];
}

/** Same as {@linkcode color_content}. */
export function extended_color_content(color: number): [red: number, green: number, blue: number] | null {
  if (strict.on) {
    return strict.call("extended_color_content", extended_color_content, arguments, { fails: "before start_color" });
  }
  return color_content(color);
}

/** Gives pair 0 the terminal's own colours, and lets -1 stand for them in other pairs. */
export function use_default_colors(): Status {
  if (strict.on) return strict.call("use_default_colors", use_default_colors, arguments);
  return assume_default_colors(DEFAULT_COLOR, DEFAULT_COLOR);
}

/** Gives pair 0 these colours, and lets -1 stand for them in other pairs. Here, -1 is the terminal's own. */
export function assume_default_colors(foreground: number, background: number): Status {
  if (strict.on) return strict.call("assume_default_colors", assume_default_colors, arguments);
  const screen = currentScreen;
  if (!screen || !has_colors() || !screen.entry.has("op") && !screen.entry.has("oc")) return ERR;
  const checked = (color: number): number => isInt(color) && color <= -1 ? DEFAULT_COLOR : checkedColor(screen, color);
  if (Number.isNaN(checked(foreground) + checked(background))) return ERR;
  screen.palette.assume(checked(foreground), checked(background));
  return OK;
}

/** Whether `pair` is 0, or one of the screen's. */
export function isUsablePair({ palette }: ScreenState, pair: number): boolean {
  return isIndex(pair, palette.started ? palette.pairLimit : 1);
}
