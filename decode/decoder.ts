/** Turns bytes into characters, keys and reports. It never waits: it says when it needs more. */
import { signalOfKey } from "../tty/signal_keys.ts";
import { ESC } from "../update/output.ts";
import { MouseReports } from "./_mouse_reports.ts";
import { findInterrupt, MAX_PASTE, PASTE_END, PASTE_START, PasteScanner, withLineFeeds } from "./_paste.ts";
import { InputQueue } from "./byte_queue.ts";
import type { MouseEvent, TerminalEvent } from "./event_types.ts";
import type { Expectations } from "./expectations.ts";
import type { KeyEvents } from "./key_events.ts";
import type { KeyReport } from "./key_press.ts";
import type { KeyTable } from "./key_table.ts";
import { characterLength, sequenceLength, startsString, UNFINISHED } from "./syntax.ts";
import { classicSequence, highFunctionCode } from "./xterm_keys.ts";

/** `getch` reads bytes, `get_wch` characters, and `getevent` events. */
export type Unit = "byte" | "character" | "event";

export type Token =
  /** A byte or a code point, as the read asked; one that `unget_wch` pushed back is marked as a character. */
  | { readonly type: "text"; readonly code: number; readonly isCharacter?: boolean; readonly isPushedBack?: boolean }
  | { readonly type: "code"; readonly code: number; readonly mouse?: MouseEvent; readonly isPushedBack?: boolean }
  | TerminalEvent;

/** The input ends in the middle of something. */
export interface Unfinished {
  readonly type: "unfinished";
  /**
   * `escape` could still be the Escape key or Alt with a key, which `sequence` no longer can. `interrupt` is a paste
   * whose last key is Ctrl+C. `position` is a mouse report that needs the place of an inline screen. `work`
   * lacks nothing but time: there is more to decode.
   */
  readonly of: "escape" | "sequence" | "text" | "paste" | "interrupt" | "position" | "work";
}

