/** Mistakes that show before a call is made: its arguments, and whether there is a screen for it. */
import { isOpenScreen } from "../screen/state.ts";
import { currentScreen } from "../screen/variables.ts";
import { activeTerminal } from "../terminfo/active.ts";
import { isChtype } from "../window/characters.ts";
import type { Screen } from "../window/handle.ts";
import { isOpen, Surface } from "../window/surface.ts";
import { type Call, describe, isHelper, type Mistake, type Parameter, signatureOf, usageOf } from "./_call.ts";

const NO_SCREEN: Mistake = ["there is no screen", "Call initscr or newterm first, or make this call inside wrapper"];

const isNumber = (value: unknown): boolean => typeof value === "number" && !Number.isNaN(value);
const isObject = (value: unknown): boolean => typeof value === "object" && value !== null;
const isNumberOrCharacter = (value: unknown): boolean => typeof value === "string" ? isChtype(value) : isNumber(value);
const isCChar = (value: unknown): boolean => typeof Object(value).text === "string";

/** For each kind of parameter: how a message names it, and what it accepts. */
const KINDS: Record<string, readonly [string, (value: unknown) => boolean]> = {
  number: ["a number", isNumber],
  string: ["a string", (value) => typeof value === "string"],
  // C has numbers for booleans, and so do ports.
  boolean: ["true or false", (value) => typeof value === "boolean" || isNumber(value)],
  key: ["a number or a string", (value) => typeof value === "string" || isNumber(value)],
  chtype: ["a number or one character", isNumberOrCharacter],
  cchar: ["a { text, attrs, pair }, as setcchar gives", isCChar],
  chtypes: ["an array of numbers or characters", (value) => Array.isArray(value) && value.every(isNumberOrCharacter)],
  cchars: ["an array of { text, attrs, pair }", (value) => Array.isArray(value) && value.every(isCChar)],
  array: ["an array", Array.isArray],
  window: ["a window", (value) => value instanceof Surface],
  screen: ["a screen", (value) => Object(value)[Symbol.toStringTag] === "Screen"],
  function: ["a function", (value) => typeof value === "function"],
  object: ["an object", isObject],
  any: ["a value", () => true],
};

function fits({ kind, isOptional, isNullable }: Parameter, value: unknown): boolean {
  return value === undefined && isOptional || value === null && isNullable || KINDS[kind]![1](value);
}

/** Whether the values have the kinds that the routine `name` takes. */
function suits(name: string, values: readonly unknown[]): boolean {
  const signature = signatureOf(name);
  return signature !== undefined && (signature.isOpenEnded || values.length <= signature.parameters.length) &&
    signature.parameters.every((parameter, i) => fits(parameter, values[i]));
}

/** What to do about arguments of the wrong number or kind, which are often those of a sibling, or of Python's. */
function remedyFor({ name, values, parameters }: Call): string {
  const stem = name.replace(/^(mv)?w?/, "");
  const stems = [stem, name, stem.replace(/_?w?ch$/, "str")];
  const siblings = stems.flatMap((stem) => [stem, `w${stem}`, `mv${stem}`, `mvw${stem}`]);
  const sibling = siblings.find((sibling) => sibling !== name && suits(sibling, values));
  if (sibling) return `Call ${usageOf(sibling)} instead`;
  const withoutAttributes = typeof values.at(-1) === "number" && parameters.at(-1)?.name === "text" &&
    siblings.find((sibling) => suits(sibling, values.slice(0, -1)));
  if (withoutAttributes) return `Set attributes with attron or wattron, and call ${usageOf(withoutAttributes)}`;
  const isNumberForText = parameters.some(({ name }, i) => name === "text" && typeof values[i] === "number");
  return `${isNumberForText ? "Convert it with String(), and call" : "Call"} it as ${usageOf(name)}`;
}

/** As in `windows.forEach(wnoutrefresh)`. */
function comesFromArrayMethod({ values, parameters }: Call): boolean {
  const [element, index, array] = values;
  return parameters.length === 1 && values.length === 3 && Array.isArray(array) && array[index as number] === element;
}

function wrongHandle({ allows }: Call, { name, kind }: Parameter, value: unknown): Mistake | null {
  if (kind !== "window" && kind !== "screen" || value === undefined) return null;
  const makers = kind === "window" ? "newwin, derwin or newpad" : "newterm";
  if (value === null) {
    if (allows === "null") return null;
    // `stdscr` is null while there is no screen.
    return kind === "window" && !currentScreen ? NO_SCREEN : [`${name} is null`, `Check the result of ${makers}`];
  }
  if (kind === "window" ? isOpen(value as Surface) : isOpenScreen(value as Screen)) return null;
  return [`the ${kind} has been deleted`, `Delete it after its last use, or make a new one with ${makers}`];
}

function usualNeed(call: Call): Call["needs"] {
  const isAboutHandles = ["menu", "form", "panel"].includes(call.folder) ||
    call.parameters.some(({ kind, isOptional }) => kind === "window" && !isOptional);
  return isAboutHandles || isHelper(call) ? "nothing" : call.folder === "terminfo" ? "terminal" : "screen";
}

function missingScreen(call: Call): Mistake | null {
  const needs = call.needs ?? usualNeed(call);
  if (currentScreen || needs === "nothing") return null;
  if (needs === "screen") return NO_SCREEN;
  return activeTerminal ? null : ["there is no terminal", "Call initscr, newterm or setupterm first"];
}

export function mistakeInArguments(call: Call): Mistake | null {
  const { parameters, values, isOpenEnded } = call;
  const count = values.findLastIndex((value) => value !== undefined) + 1;
  if (count > parameters.length && !isOpenEnded && !comesFromArrayMethod(call)) {
    const most = `${parameters.length || "no"} argument${parameters.length === 1 ? "" : "s"}`;
    return [`it takes ${most}, and got ${count}`, remedyFor(call)];
  }
  for (const [i, parameter] of parameters.entries()) {
    if (fits(parameter, values[i]) || Number.isNaN(values[i]) && call.allows === "any size") continue;
    const given = i < values.length ? describe(values[i]) : "missing";
    const remedy = values[i] instanceof Promise ? "Add await where it is made" : remedyFor(call);
    return [`${parameter.name} is ${given}, and must be ${KINDS[parameter.kind]![0]}`, remedy];
  }
  return parameters.map((parameter, i) => wrongHandle(call, parameter, values[i])).find(Boolean) ?? missingScreen(call);
}
