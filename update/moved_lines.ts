/** Finds lines that have moved, by their content, and scrolls them into place where that saves bytes. */
import { BLANK } from "../window/cell.ts";
import { Cells } from "../window/cells.ts";
import { NEVER } from "./controls.ts";
import { type Display, erasedGlyph, erasedStyle } from "./display.ts";
import { MOVE_COST, repaintCost } from "./estimate.ts";
import { LineHashes } from "./line_hashes.ts";
import type { Scroller } from "./scroller.ts";

/**
 * These bound the work on a frame in which lines have been shuffled: in scrolls tried, and in passes over its lines.
 */
const MAX_ATTEMPTS = 12;
const MAX_PASSES = 3;
/** How many cells of a line are compared to tell that it is worth moving. */
const SAMPLE = 24;
/** A region may grow by this many lines at each end, to take in changed lines or reach the edge of the screen. */
const SLACK = 3;
/** About what a scroll costs, with the motion after it. */
const CHEAPEST_SCROLL = 8;
const NOT_YET = -1;

export class MovedLines {
  readonly hashes: LineHashes;
  readonly #display: Display;
  readonly #scroller: Scroller;
  /** An open-addressed table from a shown line's hash to its number plus one. */
  readonly #table: Int32Array;
  /** For each distance, offset by the number of lines: how many lines have moved by it. */
  readonly #votes: Int32Array;
  /** For each line: the cost of painting it where it is and on an empty line, and what the scroll under study saves. */
  readonly #costs: Int32Array;
  readonly #costsIfEmpty: Int32Array;
  readonly #savings: Int32Array;
  readonly #emptyLine: Cells;
  /** The lines that are measured in this frame. */
  #top = 0;
  #bottom = 0;
  /** How many more lines may be compared in full in this frame. */
  #allowance = 0;

  constructor(display: Display, scroller: Scroller) {
    const { lines, columns } = display.wanted;
    this.hashes = new LineHashes(display);
    this.#display = display;
    this.#scroller = scroller;
    this.#table = new Int32Array(2 ** Math.ceil(Math.log2(2 * lines)));
    this.#votes = new Int32Array(2 * lines);
    this.#costs = new Int32Array(lines);
    this.#costsIfEmpty = new Int32Array(lines);
    this.#savings = new Int32Array(lines + 1);
    this.#emptyLine = new Cells(columns);
  }

  /** Afterwards every damaged line has been measured. */
  scrollIntoPlace(): void {
    const { damage, lines } = this.#display.wanted;
    this.#top = Math.max(damage.top - SLACK, 0);
    this.#bottom = Math.min(damage.bottom + SLACK, lines);
    this.hashes.measure(this.#top, this.#bottom);
    let found = this.#vote();
    this.#allowance = MAX_PASSES * (this.#bottom - this.#top);
    for (let attempt = 0; found && attempt < MAX_ATTEMPTS && this.#allowance > 0; attempt++) {
      const distance = this.#takeFavourite();
      if (distance === 0) return;
      if (this.#tryScroll(distance)) found = this.#vote();
    }
  }

  /** Whether line `y` has text, and that is not on the terminal where it should be. */
  #isAstray(y: number): boolean {
    const { hashes } = this;
    const { wanted } = this.#display;
    return hashes.wanted[y] !== hashes.shown[y] &&
      hashes.wanted[y] !== hashes.ofEmptyLine(BLANK, wanted.styles[wanted.index(y, 0)]!);
  }

  /** The slot that holds the shown line with this hash, or the empty one where it would go. */
  #slot(hash: number): number {
    const table = this.#table;
    let slot = (hash ^ hash >>> 16) & table.length - 1;
    while (table[slot] !== 0 && this.hashes.shown[table[slot]! - 1] !== hash) slot = slot + 1 & table.length - 1;
    return slot;
  }

