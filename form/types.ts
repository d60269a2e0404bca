/** form_variables: the built-in field types. Blanks around the text count only for `TYPE_REGEXP`. */
import { textClusters } from "../mod.ts";
import { isCount, listOf } from "../widget/arguments.ts";
import { foldCase, isPrintable } from "../widget/text.ts";
import { compileExtended } from "./_regexp.ts";
import { BAD_ARGUMENTS, type Rules, TypeState } from "./_type.ts";
import { field_buffer, set_field_buffer } from "./buffer.ts";
import type { Field, FieldType } from "./handle.ts";

/** As many digits as `toFixed` can give. */
const MAX_PRECISION = 100;

interface Definition<Argument> {
  /** Null if the arguments are wrong. */
  parse(args: unknown[]): Argument | null;
  characters?: RegExp;
  check(field: Field, argument: Argument): boolean;
  step?(field: Field, argument: Argument, step: 1 | -1): boolean;
}

function builtIn<Argument>({ parse, characters, check, step }: Definition<Argument>): FieldType {
  const rules: Rules = {
    makeArgument: (args) => parse(args) ?? BAD_ARGUMENTS,
    checkCharacter: characters && ((character) => characters.test(character)),
    checkField: (field, argument) => check(field, argument as Argument),
    next: step && ((field, argument) => step(field, argument as Argument, 1)),
    previous: step && ((field, argument) => step(field, argument as Argument, -1)),
  };
  return Object.assign(new TypeState(rules), { builtIn: true });
}

function textOf(field: Field): string {
  return field_buffer(field, 0)!.trim();
}

function wordOf(characters: RegExp): FieldType {
  return builtIn({
    parse: (args) => args.splice(0, 1).find((least) => isCount(least)) ?? null,
    characters,
    check: (field, least) => characters.test(textOf(field)) && textClusters(textOf(field)).length >= (least | 0 || 1),
  });
}

/** Letters of any script. Its argument is how many there must be at least. */
export const TYPE_ALPHA: FieldType = wordOf(/^[\p{Alphabetic}\p{M}]*$/u);

/** Letters and digits of any script. Its argument is how many there must be at least. */
export const TYPE_ALNUM: FieldType = wordOf(/^[\p{Alphabetic}\p{M}\p{Nd}]*$/u);

interface Choices {
  words: string[];
  /** The words as they are compared. */
  keys: string[];
  fold: (text: string) => string;
  unique: boolean;
}

function parseChoices(args: unknown[]): Choices | null {
  const [list, ...flags] = args.splice(0, 3);
  const words = listOf(list, isPrintable);
  if (!words || flags.length < 2 || !flags.every((flag) => typeof flag === "boolean" || isCount(flag))) return null;
  const fold = flags[0] ? String : foldCase;
  return { words, keys: words.map((word) => fold(word.trim())), fold, unique: Boolean(flags[1]) };
}

function fillWith(field: Field, word: string | undefined): boolean {
  if (word !== undefined) set_field_buffer(field, 0, word);
  return word !== undefined;
}

/**
 * One of a list of words, which `REQ_NEXT_CHOICE` and `REQ_PREV_CHOICE` go round. The start of a word is completed. Its
 * arguments are the list, whether case matters, and whether that start must fit only one word.
 */
export const TYPE_ENUM: FieldType = builtIn({
  parse: parseChoices,
  check(field, { words, keys, fold, unique }) {
    const typed = fold(textOf(field));
    if (keys.includes(typed)) return fillWith(field, words[keys.indexOf(typed)]);
    const matches = words.filter((_, i) => typed !== "" && keys[i]!.startsWith(typed));
    return (!unique || matches.length === 1) && fillWith(field, matches[0]);
  },
  step(field, { words, keys, fold }, step) {
    const typed = fold(textOf(field));
    const at = step > 0 ? keys.indexOf(typed) : keys.lastIndexOf(typed);
    if (at < 0) return typed === "" && fillWith(field, words.at(step > 0 ? 0 : -1));
    return fillWith(field, words.at((at + step) % words.length));
  },
});

interface Range {
  precision: number;
  low: number | bigint;
  high: number | bigint;
}

function parseRange(args: unknown[]): Range | null {
  const [precision, low, high] = args.splice(0, 3);
  const isBound = (value: unknown): value is number | bigint =>
    typeof value === "bigint" || typeof value === "number" && !Number.isNaN(value);
  return isCount(precision, MAX_PRECISION) && isBound(low) && isBound(high)
    ? { precision: precision | 0, low, high }
    : null;
}

function isInRange(value: number | bigint, { low, high }: Range): boolean {
  return high <= low || value >= low && value <= high;
}

/** Rewrites a number, unless cutting the new text to fit the field would change its value. */
function reformat(field: Field, text: string): true {
  const typed = field_buffer(field, 0)!;
  set_field_buffer(field, 0, text);
  const shortest = text.includes(".") ? text.replace(/\.?0*$/, "") : text;
  if (textOf(field).length < shortest.length) set_field_buffer(field, 0, typed);
  return true;
}

/**
 * A whole number. Its arguments are how many digits to fill it out to with zeros, and the lowest and highest value,
 * as numbers or bigints. Any value will do if the highest is not above the lowest.
 */
export const TYPE_INTEGER: FieldType = builtIn({
  parse: parseRange,
  characters: /^[\d-]$/,
  check(field, range) {
    if (!/^-?\d+$/.test(textOf(field))) return false;
    const value = BigInt(textOf(field));
    const digits = String(value < 0 ? -value : value).padStart(range.precision, "0");
    return isInRange(value, range) && reformat(field, value < 0 ? `-${digits}` : digits);
  },
});

/** C's `%.*f`, which differs from `toFixed` in rounding a tie to even and in never using an exponent. */
function fixed(value: number, precision: number): string {
  const size = Math.abs(value);
  const text = size < 1e21 ? size.toFixed(precision) : BigInt(size) + (0).toFixed(precision).slice(1);
  const isTie = size * 2 ** (precision + 1) % 2 === 1;
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  return sign + (isTie ? text.slice(0, -1) + (Number(text.at(-1)) & ~1) : text);
}

/** A decimal number. Its arguments are how many decimal places to round it to, then as for {@linkcode TYPE_INTEGER}. */
export const TYPE_NUMERIC: FieldType = builtIn({
  parse: parseRange,
  characters: /^[\d.+-]$/,
  check(field, range) {
    const value = /^[+-]?(\d+(\.\d*)?|\.\d+)$/.test(textOf(field)) ? Number(textOf(field)) : NaN;
    return Number.isFinite(value) && isInRange(value, range) && reformat(field, fixed(value, range.precision));
  },
});

/**
 * Text in which a pattern finds a match. Its argument is a `RegExp`, or a string in POSIX's extended syntax. The text
 * includes the spaces that fill out the field, so end an anchored pattern with ` *$`.
 */
export const TYPE_REGEXP: FieldType = builtIn({
  parse(args) {
    const pattern = args.shift();
    return typeof pattern === "string" ? compileExtended(pattern) : pattern instanceof RegExp ? pattern : null;
  },
  // Unlike `test`, `search` keeps no state in a pattern that has the `g` flag.
  check: (field, pattern) => field_buffer(field, 0)!.search(pattern) >= 0,
});

/** Four numbers from 0 to 255 with dots between them. It takes no argument. */
export const TYPE_IPV4: FieldType = builtIn({
  parse: () => [],
  characters: /^[\d.]$/,
  check: (field) =>
    /^\d+(\.\d+){3}$/.test(textOf(field)) && textOf(field).split(".").every((part) => Number(part) < 256),
});
