/**
 * The one reader of escape sequences. It takes text apart as a terminal does, passes on the styles, and can stop and
 * go on at any point, so a text may be cut into chunks anywhere between code points. What it holds is bounded.
 */
import { DETAIL, LONGEST_COMMAND, type StyleKeeper } from "./sgr.ts";

/**
 * What the reader has come to. `"text"` has no control character, `"none"` is a sequence or a control that moves and
 * erases nothing, and `"end"` is the end of the chunk. A control sequence is its final character, as below, and takes
 * its numbers from `parameter`.
 */
export type Token = "end" | "text" | "none" | Control | Command;
type Control = "new line" | "return" | "backspace" | "tab" | "index" | "reverse index" | "save" | "restore" | "reset";
type Command = CharactersOf<typeof COMMANDS>;
type CharactersOf<Text> = Text extends `${infer First}${infer Rest}` ? First | CharactersOf<Rest> : never;

const COMMANDS = "@ABCDEFGHIJKLMPSTXZbdr";

export const INSERT = "@";
export const UP = "A";
export const DOWN = "B";
export const FORWARD = "C";
export const BACK = "D";
export const NEXT_LINE = "E";
export const PREVIOUS_LINE = "F";
export const COLUMN = "G";
export const POSITION = "H";
export const TABS = "I";
export const ERASE_PAGE = "J";
export const ERASE_LINE = "K";
export const INSERT_LINES = "L";
export const DELETE_LINES = "M";
export const DELETE = "P";
export const SCROLL_UP = "S";
export const SCROLL_DOWN = "T";
export const ERASE = "X";
export const BACK_TABS = "Z";
export const REPEAT = "b";
export const ROW = "d";
export const MARGINS = "r";

/** Where in a sequence the reader is: `"csi"` in a control sequence, `"osc"` in a command string, `"dcs"` in another. */
type State = "text" | "esc" | "csi" | "osc" | "dcs";

const ESCAPE = 0x1b;
const BELL = 0x07;
const CANCEL = 0x18;
const SUBSTITUTE = 0x1a;
const RUBOUT = 0x7f;
const FIRST_NON_ASCII = 0xa0;
const MOST_PARAMETERS = 64;
const LARGEST_PARAMETER = 0xffff;
/** In place of a sequence's marker: it has several, or one out of place, and so is none that we know. */
const UNKNOWN = -1;
const PRIVATE = 0x3f;
const AUTOWRAP_MODE = 7;

/** What the letters from `` ` `` to `~` stand for in the line-drawing set. */
const LINE_DRAWING = "◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

export class SequenceReader {
  /** Whether text goes on in the next line when it reaches the edge. */
  wraps = true;
  /** A `"text"` token is this text from `start` up to `end`. */
  text = "";
  start = 0;
  end = 0;
  isAscii = true;

  #chunk = "";
  #at = 0;
  #state: State = "text";
  readonly #parameters = [0];
  #count = 0;
  /** The private or intermediate character of the sequence, or 0. */
  #marker = 0;
  #content = "";
  /** A bit for each of the character sets G0 and G1 that draws lines, and the bit of the one in use. */
  #lineSets = 0;
  #currentSet = 1;
  readonly #styles: StyleKeeper;

  constructor(styles: StyleKeeper) {
    this.#styles = styles;
  }

  /** Forgets all that has been read. */
  reset(): void {
    this.#styles.recall("reset");
    this.wraps = true;
    this.#state = "text";
    this.#lineSets = 0;
    this.#currentSet = 1;
  }

  /** Gives it the next chunk, in place of what is left of the last. */
  feed(chunk: string): void {
    this.#chunk = this.text = chunk;
    this.#at = 0;
  }

  /** A parameter of the last token; 0 if it was left out. */
  parameter(index: number): number {
    return index < this.#count ? this.#parameters[index]! & ~DETAIL : 0;
  }

