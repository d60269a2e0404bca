/** Fuzzy search: a line matches if it has the characters of each word of the query, in their order. */

const [FOR_NEIGHBOUR, FOR_WORD_START, FOR_LAST_PART, LARGEST_GAP_COST] = [16, 12, 8, 10];
/** A match is one number, which sorts by score, then by length, then by the line's place in the input. */
const [BEST_SCORE, LENGTHS, PLACES] = [1 << 15, 1 << 10, 1 << 26];
/** This many lines are searched between looks at the clock. */
const BATCH = 512;

const indexOf = (match: number): number => match - Math.floor(match / PLACES) * PLACES;

/** Without case and Latin accents. Every character keeps its index. */
function fold(text: string): string {
  return text.replace(/[\u00c0-\u024f\u1e00-\u1eff]/g, (letter) => letter.normalize("NFD")[0]!).toLowerCase();
}

function startsWord(line: string, at: number): boolean {
  const [before, code] = [line.charCodeAt(at - 1), line.charCodeAt(at)];
  const isLower = before >= 0x61 && before <= 0x7a;
  if (isLower) return code >= 0x41 && code <= 0x5a;
  return !(before >= 0x80 || before >= 0x30 && before <= 0x39 || before >= 0x41 && before <= 0x5a);
}

class Word {
  readonly #text: string;
  readonly #characters: string[];
  /** Of the match that was last scored. */
  #end = 0;

  constructor(text: string) {
    this.#text = text;
    this.#characters = [...text];
  }

  /** NaN if the line does not match. */
  score(line: string, folded: string): number {
    // The earliest end of a match.
    let end = 0;
    for (const character of this.#characters) {
      const at = folded.indexOf(character, end);
      if (at < 0) return NaN;
      end = at + character.length;
    }
    // The other candidate is the last one in one piece, or else the last of all.
    let last = folded.length;
    for (let at = -1; (at = folded.indexOf(this.#text, at + 1)) >= 0;) last = at + this.#text.length;
    const early = this.#scoreBefore(end, line, folded);
    const late = last === end ? early : this.#scoreBefore(last, line, folded);
    this.#end = late > early ? last : end;
    return Math.max(early, late);
  }

  /** Where its characters are in a line that matches. */
  placesIn(line: string, folded: string): number[] {
    const places: number[] = [];
    this.score(line, folded);
    this.#scoreBefore(this.#end, line, folded, places);
    return places;
  }

  /** Scores the tightest match that ends before `end`. */
  #scoreBefore(end: number, line: string, folded: string, places?: number[]): number {
    const text = this.#text;
    let score = 0;
    for (let i = text.length - 1; i >= 0; i--) {
      const code = text.charCodeAt(i);
      let at = end - 1;
      while (at > 0 && folded.charCodeAt(at) !== code) at--;
      places?.unshift(at);
      if (i < text.length - 1) score += at === end - 1 ? FOR_NEIGHBOUR : -Math.min(end - 1 - at, LARGEST_GAP_COST);
      if (startsWord(line, at)) score += FOR_WORD_START;
      end = at;
    }
    return folded.includes("/", end) ? score : score + FOR_LAST_PART;
  }
}

export class Search {
  readonly lines: string[] = [];
  readonly #folded: string[] = [];
  #query = "";
  #words: Word[] = [];
  /** Best first. */
  #matches = new Float64Array();
  /** Still to be looked at: these lines, which matched a shorter query, and all from `#searched` on. */
  #candidates: number[] = [];
  #searched = 0;

  get count(): number {
    return this.#matches.length;
  }

  get isDone(): boolean {
    return this.#candidates.length === 0 && this.#searched === this.lines.length;
  }

  add(line: string): void {
    this.lines.push(line);
    this.#folded.push(fold(line));
  }

  /** Searches for about `milliseconds` at most, and goes on from there at the next call. */
  update(text: string, milliseconds = Infinity): void {
    const deadline = performance.now() + milliseconds;
    this.#ask(fold(text.normalize()).trim());
    if (this.isDone) return;
    const found: number[] = [];
    do {
      for (let i = 0; i < BATCH && !this.isDone; i++) {
        const match = this.#match(this.#candidates.pop() ?? this.#searched++);
        if (!Number.isNaN(match)) found.push(match);
      }
    } while (!this.isDone && performance.now() < deadline);
    const matches = new Float64Array(this.count + found.length);
    matches.set(this.#matches);
    matches.set(found, this.count);
    this.#matches = matches.sort();
  }

  /** The line at `rank`, and the indices of its characters that match. */
  at(rank: number): { line: string; places: number[] } | undefined {
    if (!(rank >= 0 && rank < this.count)) return undefined;
    const index = indexOf(this.#matches[rank]!);
    const line = this.lines[index]!;
    return { line, places: this.#words.flatMap((word) => word.placesIn(line, this.#folded[index]!)) };
  }

  /** A query that has only grown can match nothing new. The best of the old matches are looked at first. */
  #ask(query: string): void {
    if (query === this.#query) return;
    if (!query.startsWith(this.#query) || this.#query === "") [this.#candidates, this.#searched] = [[], 0];
    else for (let rank = this.count - 1; rank >= 0; rank--) this.#candidates.push(indexOf(this.#matches[rank]!));
    [this.#query, this.#matches] = [query, new Float64Array()];
    this.#words = (query.match(/\S+/g) ?? []).map((word) => new Word(word));
  }

  /** NaN if the line does not match. */
  #match(index: number): number {
    if (this.#words.length === 0) return index;
    const line = this.lines[index]!;
    let score = 0;
    for (const word of this.#words) score += word.score(line, this.#folded[index]!);
    return (Math.max(BEST_SCORE - score, 0) * LENGTHS + Math.min(line.length, LENGTHS - 1)) * PLACES + index;
  }
}
