/** Which byte sequences a screen reads as keys. */
import type { Entry } from "../terminfo/entry.ts";
import { keyNames } from "./_key_names.ts";
import { commonSequences } from "./_xterm_keys.ts";
import { KEY_MAX, KEY_MOUSE, KEY_SF, KEY_SR } from "./keys.ts";

/** Extended keys of an entry that have no fixed code get theirs from here on. */
const FIRST_UNLISTED_CODE = 640;
/** Shift with Up or Down, which xterm's entry lists as the scrolling keys. */
const ALIASES: Record<string, number> = { kUP: KEY_SR, kDN: KEY_SF };

export class KeyTable {
  /** In order of precedence, which is also the order that `keybound` lists them in. */
  readonly bindings = new Map<string, number>();
  readonly disabled = new Set<number>();
  /** Sequences that the program has unbound, and so wants as plain bytes. */
  readonly unbound = new Set<string>();
  /** Sequences that are bound because they are common, though the entry does not list them. */
  readonly assumed = new Set<string>();
  /** Sequences that the program has bound. */
  readonly defined = new Set<string>();
  readonly #unlistedNames = new Map<number, string>();
  #prefixes: Set<string> | null = null;
  readonly #firstBytes = new Uint8Array(256);

  constructor(entry: Entry) {
    const add = (sequence: string | null, code: number): boolean =>
      Boolean(sequence && !this.bindings.has(sequence) && this.bindings.set(sequence, code));
    const common = new Map(commonSequences());
    for (const [code, { capability }] of keyNames()) {
      const sequence = entry.string(capability);
      // Of two keys with one sequence, such as End and the keypad's corner on st, the one that it commonly means wins.
      const usual = common.get(sequence ?? "") ?? code;
      const yields = usual !== code && usual < KEY_MAX && entry.string(keyNames().get(usual)!.capability) === sequence;
      if (code !== KEY_MOUSE && !yields) add(sequence, code);
    }
    for (const [capability, code] of Object.entries(ALIASES)) add(entry.string(capability), code);
    for (const [sequence, code] of common) if (add(sequence, code)) this.assumed.add(sequence);
    for (const [name, value] of entry.all) {
      const code = FIRST_UNLISTED_CODE + this.#unlistedNames.size;
      const isKey = name[0] === "k" && typeof value === "string" && !/^(kmous|kxIN|kxOUT)$/.test(name);
      if (isKey && add(value, code)) this.#unlistedNames.set(code, name);
    }
  }

  nameOf(code: number): string | null {
    return keyNames().get(code)?.name ?? this.#unlistedNames.get(code) ?? null;
  }

  /** 0 if the sequence is no key, or a disabled one. */
  codeOf(sequence: string): number {
    const code = this.bindings.get(sequence) ?? 0;
    return this.disabled.has(code) ? 0 : code;
  }

  sequencesOf(code: number): string[] {
    return [...this.bindings].filter(([, bound]) => bound === code).map(([sequence]) => sequence);
  }

  bind(sequence: string, code: number): void {
    this.bindings.set(sequence, code);
    this.unbound.delete(sequence);
    this.assumed.delete(sequence);
    this.defined.add(sequence);
    this.#prefixes = null;
  }

  /** False if it was not bound. */
  unbind(sequence: string): boolean {
    if (!this.bindings.delete(sequence)) return false;
    this.unbound.add(sequence);
    this.#prefixes = null;
    return true;
  }

  /** Whether a key's sequence goes on after `text`. */
  isPrefix(text: string): boolean {
    return (this.#prefixes ?? this.#index()).has(text);
  }

  mayStartKey(byte: number): boolean {
    if (!this.#prefixes) this.#index();
    return this.#firstBytes[byte] === 1;
  }

  #index(): Set<string> {
    const prefixes = this.#prefixes = new Set<string>();
    this.#firstBytes.fill(0);
    for (const sequence of this.bindings.keys()) {
      this.#firstBytes[sequence.charCodeAt(0)] = 1;
      for (let length = 1; length < sequence.length; length++) prefixes.add(sequence.slice(0, length));
    }
    return prefixes;
  }
}
