/**
 * Mistakes that show by a call's failing. A failure that no rule explains is one that a correct program can meet, such as
 * a timeout, the last cell, a place beyond a terminal that has shrunk, or a capability that the terminal lacks.
 */
import { currentScreen } from "../screen/variables.ts";
import { formatText } from "../text/printf.ts";
import { isInt } from "../base/numbers.ts";
import { ERR } from "../base/status.ts";
import type { Surface } from "../window/surface.ts";
import { type Call, describe, type Mistake, valueOf } from "./_call.ts";
import { strict } from "../base/strict.ts";

type Rule = (call: Call) => Mistake | null | false;

const PLACES = /^(y|x|top|bottom|left|right|first|line|row|column|source[XY])$/;
const AMOUNTS = /^(lines|columns|rows|height|width|pair|milliseconds)$/;
/** These accept a negative place, or answer with their result whether it is inside. */
const TAKES_ANY_PLACE = /^(p(nout)?refresh|w?mouse_trafo|ripoffline)$/;
/** Their null or -1 is an answer. */
const ONLY_ANSWERS = /^(wgetparent|wgetdelay|getpar[xy]|set_term|set_curterm|mouseinterval|[A-Z].*)$/;
/** A server passes on the size that its client names. */
export const TAKES_SIZE_FROM_OUTSIDE = /^(resize_?term|is_term_resized)$/;
const COLOR_ROUTINES = /^((init_(extended_)?(pair|color))|(extended_)?(pair|color)_content|(alloc|find|free)_pair)$/;

/** The values that a parameter can ever have, by routine. */
const RANGES: readonly [RegExp, RegExp, number, number][] = [
  [/^curs_set$/, /^visibility$/, 0, 2],
  [/^halfdelay$/, /^tenths$/, 1, 255],
  [/^set_tabsize$/, /^columns$/, 1, Infinity],
  [/^slk_init$/, /^format$/, 0, 3],
  [/^slk_w?set$/, /^justify$/, 0, 2],
  [/^slk_/, /^number$/, 1, 12],
  [/^init_(extended_)?color$/, /^(red|green|blue)$/, 0, 1000],
];

/** By the codes of menus and forms, from -1 down. The others are the user's doing, or the terminal's size. */
const CODES: Record<number, Mistake> = {
  [-1]: ["there is no open window to draw on", "Call initscr first, and delete its windows only after unposting"],
  [-2]: ["an argument is null, freed or out of range", "Check the result of the routine that made it"],
  [-3]: ["the menu or form is posted", "Call unpost_menu or unpost_form first"],
  [-4]: ["the item, field or type is in use", "Free the menu, form or field that has it first"],
  [-5]: ["it was called from a hook or a field type's function", "Call it after the driver has returned"],
  [-7]: ["the menu or form is not posted", "Call post_menu or post_form first"],
};

const numberOutOfRange: Rule = ({ name: routine, parameters, values }) => {
  for (const [i, { name }] of parameters.entries()) {
    const value = values[i];
    if (typeof value !== "number") continue;
    const [, , least, most] = RANGES.find(([routines, names]) => routines.test(routine) && names.test(name)) ?? [];
    const whole = Math.trunc(value);
    if (whole < least! || whole > most!) {
      return [`${name} is ${value}`, most === Infinity ? `Give ${least} or more` : `Give ${least} to ${most}`];
    }
    if (!isInt(value)) return [`${name} is ${value}, which is no int of C's`, "Check how it is worked out"];
    const isPlace = PLACES.test(name) && !TAKES_ANY_PLACE.test(routine);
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

const colorsNotReady: Rule = (call) => {
  const palette = currentScreen?.palette;
  if (!COLOR_ROUTINES.test(call.name) || !palette || palette.colorCount === 0) return null;
  if (!palette.started) return ["colours have not been started", "Call start_color first"];
  if (palette.allowsDefault || /content|color$|free/.test(call.name)) return null;
  if (valueOf(call, "pair") === 0) {
    return ["pair 0 is fixed", "Number your pairs from 1, or call assume_default_colors"];
  }
  return ["foreground", "background"].some((name) => valueOf(call, name) as number < 0) &&
    ["colour -1 is the terminal's own, which has not been allowed", "Call use_default_colors after start_color"];
};

const windowNotFit: Rule = (call) => {
  const win = (call.parameters[0]?.kind === "window" ? call.values[0] : currentScreen?.stdscr) as Surface;
  if (/^(w?scrl|scroll)$/.test(call.name)) return ["the window may not scroll", "Call scrollok(win, true) first"];
  if (/^(p(nout)?refresh|subpad)$/.test(call.name)) {
    return !win.isPad && ["the window is no pad", "Make it with newpad"];
  }
  if (call.name === "mvwin") return win.isPad && ["a pad has no place", "Say where it shows with prefresh"];
  if (call.name === "mvderwin") return !win.parent && ["the window is no subwindow", "Move it with mvwin"];
  return call.name === "delwin" && ["the window has subwindows, or is the screen's own", "Delete its subwindows first"];
};

const formatNotMet: Rule = (call) => {
  if (!call.name.endsWith("printw")) return null;
  const format = valueOf(call, "format") as string;
  const values = call.isOpenEnded ? call.values.slice(call.parameters.length) : valueOf(call, "values") as unknown[];
  return formatText(format, values) === null && [
    `the format ${describe(format)} does not fit its values (${values.map(describe).join(", ") || "none"})`,
    "Give a value of the right kind for each conversion, and write %% for a percent sign",
  ];
};

const panelGone: Rule = ({ name }) =>
  /^((del|top|bottom|show|hide|replace)_panel|panel_(hidden|window)|set_panel_userptr)$/.test(name) &&
  ["the panel is null or has been deleted", "Check the result of new_panel, and call del_panel last"];

const labelsMissing: Rule = ({ name }) =>
  /^(extended_)?slk_(?!init)/.test(name) && !currentScreen?.ripped.some(({ redraw }) => redraw) &&
  ["the screen has no soft labels", "Call slk_init before initscr"];

const shapeUnknown: Rule = (call) =>
  call.name === "curs_shape" && !/^(default|block|underline|bar)$/.test(valueOf(call, "shape") as string) &&
  [`the shape is ${describe(call.values[0])}`, 'Give "default", "block", "underline" or "bar"'];

const RULES = [colorsNotReady, numberOutOfRange, windowNotFit, formatNotMet, panelGone, labelsMissing, shapeUnknown];

/** A read that moves first may be due to fail by its place. */
function hasFailed(call: Call, result: unknown): boolean {
  if (result instanceof Promise) return call.name.startsWith("mv");
  return (result === ERR || result === null) && !ONLY_ANSWERS.test(call.name);
}

export function mistakeBehind(call: Call, result: unknown): Mistake | string | null {
  if (strict.cause) return strict.cause;
  if (call.givesCode) return CODES[result as number] ?? null;
  if (!hasFailed(call, result) || TAKES_SIZE_FROM_OUTSIDE.test(call.name)) return null;
  return RULES.map((rule) => rule(call)).find(Boolean) || null;
}