  /** Counts the lines that have moved by each distance. False if none has. */
  #vote(): boolean {
    const { shown, wanted } = this.hashes;
    const top = this.#top;
    const bottom = this.#bottom;
    const table = this.#table;
    const lines = shown.length;
    table.fill(0);
    for (let y = bottom - 1; y >= top; y--) if (shown[y] !== wanted[y]) table[this.#slot(shown[y]!)] = y + 1;
    let found = false;
    for (let y = top, distance = 0; y < bottom; y++) {
      if (wanted[y] === shown[y]) continue;
      // Of several equal lines, the one that moved with its neighbour is the likely source.
      const follows = y + distance >= top && y + distance < bottom && shown[y + distance] === wanted[y];
      const source = follows ? y + distance : table[this.#slot(wanted[y]!)]! - 1;
      if (source < 0 || !this.#isAstray(y)) continue;
      distance = source - y;
      if (!found) {
        this.#votes.fill(0);
        this.#costs.fill(NOT_YET);
        this.#costsIfEmpty.fill(NOT_YET);
        found = true;
      }
      this.#votes[lines + distance]!++;
    }
    return found;
  }

  /** The distance with the most votes that has not been tried, or 0. */
  #takeFavourite(): number {
    const votes = this.#votes;
    const lines = votes.length >> 1;
    let best = lines;
    for (let i = 1; i < votes.length; i++) if (votes[i]! > votes[best]!) best = i;
    votes[best] = 0;
    return best - lines;
  }

  /** What repainting line `y` costs now. */
  #costInPlace(y: number): number {
    const { wanted, shown } = this.#display;
    if (this.#costs[y] !== NOT_YET) return this.#costs[y]!;
    if (this.hashes.wanted[y] === this.hashes.shown[y]) return 0;
    const { from, to } = wanted.damage;
    this.#allowance--;
    return this.#costs[y] = repaintCost(
      wanted.cells,
      wanted.index(y, from[y]!),
      wanted.index(y, to[y]!),
      shown.cells,
      0,
      NEVER,
    );
  }

