/** The styles of a text, kept beside it as runs. */
import { PLAIN, type Rendition } from "./sgr.ts";

/** What text with sequences would show. */
export interface ShownText {
  /** Its only controls are LF and tabs, and a line that was gone back over has blanks for its tabs. */
  readonly plain: string;
  /** Where in `plain` each rendition starts, from 0 up. */
  readonly starts: readonly number[];
  readonly renditions: readonly Rendition[];
  /** By the offset of a line's end: the background that erasing gave the rest of the line. */
  readonly fills: ReadonlyMap<number, Rendition> | null;
}

export type Styled = readonly [text: string, rendition: Rendition];

/** Gathers the styles of a text that is being put together. */
export class StyleRuns {
  #starts = [0];
  #renditions = [PLAIN];
  #fills: Map<number, Rendition> | null = null;

  /** The text from offset `at` on has `rendition`. */
  start(at: number, rendition: Rendition): void {
    const starts = this.#starts;
    const renditions = this.#renditions;
    const last = renditions.length - 1;
    if (rendition === renditions[last]) return;
    if (starts[last] === at) renditions[last] = rendition;
    else {
      starts.push(at);
      renditions.push(rendition);
    }
  }

  /** The line that ends at offset `end` is followed by `blank` as far as the edge. */
  fill(end: number, blank: Rendition): void {
    if (blank !== PLAIN) (this.#fills ??= new Map()).set(end, blank);
  }

  /** Forgets the runs of the last line, which starts at `offset`, and gives the line cut up as they were. */
  takeBack(line: string, offset: number): Styled[] {
    const first = this.#starts.findLastIndex((start) => start <= offset);
    const renditions = this.#renditions.slice(first);
    const ends = this.#starts.splice(first + 1).map((end) => end - offset);
    this.#renditions.length = first + 1;
    return renditions.map((rendition, i) => [line.slice(ends[i - 1] ?? 0, ends[i]), rendition]);
  }

  /** Hands the runs over with their text, and starts afresh. */
  take(plain: string): ShownText {
    const shown = { plain, starts: this.#starts, renditions: this.#renditions, fills: this.#fills };
    this.#starts = [0];
    this.#renditions = [PLAIN];
    this.#fills = null;
    return shown;
  }
}