  next(): Token {
    const chunk = this.#chunk;
    while (this.#at < chunk.length) {
      const code = chunk.charCodeAt(this.#at);
      const state = this.#state;
      let token: Token | null;
      if (code === ESCAPE && state === "text" && this.#at + 1 < chunk.length && chunk[this.#at + 1] === "[") {
        this.#at += 2;
        this.#begin("csi");
        token = this.#readControlSequence();
      } else if (code < 0x20 || code >= RUBOUT && code < FIRST_NON_ASCII) token = this.#readControl(code);
      else if (state === "text") return this.#readText();
      else if (state === "csi") token = this.#readControlSequence();
      else if (state === "esc") token = this.#readEscape(code);
      else token = this.#readString();
      if (token !== null) return token;
    }
    return "end";
  }

  #readText(): Token {
    const chunk = this.#chunk;
    const start = this.#at;
    const { length } = chunk;
    let isAscii = true;
    let at = start;
    for (; at < length; at++) {
      const code = chunk.charCodeAt(at);
      if (code < 0x20) break;
      if (code < RUBOUT) continue;
      if (code < FIRST_NON_ASCII) break;
      isAscii = false;
    }
    this.text = chunk;
    this.start = start;
    this.end = at;
    if (this.#lineSets & this.#currentSet) {
      this.text = chunk.slice(start, at).replace(/[`-~]/g, (letter) => LINE_DRAWING[letter.charCodeAt(0) - 0x60]!);
      this.start = 0;
      this.end -= start;
      isAscii = false;
    }
    this.isAscii = isAscii;
    this.#at = at;
    return "text";
  }

  /** A control acts also in the middle of a sequence, though not inside a string. */
  #readControl(code: number): Token | null {
    const state = this.#state;
    this.#at++;
    const isCancelled = code === CANCEL || code === SUBSTITUTE;
    if (code === ESCAPE || code > RUBOUT || isCancelled || code === BELL && state === "osc") {
      if (state === "osc" && !isCancelled) this.#styles.command(this.#content);
      this.#begin(code === ESCAPE ? "esc" : "text");
      // A C1 control is short for an escape sequence.
      if (code > RUBOUT) return this.#obeyEscape(String.fromCharCode(code - 0x40));
      return code === ESCAPE ? null : "none";
    }
    if (state === "osc" || state === "dcs") return null;
    if (code === 0x0d) {
      // Most lines from a pty end so, and for them no one need go back over the line.
      if (this.#at === this.#chunk.length || this.#chunk.charCodeAt(this.#at) !== 0x0a) return "return";
      this.#at++;
      return "new line";
    }
    if (code >= 0x0a && code <= 0x0c) return "new line";
    if (code === 0x0e || code === 0x0f) this.#currentSet = code === 0x0e ? 2 : 1;
    return code === 0x09 ? "tab" : code === 0x08 ? "backspace" : "none";
  }

  #begin(state: State): void {
    this.#state = state;
    this.#marker = this.#parameters[0] = 0;
    this.#count = 1;
  }

  /** A character that no sequence can have ends the sequence, and goes with it. */
  #abandon(): Token {
    this.#at += this.#chunk.codePointAt(this.#at)! > 0xffff ? 2 : 1;
    this.#state = "text";
    return "none";
  }

  #readEscape(code: number): Token | null {
    if (code >= FIRST_NON_ASCII) return this.#abandon();
    const character = this.#chunk[this.#at++]!;
    if (code < 0x30) {
      this.#marker = this.#marker === 0 ? code : UNKNOWN;
      return null;
    }
    this.#state = "text";
    if (this.#marker === 0) return this.#obeyEscape(character);
    const set = this.#marker === 0x28 ? 1 : this.#marker === 0x29 ? 2 : 0;
    this.#lineSets = character === "0" ? this.#lineSets | set : this.#lineSets & ~set;
    return "none";
  }

  #obeyEscape(final: string): Token | null {
    if ("[]PX^_".includes(final)) {
      this.#state = final === "[" ? "csi" : final === "]" ? "osc" : "dcs";
      this.#content = "";
      return null;
    }
    if (final === "7") return "save";
    if (final === "8") return "restore";
    if (final === "c") {
      this.reset();
      return "reset";
    }
    return final === "D" ? "index" : final === "E" ? "new line" : final === "M" ? "reverse index" : "none";
  }

  #readControlSequence(): Token | null {
    const chunk = this.#chunk;
    const parameters = this.#parameters;
    let at = this.#at;
    let count = this.#count;
    let code = 0;
    let value = parameters[count - 1]!;
    for (; at < chunk.length; at++) {
      code = chunk.charCodeAt(at);
      if (code < 0x20 || code >= 0x40) break;
      if (code >= 0x30 && code <= 0x39) {
        value = value & DETAIL | Math.min((value & ~DETAIL) * 10 + code - 0x30, LARGEST_PARAMETER);
      } else if (code === 0x3a || code === 0x3b) {
        if (count === MOST_PARAMETERS) this.#marker = UNKNOWN;
        else parameters[count++ - 1] = value;
        value = code === 0x3a ? DETAIL : 0;
      } else this.#marker = this.#marker === 0 && count === 1 && value === 0 ? code : UNKNOWN;
    }
    parameters[count - 1] = value;
    this.#count = count;
    this.#at = at;
    if (code >= FIRST_NON_ASCII) return this.#abandon();
    if (code < 0x40 || code >= RUBOUT) return null;
    this.#at++;
    this.#state = "text";
    // Nearly all are `K` or `m`.
    if (code === 0x4b && this.#marker === 0) return ERASE_LINE;
    if (code !== 0x6d || this.#marker !== 0) return this.#obeyControlSequence(chunk[at]!);
    this.#styles.sgr(parameters, count);
    return "none";
  }

  #obeyControlSequence(final: string): Token {
    if (this.#marker === PRIVATE && (final === "h" || final === "l")) {
      if (this.#parameters.lastIndexOf(AUTOWRAP_MODE, this.#count - 1) >= 0) this.wraps = final === "h";
    }
    if (this.#marker !== 0) return "none";
    if (final === "s") return "save";
    if (final === "u") return "restore";
    // Four have a second spelling.
    const command = "GCBH"["`aef".indexOf(final)] ?? final;
    return COMMANDS.includes(command) ? command as Command : "none";
  }

  #readString(): null {
    const chunk = this.#chunk;
    const start = this.#at;
    let at = start;
    for (; at < chunk.length; at++) {
      const code = chunk.charCodeAt(at);
      if (code < 0x20 || code >= RUBOUT && code < FIRST_NON_ASCII) break;
    }
    const room = this.#state === "osc" ? LONGEST_COMMAND - this.#content.length : 0;
    if (room > 0) this.#content += chunk.slice(start, Math.min(at, start + room));
    this.#at = at;
    return null;
  }
}
