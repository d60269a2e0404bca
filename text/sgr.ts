/** The styles that SGR and hyperlink sequences stand for: reading them, and writing them again. */

/** A colour that no sequence has set. */
export const UNSET = -1;
/** Added to 24 bits of red, green and blue. Lower numbers are the 256 indexed colours. */
export const DIRECT_COLOR = 0x1000000;
/** Added to a parameter that follows a colon, and so belongs to the one before it. */
export const DETAIL = 0x100000;

/** An attribute's bit is 1 shifted by the SGR code that turns it on. */
export const BOLD = 0x2;
const DIM = 0x4;
export const UNDERLINE = 0x10;
const BLINK = 0x20;
export const STRIKETHROUGH = 0x200;

/** How many renditions are remembered. */
const SLOTS = 4096;
/** Terminals refuse longer ones. */
const LONGEST_LINK = 2083;
/** Room for a link and its parameters. Of a longer command string, only this much is kept. */
export const LONGEST_COMMAND = 4096;

/** What the sequences so far have asked for. Equal ones are mostly, and for `PLAIN` always, the same object. */
export interface Rendition {
  /** The attributes that were turned on. */
  readonly on: number;
  /** Those that were turned off by name, which also takes them from a style underneath. */
  readonly off: number;
  /** From 2 (double) to 5 (dashed), or 0. */
  readonly underlineShape: number;
  readonly foreground: number;
  readonly background: number;
  readonly underlineColor: number;
  /** A URL from `safeLink`, or "". */
  readonly link: string;
  /** A hash below `SLOTS`, for tables that remember something about it. */
  readonly slot: number;
  /** Its SGR parameters, once they have been written. */
  parameters: string | null;
}

export const PLAIN: Rendition = {
  on: 0,
  off: 0,
  underlineShape: 0,
  foreground: UNSET,
  background: UNSET,
  underlineColor: UNSET,
  link: "",
  slot: 0,
  parameters: null,
};

/** The latest rendition for each slot. A newcomer replaces it, so no text can make this grow. */
let remembered: Rendition[] | undefined;

function renditionOf(
  on: number,
  off: number,
  underlineShape: number,
  foreground: number,
  background: number,
  underlineColor: number,
  link: string,
): Rendition {
  const attributes = on | off << 10 | underlineShape << 20;
  if (attributes === 0 && (foreground & background & underlineColor) === UNSET && link === "") return PLAIN;
  const colors = Math.imul(foreground, 0x9e3779b1) ^ Math.imul(background, 0x85ebca6b) ^ underlineColor << 7;
  const slot = Math.imul(colors + attributes + (link.length << 23) | 0, 0xc2b2ae35) >>> 20;
  const table = remembered ??= new Array<Rendition>(SLOTS).fill(PLAIN);
  const known = table[slot]!;
  const isSame = known.foreground === foreground && known.background === background && known.on === on &&
    known.off === off && known.underlineShape === underlineShape && known.underlineColor === underlineColor &&
    known.link === link;
  if (isSame) return known;
  return table[slot] = {
    on,
    off,
    underlineShape,
    foreground,
    background,
    underlineColor,
    link,
    slot,
    parameters: null,
  };
}

export function withLink(from: Rendition, link: string): Rendition {
  const { on, off, underlineShape, foreground, background, underlineColor } = from;
  return renditionOf(on, off, underlineShape, foreground, background, underlineColor, link);
}

/** A URL with all but printable ASCII percent-encoded, so that it cannot end the sequence; "" if it is too long. */
export function safeLink(url: string): string {
  if (url === "" || url.length > LONGEST_LINK) return "";
  const encode = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  const safe = url.replace(/[^!-~]+/g, (part) => Array.from(new TextEncoder().encode(part), encode).join(""));
  // Copied: a slice would keep alive all of the text that it was cut from.
  return safe.length > LONGEST_LINK ? "" : JSON.parse(JSON.stringify(safe));
}

/** The colour that `parameters[at]` to `parameters[end - 1]` name after SGR 38, 48 or 58, or else `old`. */
function colorAt(parameters: readonly number[], at: number, end: number, old: number): number {
  const kind = at < end ? parameters[at]! & ~DETAIL : 0;
  if (kind === 5 && end - at >= 2) {
    const index = parameters[at + 1]! & ~DETAIL;
    return index < 256 ? index : old;
  }
  if (kind !== 2 || end - at < 4) return old;
  // The form with colons may name a colour space first.
  const first = end - at > 4 ? at + 2 : at + 1;
  const red = parameters[first]! & ~DETAIL;
  const green = parameters[first + 1]! & ~DETAIL;
  const blue = parameters[first + 2]! & ~DETAIL;
  return (red | green | blue) < 256 ? DIRECT_COLOR | red << 16 | green << 8 | blue : old;
}

