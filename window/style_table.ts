/**
 * The styles that do not fit in a cell, by number. A picture or a gradient adds thousands in each frame, so they are
 * plain numbers in a hash table, with no object and no string for each.
 */
import { nextSweep } from "./interner.ts";

/** Each style has five numbers, at these offsets. `Codec` says what they mean. */
export const [BASE, FOREGROUND, BACKGROUND, LINES, LINK] = [0, 1, 2, 3, 4];
const RECORD_SIZE = 5;
const FIRST_CAPACITY = 64;
const { imul } = Math;

export class StyleTable {
  /** One more than the highest number given out. */
  limit = 0;
  private count = 0;
  private sweepAt = nextSweep(0, 0);
  private records = new Int32Array(FIRST_CAPACITY * RECORD_SIZE);
  /** Each holds a style's number plus 1, or 0. At most half are taken. */
  private slots = new Int32Array(2 * FIRST_CAPACITY);
  /** The first `limit - count` are the numbers below `limit` that are not in use. */
  private free = new Int32Array(0);

  /** Whether enough has been added that a sweep would pay. */
  get crowded(): boolean {
    return this.count >= this.sweepAt;
  }

  field(number: number, offset: number): number {
    return this.records[number * RECORD_SIZE + offset]!;
  }

  /** The number of this style, which is added if it is new. */
  intern(base: number, foreground: number, background: number, lines: number, link: number): number {
    if (2 * this.count === this.slots.length) this.grow();
    const { records, slots } = this;
    const mask = slots.length - 1;
    let slot = hash(base, foreground, background, lines, link) & mask;
    for (; slots[slot] !== 0; slot = slot + 1 & mask) {
      const at = (slots[slot]! - 1) * RECORD_SIZE;
      const isSame = records[at + 1] === foreground && records[at + 2] === background && records[at] === base &&
        records[at + 3] === lines && records[at + 4] === link;
      if (isSame) return slots[slot]! - 1;
    }
    const number = this.count < this.limit ? this.free[this.limit - this.count - 1]! : this.limit++;
    const at = number * RECORD_SIZE;
    records[at] = base;
    records[at + 1] = foreground;
    records[at + 2] = background;
    records[at + 3] = lines;
    records[at + 4] = link;
    slots[slot] = number + 1;
    this.count++;
    return number;
  }

  /** Forgets each style whose flag in `used` is 0, which took a scan of `cellsScanned` cells to learn. */
  sweep(used: Uint8Array, cellsScanned: number): void {
    if (this.free.length < this.limit) this.free = new Int32Array(this.slots.length / 2);
    const { free, limit } = this;
    this.slots.fill(0);
    let freed = 0;
    for (let number = limit - 1; number >= 0; number--) {
      if (used[number] === 0) free[freed++] = number;
      else this.list(number);
    }
    this.count = limit - freed;
    this.sweepAt = nextSweep(this.count, cellsScanned);
  }

  /** Called when every number is in use. */
  private grow(): void {
    const larger = new Int32Array(2 * this.records.length);
    larger.set(this.records);
    this.records = larger;
    this.slots = new Int32Array(2 * this.slots.length);
    for (let number = 0; number < this.limit; number++) this.list(number);
  }

  private list(number: number): void {
    const { records, slots } = this;
    const mask = slots.length - 1;
    const at = number * RECORD_SIZE;
    let slot = hash(records[at]!, records[at + 1]!, records[at + 2]!, records[at + 3]!, records[at + 4]!) & mask;
    while (slots[slot] !== 0) slot = slot + 1 & mask;
    slots[slot] = number + 1;
  }
}

function hash(base: number, foreground: number, background: number, lines: number, link: number): number {
  const colors = imul(foreground, 0x2c1b3c6d) + imul(background, 0x297a2d39) | 0;
  const all = colors + imul(base ^ base >>> 16, 0x1b873593) + imul(lines + imul(link, 0x3d4d51cb), 0x27d4eb2f) | 0;
  const mixed = imul(all ^ all >>> 15, 0x45d9f3b);
  return mixed ^ mixed >>> 16;
}
