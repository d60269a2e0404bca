/** The text of a box, its caret and its selection: changes, undo and history. */
import { TextBuffer } from "./_buffer.ts";
import { KillRing } from "./_kill_ring.ts";
import { Rows } from "./_rows.ts";

interface Change {
  at: number;
  removed: string;
  inserted: string;
  /** Where these were before. */
  readonly anchor: number;
  readonly caret: number;
}

/** Changes of one kind that follow each other are undone as one. */
export type Run = "typing" | "deleting" | "killing" | "yanking";

const MOST_CHANGES = 1000;

export class Editor {
  readonly isMultiline: boolean;
  readonly history: string[];
  readonly buffer = new TextBuffer();
  readonly rows: Rows;
  readonly isMasked: boolean;
  readonly killed = new KillRing();
  /** Counts the changes to the text. */
  revision = 0;
  /** The column that moves up and down aim for, as long as they follow each other. */
  goal: number | null = null;
  #caret = 0;
  #anchor = 0;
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

  /** The other end of the selection. Without one, it is at the caret. */
  get anchor(): number {
    return this.#anchor;
  }

  get hasSelection(): boolean {
    return this.#anchor !== this.#caret;
  }

  /** What is selected, or else the empty range at the caret. */
  get range(): [from: number, to: number] {
    return [Math.min(this.#anchor, this.#caret), Math.max(this.#anchor, this.#caret)];
  }

  /** Moves the caret, and selects what lies between it and `anchor`. */
  moveTo(offset: number, anchor = offset): void {
    this.#caret = this.rows.clusterAt(Math.max(offset, 0)).start;
    this.#anchor = anchor === offset ? this.#caret : this.rows.clusterAt(Math.max(anchor, 0)).start;
    this.#run = this.goal = null;
  }

  /** For a command that finds nothing to do. As in readline, it still parts two cuts, or a yank from `yankOlder`. */
  pass(): void {
    if (this.#run === "killing" || this.#run === "yanking") this.#run = null;
  }

  /** Starts afresh with `text`. */
  reset(text: string): void {
    this.#visited.clear();
    this.#age = 0;
    this.#load(text, []);
  }

  /** Replaces a part of the text, as one step to undo or as more of the last, and puts the caret after it. */
  replace(from: number, to: number, text: string, run: Run | null = null): void {
    const continues = run !== null && run === this.#run;
    if (from === to && text === "") return this.pass();
    const [removed, inserted] = [this.buffer.slice(from, to), this.normalized(text)];
    const change = { at: from, removed, inserted, anchor: this.#anchor, caret: this.#caret };
    if (run === "killing" && continues) this.killed.extend(removed, from < this.#caret ? "start" : "end");
    else if (run === "killing") this.killed.add(removed);
    if (!continues || !merge(this.#done.at(-1)!, change)) this.#done.push(change);
    if (this.#done.length > MOST_CHANGES) this.#done.shift();
    this.#undone = [];
    this.#splice(from, to, change.inserted);
    this.#run = run;
  }

  /** Puts `text` in place of the selection, or at the caret. */
  insert(text: string, run: Run | null = null): void {
    if (text !== "") this.replace(...this.range, text, run);
  }

  /** Puts back what was cut, as a step of its own to undo. */
  yank(): void {
    this.pass();
    this.insert(this.killed.current, "yanking");
  }

  /** Straight after a yank, swaps what that put back for what was cut before. */
  yankOlder(): void {
    if (this.#run !== "yanking") return;
    this.undo();
    this.killed.rotate();
    this.yank();
  }

  undo(): void {
    const change = this.#done.pop();
    if (!change) return;
    this.#undone.push(change);
    this.#splice(change.at, change.at + change.inserted.length, change.removed);
    this.moveTo(change.caret, change.anchor);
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

  /** With line ends as this text has them. */
  normalized(text: string): string {
    return text.replace(/\r\n?|\n/g, this.isMultiline ? "\n" : " ");
  }

  #load(text: string, done: Change[]): void {
    [this.#done, this.#undone] = [done, []];
    this.#splice(0, this.buffer.length, this.normalized(text));
  }

  #splice(from: number, to: number, text: string): void {
    this.rows.forget(from, to);
    this.buffer.replace(from, to, text);
    this.#text = null;
    this.revision++;
    // The text on both sides of the caret may have joined into one cluster.
    const caret = from + text.length;
    const { start, end } = this.rows.clusterAt(caret);
    this.#anchor = this.#caret = start === caret || text === "" ? start : end;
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
