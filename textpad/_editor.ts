/** The text of a box and its caret: changes, undo and history. */
import { TextBuffer } from "./_buffer.ts";
import { Rows } from "./_rows.ts";

interface Change {
  at: number;
  removed: string;
  inserted: string;
  /** Where it was before. */
  readonly caret: number;
}

/** Changes of one kind that follow each other are undone as one. */
export type Run = "typing" | "deleting" | "killing";

const MOST_CHANGES = 1000;

export class Editor {
  readonly isMultiline: boolean;
  readonly history: string[];
  readonly buffer = new TextBuffer();
  readonly rows: Rows;
  readonly isMasked: boolean;
  /** Counts the changes to the text. */
  revision = 0;
  /** The column that moves up and down aim for, as long as they follow each other. */
  goal: number | null = null;
  /** What was last killed. */
  killed = "";
  #caret = 0;
  #run: Run | null = null;
  #done: Change[] = [];
  #undone: Change[] = [];
  #text: string | null = "";
  /** How many entries back in the history the text is from, and what was made of the others, the draft included. */
  #age = 0;
  readonly #visited = new Map<number, { text: string; done: Change[] }>();

  constructor(isMultiline: boolean, mask: string, history: string[]) {
    this.isMultiline = isMultiline;
    this.history = history;
    this.rows = new Rows(this.buffer, mask);
    this.isMasked = mask !== "";
  }

  get text(): string {
    return this.#text ??= this.buffer.slice(0, this.buffer.length);
  }

  /** Always at the start of a cluster. */
  get caret(): number {
    return this.#caret;
  }

  moveTo(offset: number): void {
    this.#caret = this.rows.clusterAt(Math.max(offset, 0)).start;
    this.#run = this.goal = null;
  }

  /** Starts afresh with `text`. */
  reset(text: string): void {
    this.#visited.clear();
    this.#age = 0;
    this.#load(text, []);
  }

  /** Replaces a part of the text, as one step to undo or as more of the last, and puts the caret after it. */
  replace(from: number, to: number, text: string, run: Run | null = null): void {
    if (from === to && text === "") return;
    const change = {
      at: from,
      removed: this.buffer.slice(from, to),
      inserted: this.#normalized(text),
      caret: this.#caret,
    };
    const continues = run !== null && run === this.#run;
    if (run === "killing") {
      const kept = continues ? this.killed : "";
      this.killed = from < this.#caret ? change.removed + kept : kept + change.removed;
    }
    if (!continues || !merge(this.#done.at(-1)!, change)) this.#done.push(change);
    if (this.#done.length > MOST_CHANGES) this.#done.shift();
    this.#undone = [];
    this.#splice(from, to, change.inserted);
    this.#run = run;
  }

  insert(text: string, run: Run | null = null): void {
    this.replace(this.#caret, this.#caret, text, run);
  }

  /** Removes what lies between the caret and `offset`. */
  removeTo(offset: number, run: Run): void {
    this.replace(Math.min(this.#caret, offset), Math.max(this.#caret, offset), "", run);
  }

  undo(): void {
    const change = this.#done.pop();
    if (!change) return;
    this.#undone.push(change);
    this.#splice(change.at, change.at + change.inserted.length, change.removed);
    this.moveTo(change.caret);
  }

  redo(): void {
    const change = this.#undone.pop();
    if (!change) return;
    this.#done.push(change);
    this.#splice(change.at, change.at + change.removed.length, change.inserted);
  }

  /** Goes `steps` entries back in the history, or forward if that is negative. */
  recall(steps: number): void {
    const age = this.#age + steps;
    if (age < 0 || steps > 0 && age > this.history.length) return;
    this.#visited.set(this.#age, { text: this.text, done: this.#done });
    const { text, done } = this.#visited.get(age) ?? { text: String(this.history.at(-age) ?? ""), done: [] };
    this.#age = age;
    this.#load(text, done);
  }

  #normalized(text: string): string {
    return text.replace(/\r\n?|\n/g, this.isMultiline ? "\n" : " ");
  }

  #load(text: string, done: Change[]): void {
    [this.#done, this.#undone] = [done, []];
    this.#splice(0, this.buffer.length, this.#normalized(text));
  }

  #splice(from: number, to: number, text: string): void {
    this.rows.forget(from, to);
    this.buffer.replace(from, to, text);
    this.#text = null;
    this.revision++;
    // The text on both sides of the caret may have joined into one cluster.
    const caret = from + text.length;
    const { start, end } = this.rows.clusterAt(caret);
    this.#caret = start === caret || text === "" ? start : end;
    this.#run = this.goal = null;
  }
}

/** Makes `next` a part of `last`, unless they lie apart or `next` starts a new word. */
function merge(last: Change, next: Change): boolean {
  const startsWord = /^\s/.test(next.inserted);
  if (next.at === last.at + last.inserted.length && !startsWord) {
    last.removed += next.removed;
    last.inserted += next.inserted;
  } else if (next.at + next.removed.length === last.at && last.inserted === "" && next.inserted === "") {
    last.at = next.at;
    last.removed = next.removed + last.removed;
  } else return false;
  return true;
}
