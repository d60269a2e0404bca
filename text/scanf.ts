/** C's `scanf` language. */
import { firstCharacters } from "./unicode.ts";

const DIRECTIVE = /\s+|%(\*?)(\d*)m?(?:hh|h|ll|l|j|z|t|L|q)?(\[\^?\]?[^\]]*\]|.?)|./gsu;
const DECIMAL = /^[-+]?\d+/;
const HEXADECIMAL = /^[-+]?(0x(?=[\da-f]))?[\da-f]+/i;
const FLOAT = /^[-+]?(0x(?=\.?[\da-f])[\da-f]*\.?[\da-f]*(p[-+]?\d+)?|(\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf(inity)?|nan)/i;

type Conversion = readonly [pattern: RegExp, convert: (text: string) => number | string];

function parseAnyBase(text: string): number {
  return parseInt(text, /x/i.test(text) ? 16 : /^[-+]?0/.test(text) ? 8 : 10);
}

function parseReal(text: string): number {
  const sign = text[0] === "-" ? -1 : 1;
  const [, whole, fraction = "", power = "0"] = /0x([\da-f]*)\.?([\da-f]*)(?:p(.*))?/i.exec(text) ?? [];
  if (whole !== undefined) return sign * parseInt(whole + fraction, 16) * 2 ** (Number(power) - 4 * fraction.length);
  return /inf/i.test(text) ? sign * Infinity : Number(text);
}

function characterSet(specification: string): RegExp {
  const negated = specification[1] === "^";
  const escape = (character: string): string => `\\u{${character.codePointAt(0)!.toString(16)}}`;
  const members = specification.slice(negated ? 2 : 1, -1).replace(
    /(.)-(.)|./gsu,
    (all, from, to) => from && from <= to ? `${escape(from)}-${escape(to)}` : [...all].map(escape).join(""),
  );
  return new RegExp(`^[${negated ? "^" : ""}${members}]+`, "u");
}

function conversionFor(letter: string): Conversion | null {
  if (letter.length > 2 && letter[0] === "[") return [characterSet(letter), String];
  if (letter === "d" || letter === "u") return [DECIMAL, Number];
  if (letter === "i") return [/^[-+]?(0x[\da-f]+|0[0-7]*|\d+)/i, parseAnyBase];
  if (letter === "o") return [/^[-+]?[0-7]+/, (text) => parseInt(text, 8)];
  if (/^[xXp]$/.test(letter)) return [HEXADECIMAL, (text) => parseInt(text, 16)];
  if (/^[aefg]$/i.test(letter)) return [FLOAT, parseReal];
  return letter === "s" ? [/^\S+/, String] : letter === "c" ? [/^.+/s, String] : letter === "%" ? [/^%/, String] : null;
}

/** The values that `sscanf` would store, up to the first that does not match. */
export function scanText(text: string, format: string): (number | string)[] {
  const values: (number | string)[] = [];
  let rest = text;
  for (const [directive, suppressed, width, letter] of format.matchAll(DIRECTIVE)) {
    if (letter === undefined) {
      if (directive.trim() === "") rest = rest.trimStart();
      else if (rest.startsWith(directive)) rest = rest.slice(directive.length);
      else break;
    } else if (letter === "n") {
      if (!suppressed) values.push(text.length - rest.length);
    } else {
      if (letter !== "c" && letter[0] !== "[") rest = rest.trimStart();
      const conversion = conversionFor(letter);
      const field = conversion?.[0].exec(firstCharacters(rest, Number(width) || (letter === "c" ? 1 : -1)))?.[0];
      if (!conversion || !field) break;
      if (!suppressed && letter !== "%") values.push(conversion[1](field));
      rest = rest.slice(field.length);
    }
  }
  return values;
}
