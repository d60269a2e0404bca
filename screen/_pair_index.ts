/** Finds pairs by their colours. It is a hash table of plain numbers, since an animation changes thousands a frame. */

/** Each pair has four numbers, at these offsets. The pairs in one bucket are linked both ways, the latest first. */
const [FOREGROUND, BACKGROUND, NEXT, PREVIOUS] = [0, 1, 2, 3];
const RECORD_SIZE = 4;
const FIRST_CAPACITY = 64;
/** A link is a pair plus 1, so that new memory holds none. */
const NO_LINK = 0;
/** In place of the link to the previous pair. A pair that is not listed has `NO_LINK` there. */
const FIRST = -1;
const { imul } = Math;

export class PairIndex {
  private records = new Int32Array(FIRST_CAPACITY * RECORD_SIZE);
  private buckets = new Int32Array(FIRST_CAPACITY);

  /** The pair that was last listed with these colours, or -1. */
  find(foreground: number, background: number): number {
    const { records } = this;
    let link = this.buckets[this.bucketOf(foreground, background)]!;
    while (link !== NO_LINK) {
      const at = (link - 1) * RECORD_SIZE;
      if (records[at + FOREGROUND] === foreground && records[at + BACKGROUND] === background) break;
      link = records[at + NEXT]!;
    }
    return link - 1;
  }

  /** Lists a pair under these colours, in place of any that it had. */
  list(pair: number, foreground: number, background: number): void {
    if (pair < this.buckets.length) this.unlist(pair);
    else this.grow(pair);
    const { records, buckets } = this;
    const at = pair * RECORD_SIZE;
    const bucket = this.bucketOf(foreground, background);
    const next = buckets[bucket]!;
    records[at + FOREGROUND] = foreground;
    records[at + BACKGROUND] = background;
    records[at + NEXT] = next;
    records[at + PREVIOUS] = FIRST;
    if (next !== NO_LINK) records[(next - 1) * RECORD_SIZE + PREVIOUS] = pair + 1;
    buckets[bucket] = pair + 1;
  }

  /** The pair must be no higher than some pair that has been listed. */
  unlist(pair: number): void {
    const { records } = this;
    const at = pair * RECORD_SIZE;
    const next = records[at + NEXT]!;
    const previous = records[at + PREVIOUS]!;
    if (previous === NO_LINK) return;
    if (previous === FIRST) this.buckets[this.bucketOf(records[at + FOREGROUND]!, records[at + BACKGROUND]!)] = next;
    else records[(previous - 1) * RECORD_SIZE + NEXT] = next;
    if (next !== NO_LINK) records[(next - 1) * RECORD_SIZE + PREVIOUS] = previous;
    records[at + PREVIOUS] = NO_LINK;
  }

  private bucketOf(foreground: number, background: number): number {
    const sum = imul(foreground, 0x2c1b3c6d) + imul(background, 0x297a2d39) | 0;
    const mixed = imul(sum ^ sum >>> 15, 0x45d9f3b);
    return (mixed ^ mixed >>> 16) & this.buckets.length - 1;
  }

  private grow(pair: number): void {
    const { records, buckets } = this;
    const capacity = 1 << 32 - Math.clz32(pair);
    this.records = new Int32Array(capacity * RECORD_SIZE);
    this.buckets = new Int32Array(capacity);
    const chain: number[] = [];
    for (const first of buckets) {
      for (let link = first; link !== NO_LINK; link = records[(link - 1) * RECORD_SIZE + NEXT]!) chain.push(link - 1);
    }
    // Backwards, so that the latest of a bucket ends up first again.
    for (const old of chain.reverse()) {
      this.list(old, records[old * RECORD_SIZE + FOREGROUND]!, records[old * RECORD_SIZE + BACKGROUND]!);
    }
  }
}
