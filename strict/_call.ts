/** A call as strict mode sees it: a routine's signature, with the values given. */
import type { Rules } from "../base/strict.ts";
import { SIGNATURES } from "./_signatures.ts";

export interface Parameter {
  readonly name: string;
  /** What it accepts, as `_arguments.ts` names it. */
  readonly kind: string;
  readonly isOptional: boolean;
  readonly isNullable: boolean;
}

export interface Signature {
  /** The folder of its source. */
  readonly folder: string;
  readonly parameters: readonly Parameter[];
  /** Whether any number of values may follow. */
  readonly isOpenEnded: boolean;
  /** Whether it returns the `E_*` codes of menus and forms. */
  readonly givesCode: boolean;
}

export interface Call extends Signature, Rules {
  readonly name: string;
  readonly values: readonly unknown[];
}

/** What is wrong, and what to do about it. */
export type Mistake = readonly [cause: string, remedy: string];

const signatures = new Map<string, Signature>();

function parseParameter(word: string): Parameter {
  const [, name = "", optional, kind = "number", nullable] = /^(\w+)(\?)?(?::(\w+))?(\|null)?$/.exec(word)!;
  return { name, kind, isOptional: Boolean(optional), isNullable: Boolean(nullable) };
}

export function signatureOf(name: string): Signature | undefined {
  if (signatures.size > 0) return signatures.get(name);
  for (const [folder, lines] of Object.entries(SIGNATURES)) {
    for (const [routine, ...words] of lines.split("\n").map((line) => line.split(" "))) {
      signatures.set(routine!, {
        folder,
        parameters: words.filter((word) => /^\w/.test(word)).map(parseParameter),
        isOpenEnded: words.includes("..."),
        givesCode: words.includes("=code"),
      });
    }
  }
  return signatures.get(name);
}

/** Macros and pure helpers have a capital in their names. They need no screen, and -1 is an answer of theirs. */
export function isHelper({ name }: Call): boolean {
  return name !== name.toLowerCase();
}

/** The value given for the parameter of this name. */
export function valueOf({ parameters, values }: Call, name: string): unknown {
  return values[parameters.findIndex((parameter) => parameter.name === name)];
}

/** As in `mvaddstr(y, x, text)`. */
export function usageOf(name: string): string {
  const { parameters, isOpenEnded } = signatureOf(name)!;
  const names = parameters.map(({ name, isOptional }) => isOptional ? `${name}?` : name);
  return `${name}(${[...names, ...isOpenEnded ? ["..."] : []].join(", ")})`;
}

const LONGEST_QUOTE = 30;

/** A value as a message shows it. A string's controls are escaped, since the message goes to a terminal. */
export function describe(value: unknown): string {
  if (typeof value === "string") {
    const quoted = JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
    return quoted.replace(/\p{Cc}/gu, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
  }
  if (typeof value === "function") return "a function";
  if (Object(value) !== value) return typeof value === "bigint" ? `${value}n` : String(value);
  const tag = Array.isArray(value) ? "array" : (Object(value)[Symbol.toStringTag] ?? "object").toLowerCase();
  return `${/^[aeiou]/.test(tag) ? "an" : "a"} ${tag}`;
}
