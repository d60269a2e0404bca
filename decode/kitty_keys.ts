/** Keys that are sent by their code point: in the kitty protocol, and by xterm's `modifyOtherKeys`. */
import { isControl } from "../text/unicode.ts";
import type { KeyInput } from "./event_types.ts";
import {
  ALT,
  bitsOf,
  CAPS_LOCK,
  characterOf,
  CTRL,
  KEY_ACTIONS,
  keyPress,
  type KeyReport,
  pressOfCharacter,
  SHIFT,
  SHORTCUT,
} from "./key_press.ts";
import { heldOf } from "./xterm_keys.ts";

/** The protocol numbers the keys that have no character in the private use area. */
const [PRIVATE_USE_START, PRIVATE_USE_END, FIRST_NAMED_KEY] = [0xe000, 0xf8ff, 57361];
/** A US keyboard, for a key whose shifted character is not given. */
const [UNSHIFTED, SHIFTED] = ["`1234567890-=[]\\;',./", '~!@#$%^&*()_+{}|:"<>?'];

let namedKeys: string[] | undefined;

/** From `FIRST_NAMED_KEY` on: a name, or a keypad's character. The locks before and the modifiers after are no events. */
function allNamedKeys(): string[] {
  return namedKeys ??= [
    ..."printscreen pause menu".split(" "),
    ...Array.from({ length: 35 }, (_, i) => `f${i + 1}`),
    ..."0123456789./*-+\r=,",
    ..."left right up down pageup pagedown home end insert delete begin".split(" "),
    ..."play pause playpause reverse stop fastforward rewind next previous record".split(" ").map((key) =>
      `media${key}`
    ),
    ..."volumedown volumeup mute".split(" "),
  ];
}

/** "" for what is no character. */
function characterAt(field: string | undefined): string {
  const code = Number(field);
  return code > 0 && code < 0x110000 && (code < 0xd800 || code > 0xdfff) ? String.fromCodePoint(code) : "";
}

function withShift(character: string): string {
  const upper = character.toUpperCase();
  return SHIFTED[UNSHIFTED.indexOf(character)] ?? (upper.length === character.length ? upper : character);
}

type Meaning = Omit<KeyReport, "action">;

function meaningOfShortcut(own: string, shifted: string, base: string, held: number): Meaning {
  // On a layout for another script, shortcuts go by the Latin key in the same place. Dvorak's go by its own letters.
  const usesBase = own > "\x7f" && base !== "" && base < "\x7f";
  const plain = usesBase ? base : own;
  const character = held & SHIFT ? !usesBase && shifted || withShift(plain) : plain;
  return { key: pressOfCharacter(plain, held), character };
}

/** Option on a Mac, and AltGr, are reported as modifiers also where they only choose another of the key's characters. */
function typesOtherCharacter(own: string, shifted: string, text: string, held: number): boolean {
  const isOwn = [own, shifted, withShift(own)].includes(text);
  return text !== "" && !isOwn && (held & SHORTCUT & ~CTRL) === ALT;
}

/** After a dead key, `own` is the composed letter, while `shifted` is still that of the bare key. */
function shiftedCharacter(own: string, shifted: string): string {
  const isComposed = own > "\x7f" && own.toLowerCase() !== own.toUpperCase() && /^[A-Z]$/.test(shifted);
  return !isComposed && shifted || own.toUpperCase();
}

/** A key that types gives the same event as its text does when that is sent plain. */
function meaningOfTyping(own: string, shifted: string, text: string, held: number): Meaning {
  const isNamed = own !== "" && (own <= " " || own === "\x7f");
  const locked = held & CAPS_LOCK && own.toUpperCase() !== own ? held ^ SHIFT : held;
  const character = text || (locked & SHIFT ? shiftedCharacter(own, shifted) : own);
  const isPlain = (!isNamed || text > " ") && (text !== "" || character !== own || locked !== held);
  return isPlain ? { key: pressOfCharacter(character), character } : { key: pressOfCharacter(own, held) };
}

/** `modifyOtherKeys` gives the character with Shift applied, so a symbol has no Shift, as when it is sent plain. */
function reportOfModifiedKey(character: string, held: number): KeyReport {
  // Ctrl+H comes as an h with Ctrl.
  if (character === "\b") character = "\x7f";
  const isSymbol = character > " " && character !== "\x7f" && character.toLowerCase() === character.toUpperCase();
  return { key: pressOfCharacter(character, isSymbol ? held & ~SHIFT : held), action: "press" };
}

/** What a sequence says, if it is one of these. `kitty` says whether that protocol is on. */
export function reportOfCodePoint(sequence: string, kitty: boolean): KeyReport | null {
  const other = /^\x1b\[27;(\d*);(\d+)~$/.exec(sequence);
  if (other) return characterAt(other[2]) ? reportOfModifiedKey(characterAt(other[2]), heldOf(other[1], false)) : null;
  const match = /^\x1b\[(\d+)(?::(\d*))?(?::(\d*))?(?:;(\d*)(?::([123]))?(?:;([\d:]*))?)?u$/.exec(sequence);
  if (!match) return null;
  const [number, held, action] = [Number(match[1]), heldOf(match[4], true), KEY_ACTIONS[Number(match[5] ?? 1) - 1]!];
  const text = (match[6] ?? "").split(":").filter((code) => !isControl(Number(code))).map(characterAt).join("");
  let own = characterAt(match[1]);
  if (number >= PRIVATE_USE_START && number <= PRIVATE_USE_END) {
    own = allNamedKeys()[number - FIRST_NAMED_KEY] ?? "";
    if (own.length !== 1) return own === "" ? null : { key: keyPress(own, held), action };
  }
  if (own === "" && text === "") return null;
  // tmux reports modified keys in this form too. No key of a US keyboard has these as its own character.
  if (!kitty && own !== "" && `\b${SHIFTED}`.includes(own)) {
    return { ...reportOfModifiedKey(own, held), action, number };
  }
  const shifted = characterAt(match[2]);
  const meaning = held & SHORTCUT && own !== "" && !typesOtherCharacter(own, shifted, text, held)
    ? meaningOfShortcut(own, shifted, characterAt(match[3]), held)
    : meaningOfTyping(own, shifted, text, held);
  return { ...meaning, action, number };
}

/** The sequence that reports a key with all its modifiers and its action; "" for an unknown name. */
export function exactSequence(key: KeyInput): string {
  const named = key.name.length > 1 ? allNamedKeys().indexOf(key.name) : -1;
  const number = named >= 0 ? FIRST_NAMED_KEY + named : characterOf(key.name).codePointAt(0);
  const action = key.action && key.action !== "press" ? `:${KEY_ACTIONS.indexOf(key.action) + 1}` : "";
  return number === undefined ? "" : `\x1b[${number};${bitsOf(key) + 1}${action}u`;
}
