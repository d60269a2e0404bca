/** The key sequences that nearly every terminal sends, whatever its entry says. */
import type { KeyInput } from "./event_types.ts";
import { MODIFIED_KEYS } from "./key_names.ts";
import {
  ALT,
  bitsOf,
  characterOf,
  CTRL,
  KEY_ACTIONS,
  keyPress,
  type KeyReport,
  META,
  pressOfCharacter,
  SHIFT,
  SUPER,
} from "./key_press.ts";
import {
  KEY_BACKSPACE,
  KEY_BEG,
  KEY_BTAB,
  KEY_DC,
  KEY_DOWN,
  KEY_END,
  KEY_ENTER,
  KEY_F,
  KEY_HOME,
  KEY_IC,
  KEY_LEFT,
  KEY_NPAGE,
  KEY_PPAGE,
  KEY_RIGHT,
  KEY_SDC,
  KEY_SEND,
  KEY_SF,
  KEY_SHOME,
  KEY_SIC,
  KEY_SLEFT,
  KEY_SNEXT,
  KEY_SPREVIOUS,
  KEY_SR,
  KEY_SRIGHT,
  KEY_UP,
} from "./keys.ts";

interface SpecialKey {
  readonly name: string;
  /** The last letter of its sequence, and the numbers that it has before a tilde. */
  readonly letter: string;
  readonly numbers: readonly number[];
  /** Its code with each combination of modifiers; 0 where it has none. */
  readonly codes: readonly number[];
}

/** xterm's entry makes a function key with these modifiers into one with a number higher by this much. */
const FUNCTION_KEY_OFFSETS = [0, 12, 48, 60, 24, 36];
const FUNCTION_KEY_NUMBERS = [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24];
/** The VT220's F13 to F20. */
const HIGH_FUNCTION_KEY_NUMBERS = [25, 26, 28, 29, 31, 32, 33, 34];
/** What the keypad's keys type, by the last byte that they send in application mode. */
const [KEYPAD_FINALS, KEYPAD_CHARACTERS] = [" IMXjklmnopqrstuvwxy", " \t\r=*+,-./0123456789"];
/** rxvt, and Node on Windows, give the modifiers by the last byte. */
const MODIFIERS_OF_FINAL: Record<string, number> = { "~": 0, "$": SHIFT, "^": CTRL, "@": SHIFT | CTRL };

/** What the same sequence can depend on. */
export interface Dialect {
  /** The name of the terminal's entry. */
  readonly terminal: string;
  /** Whether the kitty protocol is on, in which the bit of xterm's Meta is Super. */
  readonly kitty: boolean;
}

let specialKeys: SpecialKey[] | undefined;

function listSpecialKeys(): SpecialKey[] {
  const key = (
    name: string,
    letter: string,
    numbers: number[],
    plain: number,
    shifted: number,
    stem: string,
  ): SpecialKey => ({
    name,
    letter,
    numbers,
    codes: [plain, shifted, ...[0, 1, 2, 3, 4].map((i) => MODIFIED_KEYS[stem]! + i)],
  });
  return [
    key("up", "A", [], KEY_UP, KEY_SR, "kUP"),
    key("down", "B", [], KEY_DOWN, KEY_SF, "kDN"),
    key("right", "C", [], KEY_RIGHT, KEY_SRIGHT, "kRIT"),
    key("left", "D", [], KEY_LEFT, KEY_SLEFT, "kLFT"),
    key("home", "H", [1, 7], KEY_HOME, KEY_SHOME, "kHOM"),
    key("end", "F", [4, 8], KEY_END, KEY_SEND, "kEND"),
    key("insert", "", [2], KEY_IC, KEY_SIC, "kIC"),
    key("delete", "", [3], KEY_DC, KEY_SDC, "kDC"),
    key("pageup", "", [5], KEY_PPAGE, KEY_SPREVIOUS, "kPRV"),
    key("pagedown", "", [6], KEY_NPAGE, KEY_SNEXT, "kNXT"),
    { name: "begin", letter: "E", numbers: [57427], codes: [KEY_BEG] },
    ...FUNCTION_KEY_NUMBERS.map((number, i) => ({
      name: `f${i + 1}`,
      letter: "PQRS"[i] ?? "",
      numbers: [number],
      codes: FUNCTION_KEY_OFFSETS.map((offset) => i + 1 + offset < 64 ? KEY_F(i + 1 + offset) : 0),
    })),
  ];
}

function allSpecialKeys(): SpecialKey[] {
  return specialKeys ??= listSpecialKeys();
}

function sequencesOf({ letter, numbers }: SpecialKey, modifiers: number): string[] {
  const suffix = modifiers === 0 ? "" : `;${modifiers + 1}`;
  const lettered = letter === ""
    ? []
    : modifiers === 0
    ? [`\x1bO${letter}`, `\x1b[${letter}`]
    : [`\x1b[1${suffix}${letter}`];
  return [...lettered, ...numbers.map((number) => `\x1b[${number}${suffix}~`)];
}

/** Each common sequence that has a key code. */
export function commonSequences(): [sequence: string, code: number][] {
  const pairs: [string, number][] = [["\x7f", KEY_BACKSPACE], ["\b", KEY_BACKSPACE], ["\x1b[Z", KEY_BTAB], [
    "\x1bOM",
    KEY_ENTER,
  ]];
  for (const key of allSpecialKeys()) {
    for (const [modifiers, code] of key.codes.entries()) {
      if (code !== 0) { for (const sequence of sequencesOf(key, modifiers)) pairs.push([sequence, code]); }
    }
  }
  return pairs;
}