  /** What it costs at least. For a line that a scroll puts right, that is enough to know, and far quicker. */
  #leastCostInPlace(y: number): number {
    const { wanted, shown } = this.#display;
    const end = wanted.index(y, wanted.damage.to[y]!);
    const start = wanted.cells.firstDifference(wanted.index(y, wanted.damage.from[y]!), end, shown.cells, 0);
    if (start >= end) return 0;
    // The margin is only a carriage return and a line feed away.
    let cost = 1 + (start === wanted.index(y, 0) ? 2 : MOVE_COST);
    const { glyphs } = wanted;
    const { glyphs: shownGlyphs } = shown;
    const stop = start + SAMPLE < end ? start + SAMPLE : end;
    for (let at = start + 1; at < stop; at++) cost += Number(glyphs[at] !== shownGlyphs[at]);
    return cost;
  }

  /** What is saved on line `y` if it gets the shown line `distance` further down. */
  #savingByMove(y: number, distance: number): number {
    const { wanted, shown } = this.#display;
    if (this.hashes.wanted[y] === this.hashes.shown[y + distance]) return this.#leastCostInPlace(y);
    const start = wanted.index(y, 0);
    this.#allowance--;
    return this.#costInPlace(y) -
      repaintCost(wanted.cells, start, start + wanted.columns, shown.cells, distance * wanted.columns, NEVER);
  }

  /** What is saved on line `y` if the scroll leaves it empty. */
  #savingByEmptying(y: number): number {
    if (this.#costsIfEmpty[y] === NOT_YET) this.#costsIfEmpty[y] = this.#costIfEmpty(y);
    return this.#costInPlace(y) - this.#costsIfEmpty[y]!;
  }

  #costIfEmpty(y: number): number {
    const { wanted, stylist } = this.#display;
    const start = wanted.index(y, 0);
    const end = wanted.index(y + 1, 0);
    const style = wanted.styles[end - 1]!;
    this.#allowance--;
    this.#emptyLine.styles.fill(stylist.canErase(stylist.blankColor(style)) ? style : 0);
    return repaintCost(wanted.cells, start, end, this.#emptyLine, -start | 0, NEVER);
  }

  /** Whether the lines that a scroll would put right cost more to repaint than the cheapest scroll does. */
  #isPromising(first: number, end: number, distance: number): boolean {
    const { shown, wanted } = this.hashes;
    let saving = 0;
    for (let y = first; y < end && saving <= CHEAPEST_SCROLL; y++) {
      if (wanted[y] === shown[y + distance]) saving += this.#leastCostInPlace(y);
    }
    return saving > CHEAPEST_SCROLL;
  }

  /** Finds the region whose scroll by `distance` saves the most, and scrolls it if that is more than it costs. */
  #tryScroll(distance: number): boolean {
    const { shown, wanted } = this.hashes;
    // The lines that can receive another, narrowed to those that would get the right one.
    const lowest = this.#top + Math.max(-distance, 0);
    const highest = this.#bottom - Math.max(distance, 0);
    let first = lowest;
    let end = highest;
    while (first < end && !(wanted[first] === shown[first + distance] && this.#isAstray(first))) first++;
    while (end > first && !(wanted[end - 1] === shown[end - 1 + distance] && this.#isAstray(end - 1))) end--;
    if (!this.#isPromising(first, end, distance)) return false;
    const from = Math.max(first - SLACK, lowest);
    const to = Math.min(end + SLACK, highest);

    // Running totals, so that the saving on any stretch of lines is a subtraction.
    const totals = this.#savings;
    totals[from] = 0;
    let cheapest = from;
    let bestFrom = from;
    let bestTo = from;
    for (let y = from; y < to; y++) {
      totals[y + 1] = totals[y]! + this.#savingByMove(y, distance);
      if (totals[y + 1]! - totals[cheapest]! > totals[bestTo]! - totals[bestFrom]!) {
        bestFrom = cheapest;
        bestTo = y + 1;
      }
      if (totals[y + 1]! <= totals[cheapest]!) cheapest = y + 1;
    }
    return bestTo > bestFrom && this.#scrollBestRegion(bestFrom, bestTo, from, to, distance);
  }

  /**
   * Scrolls so that lines `first` to `end - 1` receive others, and as many next to them within `from` and `to` as pays.
   * False if no such scroll saves anything.
   */
  #scrollBestRegion(first: number, end: number, from: number, to: number, distance: number): boolean {
    const totals = this.#savings;
    const count = Math.abs(distance);
    let bestSaving = 0;
    let top = 0;
    let bottom = 0;
    for (let a = first; a >= Math.max(first - SLACK, from); a--) {
      for (let b = end; b <= Math.min(end + SLACK, to); b++) {
        const regionTop = distance > 0 ? a : a - count;
        const regionBottom = distance > 0 ? b + count : b;
        let saving = totals[b]! - totals[a]! - this.#scroller.cost(regionTop, regionBottom, distance);
        const emptied = distance > 0 ? b : regionTop;
        for (let y = emptied; y < emptied + count; y++) saving += this.#savingByEmptying(y);
        if (saving <= bestSaving) continue;
        bestSaving = saving;
        top = regionTop;
        bottom = regionBottom;
      }
    }
    if (bestSaving > 0) this.#scroll(top, bottom, distance);
    return bestSaving > 0;
  }

  #scroll(top: number, bottom: number, distance: number): void {
    const style = this.#scroller.scroll(top, bottom, distance);
    const { hashes } = this;
    const { damage } = this.#display.wanted;
    damage.touchLines(top, bottom);
    for (let y = Math.max(top, top - distance); y < Math.min(bottom, bottom - distance); y++) {
      if (hashes.provenDistances[y] === distance) damage.cleanLines(y, y + 1);
    }
    hashes.scroll(top, bottom, distance, hashes.ofEmptyLine(erasedGlyph(style), erasedStyle(style)));
  }
}
