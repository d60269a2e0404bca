/** Turns bytes into characters, keys and reports. It never waits: it says when it needs more. */
import { toByteString } from "../terminfo/bytes.ts";
import { ESC } from "../update/output.ts";
import { ByteQueue } from "./_byte_queue.ts";
import type { KeyTable } from "./_key_table.ts";
import { characterLength, sequenceLength, UNFINISHED } from "./_syntax.ts";
import { classicSequence, modifiersOf, pressOfCharacter, pressOfCode, pressOfSequence } from "./_xterm_keys.ts";
import type { KeyInput, MouseEvent, MouseInput, TerminalEvent } from "./event_types.ts";

/** `getch` reads bytes, `get_wch` characters, and `getevent` events. */
export type Unit = "byte" | "character" | "event";

export type Token =
  /** A byte or a code point, as the read asked; one that `unget_wch` pushed back is marked as a character. */
  | { readonly type: "text"; readonly code: number; readonly isCharacter?: boolean }
  | { readonly type: "code"; readonly code: number; readonly mouse?: MouseEvent }
  | TerminalEvent;

/** The input ends in the middle of something. */
export interface Unfinished {
  readonly type: "unfinished";
  /** `escape` could still be the Escape key or Alt with a key, which `sequence` no longer can. */
  readonly of: "escape" | "sequence" | "text";
}

