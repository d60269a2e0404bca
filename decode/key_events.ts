/** Gives each key of a screen its event, whether it came as a character, a key code or a sequence. */
import type { ScreenState } from "../screen/state.ts";
import type { KeyInput } from "./event_types.ts";
import type { Expectations } from "./expectations.ts";
import { keyNames } from "./key_names.ts";
import { CTRL, keyPress, type KeyReport, pressOfCharacter, SHIFT } from "./key_press.ts";
import type { KeyTable } from "./key_table.ts";
import { KEY_F, KEY_MAX } from "./keys.ts";
import { reportOfCodePoint } from "./kitty_keys.ts";
import { pressOfCommonCode, reportOfSpecialKey } from "./xterm_keys.ts";

// deno-fmt-ignore
const KEYPAD_CHARACTERS: Record<string, string> = {
  kpADD: "+", kpSUB: "-", kpMUL: "*", kpDIV: "/", kpDOT: ".", kpCMA: ",", kpZRO: "0",
};
/** Keys whose events have another name than their codes. */
// deno-fmt-ignore
const RENAMED: Record<string, string> = {
  a1: "home", a3: "pageup", b2: "begin", c1: "end", c3: "pagedown", beg: "begin", rsume: "resume",
  ka2: "up", kb1: "left", kb3: "right", kc2: "down",
};
/** Sequences that say more than the code that an entry has for them: those with modifiers, and the keypad's. */
const SELF_DESCRIBING = /;|\d[$^@]$|^\x1bO[\dj-y]/;
const MAX_HELD_KEYS = 64;

export class KeyEvents {
  readonly #screen: ScreenState;
  readonly #table: KeyTable;
  readonly #reports: Expectations;
  /** The names under which keys went down. */
  readonly #held = new Map<number, string>();

  constructor(screen: ScreenState, table: KeyTable, reports: Expectations) {
    this.#screen = screen;
    this.#table = table;
    this.#reports = reports;
  }

  ofCharacter(character: string): KeyInput {
    const { entry, terminal } = this.#screen;
    // From a pipe, or typed before the program started, Enter is a line feed.
    if (character === "\n" && terminal.modes.current.newline) return keyPress("enter");
    if (character === "\b") return keyPress("backspace", entry.string("kbs") === "\x7f" ? CTRL : 0);
    return pressOfCharacter(character);
  }

  /** For a sequence that the table has bound to `code`. */
  ofBinding(sequence: string, code: number): KeyInput {
    if (this.#table.defined.has(sequence) && !sequence.includes(";") || this.#keypadCharacter(code)) {
      return this.ofCode(code);
    }
    if (sequence.length === 1 && sequence < "\x80" && !pressOfCommonCode(code)) return this.ofCharacter(sequence);
    const isFunctionKey = code > KEY_F(12) && code <= KEY_F(20) && sequence.endsWith("~");
    const isUnlisted = code > KEY_MAX && !keyNames().has(code);
    const report = isFunctionKey || isUnlisted || SELF_DESCRIBING.test(sequence) ? this.reportOf(sequence) : null;
    return report?.key ?? this.ofCode(code);
  }

  ofCode(code: number): KeyInput {
    const character = this.#keypadCharacter(code);
    const common = character ? pressOfCharacter(character) : pressOfCommonCode(code);
    if (common) return common;
    const known = keyNames().get(code);
    if (!known) return this.#ofUnlistedCode(code);
    // The capability of a key with Shift is in capitals, and its name starts with an S.
    const isShifted = /^k[A-Z]/.test(known.capability);
    const name = known.name.replace(/^KEY_|[()]/g, "").toLowerCase().slice(isShifted ? 1 : 0);
    return keyPress(RENAMED[name] ?? name, isShifted ? SHIFT : 0);
  }

  /** What a sequence says of a key, if anything. */
  reportOf(sequence: string): KeyReport | null {
    const dialect = { terminal: this.#screen.entry.name, kitty: this.#reports.usesKitty };
    return reportOfCodePoint(sequence, dialect.kitty) ?? reportOfSpecialKey(sequence, dialect);
  }

  /** Null for a release that the program has not asked for. */
  ofReport({ key, action, number }: KeyReport): KeyInput | null {
    if (!this.#reports.wantsReleases) return action === "release" ? null : key;
    if (action !== "release") {
      if (number && action === "press" && this.#held.size < MAX_HELD_KEYS) this.#held.set(number, key.name);
      return { ...key, action };
    }
    const name = this.#held.get(number ?? 0) ?? key.name;
    this.#held.delete(number ?? 0);
    return { ...key, name, text: "", action };
  }

  #keypadCharacter(code: number): string | undefined {
    return code > KEY_MAX ? KEYPAD_CHARACTERS[this.#table.nameOf(code) ?? ""] : undefined;
  }

  /** An entry's own key is often a standard one with the number of its modifiers, such as `kFND5`. */
  #ofUnlistedCode(code: number): KeyInput {
    const capability = this.#table.nameOf(code);
    if (capability === null) return keyPress(`key${code}`);
    const [, stem, modifiers] = /^(k[A-Z]+)([2-8])$/.exec(capability) ?? [];
    const shifted = [...keyNames()].find(([, known]) => known.capability === stem);
    return shifted ? keyPress(this.ofCode(shifted[0]).name, Number(modifiers) - 1) : keyPress("unknown");
  }
}
