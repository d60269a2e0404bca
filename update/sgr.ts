/** Changes of look on terminals that speak ECMA-48: one SGR sequence, with only what changed. */
import type { Entry } from "../terminfo/entry.ts";
import { attributeSequence, colorSequence } from "../terminfo/video.ts";
import {
  A_BLINK,
  A_BOLD,
  A_DIM,
  A_INVIS,
  A_ITALIC,
  A_PROTECT,
  A_REVERSE,
  A_STANDOUT,
  A_UNDERLINE,
} from "../window/attributes.ts";
import { BOLD, DIM, Look, type Renditions, REVERSE, SHAPE, SHAPE_SHIFT, STRIKETHROUGH, UNDERLINE } from "./look.ts";
import { type Output, writeNumber } from "./output.ts";
import { isRgb, RGB_FLAG } from "./rgb.ts";

const [FOREGROUND, BACKGROUND, UNDERLINE_COLOR] = [30, 40, 50];
const INTENSITY = BOLD | DIM;
const [ESC, BRACKET, ZERO, SEMICOLON, FINAL] = [0x1b, 0x5b, 0x30, 0x3b, 0x6d];
const ATTRIBUTES = [A_STANDOUT, A_UNDERLINE, A_REVERSE, A_BLINK, A_DIM, A_BOLD, A_INVIS, A_PROTECT, A_ITALIC];

