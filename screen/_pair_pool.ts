/** Which pairs are in use, and which has given colours. */
import type { Features } from "../update/features.ts";
import type { Palette } from "../update/palette.ts";
import type { Surface } from "../window/surface.ts";
import { PairIndex } from "./_pair_index.ts";
import { PairSet } from "./_pair_set.ts";
import { perScreen, type ScreenState } from "./state.ts";

class PairPool {
  declare private readonly palette: Palette;
  declare private readonly windows: ReadonlySet<Surface>;
  declare private readonly features: Features;
  /** Whether the terminal was known to have true colour when the index was made. Its reply can come later. */
  private isIndexExact = false;
  /** By the colours that show, or a gradient would use up a small terminal's 64 pairs on twins. */
  private readonly index = new PairIndex();
  private readonly inUse = new PairSet();
  /** The pairs in use that the program has not defined itself. Only these are recycled. */
  private readonly allocated = new PairSet();
  /** Those of them to pass over once, since they were asked for again or are in a window. */
  private readonly spared = new PairSet();
  /** The pairs below `untried` that are not in use. */
  private readonly freed = new PairSet();
  private untried = 1;
  /** Goes round the allocated pairs, looking for the next to recycle. It starts past the last. */
  private hand = 0;

  constructor({ palette, windows, features }: ScreenState) {
    this.features = features;
    this.isIndexExact = features.truecolor;
    this.palette = palette;
    this.windows = windows;
    this.hand = palette.pairCount;
  }

  /** Of the pairs with these colours, the one that was defined last, or -1. */
  find(foreground: number, background: number): number {
    if (this.isIndexExact !== this.features.truecolor) this.reindex();
    return this.index.find(this.palette.shownInk(foreground, background), this.palette.shown(background));
  }

  define(pair: number, foreground: number, background: number): void {
    this.assign(pair, foreground, background);
    this.allocated.delete(pair);
    this.freed.delete(pair);
    this.inUse.add(pair);
  }

  /** -1 if the program has defined every pair itself. */
  allocate(foreground: number, background: number): number {
    let pair = this.find(foreground, background);
    if (pair >= 0) {
      this.spared.add(pair);
      return pair;
    }
    pair = this.takeFree();
    if (pair < 0) pair = this.recycle();
    if (pair > 0) this.assign(pair, foreground, background);
    return pair;
  }

  /** False if it was not in use. */
  free(pair: number): boolean {
    if (pair === 0 || !this.inUse.has(pair)) return false;
    this.index.unlist(pair);
    this.palette.define(pair, 0, 0);
    this.inUse.delete(pair);
    this.allocated.delete(pair);
    if (pair < this.untried) this.freed.add(pair);
    return true;
  }

  reset(): void {
    for (let pair; (pair = this.inUse.next(1)) > 0;) this.free(pair);
  }

  private assign(pair: number, foreground: number, background: number): void {
    this.palette.define(pair, foreground, background);
    this.list(pair, foreground, background);
  }

  private list(pair: number, foreground: number, background: number): void {
    this.index.list(pair, this.palette.shownInk(foreground, background), this.palette.shown(background));
  }

  private reindex(): void {
    this.isIndexExact = this.features.truecolor;
    for (let pair = -1; (pair = this.inUse.next(pair + 1)) >= 0;) this.list(pair, ...this.palette.given(pair));
  }

  /** The lowest pair that is not in use, which then counts as allocated, or -1. */
  private takeFree(): number {
    let pair = this.freed.next(1);
    while (pair < 0 && this.untried < this.palette.pairCount) {
      if (!this.inUse.has(this.untried++)) pair = this.untried - 1;
    }
    if (pair < 0) return pair;
    this.freed.delete(pair);
    this.spared.delete(pair);
    this.inUse.add(pair);
    this.allocated.add(pair);
    return pair;
  }

  private recycle(): number {
    const { allocated, spared } = this;
    for (let hasLooked = false;;) {
      let pair = allocated.next(this.hand);
      if (pair < 0) {
        pair = allocated.next(1);
        if (pair < 0) return pair;
        if (!hasLooked) this.spareDrawn();
        hasLooked = true;
      }
      this.hand = pair + 1;
      if (!spared.has(pair)) return pair;
      spared.delete(pair);
    }
  }

  /** Recycling a pair recolours its text. Pads can be huge, so only what `newscr` shows of them counts. */
  private spareDrawn(): void {
    for (const { codec, styles, style, backgroundStyle, isPad, parent } of this.windows) {
      this.spared.add(codec.pair(style));
      this.spared.add(codec.pair(backgroundStyle));
      if (isPad || parent) continue;
      for (let at = 0; at < styles.length; at++) this.spared.add(codec.pair(styles[at]!));
    }
  }
}

export const pairPoolOf: (screen: ScreenState) => PairPool = perScreen((screen) => new PairPool(screen));
