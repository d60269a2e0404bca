/**
 * The one reader of escape sequences. It takes text apart as a terminal does, keeps track of the style, and can stop and
 * go on at any point, so a text may be cut into chunks anywhere between code points. What it holds is bounded.
 */
import { applySgr, DETAIL, LONGEST_LINK, PLAIN, safeLink, withLink } from "./sgr.ts";

/**
 * What the reader has come to. `"text"` has no control character, `"nothing"` is a sequence or a control that moves and
 * erases nothing, and `"end"` is the end of the chunk. The rest take their numbers from `parameter`.
 */
export type Token =
  | "end"
  | "text"
  | "nothing"
  | "new line"
  | "return"
  | "backspace"
  | "tab"
  | "index"
  | "reverse index"
  | "save"
  | "restore"
  | "reset"
  | (typeof COMMANDS)[keyof typeof COMMANDS];

/** The control sequences that are followed, by their final character. */
const COMMANDS = {
  "@": "insert",
  "A": "up",
  "B": "down",
  "C": "forward",
  "D": "back",
  "E": "next line",
  "F": "previous line",
  "G": "column",
  "H": "position",
  "I": "tabs",
  "J": "erase page",
  "K": "erase line",
  "L": "insert lines",
  "M": "delete lines",
  "P": "delete",
  "S": "scroll up",
  "T": "scroll down",
  "X": "erase",
  "Z": "back tabs",
  "`": "column",
  "a": "forward",
  "b": "repeat",
  "d": "row",
  "e": "down",
  "f": "position",
  "r": "margins",
} as const;

/** Where in a sequence the reader is. A `"command string"` is an OSC; a `"string"` is a DCS or one of its kin. */
type State = "ground" | "escape" | "control sequence" | "command string" | "string";

const ESCAPE = 0x1b;
const BELL = 0x07;
const CANCEL = 0x18;
const SUBSTITUTE = 0x1a;
const DELETE = 0x7f;
const FIRST_NON_ASCII = 0xa0;
const MOST_PARAMETERS = 64;
const LARGEST_PARAMETER = 0xffff;
/** Room for a link and its parameters. Of a longer command string, only this much is kept. */
const LONGEST_COMMAND = 2 * LONGEST_LINK;
/** In place of a sequence's marker: it has several, or one out of place, and so is none that we know. */
const UNKNOWN = -1;
const PRIVATE = 0x3f;
const AUTOWRAP_MODE = 7;

/** What the letters from `` ` `` to `~` stand for in the line-drawing set. */
const LINE_DRAWING = "◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

export class SequenceReader {
  /** The style of the text that comes next. */
  rendition = PLAIN;
  /** Whether text goes on in the next line when it reaches the edge. */
  wraps = true;
  /** A `"text"` token is this text from `start` up to `end`. */
  text = "";
  start = 0;
  end = 0;
  isAscii = true;

  private chunk = "";
  private at = 0;
  private state: State = "ground";
  private readonly parameters = [0];
  private count = 0;
  /** The private or intermediate character of the sequence, or 0. */
  private marker = 0;
  private command = "";
  /** A bit for each of the character sets G0 and G1 that draws lines, and the bit of the one in use. */
  private lineSets = 0;
  private currentSet = 1;
  private savedRendition = PLAIN;

  /** Forgets all that has been read. */
  reset(): void {
    this.rendition = this.savedRendition = PLAIN;
    this.wraps = true;
    this.state = "ground";
    this.lineSets = 0;
    this.currentSet = 1;
    this.command = "";
  }

  /** Gives it the next chunk, in place of what is left of the last. */
  feed(chunk: string): void {
    this.chunk = this.text = chunk;
    this.at = 0;
  }

  /** A parameter of the last token; 0 if it was left out. */
  parameter(index: number): number {
    return index < this.count ? this.parameters[index]! & ~DETAIL : 0;
  }

  next(): Token {
    const { chunk } = this;
    while (this.at < chunk.length) {
      const code = chunk.charCodeAt(this.at);
      const { state } = this;
      let token: Token | null;
      if (code === ESCAPE && state === "ground" && this.at + 1 < chunk.length && chunk[this.at + 1] === "[") {
        this.at += 2;
        this.begin("control sequence");
        token = this.readControlSequence();
      } else if (code < 0x20 || code >= DELETE && code < FIRST_NON_ASCII) token = this.readControl(code);
      else if (state === "ground") return this.readText();
      else if (state === "control sequence") token = this.readControlSequence();
      else if (state === "escape") token = this.readEscape(code);
      else token = this.readString();
      if (token !== null) return token;
    }
    return "end";
  }

  private readText(): Token {
    const { chunk, at: start } = this;
    const { length } = chunk;
    let isAscii = true;
    let at = start;
    for (; at < length; at++) {
      const code = chunk.charCodeAt(at);
      if (code < 0x20) break;
      if (code < DELETE) continue;
      if (code < FIRST_NON_ASCII) break;
      isAscii = false;
    }
    const drawsLines = (this.lineSets & this.currentSet) !== 0;
    this.text = drawsLines ? asLineDrawing(chunk.slice(start, at)) : chunk;
    this.start = drawsLines ? 0 : start;
    this.end = drawsLines ? at - start : at;
    this.isAscii = isAscii && !drawsLines;
    this.at = at;
    return "text";
  }

