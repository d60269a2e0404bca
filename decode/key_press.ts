/** Makes key events. */
import { isControl } from "../text/unicode.ts";
import type { KeyInput, KeyModifiers, Modifiers } from "./event_types.ts";

/** The bits of a sequence's modifier parameter, less one, as the kitty protocol numbers them. */
export const [SHIFT, ALT, CTRL, SUPER, HYPER, META, CAPS_LOCK] = [1, 2, 4, 8, 16, 32, 64];
/** With any of these a key is a shortcut, and types nothing. */
export const SHORTCUT = ALT | CTRL | SUPER | HYPER | META;

export type KeyAction = NonNullable<KeyInput["action"]>;
/** In the order of their numbers in a sequence, from 1. */
export const KEY_ACTIONS: readonly KeyAction[] = ["press", "repeat", "release"];

/** What a control sequence says of a key. */
export interface KeyReport {
  readonly key: KeyInput;
  readonly action: KeyAction;
  /** For a key with a character: that character, with Shift applied. */
  readonly character?: string;
  /** The same for a press and its release, even if Shift goes up between them. */
  readonly number?: number;
}

// deno-fmt-ignore
const NAMED_CHARACTERS: Record<string, string> = {
  "\r": "enter", "\t": "tab", "\x1b": "escape", "\x7f": "backspace", " ": "space",
};

export function modifiersOf(bits: number): Modifiers {
  return { shift: (bits & SHIFT) !== 0, alt: (bits & (ALT | META)) !== 0, ctrl: (bits & CTRL) !== 0 };
}

export function bitsOf(held: Partial<KeyModifiers>): number {
  return (held.shift ? SHIFT : 0) | (held.meta ? META : held.alt ? ALT : 0) | (held.ctrl ? CTRL : 0) |
    (held.super ? SUPER : 0) | (held.hyper ? HYPER : 0);
}

export function keyPress(name: string, modifiers = 0, text = ""): KeyInput {
  const key: KeyInput = { type: "key", name, text: modifiers & SHORTCUT ? "" : text, ...modifiersOf(modifiers) };
  if (modifiers & SUPER) key.super = true;
  if (modifiers & HYPER) key.hyper = true;
  if (modifiers & META) key.meta = true;
  return key;
}

/** The key press that types a character. */
export function pressOfCharacter(character: string, modifiers = 0): KeyInput {
  const code = character.charCodeAt(0);
  const name = character.length === 1 && NAMED_CHARACTERS[character];
  if (name) return keyPress(name, modifiers, character === " " ? " " : "");
  if (code < 0x20) {
    return keyPress(code === 0 ? "space" : String.fromCharCode(code + 0x40).toLowerCase(), modifiers | CTRL);
  }
  const lower = character.toLowerCase();
  const text = isControl(code) ? "" : modifiers & SHIFT ? character.toUpperCase() : character;
  return keyPress(lower, modifiers | (lower === character ? 0 : SHIFT), text);
}

/** The character of the key with this name; "" if it has none. */
export function characterOf(name: string): string {
  return [...name].length === 1
    ? name
    : Object.keys(NAMED_CHARACTERS).find((key) => NAMED_CHARACTERS[key] === name) ?? "";
}