const CTRL_C = 0x03;
/** How many bytes may wait before no more are taken from the stream. A paste's characters have up to three each. */
const MAX_UNREAD = 1 << 20;
/** What terminals answer to queries, or tell unasked of their theme. */
const REPLY = /^\x1b(\[[?>]|\[[468];\d+;\d+t|P[>!01]|\]1[01];|_G)/;
const FOCUS = /^\x1b\[[IO]$/;
/** Three bytes that no key but a terminal's sequence starts with. */
const SEQUENCE_START = /^\x1b(\[[\d?<>M]|P>|\]1|_G)/;
const STRING_REPLY_STARTS = ["\x1bP>", "\x1b]1", "\x1b_G"];
/** What reports start with, after their Escape. */
const REPORT_TAILS = ["[<", "[?", "[200~", "P>|", "]10;", "]11;", "_Gi="];

/** What the decoder asks of its screen. */
export interface DecoderContext {
  readonly table: KeyTable;
  readonly keyEvents: KeyEvents;
  readonly reports: Expectations;
  /** Whether Ctrl+C and its kin send signals, rather than being keys. */
  keysSignal(): boolean;
  /** Whether Return reads as a line feed. */
  translatesReturn(): boolean;
}

export function decodeUtf8(bytes: Uint8Array): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

export function unfinished(of: Unfinished["of"]): Unfinished {
  return { type: "unfinished", of };
}

export function isWhole(token: Token | Unfinished | null): token is Token {
  return token !== null && token.type !== "unfinished";
}

export class Decoder {
  readonly queue = new InputQueue();
  readonly #context: DecoderContext;
  readonly #mouse = new MouseReports();
  /** This many bytes at the front are text, whatever they look like. */
  #literal = 0;
  #pasting = false;
  readonly #paste = new PasteScanner();
  /** The last token was an Escape that nothing followed in time, while reports were likely. */
  #followsEscape = false;

  constructor(context: DecoderContext) {
    this.#context = context;
  }

  /** Whether more input should be taken in. */
  get hasRoom(): boolean {
    return this.queue.length < MAX_UNREAD + (this.#pasting ? 4 * MAX_PASTE : 0);
  }

  /**
   * The next token; null if there is no input, and undefined if bytes were used up without giving a token. `final` says
   * that no more is coming for what is unfinished.
   */
  next(unit: Unit, decodeKeys: boolean, final: boolean): Token | Unfinished | null | undefined {
    return this.#pasting ? this.#nextPasted(unit, final) : this.#nextTyped(unit, decodeKeys, final);
  }

  /** Drops the input. Decoding it, rather than dropping the bytes, leaves no tail of a report or a paste to be keys. */
  discard(): void {
    for (let final = false, token; (token = this.next("event", true, final)) !== null;) {
      if (token === undefined) continue;
      const waitsFor = token.type === "unfinished" && token.of;
      if (waitsFor === "paste") {
        const tail = /\x1b(\[(2(01?)?)?)?$/.exec(this.queue.text())?.[0] ?? "";
        this.queue.drop(this.queue.length - tail.length);
        this.#paste.restart();
      }
      if (waitsFor === "paste" || waitsFor === "sequence") return;
      final = waitsFor !== false;
    }
  }

  #nextTyped(unit: Unit, decodeKeys: boolean, final: boolean): Token | Unfinished | null | undefined {
    const { queue } = this;
    const { table, reports } = this.#context;
    if (queue.length === 0) return null;
    if (this.#literal > 0) return this.#nextText(unit, final);
    if (this.#followsEscape && !this.#rejoinEscape(final)) return unfinished("escape");
    const first = queue.at(0);
    if (first === ESC && reports.inlineMouse?.dropReply(queue)) return undefined;
    if (decodeKeys && table.mayStartKey(first)) {
      const key = this.#nextKey(unit, final);
      if (key) return key;
    }
    if (first !== ESC || !decodeKeys && !reports.areExpected) return this.#nextText(unit, final);

    const length = sequenceLength(queue);
    const isTyped = this.#isTyped(length);
    if (length === UNFINISHED && !final && !isTyped) return this.#unfinishedSequence();
    // Ctrl+C and Ctrl+Z make a tty throw its input away, which can cut a reply short.
    if (length === UNFINISHED && !isTyped && reports.mayHoldReplies && REPLY.test(queue.text(5))) {
      return void queue.drop(queue.length);
    }
    if (length > 0 && !isTyped) return this.#nextSequence(length, unit, decodeKeys);
    this.#followsEscape = queue.length === 1 && reports.areLikely;
    if (unit !== "event" || queue.length === 1 || queue.burst === 1) return this.#nextText(unit, final);
    return this.#nextWithAlt(final);
  }

  /** Gives a report back the Escape that a slow link cut off, so that the rest is no text. False if it cannot tell yet. */
  #rejoinEscape(final: boolean): boolean {
    const { queue } = this;
    const front = queue.text(Math.min(queue.burst, PASTE_START.length));
    if (REPORT_TAILS.some((tail) => front.startsWith(tail))) queue.prepend(Uint8Array.of(ESC));
    else if (!final && queue.burst === Infinity && REPORT_TAILS.some((tail) => tail.startsWith(front))) return false;
    this.#followsEscape = false;
    return true;
  }

  /** Whether what has the form of a sequence, of this length, is keys that a person typed one by one. */
  #isTyped(length: number): boolean {
    const { queue } = this;
    const { reports, keyEvents } = this.#context;
    if (queue.burst >= Math.min(queue.length, 3)) return false;
    if (startsString(queue)) return !this.#mayBeStringReply();
    if (queue.text(3) === "\x1b[M") return !reports.areLikely;
    if (length <= 0) return false;
    const sequence = queue.text(length);
    if (length === 3) return !(FOCUS.test(sequence) && reports.areExpected);
    return !/^\x1b\[([<?>]\d|20[01]~)/.test(sequence) && !keyEvents.reportOf(sequence);
  }

  #mayBeStringReply(): boolean {
    const front = this.queue.text(3);
    return this.#context.reports.mayHoldReplies && STRING_REPLY_STARTS.some((start) => start.startsWith(front));
  }

  #unfinishedSequence(): Unfinished {
    return unfinished(this.#mustBeSequence() ? "sequence" : "escape");
  }

  /** Whether what has come so far is too unlikely to be keys for ESCDELAY to cut it off. */
  #mustBeSequence(): boolean {
    const { reports } = this.#context;
    const [front, { burst }] = [this.queue.text(3), this.queue];
    if (reports.areRepliesDue && /^\x1b(\[\d?)?$/.test(front)) return true;
    if (/^\x1b\[[?<]/.test(front) || burst >= 3 && SEQUENCE_START.test(front)) return true;
    return front.length > 1 && burst > 1 && (front[1] === "[" ? reports.areLikely : this.#mayBeStringReply());
  }

  #nextText(unit: Unit, final: boolean): Token | Unfinished {
    const { queue } = this;
    const first = queue.at(0);
    const isByte = unit === "byte" || first < 0x80;
    const length = isByte ? 1 : characterLength(queue, final);
    if (length === UNFINISHED) return unfinished("text");
    const code = isByte ? first : decodeUtf8(queue.peek(length)).codePointAt(0)!;
    queue.drop(length);
    this.#literal = Math.max(this.#literal - length, 0);
    return unit === "event" ? this.#context.keyEvents.ofCharacter(String.fromCodePoint(code)) : { type: "text", code };
  }

  /** The longest key of the table at the front, if any. */
  #nextKey(unit: Unit, final: boolean): Token | Unfinished | null {
    const { table, keyEvents } = this.#context;
    let [text, found] = ["", ""];
    do {
      if (text.length === this.queue.length) {
        if (final) break;
        return this.#unfinishedSequence();
      }
      text += String.fromCharCode(this.queue.at(text.length));
      if (table.codeOf(text) !== 0) found = text;
    } while (table.isPrefix(text));
    if (found === "") return null;
    this.queue.drop(found.length);
    const code = table.codeOf(found);
    return unit === "event" ? keyEvents.ofBinding(found, code) : { type: "code", code };
  }

  #nextWithAlt(final: boolean): Token | Unfinished | undefined {
    const { queue } = this;
    // An Escape before another Escape, or before a report, is a key of its own.
    const following = queue.text(Math.min(queue.burst, 8)).slice(1);
    if (following[0] === "\x1b" && !/^\x1b(O[A-Za-d]|\[[A-HZa-d]|\[\[[A-E]|\[\d\d?[~$^@])/.test(following)) {
      const mayBeKey = !final && queue.burst === Infinity && /^\x1b(O|\[(\[|\d{0,2}))?$/.test(following);
      return mayBeKey ? unfinished("escape") : this.#nextText("event", final);
    }
    queue.drop(1);
    const token = this.#nextTyped("event", true, final);
    if (token?.type === "unfinished") queue.prepend(Uint8Array.of(ESC));
    return token?.type === "key" ? { ...token, alt: true, text: "" } : token ?? undefined;
  }

  #nextSequence(length: number, unit: Unit, decodeKeys: boolean): Token | undefined {
    const { table, reports, keyEvents } = this.#context;
    const sequence = this.queue.text(length);
    const isReport = REPLY.test(sequence) || FOCUS.test(sequence) || sequence === PASTE_START || sequence === PASTE_END;
    const key = isReport ? null : keyEvents.reportOf(sequence);
    // A form that the terminal uses only because the library has asked for it.
    const isEncoded = /^\x1b\[\d[\d;:]*u$/.test(sequence) ||
      key !== null && (reports.usesKitty || reports.encodesKeys && sequence.startsWith("\x1b[27;"));
    const isWantedRaw = table.isBound(sequence) && (decodeKeys || !isEncoded) || table.unbound.has(sequence);
    if (unit !== "event" && (isWantedRaw || !decodeKeys && !isReport && !isEncoded)) {
      this.#literal = length;
      return undefined;
    }
    this.queue.drop(length);
    if (key) return this.#context.keysSignal() && signalOfKey(sequence) ? undefined : this.#key(key, unit, decodeKeys);
    if (sequence === PASTE_START) this.#pasting = true;
    const mouse = this.#mouse.read(sequence);
    if (mouse || isReport) reports.passed(sequence);
    return mouse ??
      (unit === "event" && FOCUS.test(sequence) ? { type: "focus", focused: sequence[2] === "I" } : undefined);
  }

  /** Other reads than those of events get what the key would have sent in its classic form. */
  #key(report: KeyReport, unit: Unit, decodeKeys: boolean): Token | undefined {
    const { table, keyEvents } = this.#context;
    if (unit === "event") return keyEvents.ofReport(report) ?? undefined;
    if (report.action === "release") return undefined;
    const classic = classicSequence(report, decodeKeys);
    const code = decodeKeys ? highFunctionCode(report.key) || table.codeOf(classic) : 0;
    if (code !== 0 && !table.disabled.has(code)) return { type: "code", code };
    const bytes = new TextEncoder().encode(classic);
    this.queue.prepend(bytes);
    // An Escape that stands for Alt is text, and what it comes before may be a key.
    this.#literal = report.key.alt && /^\x1b(\x1b\[Z|[\b\x7f])$/.test(classic) ? 1 : bytes.length;
  }

  #nextPasted(unit: Unit, final: boolean): Token | Unfinished | undefined {
    if (unit === "event") return this.#pasteEvent(final);
    const { queue } = this;
    const first = queue.at(0);
    this.#paste.restart();
    if (first >= 0 && first !== ESC && first !== CTRL_C) return this.#nextText(unit, final);
    const front = queue.text(PASTE_END.length);
    if (front === PASTE_END) queue.drop(front.length);
    else if (PASTE_END.startsWith(front)) {
      if (!final) return unfinished("paste");
    } else if (findInterrupt(queue.peek()) === 0) {
      if (!final) return unfinished("interrupt");
    } else if (!final && /^\x1b\[[\d:;]*$/.test(queue.text(32))) return unfinished("text");
    else return this.#nextText(unit, final);
    this.#pasting = false;
  }

  #pasteEvent(final: boolean): Token | Unfinished {
    const bytes = this.queue.peek();
    const part = this.#paste.scan(bytes);
    const interrupt = part ? -1 : findInterrupt(bytes);
    if (!part && !final) return unfinished(interrupt < 0 ? "paste" : "interrupt");
    const pasted = bytes.subarray(0, part?.length ?? (interrupt < 0 ? bytes.length : interrupt));
    const text = decodeUtf8(this.#context.translatesReturn() ? withLineFeeds(pasted) : pasted);
    this.queue.drop(pasted.length + (part?.isLast ? PASTE_END.length : 0));
    this.#paste.restart();
    this.#pasting = part?.isLast === false;
    return { type: "paste", text };
  }
}