  /** A control acts also in the middle of a sequence, though not inside a string. */
  private readControl(code: number): Token | null {
    const { state } = this;
    this.at++;
    const isCancelled = code === CANCEL || code === SUBSTITUTE;
    if (code === ESCAPE || code > DELETE || isCancelled || code === BELL && state === "command string") {
      if (state === "command string" && !isCancelled) this.obeyCommandString();
      this.begin(code === ESCAPE ? "escape" : "ground");
      // A C1 control is short for an escape sequence.
      if (code > DELETE) return this.obeyEscape(String.fromCharCode(code - 0x40));
      return code === ESCAPE ? null : "nothing";
    }
    if (state === "command string" || state === "string") return null;
    if (code === 0x0d) {
      // Most lines from a pty end so, and for them no one need go back over the line.
      if (this.at === this.chunk.length || this.chunk.charCodeAt(this.at) !== 0x0a) return "return";
      this.at++;
      return "new line";
    }
    if (code >= 0x0a && code <= 0x0c) return "new line";
    if (code === 0x0e || code === 0x0f) this.currentSet = code === 0x0e ? 2 : 1;
    return code === 0x09 ? "tab" : code === 0x08 ? "backspace" : "nothing";
  }

  private begin(state: State): void {
    this.state = state;
    this.marker = this.parameters[0] = 0;
    this.count = 1;
  }

  /** A character that no sequence can have ends the sequence, and goes with it. */
  private abandon(): Token {
    this.at += this.chunk.codePointAt(this.at)! > 0xffff ? 2 : 1;
    this.state = "ground";
    return "nothing";
  }

  private readEscape(code: number): Token | null {
    if (code >= FIRST_NON_ASCII) return this.abandon();
    const character = this.chunk[this.at++]!;
    if (code < 0x30) {
      this.marker = this.marker === 0 ? code : UNKNOWN;
      return null;
    }
    this.state = "ground";
    if (this.marker === 0) return this.obeyEscape(character);
    const set = this.marker === 0x28 ? 1 : this.marker === 0x29 ? 2 : 0;
    this.lineSets = character === "0" ? this.lineSets | set : this.lineSets & ~set;
    return "nothing";
  }

  private obeyEscape(final: string): Token | null {
    if ("[]PX^_".includes(final)) {
      this.state = final === "[" ? "control sequence" : final === "]" ? "command string" : "string";
      this.command = "";
      return null;
    }
    if (final === "7") return this.save();
    if (final === "8") return this.restore();
    if (final === "c") {
      this.reset();
      return "reset";
    }
    return final === "D" ? "index" : final === "E" ? "new line" : final === "M" ? "reverse index" : "nothing";
  }

  private readControlSequence(): Token | null {
    const { chunk, parameters } = this;
    let { at, count } = this;
    let code = 0;
    let value = parameters[count - 1]!;
    for (; at < chunk.length; at++) {
      code = chunk.charCodeAt(at);
      if (code < 0x20 || code >= 0x40) break;
      if (code >= 0x30 && code <= 0x39) {
        value = value & DETAIL | Math.min((value & ~DETAIL) * 10 + code - 0x30, LARGEST_PARAMETER);
      } else if (code === 0x3a || code === 0x3b) {
        if (count === MOST_PARAMETERS) this.marker = UNKNOWN;
        else parameters[count++ - 1] = value;
        value = code === 0x3a ? DETAIL : 0;
      } else this.marker = this.marker === 0 && count === 1 && value === 0 ? code : UNKNOWN;
    }
    parameters[count - 1] = value;
    this.count = count;
    this.at = at;
    if (code >= FIRST_NON_ASCII) return this.abandon();
    if (code < 0x40 || code >= DELETE) return null;
    this.at++;
    this.state = "ground";
    if (code !== 0x6d || this.marker !== 0) return this.obeyControlSequence(chunk[at]!);
    this.rendition = applySgr(this.rendition, parameters, count);
    return "nothing";
  }

  private obeyControlSequence(final: string): Token {
    if (this.marker === PRIVATE && (final === "h" || final === "l")) {
      if (this.parameters.lastIndexOf(AUTOWRAP_MODE, this.count - 1) >= 0) this.wraps = final === "h";
    }
    if (this.marker !== 0) return "nothing";
    if (final === "s") return this.save();
    if (final === "u") return this.restore();
    return COMMANDS[final as keyof typeof COMMANDS] ?? "nothing";
  }

  private readString(): null {
    const { chunk, at: start } = this;
    let at = start;
    for (; at < chunk.length; at++) {
      const code = chunk.charCodeAt(at);
      if (code < 0x20 || code >= DELETE && code < FIRST_NON_ASCII) break;
    }
    const room = this.state === "command string" ? LONGEST_COMMAND - this.command.length : 0;
    if (room > 0) this.command += chunk.slice(start, Math.min(at, start + room));
    this.at = at;
    return null;
  }

  private obeyCommandString(): void {
    const { command } = this;
    const url = command.startsWith("8;") ? command.indexOf(";", 2) + 1 : 0;
    if (url === 0) return;
    this.rendition = withLink(this.rendition, command.length < LONGEST_COMMAND ? safeLink(command.slice(url)) : "");
  }

  private save(): Token {
    this.savedRendition = this.rendition;
    return "save";
  }

  private restore(): Token {
    this.rendition = withLink(this.savedRendition, this.rendition.link);
    return "restore";
  }
}

function asLineDrawing(text: string): string {
  return text.replace(/[`-~]/g, (letter) => LINE_DRAWING[letter.charCodeAt(0) - 0x60]!);
}
