/** Text that carries escape sequences, taken apart into what shows and how it looks. */
import { columnsAt, tabColumns } from "./layout.ts";
import { afterSgr, PLAIN, type Rendition, safeLink, transition } from "./sgr.ts";
import { clusterEnd, controlName, isControl, TAB } from "./unicode.ts";

/** A control sequence, a control string, or any other escape sequence; each also if it is cut short. */
const ESCAPE_SEQUENCE =
  /(?:\x1b\[|\x9b)([0-?]*)([ -/]*[@-~]?)|(\x1b[\]PX^_]|[\x90\x98\x9d-\x9f])([^\x07\x1b\x9c\n]*)(?:\x07|\x1b\\|\x9c)?|\x1b[ -/]*[0-~]?/g;

/** Text without sequences, in one style. */
export interface Span {
  readonly text: string;
  readonly rendition: Readonly<Rendition>;
}

/** The text between the sequences. All but SGR and hyperlinks are dropped, and those too without `links`. */
export function* parseSpans(text: string, links = true): Generator<Span, void> {
  let [start, rendition] = [0, PLAIN];
  for (const match of text.matchAll(ESCAPE_SEQUENCE)) {
    const { 0: sequence, 1: parameters, 2: final, 3: introducer, 4: content, index } = match;
    if (index > start) yield { text: text.slice(start, index), rendition };
    start = index + sequence.length;
    if (final === "m" && /^[\d;:]*$/.test(parameters!)) rendition = afterSgr(rendition, parameters!);
    const url = introducer === "\x1b]" || introducer === "\x9d" ? /^8;[^;]*;(.*)$/s.exec(content!)?.[1] : undefined;
    if (url !== undefined && links) rendition = { ...rendition, link: safeLink(url) };
  }
  if (start < text.length) yield { text: text.slice(start), rendition };
}

/** Spans as one string, which opens and closes its own styles. */
export function joinSpans(spans: Iterable<Span>): string {
  let [joined, current] = ["", PLAIN];
  for (const { text, rendition } of spans) {
    joined += transition(current, rendition) + text;
    current = rendition;
  }
  return joined + transition(current, PLAIN);
}

/** How {@linkcode StyledText.spans} gives control characters. Unless told, it leaves them as they are. */
export interface ControlOptions {
  /** Turns tabs into spaces, with a stop at each multiple of this. */
  tabSize?: number;
  /** Turns the others into their names, such as `^A`. */
  named?: boolean;
}

export class StyledText {
  /** The text without its sequences. Offsets count in this. */
  readonly plain: string = "";
  readonly #ansi: boolean | undefined;
  readonly #starts = [0];
  readonly #renditions = [PLAIN];

  /** Without `ansi`, a sequence is text like any other. */
  constructor(text: string, ansi: boolean | undefined, links = true) {
    this.#ansi = ansi;
    for (const span of ansi ? parseSpans(text, links) : [{ text, rendition: PLAIN }]) {
      this.#starts.push(this.plain.length);
      this.#renditions.push(span.rendition);
      this.plain += span.text;
    }
  }

  /** What stands for the text from `cut` on. Unless it has styles of its own, it looks like what it follows. */
  ellipsisAt(cut: number, ellipsis: string, controls?: ControlOptions): Span[] {
    const own = new StyledText(ellipsis, this.#ansi);
    const before = this.#renditions[lastAtMost(this.#starts, Math.max(cut - 1, 0))]!;
    const spans = own.spans(0, own.plain.length, controls);
    return own.plain === ellipsis ? spans.map(({ text }) => ({ text, rendition: before })) : spans;
  }

  /** A part of one line. A cluster has the style of its first character, as it does in a window. */
  spans(start: number, end: number, { tabSize, named }: ControlOptions = {}): Span[] {
    const { plain } = this;
    const spans: Span[] = [];
    for (let at = start, column = 0; at < end;) {
      const run = lastAtMost(this.#starts, at);
      const stop = Math.min(this.#starts[run + 1] ?? end, end);
      let [text, copied] = ["", at];
      while (at < stop) {
        const from = at;
        at = clusterEnd(plain, from);
        const code = plain.charCodeAt(from);
        const expands = code === TAB && tabSize !== undefined;
        const columns = expands ? tabColumns(column, tabSize) : columnsAt(plain, from, at);
        column += columns;
        if (!expands && !(named && isControl(code))) continue;
        text += plain.slice(copied, from) + (expands ? " ".repeat(columns) : controlName(code));
        copied = at;
      }
      spans.push({ text: text + plain.slice(copied, at), rendition: this.#renditions[run]! });
    }
    return spans;
  }
}

/** The index of the last of some ascending numbers that is `value` at most; 0 if there is none. */
export function lastAtMost(numbers: readonly number[], value: number): number {
  let low = 0;
  for (let high = numbers.length - 1; low < high;) {
    const middle = low + high + 1 >> 1;
    if (numbers[middle]! <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
