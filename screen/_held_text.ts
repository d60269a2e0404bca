/** Text that waits until it can be printed without harm to a screen. */

/** In UTF-16 units. Beyond it, the oldest lines give way. */
const LIMIT = 1 << 20;
/** A screen that prints above itself holds text only for a while, and its lines are the program's real output. */
const LIMIT_WHILE_DELAYED = 1 << 23;

export class HeldText {
  readonly #limit: number;
  #text = "";
  #droppedLines = 0;
  /** Some of the text has had to wait, so the limit applies. */
  #hasWaited = false;

  constructor(isOnlyDelayed: boolean) {
    this.#limit = isOnlyDelayed ? LIMIT_WHILE_DELAYED : LIMIT;
  }

  get isEmpty(): boolean {
    return this.#text === "" && this.#droppedLines === 0;
  }

  add(text: string): void {
    this.#text += text;
  }

  /** Call when what was added could not be taken at once. */
  limit(): void {
    this.#hasWaited = !this.isEmpty;
    // Trimming only at twice the limit keeps the cost of a line constant.
    if (this.#text.length > 2 * this.#limit) this.#trim();
  }

  /** Empties it. */
  take(): string {
    if (this.#hasWaited) this.#trim();
    const count = this.#droppedLines;
    const notice = count === 0 ? "" : `[${count} earlier ${count === 1 ? "line was" : "lines were"} dropped]\n`;
    const text = notice + this.#text;
    this.#text = "";
    this.#droppedLines = 0;
    this.#hasWaited = false;
    return text;
  }

  #trim(): void {
    const text = this.#text;
    let start = 0;
    for (; text.length - start > this.#limit; this.#droppedLines++) {
      start = text.indexOf("\n", start) + 1 || text.length;
    }
    this.#text = text.slice(start);
  }
}
