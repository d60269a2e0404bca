/** The key sequences that nearly every terminal sends, whatever its entry says, and those of the kitty protocol. */
import { isControl } from "../text/unicode.ts";
import { MODIFIED_KEYS } from "./_key_names.ts";
import type { KeyInput, Modifiers } from "./event_types.ts";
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

/** The bits of a sequence's modifier parameter, less one. */
const [SHIFT, ALT, CTRL] = [1, 2, 4];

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

export function modifiersOf(bits: number): Modifiers {
  return { shift: (bits & SHIFT) !== 0, alt: (bits & ALT) !== 0, ctrl: (bits & CTRL) !== 0 };
}

function bitsOf({ shift, alt, ctrl }: Modifiers): number {
  return (shift ? SHIFT : 0) | (alt ? ALT : 0) | (ctrl ? CTRL : 0);
}

export function keyPress(name: string, modifiers = 0, text = ""): KeyInput {
  return { type: "key", name, text: modifiers & (ALT | CTRL) ? "" : text, ...modifiersOf(modifiers) };
}

const NAMED_CHARACTERS = new Map([["\r", "enter"], ["\t", "tab"], ["\x1b", "escape"], ["\x7f", "backspace"], [
  " ",
  "space",
]]);

/** The key press that types a character. */
export function pressOfCharacter(character: string, modifiers = 0): KeyInput {
  const name = NAMED_CHARACTERS.get(character === "\n" ? "\r" : character === "\b" ? "\x7f" : character);
  if (name) return keyPress(name, modifiers, character === " " ? " " : "");
  const code = character.charCodeAt(0);
  if (code < 0x20) {
    return keyPress(code === 0 ? "space" : String.fromCharCode(code + 0x40).toLowerCase(), modifiers | CTRL);
  }
  const lower = character.toLowerCase();
  const text = isControl(code) ? "" : modifiers & SHIFT ? character.toUpperCase() : character;
  return keyPress(lower, modifiers | (lower === character ? 0 : SHIFT), text);
}

/** The key press that has a key code. `fallback` names it if it is none of the common keys. */
export function pressOfCode(code: number, fallback: string): KeyInput {
  const key = allSpecialKeys().find(({ codes }) => codes.includes(code));
  if (key) return keyPress(key.name, key.codes.indexOf(code));
  return code === KEY_BTAB ? keyPress("tab", SHIFT) : keyPress(fallback);
}

/** What the keypad's keys stand for in the kitty protocol, from code 57399 on. */
const KITTY_KEYPAD = [
  ..."0123456789./*-+\r=,",
  ..."left right up down pageup pagedown home end insert delete begin".split(" "),
];
const [KITTY_F13, KITTY_KEYPAD_START] = [57376, 57399];

function pressOfKittyCode(code: number, modifiers: number): KeyInput | null {
  if (code >= KITTY_F13 && code < KITTY_KEYPAD_START) return keyPress(`f${code - KITTY_F13 + 13}`, modifiers);
  const keypad = KITTY_KEYPAD[code - KITTY_KEYPAD_START];
  if (keypad) return keypad.length > 1 ? keyPress(keypad, modifiers) : pressOfCharacter(keypad, modifiers);
  // The protocol's other keys, such as Shift by itself, are in the private use area.
  const isText = code < 0xd800 || code > 0xf8ff && code < 0x110000;
  return isText ? pressOfCharacter(String.fromCodePoint(code), modifiers) : null;
}

/** The key press that a control sequence reports, if any. The release of a key is none. */
export function pressOfSequence(sequence: string): KeyInput | null {
  const match = /^\x1b[[O](\d*)[\d:]*(?:;(\d*)(?::(\d))?)?(?:;(\d+)[\d:]*)?([A-Z~u])$/.exec(sequence);
  if (!match || match[3] === "3") return null;
  const [number, modifiers, final] = [Number(match[1]), Math.max(Number(match[2] ?? 1) - 1, 0), match[5]];
  // Meta is bit 32 in kitty's numbering.
  const held = modifiers & (SHIFT | ALT | CTRL) | (modifiers & 32 ? ALT : 0);
  if (final === "u") return match[1] === "" ? null : pressOfKittyCode(number, held);
  if (final === "~" && number === 27 && match[4]) return pressOfKittyCode(Number(match[4]), held);
  const key = allSpecialKeys().find(({ letter, numbers }) =>
    final === "~" ? numbers.includes(number) : letter === final && number <= 1
  );
  return key ? keyPress(key.name, held) : null;
}

/** Keys that share a control character with another, as on a VT220. */
const CTRL_ALIASES = new Map([..."2345678/~?"].map((key, i) => [key, "\0\x1b\x1c\x1d\x1e\x1f\x7f\x1f\x1e\x7f"[i]!]));

function withCtrl(character: string): string {
  if (/^[ @-_a-z]$/.test(character)) return String.fromCharCode(character.charCodeAt(0) & 0x1f);
  return CTRL_ALIASES.get(character) ?? character;
}

/** What a terminal without the kitty protocol sends for a key press. Modifiers that it cannot express are left out. */
export function classicSequence(key: KeyInput): string {
  const special = allSpecialKeys().find(({ name }) => name === key.name);
  if (special) return sequencesOf(special, special.codes[bitsOf(key)] ? bitsOf(key) : 0)[0]!;
  if (key.name === "tab" && key.shift) return "\x1b[Z";
  let text = characterOf(key.name);
  if (text === "") return "";
  if (key.shift) text = text.toUpperCase();
  if (key.ctrl) text = withCtrl(text);
  return key.alt ? `\x1b${text}` : text;
}

/** The sequence that reports a key press with all its modifiers; "" for an unknown name. */
export function exactSequence(key: KeyInput): string {
  const special = allSpecialKeys().find(({ name }) => name === key.name);
  if (special) return sequencesOf(special, bitsOf(key))[0]!;
  const character = characterOf(key.name);
  return character && `\x1b[${character.codePointAt(0)};${bitsOf(key) + 1}u`;
}

function characterOf(name: string): string {
  return [...name].length === 1 ? name : [...NAMED_CHARACTERS].find(([, known]) => known === name)?.[0] ?? "";
}
