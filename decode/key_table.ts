/** Which byte sequences a screen reads as keys. */
import type { Entry } from "../terminfo/entry.ts";
import { ESC } from "../update/output.ts";
import { keyNames } from "./key_names.ts";
import { KEY_MAX, KEY_MOUSE, KEY_SF, KEY_SR } from "./keys.ts";
import { commonSequences } from "./xterm_keys.ts";

const [BACKSPACE, DELETE] = [0x08, 0x7f];
/** Extended keys of an entry that have no fixed code get theirs from here on. */
const FIRST_UNLISTED_CODE = 640;
/** Shift with Up or Down, which xterm's entry lists as the scrolling keys. */
const ALIASES: Record<string, number> = { kUP: KEY_SR, kDN: KEY_SF };

interface Keys {
  /** In order of precedence, which is also the order that `keybound` lists them in. */
  readonly bindings: Map<string, number>;
  /** Sequences that are bound because they are common, though the entry does not list them. */
  readonly assumed: Set<string>;
  readonly unlistedNames: Map<number, string>;
}

function keysOf(entry: Entry): Keys {
  const [bindings, assumed, unlistedNames] = [new Map<string, number>(), new Set<string>(), new Map<number, string>()];
  const add = (sequence: string | null, code: number): boolean =>
    Boolean(sequence && !bindings.has(sequence) && bindings.set(sequence, code));
  const common = new Map(commonSequences());
  for (const [code, { capability }] of keyNames()) {
    const sequence = entry.string(capability);
    // Of two keys with one sequence, such as End and the keypad's corner on st, the one that it commonly means wins.
    const usual = common.get(sequence ?? "") ?? code;
    const yields = usual !== code && usual < KEY_MAX && entry.string(keyNames().get(usual)!.capability) === sequence;
    if (code !== KEY_MOUSE && !yields) add(sequence, code);
  }
  for (const [capability, code] of Object.entries(ALIASES)) add(entry.string(capability), code);
  for (const [sequence, code] of common) if (add(sequence, code)) assumed.add(sequence);
  for (const [name, value] of entry.all) {
    const code = FIRST_UNLISTED_CODE + unlistedNames.size;
    const isKey = name[0] === "k" && typeof value === "string" && !/^(kmous|kxIN|kxOUT)$/.test(name);
    if (isKey && add(value, code)) unlistedNames.set(code, name);
  }
  return { bindings, assumed, unlistedNames };
}

/** Marks each byte that a key of the entry, or a common one, may start with. */
function firstBytesOf(entry: Entry): Uint8Array {
  const marks = new Uint8Array(256);
  marks[ESC] = marks[BACKSPACE] = marks[DELETE] = 1;
  entry.all.forEach((value, name) => {
    if (name[0] === "k" && typeof value === "string") marks[value.charCodeAt(0)] = 1;
  });
  return marks;
}

/** The table is made when it is first needed, which plain text never does. */
export class KeyTable {
  readonly disabled = new Set<number>();
  /** Sequences that the program has unbound, and so wants as plain bytes. */
  readonly unbound = new Set<string>();
  /** Sequences that the program has bound. */
  readonly defined = new Set<string>();
  readonly #entry: Entry;
  readonly #firstBytes: Uint8Array;
  #made: Keys | undefined;
  #prefixes: Set<string> | null = null;

  constructor(entry: Entry) {
    this.#entry = entry;
    this.#firstBytes = firstBytesOf(entry);
  }

  get #keys(): Keys {
    return this.#made ??= keysOf(this.#entry);
  }

  isBound(sequence: string): boolean {
    return this.#keys.bindings.has(sequence);
  }

  /** Whether the sequence is bound only because it is common. */
  isAssumed(sequence: string): boolean {
    return this.#keys.assumed.has(sequence);
  }

  nameOf(code: number): string | null {
    return keyNames().get(code)?.name ?? this.#keys.unlistedNames.get(code) ?? null;
  }

  /** 0 if the sequence is no key, or a disabled one. */
  codeOf(sequence: string): number {
    const code = this.#keys.bindings.get(sequence) ?? 0;
    return this.disabled.has(code) ? 0 : code;
  }

  sequencesOf(code: number): string[] {
    return [...this.#keys.bindings].filter(([, bound]) => bound === code).map(([sequence]) => sequence);
  }

  bind(sequence: string, code: number): void {
    this.#keys.bindings.set(sequence, code);
    this.unbound.delete(sequence);
    this.#keys.assumed.delete(sequence);
    this.defined.add(sequence);
    this.#firstBytes[sequence.charCodeAt(0)] = 1;
    this.#prefixes = null;
  }

  /** False if it was not bound. */
  unbind(sequence: string): boolean {
    if (!this.#keys.bindings.delete(sequence)) return false;
    this.unbound.add(sequence);
    this.#prefixes = null;
    return true;
  }

  /** Whether a key's sequence goes on after `text`. */
  isPrefix(text: string): boolean {
    return (this.#prefixes ?? this.#index()).has(text);
  }

  mayStartKey(byte: number): boolean {
    return this.#firstBytes[byte] === 1;
  }

  #index(): Set<string> {
    const prefixes = this.#prefixes = new Set<string>();
    for (const sequence of this.#keys.bindings.keys()) {
      for (let length = 1; length < sequence.length; length++) prefixes.add(sequence.slice(0, length));
    }
    return prefixes;
  }
}