/** The press of one of the common keys that has this key code. */
export function pressOfCommonCode(code: number): KeyInput | null {
  const key = allSpecialKeys().find(({ codes }) => codes.includes(code));
  if (key) return keyPress(key.name, key.codes.indexOf(code));
  return code === KEY_BTAB ? keyPress("tab", SHIFT) : null;
}

/** The bits of a modifier parameter. */
export function heldOf(parameter: string | undefined, kitty: boolean): number {
  const bits = Math.max(Number(parameter ?? 1) - 1, 0);
  return bits & SUPER && !kitty ? bits & ~SUPER | META : bits;
}

function pressOfNumber(number: number, final: string, held: number, terminal: string): KeyInput | null {
  held |= MODIFIERS_OF_FINAL[final]!;
  const high = HIGH_FUNCTION_KEY_NUMBERS.indexOf(number);
  if (high >= 0) {
    // Some terminals use these for Shift with a function key.
    const first = final !== "~" || /^(rxvt|putty)/.test(terminal) ? 3 : /^linux/.test(terminal) ? 1 : 13;
    return keyPress(`f${first + high}`, first === 13 ? held : held | SHIFT);
  }
  const key = allSpecialKeys().find(({ numbers }) => numbers.includes(number));
  // A dollar sign after a small number is a key only where the entry says so.
  return key && (final !== "$" || number > 10) ? keyPress(key.name, held) : null;
}

function pressOfLetter(letter: string, isSingleShift: boolean, held: number): KeyInput | null {
  if (isSingleShift && KEYPAD_FINALS.includes(letter)) {
    return pressOfCharacter(KEYPAD_CHARACTERS[KEYPAD_FINALS.indexOf(letter)]!, held);
  }
  if (letter === "Z" && !isSingleShift) return keyPress("tab", held | SHIFT);
  // rxvt's arrows with Shift or Ctrl are in lower case.
  if ("abcd".includes(letter)) [letter, held] = [letter.toUpperCase(), held | (isSingleShift ? CTRL : SHIFT)];
  const key = allSpecialKeys().find((key) => key.letter === letter);
  return key ? keyPress(key.name, held) : null;
}

/** What a sequence says, if it is one for a cursor, editing, function or keypad key. */
export function reportOfSpecialKey(sequence: string, { terminal, kitty }: Dialect): KeyReport | null {
  const onConsole = /^\x1b\[\[([A-E])$/.exec(sequence);
  if (onConsole) return { key: keyPress(`f${"ABCDE".indexOf(onConsole[1]!) + 1}`), action: "press" };
  const match = /^\x1b([[O])(\d*)(?:;(\d*)(?::([123]))?)?([A-Za-z~$^@ ])$/.exec(sequence);
  if (!match) return null;
  const [, introducer, first = "", second, action = 1, final = ""] = match;
  // Konsole and old xterms send the modifiers as the only parameter.
  const [number, modifiers] = introducer === "O" && second === undefined ? [1, first] : [Number(first), second];
  const held = heldOf(modifiers, kitty);
  const key = final in MODIFIERS_OF_FINAL
    ? pressOfNumber(number, final, held, terminal)
    : number <= 1 && pressOfLetter(final, introducer === "O", held);
  return key ? { key, action: KEY_ACTIONS[Number(action) - 1]! } : null;
}

/** The code of a function key above F12, or 0. */
export function highFunctionCode({ name }: KeyInput): number {
  const number = name === "menu" ? 16 : Number(/^f(\d+)$/.exec(name)?.[1]);
  return number > 12 && number < 64 ? KEY_F(number) : 0;
}

/** Keys that share a control character with another, as on a VT220. */
const [CTRL_ALIASES, ALIASED_CONTROLS] = ["2345678/~?\x7f", "\0\x1b\x1c\x1d\x1e\x1f\x7f\x1f\x1e\x7f\b"];

function withCtrl(character: string): string {
  if (/^[ @-_a-z]$/.test(character)) return String.fromCharCode(character.charCodeAt(0) & 0x1f);
  return ALIASED_CONTROLS[CTRL_ALIASES.indexOf(character)] ?? character;
}

/**
 * What a terminal without the kitty protocol sends for a key press, with its cursor keys in application mode or not.
 * Modifiers that it cannot express are left out, except that a shortcut never turns into text.
 */
export function classicSequence({ key, character }: Omit<KeyReport, "action">, applicationMode = true): string {
  const held = bitsOf({ shift: key.shift, alt: key.alt, ctrl: key.ctrl });
  const special = allSpecialKeys().find(({ name }) => name === key.name);
  if (special) {
    const sequence = sequencesOf(special, special.codes[held] || !applicationMode ? held : 0)[0]!;
    return applicationMode ? sequence : sequence.replace(/O([A-H])/, "[$1");
  }
  const high = HIGH_FUNCTION_KEY_NUMBERS[highFunctionCode(key) - KEY_F(13)];
  if (high) return `\x1b[${high}~`;
  let text = character ?? characterOf(key.name);
  if (text === "" || key.super || key.hyper) return "";
  if (key.name === "tab" && key.shift) text = "\x1b[Z";
  else if (key.shift && character === undefined) text = text.toUpperCase();
  if (key.ctrl) text = withCtrl(text);
  return held & ALT ? `\x1b${text}` : text;
}
