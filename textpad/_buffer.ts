/** A text in pieces, so that changing or reading a part costs the same however long the whole is. */

const LONGEST_PIECE = 2048;

export class TextBuffer {
  length = 0;
  #pieces = [""];
  /** The piece last used, and its offset. The next use is nearly always close by. */
  #index = 0;
  #start = 0;

  slice(from: number, to: number): string {
    this.#seek(from);
    let text = "";
    for (let i = this.#index, start = this.#start; start < to && i < this.#pieces.length; i++) {
      const piece = this.#pieces[i]!;
      text += piece.slice(Math.max(from - start, 0), to - start);
      start += piece.length;
    }
    return text;
  }

  replace(from: number, to: number, text: string): void {
    this.#seek(to);
    const [last, after] = [this.#index, this.#pieces[this.#index]!.slice(to - this.#start)];
    this.#seek(from);
    const joined = this.#pieces[this.#index]!.slice(0, from - this.#start) + text + after;
    this.length += text.length - (to - from);
    if (last === this.#index && joined.length <= LONGEST_PIECE) {
      this.#pieces[last] = joined;
      return;
    }
    const pieces = [joined.slice(0, LONGEST_PIECE / 2)];
    for (let at = LONGEST_PIECE / 2; at < joined.length; at += LONGEST_PIECE / 2) {
      pieces.push(joined.slice(at, at + LONGEST_PIECE / 2));
    }
    this.#pieces = this.#pieces.slice(0, this.#index).concat(pieces, this.#pieces.slice(last + 1));
  }

  /** The start of the line that `offset` is in. */
  lineStart(offset: number): number {
    for (let end = offset; end > 0; end -= LONGEST_PIECE) {
      const start = Math.max(end - LONGEST_PIECE, 0);
      const found = this.slice(start, end).lastIndexOf("\n");
      if (found >= 0) return start + found + 1;
    }
    return 0;
  }

  /** The end of the line that `offset` is in, before its line feed. */
  lineEnd(offset: number): number {
    for (let start = offset; start < this.length; start += LONGEST_PIECE) {
      const found = this.slice(start, start + LONGEST_PIECE).indexOf("\n");
      if (found >= 0) return start + found;
    }
    return this.length;
  }

  #seek(offset: number): void {
    const pieces = this.#pieces;
    while (offset < this.#start) this.#start -= pieces[--this.#index]!.length;
    while (this.#index + 1 < pieces.length && offset > this.#start + pieces[this.#index]!.length) {
      this.#start += pieces[this.#index++]!.length;
    }
  }
}
