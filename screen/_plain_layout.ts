/** A screen for logs, pipes and screen readers, whose picture is printed as lines of text, and seldom. */
import type { Loan } from "../tty/guard.ts";
import { symbolFor } from "../update/line_drawing.ts";
import { A_ALTCHARSET, A_INVIS } from "../window/attributes.ts";
import { TRAIL } from "../window/cell.ts";
import type { Surface } from "../window/surface.ts";
import type { Layout, LayoutParts } from "./_layout.ts";

/** Only so much of what was typed is kept, to know it again in the picture. */
const LONGEST_ANSWER = 4096;

function lineOf(picture: Surface, y: number): string {
  const { codec, glyphs, styles } = picture;
  let line = "";
  for (let at = picture.index(y, 0), end = at + picture.columns; at < end; at++) {
    if (glyphs[at] === TRAIL) continue;
    const [text, attrs] = [codec.text(glyphs[at]!), codec.attrs(styles[at]!)];
    line += attrs & A_INVIS ? " " : attrs & A_ALTCHARSET ? symbolFor(text) : text;
  }
  return line.replace(/[\0-\x1f\x7f-\x9f]/g, " ").trimEnd();
}

function textOf(picture: Surface): string {
  return Array.from({ length: picture.lines }, (_, y) => lineOf(picture, y)).join("\n").trimEnd();
}

export class PlainLayout implements Layout {
  readonly printsAbove = true;
  readonly moves = 0;
  readonly #parts: LayoutParts;
  /** The picture as it was last printed. */
  #printed = "";
  /** While its last line has no end yet: the blanks that follow it, and what has been typed since. */
  #question: { blanks: number; answer: string } | null = null;

  constructor(parts: LayoutParts) {
    this.#parts = parts;
    const decoder = new TextDecoder();
    parts.tty.lineRead = (line) => {
      const [question, text] = [this.#question, decoder.decode(line, { stream: true })];
      if (question) question.answer = (question.answer + text).slice(-LONGEST_ANSWER);
    };
  }

  take(): void {}

  frame(text: string): boolean {
    const { display } = this.#parts;
    const { shown, wanted } = display;
    display.accept(0, wanted.index(wanted.lines, 0));
    wanted.damage.clean();
    shown.clearOnRefresh = wanted.clearOnRefresh = false;
    [shown.cursorY, shown.cursorX] = [wanted.cursorY, wanted.cursorX];
    this.#completeQuestion();
    return text === "" || this.write(text);
  }

  leave(loan: Loan | null): boolean {
    const text = loan === "brief" ? "" : this.#news();
    return this.write(text && `${text}\n`);
  }

  finish(): void {}

  write(text: string): boolean {
    return this.#send(this.#endQuestion() + text);
  }

  /** With the cursor after the text, the line is left open, so that the answer goes beside its question. */
  beforeWait(): void {
    const text = this.#news();
    if (text === "") return;
    const { shown } = this.#parts.display;
    const isOnLastLine = shown.cursorY === this.#printed.split("\n").length - 1;
    const blanks = lineOf(shown, shown.cursorY).length < shown.cursorX && this.#isAfterBlank() ? 1 : 0;
    this.write(text + (isOnLastLine ? " ".repeat(blanks) : "\n"));
    if (isOnLastLine) this.#question = { blanks, answer: "" };
  }

  #isAfterBlank(): boolean {
    const { shown } = this.#parts.display;
    return shown.codec.text(shown.glyphs[shown.index(shown.cursorY, shown.cursorX - 1)]!) === " ";
  }

  /** What must be printed for the output to end with the present picture, which from now on counts as printed. */
  #news(): string {
    const isAnswered = this.#completeQuestion();
    const [before, now] = [this.#printed, textOf(this.#parts.display.shown)];
    if (now === before) return "";
    this.#send(this.#endQuestion());
    this.#printed = now;
    return isAnswered && now.startsWith(`${before}\n`) ? now.slice(before.length + 1) : now;
  }

  /** If the picture shows what was typed after the question, that goes on the open line, unless the tty has echoed it. */
  #completeQuestion(): boolean {
    const question = this.#question;
    if (!question?.answer) return false;
    const now = textOf(this.#parts.display.shown);
    if (!now.startsWith(this.#printed)) return false;
    const added = now.slice(this.#printed.length).split("\n", 1)[0]!;
    if (!question.answer.includes(added.trim())) return false;
    this.#printed += added;
    if (!this.#parts.tty.echoes) this.#send(added.slice(added.startsWith(" ") ? question.blanks : 0));
    if (added !== "") question.blanks = 0;
    return true;
  }

  /** Gives what ends the open line. */
  #endQuestion(): string {
    const question = this.#question;
    if (!question) return "";
    this.#completeQuestion();
    this.#question = null;
    return this.#parts.tty.echoes && question.answer.endsWith("\n") ? "" : "\n";
  }

  #send(text: string): boolean {
    if (text === "") return true;
    this.#parts.printed(text);
    return this.#parts.tty.write(new TextEncoder().encode(text));
  }
}
