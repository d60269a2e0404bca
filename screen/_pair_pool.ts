/** Which pairs are in use, and which has given colours. */
import type { Palette } from "../update/palette.ts";
import { RGB_FLAG } from "../update/rgb.ts";
import { perScreen, type ScreenState } from "./state.ts";

/**
 * The states of a pair. Only allocated ones are recycled, and one that has been asked for again is passed over once.
 */
const [FREE, DEFINED, ALLOCATED, ALLOCATED_LATELY] = [undefined, 1, 2, 3];
const SMALL_COLORS = 512;

class PairPool {
  readonly #palette: Palette;
  /** A pair that it lacks is free. */
  readonly #states: (number | undefined)[] = [];
  /** When each pair was defined. Of several with the same colours, the latest is found. */
  readonly #definedAt: number[] = [];
  #definitions = 0;
  /** Made at the first search, since most programs never make one and a map is slow to keep. */
  #pairsByColors: Map<number, number> | null = null;
  /** The key under which each pair was entered in that map. */
  readonly #keys: number[] = [];
  /** No pair below this one is free. */
  #firstFree = 1;
  /** Goes round the pairs, looking for the next to recycle. */
  #hand = 0;

  constructor(palette: Palette) {
    this.#palette = palette;
  }

  /** -1 if no pair has these colours. */
  find(foreground: number, background: number): number {
    return (this.#pairsByColors ?? this.#listAll()).get(this.#key(foreground, background)) ?? -1;
  }

  define(pair: number, foreground: number, background: number, state = DEFINED): void {
    this.#palette.define(pair, foreground, background);
    this.#states[pair] = state;
    if (this.#pairsByColors) this.#list(this.#pairsByColors, pair, this.#key(foreground, background));
    else this.#definedAt[pair] = this.#definitions++;
  }

  /** -1 if the program has defined every pair itself. */
  allocate(foreground: number, background: number): number {
    let pair = this.find(foreground, background);
    if (pair >= 0) {
      if (this.#states[pair] === ALLOCATED) this.#states[pair] = ALLOCATED_LATELY;
      return pair;
    }
    while (this.#states[this.#firstFree] !== FREE) this.#firstFree++;
    pair = this.#firstFree < this.#palette.pairCount ? this.#firstFree : this.#recycle();
    if (pair > 0) this.define(pair, foreground, background, ALLOCATED);
    return pair;
  }

  /** False if it was not in use. */
  free(pair: number): boolean {
    if (pair === 0 || this.#states[pair] === FREE) return false;
    this.#unlist(pair);
    this.#palette.define(pair, 0, 0);
    this.#states[pair] = FREE;
    this.#firstFree = Math.min(this.#firstFree, pair);
    return true;
  }

  reset(): void {
    for (let pair = 1; pair < this.#states.length; pair++) this.free(pair);
  }

  #recycle(): number {
    const states = this.#states;
    for (let steps = 0; steps < 2 * states.length; steps++) {
      const pair = this.#hand = (this.#hand + 1) % states.length;
      if (states[pair] === ALLOCATED) return pair;
      if (states[pair] === ALLOCATED_LATELY) states[pair] = ALLOCATED;
    }
    return -1;
  }

  #listAll(): Map<number, number> {
    const map = this.#pairsByColors = new Map<number, number>();
    const inUse = this.#states.flatMap((state, pair) => state === FREE ? [] : pair);
    inUse.sort((a, b) => this.#definedAt[a]! - this.#definedAt[b]!);
    for (const pair of inUse) this.#list(map, pair, this.#key(...this.#palette.given(pair)));
    return map;
  }

  #list(map: Map<number, number>, pair: number, key: number): void {
    if (map.get(key) === pair) return;
    this.#unlist(pair);
    map.set(this.#keys[pair] = key, pair);
  }

  #unlist(pair: number): void {
    const key = this.#keys[pair];
    if (key !== undefined && this.#pairsByColors?.get(key) === pair) this.#pairsByColors.delete(key);
  }

  /** Colours that the terminal shows alike share a pair, or a gradient would use up a small terminal's 64. */
  #key(foreground: number, background: number): number {
    const ink = this.#palette.shown(foreground) + 1;
    const paper = this.#palette.shown(background) + 1;
    // A small integer is the quickest key.
    return (ink | paper) < SMALL_COLORS ? ~(ink * SMALL_COLORS + paper) : ink * 4 * RGB_FLAG + paper;
  }
}

export const pairPoolOf: (screen: ScreenState) => PairPool = perScreen((screen) => new PairPool(screen.palette));
