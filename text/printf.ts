/** C's format language. */
import { formatFloat } from "./_float_format.ts";
import { firstCharacters } from "./unicode.ts";

const SPECIFICATION =
  /%(?:(\d+)\$)?([-+ #0']*)(\*(?:\d+\$)?|\d*)(?:\.(\*(?:\d+\$)?|\d*))?(hh|h|ll|l|j|z|t|L|q)?([diouxXbBeEfFgGaAcCsSp%n]?)/g;
/** The widths and precisions of one format may add up to this. */
const MAX_PADDING = 2 ** 20;
const INTEGER_BITS: Record<string, number> = { hh: 8, h: 16, "": 32 };
const RADIXES: Record<string, number> = { d: 10, i: 10, u: 10, o: 8, x: 16, b: 2, p: 16 };

interface Specification {
  flags: string;
  width: number;
  /** Negative if none was given. */
  precision: number;
  size: string;
  /** In lower case. */
  conversion: string;
}

class FormatError extends Error {}

function toInteger(value: unknown): bigint {
  if (typeof value === "bigint") return value;
  if (typeof value === "boolean" || Number.isFinite(value)) return BigInt(Math.trunc(Number(value)));
  throw new FormatError();
}

function signOf(isNegative: boolean, flags: string): string {
  return isNegative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

function pad(prefix: string, body: string, { flags, width }: Specification, withZeros: boolean): string {
  const room = width === 0 ? 0 : Math.max(width - prefix.length - [...body].length, 0);
  if (flags.includes("-")) return prefix + body + " ".repeat(room);
  return withZeros && flags.includes("0") ? prefix + "0".repeat(room) + body : " ".repeat(room) + prefix + body;
}

function integer(argument: unknown, specification: Specification): string {
  const { flags, precision, size, conversion } = specification;
  const bits = conversion === "p" ? 64 : INTEGER_BITS[size] ?? 64;
  const isSigned = conversion === "d" || conversion === "i";
  const value = (isSigned ? BigInt.asIntN : BigInt.asUintN)(bits, toInteger(argument));
  if (conversion === "p" && value === 0n) return pad("", "(nil)", specification, false);
  let body = precision === 0 && value === 0n ? "" : (value < 0n ? -value : value).toString(RADIXES[conversion]);
  body = body.padStart(precision, "0");
  let prefix = isSigned ? signOf(value < 0n, flags) : conversion === "p" ? "0x" : "";
  if (flags.includes("#") && conversion === "o" && body[0] !== "0") body = `0${body}`;
  if (flags.includes("#") && "xb".includes(conversion) && value !== 0n) prefix = `0${conversion}`;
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

/** Formats as `snprintf` does. Null if an argument is missing or of the wrong kind, or the padding is absurd. */
export function formatText(format: string, values: readonly unknown[]): string | null {
  let [next, padding] = [0, 0];
  const take = (position: string | undefined): unknown => {
    const index = position ? parseInt(position) - 1 : next++;
    if (!(index >= 0 && index < values.length)) throw new FormatError();
    return values[index];
  };
  const amount = (field: string): number => field[0] === "*" ? Number(toInteger(take(field.slice(1)))) : Number(field);

  const convert = (whole: string, ...groups: (string | undefined)[]): string => {
    const [position, flags = "", widthField = "", precisionField, size = "", letter = ""] = groups;
    if (letter === "" || letter === "%") return letter || whole;
    const width = amount(widthField);
    const precision = precisionField === undefined ? -1 : amount(precisionField);
    const conversion = letter.toLowerCase();
    padding += Math.abs(width) + (conversion === "s" ? 0 : Math.max(precision, 0));
    if (padding > MAX_PADDING || conversion === "n") throw new FormatError();
    const specification = {
      flags: width < 0 ? `${flags}-` : flags,
      width: Math.abs(width),
      precision,
      size,
      conversion,
    };
    if ("cs".includes(conversion)) return text(take(position), specification);
    const number = (conversion in RADIXES ? integer : float)(take(position), specification);
    return letter === conversion ? number : number.toUpperCase();
  };
  try {
    return format.replace(SPECIFICATION, convert);
  } catch {
    return null;
  }
}
