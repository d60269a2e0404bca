/** The styles that SGR and hyperlink sequences stand for: reading them, and writing them again. */

/** A colour that no sequence has set. */
export const UNSET = -1;
/** Added to 24 bits of red, green and blue. Lower numbers are the 256 indexed colours. */
export const DIRECT_COLOR = 1 << 24;

/** An attribute's bit is 1 shifted by the SGR code that turns it on. */
const [BOLD, DIM, BLINK] = [1 << 1, 1 << 2, 1 << 5];
export const UNDERLINE = 1 << 4;
export const STRIKETHROUGH = 1 << 9;

/** What the sequences so far have asked for. */
export interface Rendition {
  /** The attributes that were turned on. */
  on: number;
  /** Those that were turned off by name, which also takes them from a style underneath. */
  off: number;
  /** From 2 (double) to 5 (dashed), or 0. */
  underlineShape: number;
  foreground: number;
  background: number;
  underlineColor: number;
  /** A URL from `safeLink`, or "". */
  link: string;
}

export const PLAIN: Readonly<Rendition> = {
  on: 0,
  off: 0,
  underlineShape: 0,
  foreground: UNSET,
  background: UNSET,
  underlineColor: UNSET,
  link: "",
};

const COLOR_FIELDS = { 3: "foreground", 4: "background", 5: "underlineColor" } as const;
/** Terminals refuse longer ones. */
const LONGEST_LINK = 2083;

/** A URL with all but printable ASCII percent-encoded, so that it cannot end the sequence; "" if it is too long. */
export function safeLink(url: string): string {
  if (url === "" || url.length > LONGEST_LINK) return "";
  const encode = (byte: number): string =>
    byte > 0x20 && byte < 0x7f ? String.fromCharCode(byte) : `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  // Built afresh: a slice would keep alive all of the text that it was cut from.
  const safe = Array.from(new TextEncoder().encode(url), encode).join("");
  return safe.length > LONGEST_LINK ? "" : safe;
}

/** The colour that the arguments of SGR 38, 48 or 58 name. */
function colorOf([kind, ...values]: number[]): number | null {
  const count = kind === 5 ? 1 : 3;
  const parts = values.slice(0, count);
  if (kind !== 5 && kind !== 2 || parts.length < count || parts.some((part) => part > 255)) return null;
  return kind === 5 ? parts[0]! : DIRECT_COLOR | parts[0]! << 16 | parts[1]! << 8 | parts[2]!;
}

function turn(rendition: Rendition, bits: number, on: boolean): void {
  rendition.on = on ? rendition.on | bits : rendition.on & ~bits;
  rendition.off = on ? rendition.off & ~bits : rendition.off | bits;
}

function applyParameter(rendition: Rendition, code: number, details: number[]): void {
  const [tens, ones] = [Math.floor(code / 10), code % 10];
  if (code === 0) Object.assign(rendition, PLAIN, { link: rendition.link });
  else if (code === 4 || code === 21 || code === 24) {
    const shape = code === 4 ? details[0] ?? 1 : code === 21 ? 2 : 0;
    rendition.underlineShape = shape >= 2 && shape <= 5 ? shape : 0;
    turn(rendition, UNDERLINE, shape !== 0);
  } else if (code === 22) turn(rendition, BOLD | DIM, false);
  else if ((tens === 0 || tens === 2) && ones > 0) turn(rendition, ones === 6 ? BLINK : 1 << ones, tens === 0);
  else if ((tens === 9 || tens === 10) && ones < 8) rendition[tens === 9 ? "foreground" : "background"] = 8 + ones;
  else if (tens === 3 || tens === 4 || tens === 5 && ones >= 8) {
    const field = COLOR_FIELDS[tens];
    rendition[field] = ones === 9 ? UNSET : ones === 8 ? colorOf(details) ?? rendition[field] : ones;
  }
}

/** What an SGR sequence with these parameters makes of `before`. */
export function afterSgr(before: Readonly<Rendition>, parameters: string): Rendition {
  const rendition = { ...before };
  const groups = parameters.split(";").map((group) => group.split(":").map(Number));
  for (let i = 0; i < groups.length; i++) {
    const [code = 0, ...details] = groups[i]!;
    const isColor = code === 38 || code === 48 || code === 58;
    if (isColor && details.length === 0) {
      // In the older form a colour's arguments are parameters of their own.
      const count = groups[i + 1]?.[0] === 2 ? 4 : 2;
      details.push(...groups.slice(i + 1, (i += count) + 1).map(([value = 0]) => value));
    } else if (isColor && details[0] === 2 && details.length > 4) details.splice(1, 1);
    applyParameter(rendition, code, details);
  }
  return rendition;
}

function colorParameter(tens: 3 | 4 | 5, color: number): string {
  const channels = [color >> 16 & 0xff, color >> 8 & 0xff, color & 0xff];
  // A terminal without underline colours skips the form with colons, but would read the other as attributes.
  if (tens === 5) return color >= DIRECT_COLOR ? `58:2::${channels.join(":")}` : `58:5:${color}`;
  if (color < 16) return color < 8 ? `${tens}${color}` : `${tens + 6}${color - 8}`;
  return color >= DIRECT_COLOR ? `${tens}8;2;${channels.join(";")}` : `${tens}8;5;${color}`;
}

function parametersOf(rendition: Readonly<Rendition>): string {
  const { on, underlineShape } = rendition;
  const parameters: string[] = [];
  for (let code = 1; on >> code !== 0; code++) {
    if (on & 1 << code) parameters.push(code === 4 && underlineShape > 0 ? `4:${underlineShape}` : String(code));
  }
  for (const tens of [3, 4, 5] as const) {
    const color = rendition[COLOR_FIELDS[tens]];
    if (color !== UNSET) parameters.push(colorParameter(tens, color));
  }
  return parameters.join(";");
}

/** The sequences that lead from one rendition to another. */
export function transition(from: Readonly<Rendition>, to: Readonly<Rendition>): string {
  if (from === to) return "";
  const [before, after] = [parametersOf(from), parametersOf(to)];
  const sgr = before === after ? "" : `\x1b[${before === "" ? after : after === "" ? "0" : `0;${after}`}m`;
  return from.link === to.link ? sgr : `${sgr}\x1b]8;;${to.link}\x1b\\`;
}