/** What an SGR sequence with the first `count` of `parameters` makes of `before`. */
function afterSgr(before: Rendition, parameters: readonly number[], count: number): Rendition {
  let { on, off, underlineShape, foreground, background, underlineColor } = before;
  for (let at = 0, end; at < count; at = end) {
    const code = parameters[at]!;
    end = at + 1;
    while (end < count && parameters[end]! >= DETAIL) end++;
    let added = 0;
    let removed = 0;
    if (code === 0) {
      on = off = underlineShape = 0;
      foreground = background = underlineColor = UNSET;
    } else if (code === 38 || code === 48 || code === 58) {
      // In the older form a colour's arguments are parameters of their own.
      if (end === at + 1 && end < count) end = Math.min(end + (parameters[end] === 2 ? 4 : 2), count);
      if (code === 38) foreground = colorAt(parameters, at + 1, end, foreground);
      else if (code === 48) background = colorAt(parameters, at + 1, end, background);
      else underlineColor = colorAt(parameters, at + 1, end, underlineColor);
    } else if (code >= 30 && code < 40) foreground = code === 39 ? UNSET : code - 30;
    else if (code >= 40 && code < 50) background = code === 49 ? UNSET : code - 40;
    else if (code >= 90 && code < 98) foreground = code - 90 + 8;
    else if (code >= 100 && code < 108) background = code - 100 + 8;
    else if (code === 59) underlineColor = UNSET;
    else if (code === 4 || code === 21 || code === 24) {
      const shape = code === 21 ? 2 : code === 24 ? 0 : end > at + 1 ? parameters[at + 1]! - DETAIL : 1;
      underlineShape = shape >= 2 && shape <= 5 ? shape : 0;
      if (shape === 0) removed = UNDERLINE;
      else added = UNDERLINE;
    } else if (code < 10) added = code === 6 ? BLINK : 1 << code;
    else if (code > 21 && code < 30) removed = code === 22 ? BOLD | DIM : code === 26 ? BLINK : 1 << code - 20;
    on = on & ~removed | added;
    off = off & ~added | removed;
  }
  return renditionOf(on, off, underlineShape, foreground, background, underlineColor, before.link);
}

/** Keeps the style that sequences have set. */
export interface StyleKeeper {
  /** That of the text that comes next. */
  readonly rendition: Rendition;
  /** What erasing leaves. */
  readonly blank: Rendition;
  /** Takes the first `count` parameters of an SGR sequence. */
  sgr(parameters: readonly number[], count: number): void;
  /** Takes the content of a command string, which may be a hyperlink. */
  command(content: string): void;
  /** The rendition with more attributes on. */
  with(attributes: number): Rendition;
  /** Follows the sequences that save the cursor, restore it, or reset the terminal. */
  recall(token: "save" | "restore" | "reset"): void;
}

export class Styles implements StyleKeeper {
  rendition: Rendition = PLAIN;
  #saved = PLAIN;

  /** An erased cell keeps the background alone. */
  get blank(): Rendition {
    const { background } = this.rendition;
    return background === UNSET ? PLAIN : renditionOf(0, 0, 0, UNSET, background, UNSET, "");
  }

  sgr(parameters: readonly number[], count: number): void {
    this.rendition = afterSgr(this.rendition, parameters, count);
  }

  command(content: string): void {
    const url = content.startsWith("8;") ? content.indexOf(";", 2) + 1 : 0;
    if (url === 0) return;
    this.rendition = withLink(this.rendition, content.length < LONGEST_COMMAND ? safeLink(content.slice(url)) : "");
  }

  with(attributes: number): Rendition {
    const { on, off, underlineShape, foreground, background, underlineColor, link } = this.rendition;
    return renditionOf(
      on | attributes,
      off & ~attributes,
      underlineShape,
      foreground,
      background,
      underlineColor,
      link,
    );
  }

  recall(token: "save" | "restore" | "reset"): void {
    if (token === "save") this.#saved = this.rendition;
    else if (token === "restore") this.rendition = withLink(this.#saved, this.rendition.link);
    else this.rendition = this.#saved = PLAIN;
  }
}

/** For those who want only the text. A program that only measures it then carries no code for styles. */
export const NO_STYLES: StyleKeeper = {
  rendition: PLAIN,
  blank: PLAIN,
  sgr(): void {},
  command(): void {},
  with: () => PLAIN,
  recall(): void {},
};

function colorParameter(tens: 3 | 4 | 5, color: number): string {
  const channels = [color >> 16 & 0xff, color >> 8 & 0xff, color & 0xff];
  // A terminal without underline colours skips the form with colons, but would read the other as attributes.
  if (tens === 5) return color >= DIRECT_COLOR ? `58:2::${channels.join(":")}` : `58:5:${color}`;
  if (color < 16) return color < 8 ? `${tens}${color}` : `${tens + 6}${color - 8}`;
  return color >= DIRECT_COLOR ? `${tens}8;2;${channels.join(";")}` : `${tens}8;5;${color}`;
}

function parametersOf({ on, underlineShape, foreground, background, underlineColor }: Rendition): string {
  const parameters: string[] = [];
  for (let code = 1; on >> code !== 0; code++) {
    if (on & 1 << code) parameters.push(code === 4 && underlineShape > 0 ? `4:${underlineShape}` : String(code));
  }
  if (foreground !== UNSET) parameters.push(colorParameter(3, foreground));
  if (background !== UNSET) parameters.push(colorParameter(4, background));
  if (underlineColor !== UNSET) parameters.push(colorParameter(5, underlineColor));
  return parameters.join(";");
}

/** The sequences that lead from one rendition to another. */
export function transition(from: Rendition, to: Rendition): string {
  if (from === to) return "";
  const before = from.parameters ??= parametersOf(from);
  const after = to.parameters ??= parametersOf(to);
  const sgr = before === after ? "" : after === "" ? "\x1b[0m" : `${before === "" ? "\x1b[" : "\x1b[0;"}${after}m`;
  return from.link === to.link ? sgr : `${sgr}\x1b]8;;${to.link}\x1b\\`;
}
