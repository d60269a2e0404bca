/** Text that waits until it can be printed without harm to a screen. */

/** In UTF-16 units. Beyond it, the oldest lines give way. */
const LIMIT = 1 << 20;

export class HeldText {
  #text = "";
  #droppedLines = 0;

  get isEmpty(): boolean {
    return this.#text === "" && this.#droppedLines === 0;
  }

  add(text: string): void {
    this.#text += text;
    // Trimming only at twice the limit keeps the cost of a line constant.
    if (this.#text.length > 2 * LIMIT) this.#trim();
  }

  /** Empties it. The lines end with CR LF, which is right in any mode and on any stream. */
  take(): string {
    this.#trim();
    const count = this.#droppedLines;
    const notice = count === 0 ? "" : `[${count} earlier ${count === 1 ? "line was" : "lines were"} dropped]\n`;
    const text = notice + this.#text;
    this.#text = "";
    this.#droppedLines = 0;
    return text.replace(/\r?\n/g, "\r\n");
  }

  #trim(): void {
    const text = this.#text;
    let start = 0;
    for (; text.length - start > LIMIT; this.#droppedLines++) start = text.indexOf("\n", start) + 1 || text.length;
    this.#text = text.slice(start);
  }
}
