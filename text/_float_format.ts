/** C's conversions of a finite number that is not negative. They round ties to even, which JavaScript's do not. */

/** No double has a nonzero decimal digit further from the point than this, nor more digits than that. */
const EXACT_DIGITS = 1100;

/** `value` as a whole number times a power of two. */
function decompose(value: number): [mantissa: bigint, exponent: number] {
  const bits = new BigUint64Array(Float64Array.of(value).buffer)[0]!;
  const [exponent, fraction] = [Number(bits >> 52n), bits & (1n << 52n) - 1n];
  return exponent === 0 ? [fraction, -1074] : [fraction | 1n << 52n, exponent - 1075];
}

function roundedQuotient(dividend: bigint, divisor: bigint): bigint {
  const [quotient, twiceRest] = [dividend / divisor, dividend % divisor * 2n];
  return twiceRest > divisor || twiceRest === divisor && quotient % 2n === 1n ? quotient + 1n : quotient;
}

/** The digits of `value` times ten to the `power`, rounded to a whole number. */
function scaledDigits(value: number, power: number): string {
  if (power > EXACT_DIGITS) return scaledDigits(value, EXACT_DIGITS) + "0".repeat(power - EXACT_DIGITS);
  const [mantissa, exponent] = decompose(value);
  const scale = (sign: number): bigint =>
    10n ** BigInt(Math.max(sign * power, 0)) << BigInt(Math.max(sign * exponent, 0));
  return String(roundedQuotient(mantissa * scale(1), scale(-1)));
}

function withPoint(whole: string, fraction: string, keepPoint: boolean): string {
  return fraction !== "" || keepPoint ? `${whole}.${fraction}` : whole;
}

function fixed(value: number, precision: number, keepPoint: boolean): string {
  // JavaScript's own is far quicker, and differs only in a tie, which is when this product is odd.
  const isUsual = value < 1e21 && precision <= 100 && !keepPoint && value * 2 ** (precision + 1) % 2 !== 1;
  if (isUsual) return value.toFixed(precision);
  const all = scaledDigits(value, precision).padStart(precision + 1, "0");
  return withPoint(all.slice(0, all.length - precision), all.slice(all.length - precision), keepPoint);
}

/** The first `count` digits, rounded, and the power of ten of the first. */
function significant(value: number, count: number): [digits: string, power: number] {
  if (value === 0) return ["0".repeat(count), 0];
  let power = Number(value.toExponential(30).split("e")[1]);
  if (scaledDigits(value, count - 1 - power).length > count) power++;
  return [scaledDigits(value, count - 1 - power), power];
}

function exponential(value: number, precision: number, keepPoint: boolean): string {
  const [all, power] = significant(value, precision + 1);
  return `${withPoint(all[0]!, all.slice(1), keepPoint)}e${power < 0 ? "-" : "+"}${
    String(Math.abs(power)).padStart(2, "0")
  }`;
}

function general(value: number, precision: number, keepZeros: boolean): string {
  const [, power] = significant(value, precision);
  const text = power < -4 || power >= precision
    ? exponential(value, precision - 1, keepZeros)
    : fixed(value, precision - 1 - power, keepZeros);
  return keepZeros ? text : text.replace(/\.(\d*[1-9])?0*(?=e|$)/, (_, kept) => kept ? `.${kept}` : "");
}

function hexadecimal(value: number, precision: number, keepPoint: boolean): string {
  const [mantissa, exponent] = decompose(value);
  const places = precision < 0 ? 13 : Math.min(precision, 13);
  const all = roundedQuotient(mantissa, 1n << BigInt(52 - 4 * places)).toString(16).padStart(places + 1, "0");
  const fraction = precision < 0 ? all.slice(1).replace(/0+$/, "") : all.slice(1).padEnd(precision, "0");
  const power = value === 0 ? 0 : exponent + 52;
  return `${withPoint(all[0]!, fraction, keepPoint)}p${power < 0 ? "" : "+"}${power}`;
}

/** `conversion` is `a`, `e`, `f` or `g`, and `precision` is negative if none was given. `alternate` is the `#` flag. */
export function formatFloat(value: number, conversion: string, precision: number, alternate: boolean): string {
  if (conversion === "a") return hexadecimal(value, precision, alternate);
  if (precision < 0) precision = 6;
  if (conversion === "g") return general(value, Math.max(precision, 1), alternate);
  return (conversion === "e" ? exponential : fixed)(value, precision, alternate);
}
