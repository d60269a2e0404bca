/**
 * Mistakes that show by a call's failing. A failure that no rule explains is one that a correct program can meet, such as
 * a timeout, the last cell, a place beyond a terminal that has shrunk, or a capability that the terminal lacks.
 */
import { isInt } from "../base/numbers.ts";
import { ERR } from "../base/status.ts";
import { type Failure, strict } from "../base/strict.ts";
import { currentScreen } from "../screen/variables.ts";
import { formatText } from "../text/printf.ts";
import type { Surface } from "../window/surface.ts";
import { type Call, describe, isHelper, type Mistake, valueOf } from "./_call.ts";

type Rule = (call: Call) => Mistake | null | false;

const PLACES = /^(y|x|top|bottom|left|right|first|line|row|column|source[XY])$/;
const AMOUNTS = /^(lines|columns|rows|height|width|pair|milliseconds)$/;

/** By the codes of menus and forms, from -1 down. The others are the user's doing, or the terminal's size. */
const CODES: Record<number, Mistake> = {
  [-1]: ["there is no open window to draw on", "Call initscr first, and delete its windows only after unposting"],
  [-2]: ["an argument is null, freed or out of range", "Check the result of the routine that made it"],
  [-3]: ["the menu or form is posted", "Call unpost_menu or unpost_form first"],
  [-4]: ["the item, field or type is in use", "Free the menu, form or field that has it first"],
  [-5]: ["it was called from a hook or a field type's function", "Call it after the driver has returned"],
  [-7]: ["the menu or form is not posted", "Call post_menu or post_form first"],
};

const numberOutOfRange: Rule = ({ parameters, values, ranges, allows }) => {
  for (const [i, { name }] of parameters.entries()) {
    const value = values[i];
    if (typeof value !== "number") continue;
    const [least, most] = ranges?.[name] ?? [-Infinity, Infinity];
    const whole = Math.trunc(value);
    if (whole < least || whole > most) {
      return [`${name} is ${value}`, most === Infinity ? `Give ${least} or more` : `Give ${least} to ${most}`];
    }
    if (!isInt(value)) return [`${name} is ${value}, which is no int of C's`, "Check how it is worked out"];
    const isPlace = PLACES.test(name) && allows !== "any place";
    // It is what `alloc_pair` gives where the terminal lacks a colour.
    if (name === "pair" && value === ERR) continue;
    if (whole >= 0 || !isPlace && !AMOUNTS.test(name)) continue;
    return [
      `${name} is negative (${value})`,
      isPlace ? "Places count from 0: keep it there with Math.max" : "Give 0 or more",
    ];
  }
  return null;
};

const colorsNotStarted: Rule = () => {
  const { colorCount, started } = currentScreen!.palette;
  return colorCount > 0 && !started && ["colours have not been started", "Call start_color first"];
};

const defaultNotAllowed: Rule = (call) => {
  const { colorCount, allowsDefault } = currentScreen!.palette;
  if (colorCount === 0 || allowsDefault) return null;
  if (valueOf(call, "pair") === 0) {
    return ["pair 0 is fixed", "Number your pairs from 1, or call assume_default_colors"];
  }
  return ["foreground", "background"].some((name) => valueOf(call, name) as number < 0) &&
    ["colour -1 is the terminal's own, which has not been allowed", "Call use_default_colors after start_color"];
};

const formatNotMet: Rule = (call) => {
  const format = valueOf(call, "format") as string;
  const values = call.isOpenEnded ? call.values.slice(call.parameters.length) : valueOf(call, "values") as unknown[];
  return formatText(format, values) === null && [
    `the format ${describe(format)} does not fit its values (${values.map(describe).join(", ") || "none"})`,
    "Give a value of the right kind for each conversion, and write %% for a percent sign",
  ];
};

const windowOf = ({ values }: Call): Surface => values[0] as Surface;

const FAILURES: Record<Failure, Rule> = {
  "before start_color": colorsNotStarted,
  "by its colours": (call) => colorsNotStarted(call) || defaultNotAllowed(call),
  "by its format": formatNotMet,
  "by its shape": (
    { values: [shape] },
  ) => [`the shape is ${describe(shape)}`, 'Give "default", "block", "underline" or "bar"'],
  "with a pad": (call) => windowOf(call).isPad && ["a pad has no place", "Say where it shows with prefresh"],
  "with subwindows": () => ["the window has subwindows, or is the screen's own", "Delete its subwindows first"],
  "without a pad": (call) => !windowOf(call).isPad && ["the window is no pad", "Make it with newpad"],
  "without a panel":
    () => ["the panel is null or has been deleted", "Check the result of new_panel, and call del_panel last"],
  "without a parent": (call) => !windowOf(call).parent && ["the window is no subwindow", "Move it with mvwin"],
  "without scrollok": () => ["the window may not scroll", "Call scrollok(win, true) first"],
  "without slk_init": () =>
    !currentScreen!.ripped.some(({ redraw }) => redraw) &&
    ["the screen has no soft labels", "Call slk_init before initscr"],
};

/** A read that moves first may be due to fail by its place. */
function hasFailed(call: Call, result: unknown): boolean {
  if (result instanceof Promise) return call.name.startsWith("mv");
  return (result === ERR || result === null) && !isHelper(call);
}

export function mistakeBehind(call: Call, result: unknown): Mistake | string | null {
  if (strict.cause) return strict.cause;
  if (call.givesCode) return CODES[result as number] ?? null;
  if (call.fails === "never" || call.allows === "any size" || !hasFailed(call, result)) return null;
  return numberOutOfRange(call) || call.fails && FAILURES[call.fails](call) || null;
}
