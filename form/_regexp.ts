/** POSIX extended regular expressions, as JavaScript's. */

const CLASSES = new Map(Object.entries({
  alnum: "\\p{Alphabetic}\\p{M}\\p{Nd}",
  alpha: "\\p{Alphabetic}\\p{M}",
  blank: "\\t\\p{Zs}",
  cntrl: "\\p{Cc}",
  digit: "0-9",
  graph: "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}",
  lower: "\\p{Lowercase}",
  print: "\\P{Cc}",
  punct: "\\p{P}\\p{S}",
  space: "\\s",
  upper: "\\p{Uppercase}",
  xdigit: "0-9A-Fa-f",
}));

/** A bracket expression, an escaped character that is no letter or digit, or a bound. */
const TOKEN = /\[(\^?)(\]?(?:\[:\w+:\]|[^\]])*)\]|\\([^\p{L}\d])|\{\d+(?:,\d*)?\}|[\]}]/gu;

function literal(character: string): string {
  return `\\u{${character.codePointAt(0)!.toString(16)}}`;
}

/** In POSIX's brackets a backslash is an ordinary character. An unknown class becomes a syntax error. */
function members(text: string): string {
  return text.replace(
    /\[:(\w+):\]|[[\]\\]/g,
    (match, name?: string) => name ? CLASSES.get(name) ?? "\\p" : literal(match),
  );
}

/** Null if `source` is not a regular expression. */
export function compileExtended(source: string): RegExp | null {
  const translated = source.replace(TOKEN, (match, negation: string, set?: string, escaped?: string) => {
    if (set !== undefined) return `[${negation}${members(set)}]`;
    return match.startsWith("{") ? match : literal(escaped ?? match);
  });
  try {
    return new RegExp(translated, "u");
  } catch {
    return null;
  }
}
