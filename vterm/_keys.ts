/** What xterm sends for a key or a paste. */
import type { KeyInput } from "../decode/event_types.ts";
import { ALT, bitsOf, characterOf, CTRL, SHIFT } from "../decode/key_press.ts";
import type { EmulatorModes } from "./emulator.ts";

const ESC = "\x1b";
/** The keys that end in a letter, those that end in a number and a tilde, and F1 to F4. */
const CURSOR_KEYS: Record<string, string> = {
  up: "A",
  down: "B",
  right: "C",
  left: "D",
  begin: "E",
  end: "F",
  home: "H",
};
// deno-fmt-ignore
const NUMBERED_KEYS: Record<string, number> = {
  insert: 2, delete: 3, pageup: 5, pagedown: 6, f5: 15, f6: 17, f7: 18, f8: 19, f9: 20, f10: 21, f11: 23, f12: 24, menu: 29,
};
const FIRST_FUNCTION_KEYS: Record<string, string> = { f1: "P", f2: "Q", f3: "R", f4: "S" };
/** The modifiers that give F13 to F24, F25 to F36 and so on, in xterm's entry. */
const FUNCTION_BANKS = [0, SHIFT, CTRL, CTRL | SHIFT, ALT, ALT | SHIFT];
/** With Ctrl, these keys send what their neighbours with a control character do. */
// deno-fmt-ignore
const CONTROL_ALIASES: Record<string, string> = {
  " ": "@", "2": "@", "3": "[", "4": "\\", "5": "]", "6": "^", "7": "_", "/": "_", "-": "_", "8": "?", "`": "@", "~": "^",
};

function specialKey(name: string, modifiers: number, modes: EmulatorModes): string {
  const number = Number(/^f(\d+)$/.exec(name)?.[1] ?? 0);
  const bank = FUNCTION_BANKS[Math.floor((number - 1) / 12)];
  if (bank) return specialKey(`f${(number - 1) % 12 + 1}`, modifiers | bank, modes);
  const parameter = modifiers === 0 ? "" : `;${modifiers + 1}`;
  if (Object.hasOwn(NUMBERED_KEYS, name)) return `${ESC}[${NUMBERED_KEYS[name]}${parameter}~`;
  const letter = Object.hasOwn(CURSOR_KEYS, name) ? CURSOR_KEYS[name] : number > 0 && FIRST_FUNCTION_KEYS[name];
  if (!letter) return "";
  if (modifiers !== 0) return `${ESC}[1${parameter}${letter}`;
  return `${ESC}${number > 0 || modes.applicationCursorKeysMode ? "O" : "["}${letter}`;
}

function withCtrl(character: string): string {
  if (character === "\x7f") return "\b";
  const base = CONTROL_ALIASES[character] ?? character;
  if (!/^[?-_a-z]$/.test(base)) return character;
  return String.fromCharCode(base.toUpperCase().charCodeAt(0) ^ 0x40);
}

/** "" for a key that sends nothing. */
export function sequenceOfKey(key: KeyInput, modes: EmulatorModes): string {
  if (key.action === "release" || key.super || key.hyper) return "";
  if (key.text) return key.text;
  let character = characterOf(key.name);
  if (character === "") return specialKey(key.name, bitsOf({ shift: key.shift, alt: key.alt, ctrl: key.ctrl }), modes);
  if (key.shift) character = character === "\t" ? `${ESC}[Z` : character.toUpperCase();
  return (key.alt ? ESC : "") + (key.ctrl ? withCtrl(character) : character);
}

/** Control characters are left out, so that a paste can neither end itself early nor act as keys. */
export function sequenceOfPaste(text: string, modes: EmulatorModes): string {
  const typed = text.replace(/\r?\n/g, "\r").replace(/[^\P{Cc}\t\r]/gu, "");
  return modes.bracketedPasteMode ? `${ESC}[200~${typed}${ESC}[201~` : typed;
}