const UNFINISHED_ESCAPE: Unfinished = { type: "unfinished", of: "escape" };
const UNFINISHED_SEQUENCE: Unfinished = { type: "unfinished", of: "sequence" };
const UNFINISHED_TEXT: Unfinished = { type: "unfinished", of: "text" };
const [PASTE_START, PASTE_END] = ["\x1b[200~", "\x1b[201~"];
/** What terminals answer to queries. */
const REPLY = /^\x1b(\[[?>]|P[>!01])/;

/** What the decoder asks of its screen. */
export interface DecoderContext {
  /** Whether the terminal may send reports, so that sequences are looked at even without `keypad`. */
  expectsReports(): boolean;
  /** Whether Ctrl+C and its kin send signals, rather than being keys. */
  keysSignal(): boolean;
  replied(sequence: string): void;
}

export function decodeUtf8(bytes: Uint8Array): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

export class Decoder {
  readonly queue = new ByteQueue();
  readonly #table: KeyTable;
  readonly #context: DecoderContext;
  /** This many bytes at the front are text, whatever they look like. */
  #literal = 0;
  #pasting = false;
  /** How far the end of a paste has been looked for. */
  #searched = 0;
  #lastButton = 1;

  constructor(table: KeyTable, context: DecoderContext) {
    this.#table = table;
    this.#context = context;
  }

  /** The next token, or null if there is no input. `final` says that no more is coming for what is unfinished. */
  next(unit: Unit, decodeKeys: boolean, final: boolean): Token | Unfinished | null {
    while (true) {
      const token = this.#pasting ? this.#nextPasted(unit, final) : this.#nextTyped(unit, decodeKeys, final);
      if (token !== undefined) return token;
    }
  }

  /** In these methods, undefined means that bytes were used up without giving a token. */
  #nextTyped(unit: Unit, decodeKeys: boolean, final: boolean): Token | Unfinished | null | undefined {
    const first = this.queue.at(0);
    if (first < 0) return null;
    if (this.#literal > 0) return this.#nextText(unit, final);
    if (decodeKeys && this.#table.mayStartKey(first)) {
      const key = this.#nextKey(unit, final);
      if (key) return key;
    }
    if (first !== ESC || !decodeKeys && !this.#context.expectsReports()) return this.#nextText(unit, final);

    const length = sequenceLength(this.queue);
    if (length === UNFINISHED && !final) return this.#unfinished();
    if (length > 0) return this.#nextSequence(length, unit, decodeKeys);
    if (unit !== "event" || this.queue.length === 1) return this.#nextText(unit, final);
    return this.#nextWithAlt(final);
  }

  #unfinished(): Unfinished {
    return /^\x1b(\[[\d?<>M]|P>)/.test(this.queue.text(3)) ? UNFINISHED_SEQUENCE : UNFINISHED_ESCAPE;
  }

  #nextText(unit: Unit, final: boolean): Token | Unfinished {
    const { queue } = this;
    const first = queue.at(0);
    const isWhole = unit === "byte" || first < 0x80;
    const length = isWhole ? 1 : characterLength(queue, final);
    if (length === UNFINISHED) return UNFINISHED_TEXT;
    const code = isWhole ? first : decodeUtf8(queue.peek(length)).codePointAt(0)!;
    queue.drop(length);
    this.#literal = Math.max(this.#literal - length, 0);
    return unit === "event" ? pressOfCharacter(String.fromCodePoint(code)) : { type: "text", code };
  }

  /** The longest key of the table at the front, if any. */
  #nextKey(unit: Unit, final: boolean): Token | Unfinished | null {
    let [text, found] = ["", ""];
    do {
      if (text.length === this.queue.length) {
        if (final) break;
        return this.#unfinished();
      }
      text += String.fromCharCode(this.queue.at(text.length));
      if (this.#table.codeOf(text) !== 0) found = text;
    } while (this.#table.isPrefix(text));
    if (found === "") return null;
    this.queue.drop(found.length);
    const code = this.#table.codeOf(found);
    if (unit !== "event") return { type: "code", code };
    return found.includes(";") && pressOfSequence(found) || this.pressOf(code);
  }

  pressOf(code: number): KeyInput {
    return pressOfCode(code, (this.#table.nameOf(code) ?? `key${code}`).replace(/^KEY_|[()]/g, "").toLowerCase());
  }

  #nextWithAlt(final: boolean): Token | Unfinished | undefined {
    const { queue } = this;
    // An Escape before another Escape, or before a report, is a key of its own.
    const following = queue.text(8).slice(1);
    const standsAlone = following[0] === "\x1b" && !/^\x1b(O[A-Z]|\[[A-H]|\[\d\d?~)/.test(following);
    if (standsAlone) {
      return !final && /^\x1b(O|\[\d{0,2})?$/.test(following) ? UNFINISHED_ESCAPE : this.#nextText("event", final);
    }
    queue.drop(1);
    const token = this.#nextTyped("event", true, final);
    if (token?.type === "unfinished") queue.prepend(Uint8Array.of(ESC));
    return token?.type === "key" ? { ...token, alt: true, text: "" } : token ?? undefined;
  }

  #nextSequence(length: number, unit: Unit, decodeKeys: boolean): Token | undefined {
    const sequence = this.queue.text(length);
    const isKittyKey = /^\x1b\[\d[\d;:]*u$/.test(sequence);
    const isReport = REPLY.test(sequence) || /^\x1b\[(I|O|20[01]~)$/.test(sequence);
    const isWantedRaw = this.#table.bindings.has(sequence) || this.#table.unbound.has(sequence);
    if (unit !== "event" && (isWantedRaw || !decodeKeys && !isReport && !isKittyKey)) {
      this.#literal = length;
      return undefined;
    }
    this.queue.drop(length);
    if (REPLY.test(sequence)) this.#context.replied(sequence);
    else if (sequence === PASTE_START) this.#pasting = true;
    else if (isReport) {
      return unit === "event" && length === 3 ? { type: "focus", focused: sequence[2] === "I" } : undefined;
    } else return this.#mouseReport(sequence) ?? this.#keyReport(sequence, unit, decodeKeys);
  }

  #keyReport(sequence: string, unit: Unit, decodeKeys: boolean): Token | undefined {
    const key = pressOfSequence(sequence);
    if (!key || this.#context.keysSignal() && key.ctrl && !key.shift && !key.alt && "cz\\".includes(key.name)) return;
    if (unit === "event") return key;
    const classic = classicSequence(key);
    const code = decodeKeys ? this.#table.codeOf(classic) : 0;
    if (code !== 0) return { type: "code", code };
    const bytes = new TextEncoder().encode(classic);
    this.queue.prepend(bytes);
    this.#literal = bytes.length;
  }

  #mouseReport(sequence: string): MouseInput | null {
    const sgr = /^\x1b\[<(\d{1,3});(\d{1,5});(\d{1,5})([Mm])$/.exec(sequence);
    if (!sgr && !sequence.startsWith("\x1b[M")) return null;
    // In the old form a coordinate past 223 wraps around, or is sent as 0.
    const field = (i: number): number => sgr ? Number(sgr[i + 1]) : sequence.charCodeAt(3 + i) - 32 & 0xff;
    const [bits, x, y] = [field(0), field(1), field(2)];
    const low = bits & 3;
    let button = bits & 128 ? 8 + low : bits & 64 ? 4 + low : low === 3 ? 0 : low + 1;
    let action: MouseInput["action"] = bits & 32 ? "move" : bits & 64 ? "wheel" : "press";
    if (sgr ? sgr[4] === "m" : action === "press" && button === 0) {
      // The old form does not say which button went up.
      [action, button] = ["release", button || this.#lastButton];
    }
    if (action === "press") this.#lastButton = button;
    return { type: "mouse", action, button, y: Math.max(y - 1, 0), x: Math.max(x - 1, 0), ...modifiersOf(bits >> 2) };
  }

  #nextPasted(unit: Unit, final: boolean): Token | Unfinished | undefined {
    if (unit === "event") return this.#wholePaste(final);
    const front = this.queue.at(0) === ESC || this.queue.length === 0 ? this.queue.text(PASTE_END.length) : null;
    this.#searched = 0;
    if (front === null || !PASTE_END.startsWith(front)) return this.#nextText(unit, final);
    if (front !== PASTE_END && !final) return UNFINISHED_TEXT;
    if (front === PASTE_END) this.queue.drop(front.length);
    this.#pasting = false;
  }

  #wholePaste(final: boolean): Token | Unfinished {
    const bytes = this.queue.peek();
    let end = bytes.indexOf(ESC, this.#searched);
    while (end >= 0 && toByteString(bytes.subarray(end, end + PASTE_END.length)) !== PASTE_END) {
      end = bytes.indexOf(ESC, end + 1);
    }
    this.#searched = end < 0 && !final ? Math.max(bytes.length - PASTE_END.length, 0) : 0;
    if (end < 0 && !final) return UNFINISHED_TEXT;
    const text = decodeUtf8(end < 0 ? bytes : bytes.subarray(0, end));
    this.queue.drop(end < 0 ? bytes.length : end + PASTE_END.length);
    this.#pasting = false;
    return { type: "paste", text };
  }
}
