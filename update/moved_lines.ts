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
  declare readonly hashes: LineHashes;
  declare private readonly display: Display;
  declare private readonly scroller: Scroller;
  /** An open-addressed table from a shown line's hash to its number plus one. */
  declare private readonly table: Int32Array;
  /** For each distance, offset by the number of lines: how many lines have moved by it. */
  declare private readonly votes: Int32Array;
  /** The lines that differ from the shown ones, from the top down. */
  declare private readonly changed: Int32Array;
  /** For each line: whether it has text, and that is not on the terminal where it should be. */
  declare private readonly astray: Uint8Array;
  /** For each line, the cost of painting it where it is; then for each again, that of painting it on an empty line. */
  declare private readonly costs: Int32Array;
  /** What the scroll under study saves above each line. */
  declare private readonly savings: Int32Array;
  declare private readonly emptyLine: Cells;
  /** The lines that are measured in this frame. */
  private top = 0;
  private bottom = 0;
  /** How many more lines may be compared in full in this frame. */
  private allowance = 0;

  constructor(display: Display, scroller: Scroller) {
    const { lines, columns } = display.wanted;
    this.hashes = new LineHashes(display);
    this.display = display;
    this.scroller = scroller;
    this.table = new Int32Array(2 ** Math.ceil(Math.log2(4 * lines)));
    this.votes = new Int32Array(2 * lines);
    this.costs = new Int32Array(2 * lines);
    this.changed = new Int32Array(lines);
    this.astray = new Uint8Array(lines);
    this.savings = new Int32Array(lines + 1);
    this.emptyLine = new Cells(columns);
  }

  /** Afterwards every damaged line has been measured. */
  scrollIntoPlace(): void {
    const { damage, lines } = this.display.wanted;
    this.top = Math.max(damage.top - SLACK, 0);
    this.bottom = Math.min(damage.bottom + SLACK, lines);
    // A line that has moved leaves one place changed, and changes another.
    let found = this.hashes.measure(this.top, this.bottom) > 1 && this.vote();
    this.allowance = MAX_PASSES * (this.bottom - this.top);
    for (let attempt = 0; found && attempt < MAX_ATTEMPTS && this.allowance > 0; attempt++) {
      const distance = this.takeFavourite();
      if (distance === 0) return;
      if (this.tryScroll(distance)) found = this.vote();
    }
  }

  /** Counts the lines that have moved by each distance. False if none has. */
  private vote(): boolean {
    const { hashes, top, bottom, table, votes, changed, astray } = this;
    const { shown, wanted } = hashes;
    const { styles, columns, lines } = this.display.wanted;
    const mask = table.length - 1;
    let count = 0;
    for (let y = top; y < bottom; y++) {
      astray[y] = 0;
      if (shown[y] !== wanted[y]) changed[count++] = y;
    }
    table.fill(0);
    for (let i = count - 1; i >= 0; i--) {
      const y = changed[i]!;
      const hash = shown[y]!;
      let slot = (hash ^ hash >>> 16) & mask;
      while (table[slot] !== 0 && shown[table[slot]! - 1] !== hash) slot = slot + 1 & mask;
      table[slot] = y + 1;
    }
    let found = false;
    for (let i = 0, distance = 0; i < count; i++) {
      const y = changed[i]!;
      const hash = wanted[y]!;
      if (hash === hashes.ofUniformLine(BLANK, styles[y * columns]!)) continue;
      astray[y] = 1;
      // Of several equal lines, the one that moved with its neighbour is the likely source.
      if (y + distance < top || y + distance >= bottom || shown[y + distance] !== hash) {
        let slot = (hash ^ hash >>> 16) & mask;
        while (table[slot] !== 0 && shown[table[slot]! - 1] !== hash) slot = slot + 1 & mask;
        if (table[slot] === 0) continue;
        distance = table[slot]! - 1 - y;
      }
      if (!found) votes.fill(0);
      found = true;
      votes[lines + distance]!++;
    }
    if (found) this.costs.fill(NOT_YET);
    return found;
  }

  /** The distance with the most votes that has not been tried, or 0. */
  private takeFavourite(): number {
    const votes = this.votes;
    const lines = votes.length >> 1;
    let best = lines;
    for (let i = 1; i < votes.length; i++) if (votes[i]! > votes[best]!) best = i;
    votes[best] = 0;
    return best - lines;
  }

  /** What repainting line `y` costs now. */
  private costInPlace(y: number): number {
    const { costs, hashes, display: { wanted: { cells, columns, damage }, shown } } = this;
    if (costs[y] !== NOT_YET) return costs[y]!;
    if (hashes.wanted[y] === hashes.shown[y]) return 0;
    const line = y * columns;
    this.allowance--;
    return costs[y] = repaintCost(cells, line + damage.from[y]!, line + damage.to[y]!, shown.cells, 0, NEVER);
  }

  /** What it costs at least. For a line that a scroll puts right, that is enough to know, and far quicker. */
  private leastCostInPlace(y: number): number {
    const { wanted: { cells, glyphs, columns, damage }, shown } = this.display;
    const shownGlyphs = shown.glyphs;
    const line = y * columns;
    const end = line + damage.to[y]!;
    let at = line + damage.from[y]!;
    if (at < end && glyphs[at] === shownGlyphs[at]) at = cells.firstDifference(at, end, shown.cells, 0);
    if (at >= end) return 0;
    // The margin is only a carriage return and a line feed away.
    let cost = 1 + (at === line ? 2 : MOVE_COST);
    const stop = at + SAMPLE < end ? at + SAMPLE : end;
    // Without a branch, which would often be mispredicted: 1 for each glyph that differs.
    while (++at < stop) cost += -(glyphs[at]! ^ shownGlyphs[at]!) >>> 31;
    return cost;
  }

  /** What is saved on line `y` if it gets the shown line `distance` further down, which is not the right one. */
  private savingByMove(y: number, distance: number): number {
    const { wanted: { cells, columns }, shown } = this.display;
    const line = y * columns;
    this.allowance--;
    return this.costInPlace(y) - repaintCost(cells, line, line + columns, shown.cells, distance * columns, NEVER);
  }

  /** What is saved on line `y` if the scroll leaves it empty. */
  private savingByEmptying(y: number): number {
    const { costs, emptyLine, display: { wanted: { cells, styles, columns, lines }, stylist } } = this;
    if (costs[lines + y] === NOT_YET) {
      const line = y * columns;
      const style = styles[line + columns - 1]!;
      const erased = style !== 0 && stylist.canErase(stylist.blankColor(style)) ? style : 0;
      if (emptyLine.styles[0] !== erased) emptyLine.styles.fill(erased);
      this.allowance--;
      costs[lines + y] = repaintCost(cells, line, line + columns, emptyLine, -line | 0, NEVER);
    }
    return this.costInPlace(y) - costs[lines + y]!;
  }

  /** Finds the region whose scroll by `distance` saves the most, and scrolls it if that is more than it costs. */
  private tryScroll(distance: number): boolean {
    const { hashes: { shown, wanted }, astray } = this;
    // The lines that can receive another, narrowed to those that would get the right one.
    const lowest = distance < 0 ? this.top - distance : this.top;
    const highest = distance > 0 ? this.bottom - distance : this.bottom;
    let first = lowest;
    let end = highest;
    while (first < end && !(wanted[first] === shown[first + distance] && astray[first])) first++;
    while (end > first && !(wanted[end - 1] === shown[end - 1 + distance] && astray[end - 1])) end--;
    let promised = 0;
    for (let y = first; y < end && promised <= CHEAPEST_SCROLL; y++) {
      if (wanted[y] === shown[y + distance]) promised += this.leastCostInPlace(y);
    }
    if (promised <= CHEAPEST_SCROLL) return false;
    const from = Math.max(first - SLACK, lowest);
    const to = Math.min(end + SLACK, highest);

    // Running totals, so that the saving on any stretch of lines is a subtraction.
    const totals = this.savings;
    totals[from] = 0;
    let cheapest = from;
    let bestFrom = from;
    let bestTo = from;
    for (let y = from, total = 0, best = 0; y < to; y++) {
      total += wanted[y] === shown[y + distance] ? this.leastCostInPlace(y) : this.savingByMove(y, distance);
      totals[y + 1] = total;
      const saving = total - totals[cheapest]!;
      if (saving > best) {
        best = saving;
        bestFrom = cheapest;
        bestTo = y + 1;
      }
      if (saving <= 0) cheapest = y + 1;
    }
    return bestTo > bestFrom && this.scrollBestRegion(bestFrom, bestTo, from, to, distance);
  }

  /**
   * Scrolls so that lines `first` to `end - 1` receive others, and as many next to them within `from` and `to` as pays.
   * False if no such scroll saves anything.
   */
  private scrollBestRegion(first: number, end: number, from: number, to: number, distance: number): boolean {
    const totals = this.savings;
    const count = Math.abs(distance);
    let bestSaving = 0;
    let top = 0;
    let bottom = 0;
    for (let a = first; a >= first - SLACK && a >= from; a--) {
      for (let b = end; b <= end + SLACK && b <= to; b++) {
        const regionTop = distance > 0 ? a : a - count;
        const regionBottom = distance > 0 ? b + count : b;
        let saving = totals[b]! - totals[a]!;
        const emptied = distance > 0 ? b : regionTop;
        for (let y = emptied; y < emptied + count; y++) saving += this.savingByEmptying(y);
        if (saving > bestSaving) saving -= this.scroller.cost(regionTop, regionBottom, distance);
        if (saving <= bestSaving) continue;
        bestSaving = saving;
        top = regionTop;
        bottom = regionBottom;
      }
    }
    if (bestSaving > 0) this.scroll(top, bottom, distance);
    return bestSaving > 0;
  }

  private scroll(top: number, bottom: number, distance: number): void {
    const style = this.scroller.scroll(top, bottom, distance);
    const { hashes } = this;
    const { damage } = this.display.wanted;
    const { provenDistances } = hashes;
    damage.touchLines(top, bottom);
    const end = distance > 0 ? bottom - distance : bottom;
    for (let y = distance > 0 ? top : top - distance; y < end; y++) {
      const first = y;
      while (y < end && provenDistances[y] === distance) y++;
      if (y > first) damage.cleanLines(first, y);
    }
    hashes.scroll(top, bottom, distance, hashes.ofUniformLine(erasedGlyph(style), erasedStyle(style)));
  }
}
