/** C's format language. */
import { formatFloat } from "./_float_format.ts";
import { firstCharacters } from "./unicode.ts";

const SPECIFICATION =
  /%(?:(\d+)\$)?([-+ #0']*)(\*(?:\d+\$)?|\d*)(?:\.(\*(?:\d+\$)?|\d*))?(hh|h|ll|l|j|z|t|L|q)?([diouxXbBeEfFgGaAcCsSp%n]?)/g;
const SURROGATE = /[\ud800-\udfff]/;
/** The widths and precisions of one format may add up to this. */
const MAX_PADDING = 2 ** 20;
/** A program has few formats, unless it passes text as one. So only so many are kept, and only short ones. */
const KEPT_FORMATS = 512;
const LONGEST_KEPT = 256;
const INTEGER_BITS: Record<string, number> = { hh: 8, h: 16 };
const RADIXES: Record<string, number> = { d: 10, i: 10, u: 10, o: 8, x: 16, b: 2, p: 16 };

/** One conversion of a format. */
interface Specification {
  /** The text since the one before. */
  readonly before: string;
  /** These are the `n$` of the value, and the `*` or `*n$` of the width and the precision, or else "". */
  readonly position: string;
  readonly widthFrom: string;
  readonly precisionFrom: string;
  readonly flags: string;
  readonly width: number;
  /** Negative if none was given. */
  readonly precision: number;
  readonly size: string;
  /** In lower case. */
  readonly conversion: string;
  readonly isUpperCase: boolean;
}

interface Format {
  readonly specifications: readonly Specification[];
  readonly end: string;
}

class FormatError extends Error {}

const formats = new Map<string, Format>();

function parse(format: string): Format {
  const specifications: Specification[] = [];
  let before = "";
  let start = 0;
  for (let match; (match = SPECIFICATION.exec(format)); start = SPECIFICATION.lastIndex) {
    const { 0: whole, 1: position = "", 2: flags = "", 3: width = "", 4: precision, 5: size = "", 6: letter } = match;
    before += format.slice(start, match.index);
    if (!letter || letter === "%") {
      before += letter || whole;
      continue;
    }
    const conversion = letter.toLowerCase();
    specifications.push({
      before,
      position,
      widthFrom: width[0] === "*" ? width : "",
      precisionFrom: precision?.[0] === "*" ? precision : "",
      flags,
      width: Number(width) || 0,
      precision: precision === undefined ? -1 : Number(precision) || 0,
      size,
      conversion,
      isUpperCase: letter !== conversion,
    });
    before = "";
  }
  const parsed = { specifications, end: before + format.slice(start) };
  if (formats.size >= KEPT_FORMATS) formats.clear();
  if (format.length <= LONGEST_KEPT) formats.set(format, parsed);
  return parsed;
}

function toInteger(value: unknown): bigint {
  if (typeof value === "bigint") return value;
  if (typeof value === "boolean" || Number.isFinite(value)) return BigInt(Math.trunc(Number(value)));
  throw new FormatError();
}

function signOf(isNegative: boolean, flags: string): string {
  return isNegative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

function pad(prefix: string, body: string, { flags, width }: Specification, withZeros: boolean): string {
  if (width === 0) return prefix + body;
  const room = Math.max(width - prefix.length - (SURROGATE.test(body) ? [...body].length : body.length), 0);
  if (flags.includes("-")) return prefix + body + " ".repeat(room);
  return withZeros && flags.includes("0") ? prefix + "0".repeat(room) + body : " ".repeat(room) + prefix + body;
}

/** `argument` as C would pass it in so many bits. */
function wrapped(argument: unknown, bits: number, isSigned: boolean): number | bigint {
  const fits = typeof argument === "number" && (argument | 0) === argument && bits >= 32 && (isSigned || argument >= 0);
  return fits ? argument : (isSigned ? BigInt.asIntN : BigInt.asUintN)(bits, toInteger(argument));
}

function integer(argument: unknown, specification: Specification): string {
  const { flags, precision, size, conversion } = specification;
  const isSigned = conversion === "d" || conversion === "i";
  const value = wrapped(argument, conversion === "p" ? 64 : size === "" ? 32 : INTEGER_BITS[size] ?? 64, isSigned);
  if (conversion === "p" && !value) return pad("", "(nil)", specification, false);
  let body = precision === 0 && !value ? "" : (value < 0 ? -value : value).toString(RADIXES[conversion]);
  if (precision > 0) body = body.padStart(precision, "0");
  let prefix = isSigned ? signOf(value < 0, flags) : conversion === "p" ? "0x" : "";
  if (flags.includes("#") && conversion === "o" && body[0] !== "0") body = `0${body}`;
  if (flags.includes("#") && "xb".includes(conversion) && value) prefix = `0${conversion}`;
  return pad(prefix, body, specification, precision < 0);
}

function float(argument: unknown, specification: Specification): string {
  const { flags, precision, conversion } = specification;
  if (typeof argument !== "number" && typeof argument !== "bigint") throw new FormatError();
  const value = Number(argument);
  const sign = signOf(value < 0 || Object.is(value, -0), flags);
  if (!Number.isFinite(value)) return pad(sign, Number.isNaN(value) ? "nan" : "inf", specification, false);
  const body = formatFloat(Math.abs(value), conversion, precision, flags.includes("#"));
  return pad(conversion === "a" ? `${sign}0x` : sign, body, specification, true);
}

function text(argument: unknown, specification: Specification): string {
  const { precision, conversion } = specification;
  let body: string;
  if (conversion === "s") body = firstCharacters(String(argument ?? "(null)"), precision);
  else if (typeof argument === "string") body = firstCharacters(argument, 1);
  else {
    const code = Number(toInteger(argument));
    body = String.fromCodePoint(code >= 0 && code < 0x110000 ? code : code & 0xff);
  }
  return pad("", body, specification, false);
}

function convert(argument: unknown, specification: Specification): string {
  const { conversion } = specification;
  if (conversion === "s" || conversion === "c") return text(argument, specification);
  if (conversion === "n") throw new FormatError();
  const number = conversion in RADIXES ? integer(argument, specification) : float(argument, specification);
  return specification.isUpperCase ? number.toUpperCase() : number;
}

function apply({ specifications, end }: Format, values: readonly unknown[]): string {
  let next = 0;
  const take = (position: string): unknown => {
    const index = position ? parseInt(position) - 1 : next++;
    if (!(index >= 0 && index < values.length)) throw new FormatError();
    return values[index];
  };
  let result = "";
  let padding = 0;
  for (let specification of specifications) {
    const { widthFrom, precisionFrom, flags } = specification;
    if (widthFrom || precisionFrom) {
      const width = widthFrom ? Number(toInteger(take(widthFrom.slice(1)))) : specification.width;
      const precision = precisionFrom ? Number(toInteger(take(precisionFrom.slice(1)))) : specification.precision;
      specification = { ...specification, flags: width < 0 ? `${flags}-` : flags, width: Math.abs(width), precision };
    }
    padding += specification.width + (specification.conversion === "s" ? 0 : Math.max(specification.precision, 0));
    if (padding > MAX_PADDING) throw new FormatError();
    result += specification.before + convert(take(specification.position), specification);
  }
  return result + end;
}

/** Formats as `snprintf` does. Null if an argument is missing or of the wrong kind, or the padding is absurd. */
export function formatText(format: string, values: readonly unknown[]): string | null {
  if (!format.includes("%")) return format;
  try {
    return apply(formats.get(format) ?? parse(format), values);
  } catch {
    return null;
  }
}
