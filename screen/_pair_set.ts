/** A set of pair numbers, in which the next member is found in a few steps however far away it is. */
import { PAIR_LIMIT } from "../window/cell.ts";

const WORDS = PAIR_LIMIT >> 5;
/** Enough for the pairs that most programs use. */
const FIRST_WORDS = 16;

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

export class PairSet {
  /** A bit for each pair. */
  private words = new Int32Array(FIRST_WORDS);
  /** A bit for each of those words that is not 0. */
  private summary = new Int32Array(1);
  private size = 0;

  has(pair: number): boolean {
    return this.hasRoomFor(pair) && (this.words[pair >> 5]! & 1 << pair) !== 0;
  }

  add(pair: number): void {
    if (this.has(pair)) return;
    if (!this.hasRoomFor(pair)) this.grow();
    this.size++;
    this.words[pair >> 5]! |= 1 << pair;
    this.summary[pair >> 10]! |= 1 << (pair >> 5);
  }

  delete(pair: number): void {
    if (!this.has(pair)) return;
    this.size--;
    if ((this.words[pair >> 5]! &= ~(1 << pair)) === 0) this.summary[pair >> 10]! &= ~(1 << (pair >> 5));
  }

  /** The lowest member from `from` on, or -1. */
  next(from: number): number {
    if (this.size === 0 || !this.hasRoomFor(from)) return -1;
    const { words, summary } = this;
    const here = words[from >> 5]! & -1 << from;
    if (here !== 0) return from & ~31 | lowestBit(here);
    const after = (from >> 5) + 1;
    for (let at = after >> 5, mask = -1 << after; at < summary.length; at++, mask = -1) {
      if ((summary[at]! & mask) === 0) continue;
      const word = at << 5 | lowestBit(summary[at]! & mask);
      return word << 5 | lowestBit(words[word]!);
    }
    return -1;
  }

  private hasRoomFor(pair: number): boolean {
    return pair >> 5 < this.words.length;
  }

  private grow(): void {
    const { words, summary } = this;
    (this.words = new Int32Array(WORDS)).set(words);
    (this.summary = new Int32Array(WORDS >> 5)).set(summary);
  }
}