/** The parameters of a run of SGR sequences, less changes of character set. Null if `sequence` is anything else. */
function parametersOf(sequence: string): string | null {
  const plain = sequence.replace(/\x1b\([0B]|[\x0e\x0f]/g, "");
  if (!/^(\x1b\[[\d;:]*m)+$/.test(plain)) return null;
  return plain.slice(2, -1).replaceAll("m\x1b[", ";");
}

/** The modes that a sequence turns on after a reset, or null if it does anything else. */
function modesSetBy(sequence: string): number | null {
  const numbers = parametersOf(sequence)?.split(";").map(Number);
  if (!numbers || numbers[0] !== 0 || numbers.some((number) => !(number <= 10) || number === 6)) return null;
  return numbers.reduce((modes, number) => number % 10 === 0 ? modes : modes | 1 << number, 0);
}

/** Null unless everything that the entry does to attributes and colours is plain SGR. */
export function standardRenditions(entry: Entry): Renditions | null {
  if (entry.number("xmc") > 0 || modesSetBy(attributeSequence(entry, 0)) !== 0) return null;
  const modes = new Map<number, number>();
  for (const attribute of ATTRIBUTES) {
    const set = modesSetBy(attributeSequence(entry, attribute));
    if (set === null) return null;
    modes.set(attribute, set);
  }
  const isStandardColor = (color: number): boolean =>
    parametersOf(colorSequence(entry, "f", color)) === `3${color}` &&
    parametersOf(colorSequence(entry, "b", color)) === `4${color}`;
  const count = entry.number("colors");
  // Some entries make bright colours from bold or blink, which then are no longer modes of their own.
  const brightIsColor = count <= 8 || /^(9\d|38\D.*)$/.test(parametersOf(colorSequence(entry, "f", 9)) ?? "");
  return count <= 0 || isStandardColor(1) && isStandardColor(4) && brightIsColor ? new Sgr(entry, modes) : null;
}

/** What stands between SGR 38 or 48 and the red of an `rgb` colour, and the byte before its green and its blue. */
interface DirectForm {
  readonly lead: string;
  readonly separator: number;
}

/** The entry's own spelling. Where true colour is known only from elsewhere, the one that all such terminals read. */
function directFormOf(entry: Entry): DirectForm {
  const sample = entry.has("setrgbf")
    ? entry.sequence("setrgbf", 11, 22, 33)
    : entry.number("colors") >= RGB_FLAG
    ? colorSequence(entry, "f", 11 << 16 | 22 << 8 | 33)
    : "";
  const [, lead = ";2;", separator = ";"] = /^38([\d;:]+)11([;:])22\2(?:33)$/.exec(parametersOf(sample) ?? "") ?? [];
  return { lead, separator: separator.charCodeAt(0) };
}

class Sgr implements Renditions {
  readonly visibleOnBlanks = UNDERLINE | REVERSE | STRIKETHROUGH;
  readonly isStandard = true;
  declare private readonly entry: Entry;
  declare private readonly modesByAttribute: Map<number, number>;
  /** A VT100 can turn modes off only all at once. */
  declare private readonly turnsOffSingly: boolean;
  declare private readonly hasDefaultColors: boolean;
  /** Whether colours 8 to 255 have xterm's parameters, which need no look-up. */
  declare private readonly hasUsualColors: boolean;
  declare private readonly directForm: DirectForm;

  constructor(entry: Entry, modes: Map<number, number>) {
    this.entry = entry;
    this.modesByAttribute = modes;
    this.directForm = directFormOf(entry);
    this.turnsOffSingly = entry.sequence("rmul") === "\x1b[24m";
    this.hasDefaultColors = entry.flag("AX") || entry.sequence("op") === "\x1b[39;49m";
    this.hasUsualColors = colorSequence(entry, "f", 9) === "\x1b[91m" &&
      (entry.number("colors") <= 16 || colorSequence(entry, "f", 99) === "\x1b[38;5;99m");
  }

  modesOf(attribute: number): number {
    return this.modesByAttribute.get(attribute) ?? 0;
  }

  change(out: Output, from: Look, to: Look): void {
    const { foreground, background } = to;
    if (areBasic(foreground, background) && from.modes === to.modes && from.underlineColor === to.underlineColor) {
      out.reserve(BASIC_CHANGE_SIZE);
      out.length = storeBasicChange(out.bytes, out.length, from.foreground, from.background, foreground, background);
    } else this.changeAnything(out, from, to);
  }

  private changeAnything(out: Output, from: Look, to: Look): void {
    const dropsMode = (from.modes & ~to.modes) !== 0;
    const dropsColor = to.foreground < 0 && from.foreground >= 0 || to.background < 0 && from.background >= 0;
    const start = out.length;
    if (!dropsMode && !dropsColor) return this.write(out, from, to);
    // Both ways are written, since that is as quick as working out their lengths.
    const mustReset = dropsMode && !this.turnsOffSingly || dropsColor && !this.hasDefaultColors;
    this.write(out, null, to);
    const resetEnd = out.length;
    if (mustReset || resetEnd - start <= "\x1b[22m".length) return;
    this.write(out, from, to);
    const length = out.length - resetEnd;
    out.length = resetEnd;
    if (length >= resetEnd - start) return;
    for (let i = 0; i < length; i++) out.bytes[start + i] = out.bytes[resetEnd + i]!;
    out.length = start + length;
  }

  /** Each parameter is followed by a semicolon, and the last of those becomes the final byte. */
  private write(out: Output, from: Look | null, to: Look): void {
    out.csi();
    // Some terminals drop an empty parameter, so a reset has its 0 unless it stands alone.
    if (from === null) out.sequence(to.rendersAs(PLAIN) ? ";" : "0;");
    const old = from ?? PLAIN;
    if (old.modes !== to.modes) writeModes(out, old.modes, to.modes);
    if (old.foreground !== to.foreground) this.writeColor(out, FOREGROUND, to.foreground);
    if (old.background !== to.background) this.writeColor(out, BACKGROUND, to.background);
    if (old.underlineColor !== to.underlineColor) writeUnderlineColor(out, to.underlineColor);
    out.bytes[out.length - 1] = FINAL;
  }

  private writeColor(out: Output, ground: number, color: number): void {
    if (color < 8) out.parameter(ground + (color < 0 ? 9 : color));
    else if (isRgb(color)) this.writeDirect(out, ground, color);
    else if (color > 255 || !this.hasUsualColors) {
      out.sequence(`${parametersOf(colorSequence(this.entry, ground === FOREGROUND ? "f" : "b", color)) ?? 0};`);
    } else if (color < 16) out.parameter(ground + 60 + color - 8);
    else {
      out.parameter(ground + 8);
      out.parameter(5);
      out.parameter(color);
    }
  }

  private writeDirect(out: Output, ground: number, color: number): void {
    const { lead, separator } = this.directForm;
    out.reserve(lead.length + "38255;255;255;".length);
    const { bytes } = out;
    let at = out.length;
    bytes[at++] = ground === FOREGROUND ? ZERO + 3 : ZERO + 4;
    bytes[at++] = ZERO + 8;
    for (let i = 0; i < lead.length; i++) bytes[at++] = lead.charCodeAt(i);
    for (let shift = 16; shift >= 0; shift -= 8) {
      at = writeNumber(bytes, at, color >> shift & 0xff);
      bytes[at++] = shift === 0 ? SEMICOLON : separator;
    }
    out.length = at;
  }
}

const PLAIN = new Look();

/** Whether both colours are from 0 to 7. */
export function areBasic(foreground: number, background: number): boolean {
  return (foreground | background) >>> 3 === 0;
}

/** The most bytes that `storeBasicChange` stores. */
export const BASIC_CHANGE_SIZE = "\x1b[30;40m".length;

/** Stores the commonest change, to basic colours and of nothing else, from index `at` on. Returns the index after it. */
export function storeBasicChange(
  bytes: Uint8Array,
  at: number,
  oldForeground: number,
  oldBackground: number,
  foreground: number,
  background: number,
): number {
  if (foreground === oldForeground && background === oldBackground) return at;
  bytes[at] = ESC;
  bytes[at + 1] = BRACKET;
  // Each parameter is stored anyway, and kept if it is needed: a branch here would often be mispredicted.
  bytes[at + 2] = ZERO + FOREGROUND / 10;
  bytes[at + 3] = ZERO + foreground;
  bytes[at + 4] = SEMICOLON;
  at += 2 + 3 * differ(foreground, oldForeground);
  bytes[at] = ZERO + BACKGROUND / 10;
  bytes[at + 1] = ZERO + background;
  at += 3 * differ(background, oldBackground);
  bytes[at - 1] = FINAL;
  return at;
}

/** 1 or 0, without the branch that a comparison may be compiled to. */
function differ(a: number, b: number): number {
  return (a - b | b - a) >>> 31;
}

/** With colons, so that a terminal that does not know SGR 58 cannot take the numbers for modes. */
function writeUnderlineColor(out: Output, color: number): void {
  if (color < 0) return out.parameter(UNDERLINE_COLOR + 9);
  out.sequence(color > 255 ? `58:2::${color >> 16 & 0xff}:${color >> 8 & 0xff}:${color & 0xff};` : `58:5:${color};`);
}

function writeModes(out: Output, from: number, to: number): void {
  // Bold and dim go off together.
  if (from & ~to & INTENSITY) {
    out.parameter(22);
    from &= ~INTENSITY;
  }
  if (to & UNDERLINE && (from ^ to) & SHAPE) from &= ~UNDERLINE;
  for (let changed = (from ^ to) & ~SHAPE; changed !== 0; changed &= changed - 1) {
    const mode = changed & -changed;
    const number = 31 - Math.clz32(mode);
    if (!(to & mode)) out.parameter(20 + number);
    else if (mode === UNDERLINE && to & SHAPE) out.sequence(`4:${to >> SHAPE_SHIFT};`);
    else out.parameter(number);
  }
}
